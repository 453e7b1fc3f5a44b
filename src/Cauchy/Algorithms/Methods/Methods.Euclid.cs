namespace Cauchy.Algorithms;

// Division, and what follows from Euclid's algorithm. Operands and results have no trailing zeros.
internal partial class Methods<T>
{
    /// <summary>Division after a is multiplied by lc(b)^(deg a − deg b + 1).</summary>
    public virtual (T[] Quotient, T[] Remainder) PseudoDivRem(T[] a, T[] b) => LongDivision.PseudoDivRem(Ring, a, b);

    public virtual T[] Gcd(T[] a, T[] b) => Euclid.Gcd(Ring, a, b);

    /// <summary>The gcd, and the cofactors of least degree.</summary>
    public virtual (T[] Gcd, T[] S, T[] T) ExtendedGcd(T[] a, T[] b) => Euclid.Extended(Ring, a, b);

    /// <summary>The matrix up to the first remainder below half of a's degree, for a b of lower degree.</summary>
    public virtual Matrix<T> HalfGcd(T[] a, T[] b) => Euclid.Half(Ring, a, b);

    /// <summary>The inverse of a modulo m, or null.</summary>
    public virtual T[]? InverseMod(T[] a, T[] m) => Euclid.Inverse(Ring, a, m);

    /// <summary>A power with an exponent that is not negative, modulo a prepared polynomial.</summary>
    public virtual T[] PowMod(T[] a, BigInteger exponent, Reducer<T> modulus) => modulus.Pow(Ring, a, exponent);

    public T Resultant(T[] a, T[] b)
    {
        if (a.Length == 0 || b.Length == 0)
            return Ring.Zero;
        if (a.Length == 1)
            return Ring.Raise(a[0], b.Length - 1);
        if (b.Length == 1)
            return Ring.Raise(b[0], a.Length - 1);
        return ResultantOfNonconstants(a, b);
    }

    /// <summary>For a degree of at least 1.</summary>
    public virtual T Discriminant(T[] a) => Resultants.Discriminant(Ring, a);

    /// <summary>p/q = f + O(x^(m+n+1)) with q(0) = 1, deg p ≤ m and deg q ≤ n; or null. f has no later terms.</summary>
    public virtual (T[] P, T[] Q)? Pade(T[] f, int m, int n) => Approximants.Pade(Ring, f, m, n);

    /// <summary>The monic characteristic polynomial of the shortest recurrence for the terms.</summary>
    public virtual T[] MinimalPolynomial(T[] terms) => Approximants.MinimalPolynomial(Ring, terms);

    /// <summary>One coefficient of a generating function, whose parts have d and d + 1 coefficients.</summary>
    public virtual T FarTerm(T[] numerator, T[] denominator, BigInteger index) =>
        FarTerms.Term(Ring, numerator, denominator, index);

    /// <summary>The generating function from which to find far terms, with d and d + 1 coefficients.</summary>
    public virtual (T[] Numerator, T[] Denominator) FractionForFarTerms(T[] numerator, T[] denominator) =>
        (numerator, denominator);

    protected virtual T ResultantOfNonconstants(T[] a, T[] b) =>
        new RemainderSequence<T>(Ring, a, b, withResultant: true).Resultant;
}
