namespace Cauchy.Algorithms;

/// <summary>
/// Classical sequences from their generating functions: exponential ones in O(M(n)) where factorials are units, and
/// otherwise ordinary ones or recurrences that need no division. Trailing zeros may be left out.
/// </summary>
internal static class CountingSequences
{
    private const int ShortestDoubledRow = 32;

    public static T[] Bell<T>(Ring<T> ring, int count)
    {
        if (Tables.HasFactorials(ring, count))
            return FromExponential(ring, SeriesExp.Exp(ring, ExpMinusOne(ring, count), count));
        if (!ring.HasFixedSize)
            Limits.CheckBits(count * Math.Log2(count) / 2, count);

        // 1 + x/(1 − x)·(1 + x/(1 − 2x)·(...)), as one fraction.
        (T[] numerator, T[] denominator) = BellFraction(ring, 0, count);
        return SeriesQuotient.Divide(ring, numerator, denominator, count);
    }

    public static T[] Bernoulli<T>(Ring<T> ring, int count)
    {
        // A last number of odd index is zero, and needs no division.
        if (count % 2 == 0 && count > 2)
            count--;
        int p = ring.FirstNonUnit(count);
        if (p <= count)
        {
            string ending = $", and it divides the denominator of Bernoulli number {p - 1}.";
            throw ring.NotInvertible(ring.FromInteger(p), $"{p}", ending);
        }
        return FromExponential(ring, SeriesQuotient.Inverse(ring, ExpMinusOne(ring, count + 1).AsSpan(1), count));
    }

    /// <summary>1/∏(1 − x^k), whose denominator has only pentagonal exponents (Euler).</summary>
    public static T[] Partitions<T>(Ring<T> ring, int count)
    {
        T[] euler = Poly.Padded(ring, [ring.One], count);
        for (long k = 1; Pentagonal(k) < count; k++)
        {
            T sign = ring.FromInteger(k % 2 == 0 ? 1 : -1);
            euler[Pentagonal(k)] = sign;
            if (Pentagonal(-k) < count)
                euler[Pentagonal(-k)] = sign;
        }
        return SeriesQuotient.Inverse(ring, euler, count);

        static long Pentagonal(long k) => k * (3 * k - 1) / 2;
    }

    /// <summary>s(n, 0), ..., s(n, n): the coefficients of x(x − 1)···(x − n + 1).</summary>
    public static T[] FirstKindRow<T>(Ring<T> ring, int n)
    {
        if (n < ShortestDoubledRow || !Tables.HasFactorials(ring, n))
            return Multipoint.FromRoots(ring, Tables.Run(ring, ring.Zero, n));
        T[] half = FirstKindRow(ring, n / 2);
        T[] row = Poly.Multiply(ring, half, Shifts.Taylor(ring, half, ring.FromInteger(-(n / 2))));
        return n % 2 == 0 ? row : Poly.Multiply(ring, row, [ring.FromInteger(1 - n), ring.One]);
    }

    /// <summary>S(n, 0), ..., S(n, n): the coefficients of x^n in falling factorials.</summary>
    public static T[] SecondKindRow<T>(Ring<T> ring, int n)
    {
        if (!Tables.HasFactorials(ring, n + 1))
            return FallingFactorials.FromMonomial(ring, Poly.Monomial(ring, n));
        T[] points = Tables.Run(ring, ring.Zero, n + 1);
        var powers = new T[n + 1];
        Array.Fill(powers, ring.One);
        foreach (bool bit in new Bits(n))
        {
            ring.Multiply(powers, powers, powers);
            if (bit)
                ring.Multiply(powers, points, powers);
        }
        return FallingFactorials.FromValues(ring, powers);
    }

    /// <summary>s(k, k), s(k + 1, k), ...</summary>
    public static T[] FirstKindColumn<T>(Ring<T> ring, int k, int count)
    {
        if (Tables.HasFactorials(ring, k + count + 1))
        {
            T[] log = SeriesExp.Log(ring, [ring.One, ring.One], count + 1);
            return ColumnFromExponential(ring, log[1..], k, count);
        }

        // Diagonal by diagonal: s(j + i, j) = s(j − 1 + i, j − 1) − (j + i − 1)·s(j + i − 1, j).
        T[] column = Poly.Padded(ring, [ring.One], count);
        T[] factors = Tables.Run(ring, ring.Zero, k + count);
        for (int j = 1; j <= k; j++)
        {
            ring.CheckCancellation();
            for (int i = 1; i < count; i++)
            {
                column[i] = ring.Subtract(column[i], ring.Multiply(factors[j + i - 1], column[i - 1]));
                OnlineSolver.Watch<T>(ring, column, i);
            }
        }
        return column;
    }

