namespace Cauchy.Tests;

public sealed class OwnElementTests
{
    [Fact]
    public void AnIntegerNamesAnElementOfAFieldOfBytes()
    {
        Ring<Gf256> ring = Ring.Of<Gf256>();
        byte[] bytes = [2, 0x80, 7];
        Polynomial<Gf256> f = ring.Polynomial(bytes);
        Assert.Equal([new(2), new(0x80), new(7)], f.ToArray());
        Assert.Equal(f, ring.ParsePolynomial(f.ToString()));
        Assert.Equal(new Gf256(2 ^ 0x1d ^ 28), f.Evaluate(2));
        Assert.Equal(ring.Zero, ring.FromInteger(2));
        Assert.Throws<ArgumentException>(() => ring.Polynomial([256]));
    }

    [Fact]
    public void AResidueOfAnyIntegerIsStillReduced()
    {
        long[] integers = [10, -1, 7_000_000_002];
        Assert.Equal([new(3), new(6), new(2)], Ring.Of<Mod7>().Polynomial(integers).ToArray());
    }

    [Fact]
    public void AnyNumberOfThreadsGivesReducedFractions()
    {
        static Rational[] Exp(int threads) =>
            Ring.Rationals.WithThreads(threads).X.ToSeries(1000).Exp().Pow(2).ToArray();
        Assert.Equal(Exp(1), Exp(int.MaxValue));
    }

    private interface IOwn<T>
        : IAdditionOperators<T, T, T>,
            ISubtractionOperators<T, T, T>,
            IMultiplyOperators<T, T, T>,
            IAdditiveIdentity<T, T>,
            IMultiplicativeIdentity<T, T>
        where T : IOwn<T>;

    private readonly record struct Gf256(byte Bits) : IOwn<Gf256>
    {
        public static Gf256 AdditiveIdentity => new(0);

        public static Gf256 MultiplicativeIdentity => new(1);

        public static Gf256 operator +(Gf256 a, Gf256 b) => new((byte)(a.Bits ^ b.Bits));

        public static Gf256 operator -(Gf256 a, Gf256 b) => a + b;

        public static Gf256 operator *(Gf256 a, Gf256 b)
        {
            int product = 0;
            for (int bit = 7; bit >= 0; bit--)
                product = (product << 1) ^ ((product >> 7) * 0x11d) ^ (((b.Bits >> bit) & 1) * a.Bits);
            return new((byte)product);
        }

        public override string ToString() => $"{Bits}";
    }

    private readonly record struct Mod7(int Value) : IOwn<Mod7>
    {
        public static Mod7 AdditiveIdentity => new(0);

        public static Mod7 MultiplicativeIdentity => new(1);

        public static Mod7 operator +(Mod7 a, Mod7 b) => new((a.Value + b.Value) % 7);

        public static Mod7 operator -(Mod7 a, Mod7 b) => new((a.Value + 7 - b.Value) % 7);

        public static Mod7 operator *(Mod7 a, Mod7 b) => new(a.Value * b.Value % 7);
    }
}
