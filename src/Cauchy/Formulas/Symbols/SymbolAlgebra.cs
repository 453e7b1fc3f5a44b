using Exponents = Cauchy.Polynomial<System.Numerics.BigInteger>;

namespace Cauchy.Formulas;

/// <summary>The formula has no symbolic form, or one that is too large to be of use.</summary>
internal sealed class NotSymbolicException : Exception;

/// <summary>
/// Polynomials over the rational functions in symbols, which stand for the roots, exponentials and other functions in a
/// formula. All that is known of a symbol is its derivative, and perhaps an algebraic equation. So what follows here
/// is true of the series too, although not all that is true of them follows.
/// </summary>
/// <param name="ring">A field, or the integers.</param>
/// <param name="mostDegree">The highest degree that is worth the work, or null if only rational functions are.</param>
/// <param name="token">Stops the work.</param>
internal sealed partial class SymbolAlgebra<T>(Ring<T> ring, int? mostDegree, CancellationToken token)
{
    private const int MostTerms = 128;
    private const int HighestOrder = 16;

    private readonly List<KnownSymbol> symbols = [];

    public Ring<T> Ring { get; } = ring;

    public SymbolSum<T> One => Constant(1);

    public SymbolSum<T> Of(RationalFunction<T> f) => Sum([(SymbolSum<T>.Empty, f)]);

    public SymbolSum<T> Constant(Rational value) =>
        Of(
            Ring.Polynomial([Ring.FromInteger(value.Numerator)])
                .Over(Ring.Polynomial([Ring.FromInteger(value.Denominator)]))
        );

    /// <summary>The value of a sum without symbols, or null.</summary>
    public RationalFunction<T>? AsRational(SymbolSum<T> a) =>
        a.IsRational ? a[SymbolSum<T>.Empty] ?? Ring.Polynomial([Ring.Zero]) : null;

    public SymbolSum<T> Add(SymbolSum<T> a, SymbolSum<T> b) => Sum(a.Terms.Concat(b.Terms));

    public SymbolSum<T> Negate(SymbolSum<T> a) => Sum(a.Terms.Select(term => (term.Product, -term.Weight)));

    public SymbolSum<T> Multiply(SymbolSum<T> a, SymbolSum<T> b) =>
        Sum(a.Terms.SelectMany(term => Times(b, term.Product, term.Weight)));

    public SymbolSum<T> Divide(SymbolSum<T> a, SymbolSum<T> b) =>
        Multiply(a, Inverse(b) ?? throw new NotSymbolicException());

    public SymbolSum<T> Derivative(SymbolSum<T> a) => Sum(a.Terms.SelectMany(DerivativeOfTerm));

    /// <summary>1/a, if a is a product of exponentials and of something algebraic; and otherwise null.</summary>
    public SymbolSum<T>? Inverse(SymbolSum<T> a)
    {
        if (a.Count == 0)
            throw new DivideByZeroException("Division by zero.");
        if (AsRational(a) is { } rational)
            return Of(1 / rational);
        Exponents first = a.Terms.First().Product;
        Exponents units = first.With([.. first.ToArray().Select((power, i) => symbols[i].IsUnit ? power : 0)]);
        SymbolSum<T> scale = Term(-units);
        SymbolSum<T> rest = Multiply(a, scale);
        if (rest.Symbols.Any(symbol => symbols[symbol].Degree == 0))
            return null;

        // From c_0 + c_1·u + ... + c_d·u^d = 0.
        RationalFunction<T>[] c = Dependence(One, power => Multiply(power, rest));
        if (c[0].IsZero)
            return null;
        return Multiply(scale, Divide(Horner([.. c.Skip(1).Select(Of)], rest), Of(-c[0])));
    }

    /// <summary>Σ c_k·a^k.</summary>
    public SymbolSum<T> Horner(SymbolSum<T>[] c, SymbolSum<T> a) =>
        Enumerable.Reverse(c).Aggregate(Sum([]), (sum, next) => Add(Multiply(sum, a), next));

