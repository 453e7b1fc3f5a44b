namespace Cauchy.Formulas;

/// <summary>A series that may depend on an unknown, so that no term of it can be read yet.</summary>
internal sealed class LazyOperand<T>(LazySeries<T> series) : Operand<T>
{
    private const int MostExponentBits = 4096;

    public LazySeries<T> Series { get; } = series;

    public override object ToPublic() => Series;

    public override LazyOperand<T> Negate(Request request) => new(-Series);

    public override LazyOperand<T> Add(Operand<T> other, Request request) => new(Series + SeriesOf(other));

    public override LazyOperand<T> Multiply(Operand<T> other, Request request) => new(Series * SeriesOf(other));

    public override LazyOperand<T> Divide(Operand<T> other, Request request) => new(Series / SeriesOf(other));

    public override LazyOperand<T> Raise(Rational exponent, Request request) =>
        exponent.Numerator.GetBitLength() <= MostExponentBits
            ? new(Series.Pow(exponent))
            : throw new ArgumentException($"The exponent of an unknown is past the limit of {MostExponentBits} bits.");

    private static LazySeries<T> SeriesOf(Operand<T> other) => ((LazyOperand<T>)other).Series;
}

/// <summary>An operation has no lazy form, so its equation needs another method. It never leaves the solver.</summary>
internal sealed class NotOnlineException : Exception;
