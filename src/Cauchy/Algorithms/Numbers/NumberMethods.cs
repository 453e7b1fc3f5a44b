using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// What Z and Q share. Their numbers grow, so Euclid's algorithm and factoring run on numerators modulo primes, and the
/// other methods keep their intermediate values near the size of the result.
/// </summary>
internal abstract partial class NumberMethods<T>(Ring<T> ring, IFractions<T> fractions) : Methods<T>(ring)
{
    private const int ExpBlocks = 6;

    private Ring<BigInteger>? lent;

    public sealed override int LongestTableComposition => 32 * Ring.Thresholds.SeriesBase;

    // Pairs keep the products balanced, which Horner's rule does not.
    public sealed override int HornerBlock => 2;

    public sealed override int LeastPointsSideBySide => int.MaxValue;

    protected IFractions<T> Fractions { get; } = fractions;

    protected Ring<BigInteger> Integers => lent ??= Lifts.Integers(Ring);

    protected ref readonly Execution Execution => ref Ring.Execution;

    // Each block takes on the denominators of the first and of its inverse, so a short one repays more products.
    public sealed override int LongestExpBlock(int n) => Math.Max(Ring.Thresholds.SeriesBase, (n - 1) / ExpBlocks + 1);

    public sealed override T[] Gcd(T[] a, T[] b) =>
        Normalize(IntegerEuclid.Gcd(Integers, Numerators(a), Numerators(b)));

    public sealed override (T[] Gcd, T[] S, T[] T) ExtendedGcd(T[] a, T[] b)
    {
        if (a.Length == 0 || b.Length == 0)
            return base.ExtendedGcd(a, b);
        T[] gcd = Gcd(a, b);
        BigInteger[] x = Fractions.Numerators(LongDivision.Quotient(Ring, a, gcd), out BigInteger xDenominator);
        BigInteger[] y = Fractions.Numerators(LongDivision.Quotient(Ring, b, gcd), out BigInteger yDenominator);
        (BigInteger[] s, BigInteger[] t, BigInteger sum) = IntegerEuclid.Cofactors(Integers, x, y);
        return (gcd, TimesFraction(s, xDenominator, sum), TimesFraction(t, yDenominator, sum));
    }

    // A common factor would make the numbers grow where the terms do not.
    public sealed override (T[] Numerator, T[] Denominator) FractionForFarTerms(T[] numerator, T[] denominator)
    {
        T[] p = Poly.Of<T>(Ring, numerator);
        T[] q = Poly.Of<T>(Ring, denominator);
        T[] common = Gcd(p, q);
        common = Poly.Divide(Ring, common, common[0]);
        p = LongDivision.Quotient(Ring, p, common);
        q = LongDivision.Quotient(Ring, q, common);
        int order = denominator.Length - common.Length;
        return (Poly.Padded(Ring, p, order), Poly.Padded(Ring, q, order + 1));
    }

    // A dense logarithm has far larger numbers than a low power has.
    public sealed override bool PrefersBinaryPower(BigInteger exponent, bool isSparse, int n) =>
        base.PrefersBinaryPower(exponent, isSparse, n) || (!isSparse && BigInteger.Abs(exponent) <= n);

    public sealed override bool IsIrreducible(T[] f)
    {
        if (f.Length <= 1)
            return false;
        (T unit, List<Factor<T>> factors) = Factorize(f, completely: true);
        return factors is [{ Multiplicity: 1 }] && Ring.TryInvert(unit, out _);
    }

    public sealed override bool TryRoot(T a, BigInteger degree, out T root)
    {
        Rational value = Fractions.ToRational(a);
        BigInteger top = value.Numerator.Sign * BigMath.Root(BigInteger.Abs(value.Numerator), degree, Execution.Token);
        BigInteger bottom = BigMath.Root(value.Denominator, degree, Execution.Token);
        root = Fractions.FromRational(Rational.Unreduced(top, bottom).Reduced(Execution.Token));
        return Ring.AreEqual(Ring.Raise(root, degree), a);
    }

    /// <summary>The form of a gcd or a factor, from an integer polynomial with a positive lead.</summary>
    protected abstract T[] Normalize(BigInteger[] a);

    /// <summary>What is left of f beside its factors, given the content of its numerators.</summary>
    protected abstract T UnitOf(T[] f, BigInteger content);

    protected abstract bool Contains(Rational value);

    protected sealed override T ResultantOfNonconstants(T[] a, T[] b)
    {
        BigInteger[] x = Fractions.Numerators(a, out BigInteger aDenominator);
        BigInteger[] y = Fractions.Numerators(b, out BigInteger bDenominator);
        return OverPowers(
            IntegerEuclid.Resultant(Integers, x, y),
            aDenominator,
            b.Length - 1,
            bDenominator,
            a.Length - 1
        );
    }

    protected sealed override List<T> FindRoots(T[] f)
    {
        Ring<BigInteger> integers = Integers;
        int zeros = Ring.Valuation(f);
        List<T> roots = zeros > 0 ? [Ring.Zero] : [];
        BigInteger[] primitive = Content.Remove(integers, Numerators(f[zeros..]), out _);
        foreach (Factor<BigInteger> factor in RationalFactoring.SquareFreeParts(integers, primitive))
        {
            IEnumerable<Rational> found = RationalRoots.Find(integers, factor.Part);
            roots.AddRange(found.Where(Contains).Select(Fractions.FromRational));
        }
        return roots;
    }

    protected sealed override (T Unit, List<Factor<T>> Factors) FindFactors(T[] f, bool completely)
    {
        Ring<BigInteger> integers = Integers;
        BigInteger[] primitive = Content.Remove(integers, Numerators(f), out BigInteger content);
        List<Factor<BigInteger>> parts = RationalFactoring.SquareFreeParts(integers, primitive);
        if (completely)
            parts = SquareFree.Refine(parts, part => RationalFactoring.Factor(integers, part));
        List<Factor<T>> factors = parts.ConvertAll(each => new Factor<T>(Normalize(each.Part), each.Multiplicity));
        return (UnitOf(f, content), factors);
    }

    protected sealed override void RequireUniqueFactors()
    {
        // Z and Q have them, and so do their polynomials (Gauss).
    }

    /// <summary>numerator/(a^m·b^n).</summary>
    private T OverPowers(BigInteger numerator, BigInteger a, int m, BigInteger b, int n)
    {
        CancellationToken token = Execution.Token;
        BigInteger denominator = BigMath.Multiply(BigMath.Pow(a, m, token), BigMath.Pow(b, n, token), token);
        return Fractions.FromRational(Rational.Unreduced(numerator, denominator).Reduced(token));
    }

    private BigInteger[] Numerators(T[] a) => Fractions.Numerators(a, out _);

    private T[] TimesFraction(BigInteger[] a, BigInteger numerator, BigInteger denominator)
    {
        T[] scaled = Poly.Scale(Ring, Lifts.FromIntegers(Ring, a), Ring.FromInteger(numerator));
        return Poly.Divide(Ring, scaled, Ring.FromInteger(denominator));
    }
}
