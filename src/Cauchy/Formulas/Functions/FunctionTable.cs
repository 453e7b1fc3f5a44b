using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>The table of functions, from which expressions, equations and the help all work.</summary>
internal static class FunctionTable<T>
{
    // Below these indices the series is cheap; in floating point it is also the more accurate.
    private const int NearIndex = 256;
    private const int NearInexactIndex = 1 << 22;

    public static FunctionRow<T>[] Rows { get; } =
    [
        Elementary("exp(f)", "exponential", SeriesFunction.Exp, f => f.Exp()),
        Elementary("log(f)", "natural logarithm", SeriesFunction.Log, f => f.Log()),
        Elementary("ln(f)", "the same as log", SeriesFunction.Log, f => f.Log()),
        new("sqrt(f)", "square root", SquareRoot)
        {
            OnUnknown = SquareRoot,
            OnSymbols = SquareRoot,
            IsPointwise = true,
        },
        new("root(f, k)", "k-th root, the same as f^(1/k)", Root)
        {
            OnUnknown = Root,
            OnSymbols = Root,
            IsPointwise = true,
        },
        Elementary("sin(f)", "sine", SeriesFunction.Sin, f => f.Sin()),
        Elementary("cos(f)", "cosine", SeriesFunction.Cos, f => f.Cos()),
        Elementary("tan(f)", "tangent", SeriesFunction.Tan, f => f.Tan()),
        Elementary("asin(f)", "inverse sine", SeriesFunction.Asin, f => f.Asin()),
        Elementary("atan(f)", "inverse tangent", SeriesFunction.Atan, f => f.Atan()),
        Elementary("sinh(f)", "hyperbolic sine", SeriesFunction.Sinh, f => f.Sinh()),
        Elementary("cosh(f)", "hyperbolic cosine", SeriesFunction.Cosh, f => f.Cosh()),
        Elementary("tanh(f)", "hyperbolic tangent", SeriesFunction.Tanh, f => f.Tanh()),
        new("asinh(f)", "inverse hyperbolic sine", c => c.Pointwise((f, t) => f.Asinh(t)))
        {
            OnUnknown = c => c.Lazy(0).Asinh(),
            OnSymbols = c => c.Symbolic(0).Arc(squareSign: 1, new Rational(-1, 2)),
            IsPointwise = true,
        },
        new("atanh(f)", "inverse hyperbolic tangent", c => c.Pointwise((f, t) => f.Atanh(t)))
        {
            OnUnknown = c => c.Lazy(0).Atanh(),
            OnSymbols = c => c.Symbolic(0).Arc(squareSign: -1, -1),
            IsPointwise = true,
        },
        new("inv(f)", "1/f", Inverse)
        {
            OnUnknown = Inverse,
            OnQuotient = Inverse,
            OnSymbols = Inverse,
            IsPointwise = true,
        },
        new("deriv(f)", "derivative", Derivative)
        {
            OnUnknown = c => c.Lazy(0).Derivative(),
            OnQuotient = DerivativeOfQuotient,
            OnSymbols = c => c.Symbolic(0).Derivative(c.Variable),
        },
        new("integ(f)", "integral from 0", Integral)
        {
            OnSymbols = c => c.Symbolic(0).Integral(c.Variable),
            OnUnknown = c => c.Lazy(0).Integral(),
        },
        new("compose(f, g)", "f(g)", c => c.Composition())
        {
            OnSymbols = c => c.SymbolicComposition(),
            OnUnknown = c => c.Composition(),
        },
        new("derivn(f, k)", "k-th derivative", c => c.Derivative(c.Count(1)))
        {
            OnSymbols = c => c.Symbolic(0).Derivative(c.Variable, c.Count(1)),
        },
        new("revert(f)", "the series g with f(g) = x", c => c.OfSeries((f, t) => f.Revert(t), leastTerms: 2))
        {
            OnSymbols = c => c.SymbolicReversion(),
            OnUnknown = c => c.Lazy(0).Revert(),
        },
        new("laplace(f)", "coefficient k times k!", c => Termwise(c, f => f.Laplace(c.Token)))
        {
            OnUnknown = c => c.Lazy(0).Laplace(),
        },
        new("borel(f)", "coefficient k divided by k!", c => Termwise(c, f => f.Borel(c.Token)))
        {
            OnUnknown = c => c.Lazy(0).Borel(),
        },
        new("mset(f)", "multisets (the Euler transform)", c => c.OfSeries((f, t) => f.Multiset(t)))
        {
            OnUnknown = c => c.Lazy(0).Multiset(),
        },
        new("pset(f)", "sets without repetition", c => c.OfSeries((f, t) => f.PowerSet(t)))
        {
            OnUnknown = c => c.Lazy(0).PowerSet(),
        },
        new("cyc(f)", "cycles, or necklaces", c => c.OfSeries((f, t) => f.Cycle(t))),
        new("pade(f, m, n)", "Pade approximant of degrees m and n", Pade) { IsCompound = true },
        new("trunc(f, n)", "the first n terms, as a polynomial", c => c.Expanded(0, c.Count(1)).ToPolynomial()),
        new("coeff(f, k)", "coefficient of x^k; k may be huge if f has a linear differential equation", Coefficient),
        new("quo(f, g)", "quotient", c => c.Polynomial(0).DivRem(c.OfSureDegree(1), c.Token).Quotient),
        new("rem(f, g)", "remainder", c => c.Polynomial(0).DivRem(c.OfSureDegree(1), c.Token).Remainder),
        new("gcd(f, g)", "greatest common divisor", c => c.Polynomial(0).Gcd(c.Polynomial(1), c.Token)),
        new("lcm(f, g)", "least common multiple", LeastCommonMultiple),
        new("xgcd(f, g)", "the gcd, then s and t with s*f + t*g = gcd", ExtendedGcd) { IsCompound = true },
        new("invmod(f, g)", "inverse of f modulo g", c => c.Polynomial(0).InverseMod(c.Polynomial(1), c.Token)),
        new("powmod(f, k, g)", "f^k modulo g", c => c.Polynomial(0).PowMod(c.Integer(1), c.OfSureDegree(2), c.Token)),
        new("resultant(f, g)", "resultant", c => c.Constant(c.OfSureDegree(0).Resultant(c.OfSureDegree(1), c.Token))),
        new("disc(f)", "discriminant", c => c.Constant(c.OfSureDegree(0).Discriminant(c.Token))),
        new("roots(f)", "the roots that lie in the ring", RootsFunction.Find) { IsCompound = true },
        new("factor(f)", "irreducible factors", c => new FactorsValue<T>(c.Polynomial(0).Factor(c.Token)))
        {
            IsCompound = true,
        },
        new("degree(f)", "degree; -1 for zero", c => new IntegerValue<T>(c.Polynomial(0).Degree))
        {
            IsCompound = true,
            IsCount = true,
        },
        new("poly([c0,c1,...])", "the polynomial c0 + c1*x + ...", c => c.ListAsPolynomial(0)),
        new("eval(f, [points])", "values at the points, or at one number", Evaluate) { IsCompound = true },
        new("chirpz(f, a, r, n)", "values at a*r^i for i below n", ChirpZ) { IsCompound = true },
        new("interpolate([xs], [ys])", "the polynomial through the points", c =>
            c.Ring.Interpolate<T>(c.List(0), c.List(1), c.Token)
        ),
        new("shift(f, c)", "f(x + c)", c => c.Polynomial(0).TaylorShift(c.Scalar(1), c.Token)),
        new("falling(f)", "coefficients in 1, x, x(x-1), ...", Falling) { IsCompound = true },
        new("sum(f)", "f(0) + ... + f(x-1)", c =>
            c.Polynomial(0).ToFallingFactorial(c.Token).Sum(c.Token).ToPolynomial(c.Token)
        ),
        .. AnswerFunctions<T>.Rows,
    ];

