using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Powers and roots of a series with a nonzero constant term. Where the indices are units, f^α solves x·g′ = α·(x·f′/f)·g
/// in O(M(n)), or in O(n·t) for t nonzero terms (J. C. P. Miller's recurrence). Elsewhere there is binary powering.
/// </summary>
internal static class SeriesPower
{
    // Below this, binary powering takes fewer transforms than a logarithm and an exponential.
    private const int ShortExponent = 16;

    public static T[] Pow<T>(Ring<T> ring, T[] f, BigInteger exponent, int n)
    {
        if (f.Length == 1 || n == 1) return Poly.Of(ring, [ring.Pow(f[0], exponent)]);
        if (exponent.Sign > 0) n = (int)BigInteger.Min(n, (f.Length - 1) * exponent + 1);
        if (ring.Grows) Limits.CheckBits((ring.BitsOf(f[0]) - 1) * (double)BigInteger.Abs(exponent));
        bool isSparse = OnlineSolver.IsSparse(ring, f.AsSpan(1)), isUnit = ring.TryInvert(f[0], out _);
        if (ring is IntegerRing && (isUnit || exponent.Sign > 0) && (isSparse || BigInteger.Abs(exponent) > n))
        {
            return Lifts.FromRationals<T>(Pow(Lifts.Rationals(ring), Lifts.ToRationals(f), exponent, n));
        }
        bool isShort = BigInteger.Abs(exponent) <= (isSparse ? 2 : ShortExponent) || (ring.Grows && !isSparse && BigInteger.Abs(exponent) <= n);
        if (isUnit && !isShort && Tables.HasUnits(ring, n) && (ring.IsExact || (isSparse && exponent.Sign < 0)))
        {
            return Poly.Scale(ring, UnitPower(ring, Poly.Divide(ring, f, f[0]), ring.FromInteger(exponent), n), ring.Pow(f[0], exponent));
        }
        if (isUnit && !ring.Modulus.IsZero && BigInteger.Abs(exponent) > ring.Modulus)
        {
            return Poly.Scale(ring, Poly.Pow(ring, Poly.Divide(ring, f, f[0]), BigMath.Mod(exponent, GroupExponent(ring, n)), n), ring.Pow(f[0], exponent));
        }
        return Poly.Pow(ring, exponent.Sign < 0 ? SeriesQuotient.Divide(ring, [ring.One], f, n) : f, BigInteger.Abs(exponent), n);
    }

    /// <summary>f^(numerator/degree) with constant term 1, for f(0) = 1 and a degree that is a unit.</summary>
    public static T[] Root<T>(Ring<T> ring, T[] f, BigInteger numerator, BigInteger degree, int n)
    {
        if (f.Length == 1 || n == 1) return [ring.One];
        bool hasUnits = Tables.HasUnits(ring, n);
        if (degree == 2 && numerator.IsOne && !(hasUnits && OnlineSolver.IsSparse(ring, f.AsSpan(1))) && (ring.IsExact || n <= 16 * ring.Thresholds.SeriesBase))
        {
            T[] root = Arrays.Uninitialized<T>(n);
            SeriesSqrt.Sqrt(ring, f, root);
            return Poly.Finish(ring, root);
        }
        if (hasUnits) return UnitPower(ring, f, ring.Divide(ring.FromInteger(numerator), ring.FromInteger(degree)), n);
        return Pow(ring, InverseRoot(ring, f, degree, n), -numerator, n);
    }

    /// <summary>f^α for f(0) = 1, where the indices below n are units.</summary>
    public static T[] UnitPower<T>(Ring<T> ring, ReadOnlySpan<T> f, T alpha, int n)
    {
        using var scratch = Scratch.Open();
        ReadOnlySpan<T> tail = f.Window(1, n - 1);
        if (OnlineSolver.IsSparse(ring, tail)) return ByMiller(ring, new SparseTerms<T>(ring, tail, scratch), alpha, n);
        Region<T> d = scratch.Share<T>(n);
        SeriesExp.LogarithmicDerivative(ring, f, d.Span);
        ring.Scale(d.Span, alpha, d.Span);
        return SeriesExp.Solve(ring, d, n);
    }

    // k·g[k] = Σ ((α + 1)·j − k)·f[j]·g[k − j].
    private static T[] ByMiller<T>(Ring<T> ring, SparseTerms<T> terms, T alpha, int n)
    {
        using var scratch = Scratch.Open();
        T[] g = Arrays.Uninitialized<T>(n);
        Span<T> weights = scratch.Take<T>(terms.Values.Length), ones = scratch.Take<T>(weights.Length);
        for (int j = 0; j < weights.Length; j++) (weights[j], ones[j]) = (ring.Multiply(ring.Add(alpha, ring.One), ring.FromInteger(terms.Degrees[j])), ring.One);

        // Residues step whole terms and use a table of reciprocals; other rings keep the factors small or exact.
        bool isResidue = ring.IsExact && !ring.Grows;
        if (isResidue) ring.Multiply(weights, terms.Values, weights);
        if (isResidue) Tables.Reciprocals(ring, g);
        g[0] = ring.One;
        for (int k = 1; k < n; k++)
        {
            ring.Subtract(weights, isResidue ? terms.Values : ones, weights);
            Span<T> earlier = terms.Gather(g, k);
            if (!isResidue) ring.Multiply(earlier, terms.Values, earlier);
            g[k] = isResidue ? ring.Multiply(ring.Dot(weights, earlier), g[k]) : ring.Divide(ring.Dot(weights, earlier), ring.FromInteger(k));
            OnlineSolver.Watch(ring, g, k);
        }
        return Poly.Finish(ring, g);
    }

    // Newton's iteration g ← g + g·(1 − f·g^k)/k divides only by k.
    private static T[] InverseRoot<T>(Ring<T> ring, T[] f, BigInteger degree, int n)
    {
        if (n == 1) return [ring.One];
        T[] g = InverseRoot(ring, f, degree, (n + 1) / 2);
        T[] error = Poly.Subtract(ring, [ring.One], Poly.Multiply(ring, f, Pow(ring, g, degree, n), n));
        return Poly.Add(ring, g, Poly.Divide(ring, Poly.Multiply(ring, g, error, n), ring.FromInteger(degree)));
    }

    /// <summary>A power that takes every 1 + x·h to 1 modulo x^n: the modulus, times a power past n of each of its primes below n.</summary>
    private static BigInteger GroupExponent<T>(Ring<T> ring, int n)
    {
        BigInteger exponent = ring.Modulus, rest = ring.Modulus;
        for (int p = ring.FirstNonUnit(n - 1); p < n && !rest.IsOne; p++)
        {
            if (!(rest % p).IsZero) continue;
            while ((rest % p).IsZero) rest /= p;
            for (long power = p; power < n; power *= p) exponent *= p;
        }
        return exponent;
    }
}