    /// <summary>The polynomials q_i of an equation Σ q_i·f^(i) = 0.</summary>
    public Polynomial<T>[] DifferentialEquation(SymbolSum<T> f)
    {
        RationalFunction<T>[] c = Dependence(f, Derivative);
        Polynomial<T> common = Ring.Polynomial([Ring.One]);
        foreach (RationalFunction<T> each in c)
            common = common.Multiply(each.Multiply(common, token).Denominator, token);
        return Array.ConvertAll(c, each => each.Multiply(common, token).Numerator);
    }

    /// <summary>The first linear relation among start, next(start), and so on, by Gaussian elimination.</summary>
    private RationalFunction<T>[] Dependence(SymbolSum<T> start, Func<SymbolSum<T>, SymbolSum<T>> next)
    {
        // Each row says which combination of the vectors it is, by a sum in which symbol 0 counts them.
        List<(Exponents Pivot, SymbolSum<T> Row, SymbolSum<T> Origin)> rows = [];
        for (SymbolSum<T> vector = start; rows.Count <= HighestOrder; vector = next(vector))
        {
            SymbolSum<T> row = vector;
            SymbolSum<T> origin = Term(SymbolSum<T>.Power(0, rows.Count));
            foreach ((Exponents pivot, SymbolSum<T> other, SymbolSum<T> otherOrigin) in rows)
            {
                if (row[pivot] is not { } weight)
                    continue;
                RationalFunction<T> factor = -weight.Divide(other[pivot]!, token);
                row = AddScaled(row, factor, other);
                origin = AddScaled(origin, factor, otherOrigin);
            }

            if (row.Count == 0)
            {
                return
                [
                    .. Enumerable
                        .Range(0, rows.Count + 1)
                        .Select(k => origin[SymbolSum<T>.Power(0, k)] ?? AsRational(row)!),
                ];
            }

            rows.Add((row.Terms.MinBy(term => DegreeOf(term.Weight)).Product, row, origin));
        }

        throw new NotSymbolicException();
    }

    private static int DegreeOf(RationalFunction<T> f) => Math.Max(f.Numerator.Degree, f.Denominator.Degree);

    private SymbolSum<T> AddScaled(SymbolSum<T> a, RationalFunction<T> factor, SymbolSum<T> b) =>
        Sum(a.Terms.Concat(b.Terms.Select(term => (term.Product, term.Weight.Multiply(factor, token)))));

    private SymbolSum<T> Term(Exponents product) => Sum([(product, Ring.Polynomial([Ring.One]))]);

    private SymbolSum<T> Sum(IEnumerable<(Exponents, RationalFunction<T>)> terms)
    {
        token.ThrowIfCancellationRequested();
        var sum = new SymbolSum<T>(terms, token);
        bool isLarge = sum.Count > MostTerms || sum.Terms.Any(term => DegreeOf(term.Weight) > mostDegree);
        return isLarge ? throw new NotSymbolicException() : sum;
    }

    /// <summary>The terms of a·weight·product, with each algebraic symbol below its degree.</summary>
    private IEnumerable<(Exponents, RationalFunction<T>)> Times(
        SymbolSum<T> a,
        Exponents product,
        RationalFunction<T> weight
    ) => a.Terms.SelectMany(term => Reduced(term.Product + product, term.Weight.Multiply(weight, token)));

    private IEnumerable<(Exponents, RationalFunction<T>)> Reduced(Exponents product, RationalFunction<T> weight)
    {
        foreach (int i in SymbolSum<T>.SymbolsOf(product))
        {
            if (symbols[i] is { Degree: > 0 } symbol && product[i] >= symbol.Degree)
                return Sum(Times(symbol.TopPower!, product - SymbolSum<T>.Power(i, symbol.Degree), weight)).Terms;
        }

        return [(product, weight)];
    }

    private IEnumerable<(Exponents, RationalFunction<T>)> DerivativeOfTerm(
        (Exponents Product, RationalFunction<T> Weight) term
    ) =>
        SymbolSum<T>
            .SymbolsOf(term.Product)
            .SelectMany(i =>
                Times(
                    SlopeOf(i),
                    term.Product - SymbolSum<T>.Power(i, 1),
                    term.Weight * Ring.FromInteger(term.Product[i])
                )
            )
            .Append((term.Product, term.Weight.Derivative(token)));
}
