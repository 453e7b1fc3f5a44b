namespace Cauchy.Algorithms;

/// <summary>
/// Powers and roots of a series with a nonzero constant term. Where the indices are units, f^α solves
/// x·g′ = α·(x·f′/f)·g in O(M(n)), or in O(n·t) for t nonzero terms (J. C. P. Miller's recurrence). Elsewhere there is
/// binary powering.
/// </summary>
internal static class SeriesPower
{
    // Up to these, binary powering takes less work than the differential equation.
    private const int ShortExponent = 16;
    private const int ShortSparseExponent = 2;

    public static T[] Pow<T>(Ring<T> ring, T[] f, BigInteger exponent, int n)
    {
        if (f.Length == 1 || n == 1)
            return Poly.Of(ring, [ring.Pow(f[0], exponent)]);
        if (exponent.Sign > 0)
            n = (int)BigInteger.Min(n, (f.Length - 1) * exponent + 1);
        Limits.CheckBits((ring.BitsOf(f[0]) - 1) * (double)BigInteger.Abs(exponent));
        return ring.Methods().SeriesPow(f, exponent, n);
    }

    public static bool IsShort(BigInteger exponent, bool isSparse) =>
        BigInteger.Abs(exponent) <= (isSparse ? ShortSparseExponent : ShortExponent);

    public static T[] ByBestMethod<T>(Ring<T> ring, T[] f, BigInteger exponent, int n)
    {
        bool isUnit = ring.TryInvert(f[0], out _);
        bool isSparse = OnlineSolver.IsSparse(ring, f.AsSpan(1));
        if (isUnit && !ring.Methods().PrefersBinaryPower(exponent, isSparse, n) && Tables.HasUnits(ring, n))
        {
            if (ring.AreEqual(f[0], ring.One))
                return UnitPower(ring, f, ring.FromInteger(exponent), n);
            T[] power = UnitPower(ring, Poly.Divide(ring, f, f[0]), ring.FromInteger(exponent), n);
            return Poly.Scale(ring, power, ring.Pow(f[0], exponent));
        }
        if (isUnit && !ring.Characteristic.IsZero && BigInteger.Abs(exponent) > ring.Characteristic)
        {
            BigInteger reduced = BigMath.Mod(exponent, GroupExponent(ring, n));
            T[] power = Poly.Pow(ring, Poly.Divide(ring, f, f[0]), reduced, n);
            return Poly.Scale(ring, power, ring.Pow(f[0], exponent));
        }
        return Poly.Pow(ring, exponent.Sign < 0 ? SeriesQuotient.Inverse(ring, f, n) : f, BigInteger.Abs(exponent), n);
    }

    /// <summary>f^(numerator/degree) with constant term 1, for f(0) = 1 and a degree that is a unit.</summary>
    public static T[] Root<T>(Ring<T> ring, T[] f, BigInteger numerator, BigInteger degree, int n)
    {
        if (f.Length == 1 || n == 1)
            return [ring.One];
        bool hasUnits = Tables.HasUnits(ring, n);
        bool isSquareRoot = degree == 2 && numerator.IsOne && n <= ring.Methods().LongestSquareRoot;
        if (isSquareRoot && !(hasUnits && OnlineSolver.PaysToGather(ring, f.AsSpan(1), n)))
        {
            T[] root = Arrays.Uninitialized<T>(n);
            SeriesSqrt.Sqrt(ring, f, root);
            return root;
        }
        return hasUnits
            ? UnitPower(ring, f, ring.Divide(ring.FromInteger(numerator), ring.FromInteger(degree)), n)
            : Pow(ring, InverseRoot(ring, f, degree, n), -numerator, n);
    }

    /// <summary>f^α for f(0) = 1, where the indices below n are units.</summary>
    public static T[] UnitPower<T>(Ring<T> ring, ReadOnlySpan<T> f, T alpha, int n)
    {
        using var scratch = Scratch.Open();
        ReadOnlySpan<T> tail = f.Window(1, n - 1);
        if (OnlineSolver.PaysToGather(ring, tail, n))
            return ByMiller(ring, new SparseTerms<T>(ring, tail, scratch), alpha, n);

        Region<T> d = scratch.Share<T>(n);
        SeriesExp.LogarithmicDerivative(ring, f, d.Span);
        ring.Scale(d.Span, alpha, d.Span);
        return SeriesExp.Solve(ring, d, n);
    }

    // k·g[k] = Σ ((α + 1)·j − k)·f[j]·g[k − j].
    private static T[] ByMiller<T>(Ring<T> ring, SparseTerms<T> terms, T alpha, int n)
    {
        using var scratch = Scratch.Open();
        Span<T> weights = scratch.Take<T>(terms.Values.Length);
        T slope = ring.Add(alpha, ring.One);
        for (int j = 0; j < weights.Length; j++)
            weights[j] = ring.Multiply(slope, ring.FromInteger(terms.Degrees[j]));

        // Weights that include f[j] save a product, but where elements grow or round, plain ones stay small or exact.
        bool includesTerms = ring.HasFixedSize;
        Span<T> steps = scratch.Copy<T>(terms.Values);
        if (includesTerms)
            ring.Multiply(weights, steps, weights);
        else
            steps.Fill(ring.One);

        var divider = new IndexDivider<T>(ring, scratch, n);
        T[] g = Arrays.Uninitialized<T>(n);
        g[0] = ring.One;
        for (int k = 1; k < n; k++)
        {
            ring.Subtract(weights, steps, weights);
            Span<T> earlier = terms.Gather(g, k);
            if (!includesTerms)
                ring.Multiply(earlier, terms.Values, earlier);
            g[k] = divider.Divide(ring, ring.Dot(weights, earlier), k);
            OnlineSolver.Watch(ring, g, k);
        }
        return g;
    }

    // Newton's iteration g ← g + g·(1 − f·g^k)/k divides only by k.
    private static T[] InverseRoot<T>(Ring<T> ring, T[] f, BigInteger degree, int n)
    {
        if (n == 1)
            return [ring.One];
        T[] g = InverseRoot(ring, f, degree, (n + 1) / 2);
        T[] error = Poly.Subtract(ring, [ring.One], Poly.Multiply(ring, f, Pow(ring, g, degree, n), n));
        T[] step = Poly.Divide(ring, Poly.Multiply(ring, g, error, n), ring.FromInteger(degree));
        return Poly.Add(ring, g, step);
    }

    /// <summary>
    /// A power that takes every 1 + x·h to 1 modulo x^n: the characteristic, times a power past n of each of its primes
    /// below n.
    /// </summary>
    private static BigInteger GroupExponent<T>(Ring<T> ring, int n)
    {
        BigInteger exponent = ring.Characteristic;
        BigInteger rest = exponent;
        for (int p = ring.FirstNonUnit(n - 1); p < n && !rest.IsOne; p++)
        {
            if (IntegerFactoring.Remove(ref rest, p) == 0)
                continue;
            for (long power = p; power < n; power *= p)
                exponent *= p;
        }
        return exponent;
    }
}
