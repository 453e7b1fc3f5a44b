namespace Cauchy.Formulas;

/// <summary>
/// An infinite sum whose terms obey Q(k)·t_(k+1) = u·P(k)·t_k, as products of powers, polynomials and factorials do.
/// Summing that over k gives its differential equation. P and Q keep their common factors, so it holds at their roots.
/// </summary>
internal sealed class HypergeometricSum<T>(Evaluator<T> evaluator, IndexedSyntax whole, Request request)
{
    private const int HighestDegree = 64;

    private readonly Polynomial<Rational> k = Ring.Rationals.X;

    // The factors f^e(k), for a formula f and a linear e.
    private readonly List<(SymbolicOperand<T> Basis, Polynomial<Rational> Exponent)> powers = [];
    private Polynomial<Rational> p = Ring.Rationals.Polynomial([1]);
    private Polynomial<Rational> q = Ring.Rationals.Polynomial([1]);

    private SymbolAlgebra<T> Algebra => ((SymbolicOperand<T>)request.Symbolic!).Algebra;

    public SymbolSum<T> Value()
    {
        if (whole is not { IsProduct: false, Range: { From: { } from, Conditions: [] } })
            throw new NotSymbolicException();
        Collect(whole.Body, 1);
        BigInteger start = evaluator.Integer(from, request);
        var index = new IndexValue(whole.Index, request.Indices) { Value = start };
        SymbolSum<T> first = evaluator.Symbolic(whole.Body, request with { Indices = index }).Value;

        // Σ Q(k − 1)·t_k, without its first term, is u·Σ P(k)·t_k.
        Polynomial<Rational> earlier = q.TaylorShift(-1, request.Token);
        SymbolSum<T> ratio = powers
            .Select(power => Algebra.Power(power.Basis.Value, power.Exponent[1]))
            .Aggregate(Algebra.One, Algebra.Multiply);
        SymbolSum<T>[] c =
        [
            .. Enumerable
                .Range(0, Math.Max(p.Degree, q.Degree) + 1)
                .Select(j => Algebra.Add(Algebra.Constant(earlier[j]), Times(-p[j], ratio))),
        ];
        return Algebra.Hypergeometric(Rate(1), Rate(0), c, Times(earlier.Evaluate(start, request.Token), first));
    }

    /// <summary>The coefficient of k^j in t_k′/t_k.</summary>
    private SymbolSum<T> Rate(int j) =>
        powers
            .Select(power =>
                Times(power.Exponent[j], Algebra.Divide(Algebra.Derivative(power.Basis.Value), power.Basis.Value))
            )
            .Aggregate(Algebra.Constant(0), Algebra.Add);

    private SymbolSum<T> Times(Rational factor, SymbolSum<T> a) => Algebra.Multiply(Algebra.Constant(factor), a);

    /// <summary>Takes in one factor of the term, to a power.</summary>
    private void Collect(Syntax node, int power)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (node)
        {
            case var _ when !node.Uses(whole.Index):
                powers.Add((evaluator.Symbolic(node, request), k.With([power])));
                break;
            case NegationSyntax negation:
                Collect(negation.Operand, power);
                break;
            case ProductSyntax product:
                foreach ((Syntax factor, bool divides) in product.Factors)
                    Collect(factor, divides ? -power : power);
                break;
            case PowerSyntax { Basis: var basis, Exponent: var exponent } when !basis.Uses(whole.Index):
                powers.Add((evaluator.Symbolic(basis, request), Linear(exponent) * power));
                break;
            case PowerSyntax { Basis: var basis, Exponent: var exponent }:
                Collect(basis, Small(InIndex(exponent) * power));
                break;
            case NumberCallSyntax call:
                CollectCall(call.Function.Name, Array.ConvertAll(call.Arguments, Linear), power);
                break;
            default:
                Polynomial<Rational> polynomial = InIndex(node);
                TakeRatio(polynomial.TaylorShift(1, request.Token), polynomial, power);
                break;
        }
    }

    private void CollectCall(string name, Polynomial<Rational>[] a, int power)
    {
        (Polynomial<Rational> Above, Polynomial<Rational>[] Below) gammas = name switch
        {
            "factorial" => (a[0] + 1, []),
            "binomial" => (a[0] + 1, [a[1] + 1, a[0] - a[1] + 1]),
            "pochhammer" => (a[0] + a[1], [a[0]]),
            "catalan" => (2 * a[0] + 1, [a[0] + 1, a[0] + 2]),
            _ => throw new NotSymbolicException(),
        };
        TakeGamma(gammas.Above, power);
        Array.ForEach(gammas.Below, argument => TakeGamma(argument, -power));
    }

    /// <summary>Γ(z + m)/Γ(z) is z·(z + 1)···(z + m − 1), for the slope m of z.</summary>
    private void TakeGamma(Polynomial<Rational> z, int power)
    {
        int slope = Small(k.With([z[1]]));
        IEnumerable<int> offsets = Enumerable.Range(Math.Min(0, slope), Math.Abs(slope));
        TakeRatio(k.Ring.Product(offsets.Select(offset => z + offset)), k.With([1]), slope < 0 ? -power : power);
    }

    private void TakeRatio(Polynomial<Rational> above, Polynomial<Rational> below, int power)
    {
        p = Bounded(p * (power < 0 ? below : above).Pow(Math.Abs(power), request.Token));
        q = Bounded(q * (power < 0 ? above : below).Pow(Math.Abs(power), request.Token));
    }

    private Polynomial<Rational> Linear(Syntax node) =>
        InIndex(node) is { Degree: <= 1 } f ? f : throw new NotSymbolicException();

    /// <summary>A node that is a polynomial in the index.</summary>
    private Polynomial<Rational> InIndex(Syntax node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return Bounded(
            node switch
            {
                _ when !node.Uses(whole.Index) => k.With([evaluator.Number(node, request)]),
                IndexSyntax => k,
                NegationSyntax negation => -InIndex(negation.Operand),
                SumSyntax sum => sum.Terms.Select(InIndex).Aggregate((a, b) => a + b),
                ProductSyntax product => product.Factors.Select(Factor).Aggregate((a, b) => a * b),
                PowerSyntax power when Small(InIndex(power.Exponent)) is >= 0 and var e => InIndex(power.Basis).Pow(e),
                _ => throw new NotSymbolicException(),
            }
        );

        Polynomial<Rational> Factor(Factor factor) =>
            (InIndex(factor.Syntax), factor.Divides) switch
            {
                (var f, false) => f,
                ({ Degree: 0 } constant, true) => k.With([1 / constant[0]]),
                _ => throw new NotSymbolicException(),
            };
    }

    private static Polynomial<Rational> Bounded(Polynomial<Rational> f) =>
        f.Degree <= HighestDegree ? f : throw new NotSymbolicException();

    private static int Small(Polynomial<Rational> constant) =>
        constant.Degree <= 0 && Rational.IsInteger(constant[0]) && Rational.Abs(constant[0]) <= HighestDegree
            ? (int)constant[0].Numerator
            : throw new NotSymbolicException();
}
