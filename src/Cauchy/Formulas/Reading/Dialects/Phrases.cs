using System.Globalization;
using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>Phrases that stand for a call: the Euler transform of a list, _2F_1, D(y)(0) and a_n.</summary>
internal static partial class Phrases
{
    public static SourceSpan Transcribe(SourceSpan source)
    {
        SourceSpan text = Transcript.Replace(source, EulerTransform(), match => Multisets(match, source));
        text = Transcript.Replace(text, DerivativeAtZero(), match =>
            match.Groups["name"] + new string('\'', match.Groups["order"].Value is [char digit] ? digit - '0' : 1)
        );
        if (SubscriptedRule().MatchAt(text, text.Start) is { Success: true } rule)
        {
            text = Transcript.Replace(text, SubscriptedTerm(), term =>
                term.Groups["name"].Value == rule.Groups["name"].Value
                    ? $"{term.Groups["name"]}({term.Groups["index"]})"
                    : term.Value
            );
        }

        return Transcript.Replace(text, Subscripted(), match =>
            $" Hypergeometric{match.Groups["upper"]}F{match.Groups["lower"]}"
        );
    }

    /// <summary>The list holds the exponents c(1), c(2), ... of the product of (1 − x^k)^(−c(k)).</summary>
    private static string Multisets(Match match, SourceSpan source)
    {
        const string Hint = "Say how the list goes on, as in: Euler transform of period 2 sequence [1, 0, ...].";
        bool isPeriodic = match.Groups["period"].Success;
        string[] items = [.. match.Groups["item"].Captures.Select(item => item.Value)];
        if (!match.Groups["count"].Success || (!isPeriodic && match.Groups["dots"].Success))
            throw Error(Hint);
        int count = int.Parse(match.Groups["count"].ValueSpan, CultureInfo.InvariantCulture);
        if (items.Length < count || (!isPeriodic && items.Length > count))
            throw Error($"The list must have {count} items, and it has {items.Length}.");
        if (items.Where((item, i) => item != items[i % count]).Any())
            throw Error($"The list does not have the period {count}.");
        string exponents = $"x*poly([{string.Join(", ", items[..count])}])";
        return isPeriodic ? $"mset({exponents}/(1 - x^{count}))" : $"mset({exponents})";

        FormatException Error(string message) => source.Error(message, match.Index, match.Index + match.Length);
    }

    [GeneratedRegex(
        @"(?:\b[Tt]he )?(?<![Ii]nv )Euler transform of (?:an? |the )?"
            + @"(?:(?:(?<period>period)|length)[- ](?<count>[1-9][0-9]{0,5}) )?"
            + @"(?:sequence:? ?)?\[\s*(?<item>-?[0-9]+)(?:\s*,\s*(?<item>-?[0-9]+))*"
            + @"(?<dots>\s*,?\s*(?:\.\.\.|…))?\s*\]"
    )]
    private static partial Regex EulerTransform();

    [GeneratedRegex(
        @"(?<![\p{L}0-9_])(?:(?:\{\s*\})?_\{?(?<upper>[0-9])\}?\s?|(?<upper>[0-9])_)F_\{?(?<lower>[0-9])\}?(?=\s*[(\[])"
    )]
    private static partial Regex Subscripted();

    // A text that opens with a_n = or a_0 =, and has a rule for a_n or a_{n+1}.
    [GeneratedRegex(@"^\s*(?=(?<name>\p{L})_(?:\w|\{[^{}]*\})\s*=).*?\b\k<name>_(?:n|\{n(?:\s*\+\s*[0-9])?\})\s*=")]
    private static partial Regex SubscriptedRule();

    [GeneratedRegex(@"(?<!\p{L})(?<name>\p{L})_(?:(?<index>[0-9]+|\p{L})|\{(?<index>[^{}]*)\})")]
    private static partial Regex SubscriptedTerm();

    [GeneratedRegex(@"(?:\bD|\(D@@(?<order>[1-9])\))\((?<name>\p{L}+)\)(?=\(0\))")]
    private static partial Regex DerivativeAtZero();
}
