using System.Text;
using System.Text.RegularExpressions;

namespace Cauchy.Cli;

/// <summary>Gets a formula from a file, in any encoding that people save, or from words that were typed.</summary>
internal static partial class InputFile
{
    private const int MostBytes = 1_000_000_000;

    public static Formula Read(string path, Terminal terminal, CancellationToken token)
    {
        string name = path == "-" ? "standard input" : path;
        try
        {
            using Stream stream = path == "-" ? terminal.OpenInput() : File.OpenRead(path);
            string text = Decode(ReadBytes(stream));
            terminal.Files[name] = text;
            return FileContent.Parse(new SourceSpan(text, name), token);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"Cannot read {name}: {CauseOf(error, path)}.", error);
        }
    }

    /// <summary>An expression that was typed, or JSON that the tool wrote.</summary>
    public static Formula Expression(string text, FormulaScope scope, CancellationToken token) =>
        FileContent.IsJson(text) ? Formula.ParseJson(new SourceSpan(text), token) : Formula.Parse(text, scope, token);

    /// <summary>The terms to guess from: the words themselves, a defined name, a file, or standard input.</summary>
    public static Formula Terms(string[] words, FormulaScope scope, Terminal terminal, CancellationToken token)
    {
        if (words.Length == 0 && terminal.IsInputLive)
        {
            throw new FormatException("guess needs the first terms, as in: cauchy guess 1 1 2 3 5 8");
        }

        if (words is [string name] && scope.Find(name) is { } known)
            return known;
        if (words is [] or ["-"])
            return Read("-", terminal, token);
        if (words is [string path] && IsPath(path))
            return Read(path, terminal, token);
        var typed = new SourceSpan(string.Join(' ', words));
        return FileContent.IsJson(typed.Text)
            ? Formula.ParseJson(typed, token)
            : new NumberList(new Cells(typed, 0), hasHeader: false, token).Read();
    }

    private static bool IsPath(string word) =>
        !Numerals.IsNumber(word) && (File.Exists(word) || FileName().IsMatch(word));

    private static string CauseOf(Exception error, string path)
    {
        if (Directory.Exists(path))
            return "it is a folder";
        return error is FileNotFoundException or DirectoryNotFoundException
            ? "there is no such file"
            : error.Message.TrimEnd('.');
    }

    /// <summary>Without a byte-order mark, zero bytes show UTF-16, and what is not UTF-8 is taken as Latin-1.</summary>
    private static string Decode(byte[] bytes)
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
        while (true)
        {
            ReadOnlySpan<byte> block = buffer.AsSpan(0, stream.Read(buffer));
            if (block.IsEmpty)
                return all.ToArray();
            if (all.Length + block.Length > MostBytes)
                throw new IOException("it is past the limit of 10^9 bytes");

            bool isZipOrGzip = all.Length == 0 && block is [0x50, 0x4B, 3, 4, ..] or [0x1F, 0x8B, ..];
            bool isBinary = block.IndexOf("\0\0\0\0\0\0\0\0"u8) >= 0;
            if (isZipOrGzip || isBinary)
                throw new IOException("it is not a text file. Unpack it, or save it as text or CSV");
            all.Write(block);
        }
    }

    [GeneratedRegex(@"\.\p{L}+$|^[\p{L}_/.~][^\s,]*$")]
    private static partial Regex FileName();
}
