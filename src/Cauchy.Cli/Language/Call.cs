using Cauchy.Kernels;

namespace Cauchy.Cli;

/// <summary>One call of a function, which evaluates each argument as what the function needs.</summary>
internal sealed class Call<T>(Calculator<T> calculator, CallSyntax syntax, bool cuts)
{
    public Calculator<T> Calculator { get; } = calculator;

    public Ring<T> Ring => Calculator.Ring;

    public CancellationToken Token => Calculator.Token;

    public bool Cuts { get; } = cuts;

    public Syntax this[int index] => syntax.Arguments[index];

    public Operand<T> Operand(int index) => Ready(Calculator.Evaluate(this[index], Cuts));

    public Polynomial<T> Polynomial(int index) => Ready(Calculator.Polynomial(this[index]));

    public T Scalar(int index) => Calculator.Scalar(this[index]);

    public T[] List(int index) => Ready(Calculator.List(this[index]) ?? throw this[index].Error("A list is needed here, such as [1, 2, 3]."));

    public BigInteger Integer(int index, int? least = null) =>
        Calculator.Integer(this[index]) is var value && !(value < least) ? value : throw this[index].Error($"This must be at least {least}.");

    public int Count(int index) => Limits.CheckLength(Integer(index, least: 0));

    public PowerSeries<T> Expanded(int index, int terms) => Ready(Calculator.Expand(this[index], Limits.CheckLength(terms)));

    public Result<T> Constant(T value) => Ring.Polynomial([value]);

    /// <summary>A function of the first argument as a series. A constant gives a constant.</summary>
    public Result<T> OfSeries(Func<PowerSeries<T>, CancellationToken, PowerSeries<T>> function, int leastTerms = 1)
    {
        Operand<T> value = Ready(Calculator.Regular(this[0], cuts: true));
        if (value.Exact is { Degree: <= 0 }) return function(value.Exact.ToSeries(leastTerms), Token).ToPolynomial();
        PowerSeries<T> series = value.Series is null ? value.Exact!.ToSeries(Math.Max(leastTerms, Calculator.Working)) : Needed(value.Series);
        return series.Precision < leastTerms ? throw new PrecisionLostException("Too few terms of the argument are known.") : function(series, Token);
    }

    /// <summary>A function that takes a polynomial to a polynomial, and a series to a series.</summary>
    public Result<T> OfEither(Func<Polynomial<T>, Polynomial<T>> ofPolynomial, Func<PowerSeries<T>, PowerSeries<T>> ofSeries) =>
        Ready(Calculator.Regular(this[0], Cuts)) is var value && value.Exact is not null ? ofPolynomial(value.Exact) : ofSeries(Needed(value.Series!));

    // A term that nobody asked for may not even exist, as in exp(x + O(x^10)) modulo 5.
    private PowerSeries<T> Needed(PowerSeries<T> series) => Calculator.HasTerms ? series.Truncate(Math.Max(2, Calculator.Working)) : series;

    private TValue Ready<TValue>(TValue value)
    {
        Calculator.Progress.Stage = $"computing {syntax.Function.Name}";
        return value;
    }
}
