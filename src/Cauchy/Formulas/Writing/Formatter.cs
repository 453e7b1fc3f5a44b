using System.Globalization;

namespace Cauchy.Formulas;

/// <summary>Writes sums of terms, as text that parses back or as LaTeX. The culture plays no part.</summary>
internal sealed partial class Formatter<T>(
    TextWriter target,
    Ring<T> ring,
    bool isLatex = false,
    CancellationToken token = default
)
{
    private readonly TextBatch writer = new(target);
    private readonly char[] buffer = new char[WordDigits.Room];
    private readonly bool hasOwnNotation = ring.Inexact is null && ring.Fractions is null && ring.Residues is null;
    private readonly bool isNested = ring.Nested is not null;
    private bool isFirst = true;

    public TermStyle Style { get; init; }

    public static string Show(Ring<T> ring, Action<Formatter<T>> write)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        write(new Formatter<T>(text, ring));
        return text.ToString();
    }

    /// <summary>The wanted letter, unless it is x and the elements themselves use that.</summary>
    public string Letter(string wanted) => isNested && wanted == "x" ? Nested.Letters.ForPolynomialsOver(ring) : wanted;

    public void Write(Polynomial<T> polynomial, string variable) => Write(polynomial.Plain, 0, null, variable);

    public void Write(PowerSeries<T> series, string variable) =>
        Write(series.Significant, series.Valuation, series.Precision, variable);

    public void Write(PuiseuxOperand<T> series, string variable)
    {
        isFirst = true;
        for (int place = 0; place < series.Body.End; place++)
        {
            token.ThrowIfCancellationRequested();
            int i = IndexAt(place, series.Body.End);
            Rational exponent = series.Grid[i];
            if (Coefficient(series.Body.At(i), exponent == 0) && exponent != 0)
                AnyPower(variable, exponent);
        }

        if (PuiseuxOperand<T>.OrderOf(series) is { } order)
        {
            writer.Write(isFirst ? "O(" : " + O(");
            if (order != 0)
                AnyPower(variable, order);
            writer.Write(order != 0 ? ")" : "1)");
            isFirst = false;
        }

        End();
    }

    /// <summary>A power such as x^-1 or x^(1/2).</summary>
    public void AnyPower(string variable, Rational exponent)
    {
        writer.Write(Letter(variable));
        if (exponent != 1)
        {
            writer.Write(
                isLatex ? $"^{{{exponent}}}"
                : Rational.IsInteger(exponent) ? $"^{exponent}"
                : $"^({exponent})"
            );
        }
    }

    public void Join(ReadOnlySpan<T> values, string separator)
    {
        writer.Begin(values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            if (i > 0)
                writer.Write(separator);
            writer.Write(Element(values[i]));
        }

        writer.End();
    }

    /// <summary>The terms in falling factorials, as (x)_k.</summary>
    public void WriteFalling(ReadOnlySpan<T> terms, string variable)
    {
        for (int k = 0; k < terms.Length; k++)
        {
            if (Coefficient(terms[k], k == 0) && k > 0)
                writer.Write(isLatex ? $"({variable})_{{{k}}}" : $"({variable})_{k}");
        }

        End();
    }

    /// <summary>The unit, and then a bracket for each factor.</summary>
    public void Write(Factorization<T> factorization, string variable)
    {
        Coefficient(factorization.Unit, factorization.Factors.Count == 0);
        for (int i = 0; i < factorization.Factors.Count; i++)
        {
            (Polynomial<T> factor, int multiplicity) = factorization.Factors[i];
            if (i > 0 && !isLatex)
                writer.Write('*');
            Bracket(factor, variable);
            Exponent(multiplicity);
        }

        isFirst = true;
    }

    /// <summary>The sum of each polynomial times its symbol, which is empty for 1, set to zero.</summary>
    public void WriteEquation(IReadOnlyList<Polynomial<T>> polynomials, string variable, Func<int, string> symbol)
    {
        for (int j = 0; j < polynomials.Count; j++)
        {
            if (!polynomials[j].IsZero)
                WriteMultiple(polynomials[j], variable, symbol(j));
        }

        End();
        writer.Write(" = 0");
    }

    public void WriteQuotient(Polynomial<T> numerator, Polynomial<T> denominator, string variable)
    {
        if (denominator.Degree == 0 && ring.TryInvert(denominator[0], out _))
        {
            Write(numerator / denominator, variable);
            return;
        }

        if (isLatex)
        {
            writer.Write("\\frac{");
            Write(numerator, variable);
            writer.Write("}{");
            Write(denominator, variable);
            writer.Write('}');
            return;
        }

        WritePart(numerator, variable, isBare: IsOneTerm(numerator));
        writer.Write('/');
        Bracket(denominator, variable);
    }

    /// <summary>One term of an equation. The sign of the leading coefficient stands outside the bracket.</summary>
    private void WriteMultiple(Polynomial<T> polynomial, string variable, string symbol)
    {
        int degree = polynomial.Degree;
        T leading = polynomial.LeadingCoefficient;
        if (ring.Valuation(polynomial.Plain) == degree)
        {
            Coefficient(leading, isAlone: degree == 0 && symbol.Length == 0);
            if (degree > 0)
                Power(variable, degree);
        }
        else
        {
            bool isNegative = Element(leading) is ['-', ..];
            Sign(isNegative);
            Bracket(isNegative ? -polynomial : polynomial, variable);
        }

        if (degree > 0 && symbol.Length > 0)
            writer.Write(isLatex ? ' ' : '*');
        writer.Write(symbol);
    }

    private void Bracket(Polynomial<T> polynomial, string variable)
    {
        bool isBare = polynomial.Degree == 0 ? IsOneOrALetter(Element(polynomial[0])) : polynomial == ring.X;
        if (!isBare)
            writer.Write(isLatex ? "\\left(" : "(");
        isFirst = true;
        Write(polynomial, variable);
        if (!isBare)
            writer.Write(isLatex ? "\\right)" : ")");
        isFirst = false;
    }

    private void Write(ReadOnlySpan<T> terms, int first, int? precision, string variable)
    {
        isFirst = true;
        writer.Begin(terms.Length);
        for (int place = 0; place < terms.Length; place++)
        {
            int i = IndexAt(place, terms.Length);
            if (Coefficient(terms[i], first + i == 0) && first + i > 0)
                Power(variable, first + i);
        }

        writer.End();
        if (precision is int order)
        {
            writer.Write(isFirst ? "O(" : " + O(");
            if (order > 0)
                Power(variable, order);
            writer.Write(order > 0 ? ")" : "1)");
            isFirst = false;
        }

        End();
    }

    private int IndexAt(int place, int count) => Style.IsDescending ? count - 1 - place : place;

    private void End()
    {
        if (isFirst)
            writer.Write('0');
        isFirst = true;
    }

    /// <summary>Writes the sign and, unless it is 1 before a factor, the size. Skips zero and returns false.</summary>
    private bool Coefficient(T value, bool isAlone)
    {
        if (IsWord(value, out ulong word) && word > 1)
        {
            token.ThrowIfCancellationRequested();
            Sign(isNegative: false);
            writer.WriteDigits(word);
            if (!isAlone)
                writer.Write(isLatex ? ' ' : '*');
            return true;
        }

        return !ring.IsZero(value) && AnyCoefficient(value, isAlone);
    }

    private bool AnyCoefficient(T value, bool isAlone)
    {
        ReadOnlySpan<char> text = Element(value);
        bool isCompound = isNested ? !isAlone && IsSum(text) : IsCompound(value, text);
        bool isNegative = !isCompound && text is ['-', ..];
        if (isNegative)
            text = text[1..];
        Sign(isNegative);
        if (!isAlone && text is "1")
            return true;
        if (isCompound)
            writer.Write('(');
        writer.Write(text);
        if (isCompound)
            writer.Write(')');
        if (!isAlone)
            writer.Write(isLatex ? ' ' : '*');
        return true;
    }

    [MethodImpl(Inline)]
    private void Sign(bool isNegative)
    {
        if (!isFirst)
            writer.Write(isNegative ? " - " : " + ");
        else if (isNegative)
            writer.Write('-');
        isFirst = false;
    }

    /// <summary>Whether an element is itself a sum, and so needs brackets.</summary>
    private bool IsCompound(T value, ReadOnlySpan<char> text) =>
        value is Complex z
            ? z.Real != 0 && z.Imaginary != 0
            : hasOwnNotation && text.Length > 1 && text[1..].ContainsAny("+- ");

    private bool IsOneOrALetter(ReadOnlySpan<char> text) =>
        text is "1" || (isNested && text is [char only] && char.IsLetter(only));

    private static bool IsSum(ReadOnlySpan<char> text) =>
        text.Contains(" + ", StringComparison.Ordinal) || text.Contains(" - ", StringComparison.Ordinal);

    private void Power(string variable, int exponent)
    {
        string letter = Letter(variable);
        if (letter.Length == 1)
            writer.Write(letter[0]);
        else
            writer.Write(letter);
        Exponent(exponent);
    }

    private void Exponent(int exponent)
    {
        if (exponent == 1)
            return;
        writer.Write('^');
        if (isLatex)
            writer.Write('{');
        writer.WriteDigits((uint)exponent);
        if (isLatex)
            writer.Write('}');
    }
}
