using Cauchy.Algorithms;

namespace Cauchy.Formulas;

// The symbols for each function, and for the solutions of equations.
internal sealed partial class SymbolAlgebra<T>
{
    // A root of a higher degree is known only by its derivative.
    private const int HighestRoot = 12;

    private readonly List<(object Function, SymbolSum<T> Argument, SymbolSum<T> Value)> applied = [];

    public SymbolSum<T> Apply(SeriesFunction function, SymbolSum<T> u) =>
        function switch
        {
            SeriesFunction.Exp => Once(function, u, () => Exponential(Derivative(u))),
            SeriesFunction.Log => Once(function, u, () => Integral(Divide(Derivative(u), u))),
            SeriesFunction.Sin or SeriesFunction.Sinh => Once(function, u, () => Sine(function, u)),
            SeriesFunction.Cos => Cosine(Apply(SeriesFunction.Sin, u)),
            SeriesFunction.Cosh => Cosine(Apply(SeriesFunction.Sinh, u)),
            SeriesFunction.Atan => Arc(u, squareSign: 1, -1),
            SeriesFunction.Asin => Arc(u, squareSign: -1, new Rational(-1, 2)),
            _ => throw new NotSymbolicException(),
        };

    /// <summary>An inverse circular or hyperbolic function, whose derivative is a power of 1 ± u².</summary>
    public SymbolSum<T> Arc(SymbolSum<T> u, int squareSign, Rational exponent)
    {
        SymbolSum<T> basis = Horner([One, Constant(0), Constant(squareSign)], u);
        return Once((squareSign, exponent), u, () => Integral(Multiply(Derivative(u), Power(basis, exponent))));
    }

    public SymbolSum<T> Integral(SymbolSum<T> slope) => Adjoin(new() { Slope = slope }, slope);

    public SymbolSum<T> Power(SymbolSum<T> u, Rational exponent)
    {
        if (u.Count == 0)
            return exponent < 0 ? Divide(One, u) : Constant(exponent == 0 ? 1 : 0);
        BigInteger whole = NumberFunctions.Floor(exponent);
        int degree = u.Terms.Max(term => DegreeOf(term.Weight));
        bool isLarge = BigInteger.Abs(whole) * Math.Max(degree, u.IsRational ? 0 : 1) * 4 > mostDegree;
        if (exponent.Denominator > HighestRoot || (isLarge && BigInteger.Abs(whole) > HighestOrder))
            return Once(exponent, u, () => Exponential(LogarithmicSlope(u, exponent)));
        if (Rational.IsInteger(exponent))
            return WholePower(u, whole);
        int index = (int)exponent.Denominator;
        SymbolSum<T> root = Once(new Rational(1, index), u, () => Root(u, index));
        return Multiply(WholePower(u, whole), WholePower(root, ((exponent - whole) * index).Numerator));
    }

    /// <summary>
    /// Σ t_k, where t_k′ = (α·k + β)·t_k and Σ c_j·S_j = first for the sums S_j = Σ k^j·t_k. Each of those but the last
    /// gets a symbol.
    /// </summary>
    public SymbolSum<T> Hypergeometric(SymbolSum<T> alpha, SymbolSum<T> beta, SymbolSum<T>[] c, SymbolSum<T> first)
    {
        int order = Array.FindLastIndex(c, each => each.Count > 0);
        if (order is < 0 or > HighestOrder)
            throw new NotSymbolicException();
        KnownSymbol[] own = [.. Enumerable.Range(0, order).Select(_ => new KnownSymbol())];
        List<SymbolSum<T>> sums = [.. own.Select(symbol => Adjoin(symbol, [alpha, beta, first, .. c]))];
        SymbolSum<T> rest = sums.Select((sum, j) => Negate(Multiply(c[j], sum))).Aggregate(first, Add);
        sums.Add(Divide(rest, c[order]));
        for (int j = 0; j < order; j++)
            own[j].Slope = Add(Multiply(alpha, sums[j + 1]), Multiply(beta, sums[j]));
        return sums[0];
    }

    /// <summary>
    /// A series at which a polynomial in it and its derivatives vanishes. The highest derivative must occur linearly.
    /// </summary>
    public SymbolSum<T> Solve(Func<SymbolSum<T>, SymbolSum<T>> equation)
    {
        SymbolSum<T> unknown = NewUnknown();
        List<int> chain = [unknown.Symbols.Single()];
        SymbolSum<T> zero = equation(unknown);
        while (symbols[chain[^1]].Slope is { } slope)
            chain.Add(slope.Symbols.Single());
        int order = chain.FindLastIndex(zero.Symbols.Contains);
        if (order < 0 || zero.Symbols.Except(chain).Any(IsUnknown))
            throw new NotSymbolicException();

        SymbolSum<T>[] c = InPowersOf(zero, chain[order]);
        chain.ForEach(symbol => symbols[symbol].IsUnknown = false);
        if (c.Length > 2)
            return order == 0 ? Algebraic(symbols[chain[0]], unknown, c) : throw new NotSymbolicException();
        SymbolSum<T> value = Negate(Divide(c[0], c[1]));
        if (order == 0)
            return value;
        symbols[chain[order - 1]].Slope = value;
        return Admitted(unknown);
    }

