using System.Globalization;

namespace Cauchy.Text;

/// <summary>Writes sums of terms, as text that parses back or as LaTeX. The culture plays no part.</summary>
internal sealed class Formatter<T>(TextWriter writer, Ring<T> ring, bool isLatex = false, CancellationToken token = default)
{
    private const int ShortTerms = 8;

    private readonly char[] buffer = new char[64];
    private bool isFirst = true;

    public static string Show(Ring<T> ring, Action<Formatter<T>> write)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        write(new Formatter<T>(text, ring));
        return text.ToString();
    }

    /// <summary>The first few terms, for a debugger.</summary>
    public static string Summarize(Ring<T> ring, ReadOnlySpan<T> terms, int first, string facts)
    {
        int zeros = ring.Valuation(terms);
        string[] shown = Array.ConvertAll(terms.Window(zeros, ShortTerms).ToArray(), Ring<T>.Brief);
        return $"{facts} over {ring}, from x^{first + zeros}: {string.Join(", ", shown)}{(terms.Length > zeros + ShortTerms ? ", ..." : "")}";
    }

    /// <summary>One element, without spaces.</summary>
    public ReadOnlySpan<char> Element(T value)
    {
        int length;
        if (typeof(T) == typeof(uint) && ((uint)(object)value!).TryFormat(buffer, out length, default, CultureInfo.InvariantCulture)) return buffer.AsSpan(0, length);
        if (typeof(T) == typeof(ulong) && ((ulong)(object)value!).TryFormat(buffer, out length, default, CultureInfo.InvariantCulture)) return buffer.AsSpan(0, length);
        return value switch
        {
            double real => Real(real),
            Complex { Imaginary: 0 } z => Real(z.Real),
            Complex z => (z.Real == 0 ? "" : Real(z.Real) + (z.Imaginary < 0 ? "" : "+")) + Imaginary(z.Imaginary),
            BigInteger whole => Digits(whole),
            Rational q when Rational.IsInteger(q) => Digits(q.Numerator),
            Rational q when isLatex => $"{(q < 0 ? "-" : "")}\\frac{{{Digits(BigInteger.Abs(q.Numerator))}}}{{{Digits(q.Denominator)}}}",
            Rational q => $"{Digits(q.Numerator)}/{Digits(q.Denominator)}",
            IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
            _ => value?.ToString(),
        };
    }

    public void Write(Polynomial<T> polynomial, string variable) => Write(polynomial.Coefficients, 0, null, variable);

    public void Write(PowerSeries<T> series, string variable) => Write(series.Significant, series.Valuation, series.Precision, variable);

    /// <summary>The terms in falling factorials, as (x)_k.</summary>
    public void WriteFalling(ReadOnlySpan<T> terms, string variable)
    {
        for (int k = 0; k < terms.Length; k++)
        {
            if (Coefficient(terms[k], k == 0) && k > 0) writer.Write(isLatex ? $"({variable})_{{{k}}}" : $"({variable})_{k}");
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
            if (i > 0 && !isLatex) writer.Write('*');
            Bracket(factor, variable);
            Exponent(multiplicity);
        }

        isFirst = true;
    }

    /// <summary>The sum of each polynomial times its symbol, which is empty for 1, set equal to zero.</summary>
    public void WriteEquation(IReadOnlyList<Polynomial<T>> polynomials, string variable, Func<int, string> symbol)
    {
        for (int j = 0; j < polynomials.Count; j++)
        {
            T[] terms = polynomials[j].Coefficients;
            if (terms.Length == 0) continue;
            bool isSingle = ring.Valuation(terms) == terms.Length - 1, isNegative = Element(terms[^1]) is ['-', ..];
            if (isSingle) Coefficient(terms[^1], terms.Length == 1 && symbol(j).Length == 0);
            else Coefficient(isNegative ? ring.Negate(ring.One) : ring.One, isAlone: false);
            if (isSingle && terms.Length > 1) Power(variable, terms.Length - 1);
            if (!isSingle) Bracket(isNegative ? -polynomials[j] : polynomials[j], variable);
            if (terms.Length > 1 && symbol(j).Length > 0) writer.Write(isLatex ? ' ' : '*');
            writer.Write(symbol(j));
        }

        End();
        writer.Write(" = 0");
    }

    public void WriteQuotient(Polynomial<T> numerator, Polynomial<T> denominator, string variable)
    {
        if (denominator.Degree == 0)
        {
            Write(numerator / denominator, variable);
            return;
        }

        if (isLatex) writer.Write("\\frac{");
        if (isLatex || ring.CountNonzero(numerator.Coefficients, 1) <= 1) Write(numerator, variable);
        else Bracket(numerator, variable);
        writer.Write(isLatex ? "}{" : "/");
        if (isLatex) Write(denominator, variable);
        else Bracket(denominator, variable);
        if (isLatex) writer.Write('}');
    }

    private void Bracket(Polynomial<T> polynomial, string variable)
    {
        bool isBare = polynomial.Coefficients is [T only] ? Element(only) is "1" : polynomial == ring.X;
        writer.Write(isBare ? "" : isLatex ? "\\left(" : "(");
        isFirst = true;
        Write(polynomial, variable);
        writer.Write(isBare ? "" : isLatex ? "\\right)" : ")");
        isFirst = false;
    }

    private void Write(ReadOnlySpan<T> terms, int first, int? precision, string variable)
    {
        isFirst = true;
        for (int i = 0; i < terms.Length; i++)
        {
            if (Coefficient(terms[i], first + i == 0) && first + i > 0) Power(variable, first + i);
        }

        if (precision is int order)
        {
            writer.Write(isFirst ? "O(" : " + O(");
            if (order > 0) Power(variable, order);
            writer.Write(order > 0 ? ")" : "1)");
            isFirst = false;
        }

        End();
    }

    private void End()
    {
        if (isFirst) writer.Write('0');
        isFirst = true;
    }

    /// <summary>Writes the sign and, unless it is 1 before a factor, the size. Returns false for zero, which is left out.</summary>
    private bool Coefficient(T value, bool isAlone)
    {
        if (ring.IsZero(value)) return false;
        ReadOnlySpan<char> text = Element(value);
        bool isCompound = value is Complex z
            ? z.Real != 0 && z.Imaginary != 0
            : ring.IsExact && !ring.Grows && ring.Modulus.IsZero && text.Length > 1 && text[1..].ContainsAny("+- ");
        bool isNegative = !isCompound && text is ['-', ..];
        if (isNegative) text = text[1..];
        if (!isFirst || isNegative) writer.Write(isFirst ? "-" : isNegative ? " - " : " + ");
        isFirst = false;
        if (!isAlone && text is "1") return true;
        if (isCompound) writer.Write('(');
        writer.Write(text);
        if (isCompound) writer.Write(')');
        if (!isAlone) writer.Write(isLatex ? ' ' : '*');
        return true;
    }

    private void Power(string variable, int exponent)
    {
        writer.Write(variable);
        Exponent(exponent);
    }

    private void Exponent(int exponent)
    {
        if (exponent == 1) return;
        exponent.TryFormat(buffer, out int length, default, CultureInfo.InvariantCulture);
        writer.Write(isLatex ? "^{" : "^");
        writer.Write(buffer, 0, length);
        if (isLatex) writer.Write('}');
    }

    private string Digits(BigInteger value) => DecimalDigits.Of(value, token);

    private string Real(double value)
    {
        string text = (value + 0).ToString("R", CultureInfo.InvariantCulture);
        if (text.Split('E') is not [string digits, string power]) return isLatex ? text.Replace("Infinity", "\\infty", StringComparison.Ordinal) : text;
        int exponent = int.Parse(power, CultureInfo.InvariantCulture);
        return isLatex ? FormattableString.Invariant($"{digits}\\cdot10^{{{exponent}}}") : FormattableString.Invariant($"{digits}e{exponent}");
    }

    private string Imaginary(double value) => value == 1 ? "i" : value == -1 ? "-i" : Real(value) + (double.IsFinite(value) ? "i" : isLatex ? " i" : "*i");
}
