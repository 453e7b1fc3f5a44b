using Cauchy.Rings;

namespace Cauchy.Tests.Kernels;

/// <summary>Every kernel at each vector width that this processor has or emulates.</summary>
public sealed class WidthTests
{
    public static TheoryData<int, ulong> WordCases =>
        Cases(3, 641, 998244353, 1073479681, 2130706433, 1000000007, uint.MaxValue);

    public static TheoryData<int, ulong> DoubleWordCases =>
        Cases(0, 1125899437080577, (1UL << 61) - 1, 18446744069414584321, ulong.MaxValue);

    public static TheoryData<int> Widths => [.. Enumerable.Range(0, (int)Processor.Widest + 1)];

    /// <summary>Sixteen words are emulated where the processor has fewer.</summary>
    internal static IEnumerable<int> WordWidths =>
        Enumerable.Range(0, (int)Processor.Widest + 1).Union([(int)VectorWidth.Bits512]);

    [Theory]
    [MemberData(nameof(WordCases))]
    public void WordKernelsAreRight(int width, ulong modulus) =>
        CheckKernels(new Mod32Ring<uint>((uint)modulus, (VectorWidth)width), 40_000);

    [Theory]
    [MemberData(nameof(DoubleWordCases))]
    public void DoubleWordKernelsAreRight(int width, ulong modulus) =>
        CheckKernels(new Mod64Ring(modulus, (VectorWidth)width), 10_000);

