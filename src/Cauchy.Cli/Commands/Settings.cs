using Cauchy.Kernels;

namespace Cauchy.Cli;

/// <summary>The options of a run. Each <c>With</c> takes an option's value as it was typed.</summary>
internal sealed record Settings
{
    /// <summary>Q, Z, R or C, where there is no modulus.</summary>
    public char Ring { get; private init; } = 'Q';

    public BigInteger? Modulus { get; private init; }

    public int? Terms { get; private init; }

    public Format Format { get; private init; }

    public int Threads { get; private init; } = Environment.ProcessorCount;

    public Settings With(string option, string value) => option switch
    {
        "mod" => this with { Modulus = Integer(option, value, least: 2) },
        "ring" => value.ToUpperInvariant() is [var letter and ('Q' or 'Z' or 'R' or 'C')]
            ? this with { Ring = letter, Modulus = null }
            : throw new FormatException($"The ring must be Q, Z, R or C, not '{value}'. For residues, use --mod."),
        "terms" => Integer(option, value, least: 0) is var terms && terms <= Limits.Length
            ? this with { Terms = (int)terms }
            : throw new FormatException($"--terms is past the limit of {Limits.Length} (2^27)."),
        "format" => this with
        {
            Format = value.ToLowerInvariant() switch
            {
                "text" => Format.Text,
                "list" => Format.List,
                "json" => Format.Json,
                "latex" => Format.Latex,
                _ => throw new FormatException($"The format must be text, list, json or latex, not '{value}'."),
            },
        },
        "threads" => this with { Threads = (int)BigInteger.Min(Integer(option, value, least: 1), int.MaxValue) },
        _ => throw new FormatException($"There is no setting {option}. There are mod, ring, terms, format and threads."),
    };

    private static BigInteger Integer(string option, string text, int least)
    {
        var source = new Source(text);
        try
        {
            BigInteger value = text.Length is > 0 and < 19 && !text.AsSpan().ContainsAnyExceptInRange('0', '9')
                ? long.Parse(text, System.Globalization.CultureInfo.InvariantCulture)
                : source.Use(() => new Evaluator<Rational>(Cauchy.Ring.Rationals, default).Integer(Parser.Parse(text, _ => false)));
            return value >= least ? value : throw new FormatException($"It must be at least {least}.");
        }
        catch (Exception error) when (error is FormatException or ArithmeticException or ArgumentException)
        {
            (int start, int end) = Blame.Of(error) ?? (0, text.Length);
            throw source.Error($"--{option} takes a whole number, such as 100 or 10^9+7. {error.Message}", start, end);
        }
    }
}