    /// <summary>S(k, k), S(k + 1, k), ...: the series 1/((1 − x)···(1 − kx)).</summary>
    public static T[] SecondKindColumn<T>(Ring<T> ring, int k, int count) =>
        Tables.HasFactorials(ring, k + count + 1)
            ? ColumnFromExponential(ring, ExpMinusOne(ring, count + 1)[1..], k, count)
            : SeriesQuotient.Inverse(ring, Poly.Reverse(ring, FirstKindRow(ring, k + 1), k + 2), count);

    /// <summary>∏(1 + x^s) over the sizes s.</summary>
    public static T[] SubsetSums<T>(Ring<T> ring, ReadOnlySpan<int> sizes, int count)
    {
        int[] times = new int[count];
        foreach (int size in sizes)
        {
            if (size < count)
                times[size]++;
        }
        T[] product = Tables.HasFactorials(ring, count)
            ? SubsetSumsByExp(ring, times)
            : SubsetSumsByProducts(ring, times);
        return Poly.Scale(ring, product, ring.Raise(ring.FromInteger(2), times[0]));
    }

    /// <summary>The logarithmic derivative is an alternating sum over the multiples of each size.</summary>
    private static T[] SubsetSumsByExp<T>(Ring<T> ring, int[] times)
    {
        T[] d = Poly.Padded(ring, [], times.Length);
        for (int size = 1; size < times.Length; size++)
        {
            if (times[size] == 0)
                continue;
            T term = ring.FromInteger((long)size * times[size]);
            for (long at = size; at < times.Length; at += size)
            {
                d[at] = ring.Add(d[at], term);
                term = ring.Negate(term);
            }
        }
        return SeriesExp.Solve<T>(ring, d, times.Length);
    }

    private static T[] SubsetSumsByProducts<T>(Ring<T> ring, int[] times)
    {
        T[] product = [ring.One];
        for (int size = 1; size < times.Length; size++)
        {
            if (times[size] == 0)
                continue;
            T[] binomials = Poly.Pow(ring, [ring.One, ring.One], times[size], (times.Length - 1) / size + 1);
            T[] factor = Poly.SubstituteMonomial(ring, binomials, ring.One, size);
            product = Poly.Multiply(ring, product, factor, times.Length);
        }
        return product;
    }

    private static T[] ExpMinusOne<T>(Ring<T> ring, int count)
    {
        var series = new T[count];
        Array.Fill(series, ring.One);
        Tables.ScaleByFactorials(ring, series, divide: true);
        series[0] = ring.Zero;
        return series;
    }

    private static T[] FromExponential<T>(Ring<T> ring, T[] series) =>
        ring.Methods().ScaleByFactorials(Poly.Of(ring, series), divide: false);

    /// <summary>The column whose exponential generating function is (x·f)^k/k!.</summary>
    private static T[] ColumnFromExponential<T>(Ring<T> ring, T[] f, int k, int count)
    {
        T[] column = Poly.Padded(ring, SeriesPower.Pow(ring, f, k, count), count);
        T[] rising = Tables.Run(ring, ring.FromInteger(k), count);
        rising[0] = ring.One;
        ring.PrefixProducts(rising);
        ring.Multiply(column, rising, column);
        return column;
    }

    /// <summary>The sum of x^(k − low)/∏(1 − j·x) over low ≤ j ≤ k &lt; high.</summary>
    private static (T[] Numerator, T[] Denominator) BellFraction<T>(Ring<T> ring, int low, int high)
    {
        if (high - low == 1)
            return ([ring.One], Poly.Of(ring, [ring.One, ring.FromInteger(-low)]));
        int middle = (low + high) / 2;
        (T[] p, T[] q) = BellFraction(ring, low, middle);
        (T[] r, T[] s) = BellFraction(ring, middle, high);
        T[] numerator = Poly.Add(ring, Poly.Multiply(ring, p, s), Poly.Shift(ring, r, middle - low));
        return (numerator, Poly.Multiply(ring, q, s));
    }
}
