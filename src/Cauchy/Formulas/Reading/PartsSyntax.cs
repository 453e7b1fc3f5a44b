using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>The three polynomials of <c>xgcd</c>, read back.</summary>
internal sealed partial class PartsSyntax(Syntax[] parts) : Syntax(parts[0].Start, parts[^1].End)
{
    private const string Coefficient = @"\([-+.0-9ei]+\)|[0-9][./0-9]*(?:e-?[0-9]+)?i?";
    private const string Term = $@"(?:{Coefficient}|\p{{L}})(?:\*\p{{L}})?(?:\^[0-9]+)?";

    public static string[] Names => ["gcd", "s", "t"];

    public Syntax[] Parts { get; } = parts;

    public override IEnumerable<Syntax> Children => Parts;

    /// <summary>Reads three lines that are each a polynomial as it is printed. Gives null for any other text.</summary>
    public static PartsSyntax? TryParse(SourceSpan source, CancellationToken token) =>
        source.Text.AsSpan(source.Start, source.Length).Trim().Count('\n') == Names.Length - 1
            ? TryParseLines(source, token)
            : null;

    private static PartsSyntax? TryParseLines(SourceSpan source, CancellationToken token)
    {
        Match match = ThreeLines().Match(source.Text, source.Start, source.Length);
        Capture[] lines = match.Groups["line"].Captures.ToArray();
        if (!match.Success || IsOneSum(lines) || IsColumn(lines))
            return null;
        return new PartsSyntax(Array.ConvertAll(lines, Parse));

        Syntax Parse(Capture line) => Parser.Parse(source.At(line.Index, line.Index + line.Length), _ => false, token);
    }

    /// <summary>Whether signs join the lines to a sum that has each power once.</summary>
    private static bool IsOneSum(Capture[] lines)
    {
        if (!lines.Skip(1).All(line => line.ValueSpan[0] == '-'))
            return false;
        IEnumerable<string> terms = lines
            .SelectMany(line => line.Value.Split(' '))
            .Where(word => word is not ("+" or "-"));
        string[] powers = [.. terms.Select(term => PowerOfTerm().Match(term).Value)];
        return powers.Distinct().Count() == powers.Length;
    }

    /// <summary>Whether these are two numbers under a letter, which is their header.</summary>
    private static bool IsColumn(Capture[] lines) =>
        lines[0].ValueSpan is [char only]
        && char.IsLetter(only)
        && lines.Skip(1).All(line => Numerals.IsNumber(line.ValueSpan));

    [GeneratedRegex(@"\p{L}(?:\^[0-9]+)?$")]
    private static partial Regex PowerOfTerm();

    // Terms such as 1/2*x^3 or (1+2i)*x, with blanks around the signs between them.
    [GeneratedRegex($@"^\s*(?:(?<line>-?(?>{Term}(?: [-+] {Term})*))[ \t\r]*(?:\n|$)){{3}}\s*$")]
    private static partial Regex ThreeLines();
}
