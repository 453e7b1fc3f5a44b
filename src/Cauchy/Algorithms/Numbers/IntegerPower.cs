using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Positive powers of an integer polynomial. Miller's recurrence takes a pass over the result for each term of the
/// base, and repeated squaring about two long products.
/// </summary>
internal static class IntegerPower
{
    // Costs in cycles: of a step of the recurrence, and for each limb of the result, of its division, of a small and
    // of a long weight, and of all the squarings together.
    private const double StepCost = 250;
    private const double DivisionCost = 12;
    private const double SmallWeightCost = 0.7;
    private const double WeightLimbCost = 3;
    private const double SquaringCost = 120;

    /// <summary>
    /// At most n terms, where f has a constant term and a later one. Null if the result would be mostly zeros, or near
    /// the limits.
    /// </summary>
    public static IntegerVector? Of(in IntegerVector f, int exponent, int n, in Execution execution)
    {
        int length = (int)Math.Min(n, (f.Length - 1L) * exponent + 1);
        int terms = f.CountNonzero();

        // A short power is bounded by the ways to choose its factors other than the constant.
        double sumBits = f.SumBits();
        double bits = exponent * sumBits;
        if (length < exponent)
            bits = Math.Min(bits, exponent * f.LogAt(0) + length * (sumBits + Math.Log2(exponent)));
        double nonzero =
            terms == f.Length ? length : Math.Min(length / f.Stride() + 1, Math.Pow(exponent + 1.0, terms - 1));
        if (!Padding.IsModestWith(length, (long)bits, (long)nonzero))
            return null;

        int weightBits = f.Bits + BitOperations.Log2((uint)length) + BitOperations.Log2((uint)exponent) + 3;
        double weightCost = WeightedRows.AreSmall(weightBits, terms)
            ? SmallWeightCost
            : WeightLimbCost * Signed.WidthFor(weightBits);
        double limbs = bits / 64 + 1;
        double ruleCost = StepCost + (limbs + 2) * (DivisionCost * f.Width + terms * weightCost);
        double squarings = 1 + Math.Max(0, Math.Log2((f.Length - 1.0) * exponent / length) / 2);
        return exponent > 2 && ruleCost < SquaringCost * limbs * squarings
            ? ByRule(f, exponent, length, (long)bits + 1, execution)
            : BySquaring(f, exponent, length, execution);
    }

    private static IntegerVector? ByRule(
        in IntegerVector f,
        int exponent,
        int length,
        long bits,
        in Execution execution
    )
    {
        LinearRule rule = SeriesRules.Power(f, exponent, BigMath.Pow(f[0], exponent, execution.Token), execution);
        var solver = new RecurrenceSolver(rule, length, execution.Token) { StaysWhole = true, ExpectedBits = bits };
        return solver.TrySolve() ? solver.Numerators : null;
    }

    private static IntegerVector BySquaring(in IntegerVector f, int exponent, int length, in Execution execution)
    {
        IntegerVector power = f;
        for (int bit = BitOperations.Log2((uint)exponent) - 1; bit >= 0; bit--)
        {
            power = power.Multiply(power, execution, length).Narrowed();
            if ((exponent >> bit & 1) != 0)
                power = power.Multiply(f, execution, length).Narrowed();
        }
        return power;
    }
}
