namespace Cauchy.Tests;

/// <summary>What holds for polynomials over a finite field and over the rationals.</summary>
public abstract partial class FieldConformance<T>(Ring<T> ring, int longest) : NumberConformance<T>(ring, longest)
{
    [Fact]
    public void EveryElementButZeroIsAUnit() =>
        Check(draw =>
        {
            T element = draw.Element();
            bool isZero = EqualityComparer<T>.Default.Equals(element, Ring.Zero);
            Assert.Equal(!isZero, Ring.TryInvert(element, out _));
        });

    [Fact]
    public void EuclidMatchesTheRemainderSequence() =>
        Check(draw =>
        {
            (Polynomial<T> a, Polynomial<T> b) = PairForEuclid(draw);
            Polynomial<T> expected = Schoolbook.Remainders(a, b)[^2].Monic();
            (Polynomial<T> gcd, Polynomial<T> s, Polynomial<T> t) = a.ExtendedGcd(b);
            Assert.Equal(expected, a.Gcd(b));
            Assert.Equal(expected, gcd);
            Assert.Equal(expected, s * a + t * b);
            Assert.Equal(Schoolbook.Resultant(a, b), a.Resultant(b));
        });

    [Fact]
    public void HalfGcdStopsHalfway() =>
        Check(draw =>
        {
            (Polynomial<T> a, Polynomial<T> b) = PairForEuclid(draw);
            if (a.Degree <= b.Degree)
                a += Ring.X.Pow(b.Degree + 1);
            List<Polynomial<T>> remainders = Schoolbook.Remainders(a, b);
            int half = remainders.FindIndex(remainder => 2 * remainder.Degree < a.Degree || remainder.IsZero);
            (Polynomial<T> p, Polynomial<T> q, Polynomial<T> u, Polynomial<T> v) = a.HalfGcd(b);
            Assert.Equal(remainders[half - 1], p * a + q * b);
            Assert.Equal(remainders[half], u * a + v * b);
        });

    [Fact]
    public void OnlyACoprimePolynomialHasAnInverse() =>
        Check(draw =>
        {
            Polynomial<T> a = draw.Polynomial();
            Polynomial<T> modulus = draw.Divisor(draw.Length(2));
            while (Schoolbook.Remainders(a, modulus)[^2].Degree > 0)
            {
                Assert.False(a.TryInverseMod(modulus, out _));
                a += draw.Polynomial(modulus.Degree);
            }

            Assert.True(a.TryInverseMod(modulus, out Polynomial<T>? inverse));
            Assert.Equal(Ring.Polynomial([1]), a * inverse % modulus);

            Polynomial<T> common = draw.Divisor(draw.Between(2, 4));
            Assert.False((a * common).TryInverseMod(modulus * common, out _));
        });

    [Fact]
    public void InterpolationUndoesEvaluation() =>
        Check(draw =>
        {
            T[] points = draw.Distinct(draw.Length());
            Polynomial<T> f = draw.Polynomial(points.Length);
            T[] values = Schoolbook.Evaluate(f, points);
            Assert.Equal(f, draw.Ring.Interpolate<T>(points, values));
            Assert.Equal(f, draw.Ring.Points<T>(points).Interpolate(values));
        });

    [Fact]
    public void ValuesAtTheFirstIntegersDetermineAPolynomial() =>
        Check(draw =>
        {
            int n = UpToCharacteristic(draw.Length());
            Polynomial<T> f = draw.Polynomial(n);
            T[] samples = Schoolbook.Evaluate(f, Schoolbook.Naturals(Ring, n));
            Assert.Equal(f, draw.Ring.InterpolateFallingFactorial<T>(samples).ToPolynomial());

            T start = draw.Element();
            T[] shifted = f.TaylorShift(start).Evaluate(Schoolbook.Naturals(Ring, 9));
            Assert.Equal(shifted, draw.Ring.ShiftSamples(samples, start, 9));
        });

