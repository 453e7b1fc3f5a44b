using Cauchy.Algorithms;

namespace Cauchy.Trials;

/// <summary>A formula in f and g for PARI/GP, and the first coefficients that the library gives for it.</summary>
internal sealed record FloatingCase(string Formula, Complex[] F, Complex[] G, int Terms, Func<Complex[]> Ours)
{
    /// <summary>How many of f's first coefficients count as exact, so that their rounding is no excuse.</summary>
    public int Exact { get; init; }
}

/// <summary>Random operations over R or C.</summary>
internal sealed class FloatingOperations<T>(Ring<T> ring, HardNumbers draw)
{
    private readonly int n = draw.Pick(1, 2, 3, 6, 12, 12, 30, 80);

    private bool IsComplex => ring.Inexact!.IsComplex;

    public FloatingCase Any() =>
        draw.Pick(Function, Function, Function, Function, Power, Composition, Substitution, Resultant, Arithmetic)();

    private FloatingCase Function()
    {
        SeriesFunction function = draw.Pick(Enum.GetValues<SeriesFunction>());
        Complex c = draw.Center();
        while (!IsRegular(function, c))
            c = draw.Center();
        Complex[] f = [c, .. Tail()];
        return new($"{function.Name()}(f + O(x^{n}))", f, [], n, () => Out(ring.Methods().Apply(function, In(f), n)))
        {
            Exact = 1,
        };
    }

    // On the cuts of asin and atan, PARI/GP takes other sides.
    private bool IsRegular(SeriesFunction function, Complex c) =>
        function switch
        {
            SeriesFunction.Log => c != 0 && (IsComplex || c.Real > 0),
            SeriesFunction.Asin => c.Imaginary != 0 || Math.Abs(c.Real) < 1,
            SeriesFunction.Atan => c.Real != 0 || Math.Abs(c.Imaginary) < 1,
            SeriesFunction.Sin or SeriesFunction.Cos or SeriesFunction.Tan => Math.Abs(c.Imaginary) < 1e4,
            _ => Math.Abs(c.Real) < 1e4,
        };

    private FloatingCase Power()
    {
        var exponent = new Rational(
            draw.Between(1, draw.Pick(3, 3, 30, 400)) * draw.Pick(1, -1),
            draw.Pick(1, 2, 3, 7)
        );
        double size = draw.Power((int)Math.Min(250, 400 / Math.Abs((double)exponent)));
        Complex[] f = draw.Graded(draw.Pick(2, 2, 3, n), size, draw.Power(draw.Pick(2, 400 / n)));
        f[0] = IsComplex ? f[0] : f[0].Magnitude;
        return new($"(f + O(x^{n}))^({exponent})", f, [], n, () => Out(Series(f).Pow(exponent)));
    }

    private FloatingCase Composition()
    {
        double size = draw.Power(Math.Min(250, 550 / n));
        Complex[] f = draw.Graded(n, Math.Pow(size, n / 2), 1 / size);
        Complex[] g = [0, .. draw.Graded(draw.Pick(1, 2, n), size, 1)];
        return new($"subst(f, x, g + O(x^{n + 1}))", f, g, n, () => Out(Polynomial(f).Compose(Series(g))));
    }

    private FloatingCase Substitution()
    {
        double size = draw.Power(Math.Min(250, 550 / n));
        Complex[] f = draw.Graded(n, Math.Pow(size, n / 2), 1 / size);
        Complex[] g = draw.OneIn(3) ? [draw.Plain() * size, 1] : draw.Graded(draw.Between(2, 4), size, 1);
        return new("subst(f, x, g)", f, g, 3 * n, () => Out(Polynomial(f).Compose(Polynomial(g)).ToArray()));
    }

    private FloatingCase Resultant()
    {
        int decades = draw.Pick(0, 2, 8);
        Complex[] roots = [.. Enumerable.Range(0, draw.Between(2, 9)).Select(_ => draw.Scaled(decades))];
        double size = draw.Power(100);
        Complex[] f = WithRoots(roots, size);
        Complex[] g = WithRoots(Array.ConvertAll(roots, root => root * draw.Near(draw.Pick(1, 2))), 1 / size);
        FloatingCase made = draw.OneIn(3)
            ? new("poldisc(f)", f, [], 1, () => Out([Polynomial(f).Discriminant()]))
            : new("polresultant(f, g)", f, g, 1, () => Out([Polynomial(f).Resultant(Polynomial(g))]));
        return made with { Exact = f.Length };
    }

    private FloatingCase Arithmetic()
    {
        double ratio = draw.Power(200 / n);
        Complex[] f = draw.Graded(n + 1, draw.Power(50), ratio);
        Complex[] g = draw.Graded(draw.Pick(2, n + 1), draw.Power(50), draw.Pick(ratio, 1));
        Complex[] h = [0, .. draw.Graded(n, draw.Power(100 / n), draw.Power(100 / n))];
        return draw.Between(0, 2) switch
        {
            0 => new("f*g", f, g, 2 * n, () => Out((Polynomial(f) * Polynomial(g)).ToArray())),
            1 => new($"f/(g + O(x^{n}))", f, g, n, () => Out(Series(f) / Series(g))),
            _ => new($"serreverse(f + O(x^{n + 1}))", h, [], n, () => Out(Series(h).Revert())),
        };
    }

    private Complex[] Tail() => draw.Graded(draw.Pick(1, 1, 2, n), draw.Power(draw.Pick(3, 30)), draw.Power(2));

    private Complex[] WithRoots(Complex[] roots, double size) =>
        Array.ConvertAll(Out(ring.FromRoots<T>(In(roots)).ToArray()), term => term * size);

    private T[] In(Complex[] terms) => Array.ConvertAll(terms, ring.Inexact!.FromComplex);

    private Complex[] Out(T[] terms) => Array.ConvertAll(terms, ring.Inexact!.ToComplex);

    private Complex[] Out(PowerSeries<T> series) => Out(series.ToPolynomial().ToArray());

    private Polynomial<T> Polynomial(Complex[] terms) => ring.Polynomial<T>(In(terms));

    private PowerSeries<T> Series(Complex[] terms) => Polynomial(terms).ToSeries(n + 1);
}
