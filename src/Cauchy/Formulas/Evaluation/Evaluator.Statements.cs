namespace Cauchy.Formulas;

// Formulas that are said to be equal.
internal sealed partial class Evaluator<T>
{
    // The other sides of an identity are compared on so many terms.
    private const int ComparedTerms = 12;

    /// <summary>The first side that has a value. No other may contradict it.</summary>
    private Operand<T> Identity(IdentitySyntax identity, Request request)
    {
        Operand<T>? value = null;
        Exception? failure = null;
        Request brief = request.AtMost(ComparedTerms) with { Letter = new Letter(), MayCut = true };
        foreach (Syntax side in identity.Sides)
        {
            Operand<T> other;
            try
            {
                other = Evaluate(side, value is null ? request : brief);
            }
            catch (Exception error)
                when (error is ArithmeticException or FormatException && (value is not null || !identity.NeedsFirst))
            {
                failure ??= error;
                continue;
            }

            value ??= other;
            Operand<T> difference = value.Plus(other.Negate(brief), brief);
            if (Ring.Inexact is null && PuiseuxOperand<T>.Split(difference, brief).Body.End > 0)
                throw request.Mark(new UndefinedResultException("This is not equal to the side before it."), side);
        }

        return value ?? throw failure!;
    }
}
