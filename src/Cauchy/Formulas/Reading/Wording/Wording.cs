using System.Globalization;
using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>
/// Takes the words off a formula: an introduction such as "G.f.:", a closing full stop, and remarks that cannot change
/// the meaning. The rest is cut into clauses. Words that are not known stay in place, where they are refused.
/// </summary>
internal static partial class Wording
{
    private const RegexOptions Prose = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string GeneratingFunction =
        @"(?:the\s+)?(?:(?:[oel]\.\s?)?g\.\s?f\b\.?|[oe]gf\b|(?:ordinary\s+|exponential\s+)?generating\s+function)";

    private const string Hedge = @"(?:empirical(?:ly)?|conjectur(?:ed?|al))";
    private const string Qualifier = $@"(?:{Hedge}|(?:for|with)\soffset\s[0-9]|in\s\w+\snotation)";
    private const string Parity = @"(?:even|odd)\s(?:powers|terms)\sonly";

    /// <summary>Whether a text may have wording. Most have none, and need no regular expression.</summary>
    public static bool IsPresent(SourceSpan source)
    {
        ReadOnlySpan<char> text = source.Text.AsSpan(source.Start, source.Length).TrimEnd();
        return text.ContainsAny('=', ':')
            || text is [.., '.' or ';']
            || text.Contains("f.", StringComparison.OrdinalIgnoreCase)
            || text.Contains(" of ", StringComparison.Ordinal)
            || text.Contains("where", StringComparison.Ordinal);
    }

    public static Statement Read(SourceSpan source, Func<string, bool> isDefined)
    {
        var statement = new Statement();
        SourceSpan text = WithoutEnding(WithoutIntroduction(Brackets.Trim(source), statement));
        new Clauses(statement, isDefined).ReadFormula(Split(text, statement));
        return statement;
    }

    /// <summary>Reads equations and conditions, between semicolons, commas or line ends.</summary>
    public static Statement ReadEquations(SourceSpan source, Func<string, bool> isDefined)
    {
        var statement = new Statement();
        List<SourceSpan> clauses = [];
        foreach (SourceSpan line in Brackets.Split(source, "\n"))
        {
            // In gf = ..., that is the unknown.
            bool startsWithName = Introduction().MatchAt(line, line.Start).ValueSpan.TrimEnd() is [.., '='];
            clauses.AddRange(
                Split(WithoutEnding(startsWithName ? line : WithoutIntroduction(line, statement)), statement)
            );
        }

        new Clauses(statement, isDefined).ReadSystem(clauses.FindAll(clause => clause.Length > 0));
        return statement;
    }

    /// <summary>Matches from an index of the whole text, and no further than the end of the span.</summary>
    public static Match MatchAt(this Regex pattern, SourceSpan source, int index) =>
        pattern.Match(source.Text, index, source.End - index);

    private static SourceSpan WithoutIntroduction(SourceSpan text, Statement statement)
    {
        Match introduction = Introduction().MatchAt(text, text.Start);
        statement.IsIntroduced |= introduction.Length > 0;
        if (introduction.Groups["reversion"].Success)
            statement.Applied = whole => new CallSyntax("revert", whole.Start, whole.End, whole);
        else if (ExponentIn(introduction) is { } exponent)
            statement.Applied = whole => new PowerSyntax(whole, new NumberSyntax(whole.Start, whole.End, exponent));
        return text.At(text.Start + introduction.Length, text.End);
    }

    private static Rational? ExponentIn(Match introduction)
    {
        if (introduction.Groups["exponent"] is { Success: true } ordinal)
            return int.Parse(ordinal.ValueSpan, CultureInfo.InvariantCulture);
        return introduction.Groups["power"].Value.ToUpperInvariant() switch
        {
            "RECIPROCAL" => -1,
            "SQUARE" => 2,
            "CUBE" => 3,
            "SQUARE ROOT" => new Rational(1, 2),
            "CUBE ROOT" => new Rational(1, 3),
            _ => (Rational?)null,
        };
    }

    private static SourceSpan WithoutEnding(SourceSpan text)
    {
        while (Ending().MatchAt(text, text.Start) is { Success: true } ending)
            text = Brackets.Trim(text.At(text.Start, ending.Index));
        return text;
    }

