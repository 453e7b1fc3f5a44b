using System.Text.Json;

namespace Cauchy.Tests;

public sealed class PolynomialRecurrenceTests
{
    [Fact]
    public void FarTermsAreThoseOfSingleSteps()
    {
        Check(Known.F, 700);
        Check(Ring.Mod32(1_000_000_007), 700);
        Check(Ring.Mod32(2), 100);
        Check(Ring.Mod32(101), 700);
        Check(Ring.Mod32(1009 * 1013), 1500);
        Check(Ring.Wrapping64, 300);
        Check(Ring.Mod64((1UL << 61) - 1), 300);
        Check(Ring.ModBig(Known.Bls), 100);
        Check(Ring.Galois(3, 5), 100);
        Check(Ring.Rationals, 80);
    }

    [Fact]
    public void StridesStartAtTheirThreshold()
    {
        PolynomialRecurrence<uint> motzkin = Motzkin(Known.F);
        uint[] terms = Known.F.ParseSeries("(1 - x - sqrt(1 - 2x - 3x^2 + O(x^40002)))/(2x^2)").ToArray();
        Assert.Equal(terms, motzkin.Terms(terms.Length));
        Assert.All([2, 1025, 1026, 16384, 16385, 39999], index => Assert.Equal(terms[index], motzkin.Term(index)));
    }

    [Fact]
    public void FactorialsObeyWilsonsTheorem()
    {
        Assert.All([4099L, 1_000_003, 1_000_000_007], p => Assert.Equal(p - 1, Factorials(Ring.Mod32(p)).Term(p - 1)));
        Assert.Equal(0u, Factorials(Ring.Mod32(1009 * 1013)).Term(BigInteger.Pow(10, 30)));
        BigInteger product = Enumerable.Range(1, 5000).Aggregate(BigInteger.One, (all, k) => all * k);
        Assert.Equal(product, Factorials(Ring.Integers).Term(5000));
        Assert.Equal(2432902008176640000.0, Factorials(Ring.Reals).Term(20));
    }

    [Fact]
    public void AVanishingLeadIsPassedOnlyByAGivenTerm()
    {
        Polynomial<BigInteger> n = Ring.Integers.X;
        PolynomialRecurrence<BigInteger> broken = Ring.Integers.PolynomialRecurrence([n - 3, 6 - 2 * n], [1]);
        Assert.Equal(4, broken.Term(2));
        Assert.Contains("index 3,", Assert.Throws<UndefinedResultException>(() => broken.Term(9000)).Message);
        PolynomialRecurrence<BigInteger> mended = Ring.Integers.PolynomialRecurrence(broken.Coefficients, [1, 2, 4, 5]);
        Assert.Equal(new BigInteger(5) << 97, mended.Term(100));
        Exception error = Assert.Throws<UndefinedResultException>(() => Motzkin(Ring.Mod32(1_000_003)).Term(1L << 50));
        Assert.Contains("index 1000001,", error.Message);
    }

    [Fact]
    public void MisuseAndHugeRequestsAreRefused()
    {
        Polynomial<uint> n = Known.F.X;
        Assert.Throws<ArgumentException>(() => Known.F.PolynomialRecurrence([n], [1]));
        Assert.Throws<ArgumentException>(() => Known.F.PolynomialRecurrence([n - n, n], [1]));
        Assert.Throws<ArgumentException>(() => Known.F.PolynomialRecurrence([n, n, n], [1]));
        Assert.Throws<ArgumentException>(() => Factorials(Ring.Integers).Term(1_000_000_000));
        Assert.Throws<ArgumentException>(() => Factorials(Ring.ModBig(Known.Bls)).Term(BigInteger.Pow(10, 30)));
        Assert.Throws<ArgumentException>(() => Factorials(Ring.Reals).Term(1L << 40));
    }

    [Fact]
    public void AGuessHandsOverItsRecurrenceWhichSurvivesJson()
    {
        Assert.True(Ring.Rationals.TryGuess([1, 1, 2, 4, 9, 21, 51, 127, 323], out Guess<Rational>? guess));
        PolynomialRecurrence<Rational> found = Assert.IsType<RecurrenceGuess<Rational>>(guess).Recurrence;
        Assert.Equal(Motzkin(Ring.Integers).Terms(301)[300], found.Term(300));
        Assert.Equal(
            found,
            JsonSerializer.Deserialize<PolynomialRecurrence<Rational>>(JsonSerializer.Serialize(found))
        );
        Assert.Equal("a(n) - n*a(n-1) = 0 for n >= 1", Factorials(Ring.Integers).ToString());
    }

    private static PolynomialRecurrence<T> Factorials<T>(Ring<T> ring) =>
        ring.PolynomialRecurrence([ring.Polynomial([1]), -ring.X], [1]);

    private static PolynomialRecurrence<T> Motzkin<T>(Ring<T> ring) =>
        ring.PolynomialRecurrence([ring.X + 2, -2 * ring.X - 1, 3 - 3 * ring.X], [1, 1]);

    private static void Check<T>(Ring<T> ring, int length)
    {
        ring = ring.With(Thresholds.Lowest);
        var random = new Random(length);
        for (int round = 0; round < 24; round++)
        {
            int order = 1 + round % 3;
            Polynomial<T>[] p =
            [
                .. Enumerable.Range(0, order + 1).Select(_ => ring.Polynomial<T>(Draw(round % 4 + 1))),
            ];
            if (round % 5 == 0 || p[0].IsZero)
                p[0] = ring.Polynomial([ring.One]);
            else if (round % 5 == 1)
                p[0] *= ring.X - ring.FromInteger(random.Next(length));
            T[] initial = Draw(order + random.Next(2));
            PolynomialRecurrence<T> recurrence = ring.PolynomialRecurrence<T>(p, initial);
            List<T> terms = Steps(p, initial, length);
            Assert.Equal(terms, recurrence.Terms(terms.Count));
            Assert.All([terms.Count - 1, random.Next(terms.Count)], n => Assert.Equal(terms[n], recurrence.Term(n)));
            if (terms.Count == length)
                continue;
            Exception error = Assert.ThrowsAny<UndefinedResultException>(() => recurrence.Term(length));
            Assert.Matches($"index {terms.Count}[,.]", error.Message);
            Assert.ThrowsAny<UndefinedResultException>(() => recurrence.Terms(terms.Count + 1));
        }

        T[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => ring.FromInteger(random.Next(-9, 10)))];
    }

    /// <summary>The terms up to the first one that is not determined.</summary>
    private static List<T> Steps<T>(Polynomial<T>[] p, T[] initial, int length)
    {
        Ring<T> ring = p[0].Ring;
        List<T> terms = [.. initial];
        for (int n = terms.Count; n < length && ring.TryInvert(At(0, n), out T inverse); n++)
        {
            T sum = ring.Zero;
            for (int j = 1; j < p.Length; j++)
                sum = ring.Subtract(sum, ring.Multiply(At(j, n), terms[n - j]));
            terms.Add(ring.Multiply(sum, inverse));
        }

        return terms;

        T At(int j, int n) => p[j].Evaluate(ring.FromInteger(n));
    }
}
