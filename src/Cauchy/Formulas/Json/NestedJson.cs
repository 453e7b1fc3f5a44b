using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Cauchy.Nested;

namespace Cauchy.Formulas;

/// <summary>
/// Nested rings in JSON. They are named as Q[y] and Q[y]/(-5 + y^2), and an element is the array of its coefficients.
/// </summary>
internal static class NestedJson
{
    private const string BeforeModulus = "]/(";

    // Generic in the type of an element's coefficients, which only reflection can name from the element's own type.
    private static readonly MethodInfo Finder = typeof(NestedRing<>).GetMethod(
        nameof(NestedRing<int>.Named),
        BindingFlags.Public | BindingFlags.Static
    )!;

    /// <summary>The ring with this name and these elements, nested or not, or null if there is none.</summary>
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "A program that builds such a ring has its code.")]
    public static Ring<T>? FindRing<T>(string name)
    {
        if (!typeof(T).IsGenericType || typeof(T).GetGenericTypeDefinition() != typeof(Polynomial<>))
            return RingNames.Find<T>(name);
        Type nested = typeof(NestedRing<>).MakeGenericType(typeof(T).GenericTypeArguments);
        var finder = (MethodInfo)nested.GetMemberWithSameMetadataDefinitionAs(Finder);
        return (Ring<T>?)finder.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [name], null);
    }

    /// <summary>The ring with this name that is built on a ring of these elements, or null.</summary>
    public static Ring<Polynomial<T>>? FindRingOver<T>(string name)
    {
        int close = name.EndsWith(')') ? name.LastIndexOf(BeforeModulus, StringComparison.Ordinal) : name.Length - 1;
        if (name[..(close + 1)] is not [.. string below, '[', char letter, ']'] || FindRing<T>(below) is not { } inner)
            return null;
        if (close == name.Length - 1)
            return inner.Polynomials(letter);
        return inner.ParsePolynomial(name[(close + BeforeModulus.Length)..^1]).ToModulus().Residues(letter);
    }

    public static bool HasModulus(string? name) => name?.Contains(BeforeModulus, StringComparison.Ordinal) is true;

    /// <summary>The letters in the name of a ring, from the innermost out.</summary>
    public static string[] LettersOf(string? name)
    {
        List<string> letters = [];
        for (int i = 2; i < name?.Length; i++)
        {
            if (name[i - 2] == '[' && char.IsLetter(name[i - 1]) && name[i] == ']')
                letters.Add(name[(i - 1)..i]);
        }

        return [.. letters];
    }

    /// <summary>Coefficients as a sum of terms, so that their letter counts as in any formula.</summary>
    public static Syntax InLetter(CoefficientsSyntax coefficients, string letter, int place)
    {
        var variable = new NameSyntax(place, place, letter);
        List<Syntax> terms = [.. coefficients.Items.Select(Term)];
        if (coefficients.Precision is int precision)
            terms.Add(new CallSyntax(new NameSyntax(place, place, "O"), [Power(precision)], place));
        return terms.Count > 0 ? new SumSyntax([.. terms]) : new NumberSyntax(place, place, 0);

        Syntax Term(Syntax coefficient, int degree) =>
            new ProductSyntax([new(coefficient, Divides: false), new(Power(degree, coefficient.End), Divides: false)]);

        Syntax Power(int degree, int? end = null) =>
            new PowerSyntax(variable, new NumberSyntax(place, end ?? place, degree));
    }
}
