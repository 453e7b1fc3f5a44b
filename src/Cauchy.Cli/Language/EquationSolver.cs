using Cauchy.Kernels;

namespace Cauchy.Cli;

/// <summary>Turns the right-hand sides of equations into lazy series. Parts without an unknown go to the calculator.</summary>
internal sealed class EquationSolver<T>(Calculator<T> calculator, (string Name, Definition Body)[] equations, int terms)
{
    private readonly Dictionary<string, LazySeries<T>> unknowns = [];
    private readonly Dictionary<Syntax, bool> dependence = [];

    public PowerSeries<T>[] Solve()
    {
        LazySeries<T>[] solutions = calculator.Ring.Define(equations.Length, series =>
        {
            foreach ((int i, (string name, _)) in equations.Index()) unknowns[name] = series[i];
            return Array.ConvertAll(equations, equation => calculator.Within(equation.Body, () => Translate(equation.Body.Syntax, equation.Body)));
        });
        calculator.Progress.Stage = "solving";
        return Array.ConvertAll(solutions, solution => solution.ToSeries(terms, calculator.Token));
    }

    private bool Depends(Syntax node)
    {
        if (node is NumberSyntax or NameSyntax) return node is NameSyntax name && unknowns.ContainsKey(name.Name);
        if (!dependence.TryGetValue(node, out bool depends)) dependence[node] = depends = node.Children.Any(Depends);
        return depends;
    }

    private LazySeries<T> Translate(Syntax node, Definition body) => !Depends(node) ? Known(node, body) : node switch
    {
        NameSyntax name => unknowns[name.Name],
        NegationSyntax negation => -Translate(negation.Operand, body),
        SumSyntax sum => sum.Terms.Where(Depends).Select(term => Translate(term, body))
            .Concat(sum.Terms.Where(term => !Depends(term)).ToArray() is [_, ..] rest ? [Known(new SumSyntax(rest), body)] : []).Aggregate((a, b) => a + b),
        ProductSyntax product => product.Factors.Skip(1).Aggregate(
            Translate(product.Factors[0].Syntax, body), (a, factor) => factor.Divides ? a / Translate(factor.Syntax, body) : a * Translate(factor.Syntax, body)),
        PowerSyntax power => Raise(Translate(power.Basis, body), calculator.Number(power.Exponent)),
        CallSyntax { Arguments: [Syntax inner] } call when unknowns.TryGetValue(call.Function.Name, out LazySeries<T>? outer) => Substitute(outer, inner),
        CallSyntax call when !unknowns.ContainsKey(call.Function.Name) && calculator.Scope[call.Function.Name] is null => Apply(call, calculator.Resolve(call), body),
        _ => throw node.Error("This cannot be applied to an unknown."),
    };

    private static LazySeries<T> Raise(LazySeries<T> series, Rational exponent) =>
        exponent.Numerator.GetBitLength() <= 4096 ? series.Pow(exponent) : throw new ArgumentException("The exponent of an unknown is past the limit of 4096 bits.");

    private LazySeries<T> Apply(CallSyntax call, Function<T> function, Definition body) => function switch
    {
        { OfUnknown: { } apply } => apply(Translate(call.Arguments[0], body)),
        { Name: "root" } => Translate(call.Arguments[0], body).Pow(new Rational(1, new Call<T>(calculator, call, cuts: true).Integer(1, least: 1))),
        { Name: "compose" } => Substitute(Translate(call.Arguments[0], body), call.Arguments[1]),
        _ => throw call.Function.Error(
            $"{function.Name} cannot be applied to an unknown. These can: {string.Join(", ", Functions<T>.All.Where(f => f.OfUnknown is not null).Select(f => f.Name))}, root and compose."),
    };

    private LazySeries<T> Substitute(LazySeries<T> outer, Syntax inner) =>
        !Depends(inner) && calculator.Settle(inner, terms) is { Exact: { Degree: > 0 } monomial } value && value.Valuation == monomial.Degree
            ? outer.Substitute(monomial.LeadingCoefficient, monomial.Degree)
            : throw inner.Error("Only a single term, such as 2x or x^2, can be substituted into an unknown. To multiply, write *.");

    /// <summary>A series is expanded again if the equations turn out to need more terms of it than the answer has.</summary>
    private LazySeries<T> Known(Syntax node, Definition body)
    {
        Operand<T> value = calculator.Settle(node, terms);
        if (value.Series is not { } series) return value.Exact!;
        return calculator.Ring.LazySeries<T>(index =>
        {
            if (index >= series.Precision) series = calculator.Within(body, () => calculator.Expand(node, Limits.CheckLength(index + 1L + Math.Max(0, index - terms))));
            return series[index];
        });
    }
}
