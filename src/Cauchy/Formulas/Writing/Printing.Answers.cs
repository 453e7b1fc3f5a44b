using Cauchy.Formulas;

namespace Cauchy;

// How rational functions, closed forms and recurrences print.
public sealed partial class RationalFunction<T>
{
    /// <summary>The quotient, such as <c>(1 + x)/(-2 + x^2)</c>.</summary>
    public override string ToString() =>
        Formatter<T>.Show(Ring, text => text.WriteQuotient(Numerator, Denominator, "x"));
}

public sealed partial class PartialFractions<T>
{
    /// <summary>The sum, such as <c>2 + 1/(3*(1 - x)^2)</c>. Over Q, each fraction has whole numbers.</summary>
    public override string ToString() => Formatter<T>.Show(Polynomial.Ring, text => text.Write(this, "x"));
}

public sealed partial class ClosedForm
{
    /// <summary>The formula, such as <c>a(n) = -3*2^n + 4*3^n</c>, with its first index unless that is 0.</summary>
    public override string ToString() => new ClosedFormText(isLatex: false, default).Of(this);
}

public readonly partial record struct Growth
{
    /// <summary>Such as <c>a(n) ~ 0.5*n*2^n</c>, or <c>a(n) = O(2^n)</c> if there is no constant.</summary>
    public override string ToString() => new ClosedFormText(isLatex: false, default).Of(this);
}

public sealed partial class PolynomialRecurrence<T>
{
    /// <summary>The equation, such as <c>a(n) - n*a(n-1) = 0 for n >= 1</c>.</summary>
    public override string ToString() =>
        new GuessText<T>(Ring, isLatex: false, default).Recurrence(Coefficients, initial.Length);
}
