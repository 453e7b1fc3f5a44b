using System.Diagnostics.CodeAnalysis;
using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>One call of a function, which evaluates each argument as what the function needs.</summary>
internal sealed partial class Invocation<T>(Evaluator<T> evaluator, CallSyntax syntax, Request request)
{
    public Ring<T> Ring => evaluator.Ring;

    public Request Request { get; } = request;

    public CancellationToken Token => Request.Token;

    /// <summary>The arguments that have been evaluated.</summary>
    public CallArguments<T> Arguments { get; init; } = new();

    private Syntax this[int index] => syntax.Arguments[index];

    public FormatException Error(int index, string message) => Request.Error(this[index], message);

    /// <summary>The argument in the form that the call itself is wanted in.</summary>
    public Operand<T> Operand(int index) => Ready(evaluator.Evaluate(this[index], Request));

    /// <summary>For <see cref="FunctionRow{T}.OnUnknown"/>.</summary>
    public LazySeries<T> Lazy(int index) => ((LazyOperand<T>)Operand(index)).Series;

    /// <summary>The argument as a quotient of polynomials, or null if it is none or a series is cheaper.</summary>
    public QuotientOperand<T>? Quotient(int index, BigInteger farIndex) =>
        Arguments.IsRepeat
            ? null
            : evaluator.Evaluate(this[index], Request with { Form = OperandForm.Quotient, FarIndex = farIndex })
                as QuotientOperand<T>;

    public Polynomial<T> Polynomial(int index) => PolynomialExpansion(index).Exact!;

    /// <summary>
    /// A polynomial whose degree matters, so that its leading coefficient must not be rounding noise.
    /// </summary>
    public Polynomial<T> OfSureDegree(int index)
    {
        Expansion<T> value = PolynomialExpansion(index);
        value.RequireDegree();
        return value.Exact!;
    }

    /// <summary>
    /// In R and C, the ascending coefficients of a polynomial argument before rounding, if they are known. Both arrays
    /// have the same length, and the last entry is not zero in both. The argument is evaluated only once, also if
    /// <see cref="Polynomial"/> follows, and the function's result is then taken as it is.
    /// </summary>
    public bool TryExactPolynomial(
        int index,
        [NotNullWhen(true)] out Rational[]? real,
        [NotNullWhen(true)] out Rational[]? imaginary
    )
    {
        Arguments.IsSettled = true;
        ExactPart? known = PolynomialExpansion(index) is RoundedExpansion<T> { IsWhole: true } value
            ? value.Known
            : null;
        real = known?.Real.Terms(0, known.End);
        imaginary = known?.Imaginary.Terms(0, known.End);
        return real is not null && imaginary is not null;
    }

    public PowerSeries<T> Expanded(int index, int terms) =>
        Take(index, ArgumentUse.Whole, node =>
            evaluator.SeriesExpansion(node, Request, Limits.CheckLength(terms))
        ).Series!;

    /// <summary>
    /// As <see cref="Expanded"/>, where negative and fractional powers are left out instead of refused.
    /// </summary>
    public PowerSeries<T> WholePowers(int index, int terms) =>
        Take(index, ArgumentUse.Whole, node => evaluator.WholePowers(node, Request, terms)).Series!;

    public T Scalar(int index) =>
        Take(index, ArgumentUse.Whole, node => evaluator.ScalarExpansion(node, Request)).At(0);

    public T[]? ListOrNull(int index)
    {
        if (Arguments.Values.TryGetValue(index, out Argument<T>? known))
            return known.Count is int count ? known.Value.Terms(0, count) : null;
        if (evaluator.ListOrNull(this[index], Request) is not { } list)
            return null;
        Arguments.Values[index] = new(list.ToExpansion(Ring), ArgumentUse.Whole, list.Items.Length);
        return list.Items;
    }

    /// <summary>The polynomial whose coefficients are the items of a list.</summary>
    public FormulaValue<T> ListAsPolynomial(int index)
    {
        List(index);
        Arguments.IsSettled = true;
        return Arguments.Values[index].Value;
    }

    public T[] List(int index) =>
        Ready(ListOrNull(index) ?? throw Error(index, "A list is needed here, such as [1, 2, 3]."));

    public BigInteger Integer(int index, int? least = null)
    {
        if (!Arguments.Integers.TryGetValue(index, out BigInteger value))
        {
            value = evaluator.Integer(this[index], Request);
            Arguments.Integers[index] = value;
        }

        return value < least ? throw Error(index, $"This must be at least {least}.") : value;
    }

    public int Count(int index) => Limits.CheckLength(Integer(index, least: 0));

    public FormulaValue<T> Constant(T value) => Ring.Polynomial([value]);

    /// <summary>A power of the first argument.</summary>
    public Operand<T> Power(Rational exponent) => evaluator.Raise(Operand(0), exponent, Request);

