using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Series over Z and Q from their linear differential equations, which give each term from the earlier ones. With t
/// nonzero terms in the operand, n terms take O(n·t) products of a long number by a short one.
/// </summary>
internal static class SeriesRules
{
    // Longer weights are better multiplied by transforms, and many long ones modulo primes.
    private const int MostWeightLimbs = 64;
    private const int MostDenseLimbs = 4;

    private const int MostStride = 4;

    /// <summary>Whether a rule is the best way to n terms of something of f.</summary>
    public static bool Suits(in IntegerVector f, int n, Thresholds thresholds)
    {
        if (f.Width > MostWeightLimbs)
            return false;
        if (n <= thresholds.FractionSeries && f.Width <= MostDenseLimbs)
            return true;
        int terms = f.CountNonzero();
        bool isLacunary = (long)terms * terms <= 4L * n;
        return terms <= thresholds.SparseTerms || (isLacunary && WeightedRows.AreSmall(f.Bits, terms));
    }

    /// <summary>False for a long series in a high power of x, whose zeros the generic algorithms skip.</summary>
    public static bool IsCompact(in IntegerVector f, int n, Thresholds thresholds) =>
        n <= thresholds.FractionSeries || f.Stride() <= MostStride;

    /// <summary>b·g = a.</summary>
    public static LinearRule Quotient(in IntegerVector a, in IntegerVector b) =>
        Signed.IsNegative(b.At(0))
            ? new()
            {
                Source = a.Negate(),
                Weights = b,
                Divisor = -b[0],
            }
            : new()
            {
                Source = a,
                Weights = b.Negate().Narrowed(),
                Divisor = b[0],
            };

    /// <summary>
    /// x·g′ = x·f′·g. With a coupling, the same for the cosine and the sine, or their hyperbolic kin.
    /// </summary>
    public static LinearRule Exponential(in FractionVector f, int coupling = 0) =>
        new()
        {
            Source = IntegerVector.Of(f.Denominator),
            Weights = f.Numerators.MultiplyByIndex(0).Narrowed(),
            Divisor = f.Denominator,
            DividesByIndex = true,
            Coupling = coupling,
        };

    /// <summary>
    /// The multiple of f^α that starts with a given integer: k·f[0]·g[k] = Σ ((α + 1)·j − k)·f[j]·g[k − j] (J. C. P.
    /// Miller).
    /// </summary>
    public static LinearRule Power(in IntegerVector f, Rational alpha, BigInteger first, in Execution execution)
    {
        int sign = f[0].Sign;
        BigInteger divisor = BigMath.Multiply(sign * f[0], alpha.Denominator);
        return new()
        {
            Source = IntegerVector.Of(BigMath.Multiply(first, divisor)),
            Weights = f.MultiplyByIndex(0).Scale(sign * (alpha.Numerator + alpha.Denominator), execution).Narrowed(),
            Slopes = f.Scale(-sign * alpha.Denominator, execution).Narrowed(),
            Divisor = divisor,
            DividesByIndex = true,
        };
    }

    /// <summary>
    /// n terms, or null if they near the limits, or should be whole and are not. Those of a long series may have graded
    /// denominators.
    /// </summary>
    public static GradedFractions? Solve<T>(
        Ring<T> ring,
        in LinearRule rule,
        int n,
        bool staysWhole,
        bool isGraded = true
    )
    {
        var solver = new RecurrenceSolver(rule, n, ring.Execution.Token)
        {
            StaysWhole = staysWhole,
            Steps = isGraded && n > ring.Thresholds.FractionSeries ? [] : null,
        };
        return solver.TrySolve() ? new(solver.Numerators, solver.Denominator, solver.Steps) : null;
    }
}
