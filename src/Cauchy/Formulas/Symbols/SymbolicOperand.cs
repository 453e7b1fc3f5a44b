using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>
/// A value in symbols. A divisor that has no inverse there, such as the unknown of an equation, stays as a denominator.
/// </summary>
internal sealed class SymbolicOperand<T>(SymbolAlgebra<T> algebra, SymbolSum<T> top, SymbolSum<T>? bottom = null)
    : Operand<T>
{
    private readonly SymbolSum<T>? bottom = bottom;

    public SymbolAlgebra<T> Algebra { get; } = algebra;

    public SymbolSum<T> Top { get; } = top;

    /// <exception cref="NotSymbolicException">There is a denominator.</exception>
    public SymbolSum<T> Value => bottom is null ? Top : throw new NotSymbolicException();

    /// <summary>For an unknown: the variable of its equation, which is the only one that it is known at.</summary>
    public SymbolicOperand<T>? Variable { get; init; }

    private SymbolSum<T> Bottom => bottom ?? Algebra.One;

    public override object ToPublic() => throw new System.Diagnostics.UnreachableException();

    public SymbolicOperand<T> With(SymbolSum<T> value) => new(Algebra, value);

    public SymbolicOperand<T> Apply(SeriesFunction function) => With(Algebra.Apply(function, Value));

    public SymbolicOperand<T> Arc(int squareSign, Rational exponent) => With(Algebra.Arc(Value, squareSign, exponent));

    /// <summary>A derivative by a variable, which is itself a function of x inside a composition.</summary>
    public SymbolicOperand<T> Derivative(SymbolicOperand<T> variable, int order = 1)
    {
        SymbolSum<T> slope = Algebra.Derivative(variable.Value);
        SymbolSum<T> value = Value;
        for (int i = 0; i < order && value.Count > 0; i++)
            value = Algebra.Divide(Algebra.Derivative(value), slope);
        return With(value);
    }

    public SymbolicOperand<T> Integral(SymbolicOperand<T> variable) =>
        With(Algebra.Integral(Algebra.Multiply(Value, Algebra.Derivative(variable.Value))));

    /// <summary>A polynomial at this value.</summary>
    public SymbolicOperand<T> Into(Polynomial<T> f, CancellationToken token)
    {
        if (Algebra.AsRational(Value) is not { } inner)
            return With(Algebra.Horner([.. f.ToArray().Select(c => Algebra.Of(f.With([c])))], Value));
        return With(Algebra.Of(inner == f.Ring.X ? f : ((RationalFunction<T>)f).Compose(inner, token)));
    }

    public override Operand<T> Negate(Request request) => new SymbolicOperand<T>(Algebra, Algebra.Negate(Top), bottom);

    public override Operand<T> Add(Operand<T> other, Request request)
    {
        var b = (SymbolicOperand<T>)other;
        if (bottom is null && b.bottom is null)
            return With(Algebra.Add(Top, b.Top));
        return Over(Algebra.Add(Algebra.Multiply(Top, b.Bottom), Algebra.Multiply(b.Top, Bottom)), b);
    }

    public override Operand<T> Multiply(Operand<T> other, Request request)
    {
        var b = (SymbolicOperand<T>)other;
        return Over(Algebra.Multiply(Top, b.Top), b);
    }

    public override Operand<T> Divide(Operand<T> other, Request request) => Multiply(other.Raise(-1, request), request);

    public override Operand<T> Raise(Rational exponent, Request request)
    {
        if (!Rational.IsInteger(exponent))
            return With(Algebra.Power(Value, exponent));
        if (exponent >= 0)
        {
            return new SymbolicOperand<T>(
                Algebra,
                Algebra.Power(Top, exponent),
                bottom is null ? null : Algebra.Power(bottom, exponent)
            );
        }

        SymbolicOperand<T> inverse = Algebra.Inverse(Top) is { } unit
            ? With(Algebra.Multiply(Bottom, unit))
            : new(Algebra, Bottom, Top);
        return inverse.Raise(-exponent, request);
    }

    /// <summary>A numerator over both denominators.</summary>
    private SymbolicOperand<T> Over(SymbolSum<T> numerator, SymbolicOperand<T> other) =>
        new(Algebra, numerator, bottom is null ? other.bottom : Algebra.Multiply(bottom, other.Bottom));
}