    /// <summary>A derivative of the first argument, which is expanded so much further.</summary>
    public Operand<T> Derivative(int order)
    {
        Request further = Request with { Precision = Limits.CheckLength((long)Request.UsePrecision() + order) };
        Operand<T> value = evaluator.Evaluate(this[0], further);
        for (int i = 0; i < order && value is not Expansion<T> { IsZero: true }; i++)
            value = PuiseuxOperand<T>.Lift(value, further).Derived(integrates: false, further);
        Arguments.IsSettled = true;
        return value;
    }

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
        Expansion<T> value = SeriesArgument();
        if (value.Exact is { Degree: <= 0 })
            return function(value.Exact.ToSeries(leastTerms), Token).ToPolynomial();
        return function(AsSeries(value, leastTerms), Token);
    }

    /// <summary>A function of the value of the first argument, which may so have fractional powers.</summary>
    public FormulaValue<T> Pointwise(Func<PowerSeries<T>, CancellationToken, PowerSeries<T>> function) =>
        Irregular(ArgumentUse.Series) is { } fractional
            ? Mapped(fractional, call => call.OfSeries(function))
            : OfSeries(function);

    /// <summary>An elementary function of the first argument.</summary>
    public FormulaValue<T> Elementary(SeriesFunction function)
    {
        if (Irregular(ArgumentUse.Series) is { } fractional)
            return Mapped(fractional, call => call.Elementary(function));
        Expansion<T> value = SeriesArgument();
        if (Ring.Inexact is null || ExactCenter<T>.Of(value) is not { } center)
            return OfSeries((f, token) => f.Apply(function, token));
        Arguments.IsSettled = true;
        return center.Apply(function, value.Exact is { Degree: <= 0 } ? null : AsSeries(value, 1).Precision, Request);
    }

    /// <summary>A function that takes a polynomial to a polynomial, and a series to a series.</summary>
    public FormulaValue<T> OfEither(
        Func<Polynomial<T>, Polynomial<T>> ofPolynomial,
        Func<PowerSeries<T>, PowerSeries<T>> ofSeries
    )
    {
        Expansion<T> value = Take(0, ArgumentUse.Termwise, node => evaluator.Regular(node, Request));
        if (value.IsPolynomial)
            return ofPolynomial(value.Exact);
        return ofSeries(Needed(value.Series));
    }

    /// <summary>The first argument if it has a negative or fractional power. Any other is kept for this use.</summary>
    public PuiseuxOperand<T>? Irregular(ArgumentUse use)
    {
        if (Arguments.Values.ContainsKey(0))
            return null;
        Operand<T> value = evaluator.Evaluate(
            this[0],
            use == ArgumentUse.Series ? Request with { MayCut = true } : Request
        );
        if (value is not Expansion<T> { Pole: 0 } regular)
            return PuiseuxOperand<T>.Lift(value, Request);
        Arguments.Values[0] = new(regular, use);
        return null;
    }

    private Operand<T> Mapped(PuiseuxOperand<T> argument, Meaning<T> function) =>
        argument.Grid.Offset < 0
            ? throw Request.Mark(argument.Irregular(), this[0])
            : argument.Map(
                (body, finer) =>
                {
                    var call = new Invocation<T>(evaluator, syntax, finer);
                    call.Arguments.Values[0] = new(body, ArgumentUse.Series);
                    return evaluator.Tracked((Expansion<T>)function(call));
                },
                Request
            );

    private Expansion<T> SeriesArgument() =>
        Take(0, ArgumentUse.Series, node => evaluator.Regular(node, Request with { MayCut = true }));

    private PowerSeries<T> AsSeries(Expansion<T> value, int leastTerms)
    {
        PowerSeries<T> series = value.IsPolynomial
            ? value.Exact.ToSeries(Math.Max(leastTerms, Request.UsePrecision()))
            : Needed(value.Series);
        if (series.Precision < leastTerms)
            throw new PrecisionLostException("Too few terms of the argument are known.");
        return series;
    }

    // A term that nobody asked for may not even exist, as in exp(x + O(x^10)) modulo 5.
    private PowerSeries<T> Needed(PowerSeries<T> series) =>
        Request.HasTerms ? series.Truncate(Math.Max(2, Request.UsePrecision())) : series;

    private Expansion<T> PolynomialExpansion(int index) =>
        Take(index, ArgumentUse.Whole, node => evaluator.PolynomialExpansion(node, Request));

    private Expansion<T> Take(int index, ArgumentUse use, Func<Syntax, Expansion<T>> evaluate)
    {
        if (!Arguments.Values.TryGetValue(index, out Argument<T>? argument))
        {
            argument = new(evaluate(this[index]), use);
            Arguments.Values[index] = argument;
        }

        return Ready(argument.Value);
    }

    private TValue Ready<TValue>(TValue value)
    {
        evaluator.Progress?.Report($"computing {syntax.Function.Name}");
        return value;
    }
}
