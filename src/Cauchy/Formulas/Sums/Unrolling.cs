namespace Cauchy.Formulas;

/// <summary>
/// The value of a recurrence. From stated values it runs to the index that is wanted. Without them, as in a continued
/// fraction, it starts at some depth from an arbitrary tail c + O(x), and the precision that the arithmetic tracks
/// shows which terms that leaves certain. Two tails must agree. The depth rises until the wanted terms are known.
/// </summary>
internal sealed class Unrolling<T> : IndexValue
{
    private const int FirstDepth = 8;

    // From this depth on, a greater one must bring more terms.
    private const int PatientDepth = 64;

    // A tail may meet a zero divisor by chance, or lie outside the domain of a function.
    private static readonly int[] Tails = [1, 3, -1, 7, 0];

    private readonly Evaluator<T> evaluator;
    private readonly RecursiveDefinition recurrence;
    private readonly Request request;
    private readonly Dictionary<BigInteger, Operand<T>> known = [];
    private readonly int reach;
    private Operand<T>? tail;

    public Unrolling(Evaluator<T> evaluator, RecursiveDefinition recurrence, Request outer)
        : base(recurrence.Index, outer.Indices)
    {
        this.evaluator = evaluator;
        this.recurrence = recurrence;
        request = outer with { Indices = this };
        int[] shifts =
        [
            .. recurrence
                .Body.Walk()
                .OfType<RecurrenceSyntax>()
                .Where(call => call.Recurrence == recurrence)
                .Select(ShiftOf),
        ];
        if (shifts.Length > 0 && !shifts.All(shift => shift * shifts[0] > 0))
        {
            throw outer.Error(
                recurrence.Body,
                $"{recurrence.Name} must call itself only at later indices, or only at earlier ones."
            );
        }

        reach = shifts.Length == 0 ? 0 : shifts.MaxBy(Math.Abs);
    }

    /// <summary>A value that the body calls for.</summary>
    public Operand<T> Known(BigInteger index) =>
        known.GetValueOrDefault(index)
        ?? tail
        ?? throw new UndefinedResultException($"The value of {recurrence.Name}({index}) is needed, and is not given.");

    public Operand<T> At(BigInteger index)
    {
        BigInteger[] stated = [.. recurrence.Cases.Keys.Where(point => (point - index) * reach >= 0)];
        if (stated.Length > 0 && reach != 0)
            return Run(reach > 0 ? stated.Max() : stated.Min(), index, request);
        if (reach <= 0)
            return Run(index, index, request);
        return Limit(index);
    }

    private int ShiftOf(RecurrenceSyntax call)
    {
        Value = 0;
        Rational shift = evaluator.Number(call.Argument, request);
        bool isShift =
            call.Argument is SumSyntax { Terms: [IndexSyntax first, Syntax second] }
            && first.Index == Index
            && !second.Uses(Index);
        return isShift && Rational.IsInteger(shift) && Rational.Abs(shift) <= short.MaxValue
            ? (int)shift.Numerator
            : throw request.Error(
                call.Argument,
                $"{recurrence.Name} can call itself only at {Index.Name} plus or minus a whole number."
            );
    }

    private Operand<T> Run(BigInteger from, BigInteger to, Request inner)
    {
        int count = Limits.CheckLength(BigInteger.Abs(to - from) + 1);
        known.Clear();
        for (int i = 0; i < count; i++)
        {
            Value = from - i * Math.Sign(reach);
            Operand<T> value = evaluator.Evaluate(recurrence.Cases.GetValueOrDefault(Value, recurrence.Body), inner);
            bool isLong =
                inner.MayCut && (tail is not null || value is Expansion<T> { End: > Expansion<T>.ShortDegree });
            known[Value] = isLong ? value.Shortened(inner.UsePrecision()) : value;
            if (reach != 0)
                known.Remove(Value + reach);
        }

        return known[to];
    }

    private Operand<T> Limit(BigInteger index)
    {
        int wanted = request.UsePrecision();
        Rational? reached = null;
        bool isIndependent = false;
        int depth = FirstDepth;
        while (true)
        {
            List<Operand<T>> values = Approximants(index, depth, isIndependent && depth > PatientDepth ? 1 : 2);
            Operand<T> value = values[0];
            if (PuiseuxOperand<T>.OrderOf(value) is not { } order)
                return value;
            Rational agreed = PuiseuxOperand<T>
                .Split(value.Plus(values[^1].Negate(request), request), request)
                .Grid.Offset;
            isIndependent = agreed >= order || values.Count == 1 || agreed >= PuiseuxOperand<T>.OrderOf(values[^1]);
            if (isIndependent && order >= wanted)
                return value;

            Rational? gain = agreed - reached;
            if (depth >= PatientDepth && !(gain > 0))
                return isIndependent && order > 1 ? value : throw Runaway();
            if (depth > (long)PatientDepth * (wanted + PatientDepth))
                throw Runaway();
            reached = agreed;

            // The depth that the terms so far suggest, within bounds.
            Rational guess = agreed > 1 ? (wanted + 2) * (Rational)depth / (agreed - 1) : 0;
            depth = Limits.CheckLength(BigInteger.Clamp((BigInteger)guess + 1, depth * 3L / 2, depth * 8L));
        }
    }

    private List<Operand<T>> Approximants(BigInteger index, int depth, int count)
    {
        Ring<T> ring = evaluator.Ring;
        List<Operand<T>> values = [];
        ArithmeticException? failure = null;
        foreach (
            T constant in Tails.Select(each => ring.FromInteger(each)).Distinct().TakeWhile(_ => values.Count < count)
        )
        {
            try
            {
                tail = evaluator.Tracked(ring.Series([constant], 1));
                values.Add(Run(index + depth * reach, index, request with { MayCut = true }));
            }
            catch (ArithmeticException error)
            {
                failure ??= error;
            }
        }

        return values.Count > 0 ? values : throw failure!;
    }

    private UndefinedResultException Runaway() =>
        new($"{recurrence.Name} does not converge as a series: however deep it goes, its terms depend on the rest.");
}
