namespace Cauchy.Cli;

/// <summary>A function of the language.</summary>
/// <param name="Signature">Its name and parameters, as the help shows them.</param>
/// <param name="Help">What it gives.</param>
/// <param name="Apply">Its value.</param>
internal sealed record Function<T>(string Signature, string Help, Func<Call<T>, Result<T>> Apply)
{
    public string Name { get; } = Signature[..Signature.IndexOf('(', StringComparison.Ordinal)];

    public int Arity => Signature.Split(", ").Length;

    /// <summary>Whether its value can be something other than a polynomial or a series.</summary>
    public bool IsCompound { get; init; }

    /// <summary>Its value on an unknown series, if it has one.</summary>
    public Func<LazySeries<T>, LazySeries<T>>? OfUnknown { get; init; }
}

/// <summary>The table of functions, from which both the evaluator and the help work.</summary>
internal static class Functions<T>
{
    public static IReadOnlyList<Function<T>> All { get; } =
    [
        new("exp(f)", "exponential", c => c.OfSeries((f, t) => f.Exp(t))) { OfUnknown = f => f.Exp() },
        new("log(f)", "natural logarithm", c => c.OfSeries((f, t) => f.Log(t))) { OfUnknown = f => f.Log() },
        new("ln(f)", "the same as log", c => c.OfSeries((f, t) => f.Log(t))) { OfUnknown = f => f.Log() },
        new("sqrt(f)", "square root", c => c.Calculator.Raise(c.Operand(0), new Rational(1, 2), c.Cuts)) { OfUnknown = f => f.Sqrt() },
        new("root(f, k)", "k-th root, the same as f^(1/k)", c => c.Calculator.Raise(c.Operand(0), new Rational(1, c.Integer(1, least: 1)), c.Cuts)),
        new("sin(f)", "sine", c => c.OfSeries((f, t) => f.Sin(t))),
        new("cos(f)", "cosine", c => c.OfSeries((f, t) => f.Cos(t))),
        new("tan(f)", "tangent", c => c.OfSeries((f, t) => f.Tan(t))),
        new("asin(f)", "inverse sine", c => c.OfSeries((f, t) => f.Asin(t))),
        new("atan(f)", "inverse tangent", c => c.OfSeries((f, t) => f.Atan(t))),
        new("sinh(f)", "hyperbolic sine", c => c.OfSeries((f, t) => f.Sinh(t))),
        new("cosh(f)", "hyperbolic cosine", c => c.OfSeries((f, t) => f.Cosh(t))),
        new("tanh(f)", "hyperbolic tangent", c => c.OfSeries((f, t) => f.Tanh(t))),
        new("inv(f)", "1/f", c => c.Calculator.Raise(c.Operand(0), -1, c.Cuts)) { OfUnknown = f => f.Inverse() },
        new("deriv(f)", "derivative", c => c.OfEither(f => f.Derivative(c.Token), f => f.Derivative(c.Token))) { OfUnknown = f => f.Derivative() },
        new("integ(f)", "integral from 0", c => c.OfEither(f => f.Integral(c.Token), f => Integral(c, f))) { OfUnknown = f => f.Integral() },
        new("compose(f, g)", "f(g)", c => c.Calculator.Compose(c[0], c[1], c.Cuts)),
        new("revert(f)", "the series g with f(g) = x", c => c.OfSeries((f, t) => f.Revert(t), leastTerms: 2)),
        new("laplace(f)", "coefficient k times k!", c => c.OfEither(f => Whole(f).Laplace(c.Token).ToPolynomial(), f => f.Laplace(c.Token))),
        new("borel(f)", "coefficient k divided by k!", c => c.OfEither(f => Whole(f).Borel(c.Token).ToPolynomial(), f => f.Borel(c.Token))),
        new("mset(f)", "multisets (the Euler transform)", c => c.OfSeries(
            (f, t) => f.ToPolynomial().ToLazySeries().Multiset().ToSeries(f.Precision, t))) { OfUnknown = f => f.Multiset() },
        new("pade(f, m, n)", "Pade approximant of degrees m and n", Pade) { IsCompound = true },
        new("trunc(f, n)", "the first n terms, as a polynomial", c => c.Expanded(0, c.Count(1)).ToPolynomial()),
        new("coeff(f, k)", "coefficient of x^k; k may be huge for a quotient of polynomials", c => c.Constant(FarCoefficient<T>.Of(c))),
        new("quo(f, g)", "quotient", c => c.Polynomial(0).DivRem(c.Polynomial(1), c.Token).Quotient),
        new("rem(f, g)", "remainder", c => c.Polynomial(0).DivRem(c.Polynomial(1), c.Token).Remainder),
        new("gcd(f, g)", "greatest common divisor", c => c.Polynomial(0).Gcd(c.Polynomial(1), c.Token)),
        new("xgcd(f, g)", "the gcd, then s and t with s*f + t*g = gcd", ExtendedGcd) { IsCompound = true },
        new("invmod(f, g)", "inverse of f modulo g", c => c.Polynomial(0).InverseMod(c.Polynomial(1), c.Token)),
        new("powmod(f, k, g)", "f^k modulo g", c => c.Polynomial(0).PowMod(c.Integer(1), c.Polynomial(2), c.Token)),
        new("resultant(f, g)", "resultant", c => c.Constant(c.Polynomial(0).Resultant(c.Polynomial(1), c.Token))),
        new("disc(f)", "discriminant", c => c.Constant(c.Polynomial(0).Discriminant(c.Token))),
        new("roots(f)", "the roots that lie in the ring", c => c.Polynomial(0).Roots(c.Token)) { IsCompound = true },
        new("factor(f)", "irreducible factors", c => new FactorsResult<T>(c.Polynomial(0).Factor(c.Token))) { IsCompound = true },
        new("degree(f)", "degree; -1 for zero", c => new IntegerResult<T>(c.Polynomial(0).Degree)) { IsCompound = true },
        new("poly([c0,c1,...])", "the polynomial c0 + c1*x + ...", c => c.Ring.Polynomial<T>(c.List(0))),
        new("eval(f, [points])", "values at the points, or at one number", Evaluate) { IsCompound = true },
        new("chirpz(f, a, r, n)", "values at a*r^i for i below n", c => c.Polynomial(0)
            .EvaluateGeometric(c.Scalar(1), c.Scalar(2), c.Count(3), c.Token)) { IsCompound = true },
        new("interpolate([xs], [ys])", "the polynomial through the points", c => c.Ring.Interpolate<T>(c.List(0), c.List(1), c.Token)),
        new("shift(f, c)", "f(x + c)", c => c.Polynomial(0).TaylorShift(c.Scalar(1), c.Token)),
        new("falling(f)", "coefficients in 1, x, x(x-1), ...", c => c.Polynomial(0).ToFallingFactorial(c.Token)
            .ToArray() is [_, ..] all ? all : [c.Ring.Zero]) { IsCompound = true },
        new("sum(f)", "f(0) + ... + f(x-1)", c => c.Polynomial(0).ToFallingFactorial(c.Token).Sum(c.Token).ToPolynomial(c.Token)),
    ];

