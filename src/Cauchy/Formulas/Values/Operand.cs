namespace Cauchy.Formulas;

/// <summary>
/// A value that the operators apply to. The <see cref="Request.Form"/> of a request decides which kind the walk
/// builds, so both sides of an operator are of one kind.
/// </summary>
internal abstract class Operand<T> : FormulaValue<T>
{
    /// <summary>Whether all arithmetic on it gives itself, so that the other operands need not be evaluated.</summary>
    public virtual bool Absorbs => false;

    public abstract Operand<T> Negate(Request request);

    public abstract Operand<T> Add(Operand<T> other, Request request);

    public abstract Operand<T> Multiply(Operand<T> other, Request request);

    public abstract Operand<T> Divide(Operand<T> other, Request request);

    public abstract Operand<T> Raise(Rational exponent, Request request);
}
