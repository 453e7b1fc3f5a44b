namespace Cauchy.Tests;

// What holds for series over a field.
public abstract partial class FieldConformance<T>
{
    [Fact]
    public void ElementaryFunctionsSolveTheirDifferentialEquations() =>
        Check(draw =>
        {
            int n = UpToCharacteristic(draw.Length(2));
            PowerSeries<T> f = draw.Series(n, Ring.Zero);
            Solves(f.Exp(), start: 1, slope: f.Exp());
            Solves((1 + f).Log(), start: 0, slope: 1 / (1 + f));
            Solves(f.Sin(), start: 0, slope: f.Cos());
            Solves(f.Cos(), start: 1, slope: -f.Sin());
            Solves(f.Sinh(), start: 0, slope: f.Cosh());
            Solves(f.Cosh(), start: 1, slope: f.Sinh());
            Solves(f.Tan(), start: 0, slope: 1 + f.Tan().Pow(2));
            Solves(f.Tanh(), start: 0, slope: 1 - f.Tanh().Pow(2));

            void Solves(PowerSeries<T> g, int start, PowerSeries<T> slope)
            {
                Assert.Equal(Ring.FromInteger(start), g[0]);
                Assert.Equal((slope * f.Derivative()).Truncate(n - 1), g.Derivative());
            }
        });

    [Fact]
    public void ExpOfAMonomialSolvesItsDifferentialEquation() =>
        Check(draw =>
        {
            int n = UpToCharacteristic(draw.Length(2));
            PowerSeries<T> f = (Ring.X.Pow(1 + n % 3) * draw.Series(n, Ring.Zero)[1]).ToSeries(n);
            Assert.Equal(Ring.One, f.Exp()[0]);
            Assert.Equal((f.Exp() * f.Derivative()).Truncate(n - 1), f.Exp().Derivative());
        });

    [Fact]
    public void InverseFunctionsUndoEachOther() =>
        Check(draw =>
        {
            PowerSeries<T> f = draw.Series(UpToCharacteristic(draw.Length(2)), Ring.Zero);
            Assert.Equal(f, f.Atan().Tan());
            Assert.Equal(f, f.Asin().Sin());
            Assert.Equal(f, f.Borel().Laplace());
            Assert.Equal(f, f.Derivative().Integral());
        });

    [Fact]
    public void RootsOfPowersComeBack() =>
        Check(draw =>
        {
            int degree = draw.Pick(2, 2, 3, 5, 6);
            PowerSeries<T> f = draw.Series(draw.Length(1), draw.Unit()) * Ring.X.Pow(draw.Between(0, 2));
            PowerSeries<T> power = f.Pow(degree);
            PowerSeries<T> root = power.Root(degree);
            PowerSeries<T> padded = root.ToPolynomial().ToSeries(power.Precision);
            Assert.Equal(power, padded.Pow(degree).Truncate(power.Precision));
            Assert.Equal(root.Pow(7), power.Pow(new Rational(7, degree)));
        });

    [Fact]
    public void LazyFunctionsMatchFixedPrecision() =>
        Check(draw =>
        {
            int n = UpToCharacteristic(draw.Length(2));
            PowerSeries<T> f = draw.Series(n, Ring.Zero);
            LazySeries<T> lazy = f.ToPolynomial();
            Assert.Equal(f.Exp(), lazy.Exp().ToSeries(n));
            Assert.Equal((1 + f).Log(), (1 + lazy).Log().ToSeries(n));
            Assert.Equal(f.Truncate(n - 1).Integral(), lazy.Integral().ToSeries(n));
            Assert.Equal(f.Sin(), lazy.Sin().ToSeries(n));
            Assert.Equal(f.Cos(), lazy.Cos().ToSeries(n));
            Assert.Equal(f.Tan(), lazy.Tan().ToSeries(n));
            Assert.Equal(f.Asin(), lazy.Asin().ToSeries(n));
            Assert.Equal(f.Atan(), lazy.Atan().ToSeries(n));
            Assert.Equal(f.Sinh(), lazy.Sinh().ToSeries(n));
            Assert.Equal(f.Cosh(), lazy.Cosh().ToSeries(n));
            Assert.Equal(f.Tanh(), lazy.Tanh().ToSeries(n));

            PowerSeries<T> logOfMultisets = f * 0;
            for (int k = 1; k < n; k++)
                logOfMultisets += f.Compose(Ring.X.Pow(k)) / Ring.FromInteger(k);
            Assert.Equal(logOfMultisets.Exp(), lazy.Multiset().ToSeries(n));
        });

    [Fact]
    public void LazyRootsMatchFixedPrecision() =>
        Check(draw =>
        {
            int n = UpToCharacteristic(draw.Length(2));
            PowerSeries<T> f = draw.Series(n, Ring.Zero);
            LazySeries<T> lazy = f.ToPolynomial();
            var exponent = new Rational(-2, Ring.Characteristic == 7 ? 5 : 7);
            Assert.Equal((1 + f).Pow(exponent), (1 + lazy).Pow(exponent).ToSeries(n));
            if (Ring.Characteristic == 2)
                return;

            T four = Ring.FromInteger(4);
            Polynomial<T> square = Ring.X.Pow(2);
            Assert.Equal(((f + four) * square).Sqrt().Truncate(n), ((lazy + four) * square).Sqrt().ToSeries(n));
        });

    [Fact]
    public void FractionsAreRecoveredFromTheirTerms() =>
        Check(draw =>
        {
            int order = draw.Length() / 2;
            Polynomial<T> p = draw.Polynomial(order);
            Polynomial<T> q = 1 - draw.Ring.X * draw.Polynomial(order);
            PowerSeries<T> series = p.ToSeries(2 * order + 3) / q;
            (Polynomial<T> numerator, Polynomial<T> denominator) = series.Pade(order, order);
            Assert.Equal(Ring.One, denominator[0]);
            Assert.Equal(p * denominator, q * numerator);

            LinearRecurrence<T> found = draw.Ring.FindRecurrence<T>(series.ToArray());
            Assert.Equal(Math.Max(numerator.Degree + 1, denominator.Degree), found.Order);
            Assert.Equal(series.ToArray(), found.Terms(0, series.Precision));
        });
}
