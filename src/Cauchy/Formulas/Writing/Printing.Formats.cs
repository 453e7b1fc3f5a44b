using Cauchy.Formulas;

namespace Cauchy;

// How the sums of terms follow a format string.
public sealed partial class Polynomial<T> : IFormattable
{
    /// <summary>The terms in a format, as in <c>$"{f:desc var=t F2}"</c>. Without one, the usual text. O(n).</summary>
    /// <param name="format">
    /// Any of these words, between blanks: <c>desc</c> for the highest power first, <c>latex</c>, <c>var=NAME</c> for
    /// the variable, and a numeric format for the coefficients, such as <c>F3</c>, <c>X2</c> or <c>0.##</c>.
    /// </param>
    /// <param name="formatProvider">The culture of the numeric format. Without that format it plays no part.</param>
    /// <exception cref="FormatException">A word is unknown, or the coefficients have no such format.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        FormatWords.Show(Ring, format, formatProvider, (text, variable) => text.Write(this, variable));
}

public sealed partial class PowerSeries<T> : IFormattable
{
    /// <inheritdoc cref="Polynomial{T}.ToString(string, IFormatProvider)"/>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        FormatWords.Show(Ring, format, formatProvider, (text, variable) => text.Write(this, variable));
}

public sealed partial class PuiseuxSeries<T> : IFormattable
{
    /// <inheritdoc cref="Polynomial{T}.ToString(string, IFormatProvider)"/>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        FormatWords.Show(Ring, format, formatProvider, (text, variable) =>
            text.Write(new PuiseuxOperand<T>(Grid, Terms), variable)
        );
}

public sealed partial class RationalFunction<T> : IFormattable
{
    /// <inheritdoc cref="Polynomial{T}.ToString(string, IFormatProvider)"/>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        FormatWords.Show(Ring, format, formatProvider, (text, variable) =>
            text.WriteQuotient(Numerator, Denominator, variable)
        );
}

public sealed partial class PartialFractions<T> : IFormattable
{
    /// <inheritdoc cref="Polynomial{T}.ToString(string, IFormatProvider)"/>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        FormatWords.Show(Polynomial.Ring, format, formatProvider, (text, variable) => text.Write(this, variable));
}

public sealed partial class Factorization<T> : IFormattable
{
    /// <inheritdoc cref="Polynomial{T}.ToString(string, IFormatProvider)"/>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        FormatWords.Show(constant.Ring, format, formatProvider, (text, variable) => text.Write(this, variable));
}
