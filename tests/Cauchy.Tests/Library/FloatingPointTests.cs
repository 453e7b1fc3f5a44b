namespace Cauchy.Tests;

/// <summary>The accuracy that floating point promises, against exact values.</summary>
public sealed class FloatingPointTests
{
    private static readonly Ring<double> R = Ring.Reals;
    private static readonly Ring<Rational> Q = Ring.Rationals;

    [Fact]
    public void SmallCoefficientsKeepTheirDigits()
    {
        Close(Q.X.ToSeries(170).Exp().ToArray(), R.X.ToSeries(170).Exp().ToArray(), 1e-14);
        Close((1 + Q.X).Pow(1000).ToArray(), (1 + R.X).Pow(1000).ToArray(), 1e-12);
        Close((2 * Q.X).ToSeries(170).Exp().ToArray(), R.X.ToSeries(170).Exp().Pow(2).ToArray(), 1e-13);
        Close((1 - Q.X - Q.X * Q.X).ToSeries(1400).Inverse().ToArray(), (1 - R.X - R.X * R.X).ToSeries(1400).Inverse().ToArray(), 1e-13);
        Close((Q.X.ToSeries(150).Exp() - 1).Exp().ToArray(), (R.X.ToSeries(150).Exp() - 1).Exp().ToArray(), 1e-13);
        Close((1 - 4 * Q.X).ToSeries(400).Sqrt().ToArray(), (1 - 4 * R.X).ToSeries(400).Sqrt().ToArray(), 1e-12);
        Close(Q.Define(t => Q.X * t.Exp()).ToSeries(100).ToArray(), R.Define(t => R.X * t.Exp()).ToSeries(100).ToArray(), 1e-13);
    }

    [Fact]
    public void ALongProductFollowsTheSizeOfItsCoefficients()
    {
        double[] bell = [.. Enumerable.Range(0, 3000).Select(i => Math.Exp(-Math.Pow((i - 1000) / 120.0, 2)))], product = new double[5999];
        R.Convolve(bell, bell, product);
        Assert.All(Schoolbook.Multiply(R, bell, bell, 5999).Zip(product), pair => Assert.InRange(pair.Second / pair.First, 1 - 1e-12, 1 + 1e-12));
    }

    [Theory]
    [InlineData(20)]
    [InlineData(3000)]
    public void ANaNSpoilsOnlyWhatItTouches(int n)
    {
        (double[] a, double[] b, double[] product) = ([.. Enumerable.Repeat(1.0, 2 * n)], [.. Enumerable.Repeat(1.0, n)], new double[3 * n - 1]);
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
        double[] signal = [.. Known.Words(n).Select(word => word / 1e9 - 0.5)], back = new double[n];
        (Complex[] spectrum, Complex[] half) = (new Complex[n], new Complex[n / 2 + 1]);
        Ring.Complexes.Fourier([.. signal.Select(value => (Complex)value)], spectrum);
        R.RealFourier(signal, half);
        R.InverseRealFourier(half, back);
        foreach (int k in (int[])[0, n / 3, n / 2, n - 1])
        {
            Complex sum = signal.Select((value, j) => Complex.FromPolarCoordinates(value, -Math.Tau * ((long)j * k % n) / n)).Aggregate(Complex.Add);
            Assert.InRange((sum - spectrum[k]).Magnitude, 0, 1e-11);
        }

        Assert.InRange(half.Zip(spectrum, (a, b) => (a - b).Magnitude).Max(), 0, 1e-11);
        Assert.InRange(signal.Zip(back, (a, b) => Math.Abs(a - b)).Max(), 0, 1e-13);
    }

    [Fact]
    public void AllComplexRootsAreFound()
    {
        Complex[] roots = (Ring.Complexes.X.Pow(200) - 1).Roots();
        Assert.Equal(Enumerable.Range(0, 200), roots.Select(z => (int)Math.Round(z.Phase / Math.Tau * 200 + 200) % 200).Order());
        Assert.All(roots, z => Assert.Equal(1, z.Magnitude, 1e-14));
        Close([-3, new Rational(1, 1000), 1000], (R.FromRoots([1000, -3, 0.001]) * (R.X * R.X + 1)).Roots(), 1e-14);
    }

    [Fact]
    public void RealRootsMergeOnlyWhenTheyAreMultiple()
    {
        for (int multiplicity = 2; multiplicity <= 8; multiplicity++) Close([-1, new Rational(3, 10)], ((R.X - 0.3).Pow(multiplicity) * (R.X + 1)).Roots(), 1e-11);
        for (int n = 15; n <= 20; n++) Close([.. Enumerable.Range(1, n).Select(k => (Rational)k)], R.FromRoots([.. Enumerable.Range(1, n)]).Roots(), 0.02);
    }

    [Fact]
    public void FunctionsTakeAnyConstantTerm()
    {
        PowerSeries<double> f = (0.5 + R.X).ToSeries(2);
        (PowerSeries<double> Series, Func<double, double> Function)[] all =
        [
            (f.Exp(), Math.Exp), (f.Log(), Math.Log), (f.Sqrt(), Math.Sqrt), (f.Root(3), Math.Cbrt), (f.Sin(), Math.Sin), (f.Cos(), Math.Cos), (f.Tan(), Math.Tan),
            (f.Asin(), Math.Asin), (f.Atan(), Math.Atan), (f.Sinh(), Math.Sinh), (f.Cosh(), Math.Cosh), (f.Tanh(), Math.Tanh),
        ];
        Assert.All(all, each => Assert.Equal(each.Function(0.5), each.Series[0], 1e-15));
        Assert.All(all, each => Assert.Equal((each.Function(0.50001) - each.Function(0.49999)) / 2e-5, each.Series[1], 1e-8));
    }

    private static void Close(Rational[] exact, double[] actual, double tolerance) =>
        Assert.Equal(Array.ConvertAll(exact, value => (double)value), actual, (a, b) => Math.Abs(a - b) <= tolerance * Math.Abs(a));
}
