using System.Globalization;

namespace Cauchy.Cli;

/// <summary>The options of a run. Each <c>With</c> takes an option's value as it was typed.</summary>
internal sealed record Settings
{
    // So many digits always fit in a long.
    private const int ShortDigits = 18;

    /// <summary>Q, Z, R or C, where there is neither a modulus nor a field.</summary>
    public char Ring { get; private init; } = 'Q';

    public BigInteger? Modulus { get; private init; }

    public FieldChoice? Field { get; private init; }

    public int? Terms { get; private init; }

    public int? Digits { get; private init; }

    public string? Variable { get; private init; }

    public OutputFormat Format { get; private init; }

    public bool IsDescending { get; private init; }

    public int Threads { get; private init; } = Environment.ProcessorCount;

    /// <summary>What stands before the name of an option: two hyphens, or at the prompt a colon.</summary>
    public string Prefix { get; init; } = "--";

    /// <summary>The ring as JSON names it.</summary>
    public string RingName =>
        Field is not null ? $"{Field.Field}"
        : Modulus is { } modulus ? FormattableString.Invariant($"Z/{modulus}")
        : $"{Ring}";

    public Settings With(string option, string value, CancellationToken token = default) =>
        option switch
        {
            "mod" => this with { Modulus = Integer(option, value, least: 2, token), Field = null },
            "ring" => this with { Ring = ParseRing(value), Modulus = null, Field = null },
            "field" => this with
            {
                Field = FieldChoice.OfOrder(
                    Integer(option, FieldChoice.OrderIn(value), least: 2, token),
                    Prefix,
                    token
                ),
            },
            "field-poly" => this with
            {
                Field = Field?.WithPolynomial(value, Prefix, token)
                    ?? throw new FormatException(
                        $"{Prefix}field-poly needs a {Prefix}field, such as 2^8, to go with it."
                    ),
            },
            "terms" => this with { Terms = ParseTerms(value, token) },
            "digits" => this with { Digits = value == "off" ? null : ParseDigits(value, token) },
            "variable" => this with { Variable = value == "off" ? null : ParseVariable(value) },
            "format" => this with { Format = ParseFormat(value) },
            "descending" => this with { IsDescending = ParseSwitch(option, value) },
            "threads" => this with
            {
                Threads = (int)BigInteger.Min(Integer(option, value, least: 1, token), int.MaxValue),
            },
            _ => throw new FormatException(
                $"There is no setting {option}. "
                    + "There are mod, ring, field, field-poly, terms, digits, variable, format, descending and threads."
            ),
        };

    private char ParseRing(string text) =>
        text.ToUpperInvariant() is [('Q' or 'Z' or 'R' or 'C') and char letter]
            ? letter
            : throw new FormatException($"The ring must be Q, Z, R or C, not '{text}'. For residues, use {Prefix}mod.");

    private int ParseTerms(string text, CancellationToken token)
    {
        BigInteger terms = Integer("terms", text, least: 0, token);
        return terms <= FormulaOptions.MaxTerms
            ? (int)terms
            : throw new FormatException($"{Prefix}terms is past the limit of {FormulaOptions.MaxTerms} (2^27).");
    }

    // The library knows the limit.
    private int? ParseDigits(string text, CancellationToken token) =>
        new FormulaOptions
        {
            Digits = (int)BigInteger.Min(Integer("digits", text, least: 1, token), int.MaxValue),
        }.Digits;

    // The library knows which letters there are.
    private static string? ParseVariable(string text) => new FormulaOptions { Variable = text }.Variable;

    private static OutputFormat ParseFormat(string text) =>
        text.ToLowerInvariant() switch
        {
            "text" => OutputFormat.Text,
            "list" => OutputFormat.List,
            "json" => OutputFormat.Json,
            "latex" => OutputFormat.Latex,
            _ => throw new FormatException($"The format must be text, list, json or latex, not '{text}'."),
        };

    private static bool ParseSwitch(string option, string text) =>
        text switch
        {
            "on" => true,
            "off" => false,
            _ => throw new FormatException($"{option} must be on or off, not '{text}'."),
        };

    private BigInteger Integer(string option, string text, int least, CancellationToken token)
    {
        try
        {
            // Plain digits spare the start of the program the arithmetic of fractions.
            bool isPlain = text.Length is > 0 and <= ShortDigits && !text.AsSpan().ContainsAnyExceptInRange('0', '9');
            BigInteger value = isPlain
                ? long.Parse(text, CultureInfo.InvariantCulture)
                : Formula.Parse(text, null, token).EvaluateInteger(token);
            return value >= least ? value : throw new FormatException($"It must be at least {least}.");
        }
        catch (Exception error) when (error is FormatException or ArithmeticException or ArgumentException)
        {
            string message = $"{Prefix}{option} takes a whole number, such as 100 or 10^9+7. {error.Message}";
            throw new InputException(message, SourceSpan.Of(error) ?? new SourceSpan(text));
        }
    }
}
