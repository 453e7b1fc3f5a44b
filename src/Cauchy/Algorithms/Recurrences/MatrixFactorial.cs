namespace Cauchy.Algorithms;

/// <summary>
/// M(s + n − 1)···M(s + 1)·M(s) for a square matrix M of polynomials of degree d, stored by rows. Where elements have a
/// fixed size, the product of √(n/d) neighbours is a polynomial matrix that is evaluated at √(n·d) points: in
/// O(M(√(n·d))) modulo a prime (Bostan, Gaudry and Schost, "Linear recurrences with polynomial coefficients"), and with
/// a further logarithm elsewhere (Chudnovsky and Chudnovsky). Where they grow, it is binary splitting.
/// </summary>
internal sealed class MatrixFactorial<T>(Ring<T> ring, T[][] matrix)
{
    // The most elements in the values of a matrix, and the most times that they are filled for one product.
    private const int MostValues = 1 << 25;
    private const int MostRounds = 256;

    private readonly int order = (int)Math.Sqrt(matrix.Length);
    private readonly int degree = Math.Max(0, matrix.Max(entry => entry.Length) - 1);

    /// <summary>The product of at least one matrix.</summary>
    public T[] Product(BigInteger start, BigInteger count)
    {
        BigInteger period = degree == 0 ? 1 : ring.Characteristic;
        if (period.IsZero || count <= period)
            return WithinPeriod(start, count);
        (BigInteger periods, BigInteger rest) = BigInteger.DivRem(count, period);
        T[] whole = Power(WithinPeriod(start, period), periods);
        return rest.IsZero ? whole : Multiply(WithinPeriod(start, rest), whole);
    }

    private T[] WithinPeriod(BigInteger start, BigInteger count)
    {
        if (!ring.HasFixedSize)
        {
            T last = ring.FromInteger(start + count);
            long bits = matrix.Max(entry => ring.BitsOf(Horner.At<T>(ring, entry, last)));
            Limits.CheckBits((double)count * Math.Max(1, bits - 1), matrix.Length);
            return BySplitting(start, Limits.CheckLength(count));
        }

        int stride = StrideFor(count);
        int most = 4 * (stride * degree + 1);
        if (count > (BigInteger)MostRounds * most * stride)
        {
            throw new ArgumentException(
                $"A product of {Ring<T>.Brief(count)} factors is past the limit, even in about √n operations."
            );
        }

        return ByStrides(start, (long)count);
    }

    private T[] ByStrides(BigInteger start, long count)
    {
        if (degree == 0 || count < ring.Thresholds.GiantSteps)
            return BySplitting(start, (int)count);
        int stride = StrideFor(count);
        int strides = (int)Math.Min(count / stride, 4 * (stride * degree + 1));
        bool shiftsSamples =
            ring is { Residues: not null, IsField: true } && Tables.HasUnits(ring, stride * degree + 2);
        T first = ring.FromInteger(start);
        T[] head = Fold(shiftsSamples ? ByShifts(first, stride, strides) : ByPolynomials(first, stride, strides));
        long done = (long)stride * strides;
        return done == count ? head : Multiply(ByStrides(start + done, count - done), head);
    }

    /// <summary>The largest power of two whose polynomial has fewer coefficients than there are strides.</summary>
    public int StrideFor(BigInteger count)
    {
        long stride = 1;
        while (
            2 * stride * (2 * stride * degree + 1) <= count && 8 * stride * (degree + 1) * matrix.Length < MostValues
        )
        {
            stride *= 2;
        }
        return (int)stride;
    }

    private T[] BySplitting(BigInteger start, int count)
    {
        if (count <= ring.Thresholds.GiantSteps)
            return Fold(Values(matrix, Tables.Run(ring, ring.FromInteger(start), count)));
        T[] earlier = BySplitting(start, count / 2);
        return Multiply(BySplitting(start + count / 2, count - count / 2), earlier);
    }

