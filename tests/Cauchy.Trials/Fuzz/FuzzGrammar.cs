using System.Text;

namespace Cauchy.Trials;

/// <summary>Makes expressions, equations, sessions and files from a grammar, whole and mutated.</summary>
internal sealed partial class FuzzGrammar(int seed) : Dice(seed)
{
    private static readonly string[] Fragments =
    [
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ",",
        ";",
        "^",
        "**",
        "-",
        "−",
        "+",
        "/",
        "*",
        "'",
        "\"",
        ".",
        "e",
        "E",
        "x",
        "O",
        "²",
        "⁻",
        "√",
        "=",
        ":",
        "#",
        " ",
        "\n",
        "\r",
        "\t",
        "\u00A0",
        "\uFEFF",
        "\0",
        "\uD83D\uDE00",
        "0",
        "9",
        "1e9",
        "99999999999",
        "NaN",
        "i",
        "...",
        "\\",
        "%",
        "!",
        "_",
        "_{",
        "|",
        "<",
        "..",
        "k",
        "oo",
        " where ",
        " mod ",
        " dx",
    ];

    public FuzzInput Next()
    {
        string[] ring = RingOptions();
        string format = Pick("text", "text", "json", "list", "latex");
        string[] terms = OneIn(2) ? ["--terms", $"{Pick(0, 1, 2, 7, 40)}"] : [];
        return Between(0, 9) switch
        {
            < 3 => Command([Mutate(Expression(Between(1, 4), "x"))], []),
            < 5 => Command([Mutate(Statement())], []),
            5 or 9 => Command(Solving(), []),
            6 => Command(["guess", "-"], File()),
            7 => Command([], Encoding.UTF8.GetBytes(Mutate(Session()))),
            _ => Command(["f", "--let", "f=-"], File()),
        };

        FuzzInput Command(string[] words, byte[] input) => new(words, input, ring, format, terms);
    }

    private string[] RingOptions() =>
        Between(0, 3) switch
        {
            0 => ["--ring", Pick("Z", "R", "C")],
            1 => ["--mod", Pick("2", "3", "12", "998244353", "2^61-1", "2^64", "10^30")],
            _ => [],
        };

    private string Session() =>
        string.Join(
            '\n',
            $"f = {Expression(2, "x")}",
            $"g = {Expression(2, "x", "f")}",
            Expression(2, "x", "f", "g"),
            Expression(1, "ans")
        );

    private string Number()
    {
        string random = $"{Natural(Pick(6, 20, 70))}";
        return Pick("0", "1", "1", "2", "3", "4", "5", "12", "0.25", "1e3", "(1/2)", "(-1)", "100", random);
    }

    private string List() => $"[{string.Join(", ", Enumerable.Range(0, Between(0, 3)).Select(_ => Number()))}]";

    private string Leaf(string[] names)
    {
        if (OneIn(3))
            return Number();
        if (OneIn(15))
            return $"O(x^{Between(0, 9)})";
        return OneIn(2) ? Pick(names) : $"(1 - {Pick(names)})";
    }

    private string Expression(int depth, params string[] names)
    {
        if (depth <= 0)
            return Leaf(names);
        return Between(0, 11) switch
        {
            10 => Indexed(depth - 1, names),
            11 => Notation(Inner(), Inner()),
            < 4 => $"({Inner()} {Pick("+", "-", "*", "/")} {Inner()})",
            4 => $"({Inner()})^{Number()}",
            5 => Pick($"-{Inner()}", $"({Inner()})({Inner()})", $"{Pick(names)}({Inner()})"),
            _ => Call(),
        };

        string Inner() => Expression(depth - 1, names);

        string Call()
        {
            (string name, string[] parameters) = Pick(ToolHelp.Functions);
            return $"{name}({string.Join(", ", parameters.Select(Argument))})";
        }

        string Argument(string parameter)
        {
            if (parameter.StartsWith('['))
                return List();
            return parameter is "f" or "g" || OneIn(8) ? Inner() : Number();
        }
    }

    private byte[] File()
    {
        string text = Mutate(Pick("", "", "# note\n", "n,a(n)\n") + FileBody());
        Encoding encoding = Pick(
            Encoding.UTF8,
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.Latin1
        );
        byte[] preamble = OneIn(2) ? encoding.GetPreamble() : [];
        byte[] bytes = [.. preamble, .. encoding.GetBytes(text)];
        if (bytes.Length > 0 && OneIn(10))
            bytes[Between(0, bytes.Length - 1)] = (byte)Between(0, 255);
        return bytes;
    }

    private string FileBody()
    {
        int count = Between(0, 14);
        string[] numbers = [.. Enumerable.Range(0, count).Select(i => Pick($"{i * i - 3}", $"{1 << i}", Number()))];
        string separator = Pick(" ", ",", ", ", ";", "\t", "\r\n");
        return Between(0, 4) switch
        {
            0 => Expression(2, "x"),
            1 => $"{{\"coefficients\": [\"{string.Join("\", \"", numbers)}\"], \"precision\": {Number()}}}",
            2 => string.Join('\n', numbers.Select((number, i) => $"{i}{Pick(" ", ",")}{number}")),
            _ => Pick("", "[", "f = {") + string.Join(separator, numbers) + Pick("", "", "]", "}"),
        };
    }

    private string Mutate(string text)
    {
        while (OneIn(3))
        {
            int at = Between(0, text.Length);
            int removed = Between(0, Math.Min(3, text.Length - at));
            string run = string.Concat(Enumerable.Repeat(Pick(Fragments), Pick(2, 2, 3000)));
            text = text.Remove(at, removed).Insert(at, Pick("", Pick(Fragments), run));
        }

        return text;
    }
}
