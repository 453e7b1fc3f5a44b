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

    /// <summary>The (2) or (2.a) before one of several equations, which would otherwise be a factor.</summary>
    public const string EquationNumber = @"\([0-9]{1,2}(?:\.?[a-h])?\)\s+";

    private const string GeneratingFunction =
        @"(?:(?:(?:th(?:e|is)\s+)?sequence\s+)?has\s+)?(?:the\s+)?"
        + @"(?:(?:[oel]\.\s?)?g\.\s?f\b\.?|[oe]gf\b\.?|[oe]\.gf\b\.?|gf(?:\.|(?=:[^=]))"
        + @"|(?:ordinary\s+|exponential\s+)?generating\s+function"
        + @"|(?:Molien|Poincar[eé]|Hilbert|theta)\s+series(?!\s+of))";

    private const string Hedge = @"(?:empirical(?:ly)?|conjectur(?:ed?|al))";
    private const string Qualifier =
        $@"(?:{Hedge}|(?:for|with|assuming)\s(?:an\s)?offset\s(?:of\s)?[0-9]|for\sa\(n\)|in\s\w+\snotation)";
    private const string Parity =
        @"(?:only\s)?(?:even|odd|non-?zero)\s(?:powers|terms|coefficients)(?:\sof\s\p{L})?(?:\sonly)?";

    // Without underscores or a date, some capitals could be factors.
    private const string Names = @"(?:_[^_]+_(?:(?:,|\sand)\s_[^_]+_)*|(?-i:\p{Lu}\p{Ll}*\.?\s?){2,4})";
    private const string Occasion = @"(?:,?\s\w{3}\s\d\d?,?\s\d{4}|,?\sin\shis\s\d{4}\sdissertation)";
    private const string Credit = $@"(?:(?:from|\w+ed\sby)\s)?(?:{Names}{Occasion}|_\p{{L}}[^_]+_)";

    /// <summary>Whether a text may have wording. Most have none, and need no regular expression.</summary>
    public static bool IsPresent(SourceSpan source)
    {
        ReadOnlySpan<char> text = source.Text.AsSpan(source.Start, source.Length).TrimEnd();
        return text.ContainsAny('=', ':')
            || text is [.., '.' or ';']
            || text.Contains("f.", StringComparison.OrdinalIgnoreCase)
            || text.Contains("g.f", StringComparison.OrdinalIgnoreCase)
            || text.Contains(" - _", StringComparison.Ordinal)
            || text.Contains(" of ", StringComparison.Ordinal)
            || text.Contains("series for ", StringComparison.Ordinal)
            || text.Contains("where", StringComparison.Ordinal);
    }

    public static Statement Read(SourceSpan source, Func<string, bool> isDefined)
    {
        var statement = new Statement();
        SourceSpan text = WithoutOutermost(Brackets.Trim(source), statement, isDefined);
        text = text.At(text.Start + Label().MatchAt(text, text.Start).Length, text.End);
        text = WithoutEnding(WithoutIntroduction(text, statement));
        new Clauses(statement, isDefined).ReadFormula(Split(text, statement));
        return statement;
    }

    /// <summary>Reads equations and conditions, between semicolons, commas or line ends.</summary>
    public static Statement ReadEquations(SourceSpan source, Func<string, bool> isDefined)
    {
        var statement = new Statement();
        List<SourceSpan> clauses = [];
        foreach (SourceSpan line in Brackets.Split(WithoutBraces(source), "\n"))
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

    /// <summary>Maple and Mathematica put a system in braces.</summary>
    private static SourceSpan WithoutBraces(SourceSpan source) =>
        Brackets.Trim(source) is var text && text.ToString() is ['{', ..] ? Brackets.Inside(text) ?? source : source;

    /// <summary>Takes off the function in laplace(E.g.f.: ...).</summary>
    private static SourceSpan WithoutOutermost(SourceSpan text, Statement statement, Func<string, bool> isDefined)
    {
        int length = text.Text.AsSpan(text.Start, text.Length).IndexOf('(');
        string name = text.Text.Substring(text.Start, Math.Max(0, length));
        if (FunctionTable<Rational>.Find(name) is not { Arity: 1 } || isDefined(name))
            return text;
        if (Brackets.Inside(text.At(text.Start + length, text.End)) is not { } inner)
            return text;
        if (!Introduction().MatchAt(inner, inner.Start).ValueSpan.TrimEnd().ContainsAny('.', ':', ' '))
            return text;
        statement.Outermost = new NameSyntax(text.Start, text.Start + length, name);
        return inner;
    }

    private static SourceSpan WithoutIntroduction(SourceSpan text, Statement statement)
    {
        Match introduction = Introduction().MatchAt(text, text.Start);
        statement.IsIntroduced |= introduction.Length > 0;
        if (introduction.Groups["reversion"].Success)
            statement.Applied = whole => new CallSyntax("revert", whole.Start, whole.End, whole);
        else if (introduction.Groups["derivative"].Success)
            statement.Applied = whole => new CallSyntax("deriv", whole.Start, whole.End, whole);
        else if (introduction.Groups["logarithm"].Success)
            statement.Applied = whole => new CallSyntax("log", whole.Start, whole.End, whole);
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
            + @"(?:coefficients\s+(?:in|of)\s+(?:the\s+)?)?"
            + @"(?:(?:(?:(?:Taylor|Maclaurin|Laurent|power|Fourier)\s+)?(?:series\s+|q-)?expansion"
            + @"|(?:Taylor|Maclaurin|Laurent|power)\s+series)\s+(?:of|for)\b\s*:?\s*)?"
            + $@"(?:{GeneratingFunction}\s*(?:(?:\({Qualifier}\)|{Qualifier}(?=\s*:)|\(\p{{L}}\)(?=\s*[:=]))\s*)?"
            + @"(?::=|[:=]|(?:is(?:\s+given\s+by)?|equals)\b:?)?\s*)?"
            + @"(?:(?:the\s+)?(?:(?<reversion>(?:series\s+)?reversion|compositional\s+inverse|inverse\s+function)"
            + @"|(?<derivative>derivative)|(?<logarithm>logarithm)|(?<exponent>[0-9]{1,6})-?(?:st|nd|rd|th)\s+power"
            + @"|(?<power>reciprocal|(?:square|cube)(?: root)?))\s+of\s+(?:(?:the\s+)?(?:[oe]\.)?g\.f\.:?\s*)?)?"
            + @"(?:(?:the\s+)?(?:(?:hypergeometric|Jacobi\s+theta|Eisenstein|Lambert)\s+(?:function|series|constant)"
            + @"|continued\s+fraction|infinite\s+product):?\s+)?"
            + $@"(?:{EquationNumber}(?=\p{{L}}\(\p{{L}}\)\s*=))?",
        Prose
    )]
    private static partial Regex Introduction();

    // The head of a line or of a block in the OEIS, the name of a recurrence, and the word before its range.
    [GeneratedRegex(
        @"^(?:%[FN]\sA[0-9]{6}\s+)?"
            + $@"(?:(?:conjectures?\s)?{Credit}:\s*\(Start\)\s*)?"
            + $@"(?:(?:{Hedge}:?\s*)?(?:D-finite\s+with\s+recurrence\b:?|recurrence:)\s*)?"
            + @"(?:for\s+(?=n\s*[>≥]))?",
        Prose
    )]
    private static partial Regex Label();

    // Punctuation, a signature, or a remark on the form, the source or the convergence of the formula.
    [GeneratedRegex(
        $@"(?:(?<!\.)\.|[;,]|\s-\s{Credit}|\s[(\[]{Credit}\.?[)\]]|\s\(End\)"
            + @"|\s(?:at|about|around)\s[xzqt]\s*=\s*0|\sas\sa\s(?:formal\s)?power\sseries(?:\sin\s[xzqt])?"
            + @"|\([-\w\s,.']{0,40}continued\sfraction[-\w\s,.']*\)|[,;]\s*(?:an?\s)?continued\sfraction"
            + $@"|\s\((?:{Parity}|{Hedge}|Lambert\sseries|(?:see|cf\.)\s[\w\s,.']*)\)|,\s*{Parity}"
            + @"|,?\swhere\s\(\p{L}(?:;\s?\p{L})?\)_\{?\w+\}?\s(?:is|denotes)\s(?:the|a)\s(?:q-)?Pochhammer\ssymbol"
            + @"|,?\swhere\s(?:[0-9]F[0-9]|hypergeom\w*)(?:\(\))?\sis\s(?:the|an?)\s(?:Gauss(?:ian)?\s|generalized\s)?"
            + @"hypergeometric\s(?:function|series)"
            + @"|(?<=[.\s])\s*(?-i:\[\p{Lu}\p{Ll}+(?:\s\p{Lu}\p{Ll}*\.?)+\])|,?\s(?:for\s)?\|[xzqt]\|\s*<\s*[0-9/]+)$",
        Prose | RegexOptions.RightToLeft
    )]
    private static partial Regex Ending();

    [GeneratedRegex(
        @"^,?\s+in\s+powers\s+of\s+(?<letter>\p{L})(?:\^(?:(?<stride>[1-9][0-9]{0,2})|\(1/[0-9]+\)))?(?=$|[,;.]|\s+w)"
    )]
    private static partial Regex Powers();

    [GeneratedRegex(
        @"^(?:(?:[,;.]\s*|\s+)(?:where|with|and|for|when|here|thereafter|(?:in\s+the\s+)?case|(?:is\s+)?such\s+that)\b:?\s*"
            + @"|[,;]\s*|\.\s+(?=\p{Lu})|\s+(?=\(n\s*[>≥]))"
    )]
    private static partial Regex Link();
}
