using System.Text.Json;

namespace Cauchy.Tests;

public sealed class GaloisTests
{
    private static readonly Ring<uint> Bits = Ring.Mod32(2);
    private static readonly Ring<ulong> Aes = Ring.Galois(Bits.ParsePolynomial("x^8+x^4+x^3+x+1"));

    // The polynomials are from PARI/GP.
    [Theory]
    [InlineData(2, 1, "GF(2)")]
    [InlineData(2, 2, "GF(2^2, 0x7)")]
    [InlineData(2, 8, "GF(2^8, 0x11d)")]
    [InlineData(2, 16, "GF(2^16, 0x1002d)")]
    [InlineData(2, 64, "GF(2^64, 0x1000000000000001b)")]
    [InlineData(3, 5, "GF(3^5, 250)")]
    public void TheDefaultPolynomialIsTheLeastPrimitiveOne(int p, int k, string name) =>
        Assert.Equal(name, Ring.Galois(p, k).ToString());

    /// <summary>Elements against polynomials modulo p, and long products against their values.</summary>
    [Theory]
    [InlineData(2, 3)]
    [InlineData(2, 8)]
    [InlineData(2, 9)]
    [InlineData(2, 32)]
    [InlineData(2, 33)]
    [InlineData(2, 64)]
    [InlineData(3, 2)]
    [InlineData(3, 10)]
    [InlineData(3, 11)]
    [InlineData(3, 40)]
    [InlineData(251, 2)]
    [InlineData(257, 2)]
    [InlineData(2642239, 3)]
    [InlineData(4294967291, 2)]
    public void ArithmeticIsThatOfTheRemainders(long p, int k)
    {
        Ring<uint> residues = Ring.Mod32(p);
        Polynomial<uint> modulus = residues.FindIrreducible(k).TaylorShift(1);
        Ring<ulong> field = Ring.Galois(modulus);
        var draw = new Sampler<ulong>(field, k, 100);
        for (int i = 0; i < 50; i++)
        {
            ulong a = draw.Element();
            ulong b = draw.Unit();
            Assert.Equal(Digits(a) + Digits(b), Digits(field.Add(a, b)));
            Assert.Equal(Digits(a) - Digits(b), Digits(field.Subtract(a, b)));
            Assert.Equal(Digits(a) * Digits(b) % modulus, Digits(field.Multiply(a, b)));
            Assert.Equal(Digits(b).InverseMod(modulus), Digits(field.Invert(b)));
        }

        foreach (int n in (int[])[Thresholds.DigitRows - 1, Thresholds.DigitRows, 130])
        {
            ulong[] a = draw.Elements(n);
            ulong[] b = draw.Elements(n);
            ulong alpha = draw.Element();
            ulong beta = draw.Unit();
            ulong[] expected = [.. a.Zip(b, (u, v) => field.Add(field.Multiply(u, alpha), field.Multiply(v, beta)))];
            Assert.Equal(a.Zip(b, field.Multiply).Aggregate(field.Add), field.Dot(a, b));
            field.Combine(a, alpha, b, beta, b);
            Assert.Equal(expected, b);
        }

        foreach (int n in (int[])[60, 500, k <= 8 && p == 2 ? 1300 : 800])
        {
            Polynomial<ulong> f = draw.Polynomial(n);
            Polynomial<ulong> g = draw.Divisor(n);
            foreach (ulong point in draw.Dense(3))
            {
                ulong expected = field.Multiply(Schoolbook.Evaluate(f, point), Schoolbook.Evaluate(g, point));
                Assert.Equal(expected, Schoolbook.Evaluate(f * g, point));
            }
        }

        Polynomial<uint> Digits(ulong a) =>
            residues.Polynomial([.. Enumerable.Range(0, k).Select(i => a / BigInteger.Pow(p, i))]);
    }

    [Fact]
    public void IntegersNameElements()
    {
        Assert.Equal(0xC1UL, Aes.Multiply(0x57, 0x83));
        Assert.Equal([0x57UL, 3], (Aes.X * 3 + 0x57).ToArray());
        Assert.Equal([6UL, 200], Aes.Polynomial<ulong, byte>([6, 200]).ToArray());
        Assert.Equal(0xC1UL, (0x57L * Aes.X).Evaluate(0x83L));
        Assert.Equal(7UL, (Aes.X.ToSeries(2) + 7L)[0]);
        Assert.Equal(0UL, Aes.FromInteger(2));

        // 5 is x + 2, and its negation is 2x + 1.
        Assert.Equal([7UL], Ring.Galois(3, 2).Polynomial([-5]).ToArray());
        Assert.Throws<ArgumentOutOfRangeException>(() => Aes.Polynomial([256]));
        Assert.Throws<ArgumentOutOfRangeException>(() => Aes.X - (-256));
        Assert.Throws<ArgumentOutOfRangeException>(() => Aes.Invert(256));
        Assert.Throws<ArgumentOutOfRangeException>(() => Aes.Convolve([1], [256], new ulong[1]));
        Assert.Throws<ArgumentOutOfRangeException>(() => Ring.Galois(7, 1).Polynomial([7]));
    }

