namespace Cauchy.Trials;

// Power series.
internal sealed partial class PariOperations<T>
{
    private static readonly (string Name, Func<PowerSeries<T>, PowerSeries<T>> Apply)[] ElementaryFunctions =
    [
        ("exp", f => f.Exp()),
        ("sin", f => f.Sin()),
        ("cos", f => f.Cos()),
        ("tan", f => f.Tan()),
        ("asin", f => f.Asin()),
        ("atan", f => f.Atan()),
        ("sinh", f => f.Sinh()),
        ("cosh", f => f.Cosh()),
        ("tanh", f => f.Tanh()),
    ];

    private static string Composed(string outer, PowerSeries<T> inner) =>
        $"S(liftpol(subst({outer}, x, Mod({Gp(inner)}, x^{inner.Precision}))), {inner.Precision})";

    // The Taylor coefficients come from the rationals, since PARI has few of these functions modulo a prime.
    private static string Taylor(string series, int n) => $"(F([1])*truncate({series} + O(x^{n})))";

    private PariCase SeriesQuotient()
    {
        int n = draw.Length(2);
        PowerSeries<T> a = draw.Series(n);
        PowerSeries<T> unit = draw.Series(n, draw.Unit());
        return new($"S({Gp(a)}*truncate(1/({Gp(unit)} + O(x^{n}))), {n})", () => List(a / unit));
    }

    private PariCase SeriesInverse()
    {
        int n = draw.Length(2);
        PowerSeries<T> unit = draw.Series(n, draw.Unit());
        return new($"S(1/({Gp(unit)} + O(x^{n})), {n})", () => List(unit.Inverse()));
    }

    private PariCase UnitPower()
    {
        int n = draw.Length(2);
        PowerSeries<T> unit = draw.Series(n, draw.Unit());
        BigInteger exponent = SeriesExponent() * draw.Pick(1, -1);
        return new($"S(({Gp(unit)} + O(x^{n}))^({exponent}), {n})", () => List(unit.Pow(exponent)));
    }

    private PariCase SeriesPower()
    {
        int n = draw.Length(2);
        PowerSeries<T> f = draw.Series(n);
        BigInteger exponent = SeriesExponent();
        return new($"S(liftpol(Mod({Gp(f)}, x^{n})^{exponent}), {n})", () => List(f.Pow(exponent).Truncate(n)));
    }

    private PariCase? SeriesComposition()
    {
        int n = draw.Length(2);
        if (n >= LongComposition)
            return null;
        PowerSeries<T> outer = draw.Series(n);
        PowerSeries<T> inner = draw.Series(n, ring.Zero);
        return new(Composed(Gp(outer), inner), () => List(outer.Compose(inner).Truncate(n)));
    }

    private PariCase? Reversion()
    {
        int n = draw.Length(2);
        bool indicesAreUnits = IsFiniteField && ring.Characteristic > n;
        if (n >= (indicesAreUnits && !IsGalois ? LongComposition : 26))
            return null;
        PowerSeries<T> f = draw.Series(n, ring.Zero, draw.Unit());
        if (IsGalois)
            return new($"S(Revert({Gp(f)}, {n}), {n})", () => List(f.Revert()));
        string operand = indicesAreUnits ? Gp(f) : $"Z({List(f)})";
        return new($"S(serreverse({operand} + O(x^{n})), {n})", () => List(f.Revert()));
    }

    private PariCase? Elementary()
    {
        int n = TermsThatExist();
        if (n >= LongComposition)
            return null;
        PowerSeries<T> f = draw.Series(n, ring.Zero);
        (string name, Func<PowerSeries<T>, PowerSeries<T>> apply) = draw.Pick(ElementaryFunctions);
        return new(Composed(Taylor($"{name}(x + O(x^{n + 2}))", n), f), () => List(apply(f)));
    }

    private PariCase Logarithm()
    {
        int n = TermsThatExist();
        PowerSeries<T> f = draw.Series(n, ring.One);
        return new($"my(f = {Gp(f)}); S(intformal(truncate(deriv(f)/(f + O(x^{n}))) % x^{n - 1}), {n})", () =>
            List(f.Log())
        );
    }

    private PariCase? SeriesRoot()
    {
        int n = TermsThatExist();
        int degree = draw.Between(2, 5);
        bool isDegreeZero = !Grows && degree % ring.Characteristic == 0;
        if (n >= LongComposition || isDegreeZero)
            return null;
        PowerSeries<T> f = draw.Series(n, ring.One);
        return new(Composed(Taylor($"(1 + x + O(x^{n}))^(1/{degree})", n), f - 1), () => List(f.Root(degree)));
    }

    private BigInteger SeriesExponent() => draw.Natural(Grows ? 4 : draw.Pick(3, 10, 70));

    private int TermsThatExist() => Grows ? draw.Length(2) : (int)BigInteger.Min(draw.Length(2), ring.Characteristic);
}