    public static FunctionRow<T>? Find(string name)
    {
        foreach (FunctionRow<T> row in Rows)
        {
            if (row.Name == name)
                return row;
        }

        return null;
    }

    private static FunctionRow<T> Elementary(
        string signature,
        string help,
        SeriesFunction function,
        Func<LazySeries<T>, LazySeries<T>> ofUnknown
    ) =>
        new(signature, help, c => c.Elementary(function))
        {
            OnUnknown = c => ofUnknown(c.Lazy(0)),
            OnSymbols = c => c.Symbolic(0).Apply(function),
            IsPointwise = true,
        };

    private static FormulaValue<T> SquareRoot(Invocation<T> c) => c.Power(new Rational(1, 2));

    private static FormulaValue<T> Root(Invocation<T> c) => c.Power(new Rational(1, c.Integer(1, least: 1)));

    private static FormulaValue<T> Inverse(Invocation<T> c) => c.Operand(0).Raise(-1, c.Request);

    private static FormulaValue<T> Derivative(Invocation<T> c) =>
        c.Irregular(ArgumentUse.Termwise)?.Derived(integrates: false, c.Request)
        ?? c.OfEither(f => f.Derivative(c.Token), f => f.Derivative(c.Token));

    private static FormulaValue<T> DerivativeOfQuotient(Invocation<T> c) =>
        (c.Operand(0) as QuotientOperand<T>)?.Derivative() ?? QuotientOperand<T>.None;

