using System.Text;
using System.Text.RegularExpressions;

namespace Cauchy.Cli;

/// <summary>Reads a file as people save it, and decides whether it holds JSON, numbers or an expression.</summary>
internal static partial class InputFile
{
    private const int MostBytes = 1_000_000_000, MostHeaderLines = 64;

    public static Definition Read(string path, Terminal terminal)
    {
        string name = path == "-" ? "standard input" : path;
        try
        {
            using Stream stream = path == "-" ? terminal.OpenInput() : File.OpenRead(path);
            return Parse(new Source(Decode(ReadBytes(stream)), name));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = Directory.Exists(path) ? "it is a folder"
                : error is FileNotFoundException or DirectoryNotFoundException ? "there is no such file"
                : error.Message.TrimEnd('.');
            throw new IOException($"Cannot read {name}: {cause}.", error);
        }
    }

    /// <summary>An expression that was typed, or JSON that the tool wrote.</summary>
    public static Definition Expression(string text, Scope scope) => IsJson(text) ? Parse(new Source(text)) : scope.Parse(new Source(text));

    /// <summary>The terms to guess from: the words themselves, a defined name, a file, or standard input.</summary>
    public static Definition Terms(string[] words, Scope scope, Terminal terminal)
    {
        if (words.Length == 0 && terminal.IsInputLive) throw new FormatException("guess needs the first terms, as in: cauchy guess 1 1 2 3 5 8");
        if (words is [string name] && scope[name] is { } known) return known;
        if (words is [] or ["-"]) return Read("-", terminal);
        if (words is [string path] && !NumberList.IsNumber(path) && (File.Exists(path) || FileName().IsMatch(path))) return Read(path, terminal);
        var source = new Source(string.Join(' ', words));
        return new(source, source.Use(() => new NumberList(source.Text, 0, hasHeader: false).Read()), Scope.Empty);
    }

    public static Definition Parse(Source source) => new(source, source.Use(() => Interpret(source.Text)), Scope.Empty);

    /// <summary>By the byte-order mark; without one, UTF-16 shows by its zero bytes, and what is not UTF-8 is taken as Latin-1.</summary>
    public static string Decode(byte[] bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1,
        };
        return encoding.GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A').ReplaceLineEndings("\n");
    }

    private static byte[] ReadBytes(Stream stream)
    {
        using var all = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0; all.Write(buffer, 0, count))
        {
            if (all.Length + count > MostBytes) throw new IOException("it is past the limit of 10^9 bytes");
            if (buffer.AsSpan(0, count).IndexOf("\0\0\0\0\0\0\0\0"u8) >= 0 || (all.Length == 0 && buffer is [0x50, 0x4B, 3, 4, ..] or [0x1F, 0x8B, ..]))
            {
                throw new IOException("it is not a text file. Unpack it, or save it as text or CSV");
            }
        }

        return all.ToArray();
    }

    private static bool IsJson(string text) =>
        text.AsSpan().TrimStart() is ['{', .. var rest] && rest.TrimStart() is ['"', .. var key] && key.IndexOf('"') is >= 0 and int end
        && key[(end + 1)..].TrimStart() is [':', ..];

    private static Syntax Interpret(string text)
    {
        // Blanks of the same length keep every position as it is in the file.
        if (IsJson(text)) return JsonInput.Read(text);
        text = Comment().Replace(text, comment => new string(' ', comment.Length));
        if (IsJson(text)) return JsonInput.Read(text);
        int start = 0, headerLines = 0;
        for (; headerLines < MostHeaderLines && HeaderEnd(text, start) is > 0 and int end; headerLines++) start = end;
        if (Label().Match(text, start) is { Success: true } label) start += label.Length;
        if (text.AsSpan(start).IsWhiteSpace() && headerLines == 1 && (text.AsSpan().ContainsAny('*', '^') || TryExpression(text, 0) is not null))
        {
            return ParseExpression(text, 0);
        }

        var numbers = new NumberList(text, start, hasHeader: headerLines > 0);
        if (!numbers.IsAllNumbers)
        {
            return TryExpression(text, 0) ?? (numbers.LooksLikeExpression ? ParseExpression(text, text.AsSpan(0, start).Trim().Length == 1 ? 0 : start) : numbers.Read());
        }

        if (headerLines == 0 || TryExpression(text, 0) is not { } whole) return numbers.Read();
        throw Blame.On(new FormatException(
            "This could be a header above signed numbers, or the start of an expression. Remove the header, or join the lines."), whole.Start, start - 1);
    }

    /// <summary>The end of the next line if it is a header: words rather than numbers or a formula. Otherwise 0.</summary>
    private static int HeaderEnd(string text, int start)
    {
        if (HeaderLine().Match(text, start) is not { Success: true } line
            || Label().Match(text, start) is { Success: true } label && HasData().IsMatch(line.ValueSpan[Math.Min(label.Length, line.Length)..]))
        {
            return 0;
        }

        string[] cells = line.Value.Split([' ', '\t', ',', ';', '"', '\n'], StringSplitOptions.RemoveEmptyEntries);
        bool isFormula = line.Value.Any("+-*/^(²³".Contains) && TryExpression(line.Value.TrimEnd().TrimEnd('+', '-', '*'), 0) is not null
            && line.Value.Trim() is not [_, '(', _, ')'];
        return isFormula || NumberList.IsNumber(cells[0]) || 2 * cells.Count(NumberList.IsNumber) > cells.Length ? 0 : start + line.Length;
    }

    private static Syntax ParseExpression(string text, int start) => Parser.Parse(text, _ => false, start, Math.Max(start, text.AsSpan().TrimEnd().TrimEnd(';').Length));

    /// <summary>The expression, if the text is one with known functions and a single letter.</summary>
    private static Syntax? TryExpression(string text, int start)
    {
        try
        {
            Syntax syntax = ParseExpression(text, start);
            string[] names = [.. syntax.Walk().OfType<NameSyntax>().Select(name => name.Name).Distinct()
                .Where(name => name is not ("O" or "i" or "NaN" or "Infinity") && Functions<Rational>.Find(name) is null)];
            return names is [] or [[_]] && syntax is not NameSyntax { Name.Length: > 1 } ? syntax : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    // A spreadsheet's error value, such as #N/A, is no comment.
    [GeneratedRegex(@"(?:#(?!N/A|[A-Z/0]+[!?])|//|\\\\|^[ \t]*%).*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"\G[\s,;""']*\p{L}[^\n]{0,1000}(?:\n|$)")]
    private static partial Regex HeaderLine();

    [GeneratedRegex(@"\G\s*\p{L}[\p{L}0-9_ ]{0,40}(?:\(\p{L}\))?[ \t]*(?::=|=|:|<-)")]
    private static partial Regex Label();

    [GeneratedRegex(@"[\[{^*]|\d[\s,;]+[-+−]?\d|^\s*[-+−]?\d+\s*,|\p{L}\s*[-+]|[-+]\s*\d*\p{L}")]
    private static partial Regex HasData();

    [GeneratedRegex(@"\.\p{L}+$|^[\p{L}_/.~][^\s,]*$")]
    private static partial Regex FileName();
}
