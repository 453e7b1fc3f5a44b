namespace Cauchy.Trials;

// Sums, products, definitions, dots and wording.
internal sealed partial class FuzzGrammar
{
    private string Statement()
    {
        string introduction = Pick("", "", "G.f.: ", "E.g.f.: A(x) = ", "Expansion of ", "Series reversion of ");
        string ending = Pick("", "", ".", " in powers of x.", "; (continued fraction).", " in powers of x^2");
        string formula = Between(0, 6) switch
        {
            0 => $"{Expression(2, "x", "c", "c")}, where c = {Expression(2, "x")}",
            1 => $"f({Expression(1, "x")}) where f(u) = {Expression(2, "u", "x")}",
            2 => $"G(0), where G(k) = {Expression(1, "x", "k")} + {Pick("x", "k*x", "x^k", "1")}{Pick("/", "*")}G(k+1)",
            3 => $"P({Between(0, 9)}), P(n) = {Expression(2, "x", "n", "P(n-1)")}, P(0) = {Number()}",
            4 => $"{Expression(2, "x")} = {Expression(1, "x")}",
            5 => Dotted(),
            _ => Indexed(2, ["x"]),
        };
        return introduction + formula + ending;
    }

    private string Indexed(int depth, string[] names)
    {
        string k = names.Contains("k") ? "j" : "k";
        string power = $"{Pick("x", "x", "(-x)", "(x+x^2)")}^{Count(k)}";
        string term = $"{power}{Pick("*", "/")}{Expression(depth, [.. names, k, Count(k), power])}";
        bool isSum = !OneIn(3);
        string body = isSum ? term : $"(1 {Pick("+", "-")} {term})^{Pick("1", "(-1)", k)}";
        string from = Pick("0", "1", "1", "1", "-2", "-oo");
        string to = Pick("oo", "oo", "oo", "4", "0", "100", names.Contains("k") ? "k" : "7");
        string range = Pick(
            $"{k}>={from}",
            $"{k}={from}..{to}",
            $"{k}|12",
            $"{k} prime",
            $"{k}>0, {k} odd",
            $"0<{k}<9"
        );
        return Between(0, 4) switch
        {
            < 2 => $"({(isSum ? "Sum" : "Product")}_{{{range}}} {body})",
            2 => $"{(isSum ? "sum" : "prod")}({k}={from}, {to}, {body})",
            3 => $"{(isSum ? "add" : "mul")}({body}, {k}={from}..{to})",
            _ => $"{(isSum ? "Sum" : "Product")}[{body}, {{{k}, {from}, {to}}}]",
        };
    }

    /// <summary>A number that depends on an index.</summary>
    private string Count(string k)
    {
        (string name, string[] parameters) = Pick([
            .. ToolHelp.Functions.Where(function => function.Parameters[0] is "n" or "a" or "m"),
        ]);
        string call = $"{name}({string.Join(", ", parameters.Select(_ => Pick(k, k, $"2*{k}", "3")))})";
        return Pick(k, k, k, $"({k}^2)", $"(2*{k}-1)", $"({k}/2)", $"(({k}-5)^2)", $"({k}!)", $"(2^{k})", call);
    }

    private string Notation(string f, string g) =>
        Between(0, 9) switch
        {
            0 => $"({f})^({g})",
            1 => $"e^({f})",
            2 => $"({f})^({Between(-3, 3)}/{Between(1, 4)})",
            3 => $"({Pick("d/dx", "d^2/dx^2", "(d/dx)^20")} {f})",
            4 => Pick($"(Integral {f} dx)", $"int(exp(t), t=0..{f})"),
            5 => $"([x^{Between(0, 5)}] ({f}))",
            6 => $"2F1({Number()}, {Number()}; {Number()}; {f})",
            7 => $"({f}; {g})_{Pick("oo", "3")}",
            8 => $"cosh(sqrt({Between(-3, 6)})*{f})",
            _ => $"(({f}) + O(x^({Between(-3, 5)}/{Between(1, 2)})))",
        };

    private string Dotted()
    {
        int first = Between(0, 3);
        int step = Between(0, 2);
        string[] items =
        [
            .. Enumerable
                .Range(0, Between(1, 5))
                .Select(i => Pick(1, 1, 1, 1, 1, 2) * (first + i * step))
                .Select(n => $"{n}*x^{n}"),
        ];
        string last = OneIn(2) ? "" : $"{first + 8 * step}*x^{first + 8 * step}";
        return Between(0, 2) switch
        {
            0 => $"1/(1 - {string.Join(" - ", items)} - ...{(last == "" ? "" : $" - {last}")})",
            1 => $"{string.Concat(items.Select(item => $"(1+{item})"))}...{(last == "" ? "" : $"(1+{last})")}",
            _ =>
                $"1/{string.Concat(items.Select(item => $"(1-{item}/"))}(1-...{new string(')', Pick(0, items.Length + 1))}",
        };
    }
}