    public static Function<T>? Find(string name)
    {
        foreach (Function<T> function in All)
        {
            if (function.Name == name) return function;
        }

        return null;
    }

    private static PowerSeries<T> Whole(Polynomial<T> f) => f.ToSeries(f.Degree + 1);

    // The integral gains a term, which may be one that does not exist and is not wanted.
    private static PowerSeries<T> Integral(Call<T> c, PowerSeries<T> f) => (c.Calculator.HasTerms ? f.Truncate(c.Calculator.Working - 1) : f).Integral(c.Token);

    private static PartsResult<T> Pade(Call<T> c)
    {
        (int m, int n) = (c.Count(1), c.Count(2));
        (Polynomial<T> numerator, Polynomial<T> denominator) = c.Expanded(0, m + n + 1).Pade(m, n, c.Token);
        return new(("numerator", numerator), ("denominator", denominator));
    }

    private static PartsResult<T> ExtendedGcd(Call<T> c)
    {
        (Polynomial<T> gcd, Polynomial<T> s, Polynomial<T> t) = c.Polynomial(0).ExtendedGcd(c.Polynomial(1), c.Token);
        return new(("gcd", gcd), ("s", s), ("t", t));
    }

    private static Result<T> Evaluate(Call<T> c) =>
        c.Calculator.List(c[1]) is { } points ? c.Polynomial(0).Evaluate(points, c.Token) : c.Constant(c.Polynomial(0).Evaluate(c.Scalar(1), c.Token));
}
