using static Cauchy.Ring;

namespace Cauchy.Tests;

public sealed class TwoVariablesModuloAPrime() : NumberConformance<Polynomial<uint>>(Known.F.Polynomials(), 14)
{
    private protected override Func<Dice, Polynomial<uint>> Elements => Short.Words(Known.F, 4);
}

public sealed class TwoVariablesWithNilpotents() : NumberConformance<Polynomial<uint>>(Mod32(12).Polynomials(), 8)
{
    private protected override Func<Dice, Polynomial<uint>> Elements =>
        dice => Mod32(12).Polynomial([dice.Between(0, 11), dice.Pick(0, 6, 6, 1, 4)]);
}

public sealed class TwoVariablesOverIntegers()
    : NumberConformance<Polynomial<BigInteger>>(Cauchy.Ring.Integers.Polynomials(), 8)
{
    private protected override Func<Dice, Polynomial<BigInteger>> Elements => Short.Small(Cauchy.Ring.Integers, 3);
}

public sealed class TwoVariablesOverRationals()
    : NumberConformance<Polynomial<Rational>>(Cauchy.Ring.Rationals.Polynomials(), 8)
{
    private protected override Func<Dice, Polynomial<Rational>> Elements => Short.Fractions(3);
}

public sealed class ThreeVariables()
    : NumberConformance<Polynomial<Polynomial<uint>>>(Mod32(7).Polynomials().Polynomials(), 6)
{
    private protected override Func<Dice, Polynomial<Polynomial<uint>>> Elements =>
        Short.Of(Mod32(7).Polynomials(), 2, Short.Words(Mod32(7), 2));
}

public sealed class SeriesCutInTheSecondVariable()
    : NumberConformance<Polynomial<uint>>(Known.F.X.Pow(5).ToModulus().Residues(), 20)
{
    private protected override Func<Dice, Polynomial<uint>> Elements => Short.Words(Known.F, 5);
}

public sealed class GaussianIntegers()
    : NumberConformance<Polynomial<BigInteger>>(Short.Residues(Cauchy.Ring.Integers, "x^2 + 1"), 10)
{
    private protected override Func<Dice, Polynomial<BigInteger>> Elements => Short.Small(Cauchy.Ring.Integers, 2);
}

public sealed class FieldOfRootFive()
    : FieldConformance<Polynomial<Rational>>(Short.Residues(Cauchy.Ring.Rationals, "x^2 - 5"), 6)
{
    private protected override Func<Dice, Polynomial<Rational>> Elements => Short.Fractions(2);
}

public sealed class FieldOfNineElements() : FieldConformance<Polynomial<uint>>(Short.Residues(Mod32(3), "x^2 + 1"), 20);

// The order passes 2^64.
public sealed class LargeGaloisField()
    : FieldConformance<Polynomial<ulong>>(Short.Residues(Mod64((1UL << 61) - 1), "x^2 + 1"), 8);

public sealed class TowerOfFields()
    : FieldConformance<Polynomial<Polynomial<uint>>>(
        Short.Residues(Short.Residues(Mod32(2), "x^2 + x + 1"), "x^2 + x + y"),
        8
    );

/// <summary>Short random polynomials, as the elements of nested rings.</summary>
internal static class Short
{
    public static Ring<Polynomial<T>> Residues<T>(Ring<T> ring, string modulus) =>
        ring.ParsePolynomial(modulus).ToModulus().Residues();

    public static Func<Dice, Polynomial<T>> Of<T>(Ring<T> ring, int longest, Func<Dice, T> coefficient) =>
        dice => ring.Polynomial<T>([.. Enumerable.Range(0, dice.Between(0, longest)).Select(_ => coefficient(dice))]);

    public static Func<Dice, Polynomial<uint>> Words(Ring<uint> ring, int longest) =>
        Of(ring, longest, dice => ring.FromInteger(dice.Natural(40)));

    public static Func<Dice, Polynomial<T>> Small<T>(Ring<T> ring, int longest) =>
        Of(ring, longest, dice => ring.FromInteger(dice.Between(-9, 9)));

    public static Func<Dice, Polynomial<Rational>> Fractions(int longest) =>
        Of(Cauchy.Ring.Rationals, longest, dice => new Rational(dice.Between(-9, 9), dice.Pick(1, 1, 2, 3)));
}
