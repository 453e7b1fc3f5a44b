using Cauchy.Algorithms;
using Cauchy.Rings;

namespace Cauchy.Tests.Kernels;

/// <summary>
/// The loops of the word rings against big integers, at every short length, with the largest residues among the
/// operands.
/// </summary>
public sealed class ShortLoopTests
{
    private static readonly int[] Lengths = [.. Enumerable.Range(1, 35), 47, 64, 65, 128, 129, 260];

    public static TheoryData<uint> Words => [2, 641, 998244353, 1 << 30, (1 << 30) + 3, 3037000501, uint.MaxValue];

    public static TheoryData<ulong> DoubleWords =>
        [0, 3, 1UL << 32, (1UL << 61) - 1, 1UL << 63, (1UL << 63) + 29, 18446744069414584321, ulong.MaxValue];

    [Theory]
    [MemberData(nameof(Words))]
    public void WordLoopsAreRight(uint modulus)
    {
        foreach (int width in WidthTests.WordWidths)
            new Check<uint>(new Mod32Ring<uint>(modulus, (VectorWidth)width)).All();
    }

    [Theory]
    [MemberData(nameof(DoubleWords))]
    public void DoubleWordLoopsAreRight(ulong modulus)
    {
        new Check<ulong>(new Mod64Ring(modulus, VectorWidth.Scalar)).All();
        new Check<ulong>(new Mod64Ring(modulus, Processor.Widest)).All();
    }

