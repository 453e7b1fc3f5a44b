namespace Cauchy.Trials;

/// <summary>Each operation beside its PARI/GP form. Where PARI would divide in a ring with zero divisors, it works over the integers.</summary>
internal sealed class PariOperations<T>(Sampler<T> draw)
{
    private readonly Ring<T> ring = draw.Ring;

    public PariCase Any()
    {
        bool isField = ring.IsPrimeField || ring is Ring<Rational>;
        while (true)
        {
            int kind = draw.Between(0, 31);
            PariCase? made = kind < 12 ? OfPolynomials(kind)
                : kind < 18 ? OfSeries(kind - 12)
                : kind < 22 ? WithGcd(kind - 18, isField)
                : isField ? OfFields(kind - 22)
                : null;
            if (made is not null) return made;
        }
    }

    private static string List<TValue>(IEnumerable<TValue> values) => $"[{string.Join(',', values)}]";

    private static string List(Polynomial<T> f) => List(f.ToArray());

    private static string List(PowerSeries<T> f) => List(f.ToArray());

    private static string Rows(Factorization<T> f) =>
        List(f.Factors.SelectMany(each => (object[])[each.Polynomial.Degree, .. each.Polynomial.ToArray().Cast<object>(), each.Multiplicity]));

    private PariCase? OfPolynomials(int kind)
    {
        (Polynomial<T> a, Polynomial<T> b, Polynomial<T> d, Polynomial<T> small) = (draw.Polynomial(), draw.Polynomial(), draw.Divisor(), draw.Polynomial(
            draw.Between(0, 5)));
        (string f, string g, string m, string s) = ($"F({List(a)})", $"F({List(b)})", $"F({List(d)})", $"F({List(small)})");
        (T c, T r, T[] points, int k) = (draw.Element(), draw.Element(), draw.Elements(draw.Length()), draw.Between(0, 5));
        BigInteger exponent = draw.Natural(ring.Grows ? 4 : draw.Pick(3, 30, 70));
        bool isCheap = ring.IsPrimeField || a.Degree + b.Degree < 60;
        return kind switch
        {
            0 => new($"P({f}*{g} - deriv({f}))", () => List(a * b - a.Derivative())),
            1 => new($"P({f}^{k} + {g})", () => List(a.Pow(k) + b)),
            2 => new($"concat(P({f}\\{m}), P({f}%{m}))", () => List([.. a.DivRem(d).Quotient.ToArray(), .. (a % d).ToArray()])),
            3 => new($"my(f = {f}); R([subst(f, x, p) | p <- {List(points)}])", () => List(a.Evaluate(points))),
            4 => new($"my(f = {f}); R(vector({points.Length}, i, subst(f, x, R(({c})*({r})^(i - 1)))))", () => List(a.EvaluateGeometric(c, r, points.Length))),
            5 => new($"P(subst({f}, x, x + ({c})))", () => List(a.TaylorShift(c))),
            6 when a.Degree < 150 => new($"P(subst({f}, x, {s}))", () => List(a.Compose(small))),
            7 => new($"P(vecprod([F([-p, 1]) | p <- {List(points)}]))", () => List(ring.FromRoots<T>(points))),
            8 when d.Degree > 0 => new($"P(Mod({f}, Monic({m}))^{exponent})", () => List(a.PowMod(exponent, d))),
            9 when isCheap && a.Degree > 0 && b.Degree > 0 => new($"R([polresultant({Lifted(a)}, {Lifted(b)})])", () => List([a.Resultant(b)])),
            10 when isCheap && a.Degree > 0 => new($"R([poldisc({Lifted(a)})])", () => List([a.Discriminant()])),
            11 when points.Length > 0 && draw.Elements(points.Length) is var initial => new(
                $"my(m = F(concat(-Vecrev({List(points)}), 1)), a = {List(initial)}); R([Vecrev(liftall(Mod(F([0, 1]), m)^{exponent}), #a)*a~])",
                () => List([ring.Recurrence<T>(points, initial).Term(exponent)])),
            _ => null,
        };
    }

    private string Lifted(Polynomial<T> f) => $"{(ring.IsPrimeField ? "F" : "Z")}({List(f)})";

    private PariCase? OfSeries(int kind)
    {
        int n = draw.Length(2);
        (PowerSeries<T> a, PowerSeries<T> u, PowerSeries<T> v, PowerSeries<T> w) = (draw.Series(
            n), draw.Series(n, draw.Unit()), draw.Series(n, ring.Zero), draw.Series(n, ring.Zero, draw.Unit()));
        BigInteger exponent = draw.Integer(ring.Grows ? 4 : draw.Pick(3, 10, 70));
        return kind switch
        {
            0 => new($"S(F({List(a)})*truncate(1/(F({List(u)}) + O(x^{n}))), {n})", () => List(a / u)),
            1 => new($"S(1/(F({List(u)}) + O(x^{n})), {n})", () => List(u.Inverse())),
            2 => new($"S((F({List(u)}) + O(x^{n}))^({exponent}), {n})", () => List(u.Pow(exponent))),
            3 when n < 150 => new($"S(liftpol(subst(F({List(a)}), x, Mod(F({List(v)}), x^{n}))), {n})", () => List(a.Compose(v).Truncate(n))),
            4 when n < (ring.IsPrimeField && ring.Modulus > n ? 150 : 26) =>
                new($"S(serreverse({(ring.IsPrimeField && ring.Modulus > n ? 'F' : 'Z')}({List(w)}) + O(x^{n})), {n})", () => List(w.Revert())),
            5 => new($"S(liftpol(Mod(F({List(a)}), x^{n})^{BigInteger.Abs(exponent)}), {n})", () => List(a.Pow(BigInteger.Abs(exponent)).Truncate(n))),
            _ => null,
        };
    }

