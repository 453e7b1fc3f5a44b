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

    /// <summary>At most so many powers from the lowest on. A shorter polynomial stays one.</summary>
    public virtual Operand<T> Shortened(int terms) => this;

    // The operators of the walk, which allow for fractional exponents in an operand or in the result.
    public Operand<T> Plus(Operand<T> other, Request request) => Beside(other, request).Add(other, request);

    public Operand<T> Times(Operand<T> other, Request request) => Beside(other, request).Multiply(other, request);

    public Operand<T> Over(Operand<T> other, Request request) => Beside(other, request).Divide(other, request);

    public Operand<T> ToThe(Rational exponent, Request request)
    {
        bool leavesWholePowers =
            !Rational.IsInteger(exponent)
            && this is Expansion<T> basis
            && basis.End > basis.Start
            && !Rational.IsInteger(basis.Start * exponent);
        if (!leavesWholePowers)
            return Raise(exponent, request);
        ((Expansion<T>)this).RequireLowestTerm();
        return PuiseuxOperand<T>.Lift(this, request).Raise(exponent, request);
    }

    private Operand<T> Beside(Operand<T> other, Request request) =>
        other is PuiseuxOperand<T> ? PuiseuxOperand<T>.Lift(this, request) : this;
}
