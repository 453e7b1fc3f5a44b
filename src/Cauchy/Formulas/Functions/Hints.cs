namespace Cauchy.Formulas;

/// <summary>
/// What to say about a name that is not defined. A hint never changes the meaning: where the name could be a function
/// of its own, it gives that function's formula, or nothing.
/// </summary>
internal static class Hints
{
    private static readonly string[] UsualVariables = ["x", "z", "t"];

    /// <summary>A sentence with a blank before it, or the empty string.</summary>
    /// <param name="name">The name.</param>
    /// <param name="variable">The variable, if it is known yet.</param>
    /// <param name="scope">The names that are defined.</param>
    public static string For(string name, string? variable, FormulaScope scope)
    {
        if (name is "pi" or "π" or "NaN" or "Infinity")
            return " It exists only with --ring R or --ring C, in one variable.";
        if (name is ['A', _, _, _, _, _, _] && name[1..].All(char.IsAsciiDigit))
            return $" Only a few sequences of the OEIS are built in. Add: where {name}(n) = ...";
        if (name.Split('_') is ["Sum" or "sum" or "Product" or "Prod" or "prod", [char index]])
            return $" Give the range, as in {name[..^1]}{{{index}>=1}}.";
        if (name == "RootOf")
            return " Write the equation, as in: A satisfies x*A^2 - A + 1 = 0.";
        if (name is "Vec" or "CoefficientList")
            return " It can only stand around a whole formula.";
        string lower = name.ToLowerInvariant();
        string plain = lower.StartsWith("arc", StringComparison.Ordinal) ? $"a{lower[3..]}" : lower;
        if (FormulaFor(plain) is { } formula)
            return $" For {name}(f), write {formula}.";

        string[] names =
        [
            .. Formula.Functions.Select(function => function.Name),
            .. scope.Names.Order(StringComparer.Ordinal),
        ];
        string? meant = Array.Find(names, known => known.Equals(plain, StringComparison.OrdinalIgnoreCase))
            ?? WithVariable(name, variable is null ? UsualVariables : [variable], names)
            ?? Array.Find(names, known => Spelling.IsSlip(name, known));
        return meant is null ? "" : $" Did you mean {meant}?";
    }

    /// <summary>Reads xexp, sinx and x2.</summary>
    private static string? WithVariable(string name, string[] variables, string[] names)
    {
        string rest = name[1..];
        if (variables.Contains(name[..1]) && rest.Length > 1 && names.Contains(rest))
            return $"{name[0]}*{rest}";
        if (variables.Contains(name[..1]) && rest.Length > 0 && rest.All(char.IsAsciiDigit))
            return $"{name[0]}^{rest}";
        bool isApplied = variables.Contains(name[^1..]) && FunctionTable<Rational>.Find(name[..^1]) is { Arity: 1 };
        return isApplied ? $"{name[..^1]}({name[^1]})" : null;
    }

    private static string? FormulaFor(string function) =>
        function switch
        {
            "log2" => "log(f)/log(2)",
            "log10" => "log(f)/log(10)",
            "log1p" => "log(1 + f)",
            "exp2" => "exp(f*log(2))",
            "sinc" => "sin(f)/f",
            "gd" => "atan(sinh(f))",
            "si" => "compose(integ(sin(x)/x), f)",
            "erf" => "2/sqrt(pi)*compose(integ(exp(-x^2)), f)",
            "dilog" => "polylog(2, f) as in PARI, or polylog(2, 1 - f) as in Maple",
            "elliptick" => "pi/2*hypergeom([1/2, 1/2], [1], m), where m is f in Mathematica and f^2 in Maple",
            "elliptice" => "pi/2*hypergeom([-1/2, 1/2], [1], m), where m is f in Mathematica and f^2 in Maple",
            "expm1" => "exp(f) - 1",
            _ => null,
        };
}
