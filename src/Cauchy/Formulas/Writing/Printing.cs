using Cauchy.Formulas;

namespace Cauchy;

// How each public value prints.
public sealed partial class Polynomial<T>
{
    /// <summary>All terms, ascending, such as <c>1 - 1/2*x + x^3</c>. <c>ParsePolynomial</c> reads it back.</summary>
    public override string ToString() => Formatter<T>.Show(Ring, text => text.Write(this, "x"));
}

public sealed partial class PowerSeries<T>
{
    /// <summary>All known terms, such as <c>1 + x + O(x^2)</c>. <c>ParseSeries</c> reads it back.</summary>
    public override string ToString() => Formatter<T>.Show(Ring, text => text.Write(this, "x"));
}

public sealed partial class PuiseuxSeries<T>
{
    /// <summary>All known terms, such as <c>x^-1 + x^(1/2) + O(x)</c>. <see cref="Formula"/> reads it back.</summary>
    public override string ToString() =>
        Formatter<T>.Show(Ring, text => text.Write(new PuiseuxOperand<T>(Grid, Terms), "x"));
}

public sealed partial class LazySeries<T>
{
    /// <summary>Up to ten of the terms that have been computed, as a series. It computes nothing.</summary>
    public override string ToString() => ToSeries(Math.Min(Known(default).Length, 10)).ToString();
}

public sealed partial class FallingFactorialPolynomial<T>
{
    /// <summary>All terms in ascending order, such as <c>(x)_1 + 3*(x)_2</c>.</summary>
    public override string ToString() => Formatter<T>.Show(Ring, text => text.WriteFalling(terms.Plain, "x"));
}

public sealed partial class Factorization<T>
{
    /// <summary>The product, such as <c>2*x*(1 + x)^2</c>. <c>ParsePolynomial</c> reads it back.</summary>
    public override string ToString() => Formatter<T>.Show(constant.Ring, text => text.Write(this, "x"));
}

public sealed partial class LinearRecurrence<T>
{
    /// <summary>The generating function, such as <c>x/(1 - x - x^2)</c>.</summary>
    public override string ToString()
    {
        (Polynomial<T> numerator, Polynomial<T> denominator) = ToGeneratingFunction();
        return Formatter<T>.Show(Ring, text => text.WriteQuotient(numerator, denominator, "x"));
    }
}

public abstract partial class Guess<T>
{
    /// <summary>The rule as an equation, in the terms a(n) or in their generating function A.</summary>
    public sealed override string ToString() => new GuessText<T>(Ring, isLatex: false, default).Rule(this);

    /// <summary>Writes the rule and the evidence for it, without a final line end.</summary>
    /// <param name="writer">Where it goes.</param>
    /// <param name="format">The format. <see cref="OutputFormat.List"/> has the terms alone.</param>
    /// <param name="terms">Terms to show after the rule, as <see cref="Terms"/> gives them, or null.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such format.</exception>
    public void WriteTo(
        TextWriter writer,
        OutputFormat format = OutputFormat.Text,
        IEnumerable<T>? terms = null,
        CancellationToken cancellationToken = default
    ) => new Printer<T>(writer, Ring, format, cancellationToken).Write(this, terms?.ToArray());
}