    [Fact]
    public void ExactlyTheUnitsHaveInverses()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++)
        {
            ulong modulus = Math.Max(2, Word() >> random.Next(2) * random.Next(64));
            ulong value = (trial % 5 == 0 ? 1UL << random.Next(64) : Word() >> random.Next(64)) % modulus;
            if (trial % 3 == 0 && value > 0)
                value = modulus - value;

            bool isUnit = WordMath.TryInvert(value, modulus, out ulong inverse);
            Assert.Equal(BigInteger.GreatestCommonDivisor(value, modulus).IsOne, isUnit);
            Assert.True(!isUnit || (inverse < modulus && (UInt128)value * inverse % modulus == 1));
        }

        ulong Word() => (ulong)random.NextInt64() << 1 | (uint)random.Next(2);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(1L << 40)]
    [InlineData(-998244353)]
    [InlineData(long.MinValue)]
    [InlineData(long.MaxValue)]
    public void AWordNamesTheSameResidueAsABigInteger(long value)
    {
        Assert.Equal(Known.F.FromInteger(value), Known.F.ElementNamed(value));
        foreach (Ring<ulong> ring in (Ring<ulong>[])[Ring.Mod64(7), Ring.Mod64(ulong.MaxValue), Ring.Wrapping64])
            Assert.Equal(ring.FromInteger(value), ring.ElementNamed(value));
    }

    // The table grows with the calls, and ends at its limit or at the first index that is no unit.
    [Theory]
    [InlineData(998244353, 1025)]
    [InlineData(101, 101)]
    [InlineData(37 * 41, 37)]
    public void ExpAndLogDivideByTheRightIndices(uint modulus, int most)
    {
        var ring = new Mod32Ring<uint>(modulus, Processor.Widest);
        foreach (int n in (int[])[3, 4, 5, 33, most - 1, most, 8])
        {
            PowerSeries<uint> exp = ring.X.ToSeries(n).Exp();
            PowerSeries<uint> log = (1 / (1 - ring.X.ToSeries(n))).Log();
            for (uint k = 1; k < n; k++)
            {
                Assert.Equal(exp[(int)k - 1], ring.Multiply(exp[(int)k], k));
                Assert.Equal(1U, ring.Multiply(log[(int)k], k));
            }
        }
    }

    private sealed class Check<T>(Ring<T> ring)
        where T : IBinaryInteger<T>
    {
        private readonly Random random = new(7);

        public void All()
        {
            foreach (int n in Lengths)
            {
                ElementByElement(n);
                Sums(n);
                Products(n);
                Recurrence(n);
                Values(n);
            }
        }

        private static BigInteger Big(T a) => BigInteger.CreateChecked(a);

        private static BigInteger Sum(int count, Func<int, BigInteger> term) =>
            Enumerable.Range(0, count).Aggregate(BigInteger.Zero, (sum, i) => sum + term(i));

        private void ElementByElement(int n)
        {
            T[] a = Draw(n);
            T[] b = Draw(n);
            T[] c = Draw(Math.Max(n, 2));
            Expect(n, i => Big(a[i]) * Big(c[0]), z => ring.Scale(a, c[0], z));
            Expect(n, i => Big(a[i]) * Big(b[i]), z => ring.Multiply(a, b, z));
            Expect(n, i => Big(a[i]) * Big(b[i]) + Big(c[i]), z => ring.MultiplyAdd(a, b, c.AsSpan(0, n), z));
            Expect(n, i => Big(a[i]) * Big(c[0]) + Big(b[i]), z => ring.AddScaled(a, c[0], Holding(b, z)));
            Expect(
                n,
                i => Big(a[i]) * Big(c[0]) + Big(b[i]) * Big(c[1]),
                z => ring.Combine(a, c[0], Holding(b, z), c[1], z)
            );
        }

        private void Sums(int n)
        {
            int columns = random.Next(1, 36);
            int stride = columns + random.Next(3);
            T[] rows = Draw(n * stride);
            T[] weights = Draw(n);
            Expect(
                1,
                _ => Sum(n, j => Big(rows[j]) * Big(weights[j])),
                z => z[0] = ring.Dot(rows.AsSpan(0, n), weights)
            );
            Expect(
                columns,
                i => Sum(n, j => Big(rows[j * stride + i]) * Big(weights[j])),
                z => ring.CombineRows(rows, stride, weights, z)
            );
        }

        // The window may reach past the product, and an operand may be empty.
        private void Products(int n)
        {
            T[] a = Draw(n);
            T[] b = Draw(n % 2 == 0 ? n : random.Next(n + 3));
            int start = n % 3 == 0 ? 0 : random.Next(2 * n);
            Expect(random.Next(1, 70), i => Coefficient(start + i), z => ring.Product(a, b, start, z));

            BigInteger Coefficient(int k) => Sum(b.Length, j => (uint)(k - j) < n ? Big(a[k - j]) * Big(b[j]) : 0);
        }

        private void Recurrence(int n)
        {
            T[] f = Draw(Math.Min(n + 1, random.Next(1, 40)));
            T[] scales = n % 2 == 0 ? Draw(n) : [];
            T[] inputs = Draw(n);
            T[] g = [.. inputs];
            OnlineSolver.Solve<T>(ring, f, g, step: null, scales);
            Expect(n, k => Feedback(k) * (scales.Length > 0 ? Big(scales[k]) : 1), z => g.CopyTo(z));

            BigInteger Feedback(int k) =>
                Big(inputs[k]) + Sum(Math.Min(k, f.Length - 1), j => Big(f[j + 1]) * Big(g[k - 1 - j]));
        }

        private void Values(int n)
        {
            T[] f = Draw(n < 6 ? random.Next(150, 250) : random.Next(1, 20));
            T[] points = Draw(n);
            Expect(n, i => ValueAt(Big(points[i])), z => Horner.AtEach(ring, f, points, z));

            BigInteger ValueAt(BigInteger x) =>
                Enumerable.Reverse(f).Aggregate(BigInteger.Zero, (value, c) => (value * x + Big(c)) % ring.Modulus);
        }

        private static Span<T> Holding(T[] values, Span<T> destination)
        {
            values.CopyTo(destination);
            return destination;
        }

        /// <summary>Half of the operands have only the largest residues.</summary>
        private T[] Draw(int count)
        {
            bool isExtreme = random.Next(2) == 0;
            BigInteger Next() => isExtreme ? -random.Next(1, 3) : (BigInteger)random.NextInt64() * random.NextInt64();
            return [.. Enumerable.Range(0, count).Select(_ => ring.FromInteger(Next()))];
        }

        /// <summary>The words on both sides of the destination must stay as they are.</summary>
        private void Expect(int length, Func<int, BigInteger> value, Action<Span<T>> run)
        {
            T[] expected =
            [
                T.One,
                .. Enumerable.Range(0, length).Select(i => T.CreateChecked(value(i) % ring.Modulus)),
                T.One,
            ];
            T[] actual = [.. expected.Select(_ => T.One)];
            run(actual.AsSpan(1, length));
            Assert.True(expected.AsSpan().SequenceEqual(actual), $"{length} results over {ring} at {ring.Width}");
        }
    }
}
