namespace Cauchy.Algorithms;

/// <summary>
/// Plain arithmetic on arrays of coefficients. Operands may have trailing zeros. A new result has none, so its length
/// gives its degree, and it is never changed later.
/// </summary>
internal static class Poly
{
    // Smaller coefficients say little about how a power will grow.
    private const int TellingBits = 16;

    public static T[] Of<T>(Ring<T> ring, ReadOnlySpan<T> a) => ring.Canonical(Arrays.CopyOf(ring.Trim(a)));

    /// <summary>A copy of exactly this length, to work in.</summary>
    public static T[] Padded<T>(Ring<T> ring, ReadOnlySpan<T> a, int length)
    {
        T[] padded = Arrays.Uninitialized<T>(length);
        ring.CopyPadded(a, 0, padded);
        return padded;
    }

    /// <summary>x^degree.</summary>
    public static T[] Monomial<T>(Ring<T> ring, long degree) => Shift(ring, [ring.One], degree);

    /// <summary>a·x^shift.</summary>
    public static T[] Shift<T>(Ring<T> ring, T[] a, long shift)
    {
        if (shift == 0 || a.Length == 0)
            return a;
        T[] shifted = Arrays.Uninitialized<T>(Limits.CheckLength(a.Length + shift));
        ring.Clear(shifted.AsSpan(0, (int)shift));
        a.CopyTo(shifted, shift);
        return shifted;
    }

    /// <summary>x^(length − 1)·a(1/x), without the terms of a from <paramref name="length"/> on.</summary>
    public static T[] Reverse<T>(Ring<T> ring, ReadOnlySpan<T> a, int length)
    {
        int zeros = ring.Valuation(a.Window(0, length));
        if (zeros == Math.Min(a.Length, length))
            return [];
        T[] reversed = Padded(ring, a[zeros..], length - zeros);
        reversed.AsSpan().Reverse();
        return ring.Canonical(reversed);
    }

    /// <summary>a(factor·x^power).</summary>
    public static T[] SubstituteMonomial<T>(Ring<T> ring, ReadOnlySpan<T> a, T factor, int power)
    {
        if (a.IsEmpty)
            return [];
        T[] result = Padded(ring, a, Limits.CheckLength((a.Length - 1L) * power + 1));
        Tables.ScaleVariable(ring, result.AsSpan(0, a.Length), factor);
        for (int i = a.Length - 1; i > 0 && power > 1; i--)
        {
            result[i * power] = result[i];
            result[i] = ring.Zero;
        }
        return ring.Canonical(result);
    }

    /// <summary>The greatest k that divides a given multiple, and the index of each nonzero term.</summary>
    public static int Stride<T>(Ring<T> ring, ReadOnlySpan<T> a, int multiple = 0)
    {
        for (int i = 1; i < a.Length && multiple != 1; i++)
        {
            if ((multiple == 0 || i % multiple != 0) && !ring.IsZero(a[i]))
                multiple = (int)ShortGcd.Of((ulong)multiple, (ulong)i);
        }
        return multiple;
    }

    /// <summary>The terms at the multiples of a stride.</summary>
    public static T[] Deflate<T>(ReadOnlySpan<T> a, int stride)
    {
        var kept = new T[a.IsEmpty ? 0 : (a.Length - 1) / stride + 1];
        for (int i = 0; i < kept.Length; i++)
            kept[i] = a[i * stride];
        return kept;
    }

    public static T[] Negate<T>(Ring<T> ring, ReadOnlySpan<T> a) => Subtract(ring, [], a);

