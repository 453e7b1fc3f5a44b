using System.Diagnostics.CodeAnalysis;
using Cauchy.Formulas;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// Reads a <see cref="Formula"/> in one letter, such as <c>(1 - x)(1 + 0.5x^2)</c>, straight to a value. Decimals are
/// exact in exact rings, the culture plays no part, and a sum of terms takes linear time.
/// </summary>
public static class ParsingExtensions
{
    /// <summary>The polynomial that the text stands for. Each division must be exact.</summary>
    /// <exception cref="FormatException">It is no polynomial over this ring, or is past a size limit.</exception>
    public static Polynomial<T> ParsePolynomial<T>(
        this Ring<T> ring,
        string text,
        CancellationToken cancellationToken = default
    ) =>
        Parse(ring, text, cancellationToken)?.Exact
        ?? throw new FormatException("The text is a series, not a polynomial.");

    /// <summary>The series that the text stands for. It must state its precision: <c>exp(x) + O(x^5)</c>.</summary>
    /// <exception cref="FormatException">It is no series over this ring, or is past a size limit.</exception>
    public static PowerSeries<T> ParseSeries<T>(
        this Ring<T> ring,
        string text,
        CancellationToken cancellationToken = default
    ) =>
        Parse(ring, text, cancellationToken)?.Series
        ?? throw new FormatException("A series must state its precision, as in 1 + x + O(x^2).");

    /// <summary>Like <see cref="ParsePolynomial"/>, but returns false for text that it cannot read.</summary>
    public static bool TryParsePolynomial<T>(
        this Ring<T> ring,
        string? text,
        [NotNullWhen(true)] out Polynomial<T>? polynomial,
        CancellationToken cancellationToken = default
    )
    {
        polynomial = OrNull(() => ring.ParsePolynomial(text ?? "", cancellationToken));
        return polynomial is not null;
    }

    /// <summary>Like <see cref="ParseSeries"/>, but returns false for text that it cannot read.</summary>
    public static bool TryParseSeries<T>(
        this Ring<T> ring,
        string? text,
        [NotNullWhen(true)] out PowerSeries<T>? series,
        CancellationToken cancellationToken = default
    )
    {
        series = OrNull(() => ring.ParseSeries(text ?? "", cancellationToken));
        return series is not null;
    }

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

    /// <summary>The value, or null for a series that has no precision of its own.</summary>
    private static Expansion<T>? Parse<T>(Ring<T> ring, string text, CancellationToken token)
    {
        var evaluator = new Evaluator<T>(NotNull(ring));
        ArgumentNullException.ThrowIfNull(text);
        try
        {
            return evaluator.AsStated(new Request(Formula.Parse(text, null, token), token));
        }
        catch (Exception error) when (IsCausedByText(error))
        {
            string place = Blame.Of(error) is { } span ? $"At character {span.Start + 1}: " : "";
            throw new FormatException(place + error.Message, error);
        }
    }

    private static bool IsCausedByText(Exception error) =>
        error is FormatException or ArithmeticException or ArgumentException or InsufficientExecutionStackException;
}
