using Cauchy.Algorithms;

namespace Cauchy.Tests.Kernels;

/// <summary>The loops for small moduli, against the general algorithms.</summary>
public class SmallModulusTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(4093)]
    [InlineData(16777213)]
    public void TheLoopsAgreeWithTheGeneralAlgorithms(uint p)
    {
        Ring<uint> ring = Ring.Mod32(p);
        var small = new SmallModulusArithmetic(ring);
        var general = new ModularArithmetic<uint>(ring);
        var random = new Random((int)p);
        int longest = Math.Min(small.Loops.MostLength, ring.Thresholds.SmallModulusLength);
        foreach (int length in (int[])[.. Enumerable.Range(1, 20), longest - 1, longest, longest + 1])
        {
            uint[] a = Draw(random.Next(length + 1));
            uint[] b = Draw(length);
            uint[] f = [.. Poly.Padded<uint>(ring, Draw(length), length - 1), 1];
            uint[] product = general.Multiply(a, b);
            Assert.Equal(product, small.Multiply(a, b));
            Assert.Equal(general.Quotient(product, f), small.Quotient(product, f));
            Assert.Equal(general.Remainder(product, f), small.Remainder(product, f));
            Assert.Equal(general.Remainder(product, f), small.MultiplyModulo(a, b, f));
            Assert.Equal(general.Gcd(f, b), small.Gcd(f, b));
            if (product.Length > 0)
                Assert.Equal(Poly.Monic(ring, a), small.Gcd(a, product));
            if (length > 1 && general.Gcd(f, b).Length == 1)
                Assert.Equal(general.Inverse(b, f), small.Inverse(b, f));

            // Every product is as large as it can be.
            uint[] halves = [.. Enumerable.Repeat(p / 2, length)];
            Assert.Equal(general.MultiplyModulo(halves, halves, f), small.MultiplyModulo(halves, halves, f));
        }

        uint[] Draw(int length) => Poly.Of<uint>(ring, [.. new int[length].Select(_ => (uint)random.Next((int)p))]);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4093)]
    [InlineData(16777213)]
    public void TheFrobeniusMatrixFindsTheSameFactors(uint p)
    {
        Ring<uint> ring = Ring.Mod32(p);
        var random = new Random((int)p);
        for (int degree = 2; degree < 56; degree++)
        {
            uint[] dense = [.. new int[degree].Select(_ => (uint)random.Next((int)p)), 1];
            uint[] binomial = [p - 1, .. new uint[degree - 1], 1];
            foreach (uint[] f in new[] { dense, binomial }.Where(f => SquareFree.Holds(ring, f)))
            {
                List<uint[]> found = new FrobeniusMatrix(new SmallModulusArithmetic(ring), f).Split();
                Assert.Equal(Sorted(FieldFactoring.Factor(ring, f)), Sorted(found));
            }
        }

        static string[] Sorted(List<uint[]> factors) => [.. factors.Select(factor => string.Join(' ', factor)).Order()];
    }
}
