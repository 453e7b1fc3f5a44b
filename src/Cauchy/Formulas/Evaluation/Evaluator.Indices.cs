namespace Cauchy.Formulas;

// Sums, products and recurrences, and what their methods ask of the walk.
internal sealed partial class Evaluator<T>
{
    private NumberTables? tables;
    private FarResidues<T>? farResidues;
    private Dictionary<RecursiveDefinition, SequenceTerms<T>>? sequences;

    /// <summary>
    /// Whether the numbers in a term can be taken apart from it as fractions. In R and C each step tracks its rounding,
    /// and in a Galois field a written number is no count.
    /// </summary>
    public bool SplitsTerms => Ring.Inexact is null && !Ring.NamesElements;

    /// <summary>Whether a node is a plain number by its form, so that it can be an exponent in any ring.</summary>
    public static bool IsCount(Syntax node, Request request)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return node.IsNumeric
            || node switch
            {
                NameSyntax name => request.Find(name.Name) is { } definition && definition.IsCount(request),
                CallSyntax call => FunctionTable<T>.Find(call.Function.Name) is { IsCount: true },
                CoefficientsSyntax numbers => numbers is { Items.Length: 1, Offset: 0 },
                NegationSyntax or SumSyntax or ProductSyntax or PowerSyntax or IndexedSyntax { Range.IsFinite: true } =>
                    node.Children.All(child => IsCount(child, request)),
                _ => false,
            };
    }

    public NumberTables Tables(Request request) => tables ??= new NumberTables(request.Token);

    public Expansion<T> Constant(T value) => Tracked(Ring.Polynomial([value]));

    /// <summary>The element that a count or a fraction of counts stands for.</summary>
    public T FromNumber(Rational value) =>
        Ring.NamesElements
            ? Ring.Divide(Ring.FromInteger(value.Numerator), Ring.FromInteger(value.Denominator))
            : Element(value);

    public static List<Piece> PiecesOf(Syntax term, Request request) =>
        Piece.Of(term, exponent => IsCount(exponent, request));

    public bool IsVariable(Syntax node, Request request) =>
        node is VariableSyntax
        || (node is NameSyntax name && TryName(name, request, out Monomial term) && term.Degree == 1);

    /// <summary>Whether a name is an element of the ring, such as a second variable.</summary>
    public bool IsElement(Syntax node, Request request) => TryConstant(node, request, out _);

    public bool IsMonomial(Piece piece, Request request) => piece.Basis.IsNumeric || IsVariable(piece.Basis, request);

    private Operand<T> Indexed(IndexedSyntax whole, Request request) =>
        whole.IsProduct ? new Multiplication<T>(this, request).Of(whole) : new Summation<T>(this, request).Of(whole);

    private Rational IndexedNumber(IndexedSyntax whole, Request request)
    {
        var walk = new IndexWalk<T>(this, whole, request with { MayCut = false });
        Rational value = whole.IsProduct ? 1 : 0;
        foreach (BigInteger _ in walk.Values())
        {
            Rational term = Number(whole.Body, walk.Request);
            value = whole.IsProduct ? value * term : value + term;
            Limits.CheckBits(value.Numerator.GetBitLength());
        }

        return value;
    }

    private Rational Called(NumberCallSyntax call, Request request)
    {
        var arguments = new Rational[call.Arguments.Length];
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = Number(call.Arguments[i], request);
        return call.Function.Compute(new NumberCall(call.Function, arguments, Tables(request)));
    }

    private bool TryFarResidue(NumberCallSyntax call, Request request, out T value)
    {
        value = Ring.Zero;
        if (Ring.Characteristic.IsZero || !FarResidues<T>.Knows(call.Function.Name))
            return false;
        farResidues ??= new(Ring.Until(request.Token));
        Rational[] arguments = Array.ConvertAll(call.Arguments, argument => Number(argument, request));
        return farResidues.TryEvaluate(call.Function.Name, arguments, out value);
    }

    private Operand<T> Recurrent(RecurrenceSyntax call, Request request)
    {
        BigInteger index = Integer(call.Argument, request);
        if (call.Recurrence.IsSequence)
            return TermOfSequence(call, index, request);
        return call.IsInner
            ? ((Unrolling<T>)request.ValueOf(call.Recurrence.Index)).Known(index)
            : new Unrolling<T>(this, call.Recurrence, request).At(index);
    }

    private Operand<T> TermOfSequence(RecurrenceSyntax call, BigInteger index, Request request)
    {
        if (call.IsInner)
            return ((SequenceTerms<T>)request.ValueOf(call.Recurrence.Index)).Known(index);
        sequences ??= [];
        if (call.Recurrence.First is null || !sequences.TryGetValue(call.Recurrence, out SequenceTerms<T>? terms))
            sequences[call.Recurrence] = terms = new(this, call.Recurrence, request);
        return terms.At(index);
    }
}
