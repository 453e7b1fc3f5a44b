using System.Text.RegularExpressions;

namespace Cauchy.Cli;

/// <summary>Reads equations of the form T = ... .</summary>
internal static partial class Equations
{
    /// <summary>The name before an equals sign, as in T = or T(x) =, and where the rest starts; or null.</summary>
    public static (string Name, int Body)? Head(string text) =>
        text.Contains('=', StringComparison.Ordinal) && HeadPattern().Match(text) is { Success: true } head ? (head.Groups[1].Value, head.Length) : null;

    /// <summary>Semicolons, line ends, and commas before a new head all separate equations.</summary>
    public static (string Name, Definition Body)[] Parse(IEnumerable<string> texts, Scope scope)
    {
        (Source Source, (string Name, int Body) Head)[] all = [.. texts.SelectMany(text => Separator().Split(text)).Where(text => !string.IsNullOrWhiteSpace(text))
            .Select(text =>
        {
            var source = new Source(text);
            return (source, Head(
                text) ?? throw source.Error("An equation has one unknown alone on the left, as in T = x*exp(T). For y' = f, write y = y0 + integ(f).", 0, text.Length));
        })];
        if (all.Length == 0) throw new FormatException("solve needs an equation, as in: cauchy solve 'T = x*exp(T)'");
        HashSet<string> names = [];
        foreach ((Source source, (string name, int rest)) in all)
        {
            Scope.RequireFree(name);
            if (!names.Add(name) || scope[name] is { Source.Name: not null }) throw source.Error($"{name} is defined twice.", 0, rest);
        }

        return Array.ConvertAll(all, each => (each.Head.Name, new Definition(
            each.Source, each.Source.Use(() => Parser.Parse(each.Source.Text, name => names.Contains(name) || scope[name] is not null, each.Head.Body)), scope)));
    }

    [GeneratedRegex(@"^\s*(\p{L}[\p{L}0-9_]*)\s*(?:\(\s*\p{L}\s*\)\s*)?:?==?")]
    private static partial Regex HeadPattern();

    [GeneratedRegex(@"[;\n]|,(?=\s*\p{L}[\p{L}0-9_]*\s*(?:\(\s*\p{L}\s*\)\s*)?:?=)")]
    private static partial Regex Separator();
}
