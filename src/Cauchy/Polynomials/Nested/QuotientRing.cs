using Cauchy.Algorithms;
using Cauchy.Rings;

namespace Cauchy.Nested;

/// <summary>The remainders of a monic polynomial over a ring: R[y]/(m).</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed partial class QuotientRing<T>(Polynomial<T> modulus, string letter)
    : NestedRing<T>(modulus.Ring, new Folder<T>(modulus.Ring, modulus.Plain), letter),
        IFiniteField<Polynomial<T>>
{
    // Shared by the copies of the ring, and filled on demand; a race only repeats work.
    private readonly StrongBox<int> irreducibility = new();

    public Polynomial<T> Polynomial { get; } = modulus;

    /// <summary>Whether elements are series, cut at a fixed precision.</summary>
    public bool IsCut => Arithmetic.Modulus!.IsCut;

    /// <summary>The ring of all polynomials, in which the elements are not reduced.</summary>
    public Ring<Polynomial<T>> Representatives => Lend(new PolynomialRing<T>(Polynomial.Ring, Letter));

    public override BigInteger NilpotencyBound => base.NilpotencyBound * Polynomial.Degree;

    public BigInteger Order => BigInteger.Pow(Inner.FiniteField!.Order, Polynomial.Degree);

    internal override bool HasFixedSize => Inner.HasFixedSize;

    internal override IFiniteField<Polynomial<T>>? FiniteField =>
        Inner.FiniteField is not null && IsField ? this : null;

    internal override bool IsField
    {
        get
        {
            if (irreducibility.Value == 0)
                irreducibility.Value = Inner.IsField && IsIrreducible() ? 1 : -1;
            return irreducibility.Value > 0;
        }
    }

    public override NestedRing<Rational> OverRationals(IFractions<T> fractions)
    {
        Rational[] coefficients = Array.ConvertAll(Polynomial.Plain, fractions.ToRational);
        return (NestedRing<Rational>)Lend(new QuotientRing<Rational>(new(Ring.Rationals, coefficients), Letter));
    }

    public override Methods<Polynomial<T>> CreateMethods() => new QuotientMethods<T>(this);

    public override bool Equals(Ring<Polynomial<T>>? other) =>
        other is QuotientRing<T> same
        && same.Letter == Letter
        && (ReferenceEquals(same.Polynomial, Polynomial) || same.Polynomial == Polynomial);

    public Polynomial<T> ElementAt(BigInteger index)
    {
        IFiniteField<T> field = Inner.FiniteField!;
        BigInteger radix = field.Order;
        List<T> digits = [];
        while (!index.IsZero)
        {
            index = BigInteger.DivRem(index, radix, out BigInteger digit);
            digits.Add(field.ElementAt(digit));
        }
        return Wrap([.. digits]);
    }

    public BigInteger? CountOfOnes(Polynomial<T> a) => a.Degree > 0 ? null : Inner.FiniteField!.CountOfOnes(a[0]);

    public Polynomial<T> FrobeniusRoot(Polynomial<T> a) => Raise(a, Order / Characteristic);

    public override bool TryInvert(Polynomial<T> a, out Polynomial<T> inverse)
    {
        a = Reduce(a);
        if (a.Degree <= 0)
            return TryInvertConstant(a, out inverse);

        T[]? found = null;
        if (!IsCut)
            found = Inner.Methods().InverseMod(a.Plain, Polynomial.Plain);
        else if (Inner.TryInvert(a[0], out _))
            found = SeriesQuotient.Inverse<T>(Inner, a.Plain, Polynomial.Degree);
        inverse = found is null ? Zero : Wrap(found);
        return found is not null;
    }

    // Dividing each coefficient also takes the integers that the ring below divides by exactly.
    public override Polynomial<T> Divide(Polynomial<T> a, Polynomial<T> b) =>
        Reduce(b) is { Degree: 0 } constant
            ? Wrap(Poly.Divide<T>(Inner, Reduce(a).Plain, constant[0]))
            : base.Divide(a, b);

    // Only the reducer foresees that numbers will outgrow the limits.
    internal override Polynomial<T> Raise(Polynomial<T> a, BigInteger exponent)
    {
        if (a.Degree <= 0)
            return Wrap([Inner.Raise(a[0], exponent)]);
        if (HasFixedSize || exponent <= 2)
            return base.Raise(a, exponent);
        return Wrap(new Reducer<T>(Inner, Polynomial.Plain).Pow(Inner, a.Plain, exponent));
    }

    private bool IsIrreducible() =>
        Polynomial.Degree == 1 || (!IsCut && Inner.Methods().IsIrreducible(Polynomial.Plain));
}
