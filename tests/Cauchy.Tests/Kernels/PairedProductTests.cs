namespace Cauchy.Tests.Kernels;

/// <summary>Two residues to a word, at each width, against sums of products and at the limit of its bound.</summary>
public sealed class PairedProductTests
{
    public static TheoryData<int> Widths => [.. WidthTests.WordWidths];

    [Theory]
    [MemberData(nameof(Widths))]
    public void WindowsAreRight(int width)
    {
        var random = new Random(width);
        foreach (uint modulus in (uint[])[2, 3, 4, 7, 13, 31])
        {
            for (int n = 1; n < 400 && PairedProduct.Suits(modulus, n, n); n += 1 + random.Next(n))
            {
                uint[] b = Residues(n);
                uint[] a = n % 3 == 0 ? b : Residues(n + random.Next(3 * n));
                uint[] expected = new uint[a.Length + n - 1];
                for (int i = 0; i < a.Length; i++)
                {
                    for (int j = 0; j < n; j++)
                        expected[i + j] = (expected[i + j] + a[i] * b[j]) % modulus;
                }

                foreach (int start in (int[])[0, random.Next(n), n - 1])
                {
                    var actual = new uint[random.Next(a.Length, expected.Length + 1) - start];
                    new PairedProduct(modulus, (VectorWidth)width).Multiply(a, b, start, actual, new(1, default));
                    Assert.Equal(expected[start..(start + actual.Length)], actual);
                }
            }

            uint[] Residues(int count) => [.. Enumerable.Range(0, count).Select(_ => (uint)random.Next((int)modulus))];
        }
    }

    // Long runs of the largest residues put both parts of a word at the bound, with equal and with opposite signs.
    [Theory]
    [InlineData(3U)]
    [InlineData(5U)]
    [InlineData(8U)]
    [InlineData(17U)]
    public void TheLargestSumsAreRecovered(uint modulus)
    {
        int most = Enumerable.Range(1, 1 << 15).Last(n => PairedProduct.Suits(modulus, n, n));
        uint largest = modulus / 2;
        foreach (int n in (int[])[most, most + 1])
        {
            foreach (uint later in (uint[])[largest, modulus - largest])
            {
                uint[] a = [.. Enumerable.Repeat(largest, 2 * n), .. Enumerable.Repeat(later, 2 * n)];
                uint[] b = a[..n];
                Ring<uint> ring = Ring.Mod32(modulus);
                uint[] exact = (Known.F.Polynomial(a) * Known.F.Polynomial(b)).ToArray();
                Assert.Equal(ring.Polynomial(exact), ring.Polynomial(a) * ring.Polynomial(b));
            }
        }
    }
}
