using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>An unknown, and the right-hand side that defines it.</summary>
internal sealed record Equation(string Unknown, Formula Body);

/// <summary>Reads equations of the form T = ... or T(x) = ... .</summary>
internal static partial class Equations
{
    private const string NoHead =
        "An equation has one unknown alone on the left, as in T = x*exp(T). For y' = f, write y = y0 + integ(f).";

    /// <summary>Semicolons, line ends, and commas before a new head all separate equations.</summary>
    public static Equation[] Parse(string text, FormulaScope scope, CancellationToken token)
    {
        Head[] heads = [.. Separator().Split(text).Where(part => !string.IsNullOrWhiteSpace(part)).Select(ReadHead)];
        if (heads.Length == 0)
            throw new FormatException("solve needs an equation, as in: T = x*exp(T)");

        HashSet<string> unknowns = [];
        foreach ((string unknown, SourceSpan body) in heads)
        {
            if (FormulaScope.IsReserved(unknown))
                throw new FormatException(FormulaScope.ReservedMessage(unknown));

            // An unknown may hide an earlier definition, but a file would have been read for nothing.
            bool hidesFile = scope.Find(unknown)?.Source.FileName is not null;
            if (!unknowns.Add(unknown) || hidesFile)
                throw body.Error($"{unknown} is defined twice.", 0, body.Start);
        }

        return Array.ConvertAll(heads, head =>
        {
            Syntax syntax = Parser.Parse(head.Body, name => unknowns.Contains(name) || scope.Contains(name), token);
            return new Equation(head.Unknown, new Formula(head.Body, syntax, scope));
        });
    }

    private static Head ReadHead(string equation)
    {
        var source = new SourceSpan(equation);
        Match head = HeadPattern().Match(equation);
        return head.Success
            ? new Head(head.Groups[1].Value, source.At(head.Length, equation.Length))
            : throw source.Error(NoHead, 0, equation.Length);
    }

    [GeneratedRegex(@"^\s*(\p{L}[\p{L}0-9_]*)\s*(?:\(\s*\p{L}\s*\)\s*)?:?==?")]
    private static partial Regex HeadPattern();

    [GeneratedRegex(@"[;\n]|,(?=\s*\p{L}[\p{L}0-9_]*\s*(?:\(\s*\p{L}\s*\)\s*)?:?=)")]
    private static partial Regex Separator();

    private sealed record Head(string Unknown, SourceSpan Body);
}
