using System.Text;

namespace Cauchy.Cli;

/// <summary>The help on the functions of formulas.</summary>
internal static class FunctionHelp
{
    private const int LineWidth = 110;

    /// <summary>Each name once, in a few indented lines.</summary>
    public static string Names
    {
        get
        {
            List<StringBuilder> lines = [];
            foreach (string name in Formula.Functions.Select(function => function.Name).Distinct())
            {
                if (lines.Count == 0 || lines[^1].Length + name.Length >= LineWidth)
                    lines.Add(new StringBuilder(" "));
                lines[^1].Append(' ').Append(name);
            }

            return string.Join(Environment.NewLine, lines);
        }
    }

    /// <summary>The functions of this name; or else those whose help has the word; or for "functions", all.</summary>
    public static string On(string word)
    {
        FormulaFunction[] found =
        [
            .. Formula.Functions.Where(function =>
                word == "functions" || function.Name.Equals(word, StringComparison.OrdinalIgnoreCase)
            ),
        ];
        if (found.Length == 0)
        {
            found =
            [
                .. Formula.Functions.Where(function =>
                    Line(function).Contains(word, StringComparison.OrdinalIgnoreCase)
                ),
            ];
        }

        if (found.Length > 0)
            return string.Join(Environment.NewLine, found.Select(Line));
        string hint = Spelling.Suggest(word, Formula.Functions.Select(function => function.Name));
        throw new FormatException($"There is no function {word}.{hint} \"help functions\" lists them all.");
    }

    private static string Line(FormulaFunction function) => $"{function.Signature, -25} {function.Description}";
}
