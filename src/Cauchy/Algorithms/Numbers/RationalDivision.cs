using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Division of polynomials over Z and Q, on their numerators. The reversed quotient is a quotient of series, and a
/// primitive divisor that leaves no remainder over Q leaves none over Z (Gauss).
/// </summary>
internal static class RationalDivision
{
    // The generic algorithm is slower than the methods for series, so a rule pays for this many times their length.
    private const int RuleFactor = 4;

    /// <summary>Null unless b, which is not zero, divides a over Q.</summary>
    public static FractionVector? Exact(Ring<BigInteger> integers, in FractionVector a, in FractionVector b)
    {
        IntegerVector divisor = IntegerGcd.PrimitivePart(
            b.Numerators,
            out BigInteger content,
            integers.Execution.Token
        );
        IntegerVector? quotient = ExactDivision.Quotient(integers, a.Numerators, divisor);
        return quotient is { } whole ? Unscale(new(whole, 1), a, b, content, integers.Execution) : null;
    }

    /// <summary>
    /// For an a that is at least as long as b, and a b that is not constant. Null if the generic algorithm is better.
    /// </summary>
    public static (FractionVector Quotient, FractionVector Remainder)? DivRem(
        Ring<BigInteger> integers,
        in FractionVector a,
        in FractionVector b,
        bool staysWhole
    )
    {
        Execution execution = integers.Execution;
        int count = a.Length - b.Length + 1;
        bool areWhole = a.IsWhole && b.IsWhole;
        if (areWhole && WordDivision.TryDivide(a.Numerators, b.Numerators, out IntegerVector q, out IntegerVector r))
            return (new(q, 1), new(r, 1));
        bool hasRule = SeriesRules.Suits(b.Numerators, (count - 1) / RuleFactor + 1, integers.Thresholds);
        bool isShort = hasRule && count <= RuleFactor * integers.Thresholds.FractionSeries;
        if (!isShort && !SeriesRules.IsCompact(b.Numerators, count, integers.Thresholds))
            return null;
        if (!hasRule && Exact(integers, a, b) is { } exact)
            return (exact, new(IntegerVector.Empty, 1));

        IntegerVector divisor = IntegerGcd.PrimitivePart(b.Numerators, out BigInteger content, execution.Token);
        IntegerVector top = a.Numerators.Window(b.Length - 1, count).Reverse();
        IntegerVector bottom = divisor.Window(Math.Max(0, b.Length - count), count).Reverse().Tightened();
        GradedFractions? series =
            isShort || bottom.Length == 1
                ? SeriesRules.Solve(integers, SeriesRules.Quotient(top, bottom), count, staysWhole, isGraded: false)
                : RationalSeries.Divide(integers, new(top, 1), new(bottom, 1), count, staysWhole: true);
        if (series is not { } reversed)
            return null;

        FractionVector quotient = FractionVector.Of(reversed.Numerators.Reverse(), reversed.Denominator, execution);
        FractionVector cancelled = quotient.Multiply(new(divisor, 1), execution, b.Length - 1);
        var low = new FractionVector(a.Numerators.Window(0, b.Length - 1), 1);
        FractionVector remainder = low.Add(cancelled, execution, subtract: true).Scale(1, a.Denominator, execution);
        return (Unscale(quotient, a, b, content, execution), remainder);
    }

    /// <summary>From the quotient of a's numerators by the primitive part of b's, to that of a by b.</summary>
    private static FractionVector Unscale(
        in FractionVector quotient,
        in FractionVector a,
        in FractionVector b,
        BigInteger content,
        in Execution execution
    ) => quotient.Scale(b.Denominator, BigMath.Multiply(a.Denominator, content, execution.Token), execution);
}
