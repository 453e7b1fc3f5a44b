using static Cauchy.Tests.Known;

namespace Cauchy.Tests;

/// <summary>What is special to the integers modulo a number.</summary>
public sealed class ResidueTests
{
    [Theory]
    [InlineData(72)]
    [InlineData(625)]
    [InlineData(1024)]
    [InlineData(2310)]
    public void RootsModuloACompositeMatchASearch(int modulus)
    {
        Ring<uint> ring = Ring.Mod32(modulus);
        var draw = new Sampler<uint>(ring, modulus, 4);
        uint[] residues = Schoolbook.Naturals(ring, modulus);
        for (int round = 0; round < 40; round++)
        {
            Polynomial<uint> linearFactors = ring.FromRoots([.. draw.Elements(2), .. draw.Elements(2)]);
            Polynomial<uint> f = linearFactors * draw.Divisor().Pow(2) * draw.Pick(1, 1, 7, 3);
            Assert.Equal(residues.Where(residue => Schoolbook.Evaluate(f, residue) == 0), f.Roots());
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(64)]
    [InlineData(119 * 4)]
    public void TheFourierTransformEvaluatesAtRootsOfUnity(int n)
    {
        uint[] values = Words(n);
        uint[] roots = Schoolbook.Progression(F, F.One, F.RootOfUnity(n), n);
        var spectrum = new uint[n];
        F.Fourier(values, spectrum);
        Assert.Equal(Schoolbook.Evaluate(F.Polynomial(values), roots), spectrum);
        F.InverseFourier(spectrum, spectrum);
        Assert.Equal(values, spectrum);
    }

    [Fact]
    public void ResiduesHaveGenericMath()
    {
        Assert.Equal(499122178U, Mean<ModInt<Prime>>(1, 2).Value);

        static T Mean<T>(T a, T b)
            where T : INumberBase<T> => (a + b) / T.CreateChecked(2);
    }

    [Fact]
    public void ANilpotentLeadDoesNotHideThatAPowerIsTooLong()
    {
        Polynomial<ulong> x = Ring.Wrapping64.X;
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Throws<ArgumentException>(() => (x + 2 * x * x).Pow(int.MaxValue));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
        Assert.Equal(x.Pow(0), (1 + 2 * x).Pow(BigInteger.One << 70));
    }
}