    private static FormulaValue<T> Integral(Invocation<T> c)
    {
        return c.Irregular(ArgumentUse.Termwise)?.Derived(integrates: true, c.Request)
            ?? c.OfEither(f => f.Integral(c.Token), f => Wanted(f).Integral(c.Token));

        // The integral gains a term, which may be one that does not exist and is not wanted.
        PowerSeries<T> Wanted(PowerSeries<T> f) => c.Request.HasTerms ? f.Truncate(c.Request.UsePrecision() - 1) : f;
    }

    /// <summary>A function that maps each coefficient on its own, and so keeps a polynomial one.</summary>
    private static FormulaValue<T> Termwise(Invocation<T> c, Func<PowerSeries<T>, PowerSeries<T>> function) =>
        c.OfEither(f => function(f.ToSeries(f.Degree + 1)).ToPolynomial(), function);

    private static PartsValue<T> Pade(Invocation<T> c)
    {
        int m = c.Count(1);
        int n = c.Count(2);
        (Polynomial<T> numerator, Polynomial<T> denominator) = c.Expanded(0, m + n + 1).Pade(m, n, c.Token);
        return new PartsValue<T>(("numerator", numerator), ("denominator", denominator));
    }

    private static FormulaValue<T> Coefficient(Invocation<T> c)
    {
        BigInteger index = c.Integer(1, least: 0);
        bool isFar = index > (c.Ring.Inexact is null ? NearIndex : NearInexactIndex);
        if (isFar && c.Quotient(0, index) is { } quotient)
            return c.Constant(quotient.Coefficient(index, c.Token));
        if (isFar && c.TryFarCoefficient(0, index, out T far))
            return c.Constant(far);
        if (index >= Limits.Length)
        {
            throw c.Error(
                1,
                $"An index past the limit of {Limits.Length} (2^27) terms needs a quotient of polynomials, "
                    + "whose degrees are within it, or modulo a prime a small linear differential equation."
            );
        }

        return c.Constant(c.WholePowers(0, (int)index + 1)[(int)index]);
    }

    private static FormulaValue<T> LeastCommonMultiple(Invocation<T> c)
    {
        Polynomial<T> f = c.Polynomial(0);
        Polynomial<T> g = c.Polynomial(1);
        if (f.Degree <= 0 && g.Degree <= 0)
            return c.Constant(c.Ring.FromInteger(BigMath.Lcm(c.Integer(0), c.Integer(1), c.Token)));

        Polynomial<T> common = f.Gcd(g, c.Token);
        Polynomial<T> multiple = common.IsZero ? common : f.DivRem(common, c.Token).Quotient.Multiply(g, c.Token);

        // A gcd with zero gives it the form that a gcd has.
        return multiple.Gcd(0 * multiple, c.Token);
    }

    private static PartsValue<T> ExtendedGcd(Invocation<T> c)
    {
        (Polynomial<T> gcd, Polynomial<T> s, Polynomial<T> t) = c.Polynomial(0).ExtendedGcd(c.Polynomial(1), c.Token);
        return new PartsValue<T>(("gcd", gcd), ("s", s), ("t", t));
    }

    private static FormulaValue<T> Evaluate(Invocation<T> c)
    {
        if (c.ListOrNull(1) is { } points)
            return c.Polynomial(0).Evaluate(points, c.Token);
        return c.Constant(c.Polynomial(0).Evaluate(c.Scalar(1), c.Token));
    }

    private static FormulaValue<T> ChirpZ(Invocation<T> c) =>
        c.Polynomial(0).EvaluateGeometric(c.Scalar(1), c.Scalar(2), c.Count(3), c.Token);

    private static ListValue<T> Falling(Invocation<T> c)
    {
        T[] coefficients = c.Polynomial(0).ToFallingFactorial(c.Token).ToArray();
        return new ListValue<T>(coefficients.Length > 0 ? coefficients : [c.Ring.Zero]);
    }
}
