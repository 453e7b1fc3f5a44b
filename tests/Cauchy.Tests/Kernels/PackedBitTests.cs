using Cauchy.Rings;

namespace Cauchy.Tests.Kernels;

/// <summary>
/// The packed ring modulo 2, at each width, against the generic algorithms on the ring of 64-bit residues.
/// </summary>
public sealed class PackedBitTests
{
    private static readonly Ring<ulong> Plain = Ring.Mod64(2);

    public static TheoryData<int> Widths => WidthTests.Widths;

    [Theory]
    [MemberData(nameof(Widths))]
    public void ShortOperandsAgreeWithTheGenericAlgorithms(int width)
    {
        var draw = new Sampler<uint>(new BitRing((VectorWidth)width), width, 400);
        for (int i = 0; i < 60; i++)
        {
            Polynomial<uint> common = draw.Divisor(draw.Pick(1, 1, 3, 65));
            Polynomial<uint> a = draw.Polynomial() * common;
            Polynomial<uint> b = draw.Divisor() * common;
            Same(Lift(a) * Lift(b), a * b);
            Same(Lift(a) / Lift(b), a / b);
            Same(Lift(a) % Lift(b), a % b);
            Same(Lift(a).Gcd(Lift(b)), a.Gcd(b));
            Same(Lift(a).ExtendedGcd(Lift(b)).S, a.ExtendedGcd(b).S);
            Same(Lift(a).ExtendedGcd(Lift(b)).T, a.ExtendedGcd(b).T);
            Same(Lift(a).PowMod(1000 + i, Lift(b)), a.PowMod(1000 + i, b));
            Same(Lift(a).TaylorShift(i), a.TaylorShift(i));
            Same(Lift(a) % Lift(b), b.ToModulus().Reduce(a));
            Same(Lift(a) * Lift(common) % Lift(b), b.ToModulus().Multiply(a, common));
            Assert.Equal(Lift(a).Resultant(Lift(b)), a.Resultant(b));
            Assert.Equal(Lift(a).Evaluate(i), a.Evaluate(i));
        }
    }

    [Fact]
    public void FarTermsAgreeWithTheGenericAlgorithm()
    {
        var draw = new Sampler<uint>(Ring.Mod32(2), 1, 200);
        foreach (int order in (int[])[0, 1, 2, 5, 63, 64, 65, 200])
        {
            uint[] rule = draw.Elements(order);
            uint[] initial = draw.Elements(order);
            foreach (long index in (long[])[0, order, 1000, long.MaxValue - order])
            {
                ulong expected = Plain.Recurrence<ulong, uint, uint>(rule, initial).Term(index);
                Assert.Equal(expected, draw.Ring.Recurrence<uint>(rule, initial).Term(index));
            }
        }
    }

    [Fact]
    public void ShortestRecurrencesAgreeWithTheGenericAlgorithm()
    {
        Ring<uint> ring = Ring.Mod32(2);
        var draw = new Sampler<uint>(ring, 3, 200);
        uint[][] cases =
        [
            [],
            new uint[70],
            [.. new uint[64], 1],
            [1, .. new uint[127]],
            ring.Recurrence<uint>(draw.Elements(50), draw.Elements(50)).Terms(0, 64 * Thresholds.BitRounds + 9),
            .. Enumerable.Range(1, 140).Select(n => draw.Elements(n)),
        ];
        foreach (uint[] terms in cases)
        {
            IEnumerable<uint> expected = Plain.FindRecurrence<ulong, uint>(terms).Coefficients.Select(c => (uint)c);
            Assert.Equal(expected, ring.FindRecurrence<uint>(terms).Coefficients);
        }
    }