    private PariCase? WithGcd(int kind, bool isField)
    {
        Polynomial<T> common = draw.Polynomial(draw.Length() / 2 + 1), a = draw.Polynomial() * common, b = draw.Polynomial() * common;
        Polynomial<T> product = ring.Product(
            Enumerable.Range(0, draw.Between(1, 5)).Select(_ => draw.Polynomial(draw.Between(1, ring.Grows ? 4 : 8)).Pow(draw.Pick(1, 1, 2, 3, 5))));
        string normal = isField ? "Monic(g)" : "g*sign(pollead(g))", f = $"F({List(product)})";
        if (!isField && !ring.Grows)
        {
            return kind == 0 && ring.Modulus <= 1 << 16 && !product.IsZero && product.Degree < 12
                ? new($"my(f = Z({List(product)})); [r | r <- [0..M - 1], subst(f, x, r) % M == 0]", () => List(product.Roots()))
                : null;
        }

        return kind switch
        {
            0 or 1 => new($"my(g = gcd(F({List(a)}), F({List(b)}))); P(if(g == 0, 0, {normal}))", () => List(a.Gcd(b))),
            2 when product.Degree > 0 => new(
                ring.Grows ? $"[r | r <- vecsort(nfroots(, {f})~), {(isField ? 1 : 0)} || denominator(r) == 1]" : $"vecsort(lift(polrootsmod({f}))~)", () =>
                    List(product.Roots())),
            3 when product.Degree > 0 => new($"my(m = factor({f})); for(i = 1, #m~, my(g = m[i, 1]); m[i, 1] = {normal}); Rows(m)", () => Rows(product.Factor())),
            _ => null,
        };
    }

    private PariCase? OfFields(int kind)
    {
        int n = ring.Grows ? draw.Length(2) : (int)BigInteger.Min(draw.Length(2), ring.Modulus), degree = draw.Between(2, 5);
        (PowerSeries<T> v, PowerSeries<T> u, T[] points) = (draw.Series(n, ring.Zero), draw.Series(n, ring.One), draw.Distinct(draw.Length(1)));
        (Polynomial<T> a, Polynomial<T> d, T[] values) = (draw.Polynomial(), draw.Divisor(), draw.Elements(points.Length));
        (string Name, Func<CancellationToken, PowerSeries<T>> Apply) function = draw.Pick<(string, Func<CancellationToken, PowerSeries<T>>)>(
            ("exp(x", v.Exp), ("sin(x", v.Sin), ("cos(x", v.Cos), ("tan(x", v.Tan), ("asin(x", v.Asin), ("atan(x", v.Atan), ("sinh(x", v.Sinh), ("cosh(x", v.Cosh),
                ("tanh(x", v.Tanh));

        // The Taylor coefficients come from the rationals, since PARI has few of these functions modulo a prime.
        string Substituted(string taylor, PowerSeries<T> inner) => $"S(liftpol(subst(F(Vecrev(truncate({taylor} + O(x^{n})))), x, Mod(F({List(inner)}), x^{n}))), {n})";
        return kind switch
        {
            0 or 1 or 2 when n < 150 => new(Substituted($"{function.Name} + O(x^{n + 2}))", v), () => List(function.Apply(default))),
            3 => new($"my(f = F({List(u)})); S(intformal(truncate(deriv(f)/(f + O(x^{n}))) % x^{n - 1}), {n})", () => List(u.Log())),
            4 when n < 150 && ring.TryInvert(ring.FromInteger(degree), out _) => new(Substituted($"(1 + x + O(x^{n}))^(1/{degree})", u - 1), () => List(u.Root(degree))),
            5 or 6 => new($"my(e = if(M, Mod(1, M), 1)); P(polinterpolate(e*{List(points)}, e*{List(values)}))", () => List(ring.Interpolate<T>(points, values))),
            7 or 8 when d.Degree > 0 => new(
                $"my(f = F({List(a)}), m = F({List(d)})); if(poldegree(gcd(f, m)) > 0, [], P(1/Mod(f, m)))",
                () => a.TryInverseMod(d, out Polynomial<T>? inverse) ? List(inverse) : "[]"),
            9 when a.Degree < 100 && (ring.Grows || ring.Modulus > a.Degree + 1) => new(
                $"my(f = F({List(a)}), s = sumformal(Z({List(a)}))); P(subst(s, x, x - 1) - subst(s, x, -1))", () => List(a.ToFallingFactorial().Sum().ToPolynomial())),
            _ => null,
        };
    }
}
