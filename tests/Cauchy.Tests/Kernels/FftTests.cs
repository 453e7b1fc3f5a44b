using System.Runtime.InteropServices;

namespace Cauchy.Tests.Kernels;

/// <summary>The floating-point transforms and products against their defining sums, at each vector width.</summary>
public sealed class FftTests
{
    private static readonly Execution OneThread = new(1, default);
    private static readonly int[] LongLengths =
    [
        1000,
        1001,
        1024,
        2187,
        59 * 61,
        4096,
        4099,
        16384,
        16807,
        20480,
        44100,
        48000,
        65536,
        65537,
        78750,
        100_000,
        1 << 17,
    ];

    public static TheoryData<int> Widths => [.. Enumerable.Range(1, Math.Max(1, (int)Processor.Widest))];

    [Theory]
    [MemberData(nameof(Widths))]
    public void TransformsOfEveryLengthAreRight(int width)
    {
        Fft fft = Fft.For((VectorWidth)width);
        foreach (int n in Enumerable.Range(1, 400).Concat(LongLengths))
        {
            Complex[] source = Complexes(n, n);
            Complex[] values = Guarded(n, span => fft.Fourier(source, span, inverse: false, OneThread));
            for (int k = n - 1; k >= 0; k -= n <= 400 ? 1 : n / 11)
                AssertClose(FourierSum(source, k), values[k], 2e-15 * Math.Sqrt(n));

            fft.Fourier(values, values, inverse: true, OneThread);
            Assert.InRange(Distance(source, values), 0, 3e-15);
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void RealTransformsAreHalfOfTheComplexOnes(int width)
    {
        Fft fft = Fft.For((VectorWidth)width);
        foreach (int half in Enumerable.Range(1, 70).Concat([500, 1024, 22050]))
        {
            Complex[] pairs = Complexes(half, half);
            double[] reals = MemoryMarshal.Cast<Complex, double>(pairs).ToArray();
            Complex[] expected = [.. reals.Select(value => (Complex)value)];
            fft.Fourier(expected, expected, inverse: false, OneThread);
            Complex[] values = Guarded(half + 1, span => fft.RealFourier(reals, span, OneThread));
            Assert.InRange(Distance(expected[..(half + 1)], values), 0, 1e-14 * Math.Sqrt(half));

            fft.InverseRealFourier(values, MemoryMarshal.Cast<Complex, double>(values.AsSpan(1)), OneThread);
            Assert.InRange(Distance(pairs, values[1..]), 0, 3e-15);
        }
    }

    [Theory]
    [InlineData(12)]
    [InlineData(17)]
    [InlineData(30)]
    [InlineData(64)]
    [InlineData(105)]
    [InlineData(101)]
    [InlineData(44100)]
    [InlineData(70001)]
    [InlineData(118125)]
    public void NeitherOverlapNorThreadsChangeABit(int n)
    {
        Complex[] source = Complexes(n, 1);
        var expected = new Complex[n];
        Ring.Complexes.WithThreads(1).Fourier<Complex>(source, expected);
        foreach (int shift in (int[])[0, 3, 6])
        {
            Complex[] shared = [0, 0, 0, .. source, 0, 0, 0];
            Ring.Complexes.WithThreads(3).Fourier<Complex>(shared.AsSpan(3, n), shared.AsSpan(shift, n));
            Assert.True(shared.AsSpan(shift, n).SequenceEqual(expected));
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void ProductsAreRight(int width)
    {
        Fft fft = Fft.For((VectorWidth)width);
        var random = new Random(width);
        for (int length = 3; length < 200_000; length += 1 + length / 6)
        {
            Complex[] a = Complexes(random.Next(1, length), length);
            Complex[] b = length % 3 == 0 && 2 * a.Length <= length ? a : Complexes(length + 1 - a.Length, -length);
            int total = a.Length + b.Length - 1;
            int start = random.Next(total / 2 + 1);
            var execution = new Execution(1 + length % 2, default);
            Complex[] product = Guarded(total - start, span => fft.Multiply(a, b, total, start, span, execution));

            double[] x = [.. a.Select(value => value.Real)];
            double[] y = a == b ? x : [.. b.Select(value => value.Real)];
            var reals = new double[total - start];
            fft.Multiply(x, y, total, start, reals, execution);
            for (int k = total - 1; k >= start; k -= 1 + length / 40)
            {
                AssertClose(Coefficient(a, b, k), product[k - start], 1e-15 * (length + 10));
                AssertClose(Coefficient(x, y, k), reals[k - start], 1e-15 * (length + 10));
            }
        }
    }

    [Theory]
    [MemberData(nameof(WidthTests.Widths), MemberType = typeof(WidthTests))]
    public void ShortProductsAreExactOnIntegers(int width)
    {
        var random = new Random(width);
        for (int trial = 0; trial < 300; trial++)
        {
            double[] a = Integers(random.Next(1, trial % 20 == 0 ? 3000 : 120));
            double[] b = Integers(random.Next(1, 100));
            int start = random.Next(a.Length + b.Length - 1);
            var window = new double[random.Next(a.Length + b.Length - 1 - start) + 1];
            Assert.True(ShortProduct.TryMultiply((VectorWidth)width, a, b, start, window, default));
            Assert.Equal(Enumerable.Range(start, window.Length).Select(k => Coefficient(a, b, k)), window);

            a[Math.Min(start, a.Length - 1)] = double.PositiveInfinity;
            Assert.False(ShortProduct.TryMultiply((VectorWidth)width, a, b, start, window, default));
        }

        double[] Integers(int count) => [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(-99, 100))];
    }

    [Fact]
    public void ShortComplexProductsAreExactOnIntegers()
    {
        var random = new Random(1);
        foreach (int shorter in (int[])[Thresholds.PartedTerms - 1, Thresholds.PartedTerms, 16, 17, 96])
        {
            foreach (int longer in (int[])[shorter, 1100])
            {
                Complex[] a = Integers(longer);
                Complex[] b = Integers(shorter);
                var window = new Complex[longer + shorter - 4];
                Ring.Complexes.Product(a, b, 2, window);
                Assert.Equal(Enumerable.Range(2, window.Length).Select(k => Coefficient(a, b, k)), window);
            }
        }

        Complex[] Integers(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => new Complex(random.Next(-99, 100), random.Next(-99, 100)))];
    }

    [Fact]
    public void LayersAreFewUnlessTheirRowsWouldShareASetOfTheCache()
    {
        Assert.Equal([10, 10, 10], new Radices(1000, Radices.Largest).Choose());
        Assert.Equal([16, 16], new Radices(256, Radices.Largest, width: 4).Choose());
        Assert.Equal([8, 8, 4], new Radices(256, Radices.Largest, width: 16).Choose());
        Assert.Equal([16, 8], new Radices(128, Radices.Largest, lastPitch: 1024).Choose());
        Assert.Equal([8, 16], new Radices(128, Radices.Largest, firstPitch: 1024).Choose());
    }

    [Fact]
    public void IdlePlansGoAndUsedOnesStay()
    {
        Fft fft = Fft.Create(Processor.Widest);
        Complex[] values = Complexes(1 << 17, 1);
        fft.Fourier(values, values, inverse: false, OneThread);
        fft.Plans.Trim();
        fft.Fourier(values, values, inverse: false, OneThread);
        Assert.InRange(fft.Plans.Bytes, 1, values.Length * 16 / 4);
        fft.Plans.Trim();
        fft.Plans.Trim();
        Assert.Equal(0, fft.Plans.Bytes);
    }

    [Fact]
    public void ABorrowedPlanOutlivesItsCache()
    {
        Fft fft = Fft.Create(Processor.Widest);
        Plan plan = fft.Plans.Borrow(new Fft.PlanKey(Fft.PlanKind.RealProduct, 1 << 16));
        fft.Plans.Trim();
        fft.Plans.Trim();
        Assert.True(plan.TryBorrow());
        plan.Dispose();
        plan.Dispose();
        Assert.False(plan.TryBorrow());
    }

    private static Complex[] Complexes(int count, int seed)
    {
        var random = new Random(seed);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => new Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5)),
        ];
    }

    /// <summary>Runs on a span between two others, which must not change.</summary>
    private static Complex[] Guarded(int count, Action<Span<Complex>> write)
    {
        const int Guard = 8;
        Complex[] all = [.. Enumerable.Repeat(new Complex(7, 7), count + 2 * Guard)];
        write(all.AsSpan(Guard, count));
        Assert.All(all[..Guard].Concat(all[^Guard..]), value => Assert.Equal(new Complex(7, 7), value));
        return all[Guard..^Guard];
    }

    /// <summary>Adds in halves, since a running sum would be less accurate than the transform.</summary>
    private static Complex FourierSum(Complex[] source, long k)
    {
        return Sum(0, source.Length);

        Complex Sum(int start, int count) =>
            count == 1
                ? source[start]
                    * Complex.FromPolarCoordinates(1, -Math.Tau * (start * k % source.Length) / source.Length)
                : Sum(start, count / 2) + Sum(start + count / 2, count - count / 2);
    }

    private static T Coefficient<T>(T[] a, T[] b, int k)
        where T : INumberBase<T>
    {
        T sum = T.Zero;
        for (int i = Math.Max(0, k - b.Length + 1); i <= k && i < a.Length; i++)
            sum += a[i] * b[k - i];
        return sum;
    }

    private static double Distance(Complex[] a, Complex[] b) =>
        a.Zip(b, (x, y) => (x - y).Magnitude).Aggregate(Math.Max);

    private static void AssertClose(Complex expected, Complex actual, double tolerance) =>
        Assert.InRange((expected - actual).Magnitude, 0, tolerance);
}
