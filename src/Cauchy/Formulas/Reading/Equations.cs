using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>An unknown, and the right-hand side that defines it.</summary>
internal sealed record Equation(string Unknown, Formula Body)
{
    /// <summary>The variable, if that stands on the left, as in x = A(x) − A(x)².</summary>
    public string? LeftVariable { get; init; }
}

/// <summary>Reads equations of the form T = ..., T(x) = ... or x = F(T(x)).</summary>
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

        if (heads is [Head only] && AppliedToHead(only, scope, [only.Unknown]) is { } inverted)
        {
            Syntax right = Parser.Parse(only.Body, name => name == inverted || scope.Contains(name), token);
            return [new Equation(inverted, new Formula(only.Body, right, scope)) { LeftVariable = only.Unknown }];
        }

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
            if (AppliedToHead(head, scope, unknowns) is not null)
                throw head.Body.Error(NoHead, 0, head.Body.Start);
            Syntax syntax = Parser.Parse(head.Body, name => unknowns.Contains(name) || scope.Contains(name), token);
            return new Equation(head.Unknown, new Formula(head.Body, syntax, scope));
        });
    }

    /// <summary>The A of x = ... A(x) ..., which shows that the left side is the variable and no unknown.</summary>
    private static string? AppliedToHead(Head head, FormulaScope scope, HashSet<string> unknowns)
    {
        if (head.Unknown is not [char letter] || !char.IsLower(letter) || scope.Contains(head.Unknown))
            return null;

        // In y = x(y) + 1, the usual variable is a factor.
        return CallPattern()
            .Matches(head.Body.Text, head.Body.Start)
            .Where(call => call.Groups[2].Value == head.Unknown)
            .Select(call => call.Groups[1].Value)
            .Where(name => name != "x")
            .FirstOrDefault(name =>
                !unknowns.Contains(name) && !scope.Contains(name) && !FormulaScope.IsReserved(name)
            );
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

    [GeneratedRegex(@"(?<![\p{L}_])(\p{L}[0-9]*)['′’]*\s*\(\s*(\p{L})\s*\)")]
    private static partial Regex CallPattern();

    [GeneratedRegex(@"[;\n]|,(?=\s*\p{L}[\p{L}0-9_]*\s*(?:\(\s*\p{L}\s*\)\s*)?:?=)")]
    private static partial Regex Separator();

    private sealed record Head(string Unknown, SourceSpan Body);
}