    [Fact]
    public void ResiduesOfALongModulusAgreeWithTheGenericRing()
    {
        var draw = new Sampler<uint>(Ring.Mod32(2), 2, 300);
        foreach (
            Polynomial<uint> modulus in (Polynomial<uint>[])[draw.Divisor(129), draw.Divisor(300), draw.Ring.X.Pow(70)]
        )
        {
            Ring<Polynomial<uint>> ring = modulus.ToModulus().Residues();
            Polynomial<uint>[] rows = [.. Enumerable.Range(0, 6).Select(_ => draw.Polynomial() % modulus)];
            Same(Lift(rows[0]) * Lift(rows[1]) % Lift(modulus), ring.Multiply(rows[0], rows[1]));

            Ring<Polynomial<ulong>> plain = Lift(modulus).ToModulus().Residues();
            Polynomial<Polynomial<ulong>> cube = plain.Polynomial<Polynomial<ulong>>([.. rows.Select(Lift)]).Pow(3);
            Assert.Equal(cube.ToArray(), ring.Polynomial<Polynomial<uint>>(rows).Pow(3).ToArray().Select(Lift));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void FactorsAgreeWithTheGenericAlgorithm(int seed)
    {
        var draw = new Sampler<uint>(Ring.Mod32(2), seed, 200);
        Polynomial<uint>[] cases =
        [
            draw.Ring.X.Pow(255 + 256 * seed) + 1,
            draw.Ring.FindIrreducible(64 * seed),
            .. Enumerable.Range(0, 8).Select(_ => draw.Divisor() * draw.Divisor(20).Pow(draw.Between(1, 4))),
        ];
        foreach (Polynomial<uint> f in cases)
        {
            Assert.Equal(Lift(f).Factor().ToString(), f.Factor().ToString());
            Assert.Equal(Lift(f).IsIrreducible(), f.IsIrreducible());
        }
    }

    // Too long for the generic algorithms to be quick, so identities decide.
    [Theory]
    [InlineData(Thresholds.BitDivision - 1)]
    [InlineData(Thresholds.BitDivision + 2)]
    [InlineData(Thresholds.BitRounds + 1)]
    [InlineData(Thresholds.BitGcd + 50)]
    public void LongOperandsSatisfyTheirIdentities(int words)
    {
        var random = new Random(words);
        Ring<uint> ring = Ring.Mod32(2);
        int n = 64 * words - random.Next(64);
        Polynomial<uint> b = Dense(n);
        Polynomial<uint> remainder = Dense(n - 1);
        foreach (Polynomial<uint> quotient in (Polynomial<uint>[])[Dense(100), Dense(n), Dense(5 * n / 2)])
            Assert.Equal((quotient, remainder), (quotient * b + remainder).DivRem(b));

        Polynomial<uint> common = Dense(n / 3);
        foreach (Polynomial<uint> other in (Polynomial<uint>[])[remainder, b + Dense(n / 2), ring.X.Pow(n) + 1])
        {
            (Polynomial<uint> f, Polynomial<uint> g) = (b * common, other * common);
            (Polynomial<uint> gcd, Polynomial<uint> s, Polynomial<uint> t) = f.ExtendedGcd(g);
            Assert.Equal(gcd, s * f + t * g);
            Assert.True((f % gcd).IsZero && (g % gcd).IsZero && s.Degree < g.Degree - gcd.Degree);
            Assert.Equal(gcd, f.Gcd(g));
        }

        PowerSeries<uint> series = (b * ring.X + 1).ToSeries(n);
        Assert.Equal(series * series, series.Pow(-3) * series.Pow((BigInteger.One << 70) + 5));

        Polynomial<uint> Dense(int length) =>
            ring.Polynomial<uint>([.. Enumerable.Range(1, length - 1).Select(_ => (uint)random.Next(2)), 1]);
    }

    private static Polynomial<ulong> Lift(Polynomial<uint> f) => Plain.Polynomial<ulong, uint>(f.ToArray());

    private static void Same(Polynomial<ulong> expected, Polynomial<uint> actual) =>
        Assert.Equal(expected, Lift(actual));
}
