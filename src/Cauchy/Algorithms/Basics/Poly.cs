namespace Cauchy.Algorithms;

/// <summary>Plain arithmetic on arrays of coefficients. Results are canonical and have no trailing zeros; none is changed later.</summary>
internal static class Poly
{
    /// <summary>Takes over an array of results.</summary>
    [MethodImpl(Inline)]
    public static T[] Finish<T>(Ring<T> ring, T[] a)
    {
        ring.Finish(a);
        ReadOnlySpan<T> trimmed = ring.Trim(a);
        return trimmed.Length == a.Length ? a : Arrays.CopyOf(trimmed);
    }

    public static T[] Of<T>(Ring<T> ring, ReadOnlySpan<T> a) => Finish(ring, Arrays.CopyOf(ring.Trim(a)));

    public static T[] Padded<T>(Ring<T> ring, ReadOnlySpan<T> a, int length)
    {
        T[] padded = Arrays.Uninitialized<T>(length);
        ring.CopyPadded(a, 0, padded);
        return padded;
    }

    /// <summary>a·x^shift.</summary>
    public static T[] Shift<T>(Ring<T> ring, T[] a, long shift)
    {
        if (shift == 0 || a.Length == 0) return a;
        T[] shifted = Arrays.Uninitialized<T>(Limits.CheckLength(a.Length + shift));
        ring.Clear(shifted.AsSpan(0, (int)shift));
        a.CopyTo(shifted, shift);
        return shifted;
    }

    /// <summary>x^(length − 1)·a(1/x), without the terms of a from <paramref name="length"/> on.</summary>
    public static T[] Reverse<T>(Ring<T> ring, ReadOnlySpan<T> a, int length)
    {
        int zeros = ring.Valuation(a.Window(0, length));
        if (zeros == Math.Min(a.Length, length)) return [];
        T[] reversed = Padded(ring, a[zeros..], length - zeros);
        reversed.AsSpan().Reverse();
        ring.Finish(reversed);
        return reversed;
    }