    public static T[] Add<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        T[] sum = Padded(ring, b, Math.Max(a.Length, b.Length));
        ring.AddTo(a, sum);
        return ring.Canonical(sum);
    }

    public static T[] Subtract<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        T[] difference = Padded(ring, b, Math.Max(a.Length, b.Length));
        ring.SubtractFrom(a, difference);
        return ring.Canonical(difference);
    }

    public static T[] Scale<T>(Ring<T> ring, ReadOnlySpan<T> a, T factor)
    {
        T[] scaled = Arrays.Uninitialized<T>(a.Length);
        ring.Scale(a, factor, scaled);
        return ring.Canonical(scaled);
    }

    /// <summary>Division by a unit, or exact division.</summary>
    public static T[] Divide<T>(Ring<T> ring, ReadOnlySpan<T> a, T divisor)
    {
        T[] quotient = Arrays.Uninitialized<T>(a.Length);
        ring.Divide(a, divisor, quotient);
        return ring.Canonical(quotient);
    }

    public static T[] Monic<T>(Ring<T> ring, T[] a) =>
        a.Length == 0 || ring.AreEqual(a[^1], ring.One) ? a : Divide(ring, a, a[^1]);

    /// <summary>The product, cut to at most <paramref name="length"/> terms.</summary>
    [MethodImpl(Inline)]
    public static T[] Multiply<T>(Ring<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int length = int.MaxValue)
    {
        if (a.IsEmpty || b.IsEmpty)
            return [];
        T[] product = Arrays.Uninitialized<T>(Limits.CheckLength(Math.Min(a.Length + b.Length - 1L, length)));
        ring.Product(a, b, 0, product);
        return ring.Canonical(product);
    }

    /// <summary>Binary powering, cut to at most <paramref name="length"/> terms.</summary>
    public static T[] Pow<T>(Ring<T> ring, T[] a, BigInteger exponent, int length = int.MaxValue)
    {
        if (exponent.IsZero)
            return Of(ring, [ring.One]);
        a = Of(ring, a.Window(0, length));
        if (a.Length <= 1)
            return a.Length == 0 ? a : Of(ring, [ring.Raise(a[0], exponent)]);

        var bits = new Bits(exponent);
        bool watchesGrowth = length == int.MaxValue && !ring.HasFixedSize;
        T[] result = a;
        for (int i = bits.Length - 2; i >= 0; i--)
        {
            if (watchesGrowth)
                CheckPower(ring, result, (double)exponent / (double)(exponent >> (i + 1)));
            result = Multiply(ring, result, result, length);
            if (bits[i])
                result = Multiply(ring, result, a, length);
        }
        return result;
    }

    /// <summary>The product of many, split so that both sides have about the same degree.</summary>
    public static T[] Product<T>(Ring<T> ring, ReadOnlyMemory<T[]> factors)
    {
        ReadOnlySpan<T[]> all = factors.Span;
        if (all.Length == 0)
            return Of(ring, [ring.One]);
        if (all.Length == 1)
            return all[0];
        if (all.Length == 2)
            return Multiply(ring, all[0], all[1]);

        long total = 0;
        foreach (T[] factor in all)
            total += factor.Length + 1;
        long left = all[0].Length + 1;
        int split = 1;
        for (; split < all.Length - 1 && 2 * left + all[split].Length < total; split++)
            left += all[split].Length + 1;

        var halves = new T[2][];
        ring.Fork(2, total, (part, i) => halves[i] = Product(part, i == 0 ? factors[..split] : factors[split..]));
        return Multiply(ring, halves[0], halves[1]);
    }

    /// <summary>∏(x − r), in the order given.</summary>
    public static T[] ProductOfLinear<T>(Ring<T> ring, T[] roots) =>
        Product<T>(ring, Array.ConvertAll(roots, root => new[] { ring.Negate(root), ring.One }));

    /// <summary>Multiplies each coefficient by its index, counted from <paramref name="first"/>.</summary>
    public static void MultiplyByIndex<T>(Ring<T> ring, ReadOnlySpan<T> a, long first, Span<T> destination)
    {
        if (first <= ring.Thresholds.TabledIndices && ring.IndexTableFor((int)first + a.Length) is { } table)
        {
            ring.Multiply(a, table.Indices.AsSpan((int)first, a.Length), destination);
            return;
        }

        ring.Count(ring.FromInteger(first), destination);
        ring.Multiply(a, destination, destination);
    }

    public static T[] Derivative<T>(Ring<T> ring, ReadOnlySpan<T> a)
    {
        if (a.Length <= 1)
            return [];
        T[] derivative = Arrays.Uninitialized<T>(a.Length - 1);
        MultiplyByIndex(ring, a[1..], 1, derivative);
        return ring.Canonical(derivative);
    }

    /// <summary>Divides each nonzero coefficient by its index, counted from <paramref name="first"/>.</summary>
    public static T[] DivideByIndex<T>(Ring<T> ring, ReadOnlySpan<T> a, int first)
    {
        T[] result = Arrays.Uninitialized<T>(a.Length);
        if (ring.IndexTableFor(first + a.Length) is { } table && first > 0)
            ring.Multiply(a, table.Reciprocals.AsSpan(first, a.Length), result);
        else if (ring.HasFixedSize && TryInvertIndices(ring, a, first, result))
            ring.Multiply(a, result, result);
        else
            DivideEachByIndex(ring, a, first, result);
        return ring.Canonical(result);
    }

    /// <summary>The integral with constant term 0.</summary>
    public static T[] Integral<T>(Ring<T> ring, ReadOnlySpan<T> a) => Shift(ring, DivideByIndex(ring, a, 1), 1);

    private static bool TryInvertIndices<T>(Ring<T> ring, ReadOnlySpan<T> a, int first, Span<T> inverses)
    {
        ring.Count(ring.FromInteger(first), inverses);
        if (!Tables.HasUnits(ring, first + a.Length))
        {
            // The index of a zero need not have an inverse.
            for (int i = 0; i < a.Length; i++)
            {
                if (ring.IsZero(a[i]))
                    inverses[i] = ring.One;
            }
        }
        return Tables.TryInvertAll(ring, inverses);
    }

    private static void DivideEachByIndex<T>(Ring<T> ring, ReadOnlySpan<T> a, int first, Span<T> destination)
    {
        bool canDivide = ring.DividesExactly || Tables.HasUnits(ring, first + a.Length);
        for (int i = 0; i < a.Length; i++)
        {
            ring.CheckCancellation();
            int degree = first + i;
            T index = ring.FromInteger(degree);
            if (ring.IsZero(a[i]))
                destination[i] = ring.Zero;
            else if (canDivide || ring.TryInvert(index, out _))
                destination[i] = ring.Divide(a[i], index);
            else
                throw ring.NotInvertible(index, $"{degree}", $", so the term of degree {degree} does not exist.");
        }
    }

    /// <summary>The number and the size of the coefficients of a whole power grow in step with its exponent.</summary>
    private static void CheckPower<T>(Ring<T> ring, T[] power, double growth)
    {
        long bits = power.Sum(ring.BitsOf);
        long terms = ring.CountNonzero(power, power.Length);
        if (bits > TellingBits * terms)
            Limits.CheckBits(growth * bits / terms, growth * (terms - 1) + 1);
    }
}
