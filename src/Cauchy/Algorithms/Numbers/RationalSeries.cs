using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Series over Z and Q: by a rule if the operand is short or sparse, and otherwise modulo primes. Each method takes
/// operands of at most n terms, and gives n terms, or null if the generic algorithm is better.
/// </summary>
internal static class RationalSeries
{
    // The tiles take a vector for each term, however small it is.
    private const int MostTiledTerms = 1 << 16;

    // Beyond this, a majorant would leave the range of doubles.
    private const double LargestExponent = 1e100;

    /// <summary>a/b, where b has a constant term and a later one.</summary>
    public static GradedFractions? Divide<T>(
        Ring<T> ring,
        in FractionVector a,
        in FractionVector b,
        int n,
        bool staysWhole
    )
    {
        Execution execution = ring.Execution;
        bool hasTiles = IsDenseAndSmall(b.Numerators, n, ring.Thresholds);
        if (hasTiles || SeriesRules.Suits(b.Numerators, n, ring.Thresholds))
        {
            IntegerVector source = a.Numerators.Scale(b.Denominator, execution);
            if (!hasTiles)
            {
                return SeriesRules
                    .Solve(ring, SeriesRules.Quotient(source, b.Numerators), n, staysWhole)
                    ?.Over(a.Denominator);
            }
            IntegerVector? terms = new TiledQuotient(b.Numerators, n).Divide(source, execution.Token);
            return terms is { } whole ? new(whole, a.Denominator) : null;
        }

        FractionVector unit = FractionVector.Of(b.Numerators, b.Numerators[0], execution);
        if (staysWhole && !unit.IsWhole)
            return null;
        FractionVector top = a.Scale(b.Denominator, b.Numerators[0], execution);
        var majorant = new Majorant(top, first: 0);
        return new ModularSeries
        {
            Inner = unit,
            Other = top,
            OuterSteps = count => top.Numerators.Window(0, count).DenominatorSteps(top.Denominator, execution.Token),
            Size = (h, radius, _) => majorant.At(radius) + Majorant.Geometric(h),
            Image = (field, bottom, numerator, count) => SeriesQuotient.Divide<uint>(field, numerator, bottom, count),
        }.Solve(ring, n);
    }

    /// <summary>
    /// The multiple of f^α that starts with a given number, where f has a constant term and a later one.
    /// </summary>
    public static GradedFractions? Power<T>(Ring<T> ring, in FractionVector f, Rational alpha, Rational first, int n)
    {
        Execution execution = ring.Execution;
        if (SeriesRules.Suits(f.Numerators, n, ring.Thresholds))
        {
            LinearRule rule = SeriesRules.Power(f.Numerators, alpha, first.Numerator, execution);
            return SeriesRules.Solve(ring, rule, n, ring.DividesExactly)?.Over(first.Denominator);
        }

        // The denominator must be a unit modulo each prime.
        double size = Math.Abs((double)alpha) * (1 + 1e-12);
        if (alpha.Denominator >= WordPrimes.Least || size > LargestExponent)
            return null;
        var series = new ModularSeries
        {
            Inner = FractionVector.Of(f.Numerators, f.Numerators[0], execution),
            OuterSteps = count => DenominatorBound.OfBinomials(count, alpha.Denominator),
            IsOuterInPowers = !Rational.IsInteger(alpha),
            Size = (h, _, _) => size * Majorant.Geometric(h),
            Image = (field, unit, _, count) => SeriesPower.Root(field, unit, alpha.Numerator, alpha.Denominator, count),
        };
        return series.Solve(ring, n)?.Scale(first, execution);
    }

    /// <summary>A function of an f that starts at its center and has a later term, for n ≥ 2.</summary>
    public static GradedFractions? Apply<T>(Ring<T> ring, SeriesFunction function, in FractionVector f, int n)
    {
        bool isQuotient = function is SeriesFunction.Tan or SeriesFunction.Tanh;
        bool isEntire = !isQuotient && !IsIntegral(function);
        bool isShortQuotient = isQuotient && n <= ring.Thresholds.FractionSeries;
        if ((isEntire || isShortQuotient) && SeriesRules.Suits(f.Numerators, n, ring.Thresholds))
            return ByExponentials(ring, function, f, n);
        return new ModularSeries
        {
            Inner = f,
            OuterSteps = function is SeriesFunction.Log or SeriesFunction.Atan
                ? DenominatorBound.OfReciprocals
                : DenominatorBound.OfFactorials,
            IsOuterInPowers = true,
            Size = (h, _, _) => isEntire ? Majorant.Exponential(h) : Majorant.Geometric(h),
            Image = (field, argument, _, count) => SeriesFunctions.Apply(field, function, argument, count),
        }.Solve(ring, n);
    }

