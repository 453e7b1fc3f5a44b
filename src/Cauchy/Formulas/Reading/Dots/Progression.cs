using System.Globalization;
using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>
/// The pattern in the items before some dots. They must be the same text but for their numbers, and each number must
/// follow a <see cref="NumberRule"/> that a further item confirms. A few patterns may take turns. The first items may
/// be irregular, but if they look like the others, that takes one more confirmation.
/// </summary>
internal sealed partial class Progression
{
    /// <summary>The index in the general items, from 0 on.</summary>
    public const string Index = "dots_k";

    private const int LongestPeriod = 3;
    private const int MostIrregular = 3;
    private const int MostItems = 64;

    // The last item of a progression that is not linear is sought so far.
    private const int FarthestLast = 1024;

    private readonly Template[] templates;
    private readonly int regularCount;

    private Progression(string[] leading, Template[] templates, int regularCount)
    {
        Leading = leading;
        this.templates = templates;
        this.regularCount = regularCount;
    }

    /// <summary>The items before the pattern starts.</summary>
    public string[] Leading { get; }

    /// <summary>The items of one period, in the index.</summary>
    public string[] General => Array.ConvertAll(templates, template => template.Fill(rule => rule.In(Index)));

    /// <summary>Tells the user how it goes on.</summary>
    public string Remark =>
        $"The dots were taken to go on with {Plain(ItemAt(regularCount))}, {Plain(ItemAt(regularCount + 1))} and so on.";

    /// <summary>The simplest pattern, or null. One that is closed has a last item to confirm it.</summary>
    public static Progression? Find(List<string> written, bool isClosed)
    {
        string[] items = [.. written.Select(Explicit)];
        for (int period = 1; period <= (isClosed ? 1 : LongestPeriod) && items.Length <= MostItems; period++)
        {
            for (int skipped = 0; skipped <= MostIrregular && skipped + 2 * period <= items.Length; skipped++)
            {
                string[] regular = items[skipped..];
                bool skipsLike = skipped > 0 && Between(items[skipped - 1]).SequenceEqual(Between(regular[period - 1]));
                int spare = (skipsLike ? 2 : 1) - (isClosed ? 1 : 0);
                Template?[] found =
                [
                    .. Enumerable
                        .Range(0, period)
                        .Select(turn => Template.Find([.. regular.Where((_, i) => i % period == turn)], spare)),
                ];

                // Counting up by one needs no confirmation, as in x + x^2 + ...
                if (
                    found is [null]
                    && !skipsLike
                    && Template.Find(regular, 0) is { } counting
                    && counting.Rules.All(rule => rule.IsLinear && rule.Step >= 0 && rule.Step <= 1)
                )
                {
                    found = [counting];
                }

                if (!found.Contains(null))
                    return new Progression(items[..skipped], found!, regular.Length);
            }
        }

        return null;
    }

    /// <summary>Whether the next item starts with this text.</summary>
    public bool ContinuesWith(string begun) =>
        ItemAt(regularCount).StartsWith(Explicit(begun), StringComparison.Ordinal);

    /// <summary>
    /// The index of a last item, as a formula; or null if it does not fit. Its numbers may be formulas too.
    /// </summary>
    public string? IndexOfLast(string last)
    {
        if (templates is not [var template] || template.Read(Explicit(last)) is not { } values)
            return null;
        (NumberRule Rule, string Value)[] varying =
        [
            .. template.Rules.Zip(values).Where(each => !each.First.IsConstant),
        ];
        if (
            varying.Length == 0
            || template.Rules.Zip(values).Any(each => each.First.IsConstant && each.Second != each.First.In(Index))
        )
        {
            return null;
        }

        (NumberRule rule, string value) = varying[^1];
        if (!Rational.TryParse(value, out Rational number))
        {
            bool isSure = rule.IsLinear && varying.Distinct().Count() == 1;
            return isSure ? $"({value}-{rule.At(0)})/({(Rational)rule.Step})" : null;
        }

        Rational index = rule.IsLinear
            ? (number - rule.First) / rule.Step
            : Enumerable.Range(0, FarthestLast).FirstOrDefault(k => rule.At(k) == number);
        if (
            !Rational.IsInteger(index)
            || index < regularCount
            || index > (varying.All(each => each.Rule.Ratio.IsOne) ? Limits.Length : FarthestLast)
        )
        {
            return null;
        }

        return varying.All(each => $"{each.Rule.At((int)index.Numerator)}" == each.Value) ? $"{index}" : null;
    }

