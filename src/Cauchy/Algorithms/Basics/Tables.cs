namespace Cauchy.Algorithms;

/// <summary>Powers, inverses and factorials in bulk, each in O(n).</summary>
internal static class Tables
{
    /// <summary>Writes first, first·ratio, first·ratio², ...</summary>
    public static void Powers<T>(Ring<T> ring, T first, T ratio, Span<T> destination)
    {
        int known = ring.Grows || !ring.IsExact ? destination.Length : Math.Min(destination.Length, 8);
        if (known == 0) return;
        destination[..known].Fill(ratio);
        destination[0] = first;
        ring.PrefixProducts(destination[..known]);
        if (known == destination.Length) return;
        for (T step = ring.Raise(ratio, known); known < destination.Length; known *= 2, step = ring.Multiply(step, step))
        {
            int count = Math.Min(known, destination.Length - known);
            ring.Scale(destination[..count], step, destination.Slice(known, count));
        }
    }

    /// <summary>a(factor·x), in place.</summary>
    public static void ScaleVariable<T>(Ring<T> ring, Span<T> a, T factor)
    {
        if (ring.AreEqual(factor, ring.One)) return;
        using var scratch = Scratch.Open();
        Span<T> powers = scratch.Take<T>(a.Length);
        Powers(ring, ring.One, factor, powers);
        ring.Multiply(a, powers, a);
    }

    public static void InvertAll<T>(Ring<T> ring, Span<T> values)
    {
        if (TryInvertAll(ring, values)) return;
        foreach (T value in values) ring.Invert(value);
    }

    /// <summary>Montgomery's trick, on halves: 1/a = b/(a·b). On failure, some value that is not a unit is still there.</summary>
    public static bool TryInvertAll<T>(Ring<T> ring, Span<T> values)
    {
        if (values.Length == 1 || ring.Grows || !ring.IsExact)
        {
            foreach (ref T value in values)
            {
                if (!ring.TryInvert(value, out T inverse)) return false;
                value = inverse;
            }
            return true;
        }
        if (values.IsEmpty) return true;
        using var scratch = Scratch.Open();
        int half = values.Length / 2;
        Span<T> low = values[..half], high = values[^half..], products = scratch.Take<T>(values.Length - half);
        products[^1] = values[half];
        ring.Multiply(low, high, products[..half]);
        if (!TryInvertAll(ring, products)) return false;
        ring.Multiply(products[..half], low, low);
        ring.Multiply(products[..half], high, products[..half]);
        low.CopyTo(high);
        products.CopyTo(values);
        return true;
    }

    /// <summary>Writes 1, 1/1, 1/2, 1/3, ... from the place <paramref name="first"/> on; the 1 is a placeholder.</summary>
    public static void Reciprocals<T>(Ring<T> ring, Span<T> destination, int first = 0)
    {
        if (first == 0) CountFromOne(ring, destination);
        else ring.Count(ring.FromInteger(first), destination);
        InvertAll(ring, destination);
    }

    /// <summary>Writes 0!, 1!, 2!, ...</summary>
    public static void Factorials<T>(Ring<T> ring, Span<T> destination)
    {
        CountFromOne(ring, destination);
        ring.PrefixProducts(destination);
    }

    /// <summary>Returns 1/0!, 1/1!, ..., given the factorials.</summary>
    public static Span<T> InverseFactorials<T>(Ring<T> ring, in Scratch scratch, scoped ReadOnlySpan<T> factorials)
    {
        Span<T> inverses = scratch.Take<T>(factorials.Length);
        if (inverses.IsEmpty) return inverses;
        if (ring.Grows || !ring.IsExact)
        {
            Reciprocals(ring, inverses);
            ring.PrefixProducts(inverses);
            return inverses;
        }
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
        if (divide) RequireUnits(ring, a.Length);
        using var scratch = Scratch.Open();
        Span<T> factorials = scratch.Take<T>(a.Length);
        Factorials(ring, factorials);
        ring.Multiply(a, divide ? InverseFactorials(ring, scratch, factorials) : factorials, a);
    }

    /// <summary>Whether 1, ..., count − 1 all have inverses.</summary>
    public static bool HasUnits<T>(Ring<T> ring, int count) => count <= 2 || ring.FirstNonUnit(count - 1) == count;

    /// <summary>Throws unless <see cref="HasUnits"/>. Each index stands for <paramref name="spread"/> terms of the caller's result.</summary>
    public static void RequireUnits<T>(Ring<T> ring, int count, int spread = 1)
    {
        if (HasUnits(ring, count)) return;
        int first = ring.FirstNonUnit(count - 1);
        throw ring.NotInvertible(ring.FromInteger(first), $"{first}", $", so at most {(long)first * spread} terms exist.");
    }

    private static void CountFromOne<T>(Ring<T> ring, Span<T> destination)
    {
        ring.Count(ring.Zero, destination);
        if (!destination.IsEmpty) destination[0] = ring.One;
    }
}
