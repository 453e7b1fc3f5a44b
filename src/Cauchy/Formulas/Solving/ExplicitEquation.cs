namespace Cauchy.Formulas;

/// <summary>An equation that gives an unknown, or its derivative of some order, as its right side.</summary>
internal sealed record ExplicitEquation(string Unknown, int Order, Syntax Right)
{
    /// <summary>One for each unknown, in their order, or null if the system has any other form.</summary>
    public static ExplicitEquation[]? Of(EquationSystem system)
    {
        ExplicitEquation?[] given = Array.ConvertAll(system.Relations, Of);
        ExplicitEquation[] ordered =
        [
            .. system
                .Unknowns.Select(unknown => Array.Find(given, each => each?.Unknown == unknown))
                .OfType<ExplicitEquation>(),
        ];
        return ordered.Length == system.Unknowns.Length && ordered.Length == given.Length ? ordered : null;
    }

    private static ExplicitEquation? Of(Relation relation)
    {
        Syntax left = relation.Left;
        int order = 0;
        for (; left is CallSyntax { Function.Name: "deriv", Arguments: [Syntax inner] }; order++)
            left = inner;
        return left is NameSyntax name ? new(name.Name, order, relation.Right) : null;
    }
}