    [Fact]
    public void WhatIsNoFieldIsRefused()
    {
        var error = Assert.Throws<ArgumentException>(() => Ring.Galois(Bits.ParsePolynomial("x^4+x^2+1")));
        Assert.Contains("factor 1 + x + x^2", error.Message, StringComparison.Ordinal);
        Action[] misuses =
        [
            () => Ring.Galois(4, 2),
            () => Ring.Galois(1, 5),
            () => Ring.Galois(-3, 2),
            () => Ring.Galois(2, 0),
            () => Ring.Galois(2, 65),
            () => Ring.Galois(3, 41),
            () => Ring.Galois(2, int.MaxValue),
            () => Ring.Galois(Ring.Mod32(6).X),
            () => Ring.Galois(Ring.Integers.X),
            () => Ring.Galois(Bits.Polynomial([1])),
            () => _ = Aes.X * Ring.Galois(2, 8).X,
            () => Bits.FindIrreducible(0),
        ];
        Assert.All(misuses, misuse => Assert.ThrowsAny<ArgumentException>(misuse));
        Assert.Throws<UndefinedResultException>(() => Ring.Mod32(6).Generator());
    }

    [Fact]
    public void PrimitivePolynomialsAreCounted()
    {
        // φ(2^8 − 1)/8 of the 30 irreducible ones.
        Polynomial<uint>[] all =
        [
            .. Enumerable.Range(256, 256).Select(n => Bits.Polynomial([.. Enumerable.Range(0, 9).Select(i => n >> i)])),
        ];
        Assert.Equal(30, all.Count(f => f.IsIrreducible()));
        Assert.Equal(16, all.Count(f => f.IsPrimitive()));
        Assert.Equal(all.First(f => f.IsIrreducible()), Bits.FindIrreducible(8));
        Assert.True(Bits.ParsePolynomial("x^128+x^7+x^2+x+1").IsPrimitive());
        Assert.False(Bits.X.IsPrimitive());
        Assert.Equal(128, Enumerable.Range(0, 256).Count(a => Aes.IsPrimitive(a)));
        Assert.Equal(3UL, Aes.Generator());
        Assert.Equal(3U, Known.F.Generator());
        Assert.Equal(1U, Bits.Generator());
    }

    [Fact]
    public void SearchesSkipLongRunsOfHopelessCandidates()
    {
        Ring<ulong> square = Ring.Galois(4294967291, 2);
        Assert.Equal(4294967291UL, square.Generator());
        var values = new ulong[4];
        square.Fourier<ulong>([0, 1, 0, 0], values);
        Assert.Equal(square.Negate(1), square.Multiply(values[1], values[1]));
        Assert.True(Ring.Mod32(1000000007).FindIrreducible(3).IsIrreducible());
        Assert.Equal(8, Ring.Galois(2, 64).FindIrreducible(8).Factor().Factors.Single().Polynomial.Degree);
        Ring<Polynomial<ulong>> tower = Ring.Galois(2, 64).FindPrimitive(2).ToModulus().Residues();
        Assert.Equal(Ring.Galois(2, 64).X, tower.Generator());
    }

    [Fact]
    public void MinimalPolynomialsLieInThePrimeField()
    {
        Assert.Equal(Aes.ParsePolynomial("x^8+x^4+x^3+x+1"), Aes.MinimalPolynomial(2));
        Assert.Equal(Aes.ParsePolynomial("x^2+x+1"), Aes.MinimalPolynomial(Aes.Pow(3, 85)));
        Assert.Equal(Aes.X, Aes.MinimalPolynomial(0));
    }

    [Fact]
    public void ValuesKeepTheirFieldThroughJson()
    {
        foreach (Ring<ulong> field in (Ring<ulong>[])[Aes, Ring.Galois(2, 64), Ring.Galois(3, 40), Ring.Galois(7, 1)])
        {
            Polynomial<ulong> f = (field.X - 6).Pow(11);
            Assert.Equal(f, JsonSerializer.Deserialize<Polynomial<ulong>>(JsonSerializer.Serialize(f)));
            Assert.Equal(f, field.ParsePolynomial(f.ToString()));
        }

        string reducible = JsonSerializer.Serialize(Aes.X).Replace("0x11b", "0x101", StringComparison.Ordinal);
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Polynomial<ulong>>(reducible));
    }

    [Fact]
    public void AFieldOfPrimeOrderServesForAModulus() =>
        Assert.Equal(
            Ring.Galois(Ring.Mod32(3).ParsePolynomial("x^2 + 1")),
            Ring.Galois(Ring.Galois(3, 1).ParsePolynomial("x^2 + 1"))
        );
}