    private SymbolSum<T> Algebraic(KnownSymbol symbol, SymbolSum<T> y, SymbolSum<T>[] c)
    {
        SymbolSum<T> lower = Horner(c[..^1], y);
        SymbolSum<T> byY = Horner([.. c.Skip(1).Select((each, k) => Multiply(each, Constant(k + 1)))], y);
        symbol.TopPower = Negate(Divide(lower, c[^1]));
        symbol.Degree = c.Length - 1;
        symbol.Slope = Negate(Divide(Horner(Array.ConvertAll(c, Derivative), y), byY));
        return Admitted(y);
    }

    private SymbolSum<T>[] InPowersOf(SymbolSum<T> a, int symbol)
    {
        int degree = (int)a.Terms.Max(term => term.Product[symbol]);
        return degree > HighestOrder
            ? throw new NotSymbolicException()
            : [.. Enumerable.Range(0, degree + 1).Select(Part)];

        SymbolSum<T> Part(int k) =>
            Sum(
                a.Terms.Where(term => term.Product[symbol] == k)
                    .Select(term => (term.Product - SymbolSum<T>.Power(symbol, k), term.Weight))
            );
    }

    private SymbolSum<T> WholePower(SymbolSum<T> u, BigInteger exponent)
    {
        if (AsRational(u) is { } rational)
            return Of(rational.Pow(exponent, token));
        if (exponent.Sign < 0)
            return WholePower(Divide(One, u), -exponent);
        if (exponent.IsZero)
            return One;
        SymbolSum<T> half = WholePower(u, exponent / 2);
        return Multiply(half, exponent.IsEven ? half : Multiply(half, u));
    }

    private SymbolSum<T> LogarithmicSlope(SymbolSum<T> u, Rational exponent) =>
        Multiply(Constant(exponent), Divide(Derivative(u), u));

    private SymbolSum<T> Exponential(SymbolSum<T> rate) => WithRate(new() { IsUnit = true }, rate);

    private SymbolSum<T> Root(SymbolSum<T> u, int degree) =>
        WithRate(new() { Degree = degree, TopPower = u }, LogarithmicSlope(u, new Rational(1, degree)));

    private SymbolSum<T> WithRate(KnownSymbol symbol, SymbolSum<T> rate)
    {
        SymbolSum<T> y = Adjoin(symbol, rate);
        symbol.Slope = Multiply(rate, y);
        return y;
    }

    /// <summary>The symbol after that of a sine is its cosine.</summary>
    private SymbolSum<T> Sine(SeriesFunction function, SymbolSum<T> u)
    {
        SymbolSum<T> rate = Derivative(u);
        var sine = new KnownSymbol();
        SymbolSum<T> y = Adjoin(sine, u);
        sine.Slope = Multiply(rate, Integral(Multiply(function == SeriesFunction.Sin ? Negate(rate) : rate, y)));
        return y;
    }

    private SymbolSum<T> Cosine(SymbolSum<T> sine) => Term(SymbolSum<T>.Power(sine.Symbols.Single() + 1, 1));

    private SymbolSum<T> Once(object function, SymbolSum<T> u, Func<SymbolSum<T>> make)
    {
        if (applied.Find(each => each.Function.Equals(function) && each.Argument.Matches(u)).Value is { } known)
            return known;
        SymbolSum<T> value = make();
        applied.Add((function, u, value));
        return value;
    }

    /// <summary>A symbol that is defined by these sums. They must be known, or its equations could go round.</summary>
    private SymbolSum<T> Adjoin(KnownSymbol symbol, params SymbolSum<T>[] sources) =>
        sources.SelectMany(each => each.Symbols).Any(IsUnknown)
            ? throw new NotSymbolicException()
            : Admitted(New(symbol));

    private SymbolSum<T> Admitted(SymbolSum<T> symbol) =>
        mostDegree is null ? throw new NotSymbolicException() : symbol;

    private SymbolSum<T> New(KnownSymbol symbol)
    {
        if (symbols.Count == MostTerms)
            throw new NotSymbolicException();
        symbols.Add(symbol);
        return Term(SymbolSum<T>.Power(symbols.Count - 1, 1));
    }

    private SymbolSum<T> NewUnknown() => New(new() { IsUnknown = true });

    private bool IsUnknown(int symbol) => symbols[symbol].IsUnknown;

    private SymbolSum<T> SlopeOf(int symbol) => symbols[symbol].Slope ??= NewUnknown();

    private sealed class KnownSymbol
    {
        /// <summary>The derivative. That of an unknown is a further unknown, made when it is needed.</summary>
        public SymbolSum<T>? Slope { get; set; }

        /// <summary>The degree of its algebraic equation, or 0.</summary>
        public int Degree { get; set; }

        /// <summary>Its power of that degree, in lower ones.</summary>
        public SymbolSum<T>? TopPower { get; set; }

        /// <summary>Whether it may have a negative exponent, as an exponential may.</summary>
        public bool IsUnit { get; init; }

        /// <summary>Whether its equation is still being read.</summary>
        public bool IsUnknown { get; set; }
    }
}
