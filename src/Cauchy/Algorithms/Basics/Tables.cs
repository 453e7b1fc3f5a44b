namespace Cauchy.Algorithms;

/// <summary>Powers, inverses and factorials in bulk, each in O(n).</summary>
internal static class Tables
{
    private const int FirstPowers = 8;

    /// <summary>first, first + 1, ...</summary>
    public static T[] Run<T>(Ring<T> ring, T first, int count)
    {
        T[] points = Arrays.Uninitialized<T>(count);
        ring.Count(first, points);
        return points;
    }

    /// <summary>Writes first, first·ratio, first·ratio², ...</summary>
    public static void Powers<T>(Ring<T> ring, T first, T ratio, Span<T> destination)
    {
        if (ring.HasFixedSize && destination.Length > FirstPowers)
            PowersByDoubling(ring, first, ratio, destination);
        else
            PowersInTurn(ring, first, ratio, destination);
    }

    /// <summary>a(factor·x), in place.</summary>
    public static void ScaleVariable<T>(Ring<T> ring, Span<T> a, T factor)
    {
        if (ring.AreEqual(factor, ring.One))
            return;
        using var scratch = Scratch.Open();
        Span<T> powers = scratch.Take<T>(a.Length);
        Powers(ring, ring.One, factor, powers);
        ring.Multiply(a, powers, a);
    }

    public static void InvertAll<T>(Ring<T> ring, Span<T> values)
    {
        if (TryInvertAll(ring, values))
            return;

        // Throws for the value at fault.
        foreach (T value in values)
            ring.Invert(value);
    }

    /// <summary>On failure, some value that is not a unit is still there.</summary>
    public static bool TryInvertAll<T>(Ring<T> ring, Span<T> values) =>
        ring.HasFixedSize && values.Length > 1 ? TryInvertByHalves(ring, values) : TryInvertEach(ring, values);

    /// <summary>Writes 1, 1/1, 1/2, ... from the place <paramref name="first"/> on; the 1 is a placeholder.</summary>
    public static void Reciprocals<T>(Ring<T> ring, Span<T> destination, int first = 0)
    {
        if (first == 0)
            CountFromOne(ring, destination);
        else
            ring.Count(ring.FromInteger(first), destination);
        InvertAll(ring, destination);
    }

    /// <summary>Writes 0!, 1!, 2!, ...</summary>
    public static void Factorials<T>(Ring<T> ring, Span<T> destination)
    {
        if (ring.IndexTableFor(destination.Length) is { } table)
        {
            table.Factorials.AsSpan(0, destination.Length).CopyTo(destination);
            return;
        }

        CountFromOne(ring, destination);
        ring.PrefixProducts(destination);
    }

    /// <summary>Returns 1/0!, 1/1!, ..., given the factorials.</summary>
    public static Span<T> InverseFactorials<T>(Ring<T> ring, in Scratch scratch, scoped ReadOnlySpan<T> factorials)
    {
        if (ring.IndexTableFor(factorials.Length) is { } table)
            return scratch.Copy<T>(table.InverseFactorials.AsSpan(0, factorials.Length));
        Span<T> inverses = scratch.Take<T>(factorials.Length);
        if (inverses.IsEmpty || !ring.HasFixedSize)
        {
            Reciprocals(ring, inverses);
            ring.PrefixProducts(inverses);
            return inverses;
        }

        // From the top down, with one inversion.
        ring.Count(ring.One, inverses);
        inverses[^1] = ring.Invert(factorials[^1]);
        inverses.Reverse();
        ring.PrefixProducts(inverses);
        inverses.Reverse();
        return inverses;
    }

    /// <summary>Multiplies coefficient k by k!, or divides it.</summary>
    public static void ScaleByFactorials<T>(Ring<T> ring, Span<T> a, bool divide)
    {
        if (divide)
            RequireUnits(ring, a.Length);
        using var scratch = Scratch.Open();
        Span<T> factorials = scratch.Take<T>(a.Length);
        Factorials(ring, factorials);
        ring.Multiply(a, divide ? InverseFactorials(ring, scratch, factorials) : factorials, a);
    }

    /// <summary>Whether 1, ..., count − 1 all have inverses.</summary>
    public static bool HasUnits<T>(Ring<T> ring, int count) => count <= 2 || ring.FirstNonUnit(count - 1) == count;

    /// <summary>Whether dividing by the factorials below this count is possible, and does no harm.</summary>
    public static bool HasFactorials<T>(Ring<T> ring, int count) => ring.HasFixedSize && HasUnits(ring, count);

    /// <summary>Throws unless <see cref="HasUnits"/>. Each index stands for <paramref name="spread"/> terms.</summary>
    public static void RequireUnits<T>(Ring<T> ring, int count, int spread = 1)
    {
        if (!HasUnits(ring, count))
            throw LacksUnit(ring, count, spread);
    }

    private static NotInvertibleException LacksUnit<T>(Ring<T> ring, int count, int spread)
    {
        int first = ring.FirstNonUnit(count - 1);
        long terms = (long)first * spread;
        string name = ring.NamesElements ? $"The integer {first}" : $"{first}";
        return ring.NotInvertible(ring.FromInteger(first), name, $", so at most {terms} terms exist.");
    }

    private static void PowersInTurn<T>(Ring<T> ring, T first, T ratio, Span<T> destination)
    {
        if (destination.IsEmpty)
            return;
        destination.Fill(ratio);
        destination[0] = first;
        ring.PrefixProducts(destination);
    }

    private static void PowersByDoubling<T>(Ring<T> ring, T first, T ratio, Span<T> destination)
    {
        PowersInTurn(ring, first, ratio, destination[..FirstPowers]);
        T step = ring.Raise(ratio, FirstPowers);
        for (int known = FirstPowers; known < destination.Length; known *= 2)
        {
            int count = Math.Min(known, destination.Length - known);
            ring.Scale(destination[..count], step, destination.Slice(known, count));
            step = ring.Multiply(step, step);
        }
    }

    private static bool TryInvertEach<T>(Ring<T> ring, Span<T> values)
    {
        foreach (ref T value in values)
        {
            if (!ring.TryInvert(value, out T inverse))
                return false;
            value = inverse;
        }
        return true;
    }

    /// <summary>Montgomery's trick: 1/a = b/(a·b).</summary>
    private static bool TryInvertByHalves<T>(Ring<T> ring, Span<T> values)
    {
        using var scratch = Scratch.Open();
        int half = values.Length / 2;
        Span<T> low = values[..half];
        Span<T> high = values[^half..];
        Span<T> products = scratch.Take<T>(values.Length - half);

        // An odd one in the middle goes along as it is.
        products[^1] = values[half];
        ring.Multiply(low, high, products[..half]);
        if (!TryInvertAll(ring, products))
            return false;

        ring.Multiply(products[..half], low, low);
        ring.Multiply(products[..half], high, products[..half]);
        low.CopyTo(high);
        products.CopyTo(values);
        return true;
    }

    private static void CountFromOne<T>(Ring<T> ring, Span<T> destination)
    {
        ring.Count(ring.Zero, destination);
        if (!destination.IsEmpty)
            destination[0] = ring.One;
    }
}
