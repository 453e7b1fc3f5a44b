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
            "expm1" => "exp(f) - 1",
            _ => null,
        };
}