    private static List<SourceSpan> Split(SourceSpan text, Statement statement)
    {
        List<SourceSpan> clauses = Brackets.Split(text, SeparatorAt);
        return [clauses[0], .. clauses.Skip(1).Where(clause => clause.Length > 0)];

        int SeparatorAt(int index)
        {
            // Within a run of blanks, only the first can start a separator.
            char c = text.Text[index];
            bool isFirstBlank = char.IsWhiteSpace(c) && index > text.Start && !char.IsWhiteSpace(text.Text[index - 1]);
            bool isFullStop = c == '.' && index > text.Start && text.Text[index - 1] != '.';
            if (!isFirstBlank && !isFullStop && c is not (',' or ';'))
                return 0;
            if (Powers().MatchAt(text, index) is { Success: true } powers)
                return ReadPowers(powers, text, statement);
            if (Link().MatchAt(text, index) is not { Success: true } link)
                return 0;
            return link.Length + Glossary.Read(text.At(index + link.Length, text.End), statement);
        }
    }

    private static int ReadPowers(Match powers, SourceSpan text, Statement statement)
    {
        Group letter = powers.Groups["letter"];
        statement.Variable = text.At(letter.Index, letter.Index + 1);
        if (powers.Groups["stride"] is { Success: true } stride)
            statement.Stride = int.Parse(stride.ValueSpan, CultureInfo.InvariantCulture);
        return powers.Length;
    }

    [GeneratedRegex(
        $@"^(?:{Hedge}\s*:?\s*(?={GeneratingFunction}))?"
            + @"(?:(?:(?:Taylor|power)\s+)?(?:series\s+)?expansion\s+of\b\s*:?\s*)?"
            + $@"(?:{GeneratingFunction}\s*(?:(?:\({Qualifier}\)|{Qualifier}(?=\s*:))\s*)?(?:[:=]|is\b:?)?\s*)?"
            + @"(?:(?:the\s+)?(?:(?<reversion>(?:series\s+)?reversion)|(?<exponent>[0-9]{1,6})-?(?:st|nd|rd|th)\s+power"
            + @"|(?<power>reciprocal|(?:square|cube)(?: root)?))\s+of\s+)?"
            + @"(?:(?:the\s+)?(?:(?:hypergeometric|Jacobi\s+theta|Eisenstein|Lambert)\s+(?:function|series|constant)"
            + @"|continued\s+fraction|infinite\s+product):?\s+)?",
        Prose
    )]
    private static partial Regex Introduction();

    // Punctuation, a signature, or a remark on the form, the source or the convergence of the formula.
    [GeneratedRegex(
        @"(?:(?<!\.)\.|[;,]|\s-\s(?:_[^_]+_|(?-i:\p{Lu}\p{Ll}*\.?\s?){2,4}),\s\w{3}\s\d\d\s\d{4}"
            + @"|\([-\w\s,.']{0,40}continued\sfraction[-\w\s,.']*\)|[,;]\s*(?:an?\s)?continued\sfraction"
            + $@"|\s\((?:{Parity}|{Hedge}|Lambert\sseries|(?:see|cf\.)\s[\w\s,.']*)\)|,\s*{Parity}"
            + @"|,?\swhere\s\(\p{L};\s?\p{L}\)_\w+\sis\s(?:the|a)\sq-Pochhammer\ssymbol"
            + @"|(?<=[.\s])\s*(?-i:\[\p{Lu}\p{Ll}+(?:\s\p{Lu}\p{Ll}*\.?)+\])|,?\s(?:for\s)?\|[xzqt]\|\s*<\s*[0-9/]+)$",
        Prose | RegexOptions.RightToLeft
    )]
    private static partial Regex Ending();

    [GeneratedRegex(
        @"^,?\s+in\s+powers\s+of\s+(?<letter>\p{L})(?:\^(?:(?<stride>[1-9][0-9]{0,2})|\(1/[0-9]+\)))?(?=$|[,;.]|\s+w)"
    )]
    private static partial Regex Powers();

    [GeneratedRegex(
        @"^(?:(?:[,;.]\s*|\s+)(?:where|with|and|for|(?:is\s+)?such\s+that)\b:?\s*|[,;]\s*|\.\s+(?=\p{Lu}))"
    )]
    private static partial Regex Link();
}
