using Cauchy.Algorithms;

namespace Cauchy.Nested;

/// <summary>Polynomials and series in two variables: x, and the y of the elements.</summary>
internal sealed partial class PolynomialMethods<T>(PolynomialRing<T> ring) : NestedMethods<T>(ring)
{
    public override (Polynomial<T>[] Gcd, Polynomial<T>[] S, Polynomial<T>[] T) ExtendedGcd(
        Polynomial<T>[] a,
        Polynomial<T>[] b
    )
    {
        if (a.Length != 1 || b.Length != 1)
            return base.ExtendedGcd(a, b);
        (T[] gcd, T[] s, T[] t) = Inner.Methods().ExtendedGcd(a[0].Plain, b[0].Plain);
        return (Constant(gcd), Constant(s), Constant(t));
    }

    // With c = f(0), the series f(c·x)/c starts with 1 and has no fractions. Its root has c^k too many in term k.
    public override FoundRoot<Polynomial<T>> SeriesRoot(
        Polynomial<T>[] f,
        BigInteger numerator,
        BigInteger degree,
        int n
    )
    {
        Polynomial<T> constant = f[0];
        if (constant.Degree == 0 || !Ring.DividesExactly || IsOverIntegers)
            return base.SeriesRoot(f, numerator, degree, n);
        if (!TryRoot(constant, degree, out Polynomial<T> lowest))
            return new($"its lowest coefficient, {Ring.Show(constant)}, has none in {Ring}");

        Polynomial<T>[] stretched = Poly.Divide(Ring, Poly.SubstituteMonomial(Ring, f, constant, 1), constant);
        FoundRoot<Polynomial<T>> root = base.SeriesRoot(stretched, numerator, degree, n);
        Polynomial<T>[] terms = Poly.Scale(Ring, root.Terms, Ring.Pow(lowest, numerator));
        Polynomial<T> power = Ring.One;
        for (int k = 1; k < terms.Length; k++)
        {
            power = Ring.Multiply(power, constant);
            if (LongDivision.ExactQuotient(Inner, terms[k].Plain, power.Plain) is not { } term)
                return new($"its term of degree {k} would not be a polynomial in {ring.Letter}");
            terms[k] = ring.Wrap(term);
        }
        return root with { Terms = terms };
    }

    protected override Polynomial<T>? FindRoot(Polynomial<T> a, BigInteger degree) =>
        RootAsSeries(a, degree, a.Degree + 1)?.Truncate((int)(a.Degree / degree) + 1);

    protected override Polynomial<T> ResultantOfNonconstants(Polynomial<T>[] a, Polynomial<T>[] b) =>
        BivariateResultant.Find(Inner, RowsOf(a), RowsOf(b)) is { } resultant
            ? ring.Wrap(resultant)
            : base.ResultantOfNonconstants(a, b);

    protected override Polynomial<T>[] GcdInDomain(Polynomial<T>[] a, Polynomial<T>[] b)
    {
        a = PrimitivePart(a, out Polynomial<T> aContent);
        b = PrimitivePart(b, out Polynomial<T> bContent);
        Polynomial<T> content = ring.Wrap(Inner.Methods().Gcd(aContent.Plain, bContent.Plain));
        return Poly.Scale(Ring, PrimitiveGcd(a, b), content);
    }

    /// <summary>Divides by the gcd of the coefficients, and by a unit that gives the lead a gcd's form.</summary>
    private Polynomial<T>[] PrimitivePart(Polynomial<T>[] a, out Polynomial<T> content)
    {
        content = Ring.Zero;
        if (a.Length == 0)
            return a;
        Methods<T> methods = Inner.Methods();
        T[] common = methods.Gcd(a[^1].Plain, []);
        T unit = Inner.Divide(a[^1].LeadingCoefficient, common[^1]);
        for (int i = 0; i < a.Length - 1 && !(common is [T only] && Inner.TryInvert(only, out _)); i++)
            common = methods.Gcd(common, a[i].Plain);
        content = ring.Wrap(Poly.Scale<T>(Inner, common, unit));
        return Poly.Divide(Ring, a, content);
    }

    private Polynomial<T>[] PrimitiveGcd(Polynomial<T>[] a, Polynomial<T>[] b)
    {
        if (a.Length == 0 || b.Length == 0)
            return a.Length == 0 ? b : a;
        if (a.Length == 1 || b.Length == 1)
            return [Ring.One];
        if (IsOverIntegers)
            return WholeDivisor(OverQ().Gcd(ToQ(a), ToQ(b)), a);

        foreach (T[][] rows in Inner.IsField ? BivariateGcd.Candidates(Inner, RowsOf(a), RowsOf(b)) : [])
        {
            Polynomial<T>[] candidate = PrimitivePart(Array.ConvertAll(rows, ring.Wrap), out _);
            if (candidate.Length == 1 || (Divides(candidate, a) && Divides(candidate, b)))
                return candidate;
        }
        return PrimitivePart(new Subresultants<Polynomial<T>>(Ring, a, b).Last, out _);
    }

    /// <summary>A divisor's leading integer divides that of a (Gauss), which so clears its denominators.</summary>
    private Polynomial<T>[] WholeDivisor(Polynomial<Rational>[] divisor, Polynomial<T>[] a)
    {
        Rational lead = Inner.Fractions!.ToRational(a[^1].LeadingCoefficient);
        return PrimitivePart(FromQ(Array.ConvertAll(divisor, row => row * lead)), out _);
    }

    private bool Divides(Polynomial<T>[] divisor, Polynomial<T>[] a) =>
        LongDivision.ExactQuotient(Ring, a, divisor) is not null;

    private Polynomial<T>[] Constant(T[] element) => Ring.Canonical([ring.Wrap(element)]);
}