    public static T[] Add<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        T[] sum = Padded(ring, b, Math.Max(a.Length, b.Length));
        ring.AddTo(a, sum);
        return Finish(ring, sum);
    }

    public static T[] Subtract<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        T[] difference = Padded(ring, b, Math.Max(a.Length, b.Length));
        ring.SubtractFrom(a, difference);
        return Finish(ring, difference);
    }

    public static T[] Scale<T>(Ring<T> ring, ReadOnlySpan<T> a, T factor)
    {
        T[] scaled = Arrays.Uninitialized<T>(a.Length);
        ring.Scale(a, factor, scaled);
        return Finish(ring, scaled);
    }

    /// <summary>Division by a unit, or exact division.</summary>
    public static T[] Divide<T>(Ring<T> ring, ReadOnlySpan<T> a, T divisor)
    {
        if (ring.IsExact && ring.TryInvert(divisor, out T inverse)) return Scale(ring, a, inverse);
        if (ring.IsZero(divisor) || !ring.Modulus.IsZero) throw ring.NotAUnit(divisor);
        var quotient = new T[a.Length];
        for (int i = 0; i < a.Length; i++) quotient[i] = ring.Divide(a[i], divisor);
        return Finish(ring, quotient);
    }

    public static T[] Monic<T>(Ring<T> ring, T[] a) => a.Length == 0 || ring.AreEqual(a[^1], ring.One) ? a : Divide(ring, a, a[^1]);

    /// <summary>The product, cut to at most <paramref name="length"/> terms.</summary>
    [MethodImpl(Inline)]
    public static T[] Multiply<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int length = int.MaxValue)
    {
        if (a.IsEmpty || b.IsEmpty) return [];
        T[] product = Arrays.Uninitialized<T>(Limits.CheckLength(Math.Min(a.Length + b.Length - 1L, length)));
        ring.Product(a, b, 0, product);
        return Finish(ring, product);
    }

    /// <summary>Binary powering, cut to at most <paramref name="length"/> terms.</summary>
    public static T[] Pow<T>(Ring<T> ring, T[] a, BigInteger exponent, int length = int.MaxValue)
    {
        if (exponent.IsZero) return Of(ring, [ring.One]);
        a = Of(ring, a.Window(0, length));
        if (a.Length <= 1) return a.Length == 0 ? a : Of(ring, [ring.Raise(a[0], exponent)]);
        var bits = new Bits(exponent);
        T[] result = a;
        for (int i = bits.Length - 2; i >= 0; i--)
        {
            // The coefficients of a whole power grow in step with its exponent.
            if (ring.Grows && length == int.MaxValue) CheckPower(ring, result, (double)exponent / (double)(exponent >> (i + 1)));
            result = Multiply(ring, result, result, length);
            if (bits[i]) result = Multiply(ring, result, a, length);
        }
        return result;
    }

    /// <summary>The product of many, split so that both sides have about the same degree.</summary>
    public static T[] Product<T>(Ring<T> ring, ReadOnlyMemory<T[]> factors)
    {
        ReadOnlySpan<T[]> all = factors.Span;
        if (all.Length <= 2) return all.Length == 0 ? Of(ring, [ring.One]) : all.Length == 1 ? all[0] : Multiply(ring, all[0], all[1]);
        long total = 0, left = all[0].Length + 1;
        foreach (T[] factor in all) total += factor.Length + 1;
        int split = 1;
        while (split < all.Length - 1 && 2 * left + all[split].Length < total) left += all[split++].Length + 1;
        var halves = new T[2][];
        ring.Fork(2, total, (part, i) => halves[i] = Product(part, i == 0 ? factors[..split] : factors[split..]));
        return Multiply(ring, halves[0], halves[1]);
    }

    /// <summary>Multiplies each coefficient by its index, counted from <paramref name="first"/>.</summary>
    public static void MultiplyByIndex<T>(Ring<T> ring, ReadOnlySpan<T> a, long first, Span<T> destination)
    {
        ring.Count(ring.FromInteger(first), destination);
        ring.Multiply(a, destination, destination);
    }

    public static T[] Derivative<T>(Ring<T> ring, ReadOnlySpan<T> a)
    {
        if (a.Length <= 1) return [];
        T[] derivative = Arrays.Uninitialized<T>(a.Length - 1);
        MultiplyByIndex(ring, a[1..], 1, derivative);
        return Finish(ring, derivative);
    }

    /// <summary>Divides each nonzero coefficient by its index, counted from <paramref name="first"/>.</summary>
    public static T[] DivideByIndex<T>(Ring<T> ring, ReadOnlySpan<T> a, int first)
    {
        T[] result = Arrays.Uninitialized<T>(a.Length);
        ring.Count(ring.FromInteger(first), result);
        bool hasUnits = Tables.HasUnits(ring, first + a.Length);
        for (int i = 0; i < a.Length && !hasUnits; i++)
        {
            if (ring.IsZero(a[i])) result[i] = ring.One;
        }
        if (ring.IsExact && !ring.Grows && Tables.TryInvertAll(ring, result))
        {
            ring.Multiply(a, result, result);
            return Finish(ring, result);
        }
        for (int i = 0; i < a.Length; i++)
        {
            ring.CheckCancellation();
            T index = ring.FromInteger(first + i);
            if (ring.IsZero(a[i])) result[i] = ring.Zero;
            else if (ring.Grows || ring.TryInvert(index, out _)) result[i] = ring.Divide(a[i], index);
            else throw ring.NotInvertible(index, $"{first + i}", $", so the term of degree {first + i} does not exist.");
        }
        return Finish(ring, result);
    }

    /// <summary>The integral with constant term 0.</summary>
    public static T[] Integral<T>(Ring<T> ring, ReadOnlySpan<T> a) => Shift(ring, DivideByIndex(ring, a, 1), 1);

    private static void CheckPower<T>(Ring<T> ring, T[] power, double growth)
    {
        long bits = 0, terms = 0;
        foreach (T coefficient in power) (bits, terms) = (bits + ring.BitsOf(coefficient), terms + (ring.IsZero(coefficient) ? 0 : 1));
        if (bits > 16 * terms) Limits.CheckBits(growth * bits / terms, growth * (terms - 1) + 1);
    }
}
