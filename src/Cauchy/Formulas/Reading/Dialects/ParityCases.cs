using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>Joins the two rules of "a(n) = n/2 for n even; a(n) = 3n + 1 for n odd".</summary>
internal static partial class ParityCases
{
    private const string Head = @"a\(n\)\s*=";
    private const string Case =
        @"(?<term>(?:(?!a\(n\)|\sn\s(?:is|even|odd)).)+?),?\s(?:for|if|when)\sn\s(?:is\s)?(?<parity>even|odd)\b";

    public static SourceSpan Transcribe(SourceSpan source)
    {
        Match rules = Rules().MatchAt(source, source.Start);
        if (rules.Groups["parity"].Captures is not [var first, var second] || first.Value == second.Value)
            return source;
        if (rules.Groups["term"].Captures.Any(term => Brackets.Split(source.At(term), ",)]}").Count > 1))
            return source;
        Transcript output = new Transcript(source).Copy(
            source.At(source.Start, rules.Groups["term"].Captures[0].Index)
        );
        foreach ((Capture term, Capture parity) in rules.Groups["term"].Captures.Zip(rules.Groups["parity"].Captures))
        {
            // Each is a sum of one term or none, so that it is evaluated only where it holds.
            string count = parity.Value == "odd" ? "mod(n, 2)" : "mod(n + 1, 2)";
            SourceSpan place = source.At(term);
            output.Add($" + sum(once=1, {count}, ", place).Copy(place).Add(")", place);
        }

        return output.Copy(source.At(rules.Index + rules.Length, source.End)).ToSpan();
    }

    [GeneratedRegex($@"\b{Head}{Case}(?:[,;.]|[,;]?\sand)\s+(?:{Head})?{Case}(?=\s*(?:$|[,;.]|with\b))")]
    private static partial Regex Rules();
}