    private string ItemAt(int place) =>
        templates[place % templates.Length].Fill(rule => $"{rule.At(place / templates.Length)}");

    /// <summary>An item as a person would write it.</summary>
    private static string Plain(string item)
    {
        item = item is ['(', '(', .., ')', ')'] ? item[1..^1] : item;
        Match term = SignedTerm().Match(item);
        string sign = term.Success && (term.Groups["parity"].Value[0] - '0') % 2 == 1 ? "-" : "";
        return sign + NeedlessOne().Replace(term.Success ? term.Groups["term"].Value : item, "");
    }

    /// <summary>Without blanks, and with x as 1*x^1, so that it looks like 2*x^2.</summary>
    private static string Explicit(string item)
    {
        string text = Blanks().Replace(item.Replace('−', '-').Replace("**", "^", StringComparison.Ordinal), "");
        text = WithoutTimes().Replace(text, "*");
        text = WithoutCoefficient().Replace(text, "1*");
        return WithoutExponent().Replace(text, "^1");
    }

    private static string[] Between(string item) => Number().Split(item);

    [GeneratedRegex(@"(?<![\p{L}_.0-9])[0-9]{1,18}(?![.0-9])")]
    private static partial Regex Number();

    [GeneratedRegex(@"^\(-1\)\^[0-9]*(?<parity>[0-9])\*\((?<term>.*)\)$")]
    private static partial Regex SignedTerm();

    [GeneratedRegex(@"(?<=^|[-+(])1\*|\^1(?![0-9^])")]
    private static partial Regex NeedlessOne();

    [GeneratedRegex(@"(?<!\p{L})\s+|\s+(?![\p{L}\s])")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"(?<=(?<![\p{L}_0-9])(?:[0-9]+|[kn])|\))(?=[xzqt]\b)")]
    private static partial Regex WithoutTimes();

    [GeneratedRegex(@"(?<=^|\(|(?<![\^/])[-+])(?=[xzqt]\b)")]
    private static partial Regex WithoutCoefficient();

    [GeneratedRegex(@"(?<=\b[xzqt])\b(?![\^'!\p{No}⁻])")]
    private static partial Regex WithoutExponent();

    /// <summary>The texts between the numbers of an item, and the rules of those.</summary>
    private sealed record Template(string[] Texts, NumberRule[] Rules)
    {
        public static Template? Find(string[] items, int spare)
        {
            string[] texts = Between(items[0]);
            if (!items.All(item => Between(item).SequenceEqual(texts)))
                return null;
            MatchCollection[] numbers = Array.ConvertAll(items, item => Number().Matches(item));
            NumberRule?[] rules =
            [
                .. Enumerable
                    .Range(0, texts.Length - 1)
                    .Select(place =>
                        NumberRule.Find(
                            Array.ConvertAll(numbers, each =>
                                BigInteger.Parse(each[place].ValueSpan, CultureInfo.InvariantCulture)
                            ),
                            spare
                        )
                    ),
            ];
            return rules.Contains(null) ? null : new(texts, rules!);
        }

        public string Fill(Func<NumberRule, string> number) =>
            string.Concat(Texts.Zip(Rules, (text, rule) => text + number(rule))) + Texts[^1];

        /// <summary>
        /// What an item has in place of each number: a number, a letter or a bracket. Null if it is unlike.
        /// </summary>
        public string[]? Read(string item)
        {
            Match match = Regex.Match(
                item,
                $"^{string.Join(@"((?>[0-9]+)|\p{L}|\([^()]*\))", Texts.Select(Regex.Escape))}$"
            );
            return match.Success ? [.. match.Groups.Values.Skip(1).Select(group => group.Value)] : null;
        }
    }
}
