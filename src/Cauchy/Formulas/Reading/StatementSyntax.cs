namespace Cauchy.Formulas;

/// <summary>Formulas that are said to be equal.</summary>
internal sealed class IdentitySyntax(Syntax[] sides) : Syntax(sides[0].Start, sides[^1].End, isNumeric: false, sides)
{
    /// <summary>Whether the other sides only check the first, and cannot stand in for it.</summary>
    public bool NeedsFirst { get; init; }

    public Syntax[] Sides { get; } = sides;

    public override IEnumerable<Syntax> Children => Sides;
}

/// <summary>An equation. An unknown in it is a name, and A(f) is a call of compose.</summary>
internal sealed record Relation(Syntax Left, Syntax Right);

/// <summary>The value at 0 of an unknown's derivative of some order.</summary>
internal sealed record InitialValue(string Unknown, int Order, Syntax Value);

/// <summary>Equations, and the series that they determine.</summary>
internal sealed record EquationSystem(string[] Unknowns, Relation[] Relations, InitialValue[] InitialValues)
{
    /// <summary>The letters that unknowns are applied to, which must be the main variable.</summary>
    public Syntax[] Arguments { get; init; } = [];

    /// <summary>The variable of a differential equation that may not name it, as y′ = a·y does not.</summary>
    public string? ImpliedVariable
    {
        get
        {
            CallSyntax[] calls = [.. Relations.SelectMany(each => each.Left.Walk()).OfType<CallSyntax>()];
            bool isImplied =
                calls.Any(call => call.Function.Name == "deriv")
                && !Parts.SelectMany(part => part.Walk()).Any(IsAtLetter);
            return !isImplied ? null
                : Unknowns.Contains("x") ? "t"
                : "x";

            bool IsAtLetter(Syntax node) =>
                node is CallSyntax { Function.Name: "compose", Arguments: [_, NameSyntax letter] }
                && !Unknowns.Contains(letter.Name);
        }
    }

    public Syntax[] Parts =>
        [
            .. Relations.SelectMany(each => new[] { each.Left, each.Right }),
            .. InitialValues.Select(each => each.Value),
            .. Arguments,
        ];
}

/// <summary>The solution for one unknown of a system.</summary>
internal sealed class SolutionSyntax(int start, int end, EquationSystem system, string unknown)
    : Syntax(start, end, isNumeric: false, system.Parts)
{
    public EquationSystem System { get; } = system;

    public string Unknown { get; } = unknown;

    public override IEnumerable<Syntax> Children => System.Parts;
}
