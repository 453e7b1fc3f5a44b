namespace Cauchy.Trials;

// Equations, systems and conditions.
internal sealed partial class FuzzGrammar
{
    /// <summary>The words of a command that solves something.</summary>
    private string[] Solving()
    {
        string[] unknowns = Pick<string[]>(["T"], ["T"], ["y"], ["A", "B"]);
        string[] clauses =
        [
            .. unknowns.Select(unknown => Equation(unknown, unknowns)),
            .. Enumerable.Range(0, Pick(0, 0, 1, 2)).Select(_ => Condition(Pick(unknowns))),
        ];
        if (OneIn(4))
            return [Mutate($"G.f. {unknowns[0]}(x) satisfies: {string.Join(Pick(", ", " and "), clauses)}.")];
        return ["solve", .. clauses.Select(Mutate)];
    }

    private string Equation(string unknown, string[] unknowns)
    {
        string[] names = ["x", .. unknowns, Use(Pick(unknowns)), Use(Pick(unknowns)), $"x*{Use(unknown)}"];
        return Between(0, 4) switch
        {
            0 => $"{unknown} = {Expression(3, names)}",
            1 => $"{Use(unknown)} = {Number()} + x*{Expression(2, names)}",
            2 => $"x = {Use(unknown)} + x*{Expression(1, names)}",
            _ => $"{Expression(2, names)} + {Use(unknown)} = {Expression(1, names)}",
        };
    }

    private string Use(string unknown)
    {
        string argument = Pick("x", "x^2", "-x", "2x", "x/(1-x)", "x+x^2", $"x*{unknown}(x)", $"{unknown}(x)", "x, u");
        return Between(0, 7) switch
        {
            0 => Pick($"{unknown}'", $"{unknown}''", $"(d{unknown}/dx)", $"integ({unknown})"),
            1 => $"(Sum_{{k>=1}} {Pick($"{unknown}(x^k)/k", $"x^k*{unknown}^(k^2)", $"{unknown}^k")})",
            2 => $"(Product_{{k>=1}} (1 + x^k*{unknown}({argument})))",
            3 or 4 => $"{unknown}^{Between(1, 3)}",
            _ => $"{unknown}({argument})",
        };
    }

    private string Condition(string unknown) => $"{unknown}{Pick("", "", "'", "''")}(0) = {Number()}";
}
