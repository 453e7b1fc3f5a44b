namespace Cauchy.Formulas;

/// <summary>One call of a function, which evaluates each argument as what the function needs.</summary>
internal sealed class Invocation<T>(Evaluator<T> evaluator, CallSyntax syntax, Request request)
{
    public Ring<T> Ring => evaluator.Ring;

    public Request Request { get; } = request;

    public CancellationToken Token => Request.Token;

    private Syntax this[int index] => syntax.Arguments[index];

    public FormatException Error(int index, string message) => Request.Error(this[index], message);

    /// <summary>The argument in the form that the call itself is wanted in.</summary>
    public Operand<T> Operand(int index) => Ready(evaluator.Evaluate(this[index], Request));

    /// <summary>For <see cref="FunctionRow{T}.OnUnknown"/>.</summary>
    public LazySeries<T> Lazy(int index) => ((LazyOperand<T>)Operand(index)).Series;

    /// <summary>The argument as a quotient of polynomials, or null if it is none or a series is cheaper.</summary>
    public QuotientOperand<T>? Quotient(int index, BigInteger farIndex) =>
        evaluator.Evaluate(this[index], Request with { Form = OperandForm.Quotient, FarIndex = farIndex })
        as QuotientOperand<T>;

    public Polynomial<T> Polynomial(int index) => Ready(evaluator.Polynomial(this[index], Request));

    public PowerSeries<T> Expanded(int index, int terms) =>
        Ready(evaluator.Expand(this[index], Request, Limits.CheckLength(terms)));

    public T Scalar(int index) => evaluator.Scalar(this[index], Request);

    public T[]? ListOrNull(int index) => evaluator.List(this[index], Request);

    public T[] List(int index) =>
        Ready(ListOrNull(index) ?? throw Error(index, "A list is needed here, such as [1, 2, 3]."));

    public BigInteger Integer(int index, int? least = null)
    {
        BigInteger value = evaluator.Integer(this[index], Request);
        return value < least ? throw Error(index, $"This must be at least {least}.") : value;
    }

    public int Count(int index) => Limits.CheckLength(Integer(index, least: 0));

    public FormulaValue<T> Constant(T value) => Ring.Polynomial([value]);

    /// <summary>The first argument at the second.</summary>
    public FormulaValue<T> Composition() =>
        Request.Form == OperandForm.Lazy
            ? evaluator.Substitute(Lazy(0), this[1], Request)
            : evaluator.Compose(this[0], this[1], Request);

    /// <summary>A function of the first argument as a series. A constant gives a constant.</summary>
    public FormulaValue<T> OfSeries(
        Func<PowerSeries<T>, CancellationToken, PowerSeries<T>> function,
        int leastTerms = 1
    )
    {
        Expansion<T> value = Ready(evaluator.Regular(this[0], Request with { MayCut = true }));
        if (value.Exact is { Degree: <= 0 })
            return function(value.Exact.ToSeries(leastTerms), Token).ToPolynomial();
        PowerSeries<T> series = value.IsPolynomial
            ? value.Exact.ToSeries(Math.Max(leastTerms, Request.UsePrecision()))
            : Needed(value.Series);
        if (series.Precision < leastTerms)
            throw new PrecisionLostException("Too few terms of the argument are known.");
        return function(series, Token);
    }

    /// <summary>A function that takes a polynomial to a polynomial, and a series to a series.</summary>
    public FormulaValue<T> OfEither(
        Func<Polynomial<T>, Polynomial<T>> ofPolynomial,
        Func<PowerSeries<T>, PowerSeries<T>> ofSeries
    )
    {
        Expansion<T> value = Ready(evaluator.Regular(this[0], Request));
        if (value.IsPolynomial)
            return ofPolynomial(value.Exact);
        return ofSeries(Needed(value.Series));
    }

    // A term that nobody asked for may not even exist, as in exp(x + O(x^10)) modulo 5.
    private PowerSeries<T> Needed(PowerSeries<T> series) =>
        Request.HasTerms ? series.Truncate(Math.Max(2, Request.UsePrecision())) : series;

    private TValue Ready<TValue>(TValue value)
    {
        evaluator.Progress?.Report($"computing {syntax.Function.Name}");
        return value;
    }
}
