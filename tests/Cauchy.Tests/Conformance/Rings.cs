namespace Cauchy.Tests;

public sealed class Mod2() : FieldConformance<uint>(Cauchy.Ring.Mod32(2), 270);

public sealed class Mod3() : FieldConformance<uint>(Cauchy.Ring.Mod32(3), 270);

public sealed class Mod641() : FieldConformance<uint>(Cauchy.Ring.Mod32(641), 270);

public sealed class Mod998244353() : FieldConformance<uint>(Cauchy.Ring.Mod32(998244353), 300);

public sealed class Mod1000000007() : FieldConformance<uint>(Cauchy.Ring.Mod32(1000000007), 300);

public sealed class Mod2013265921() : FieldConformance<uint>(Cauchy.Ring.Mod32(2013265921), 140);

public sealed class ModLargest32BitPrime() : FieldConformance<uint>(Cauchy.Ring.Mod32(4294967291), 270);

public sealed class ModMillion() : NumberConformance<uint>(Cauchy.Ring.Mod32(1000000), 140);

public sealed class ModMersenne61() : FieldConformance<ulong>(Cauchy.Ring.Mod64((1UL << 61) - 1), 140);

public sealed class ModGoldilocks() : FieldConformance<ulong>(Cauchy.Ring.Mod64(18446744069414584321), 140);

public sealed class ModLargest64BitPrime() : FieldConformance<ulong>(Cauchy.Ring.Mod64(ulong.MaxValue - 58), 70);

public sealed class ModTenToThe19() : NumberConformance<ulong>(Cauchy.Ring.Mod64(10_000_000_000_000_000_000), 70);

public sealed class Wrapping() : NumberConformance<ulong>(Cauchy.Ring.Wrapping64, 140);

public sealed class ModMersenne127()
    : FieldConformance<BigInteger>(Cauchy.Ring.ModBig((BigInteger.One << 127) - 1), 34);

public sealed class ModBls() : FieldConformance<BigInteger>(Cauchy.Ring.ModBig(Known.Bls), 20);

public sealed class ModHugeComposite() : NumberConformance<BigInteger>(Cauchy.Ring.ModBig(BigInteger.Pow(6, 300)), 16);

public sealed class Integers() : NumberConformance<BigInteger>(Cauchy.Ring.Integers, 20);

public sealed class Rationals() : FieldConformance<Rational>(Cauchy.Ring.Rationals, 12);

public sealed class Residues() : FieldConformance<ModInt<Prime>>(Cauchy.Ring.Of<ModInt<Prime>>(), 70);

public sealed class GaloisOfBytes() : FieldConformance<ulong>(Cauchy.Ring.Galois(2, 8), 70);

public sealed class GaloisOf19Bits() : FieldConformance<ulong>(Cauchy.Ring.Galois(2, 19), 70);

public sealed class GaloisOf64Bits() : FieldConformance<ulong>(Cauchy.Ring.Galois(2, 64), 70);

public sealed class GaloisOnTables() : FieldConformance<ulong>(Cauchy.Ring.Galois(3, 5), 70);

public sealed class GaloisOnDigits() : FieldConformance<ulong>(Cauchy.Ring.Galois(4294967291, 2), 20);

public sealed class GaloisOfPrimeOrder() : FieldConformance<ulong>(Cauchy.Ring.Galois(257, 1), 40);

// x^8 = x^4 + x^3 + x^2 + 1.
public sealed class NewFieldOfEvenOrder() : FieldConformance<uint>(new TableField(2, 8, 0x1D), 24);

// x^4 = x^3 + 1. With 80 units, roots are found by Graeffe steps.
public sealed class NewFieldOfOddOrder() : FieldConformance<uint>(new TableField(3, 4, 28), 24);

public sealed class UsersOwnType() : ExactConformance<Gf256>(Cauchy.Ring.Of<Gf256>(), 40)
{
    private protected override Func<Dice, Gf256> Elements => dice => new((byte)dice.Between(0, 255));

    [Fact]
    public void FieldAlgorithmsNeedOnlyItsOperators() =>
        Check(draw =>
        {
            (Polynomial<Gf256> a, Polynomial<Gf256> b, Gf256[] points) = (
                draw.Polynomial(),
                draw.Polynomial(),
                draw.Distinct(60)
            );
            Assert.Equal(Schoolbook.Remainders(a, b)[^2].Monic(), a.Gcd(b));
            Assert.Equal(a, draw.Ring.Interpolate<Gf256>(points, a.Evaluate(points)));
        });
}

public sealed class Reals() : FloatingConformance<double>(Cauchy.Ring.Reals)
{
    private protected override Func<Dice, double> Elements => dice => dice.Between(-64, 64) / 64.0;
}

public sealed class Complexes() : FloatingConformance<Complex>(Cauchy.Ring.Complexes)
{
    private protected override Func<Dice, Complex> Elements =>
        dice => new Complex(dice.Between(-45, 45), dice.Between(-45, 45)) / 64;
}

public abstract class FloatingConformance<T>(Ring<T> ring) : RingConformance<T>(ring, 140)
    where T : INumberBase<T>
{
    protected override void Same(T[] expected, T[] actual)
    {
        static double Size(T value) => Complex.CreateChecked(value).Magnitude;
        double tolerance = 1e-9 * expected.Select(Size).Append(1).Max();
        Assert.True(double.IsFinite(tolerance));
        Assert.Equal(expected, actual, (a, b) => Size(a - b) <= tolerance);
    }
}

public readonly struct Prime : IModulus
{
    public static uint Value => 998244353;
}

/// <summary>The field of AES, which the library knows nothing about.</summary>
public readonly record struct Gf256(byte Bits)
    : IAdditionOperators<Gf256, Gf256, Gf256>,
        ISubtractionOperators<Gf256, Gf256, Gf256>,
        IMultiplyOperators<Gf256, Gf256, Gf256>,
        IDivisionOperators<Gf256, Gf256, Gf256>,
        IAdditiveIdentity<Gf256, Gf256>,
        IMultiplicativeIdentity<Gf256, Gf256>
{
    public static Gf256 AdditiveIdentity => new(0);

    public static Gf256 MultiplicativeIdentity => new(1);

    public static Gf256 operator +(Gf256 left, Gf256 right) => new((byte)(left.Bits ^ right.Bits));

    public static Gf256 operator -(Gf256 left, Gf256 right) => left + right;

    public static Gf256 operator *(Gf256 left, Gf256 right)
    {
        int product = 0;
        for (int bit = 7; bit >= 0; bit--)
            product = (product << 1) ^ ((product >> 7) * 0x11B) ^ ((right.Bits >> bit & 1) * left.Bits);
        return new((byte)product);
    }

    public static Gf256 operator /(Gf256 left, Gf256 right)
    {
        for (int i = 0; i < 7; i++)
            left *= right *= right;
        return left;
    }
}

internal static class Known
{
    public static BigInteger Bls { get; } =
        BigInteger.Parse(
            "52435875175126190479447740508185965837690552500527637822603658699938581184513",
            System.Globalization.CultureInfo.InvariantCulture
        );

    public static Ring<uint> F { get; } = Ring.Mod32(998244353);

    public static uint[] Words(int count, int seed = 1, uint modulus = 998244353)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => (uint)random.NextInt64(1, modulus))];
    }
}
