using System.Text.RegularExpressions;

namespace Cauchy.Cli;

/// <summary>
/// Refuses a header that may be the first value of a column, since skipping it would shift every exponent.
/// </summary>
internal static partial class FirstRow
{
    private const string HeaderOrValue =
        "This could be a header, or a first value that is not a number. Write the number, or put # before a header.";

    private const string NoValue =
        @"n[./]?a\.?|n\.?d\.?|nan|null|nil|none|missing|unknown|undefined|indeterminate|empty|blank|tb[acd]"
        + @"|err(?:or|:\d+)|inf(?:inity)?|true|false|zero|one|two|three";

    private const string Hedge =
        @"about|approx\w*|around|roughly|ca|circa|nearly|almost|over|under|at (?:least|most)|(?:less|more) than";

    private const string ColumnName = @"\p{L}|\p{L}\(\p{L}\)|values?|terms?|coef\w*|counts?";

    private const string Title =
        "table|tab|col|column|row|sheet|fig|figure|series|sequence|poly|polynomial|run|test|case|example|problem"
        + $"|exercise|sample|data|dataset|set|list|part|deg|degree|order|mod|modulo|version|{ColumnName}";

    private const string Start = @"^[ \t""']*";
    private const string End = @"[\s,;""']*\z";
    private const string Number = @"[-+−]?\d[-+\d.,/eE]*";

    private const string WordAndNumber = $@"(?:{NoValue}|(?!(?:{Title})\b)\p{{L}}+\.?)[ \t,;""]+{Number}";

    public static void Check(Cells cells)
    {
        string header = cells.Header.ToString();
        Match match = BadValue().Match(header);
        Group value = (match.Success ? match : WordUnderName().Match(header)).Groups[1];
        if (value.Success)
            throw cells.Error(HeaderOrValue, value.Index, value.Index + value.Length);
    }

    // The last line: a mark for a missing value, a number after a hedge, or one after a word that numbers no title.
    [GeneratedRegex(
        $@"{Start}({NoValue}|(?:{Hedge})\.? *{Number}.*?|{WordAndNumber}){End}",
        RegexOptions.IgnoreCase | RegexOptions.Multiline
    )]
    private static partial Regex BadValue();

    // What stands right under the name of a column is one of its cells.
    [GeneratedRegex(
        $@"{Start}(?:{ColumnName})[ \t,;""']*\n{Start}(?!(?:{ColumnName}){End})(\p{{L}}[^\s,;""']*){End}",
        RegexOptions.IgnoreCase | RegexOptions.Multiline
    )]
    private static partial Regex WordUnderName();
}
