namespace Cauchy.Trials;

// Arithmetic, evaluation and interpolation.
internal sealed partial class PariOperations<T>
{
    private PariCase Product()
    {
        Polynomial<T> a = draw.Polynomial();
        Polynomial<T> b = draw.Polynomial();
        return new($"P({Gp(a)}*{Gp(b)} - deriv({Gp(a)}))", () => List(a * b - a.Derivative()));
    }

    private PariCase Power()
    {
        Polynomial<T> a = draw.Polynomial();
        Polynomial<T> b = draw.Polynomial();
        int exponent = draw.Between(0, 5);
        return new($"P({Gp(a)}^{exponent} + {Gp(b)})", () => List(a.Pow(exponent) + b));
    }

    private PariCase Division()
    {
        Polynomial<T> a = draw.Polynomial();
        Polynomial<T> divisor = draw.Divisor();
        return new($"concat(P({Gp(a)}\\{Gp(divisor)}), P({Gp(a)}%{Gp(divisor)}))", () =>
            List([.. a.DivRem(divisor).Quotient.ToArray(), .. (a % divisor).ToArray()])
        );
    }

    private PariCase Values()
    {
        Polynomial<T> f = draw.Polynomial();
        T[] points = draw.Elements(draw.Length());
        return new($"my(f = {Gp(f)}); R([subst(f, x, p) | p <- E({List(points)})])", () => List(f.Evaluate(points)));
    }

    private PariCase GeometricValues()
    {
        Polynomial<T> f = draw.Polynomial();
        T first = draw.Element();
        T ratio = draw.Element();
        int count = draw.Length();
        return new(
            $"my(f = {Gp(f)}); R(vector({count}, i, subst(f, x, E({first})*if(M, Mod({ratio}, M), E({ratio}))^(i - 1))))",
            () => List(f.EvaluateGeometric(first, ratio, count))
        );
    }

    private PariCase TaylorShift()
    {
        Polynomial<T> f = draw.Polynomial();
        T shift = draw.Element();
        return new($"P(subst({Gp(f)}, x, x + E({shift})))", () => List(f.TaylorShift(shift)));
    }

    private PariCase? Composition()
    {
        Polynomial<T> outer = draw.Polynomial();
        Polynomial<T> inner = draw.Polynomial(draw.Between(0, 5));
        if (outer.Degree >= LongComposition)
            return null;
        return new($"P(subst({Gp(outer)}, x, {Gp(inner)}))", () => List(outer.Compose(inner)));
    }

    private PariCase FromRoots()
    {
        T[] roots = draw.Elements(draw.Length());
        return new($"P(vecprod([F([-p, 1]) | p <- {List(roots)}]))", () => List(ring.FromRoots<T>(roots)));
    }

    private PariCase PowerModulo()
    {
        Polynomial<T> f = draw.Polynomial();
        Polynomial<T> modulus = draw.Divisor(draw.Length(2));
        BigInteger exponent = Exponent();
        return new($"P(Mod({Gp(f)}, Monic({Gp(modulus)}))^{exponent})", () => List(f.PowMod(exponent, modulus)));
    }

    private PariCase FarTerm()
    {
        T[] coefficients = draw.Elements(draw.Length(1));
        T[] initial = draw.Elements(coefficients.Length);
        BigInteger index = Exponent();
        string characteristic = $"F(concat(-Vecrev({List(coefficients)}), 1))";
        string weights = $"Vecrev(liftall(Mod(F([0, 1]), {characteristic})^{index}), {initial.Length})";
        return new($"R([{weights}*E({List(initial)})~])", () =>
            List([ring.Recurrence<T>(coefficients, initial).Term(index)])
        );
    }

    private PariCase Interpolation()
    {
        T[] points = draw.Distinct(draw.Length(1));
        T[] values = draw.Elements(points.Length);
        return new($"my(e = if(M, Mod(1, M), 1)); P(polinterpolate(e*E({List(points)}), e*E({List(values)})))", () =>
            List(ring.Interpolate<T>(points, values))
        );
    }

    private PariCase? IndefiniteSum()
    {
        Polynomial<T> f = draw.Polynomial();
        bool exists = Grows || ring.Modulus > f.Degree + 1;
        if (!exists || f.Degree >= 100)
            return null;
        return new($"my(s = sumformal(Z({List(f)}))); P(subst(s, x, x - 1) - subst(s, x, -1))", () =>
            List(f.ToFallingFactorial().Sum().ToPolynomial())
        );
    }

    private BigInteger Exponent() => draw.Natural(Grows ? 4 : draw.Pick(3, 30, 70));
}
