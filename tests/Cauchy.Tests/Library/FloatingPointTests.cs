namespace Cauchy.Tests;

/// <summary>The accuracy that floating point promises, against exact values.</summary>
public sealed class FloatingPointTests
{
    private static readonly Ring<double> R = Ring.Reals;
    private static readonly Ring<Rational> Q = Ring.Rationals;

    [Fact]
    public void SmallCoefficientsKeepTheirDigits()
    {
        Polynomial<Rational> exact = Q.X;
        Polynomial<double> x = R.X;
        Close(exact.ToSeries(170).Exp(), x.ToSeries(170).Exp(), 1e-14);
        Close((1 + exact).Pow(1000).ToArray(), (1 + x).Pow(1000).ToArray(), 1e-12);
        Close((2 * exact).ToSeries(170).Exp(), x.ToSeries(170).Exp().Pow(2), 1e-13);
        Close((1 - exact - exact * exact).ToSeries(1400).Inverse(), (1 - x - x * x).ToSeries(1400).Inverse(), 1e-13);
        Close((exact.ToSeries(150).Exp() - 1).Exp(), (x.ToSeries(150).Exp() - 1).Exp(), 1e-13);
        Close((1 - 4 * exact).ToSeries(400).Sqrt(), (1 - 4 * x).ToSeries(400).Sqrt(), 1e-12);
        Close(Q.Define(t => exact * t.Exp()).ToSeries(100), R.Define(t => x * t.Exp()).ToSeries(100), 1e-13);
    }

    [Fact]
    public void ALongProductFollowsTheSizeOfItsCoefficients()
    {
        double[] bell = [.. Enumerable.Range(0, 3000).Select(i => Math.Exp(-Math.Pow((i - 1000) / 120.0, 2)))];
        var product = new double[2 * bell.Length - 1];
        R.Convolve(bell, bell, product);
        double[] expected = Schoolbook.Multiply(R, bell, bell, product.Length);
        Assert.All(product.Zip(expected, (a, b) => a / b), ratio => Assert.InRange(ratio, 1 - 1e-12, 1 + 1e-12));
    }

    [Theory]
    [InlineData(20)]
    [InlineData(3000)]
    public void ANaNSpoilsOnlyWhatItTouches(int n)
    {
        double[] a = [.. Enumerable.Repeat(1.0, 2 * n)];
        double[] b = [.. Enumerable.Repeat(1.0, n)];
        var product = new double[3 * n - 1];
        a[n] = double.NaN;
        R.Convolve(a, b, product);
        Assert.Equal(Enumerable.Range(n, n), Enumerable.Range(0, product.Length).Where(i => double.IsNaN(product[i])));
        Assert.Equal(n, product[n - 1], 1e-8);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    [InlineData(15)]
    [InlineData(1024)]
    [InlineData(46500)]
    public void TransformsOfAnyLengthMatchTheirSums(int n)
    {
        double[] signal = [.. Known.Words(n).Select(word => word / 1e9 - 0.5)];
        var spectrum = new Complex[n];
        Ring.Complexes.Fourier([.. signal.Select(value => (Complex)value)], spectrum);
        foreach (int k in (int[])[0, n / 3, n / 2, n - 1])
        {
            Assert.InRange((FourierSum(signal, k) - spectrum[k]).Magnitude, 0, 1e-11);
        }

        var half = new Complex[n / 2 + 1];
        R.RealFourier(signal, half);
        Assert.Equal(spectrum[..half.Length], half, (a, b) => (a - b).Magnitude <= 1e-11);

        var back = new double[n];
        R.InverseRealFourier(half, back);
        Assert.Equal(signal, back, (a, b) => Math.Abs(a - b) <= 1e-13);
    }

    [Fact]
    public void AllComplexRootsAreFound()
    {
        const int Degree = 200;
        Complex[] roots = (Ring.Complexes.X.Pow(Degree) - 1).Roots();
        Assert.Equal(Enumerable.Range(0, Degree), roots.Select(StepsRoundTheCircle).Order());
        Assert.All(roots, z => Assert.Equal(1, z.Magnitude, 1e-14));

        static int StepsRoundTheCircle(Complex z) => (int)Math.Round((z.Phase / Math.Tau + 1) * Degree) % Degree;
    }

    [Fact]
    public void RealRootsOfVeryDifferentSizesAreFound()
    {
        Polynomial<double> f = R.FromRoots([1000, -3, 0.001]) * (R.X * R.X + 1);
        Close([-3, new Rational(1, 1000), 1000], f.Roots(), 1e-14);
    }

    [Fact]
    public void RealRootsMergeOnlyWhenTheyAreMultiple()
    {
        for (int multiplicity = 2; multiplicity <= 8; multiplicity++)
        {
            Polynomial<double> f = (R.X - 0.3).Pow(multiplicity) * (R.X + 1);
            Close([-1, new Rational(3, 10)], f.Roots(), 1e-11);
        }

        for (int degree = 15; degree <= 20; degree++)
        {
            int[] roots = [.. Enumerable.Range(1, degree)];
            Close([.. roots.Select(root => (Rational)root)], R.FromRoots(roots).Roots(), 0.02);
        }
    }

    [Fact]
    public void FunctionsTakeAnyConstantTerm()
    {
        PowerSeries<double> f = (0.5 + R.X).ToSeries(2);
        IsTangentOf(Math.Exp, f.Exp());
        IsTangentOf(Math.Log, f.Log());
        IsTangentOf(Math.Sqrt, f.Sqrt());
        IsTangentOf(Math.Cbrt, f.Root(3));
        IsTangentOf(Math.Sin, f.Sin());
        IsTangentOf(Math.Cos, f.Cos());
        IsTangentOf(Math.Tan, f.Tan());
        IsTangentOf(Math.Asin, f.Asin());
        IsTangentOf(Math.Atan, f.Atan());
        IsTangentOf(Math.Sinh, f.Sinh());
        IsTangentOf(Math.Cosh, f.Cosh());
        IsTangentOf(Math.Tanh, f.Tanh());

        static void IsTangentOf(Func<double, double> function, PowerSeries<double> series)
        {
            double slope = (function(0.50001) - function(0.49999)) / 2e-5;
            Assert.Equal(function(0.5), series[0], 1e-15);
            Assert.Equal(slope, series[1], 1e-8);
        }
    }

    private static Complex FourierSum(double[] signal, int k)
    {
        Complex sum = 0;
        for (int j = 0; j < signal.Length; j++)
        {
            long steps = (long)j * k % signal.Length;
            sum += Complex.FromPolarCoordinates(signal[j], -Math.Tau * steps / signal.Length);
        }

        return sum;
    }

    private static void Close(PowerSeries<Rational> exact, PowerSeries<double> actual, double tolerance) =>
        Close(exact.ToArray(), actual.ToArray(), tolerance);

    private static void Close(Rational[] exact, double[] actual, double tolerance)
    {
        double[] expected = Array.ConvertAll(exact, value => (double)value);
        Assert.All(expected, value => Assert.True(double.IsFinite(value)));
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance * Math.Abs(a));
    }
}
