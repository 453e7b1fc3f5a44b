using System.Text.Json;

namespace Cauchy.Trials;

/// <summary>A value of the library, and the method that parses its text, if one does.</summary>
internal sealed record LibrarySample(string Name, object Value, Func<string, object>? Parse = null)
{
    /// <summary>The value as the serializer saves it, or null for a kind that cannot be saved.</summary>
    public string? Json =>
        Value.GetType().Name == typeof(LazySeries<>).Name ? null : JsonSerializer.Serialize(Value, Value.GetType());
}

/// <summary>A value of each type that prints itself. Saved texts refer to these by name, so none may change.</summary>
internal static class LibrarySamples
{
    public static IEnumerable<LibrarySample> All =>
        [
            .. Values("Q", Ring.Rationals, new Rational(-3, 4)),
            .. Values("Z", Ring.Integers, -BigInteger.Pow(10, 30)),
            .. Values("R", Ring.Reals, -0.375),
            .. Values("C", Ring.Complexes, new Complex(0.5, -2)),
            .. Values("mod 7", Ring.Mod32(7), 5U),
            .. Values("mod 2^61-1", Ring.Mod64((1UL << 61) - 1), 1UL << 60),
            .. Values("mod 2^64", Ring.Wrapping64, ulong.MaxValue),
            .. Values("mod 2^127-1", Ring.ModBig((BigInteger.One << 127) - 1), BigInteger.One << 100),
            .. Values("ModInt", Ring.Of<ModInt<Seven>>(), (ModInt<Seven>)5),
            .. Values("GF(2^8)", Ring.Galois(2, 8), 0x53UL),
            .. Values("Q[y]", Ring.Rationals.Polynomials(), 1 - Ring.Rationals.X / 2),
            .. Values("Q(i)", (Ring.Rationals.X.Pow(2) + 1).ToModulus().Residues(), 3 + Ring.Rationals.X),
            .. Fractions("Q", Ring.Rationals),
            .. Fractions("mod 7", Ring.Mod32(7)),
            .. Answers(),
            .. Factors("Q", Ring.Rationals),
            .. Factors("Z", Ring.Integers),
            .. Factors("mod 7", Ring.Mod32(7)),
            .. Guesses("Q", Ring.Rationals),
            .. Guesses("mod 998244353", Ring.Mod32(998244353)),
            new("fraction", new Rational(-22, 7), text => Rational.Parse(text, null)),
            new("whole fraction", new Rational(6, 3), text => Rational.Parse(text, null)),
            new("residue", (ModInt<Seven>)(-1)),
        ];

    private static LibrarySample[] Values<T>(string name, Ring<T> ring, T element)
    {
        Polynomial<T> f = ring.X * element + ring.X.Pow(3) - ring.X.Pow(4) - 2;
        return
        [
            new($"{name}: ring", ring),
            new($"{name}: zero", f * 0, text => ring.ParsePolynomial(text)),
            new($"{name}: polynomial", f, text => ring.ParsePolynomial(text)),
            new($"{name}: series", f.ToSeries(4), text => ring.ParseSeries(text)),
            new($"{name}: zero series", (f * 0).ToSeries(1), text => ring.ParseSeries(text)),
            new($"{name}: lazy series", f.ToLazySeries()),
            new($"{name}: falling factorials", f.ToFallingFactorial()),
            new($"{name}: recurrence", ring.Recurrence<T>([ring.One, element], [ring.Zero, ring.One])),
        ];
    }

    private static LibrarySample[] Factors<T>(string name, Ring<T> ring)
    {
        Polynomial<T> f = ring.ParsePolynomial("-2x^2*(2x - 1)^3*(x^2 + 1)");
        return
        [
            new($"{name}: factors", f.Factor(), text => ring.ParsePolynomial(text).Factor()),
            new($"{name}: square-free", f.FactorSquareFree(), text => ring.ParsePolynomial(text).FactorSquareFree()),
        ];
    }

    private static LibrarySample[] Fractions<T>(string name, Ring<T> ring)
    {
        Polynomial<T> x = ring.X;
        RationalFunction<T> f = x.Pow(4).Over((1 - x).Pow(2) * (1 + x * x));
        return
        [
            new($"{name}: rational function", f),
            new($"{name}: partial fractions", f.ToPartialFractions()),
            new($"{name}: Puiseux series", Formula.Parse("sqrt(1/x + 1)").ExpandPuiseux(ring, 3)),
            new($"{name}: polynomial recurrence", ring.PolynomialRecurrence<T>([x + 1, -2 * x - 1], [ring.One])),
            new($"{name}: result", Formula.Parse("1/(1 - 2t)").Evaluate(ring)),
            new($"{name}: result in two variables", Formula.Parse("(x - y)^2").Evaluate(ring)),
        ];
    }

    private static LibrarySample[] Answers()
    {
        Polynomial<Rational> x = Ring.Rationals.X;
        return
        [
            new("closed form", x.Over(1 - x - x * x).ToClosedForm()),
            new("growth", (3 * x).Over((1 - 2 * x).Pow(2)).ToClosedForm().GetGrowth()),
            new("real root", (x * x - 2).RealRoots(20)[1]),
            new("complex root", (x * x + x + 1).ComplexRoots(10)[0]),
        ];
    }

    private static LibrarySample[] Guesses<T>(string name, Ring<T> ring)
    {
        Polynomial<T> x = ring.X;
        return
        [
            new($"{name}: rational guess", Guess(a => x + x * a + x * x * a, 8)),
            new($"{name}: recurrence guess", Guess(a => 1 + x * a * a, 8)),
            new($"{name}: algebraic guess", Guess(a => 1 + x * a * a + x * a.Pow(5), 16)),
        ];

        object Guess(Func<LazySeries<T>, LazySeries<T>> definition, int count)
        {
            T[] terms = ring.Define(definition).ToSeries(count).ToArray();
            return ring.TryGuess<T>(terms, out Guess<T>? guess) ? guess : "no guess";
        }
    }

    private readonly struct Seven : IModulus
    {
        public static uint Value => 7;
    }
}