    /// <summary>f(g), for a g that has no constant term and is not zero.</summary>
    public static GradedFractions? Compose<T>(Ring<T> ring, FractionVector f, in FractionVector g, int n)
    {
        Execution execution = ring.Execution;
        if (f.Length <= ring.Thresholds.SeriesBase)
            return ByHorner(f, g, n, execution);
        var outer = new Majorant(f, first: 0);
        return new ModularSeries
        {
            Inner = g,
            Other = f,
            OuterSteps = count => f.Numerators.Window(0, count).DenominatorSteps(f.Denominator, execution.Token),
            IsOuterInPowers = true,
            Size = (h, _, _) => outer.At(h),
            Image = (field, y, x, count) => Composition.Compose(field, x, y, count),
        }.Solve(ring, n);
    }

    /// <summary>The reversion of x·u, divided by x, where u has a constant term and a later one.</summary>
    public static GradedFractions? Revert<T>(Ring<T> ring, in FractionVector u, int n)
    {
        // With c = u(0), the reversion of x·u(x/c)/c is c times as large.
        Execution execution = ring.Execution;
        var inverse = new Rational(u.Denominator, u.Numerators[0]);
        FractionVector normalized = FractionVector.Of(u.Numerators, u.Numerators[0], execution);
        if (normalized.ScaleVariable(inverse, execution) is not { } unit)
            return null;

        // By Lagrange's formula, term k is a part of that of unit^(−k−1).
        var series = new ModularSeries
        {
            Inner = unit,
            Size = (h, _, count) => count * Majorant.Geometric(h),
            Image = (field, f, _, count) => Reversion.Revert(field, Poly.Shift(field, f, 1), count + 1)[1..],
        };
        return series.Solve(ring, n)?.Scale(inverse, execution);
    }

    /// <summary>Whether the function is the integral of an algebraic one.</summary>
    public static bool IsIntegral(SeriesFunction function) =>
        function is SeriesFunction.Log or SeriesFunction.Atan or SeriesFunction.Asin;

    private static bool IsDenseAndSmall(in IntegerVector b, int n, Thresholds thresholds) =>
        b.Length > thresholds.SparseTerms
        && b.Length <= thresholds.TiledQuotient
        && n <= MostTiledTerms
        && TiledQuotient.Suits(b)
        && 3 * b.CountNonzero() > b.Length;

    private static GradedFractions? ByExponentials<T>(Ring<T> ring, SeriesFunction function, in FractionVector f, int n)
    {
        int coupling = function switch
        {
            SeriesFunction.Exp => 0,
            SeriesFunction.Sin or SeriesFunction.Cos or SeriesFunction.Tan => -1,
            _ => 1,
        };
        if (SeriesRules.Solve(ring, SeriesRules.Exponential(f, coupling), n, staysWhole: false) is not { } both)
            return null;
        if (function is not (SeriesFunction.Tan or SeriesFunction.Tanh))
            return coupling == 0 ? both : both.Alternate(function is SeriesFunction.Sin or SeriesFunction.Sinh ? 1 : 0);

        var sine = new FractionVector(both.Numerators.Alternate(1).Tightened(), 1);
        var cosine = new FractionVector(both.Numerators.Alternate(0).Tightened(), 1);
        return cosine.Length == 1
            ? new(sine.Numerators, both.Denominator)
            : Divide(ring, sine, cosine, n, staysWhole: false);
    }

    private static GradedFractions ByHorner(in FractionVector f, in FractionVector g, int n, in Execution execution)
    {
        var sum = new FractionVector(IntegerVector.Empty, 1);
        for (int m = f.Length - 1; m >= 0; m--)
        {
            var term = new FractionVector(f.Numerators.Window(m, 1), 1);
            sum = sum.Multiply(g, execution, n - m * g.Numerators.Valuation).Add(term, execution);
        }
        return new(sum.Numerators, BigMath.Multiply(sum.Denominator, f.Denominator));
    }
}
