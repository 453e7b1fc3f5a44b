// Saves a class of values with a source-generated context, as trimming and Native AOT need, and reads it back.
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using Cauchy;

Ring<Rational> q = Ring.Rationals;
Ring<ModInt<Seven>> residues = Ring.Of<ModInt<Seven>>();
if (!q.TryGuess([1, 1, 2, 5, 14, 42, 132, 429, 1430], out Guess<Rational>? catalan))
    return 1;
var notes = new Notes
{
    Weights = new() { [new Rational(1, 3)] = 5 },
    Ring = Ring.Mod64(ulong.MaxValue),
    Polynomial = residues.X + 3,
    Series = Ring.Reals.X.ToSeries(4).Exp(),
    Falling = Ring.Complexes.FallingFactorial([Complex.ImaginaryOne, Complex.One]),
    Factors = Ring.Integers.ParsePolynomial("2x^3 - 2x").Factor(),
    Fibonacci = Ring.Mod32(1009).Recurrence([1, 1], [0, 1]),
    Points = q.Points([1, 2, 3]),
    Modulus = residues.ParsePolynomial("x^2 + 1").ToModulus(),
    Rule = catalan,
    Triangle = q.Polynomials().ParsePolynomial("(1 + x*y)^2"),
};

string json = JsonSerializer.Serialize(notes, NotesContext.Default.Notes);
Console.WriteLine(json);
Notes back = JsonSerializer.Deserialize(json, NotesContext.Default.Notes)!;
bool isSame = JsonSerializer.Serialize(back, NotesContext.Default.Notes) == json;
bool goesOn = back.Rule.Terms(10)[9] == 4862 && back.Fibonacci.Term(10) == 55 && back.Series == notes.Series;
return isSame && goesOn ? 0 : 1;

internal readonly struct Seven : IModulus
{
    public static uint Value => 7;
}

internal sealed class Notes
{
    public required Dictionary<Rational, ModInt<Seven>> Weights { get; init; }
    public required Ring<ulong> Ring { get; init; }
    public required Polynomial<ModInt<Seven>> Polynomial { get; init; }
    public required PowerSeries<double> Series { get; init; }
    public required FallingFactorialPolynomial<Complex> Falling { get; init; }
    public required Factorization<BigInteger> Factors { get; init; }
    public required LinearRecurrence<uint> Fibonacci { get; init; }
    public required PointSet<Rational> Points { get; init; }
    public required PolynomialModulus<ModInt<Seven>> Modulus { get; init; }
    public required Guess<Rational> Rule { get; init; }
    public required Polynomial<Polynomial<Rational>> Triangle { get; init; }
}

[JsonSerializable(typeof(Notes))]
internal sealed partial class NotesContext : JsonSerializerContext;
