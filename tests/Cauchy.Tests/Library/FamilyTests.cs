namespace Cauchy.Tests;

public sealed class FamilyTests
{
    private static readonly Ring<Rational> Q = Ring.Rationals;

    [Fact]
    public void OrthogonalFamiliesObeyTheirThreeTermRecurrences()
    {
        Polynomial<Rational> x = Q.X;
        Check(n => Q.ChebyshevT(n), x, (_, f, g) => 2 * x * f - g);
        Check(n => Q.ChebyshevU(n), 2 * x, (_, f, g) => 2 * x * f - g);
        Check(n => Q.Hermite(n), 2 * x, (n, f, g) => 2 * x * f - 2 * n * g);
        Check(n => Q.Legendre(n), x, (n, f, g) => ((2 * n + 1) * x * f - n * g) / (n + 1));
        Check(n => Q.Laguerre(n), 1 - x, (n, f, g) => ((2 * n + 1 - x) * f - n * g) / (n + 1));

        static void Check(
            Func<int, Polynomial<Rational>> family,
            Polynomial<Rational> first,
            Func<int, Polynomial<Rational>, Polynomial<Rational>, Polynomial<Rational>> next
        )
        {
            Assert.Equal([Q.Polynomial([1]), first], [family(0), family(1)]);
            for (int n = 1; n < 30; n++)
                Assert.Equal(next(n, family(n), family(n - 1)), family(n + 1));
        }
    }

    [Fact]
    public void BernoulliPolynomialsSumPowers()
    {
        for (int n = 1; n < 20; n++)
        {
            Polynomial<Rational> b = Q.BernoulliPolynomial(n);
            Assert.Equal(n * Q.X.Pow(n - 1), b.TaylorShift(1) - b);
            Assert.Equal(0, b.Integral().Evaluate(1));
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(45)]
    [InlineData(1 << 20)]
    [InlineData(998_244_353)]
    public void EachMemberThatExistsModuloANumberIsFound(int modulus)
    {
        Ring<uint> ring = Ring.Mod32(modulus);
        for (int n = 0; n < 28; n++)
        {
            Check(Q.ChebyshevT(n), () => ring.ChebyshevT(n));
            Check(Q.ChebyshevU(n), () => ring.ChebyshevU(n));
            Check(Q.Hermite(n), () => ring.Hermite(n));
            Check(Q.Legendre(n), () => ring.Legendre(n));
            Check(Q.Laguerre(n), () => ring.Laguerre(n));
            Check(Q.BernoulliPolynomial(n), () => ring.BernoulliPolynomial(n));
            Check(Q.Cyclotomic(n + 1), () => ring.Cyclotomic(n + 1));
        }

        void Check(Polynomial<Rational> exact, Func<Polynomial<uint>> member)
        {
            if (exact.ToArray().All(c => BigInteger.GreatestCommonDivisor(c.Denominator, modulus).IsOne))
                Assert.Equal(ring.ParsePolynomial(exact.ToString()), member());
            else
                Assert.Throws<NotInvertibleException>(member);
        }
    }

    [Fact]
    public void CyclotomicPolynomialsOfTheDivisorsMultiplyToABinomial()
    {
        Ring<BigInteger> z = Ring.Integers;
        foreach (int n in Enumerable.Range(1, 40).Concat([105, 360, 385]))
        {
            IEnumerable<int> divisors = Enumerable.Range(1, n).Where(d => n % d == 0);
            Assert.Equal(z.X.Pow(n) - 1, z.Product(divisors.Select(d => z.Cyclotomic(d))));
        }

        Assert.Equal([-0.5, 0, 1.5], Ring.Reals.Legendre(2).ToArray());
        Assert.Throws<ArgumentOutOfRangeException>(() => z.Cyclotomic(0));
        Assert.Throws<ArgumentException>(() => z.Cyclotomic(int.MaxValue));
        Assert.Throws<ArgumentException>(() => z.Hermite(10_000_000));
    }

    [Fact]
    public void PowerSumsGoThereAndBack()
    {
        Check(Q);
        Check(Ring.Integers);
        Check(Known.F);
        Check(Ring.Mod32(7));
        Assert.Equal([2, 1.5, 1.25], Q.ParsePolynomial("2x^2 - 3x + 1").PowerSums(3).Select(sum => (double)sum));
        Assert.Throws<ArgumentException>(() => Q.FromPowerSums<Rational>([3, 1]));
        Assert.Throws<NotInvertibleException>(() => Ring.Mod32(2).FromPowerSums<uint>([0, 0, 0]));

        static void Check<T>(Ring<T> ring)
        {
            int[] roots = [0, 3, -2, 3, 5];
            Polynomial<T> f = ring.FromRoots<T, int>(roots);
            T[] sums = [.. Enumerable.Range(0, 9).Select(k => ring.FromInteger(roots.Sum(r => (long)Math.Pow(r, k))))];
            Assert.Equal(sums, (3 * f).PowerSums(9));
            Assert.Equal(f, ring.FromPowerSums<T>(sums.AsSpan(0, 6)));
        }
    }

    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(-9, 6, 10)]
    [InlineData(2000, 30, 4)]
    [InlineData(0, 1e-60, 3)]
    [InlineData(1e90, 1e90, 3)]
    public void AFitInDoublesIsTheExactOneRounded(double left, double width, int degree)
    {
        var random = new Random(degree);
        double[] xs = [.. Enumerable.Range(0, 30).Select(_ => left + width * random.NextDouble())];
        double[] ys = Array.ConvertAll(xs, x => Math.Sin(3 * (x - left) / width) + random.NextDouble() / 100);
        Rational[] points = Array.ConvertAll(xs, x => (Rational)x);
        Rational[] values = Array.ConvertAll(ys, y => (Rational)y);
        Polynomial<Rational> exact = Q.Fit<Rational>(points, values, degree);
        Polynomial<double> fit = Ring.Reals.Fit<double>(xs, ys, degree);
        for (int k = 0; k <= degree; k++)
            Assert.Equal(1, fit[k] / (double)exact[k], tolerance: 1e-10);

        // The errors of a least-squares fit are orthogonal to each power.
        Rational[] errors = [.. points.Select((point, i) => values[i] - exact.Evaluate(point))];
        Assert.Equal(0, errors.Select((error, i) => error * Q.Pow(points[i], degree)).Aggregate((a, b) => a + b));
    }

