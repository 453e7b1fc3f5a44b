using Cauchy.Text;

namespace Cauchy;

// How each public value prints.
public sealed partial class Polynomial<T>
{
    private string Summary => Formatter<T>.Summarize(Ring, Coefficients, 0, $"Degree {Degree}");

    /// <summary>All terms in ascending order, such as <c>1 - 1/2*x + x^3</c>, in a form that <c>ring.ParsePolynomial</c> reads back.</summary>
    public override string ToString() => Formatter<T>.Show(Ring, text => text.Write(this, "x"));
}

public sealed partial class PowerSeries<T>
{
    private string Summary => Formatter<T>.Summarize(Ring, Significant, Valuation, $"O(x^{Precision})");

    /// <summary>All known terms, such as <c>1 + x + O(x^2)</c>, in a form that <c>ring.ParseSeries</c> reads back.</summary>
    public override string ToString() => Formatter<T>.Show(Ring, text => text.Write(this, "x"));
}

public sealed partial class LazySeries<T>
{
    /// <summary>Up to ten of the terms that have been computed, as a <see cref="PowerSeries{T}"/> prints them. It computes nothing.</summary>
    public override string ToString() => ToSeries(Math.Min(node.Count, 10)).ToString();
}

public sealed partial class FallingFactorialPolynomial<T>
{
    private string Summary => Formatter<T>.Summarize(Ring, terms.Coefficients, 0, $"Degree {Degree} in falling factorials");

    /// <summary>All terms in ascending order, such as <c>(x)_1 + 3*(x)_2</c>.</summary>
    public override string ToString() => Formatter<T>.Show(Ring, text => text.WriteFalling(terms.Coefficients, "x"));
}

public sealed partial class Factorization<T>
{
    /// <summary>The product, such as <c>2*x*(1 + x)^2</c>, in a form that <c>ring.ParsePolynomial</c> reads back.</summary>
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
    public sealed override string ToString()
    {
        using var text = new StringWriter();
        Write(text, isLatex: false);
        return text.ToString();
    }

    internal void Write(TextWriter writer, bool isLatex)
    {
        var formatter = new Formatter<T>(writer, Ring, isLatex);
        switch (this)
        {
            case RationalGuess<T> rational:
                (Polynomial<T> numerator, Polynomial<T> denominator) = rational.Recurrence.ToGeneratingFunction();
                writer.Write("A = ");
                formatter.WriteQuotient(numerator, denominator, "x");
                break;
            case RecurrenceGuess<T> recurrence:
                formatter.WriteEquation(recurrence.Coefficients, "n", j => j == 0 ? "a(n)" : $"a(n-{j})");
                writer.Write(isLatex ? $", \\quad n \\ge {recurrence.Coefficients.Count - 1}" : $" for n >= {recurrence.Coefficients.Count - 1}");
                break;
            default:
                formatter.WriteEquation(((AlgebraicGuess<T>)this).Coefficients, "x", j => j == 0 ? "" : j == 1 ? "A" : isLatex ? $"A^{{{j}}}" : $"A^{j}");
                break;
        }
    }
}
