using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>Roots to a number of digits.</summary>
internal sealed class RootsValue<T>(PolynomialRoot[] roots, int digits, bool repeats) : FormulaValue<T>
{
    public int Digits { get; } = digits;

    /// <summary>The roots as they print: like doubles, over C each as often as it occurs.</summary>
    public IEnumerable<PolynomialRoot> Items =>
        repeats ? roots.SelectMany(root => Enumerable.Repeat(root, root.Multiplicity)) : roots;

    public override object ToPublic() => Array.AsReadOnly(roots);
}

/// <summary>The meaning of roots(f). In R and C it takes f as it was typed, wherever that is exact.</summary>
internal static class RootsFunction
{
    public const string OnlyRootsHaveDigits =
        "A number of digits can be asked only of roots(f), as the whole expression.";

    public static FormulaValue<T> Find<T>(Invocation<T> call)
    {
        if (call.Ring.Inexact is not { } inexact || Certify(call) is not { } roots)
            return call.Polynomial(0).Roots(call.Token);
        List<T> values = FloatingRoots.Of(inexact, roots);
        values.Sort(call.Ring.Compare);
        return values.ToArray();
    }

    /// <summary>The answer to a whole formula, which must be a call of roots, under any chain of names.</summary>
    public static RootsValue<T> ToDigits<T>(Evaluator<T> evaluator, Request request, int digits)
    {
        while (request.Formula.Syntax is NameSyntax name && request.Find(name.Name) is { } definition)
            request = request with { Formula = definition };
        Syntax node = request.Formula.Syntax;
        if (
            node is not CallSyntax { Function.Name: "roots", Arguments.Length: 1 } syntax
            || request.Find("roots") is not null
        )
        {
            throw request.Error(node, OnlyRootsHaveDigits);
        }

        if (evaluator.Ring.Inexact is not { } inexact)
        {
            throw request.Error(
                node,
                $"Roots in {evaluator.Ring} are exact. For digits of real or complex ones, use the ring R or C."
            );
        }

        try
        {
            var call = new Invocation<T>(evaluator, syntax, request);
            CertifiedRoots roots = Certify(call)
                ?? throw call.Error(
                    0,
                    "Digits need exact coefficients, such as 1/3 or 0.1, and these have been rounded to doubles."
                );
            return new(PolynomialRoot.Find(roots, digits, !inexact.IsComplex, call.Token), digits, inexact.IsComplex);
        }
        catch (Exception error) when (request.Blames(error, node))
        {
            throw;
        }
    }

    private static CertifiedRoots? Certify<T>(Invocation<T> call) =>
        call.TryExactPolynomial(0, out Rational[]? real, out Rational[]? imaginary)
            ? new(Lifts.Rationals(call.Ring.Until(call.Token)), real, imaginary)
            : null;
}
