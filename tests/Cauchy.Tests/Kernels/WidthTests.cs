using Cauchy.Rings;

namespace Cauchy.Tests.Kernels;

/// <summary>Every kernel at each vector width that this processor has.</summary>
public sealed class WidthTests
{
    public static TheoryData<int, ulong> WordCases => Cases(3, 641, 998244353, 1073479681, 2130706433, 1000000007, uint.MaxValue);

    public static TheoryData<int, ulong> DoubleWordCases => Cases(0, 1125899437080577, (1UL << 61) - 1, 18446744069414584321, ulong.MaxValue);

    public static TheoryData<int> Widths => [.. Enumerable.Range(0, (int)Processor.Widest + 1)];

    [Theory]
    [MemberData(nameof(WordCases))]
    public void WordKernelsAreRight(int width, ulong modulus) => CheckKernels(new Mod32Ring<uint>((uint)modulus, (VectorWidth)width), 40_000);

    [Theory]
    [MemberData(nameof(DoubleWordCases))]
    public void DoubleWordKernelsAreRight(int width, ulong modulus) => CheckKernels(new Mod64Ring(modulus, (VectorWidth)width), 10_000);

    [Theory]
    [MemberData(nameof(Widths))]
    public void BigKernelsAreRight(int width)
    {
        CheckKernels(new ModBigRing(Known.Bls, (VectorWidth)width), 700);
        var draw = new Sampler<BigInteger>(new IntegerRing((VectorWidth)width), width, 24);
        foreach (int bits in (int[])[1, 20, 24, 47, 48, 49, 64, 96, 128, 300, 590, 600, 640, 2000, 7000])
        {
            Polynomial<BigInteger> Any() => draw.Ring.Polynomial<BigInteger>([.. Enumerable.Range(0, draw.Length(8)).Select(_ => draw.Integer(bits))]);
            (Polynomial<BigInteger> a, Polynomial<BigInteger> b) = (Any(), Any());
            Assert.Equal(Schoolbook.Multiply(a, b), a * b);
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void FloatingKernelsAreRight(int width)
    {
        var dice = new Dice(width);
        foreach (int n in (int[])[2, 7, 16, 33, 128, 1000, 1025, 5000])
        {
            (Ring<double> reals, Ring<Complex> complexes) = (new RealRing((VectorWidth)width).With(Thresholds.Lowest), new ComplexRing((VectorWidth)width)
                .With(Thresholds.Lowest));
            int[] a = [.. Enumerable.Range(0, n).Select(_ => dice.Between(100, 400))], b = [.. a.Reverse().Skip(dice.Between(0, n / 2))];
            uint[] expected = (Known.F.Polynomial(a) * Known.F.Polynomial(b)).ToArray();
            Assert.Equal(expected, (reals.Polynomial(a) * reals.Polynomial(b)).ToArray().Select(c => (uint)Math.Round(c)));
            Assert.Equal(expected, (complexes.Polynomial(a) * Complex.ImaginaryOne * complexes.Polynomial(b)).ToArray().Select(c => (uint)Math.Round(c.Imaginary)));
        }
    }

    // Past the tabled length, the roots within a vector come from twists.
    [Theory]
    [MemberData(nameof(Widths))]
    public void TransformsPastTheTableAreRight(int width)
    {
        foreach (uint modulus in (uint[])[998244353, 2130706433, 1000000007])
        {
            var ring = new Mod32Ring<uint>(modulus, (VectorWidth)width);
            Polynomial<uint> a = ring.Polynomial(Known.Words(Thresholds.TabledLength * 5 / 4)), b = a.Truncate(Thresholds.TabledLength - 9) + 1;
            Assert.Equal(ring.Multiply(Schoolbook.Evaluate(a, 5U), Schoolbook.Evaluate(b, 5U)), Schoolbook.Evaluate(a * b, 5U));
            LinearRecurrence<uint> recurrence = ring.Recurrence(b.ToArray(), b.ToArray());
            Assert.Equal(recurrence.Terms(0, 2 * Thresholds.TabledLength)[^1], recurrence.Term(2 * Thresholds.TabledLength - 1));
        }
    }

    private static TheoryData<int, ulong> Cases(params ulong[] moduli)
    {
        TheoryData<int, ulong> cases = [];
        for (int width = 0; width <= (int)Processor.Widest; width++) Array.ForEach(moduli, modulus => cases.Add(width, modulus));
        return cases;
    }

    private static void CheckKernels<T>(Ring<T> ring, int longest)
    {
        for (int n = 1; n <= 70; n += 1 + n / 20) CheckBulkOperations(new Sampler<T>(ring, n, n), n);
        var draw = new Sampler<T>(ring, 0, longest);
        for (int n = 1; n <= longest; n += 1 + n * draw.Between(1, 6) / 10)
        {
            Ring<T> tuned = n < 100 && n % 2 == 0 ? ring.With(Thresholds.Lowest) : ring;
            (Polynomial<T> a, Polynomial<T> b) = (tuned.Polynomial<T>(draw.Elements(n)), tuned.Polynomial<T>(draw.Elements(draw.Pick(n, n, n / 2 + 1, n / 20 + 1))));
            T[] product = (a * b).ToSeries(2 * n).ToArray();
            foreach (int k in (int[])[0, n - 1, Math.Max(0, a.Degree + b.Degree), draw.Between(0, n), draw.Between(0, 2 * n - 1)])
            {
                Assert.Equal(Enumerable.Range(0, k + 1).Aggregate(ring.Zero, (sum, i) => ring.Add(sum, ring.Multiply(a[i], b[k - i]))), product[k]);
            }

            T point = ring.FromInteger(1234567);
            Assert.Equal(ring.Multiply(Schoolbook.Evaluate(a, point), Schoolbook.Evaluate(b, point)), Schoolbook.Evaluate(ring.Polynomial<T>(product), point));
        }

        // These reach the operations on spectra: sums of products, doubling, joining and Graeffe's step.
        foreach (Ring<T> tuned in (Ring<T>[])[ring, ring.With(Thresholds.Lowest)])
        {
            (T[] c, T[] initial) = (draw.Elements(70), draw.Elements(70));
            PowerSeries<T> f = tuned.Series<T>([ring.One, .. c], 200);
            Assert.Equal(Schoolbook.Recur(ring, c, initial, 300)[^1], tuned.Recurrence<T>(c, initial).Term(299));
            Assert.Equal(Array.ConvertAll(c, point => Schoolbook.Evaluate(f.ToPolynomial(), point)), f.ToPolynomial().Evaluate(c));
            Assert.Equal(f, ring.Modulus.IsEven ? f * f / f : (f * f).Sqrt());
        }
    }

    /// <summary>The spans start off any alignment, and have guard words on both sides.</summary>
    private static void CheckBulkOperations<T>(Sampler<T> draw, int n)
    {
        Ring<T> r = draw.Ring;
        (T[] a, T[] b, T[] c, T s, T t) = (draw.Elements(n + 1), draw.Elements(n + 1), draw.Elements(n + 2), draw.Element(), draw.Element());
        void Check(Func<int, T> expected, Action<Span<T>> run)
        {
            T[] target = [.. c];
            run(target.AsSpan(1, n));
            Assert.Equal([c[0], .. Enumerable.Range(1, n).Select(expected), c[^1]], target);
        }

        Check(i => r.Add(a[i], c[i]), z => r.Add(a.AsSpan(1), z, z));
        Check(i => r.Subtract(a[i], b[i]), z => r.Subtract(a.AsSpan(1), b.AsSpan(1), z));
        Check(i => r.Negate(c[i]), z => r.Negate(z, z));
        Check(i => r.Multiply(c[i], s), z => r.Scale(z, s, z));
        Check(i => r.Multiply(c[i], a[i]), z => r.Multiply(z, a.AsSpan(1), z));
        Check(i => r.Add(c[i], r.Multiply(a[i], s)), z => r.AddScaled(a.AsSpan(1), s, z));
        Check(i => r.Add(r.Multiply(a[i], s), r.Multiply(c[i], t)), z => r.Combine(a.AsSpan(1), s, z, t, z));
        Check(i => r.Add(r.Multiply(a[i], b[i]), c[i]), z => r.MultiplyAdd(a.AsSpan(1), b.AsSpan(1), z, z));
        Check(i => r.Add(s, r.FromInteger(i - 1)), z => r.Count(s, z));
        Check(i => c.Skip(1).Take(i).Aggregate(r.Multiply), r.PrefixProducts);
        T[] square = Schoolbook.Multiply(r, c[1..^1], a, n);
        Check(i => square[i - 1], z => r.Convolve(z, a, z));
        Assert.Equal(a.Zip(b, r.Multiply).Aggregate(r.Add), r.Dot(a, b));
    }
}
