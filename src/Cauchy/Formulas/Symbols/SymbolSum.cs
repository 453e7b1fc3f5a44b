using Exponents = Cauchy.Polynomial<System.Numerics.BigInteger>;

namespace Cauchy.Formulas;

/// <summary>
/// A sum of rational functions times products of symbols. A product is kept as a polynomial whose coefficient i is the
/// exponent of symbol i, so products are compared and multiplied as those are compared and added.
/// </summary>
internal sealed class SymbolSum<T>
{
    private readonly Dictionary<Exponents, RationalFunction<T>> terms = [];

    public SymbolSum(IEnumerable<(Exponents, RationalFunction<T>)> parts, CancellationToken token)
    {
        foreach ((Exponents product, RationalFunction<T> weight) in parts)
        {
            RationalFunction<T> sum = terms.Remove(product, out RationalFunction<T>? old)
                ? old.Add(weight, token)
                : weight;
            if (!sum.IsZero)
                terms.Add(product, sum);
        }
    }

    /// <summary>The product of no symbols.</summary>
    public static Exponents Empty { get; } = Ring.Integers.Polynomial([0]);

    public IEnumerable<(Exponents Product, RationalFunction<T> Weight)> Terms =>
        terms.Select(each => (each.Key, each.Value));

    public int Count => terms.Count;

    public bool IsRational => terms.Keys.All(product => product.IsZero);

    /// <summary>The numbers of the symbols that occur.</summary>
    public IEnumerable<int> Symbols => terms.Keys.SelectMany(SymbolsOf).Distinct();

    /// <summary>The weight of a product, or null if it is zero.</summary>
    public RationalFunction<T>? this[Exponents product] => terms.GetValueOrDefault(product);

    public static Exponents Power(int symbol, BigInteger exponent) => Ring.Integers.X.Pow(symbol) * exponent;

    public static IEnumerable<int> SymbolsOf(Exponents product) =>
        Enumerable.Range(0, product.Degree + 1).Where(symbol => !product[symbol].IsZero);

    public bool Matches(SymbolSum<T> other) =>
        Count == other.Count && Terms.All(term => term.Weight == other[term.Product]);
}