    [Fact]
    public void AFitNeedsEnoughFinitePoints()
    {
        Assert.Equal([1, 2], Ring.Reals.Fit([0.0, 1, 1], [1.0, 2, 4], 1).ToArray());
        Assert.Throws<ArgumentException>(() => Ring.Reals.Fit([0.0, 1, 1], [1.0, 2, 4], 2));
        Assert.Throws<ArgumentException>(() => Ring.Reals.Fit([0.0, 1], [1.0, double.NaN], 1));
        Assert.Throws<UndefinedResultException>(() => Known.F.Fit<uint>([0, 1], [1, 2], 1));
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e-12)]
    [InlineData(1e-16)]
    [InlineData(1e-300)]
    public void AFitTellsClosePointsApart(double gap)
    {
        Polynomial<double> fit = Ring.Reals.Fit([0, gap, 1], [1.0, 2, 1], 2);
        Assert.Equal(1, fit[0], tolerance: 1e-12);
        Assert.Equal(1, fit[1] * gap * (1 - gap), tolerance: 1e-12);
        Assert.Equal(-1, fit[2] * gap * (1 - gap), tolerance: 1e-12);
    }

    [Fact]
    public void AHugeMemberIsRefusedBeforeMemoryIsSpent()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Throws<ArgumentException>(() => Ring.Integers.Hermite(100_000_000));
        Assert.Throws<ArgumentException>(() => Q.Laguerre(100_000_000));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }
}
