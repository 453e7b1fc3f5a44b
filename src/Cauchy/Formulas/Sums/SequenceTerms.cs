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

    // What the present term is taken to be while its equation is solved.
    private Operand<T>? trial;

    public SequenceTerms(Evaluator<T> evaluator, RecursiveDefinition sequence, Request outer)
        : base(sequence.Index, outer.Indices)
    {
        this.evaluator = evaluator;
        this.sequence = sequence;
        request = outer with { Indices = this, MayCut = false };
    }

    /// <summary>A term that the rule calls for.</summary>
    public Operand<T> Known(BigInteger index)
    {
        if (index == Value && trial is not null)
            return trial;
        return index - sequence.First is { Sign: >= 0 } place && place < known.Count
            ? known[(int)place]
            : throw Missing(index);
    }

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
        if (sequence.Cases.TryGetValue(index, out Syntax? stated))
            return evaluator.ScalarExpansion(stated, request);
        return sequence.IsImplicit ? Solved() : evaluator.ScalarExpansion(sequence.Body, request);
    }

    /// <summary>The root of the body, from its values at 0 and 1. Three others test that it is linear.</summary>
    private Operand<T> Solved()
    {
        if (evaluator.Ring.Inexact is not null)
            throw request.Error(sequence.Body, $"In floating point, this must be written {sequence.Name}(n) = ...");
        Operand<T> opposite = BodyAt(0).Negate(request);
        Operand<T> slope = BodyAt(1).Plus(opposite, request);
        if (!FollowsSlope(2) || !FollowsSlope(-1))
            throw NotLinear();
        if (IsZero(slope))
            throw request.Mark(Missing(Value), sequence.Body);
        Operand<T> root = opposite.Over(slope, request);
        return IsZero(BodyAt(root)) ? root : throw NotLinear();

        Exception NotLinear() =>
            request.Error(sequence.Body, $"This is not linear in its last term. Write {sequence.Name}(n) = ...");

        bool FollowsSlope(int value) =>
            IsZero(BodyAt(value).Plus(opposite, request).Plus(slope.Times(Count(-value), request), request));
    }

    private Expansion<T> BodyAt(int value) => BodyAt(Count(value));

    private Expansion<T> BodyAt(Operand<T> value)
    {
        trial = value;
        Expansion<T> body = evaluator.ScalarExpansion(sequence.Body, request);
        trial = null;
        return body;
    }

    private Expansion<T> Count(int value) => evaluator.Constant(evaluator.Ring.FromInteger(value));

    private static bool IsZero(Operand<T> number) => number is Expansion<T> { IsZero: true };

    private UndefinedResultException Missing(BigInteger index) =>
        new($"The value of {sequence.Name}({index}) is needed, and is not given.");
}