    /// <summary>
    /// The product of k matrices from first + i·stride on is a polynomial in i of degree k·d. The next k are the same
    /// polynomial at i + k/stride, so shifting its values doubles k.
    /// </summary>
    private T[][] ByShifts(T first, int stride, int count)
    {
        T[][] values = Values(matrix, Points(first, stride, degree + 1));
        for (int k = 1; k < stride; k *= 2)
        {
            int needed = 2 * k * degree + 1;
            T offset = ring.Divide(ring.FromInteger(k), ring.FromInteger(stride));
            T[][] later = Array.ConvertAll(values, entry => ring.Methods().ShiftSamples(entry, offset, needed));
            values = MultiplyEach(later, Array.ConvertAll(values, entry => Extend(entry, needed)));
        }

        return Array.ConvertAll(values, entry => Extend(entry, count));
    }

    private T[] Extend(T[] values, int count) =>
        count <= values.Length
            ? values[..count]
            :
            [
                .. values,
                .. ring.Methods().ShiftSamples(values, ring.FromInteger(values.Length), count - values.Length),
            ];

    /// <summary>The same values without a division.</summary>
    private T[][] ByPolynomials(T first, int stride, int count)
    {
        T[][] product = matrix;
        for (int k = 1; k < stride; k *= 2)
        {
            T[][] later = Array.ConvertAll(product, entry => Shifts.Taylor(ring, entry, ring.FromInteger(k)));
            product = Multiply(later, product, (a, b) => Poly.Multiply(ring, a, b), (a, b) => Poly.Add(ring, a, b));
        }

        return Values(product, Points(first, stride, count));
    }

    private T[] Points(T first, int stride, int count)
    {
        T[] points = Poly.Padded(ring, [], count);
        Horner.AtEach(ring, [first, ring.FromInteger(stride)], Tables.Run(ring, ring.Zero, count), points);
        return points;
    }

    private T[][] Values(T[][] polynomials, T[] points) =>
        Array.ConvertAll(polynomials, entry => Multipoint.Evaluate<T>(ring, entry, points));

    /// <summary>The product of matrices that lie side by side, in pairs of neighbours.</summary>
    private T[] Fold(T[][] values)
    {
        int count = values[0].Length;
        if (count == 1)
            return Array.ConvertAll(values, entry => entry[0]);
        T[][] earlier = Array.ConvertAll(values, entry => EveryOther(entry, 0));
        T[][] later = Array.ConvertAll(values, entry => EveryOther(entry, 1));
        T[] pairs = Fold(MultiplyEach(later, earlier));
        return count % 2 == 0 ? pairs : Multiply(Array.ConvertAll(values, entry => entry[^1]), pairs);
    }

    private static T[] EveryOther(T[] values, int first)
    {
        var chosen = new T[values.Length / 2];
        for (int i = 0; i < chosen.Length; i++)
            chosen[i] = values[2 * i + first];
        return chosen;
    }

    private T[] Power(T[] a, BigInteger exponent)
    {
        T[] result = a;
        var bits = new Bits(exponent);
        for (int i = bits.Length - 2; i >= 0; i--)
        {
            // Entries that only grow like a power of the exponent stay far below this.
            long size = result.Max(ring.BitsOf);
            if (size > (long)order * (bits.Length + a.Max(ring.BitsOf)))
                Limits.CheckBits(Math.ScaleB(size, i), a.Length);
            result = Multiply(result, result);
            if (bits[i])
                result = Multiply(result, a);
        }

        return result;
    }

    private T[] Multiply(T[] a, T[] b) => Multiply(a, b, ring.Multiply, ring.Add);

    private T[][] MultiplyEach(T[][] a, T[][] b)
    {
        return Multiply(a, b, Times, Plus);

        T[] Times(T[] x, T[] y)
        {
            T[] product = Arrays.Uninitialized<T>(x.Length);
            ring.Multiply(x, y, product);
            return product;
        }

        T[] Plus(T[] sum, T[] y)
        {
            ring.AddTo(y, sum);
            return sum;
        }
    }

    private TEntry[] Multiply<TEntry>(
        TEntry[] a,
        TEntry[] b,
        Func<TEntry, TEntry, TEntry> times,
        Func<TEntry, TEntry, TEntry> plus
    )
    {
        var product = new TEntry[a.Length];
        for (int at = 0; at < product.Length; at++)
        {
            ring.CheckCancellation();
            (int row, int column) = Math.DivRem(at, order);
            product[at] = times(a[row * order], b[column]);
            for (int k = 1; k < order; k++)
                product[at] = plus(product[at], times(a[row * order + k], b[k * order + column]));
        }

        return product;
    }
}
