using System.Text.Json;
using System.Text.Json.Serialization;

namespace Cauchy.Tests;

public sealed partial class JsonTests
{
    private static readonly JsonSerializerOptions Indented = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    [Fact]
    public void ValuesComeBackOverEachRing()
    {
        CheckRing(Ring.Mod32(998_244_353), "5 - x^2");
        CheckRing(Ring.Mod64(ulong.MaxValue), "5 - x^2");
        CheckRing(Ring.Wrapping64, "5 - x^2");
        CheckRing(Ring.ModBig(BigInteger.Pow(7, 2000)), "5 - x^2");
        CheckRing(Ring.Of<ModInt<Seven>>(), "5 - x^2");
        CheckRing(Ring.Integers, "10^60 - x^2");
        CheckRing(Ring.Rationals, "1/3 - x^2");
        CheckRing(Ring.Reals, "1/3 + 5e-324x - x^2");
        CheckRing(Ring.Complexes, "1/3 + 2i + (1e30 - 1e-30i)x - x^2");
    }

    // A value that is held as an object is saved by its own class, whose base classes the serializer ignores.
    [Fact]
    public void EachSubclassOfASavedTypeNamesTheConverter()
    {
        var converter = new CauchyJsonConverter();
        Type[] saved =
        [
            .. typeof(Ring).Assembly.GetTypes().Where(type => !type.IsAbstract && converter.CanConvert(type)),
        ];
        Assert.Contains(Ring.Rationals.GetType(), saved);
        Assert.DoesNotContain(saved, type => !type.IsDefined(typeof(JsonConverterAttribute), inherit: false));
    }

    [Fact]
    public void NumbersAreStringsAndKeys()
    {
        Assert.Equal("\"-1/3\"", JsonSerializer.Serialize(new Rational(-1, 3)));
        Assert.Equal(new Rational(1, 10), JsonSerializer.Deserialize<Rational>("0.1"));
        CheckEqual(new Rational(-1, 3));
        CheckEqual((ModInt<Seven>)5);
        CheckEqual(Ring.Reals.Polynomial([double.NaN, double.NegativeInfinity, double.MaxValue]));
        CheckEqual(Ring.Complexes.Polynomial([new Complex(1, double.PositiveInfinity), new Complex(double.NaN, 2)]));
        Assert.Null(Copy<Rational?>(null));
    }

    [Theory]
    [InlineData("exp(t)")]
    [InlineData("xgcd(x^3-2, x^2+1)")]
    [InlineData("pade(exp(x), 2, 2)")]
    [InlineData("factor(2x^4-2x^2)")]
    [InlineData("roots(x^2+1)")]
    [InlineData("degree(0)")]
    public void TheFormatIsTheTools(string formula)
    {
        string saved = ToolRun.Of(formula, "--format", "json").Output;
        FormulaResult<Rational> result = JsonSerializer.Deserialize<FormulaResult<Rational>>(saved)!;
        Assert.Equal(ToolRun.Of(formula).Output, result.ToString().ReplaceLineEndings("\n"));
        Assert.Equal(saved, JsonSerializer.Serialize(result));
    }

    [Fact]
    public void RootsKeepTheirDigitsAndBounds()
    {
        PolynomialRoot[] roots = Ring.Rationals.ParsePolynomial("x(x^3-2)^2(x-1/8)(x-0.9999)(x^2+1)").ComplexRoots(2);
        Assert.Equal(8, roots.Length);
        Assert.Equal(roots.Select(Facts), Copy(roots).Select(Facts));

        static string Facts(PolynomialRoot root) =>
            $"{root} {root.Multiplicity} {root.RealBounds} {root.ImaginaryBounds}";
    }

    [Fact]
    public void AFactorizationComesBack()
    {
        Factorization<BigInteger> product = Ring.Integers.ParsePolynomial("-6x^2(1+x)^3").Factor();
        Assert.Equal(-6, Copy(product).Unit);
        Assert.Equal(product.Factors, Copy(product).Factors);
    }

