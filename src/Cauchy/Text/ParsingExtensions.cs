using System.Diagnostics.CodeAnalysis;
using Cauchy.Text;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// Reads expressions in one letter with numbers, brackets and + − * / ^, such as <c>(1 - x)(1 + 0.5x^2)</c>. Decimals are exact in
/// exact rings, the culture plays no part, and a sum of terms takes linear time.
/// </summary>
public static class ParsingExtensions
{
    /// <summary>The polynomial that the text stands for. Each division must be exact.</summary>
    /// <exception cref="FormatException">The text is no such expression, is not a polynomial over this ring, or is past a size limit.</exception>
    public static Polynomial<T> ParsePolynomial<T>(this Ring<T> ring, string text, CancellationToken cancellationToken = default) =>
        Parse(ring, text, cancellationToken).Exact ?? throw new FormatException("The text is a series, not a polynomial.");

    /// <summary>The series that the text stands for, which must state its precision: <c>1/(1 - x) + O(x^5)</c>.</summary>
    /// <exception cref="FormatException">The text is no such expression, is not a series over this ring, or is past a size limit.</exception>
    public static PowerSeries<T> ParseSeries<T>(this Ring<T> ring, string text, CancellationToken cancellationToken = default) =>
        Parse(ring, text, cancellationToken).Series ?? throw new FormatException("A series must state its precision, as in 1 + x + O(x^2).");

    /// <summary>Like <see cref="ParsePolynomial"/>, but returns false instead of throwing <see cref="FormatException"/>.</summary>
    public static bool TryParsePolynomial<T>(
        this Ring<T> ring, string? text, [NotNullWhen(true)] out Polynomial<T>? polynomial, CancellationToken cancellationToken = default) =>
        (polynomial = OrNull(() => ring.ParsePolynomial(text ?? "", cancellationToken))) is not null;

    /// <summary>Like <see cref="ParseSeries"/>, but returns false instead of throwing <see cref="FormatException"/>.</summary>
    public static bool TryParseSeries<T>(
        this Ring<T> ring, string? text, [NotNullWhen(true)] out PowerSeries<T>? series, CancellationToken cancellationToken = default) =>
        (series = OrNull(() => ring.ParseSeries(text ?? "", cancellationToken))) is not null;

    private static TValue? OrNull<TValue>(Func<TValue> parse)
        where TValue : class
    {
        try
        {
            return parse();
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static Operand<T> Parse<T>(Ring<T> ring, string text, CancellationToken token)
    {
        var evaluator = new Evaluator<T>(NotNull(ring), token);
        ArgumentNullException.ThrowIfNull(text);
        try
        {
            Syntax syntax = Parser.Parse(text, _ => false);
            Operand<T> value = evaluator.Settle(syntax, null);

            // The only call that can be read is O(x^n), and without one a series has no precision of its own.
            return value.Series is null || syntax.Walk().Any(node => node is CallSyntax) ? value : new(null, null);
        }
        catch (Exception error) when (error is FormatException or ArithmeticException or ArgumentException or InsufficientExecutionStackException)
        {
            throw new FormatException(Blame.Of(error) is (int start, _) ? $"At character {start + 1}: {error.Message}" : error.Message, error);
        }
    }
}