    [Fact]
    public void ValuesAtAGeometricProgressionDetermineAPolynomial() =>
        Check(draw =>
        {
            T first = draw.Unit();
            T ratio = draw.Unit();
            T[] points = [.. Schoolbook.Progression(Ring, first, ratio, draw.Length()).Distinct()];
            Polynomial<T> f = draw.Polynomial(points.Length);
            Assert.Equal(f, draw.Ring.InterpolateGeometric(first, ratio, Schoolbook.Evaluate(f, points)));
        });

    [Fact]
    public void FactorsMultiplyBack() =>
        Check(draw =>
        {
            Polynomial<T> f = WithMultiplicities(draw, SmallFactors(draw));
            foreach (Factorization<T> factorization in (Factorization<T>[])[f.Factor(), f.FactorSquareFree()])
            {
                var powers = factorization.Factors.Select(factor => factor.Polynomial.Pow(factor.Multiplicity));
                Assert.Equal(f, Ring.Product(powers) * factorization.Unit);
                Assert.Equal(f, Ring.ParsePolynomial(factorization.ToString()));
            }
        });

    [Fact]
    public void FactorsAreIrreducibleAndShowEveryRoot() =>
        Check(draw =>
        {
            Polynomial<T>[] parts = SmallFactors(draw);
            Polynomial<T> f = WithMultiplicities(draw, parts);
            Polynomial<T>[] factors = [.. f.Factor().Factors.Select(factor => factor.Polynomial)];
            Assert.Equal(f.Degree > 0, factors.Length > 0);
            foreach (Polynomial<T> factor in factors)
            {
                Assert.True(factor.IsIrreducible());
                Assert.False((factor * factors[0]).IsIrreducible());
                Assert.Contains(parts, part => (part % factor).IsZero);
            }

            IEnumerable<T> roots = factors.Where(factor => factor.Degree == 1).Select(factor => Ring.Negate(factor[0]));
            Assert.Equal(roots.ToHashSet(), [.. f.Roots()]);
        });

    [Fact]
    public void RootsAreFoundInOrder() =>
        Check(draw =>
        {
            int most = Ring.FiniteField?.Order > ulong.MaxValue ? 6 : 80;
            T[] roots = draw.Distinct(Math.Min(draw.Length(), most));
            Polynomial<T> f = draw.Ring.FromRoots<T>([.. roots, .. roots.Take(2)]);
            Assert.Equal(roots.Order(Comparer<T>.Create(Ring.Compare)), f.Roots());
        });

    /// <summary>A random pair, or one built from its quotients, so that degrees drop by many at once.</summary>
    private static (Polynomial<T> A, Polynomial<T> B) PairForEuclid(Sampler<T> draw)
    {
        if (draw.OneIn(2))
            return (draw.Polynomial(), draw.Polynomial());

        Polynomial<T> a = draw.Divisor(draw.Between(1, 4));
        Polynomial<T> b = a * 0;
        int goal = draw.Length();
        while (a.Degree < goal)
        {
            Polynomial<T> quotient = draw.Divisor(draw.Pick(2, 2, 3, 6, goal / 3 + 2));
            (a, b) = (a * quotient + b, a);
        }

        return (a, b);
    }

    private static Polynomial<T>[] SmallFactors(Sampler<T> draw) =>
        [.. Enumerable.Range(0, draw.Between(0, 4)).Select(_ => draw.Divisor(draw.Between(1, 5)))];

    private static Polynomial<T> WithMultiplicities(Sampler<T> draw, Polynomial<T>[] parts) =>
        draw.Ring.Product(parts.Select(part => part.Pow(draw.Pick(1, 1, 2, 3))));

    /// <summary>Cuts a length so that the integers below it are distinct in the field.</summary>
    private int UpToCharacteristic(int n) =>
        Ring.Characteristic.IsZero ? n : (int)BigInteger.Min(n, Ring.Characteristic);
}
