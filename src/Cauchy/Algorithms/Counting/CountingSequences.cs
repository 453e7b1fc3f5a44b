namespace Cauchy.Algorithms;

/// <summary>
/// Classical sequences from their generating functions: exponential ones in O(M(n)) where factorials are units, and
/// otherwise ordinary ones or recurrences that need no division.
/// </summary>
internal static class CountingSequences
{
    public static T[] Bell<T>(Ring<T> ring, int count)
    {
        if (Shifts.HasFactorials(ring, count)) return FromExponential(ring, SeriesExp.Exp(ring, ExpMinusOne(ring, count), count), count);
        if (ring.Grows) Limits.CheckBits(count * Math.Log2(count) / 2, count);

        // 1 + x/(1 − x)·(1 + x/(1 − 2x)·(...)), as one fraction.
        (T[] numerator, T[] denominator) = BellFraction(ring, 0, count);
        return Poly.Padded(ring, SeriesQuotient.Divide(ring, numerator, denominator, count), count);
    }

    public static T[] Bernoulli<T>(Ring<T> ring, int count)
    {
        if (count % 2 == 0 && count > 2) return [.. Bernoulli(ring, count - 1), ring.Zero];
        if (ring.FirstNonUnit(count) is var p && p <= count)
        {
            throw ring.NotInvertible(ring.FromInteger(p), $"{p}", $", and it divides the denominator of Bernoulli number {p - 1}.");
        }
        return FromExponential(ring, SeriesQuotient.Divide(ring, [ring.One], ExpMinusOne(ring, count + 1).AsSpan(1), count), count);
    }

    /// <summary>1/∏(1 − x^k), whose denominator has only pentagonal exponents (Euler).</summary>
    public static T[] Partitions<T>(Ring<T> ring, int count)
    {
        T[] euler = Poly.Padded(ring, [ring.One], count);
        for (long k = 1; k * (3 * k - 1) / 2 < count; k = k > 0 ? -k : 1 - k) euler[k * (3 * k - 1) / 2] = ring.FromInteger(k % 2 == 0 ? 1 : -1);
        return Poly.Padded(ring, SeriesQuotient.Divide(ring, [ring.One], euler, count), count);
    }

    /// <summary>s(n, 0), ..., s(n, n).</summary>
    public static T[] FirstKindRow<T>(Ring<T> ring, int n)
    {
        if (n < 32 || !Shifts.HasFactorials(ring, n)) return Multipoint.FromRoots(ring, Shifts.Run(ring, ring.Zero, n));
        T[] half = FirstKindRow(ring, n / 2), row = Poly.Multiply(ring, half, Shifts.Taylor(ring, half, ring.FromInteger(-(n / 2))));
        return n % 2 == 0 ? row : Poly.Multiply(ring, row, [ring.FromInteger(1 - n), ring.One]);
    }

    /// <summary>S(n, 0), ..., S(n, n): the coefficients of x^n in falling factorials.</summary>
    public static T[] SecondKindRow<T>(Ring<T> ring, int n)
    {
        if (!Shifts.HasFactorials(ring, n + 1)) return FallingFactorials.FromMonomial(ring, Poly.Shift(ring, [ring.One], n));
        T[] square = Shifts.Run(ring, ring.Zero, n + 1), powers = new T[n + 1];
        Array.Fill(powers, ring.One);
        foreach (bool bit in new Bits(n))
        {
            ring.Multiply(powers, powers, powers);
            if (bit) ring.Multiply(powers, square, powers);
        }
        return FallingFactorials.FromValues(ring, powers);
    }