    [Theory]
    [MemberData(nameof(Widths))]
    public void BigKernelsAreRight(int width)
    {
        CheckKernels(new ModBigRing(Known.Bls, (VectorWidth)width), 700);
        var draw = new Sampler<BigInteger>(new IntegerRing((VectorWidth)width), width, 24);
        foreach (int bits in (int[])[1, 20, 24, 47, 48, 49, 64, 96, 128, 300, 590, 600, 640, 2000, 7000])
        {
            Polynomial<BigInteger> a = WithCoefficientsOf(bits);
            Polynomial<BigInteger> b = WithCoefficientsOf(bits);
            Assert.Equal(Schoolbook.Multiply(a, b), a * b);
        }

        Polynomial<BigInteger> WithCoefficientsOf(int bits) =>
            draw.Ring.Polynomial<BigInteger>([.. Enumerable.Range(0, draw.Length(8)).Select(_ => draw.Integer(bits))]);
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void FloatingKernelsAreRight(int width)
    {
        var dice = new Dice(width);
        Ring<double> reals = new RealRing((VectorWidth)width).With(Thresholds.Lowest);
        Ring<Complex> complexes = new ComplexRing((VectorWidth)width).With(Thresholds.Lowest);
        foreach (int n in (int[])[2, 7, 16, 33, 128, 1000, 1025, 5000])
        {
            int[] a = [.. Enumerable.Range(0, n).Select(_ => dice.Between(100, 400))];
            int[] b = [.. Enumerable.Reverse(a).Skip(dice.Between(0, n / 2))];
            uint[] expected = (Known.F.Polynomial(a) * Known.F.Polynomial(b)).ToArray();

            Polynomial<double> real = reals.Polynomial(a) * reals.Polynomial(b);
            Assert.Equal(expected, real.ToArray().Select(c => (uint)Math.Round(c)));

            Polynomial<Complex> imaginary = complexes.Polynomial(a) * Complex.ImaginaryOne * complexes.Polynomial(b);
            Assert.Equal(expected, imaginary.ToArray().Select(c => (uint)Math.Round(c.Imaginary)));
        }
    }

    // Past the tabled length, the roots within a vector come from twists.
    [Theory]
    [MemberData(nameof(WordBoundTests.Widths), MemberType = typeof(WordBoundTests))]
    public void TransformsPastTheTableAreRight(int width)
    {
        const int Tabled = Thresholds.TabledLength;
        foreach (uint modulus in (uint[])[998244353, 2130706433, 1000000007])
        {
            var ring = new Mod32Ring<uint>(modulus, (VectorWidth)width);
            Polynomial<uint> a = ring.Polynomial(Known.Words(Tabled * 5 / 4));
            Polynomial<uint> b = a.Truncate(Tabled - 9) + 1;
            CheckProductAt(5U, a, b, a * b);

            LinearRecurrence<uint> recurrence = ring.Recurrence(b.ToArray(), b.ToArray());
            Assert.Equal(recurrence.Terms(0, 2 * Tabled)[^1], recurrence.Term(2 * Tabled - 1));
        }
    }

    private static TheoryData<int, ulong> Cases(params ulong[] moduli)
    {
        TheoryData<int, ulong> cases = [];
        foreach (int width in WordWidths)
        {
            foreach (ulong modulus in moduli)
                cases.Add(width, modulus);
        }

        return cases;
    }

    private static void CheckKernels<T>(Ring<T> ring, int longest)
    {
        for (int n = 1; n <= 70; n += 1 + n / 20)
            CheckBulkOperations(new Sampler<T>(ring, n, n), n);

        var draw = new Sampler<T>(ring, 0, longest);
        Ring<T> lowest = ring.With(Thresholds.Lowest);
        for (int n = 1; n <= longest; n += 1 + n * draw.Between(1, 6) / 10)
        {
            CheckProduct(n < 100 && n % 2 == 0 ? lowest : ring, draw, n);
        }

        CheckSpectra(ring, draw);
        CheckSpectra(lowest, draw);
    }

    /// <summary>Checks a few coefficients by their sums, and all of them by a value.</summary>
    private static void CheckProduct<T>(Ring<T> ring, Sampler<T> draw, int n)
    {
        Polynomial<T> a = ring.Polynomial<T>(draw.Elements(n));
        Polynomial<T> b = ring.Polynomial<T>(draw.Elements(draw.Pick(n, n, n / 2 + 1, n / 20 + 1)));
        Polynomial<T> product = a * b;
        int last = Math.Max(0, a.Degree + b.Degree);
        foreach (int k in (int[])[0, n - 1, last, draw.Between(0, n), draw.Between(0, 2 * n - 1)])
        {
            T expected = ring.Zero;
            for (int i = 0; i <= k; i++)
                expected = ring.Add(expected, ring.Multiply(a[i], b[k - i]));
            Assert.Equal(expected, product[k]);
        }

        CheckProductAt(ring.FromInteger(1234567), a, b, product);
    }

    private static void CheckProductAt<T>(T point, Polynomial<T> a, Polynomial<T> b, Polynomial<T> product)
    {
        T expected = a.Ring.Multiply(Schoolbook.Evaluate(a, point), Schoolbook.Evaluate(b, point));
        Assert.Equal(expected, Schoolbook.Evaluate(product, point));
    }

    /// <summary>Reaches all operations on spectra: sums, doubling, joining, Graeffe's step and spreading.</summary>
    private static void CheckSpectra<T>(Ring<T> ring, Sampler<T> draw)
    {
        T[] values = draw.Elements(70);
        T[] initial = draw.Elements(70);
        Assert.Equal(Schoolbook.Recur(ring, values, initial, 300)[^1], ring.Recurrence<T>(values, initial).Term(299));

        Polynomial<T> polynomial = ring.Polynomial<T>([ring.One, .. values]);
        Assert.Equal(Schoolbook.Evaluate(polynomial, values), polynomial.Evaluate(values));

        PowerSeries<T> f = polynomial.ToSeries(200);
        Assert.Equal(f, ring.Modulus.IsEven ? f * f / f : (f * f).Sqrt());

        PowerSeries<T> inner = (polynomial - ring.One).ToSeries(70);
        PowerSeries<T> horner = Enumerable.Reverse(values).Aggregate(inner * ring.Zero, (sum, c) => sum * inner + c);
        Assert.Equal(horner.Truncate(70), ring.Polynomial<T>(values).ToSeries(70).Compose(inner).Truncate(70));
    }

    /// <summary>The spans start off any alignment, and have guard words on both sides.</summary>
    private static void CheckBulkOperations<T>(Sampler<T> draw, int n)
    {
        Ring<T> r = draw.Ring;
        T[] a = draw.Elements(n + 1);
        T[] b = draw.Elements(n + 1);
        T[] c = draw.Elements(n + 2);
        T s = draw.Element();
        T t = draw.Element();

        // The target starts as a copy of c.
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
