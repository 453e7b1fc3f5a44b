namespace Cauchy.Formulas;

/// <summary>
/// The numbers first·ratio^k + step·k + bend·k(k − 1)/2, where either the ratio is 1 or the others are 0.
/// </summary>
internal sealed record NumberRule(BigInteger First, BigInteger Step, BigInteger Bend, BigInteger Ratio)
{
    public bool IsLinear => Bend.IsZero && Ratio.IsOne;

    public bool IsConstant => IsLinear && Step.IsZero;

    /// <summary>The simplest rule that gives the values with so many of them to spare, or null.</summary>
    public static NumberRule? Find(BigInteger[] values, int spare)
    {
        BigInteger first = values[0];
        BigInteger step = values[1] - first;
        (NumberRule Rule, int Needed)[] candidates =
        [
            (new(first, 0, 0, 1), 1),
            (new(first, step, 0, 1), 2),
            (new(first, 0, 0, first.IsZero ? 1 : values[1] / first), 2),
            (new(first, step, values.Length > 2 ? values[2] - values[1] - step : 0, 1), 3),
        ];
        return candidates
            .Where(each => values.Length >= each.Needed + spare)
            .Select(each => each.Rule)
            .FirstOrDefault(rule => Enumerable.Range(0, values.Length).All(k => rule.At(k) == values[k]));
    }

    public Rational At(int k) => First * BigInteger.Pow(Ratio, k) + Step * k + Bend * k * (k - 1) / 2;

    /// <summary>The rule as a formula in an index.</summary>
    public string In(string k) =>
        this switch
        {
            { IsConstant: true } => $"{At(0)}",
            { IsLinear: true } => $"({At(0)}+{(Rational)Step}*{k})",
            { Ratio.IsOne: true } => $"({At(0)}+{(Rational)Step}*{k}+{(Rational)Bend}*{k}*({k}-1)/2)",
            _ => $"({At(0)}*{(Rational)Ratio}^{k})",
        };
}
