namespace Cauchy.Formulas;

/// <summary>
/// The terms of a sequence of numbers, whose rule may use any earlier ones. Each is computed once, from the first on.
/// </summary>
internal sealed class SequenceTerms<T> : IndexValue
{
    private readonly Evaluator<T> evaluator;
    private readonly RecursiveDefinition sequence;
    private readonly Request request;
    private readonly List<Operand<T>> known = [];

    public SequenceTerms(Evaluator<T> evaluator, RecursiveDefinition sequence, Request outer)
        : base(sequence.Index, outer.Indices)
    {
        this.evaluator = evaluator;
        this.sequence = sequence;
        request = outer with { Indices = this, MayCut = false };
    }

    /// <summary>A term that the rule calls for.</summary>
    public Operand<T> Known(BigInteger index) =>
        index - sequence.First is { Sign: >= 0 } place && place < known.Count
            ? known[(int)place]
            : throw new UndefinedResultException($"The value of {sequence.Name}({index}) is needed, and is not given.");

    public Operand<T> At(BigInteger index)
    {
        if (sequence.First is not int first)
            return Term(index);
        while (first + known.Count <= index)
            known.Add(Term(first + known.Count));
        return Known(index);
    }

    private Operand<T> Term(BigInteger index)
    {
        Value = index;
        return evaluator.ScalarExpansion(sequence.Cases.GetValueOrDefault(index, sequence.Body), request);
    }
}
