using Cauchy.Algorithms;
using Cauchy.Rings;

namespace Cauchy.Nested;

/// <summary>All polynomials over a ring: R[y].</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed partial class PolynomialRing<T>(Ring<T> home, string letter) : NestedRing<T>(home, null, letter)
{
    // The room that a coefficient takes, apart from any that it grows into.
    private const int SlotBits = 32;

    internal override bool DividesExactly => Inner.IsField || Inner.DividesExactly;

    internal override bool HasFixedSize => false;

    public override NestedRing<Rational> OverRationals(IFractions<T> fractions) =>
        (NestedRing<Rational>)Lend(new PolynomialRing<Rational>(Ring.Rationals, Letter));

    public override Methods<Polynomial<T>> CreateMethods() => new PolynomialMethods<T>(this);

    public override bool Equals(Ring<Polynomial<T>>? other) =>
        other is PolynomialRing<T> same && same.Letter == Letter && same.Inner == Inner;

    public override bool TryInvert(Polynomial<T> a, out Polynomial<T> inverse)
    {
        if (Reduce(a).Degree <= 0)
            return TryInvertConstant(a, out inverse);
        inverse = Zero;
        if (DividesExactly || !HasNilpotentTail(a) || !TryInvertConstant(a, out inverse))
            return false;

        // Newton's iteration squares a nilpotent error.
        Polynomial<T> error = Subtract(One, Multiply(a, inverse));
        for (; !error.IsZero; error = Multiply(error, error))
            inverse = Multiply(inverse, Add(One, error));
        return true;
    }

    public override Polynomial<T> Divide(Polynomial<T> a, Polynomial<T> b)
    {
        Reduce(a);
        if (Reduce(b).IsZero)
            throw NotAUnit(b);
        if (b.Degree == 0)
            return Wrap(Poly.Divide<T>(Inner, a.Plain, b[0]));
        if (TryInvert(b, out Polynomial<T> inverse))
            return Multiply(a, inverse);
        return LongDivision.ExactQuotient(Inner, a.Plain, b.Plain) is { } quotient
            ? Wrap(quotient)
            : throw new NotInvertibleException(
                $"{Show(b)} does not divide {Show(a)} in {this}. Each coefficient must be a polynomial in {Letter}."
            );
    }

    internal override long BitsOf(Polynomial<T> a) => base.BitsOf(a) + (long)SlotBits * Math.Max(0, a.Degree);

    internal override Polynomial<T> Raise(Polynomial<T> a, BigInteger exponent) =>
        exponent.IsOne ? a : Wrap(new Polynomial<T>(Inner, a.Plain).Pow(exponent).Plain);

    private bool HasNilpotentTail(Polynomial<T> a)
    {
        for (int i = a.Degree; i > 0; i--)
        {
            if (!Inner.IsZero(Inner.Raise(a[i], NilpotencyBound)))
                return false;
        }
        return true;
    }
}
