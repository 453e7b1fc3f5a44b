using Cauchy.Algorithms;

namespace Cauchy.Nested;

// Euclid's algorithm. A domain whose elements grow takes subresultants. Elsewhere the usual steps run until they meet a
// leading coefficient that is no unit, and then what is still defined is found without dividing.
internal abstract partial class NestedMethods<T>
{
    protected bool IsGrowingDomain => !Ring.HasFixedSize && (Ring.DividesExactly || Ring.IsField);

    public sealed override (Polynomial<T>[] Quotient, Polynomial<T>[] Remainder) PseudoDivRem(
        Polynomial<T>[] a,
        Polynomial<T>[] b
    ) =>
        a.Length < b.Length || b.Length == 0 || CanDivideBy(b[^1])
            ? base.PseudoDivRem(a, b)
            : DivisionFree.PseudoDivRem(Ring, a, b);

    public sealed override Polynomial<T> Discriminant(Polynomial<T>[] a) =>
        CanDivideBy(a[^1]) ? base.Discriminant(a) : DivisionFree.Discriminant(Ring, a);

    public sealed override Polynomial<T>[] Gcd(Polynomial<T>[] a, Polynomial<T>[] b)
    {
        RequireExact();
        return IsGrowingDomain ? GcdInDomain(a, b) : base.Gcd(a, b);
    }

    public override (Polynomial<T>[] Gcd, Polynomial<T>[] S, Polynomial<T>[] T) ExtendedGcd(
        Polynomial<T>[] a,
        Polynomial<T>[] b
    )
    {
        RequireExact();
        if (!IsGrowingDomain || a.Length == 0 || b.Length == 0)
            return base.ExtendedGcd(a, b);
        Polynomial<T>[] gcd = Gcd(a, b);
        var chain = new Subresultants<Polynomial<T>>(Ring, a, b, withCofactor: true);
        Polynomial<T>[] s = Poly.Divide(Ring, chain.Cofactor, Ring.Divide(chain.Last[^1], gcd[^1]));
        Polynomial<T>[] multipleOfB = Poly.Subtract(Ring, gcd, Poly.Multiply(Ring, s, a));
        return (gcd, s, LongDivision.Quotient(Ring, multipleOfB, b));
    }

    public sealed override Polynomial<T>[]? InverseMod(Polynomial<T>[] a, Polynomial<T>[] m)
    {
        try
        {
            return base.InverseMod(a, m);
        }
        catch (NotInvertibleException) when (Ring.TryInvert(m[^1], out _))
        {
            // In a domain, the only inverse there could be has turned out to need fractions.
            return IsGrowingDomain ? null : DivisionFree.InverseMod(Ring, a, m);
        }
    }

    protected abstract Polynomial<T>[] GcdInDomain(Polynomial<T>[] a, Polynomial<T>[] b);

    protected override Polynomial<T> ResultantOfNonconstants(Polynomial<T>[] a, Polynomial<T>[] b)
    {
        RequireExact();
        if (IsGrowingDomain)
            return new Subresultants<Polynomial<T>>(Ring, a, b).Resultant;
        try
        {
            return Ring.HasFixedSize ? base.ResultantOfNonconstants(a, b) : ResultantWithoutUnits(a, b);
        }
        catch (ArithmeticException error) when (error is NotInvertibleException or DivideByZeroException)
        {
            return ResultantWithoutUnits(a, b);
        }
    }

    protected virtual Polynomial<T> ResultantWithoutUnits(Polynomial<T>[] a, Polynomial<T>[] b) =>
        DivisionFree.Resultant(Ring, a, b);

    private bool CanDivideBy(Polynomial<T> lead) => Ring.DividesExactly || Ring.TryInvert(lead, out _);

    private void RequireExact()
    {
        if (Ring.Rounds)
            throw new UndefinedResultException($"Euclid's algorithm needs exact coefficients, and {Ring} rounds.");
    }
}
