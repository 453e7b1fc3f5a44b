using System.Text.RegularExpressions;

namespace Cauchy.Cli;

/// <summary>Decides whether a file holds JSON, numbers or an expression, below any comments and headers.</summary>
internal static partial class FileContent
{
    private const int MostHeaderLines = 64;

    private const string HeaderOrExpression =
        "This could be a header above signed numbers, or the start of an expression. "
        + "Remove the header, or join the lines.";

    public static Formula Parse(SourceSpan file, CancellationToken token)
    {
        SourceSpan unfenced = file.Text.AsSpan().ContainsAny('`', '~') ? Without(Fence(), file) : file;
        if (IsJson(unfenced.Text))
            return Formula.ParseJson(unfenced, token);
        SourceSpan source = Without(Comment(), new SourceSpan(Numerals.WithoutEscapes(unfenced.Text), file.FileName));
        if (IsJson(source.Text))
            return Formula.ParseJson(source, token);
        return Table.TryRead(source, token) ?? ParseText(source, token);
    }

    /// <summary>Whether it opens with a brace, a quoted key and a colon. A list in braces has no colon.</summary>
    public static bool IsJson(string text)
    {
        if (text.AsSpan().TrimStart() is not ['{', .. var members])
            return false;
        if (members.TrimStart() is not ['"', .. var key])
            return false;
        int keyEnd = key.IndexOf('"');
        return keyEnd >= 0 && key[(keyEnd + 1)..].TrimStart() is [':', ..];
    }

    /// <summary>Blanks of the same length keep every position as it is in the file.</summary>
    private static SourceSpan Without(Regex pattern, SourceSpan source) =>
        new(pattern.Replace(source.Text, found => new string(' ', found.Length)), source.FileName);

    private static Formula ParseText(SourceSpan source, CancellationToken token)
    {
        string text = source.Text;
        (int start, int headerLines) = SkipHeaders(text);

        // One line of words with nothing below it may well be a formula.
        bool isOnlyHeader = headerLines == 1 && text.AsSpan(start).IsWhiteSpace();
        if (isOnlyHeader && text.AsSpan().ContainsAny('*', '^'))
            return ParseExpression(source, 0, token);

        // Words such as a(n) and n/k have two letters as well, but no sum or product between them.
        int mostLetters = text.AsSpan(0, start).ContainsAny("+-*^") ? 2 : 1;
        if (isOnlyHeader && TryExpression(source, token, mostLetters) is { } line)
            return line;

        var cells = new Cells(source, start);
        var numbers = new NumberList(cells, hasHeader: headerLines > 0, token);
        if (cells.AreAllNumbers())
        {
            if (headerLines == 0 || TryExpression(source, token) is null)
                return numbers.Read();
            int first = text.Length - text.AsSpan().TrimStart().Length;
            throw new InputException(HeaderOrExpression, source, first, start - 1);
        }

        if (cells.AreColumnWithDashes() && cells.FirstWord() is not null)
            return numbers.Read();
        if (TryExpression(source, token, mostLetters) is { } whole)
            return whole;
        if (!cells.LookLikeExpression())
            return numbers.Read();

        // A single letter above an expression is a part of it, not its title.
        bool isLetterAbove = text.AsSpan(0, start).Trim().Length == 1;
        return ParseExpression(source, isLetterAbove ? 0 : start, token);
    }

    /// <summary>Where the data starts, after lines of words and a label such as "f =".</summary>
    private static (int Start, int HeaderLines) SkipHeaders(string text)
    {
        int start = 0;
        int lines = 0;
        for (; lines < MostHeaderLines; lines++)
        {
            Match line = LineOfWords().Match(text, start);
            if (!line.Success || !IsHeader(line.Value, Label().Match(text, start)))
                break;
            start += line.Length;
        }

        return (start + Label().Match(text, start).Length, lines);
    }

    /// <summary>Whether a line that starts with a letter is words rather than numbers or a formula.</summary>
    private static bool IsHeader(string line, Match label)
    {
        if (label.Success && HasData().IsMatch(line.AsSpan(Math.Min(label.Length, line.Length))))
            return false;
        if (IsFormula(line))
            return false;
        string[] words = line.Split([' ', '\t', ',', ';', '"', '\n'], StringSplitOptions.RemoveEmptyEntries);
        int numbers = words.Count(word => Numerals.IsNumber(word));
        return !Numerals.IsNumber(words[0]) && 2 * numbers <= words.Length;
    }

    /// <summary>Whether a line is a formula or the start of one. a(n) is the name of a column.</summary>
    private static bool IsFormula(string line)
    {
        if (!line.Any("+-*/^(²³".Contains) || line.Trim() is [_, '(', _, ')'])
            return false;
        return TryExpression(new SourceSpan(line.TrimEnd().TrimEnd('+', '-', '*')), default) is not null;
    }

    private static Formula ParseExpression(SourceSpan source, int start, CancellationToken token)
    {
        int end = source.Text.AsSpan().TrimEnd().TrimEnd(';').Length;
        return Formula.Parse(source.Slice(start, Math.Max(0, end - start)), null, token);
    }

    /// <summary>The expression, if the text is one with known functions and few enough letters.</summary>
    private static Formula? TryExpression(SourceSpan source, CancellationToken token, int mostLetters = 1)
    {
        Formula formula;
        try
        {
            formula = ParseExpression(source, 0, token);
        }
        catch (FormatException)
        {
            return null;
        }

        string[] names = [.. formula.GetNames().Where(name => name is not ("i" or "NaN" or "Infinity"))];
        bool hasFewLetters = names.Length <= mostLetters && Array.TrueForAll(names, name => name.Length == 1);
        return hasFewLetters && !IsOneWord(formula.Source) ? formula : null;
    }

    /// <summary>A word such as "sum" is a title, though it is also the name of a function.</summary>
    private static bool IsOneWord(SourceSpan source)
    {
        ReadOnlySpan<char> text = source.Text.AsSpan(source.Start, source.Length);
        while (!text.IsEmpty && (Spelling.IsBlank(text[0]) || text[0] is '(' or '{' or '+'))
            text = text[1..];
        while (!text.IsEmpty && (Spelling.IsBlank(text[^1]) || text[^1] is ')' or '}'))
            text = text[..^1];
        return text.Length > 1 && char.IsLetter(text[0]) && Spelling.IsName(text.ToString());
    }

    // Markdown's marks around code: a line of its own with the language, or backticks at each end of the text.
    [GeneratedRegex(
        @"^[ \t]*(?:```+|~~~+)[ \t]*(?:\p{L}[\w#+-]*)?[ \t]*$|\A[ \t]*`+|`+(?=\s*\z)",
        RegexOptions.Multiline
    )]
    private static partial Regex Fence();

    // A spreadsheet's error value, such as #N/A, is no comment.
    [GeneratedRegex(@"(?:#(?!N/A|[A-Z/0]+[!?])|//|\\\\|^[ \t]*%).*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"\G[\s,;""']*\p{L}[^\n]{0,1000}(?:\n|$)")]
    private static partial Regex LineOfWords();

    [GeneratedRegex(@"\G\s*\p{L}[\p{L}0-9_ ]{0,40}(?:\(\p{L}\))?[ \t]*(?::=|=|:|<-)")]
    private static partial Regex Label();

    // A bracket or an operator, two numbers in a row, or a sign beside a letter.
    [GeneratedRegex(@"[\[{^*]|\d[\s,;]+[-+−]?\d|^\s*[-+−]?\d+\s*,|\p{L}\s*[-+]|[-+]\s*\d*\p{L}")]
    private static partial Regex HasData();
}
