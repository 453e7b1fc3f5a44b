namespace Cauchy.Rings;

/// <summary>
/// Fractions whose denominators grow along a series, each a multiple of the one before. The first is given. Each step,
/// in ascending order, is a factor that the denominators take on at an index.
/// </summary>
internal readonly record struct GradedFractions(
    IntegerVector Numerators,
    BigInteger Denominator,
    List<(int From, BigInteger Factor)>? Steps = null
)
{
    public static implicit operator GradedFractions(FractionVector vector) =>
        new(vector.Numerators, vector.Denominator);

    public bool HasOneDenominator => Steps is not { Count: > 0 };

    public GradedFractions Scale(Rational factor, in Execution execution) =>
        new(
            Numerators.Scale(factor.Numerator, execution),
            BigMath.Multiply(Denominator, factor.Denominator, execution.Token),
            Steps
        );

    public GradedFractions Over(BigInteger divisor) =>
        this with
        {
            Denominator = BigMath.Multiply(Denominator, divisor),
        };

    /// <summary>The fractions at an index and at each second one from there.</summary>
    public GradedFractions Alternate(int first) =>
        new(
            Numerators.Alternate(first),
            Denominator,
            Steps?.ConvertAll(step => ((step.From - first + 1) / 2, step.Factor))
        );

    /// <summary>Each fraction in lowest terms.</summary>
    public Rational[] Reduce(in Execution execution)
    {
        var reduced = new Rational[Numerators.Length];
        GradedFractions self = this;
        CancellationToken token = execution.Token;
        int parts = execution.Shares(4L * Numerators.Words.Length) ? execution.Threads : 1;
        Workers.For(parts, parts, part => self.Reduce(reduced, part, parts, token));
        return reduced;
    }

    /// <summary>Takes a stretch of the fractions. The later ones cost more, so their stretches are shorter.</summary>
    private void Reduce(Rational[] reduced, int part, int parts, CancellationToken token)
    {
        int first = (int)(reduced.Length * Math.Sqrt((double)part / parts));
        int end = (int)(reduced.Length * Math.Sqrt((part + 1.0) / parts));
        List<(int From, BigInteger Factor)> steps = Steps ?? [];
        int next = steps.Count(step => step.From <= first);
        BigInteger denominator = BigMath.Multiply(Denominator, Product(steps, 0, next, token), token);
        var run = new RunReducer(denominator, token) { Later = () => Product(steps, next, steps.Count, token) };
        for (int i = first; i < end; i++)
        {
            token.ThrowIfCancellationRequested();
            for (; next < steps.Count && steps[next].From <= i; next++)
                run.Raise(steps[next].Factor);
            reduced[i] = run.Reduce(Numerators[i]);
        }
    }

    private static BigInteger Product(
        List<(int From, BigInteger Factor)> steps,
        int first,
        int end,
        CancellationToken token
    )
    {
        if (end - first <= 1)
            return first < end ? steps[first].Factor : 1;
        int middle = (first + end) / 2;
        return BigMath.Multiply(Product(steps, first, middle, token), Product(steps, middle, end, token), token);
    }
}
