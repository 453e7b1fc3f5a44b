namespace Cauchy.Formulas;

/// <summary>The value that an index has now, in a chain with those of the sums around it.</summary>
internal class IndexValue(BoundIndex index, IndexValue? outer)
{
    public BoundIndex Index { get; } = index;

    public IndexValue? Outer { get; } = outer;

    public BigInteger Value { get; set; }
}

/// <summary>
/// Takes an index through its range. Where a bound shows that the further terms cannot change the wanted powers, it
/// leaves them out; without such a bound, an infinite range is refused.
/// </summary>
internal sealed class IndexWalk<T>
{
    // A finite range of up to this length costs less than the search for a bound.
    private const int ShortRange = 64;

    private readonly Evaluator<T> evaluator;
    private readonly IndexedSyntax whole;
    private readonly IndexValue index;
    private readonly List<BigInteger>? divisors;
    private TermBound<T>? bound;

    public IndexWalk(Evaluator<T> evaluator, IndexedSyntax whole, Request outer)
    {
        this.evaluator = evaluator;
        this.whole = whole;
        index = new IndexValue(whole.Index, outer.Indices);
        Request = outer with { Indices = index };
        IndexRange range = whole.Range;
        BigInteger? from = range.From is null ? null : -NumberFunctions.Floor(-evaluator.Number(range.From, outer));
        BigInteger? to = range.To is null ? null : NumberFunctions.Floor(evaluator.Number(range.To, outer));
        if (range.IsDivisors)
        {
            BigInteger multiple = evaluator.Integer(range.To!, outer);
            divisors =
                multiple > 0 ? evaluator.Tables(outer).Divisors(multiple) : throw outer.Mark(NoDivisors(), range.To!);
            return;
        }

        First = from ?? End(BigInteger.Min(to ?? 0, 0), -1, null);
        bool mayCut = outer.MayCut && !whole.IsNumeric && to - First >= ShortRange;
        Last = to is null || mayCut ? End(from ?? 0, 1, to) : to.Value;
        if (Last - First >= Limits.Length)
        {
            throw new ArgumentException(
                $"A range of {Ring<T>.Brief(Last - First + 1)} terms is past the limit of 2^27."
            );
        }
    }

    /// <summary>The request for a term, in which the index has its present value.</summary>
    public Request Request { get; private set; }

    /// <summary>Whether terms were left out, so that the value is known only to the precision.</summary>
    public bool IsCut { get; private set; }

    public bool IsLong => Last - First >= ShortRange;

    public BigInteger First { get; }

    public BigInteger Last { get; }

    /// <summary>Sets the index to each of its values in turn.</summary>
    public IEnumerable<BigInteger> Values()
    {
        int count = divisors?.Count ?? (int)BigInteger.Max(0, Last - First + 1);
        for (int i = 0; i < count; i++)
        {
            Request.Token.ThrowIfCancellationRequested();
            index.Value = divisors?[i] ?? First + i;
            if (MeetsConditions())
                yield return index.Value;
        }
    }

    public void MoveTo(BigInteger value) => index.Value = value;

    private static UndefinedResultException NoDivisors() => new("Only a positive number has a list of divisors.");

    private bool MeetsConditions()
    {
        foreach (Syntax condition in whole.Range.Conditions)
        {
            if (evaluator.Number(condition, Request) == 0)
                return false;
        }

        return true;
    }

    /// <summary>The last index that can matter, by doubling the distance and then halving it.</summary>
    private BigInteger End(BigInteger start, int direction, BigInteger? stated)
    {
        int precision = Request.UsePrecision();
        bound ??= new TermBound<T>(evaluator, whole, Request);
        long within = -1;
        long beyond = 1;
        for (; !bound.IsBeyond(start + direction * beyond, direction, precision); beyond *= 2)
        {
            if (start + beyond > stated || (stated is not null && beyond > Limits.Length))
                return stated.Value;
            within = beyond <= Limits.Length ? beyond : throw Divergent();
        }

        while (beyond - within > 1)
        {
            long middle = (within + beyond) / 2;
            if (bound.IsBeyond(start + direction * middle, direction, precision))
                beyond = middle;
            else
                within = middle;
        }

        if (start + beyond > stated)
            return stated.Value;
        IsCut = true;
        Request = Request with { MayCut = true };
        return start + direction * within;
    }

    private UndefinedResultException Divergent() =>
        new(
            whole switch
            {
                { Function: { } function } =>
                    $"{function} is expanded by its own series, which needs an argument without a constant term.",
                { IsProduct: true } =>
                    "This product cannot be shown to converge as a series: its factors must be 1 up to ever higher powers.",
                _ => "This sum cannot be shown to converge as a series: its terms must start at ever higher powers.",
            }
        );
}