    [Theory]
    [InlineData("x^3/(1-x-x^2)", typeof(RationalGuess<Rational>))]
    [InlineData("exp(x)", typeof(RecurrenceGuess<Rational>))]
    [InlineData("revert(x/(1+x+x^2+x^3))", typeof(AlgebraicGuess<Rational>))]
    public void AGuessGoesOnAsBefore(string formula, Type kind)
    {
        Rational[] terms = Formula.Parse(formula).Expand(Ring.Rationals, 40).ToArray();
        int given = kind == typeof(AlgebraicGuess<Rational>) ? 14 : 20;
        Assert.True(Ring.Rationals.TryGuess<Rational>(terms.AsSpan(0, given), out Guess<Rational>? guess));
        Assert.IsType(kind, guess);
        Assert.Equal(terms, Copy(guess).Terms(40));
        Assert.Equal(guess.SpareTerms, Copy(guess).SpareTerms);
        Assert.Equal($"{guess}", $"{JsonSerializer.Deserialize(JsonSerializer.Serialize<object>(guess), kind)}");
    }

    [Fact]
    public void AGeneratedContextWorks()
    {
        var saved = new Saved(new Rational(1, 3), Ring.Mod32(7), Ring.Of<ModInt<Seven>>().X + 3);
        string json = JsonSerializer.Serialize(saved, Context.Default.Saved);
        Assert.Equal(JsonSerializer.Serialize(saved), json);
        Assert.Equal(saved, JsonSerializer.Deserialize(json, Context.Default.Saved));
    }

    [Fact]
    public void WhatCannotBeRebuiltIsRefused()
    {
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(Ring.Of<decimal>().X));
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize<object>(Ring.Of<uint>()));
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(Ring.Rationals.X.ToLazySeries()));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Ring<ModInt<Seven>>>("\"Z/11\""));
    }

    [Theory]
    [InlineData("""{"type":"polynomial","ring":"Q","coefficients":["1"]}""")]
    [InlineData("""{"type":"polynomial","ring":"Z/4294967296","coefficients":["1"]}""")]
    [InlineData("""{"type":"polynomial","coefficients":["1"]}""")]
    [InlineData("""{"type":"polynomial","ring":"Z/7"}""")]
    [InlineData("""{"type":"polynomial","ring":"Z/7","coefficients":["1/7"]}""")]
    [InlineData("""{"type":"polynomial","ring":"Z/7","coefficients":[null]}""")]
    [InlineData("""{"type":"series","ring":"Z/7","precision":1,"coefficients":["1"]}""")]
    [InlineData("[1, 2]")]
    public void OtherJsonIsRefused(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Polynomial<uint>>(json));

    private static void CheckRing<T>(Ring<T> ring, string text)
    {
        Polynomial<T> f = ring.ParsePolynomial(text);
        T[] terms = f.ToArray();
        CheckEqual(ring);
        CheckEqual(f);
        CheckEqual(f - f);
        CheckEqual(f.ToSeries(6));
        CheckEqual(f.ToSeries(0));
        CheckEqual(ring.FallingFactorial<T>(terms));
        CheckEqual(ring.Recurrence<T>([.. terms, ring.Zero], [ring.One, .. terms]));
        Assert.Equal(f, Copy(f.ToModulus()).Polynomial);
        Assert.Equal(terms, Copy(ring.Points<T>(terms)).Evaluate(ring.X));
    }

    private static void CheckEqual<TValue>(TValue value)
        where TValue : notnull
    {
        Assert.Equal(value, Copy(value));
        Assert.Equal(JsonSerializer.Serialize(value), JsonSerializer.Serialize<object>(value));
        Dictionary<TValue, TValue[]> map = new() { [value] = [value] };
        Assert.Equal(map, Copy(map));
        Assert.Equal(
            map,
            JsonSerializer.Deserialize<Dictionary<TValue, TValue[]>>(JsonSerializer.Serialize(map, Indented))
        );
    }

    private static TValue Copy<TValue>(TValue value) =>
        JsonSerializer.Deserialize<TValue>(JsonSerializer.Serialize(value))!;

    internal readonly struct Seven : IModulus
    {
        public static uint Value => 7;
    }

    internal sealed record Saved(Rational Weight, Ring<uint> Ring, Polynomial<ModInt<Seven>> Polynomial);

    [JsonSerializable(typeof(Saved))]
    private sealed partial class Context : JsonSerializerContext;
}