    /// <summary>s(k, k), s(k + 1, k), ...</summary>
    public static T[] FirstKindColumn<T>(Ring<T> ring, int k, int count)
    {
        if (Shifts.HasFactorials(ring, k + count + 1))
        {
            T[] log = SeriesExp.Log(ring, [ring.One, ring.One], count + 1);
            return ColumnFromExponential(ring, log[1..], k, count);
        }

        // Diagonal by diagonal: s(j + i, j) = s(j − 1 + i, j − 1) − (j + i − 1)·s(j + i − 1, j).
        T[] column = Poly.Padded(ring, [ring.One], count), factors = Shifts.Run(ring, ring.Zero, k + count);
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
    public static T[] SecondKindColumn<T>(Ring<T> ring, int k, int count)
    {
        if (Shifts.HasFactorials(ring, k + count + 1)) return ColumnFromExponential(ring, ExpMinusOne(ring, count + 1)[1..], k, count);
        return Poly.Padded(ring, SeriesQuotient.Divide(ring, [ring.One], Poly.Reverse(ring, FirstKindRow(ring, k + 1), k + 2), count), count);
    }

    /// <summary>∏(1 + x^s). Its logarithmic derivative is a sum over the multiples of each size.</summary>
    public static T[] SubsetSums<T>(Ring<T> ring, ReadOnlySpan<int> sizes, int count)
    {
        int[] times = new int[count];
        foreach (int size in sizes)
        {
            if (size < count) times[size]++;
        }
        T[] product;
        if (Shifts.HasFactorials(ring, count))
        {
            T[] d = Poly.Padded(ring, [], count);
            for (int size = 1; size < count; size++)
            {
                T term = ring.FromInteger((long)size * times[size]);
                for (long at = size; at < count && times[size] > 0; at += size, term = ring.Negate(term)) d[at] = ring.Add(d[at], term);
            }
            product = SeriesExp.Solve<T>(ring, d, count);
        }
        else
        {
            product = [ring.One];
            for (int size = 1; size < count; size++)
            {
                if (times[size] == 0) continue;
                T[] binomials = Poly.Pow(ring, [ring.One, ring.One], times[size], (count - 1) / size + 1);
                product = Poly.Multiply(ring, product, Composition.SubstituteMonomial(ring, binomials, ring.One, size), count);
            }
        }
        return Poly.Padded(ring, Poly.Scale(ring, product, ring.Raise(ring.FromInteger(2), times[0])), count);
    }

    private static T[] ExpMinusOne<T>(Ring<T> ring, int count)
    {
        var series = new T[count];
        Array.Fill(series, ring.One);
        Tables.ScaleByFactorials(ring, series, divide: true);
        series[0] = ring.Zero;
        return series;
    }

    private static T[] FromExponential<T>(Ring<T> ring, T[] series, int count)
    {
        T[] values = Poly.Padded(ring, series, count);
        Tables.ScaleByFactorials(ring, values, divide: false);
        ring.Finish(values);
        return values;
    }

    /// <summary>The column whose exponential generating function is (x·f)^k/k!.</summary>
    private static T[] ColumnFromExponential<T>(Ring<T> ring, T[] f, int k, int count)
    {
        T[] column = Poly.Padded(ring, SeriesPower.Pow(ring, f, k, count), count), rising = Shifts.Run(ring, ring.FromInteger(k), count);
        rising[0] = ring.One;
        ring.PrefixProducts(rising);
        ring.Multiply(column, rising, column);
        return column;
    }

    /// <summary>The sum of x^(k − low)/∏(1 − j·x) over low ≤ j ≤ k &lt; high.</summary>
    private static (T[] Numerator, T[] Denominator) BellFraction<T>(Ring<T> ring, int low, int high)
    {
        if (high - low == 1) return ([ring.One], Poly.Of(ring, [ring.One, ring.FromInteger(-low)]));
        int middle = (low + high) / 2;
        ((T[] p, T[] q), (T[] r, T[] s)) = (BellFraction(ring, low, middle), BellFraction(ring, middle, high));
        return (Poly.Add(ring, Poly.Multiply(ring, p, s), Poly.Shift(ring, r, middle - low)), Poly.Multiply(ring, q, s));
    }
}
