namespace Cauchy.Algorithms;

/// <summary>The elementary functions of an exact series, each in O(M(n)), from exp, log and integrals.</summary>
internal static class SeriesFunctions
{
    public static string Name(this SeriesFunction function) => function.ToString().ToLowerInvariant();

    /// <summary>The first n ≥ 1 terms.</summary>
    public static T[] Apply<T>(Ring<T> ring, SeriesFunction function, T[] f, int n)
    {
        T center = RequireCenter(ring, function, f);
        int valuation = f.Length <= 1 ? n : 1 + ring.Valuation(f.AsSpan(1));
        int terms = (n - 1) / valuation + 1;
        if (terms == 1)
            return FirstTerms(ring, function, ring.Zero);
        Tables.RequireUnits(ring, terms, valuation);

        bool isMonomial = f.Length == valuation + 1;
        if (isMonomial && valuation == 1 && ring.AreEqual(f[1], ring.One))
            return Taylor(ring, function, center, n);
        if (!isMonomial && terms > 2 && Tables.HasUnits(ring, n))
            return ByFormula(ring, function, f, n);

        // A series of high valuation needs few Taylor coefficients, which may exist where later indices are no units.
        return Composition.Compose(ring, Taylor(ring, function, center, terms), Poly.Subtract(ring, f, [center]), n);
    }

    /// <summary>The only constant term at which the function has an exact value: 1 for the logarithm, else 0.</summary>
    public static T RequireCenter<T>(Ring<T> ring, SeriesFunction function, T[] f)
    {
        T center = function == SeriesFunction.Log ? ring.One : ring.Zero;
        T constant = f.Length > 0 ? f[0] : ring.Zero;
        return ring.AreEqual(constant, center) ? center : throw OffCenter(ring, function, center, constant);
    }

    /// <summary>The constant term of the result, from that of the argument, in any ring.</summary>
    public static T OfConstantTerm<T>(Ring<T> ring, SeriesFunction function, T constant) =>
        ring.Methods().Apply(function, Poly.Of(ring, [constant]), 1) is [T value] ? value : ring.Zero;

    public static (T[] Sinh, T[] Cosh) SinhAndCosh<T>(Ring<T> ring, T[] f, int n)
    {
        T half = ring.Invert(ring.FromInteger(2));
        T[] up = Poly.Scale(ring, SeriesExp.Exp(ring, f, n), half);
        T[] down = Poly.Scale(ring, SeriesExp.Exp(ring, Poly.Negate(ring, f), n), half);
        return (Poly.Subtract(ring, up, down), Poly.Add(ring, up, down));
    }

    /// <summary>∫f′/(1 + f²).</summary>
    public static T[] Atan<T>(Ring<T> ring, T[] f, int n)
    {
        if (n == 1)
            return [];
        T[] bottom = Poly.Add(ring, [ring.One], Poly.Multiply(ring, f, f, n - 1));
        return Poly.Integral(ring, Poly.Of(ring, SeriesQuotient.Divide(ring, Poly.Derivative(ring, f), bottom, n - 1)));
    }

    /// <summary>∫f′/√(1 − f²).</summary>
    public static T[] Asin<T>(Ring<T> ring, T[] f, int n)
    {
        if (n == 1)
            return [];
        T[] bottom = Poly.Subtract(ring, [ring.One], Poly.Multiply(ring, f, f, n - 1));
        T[] inverseRoot = SeriesPower.Root(ring, bottom, -1, 2, n - 1);
        T[] slope = Poly.Multiply(ring, Poly.Derivative(ring, f), inverseRoot, n - 1);
        return Poly.Integral(ring, slope);
    }

    private static UndefinedResultException OffCenter<T>(Ring<T> ring, SeriesFunction function, T center, T constant) =>
        new(
            $"{function.Name()} needs a series whose constant term is {center}, but it is {ring.Show(constant)}: "
                + $"the result would not lie in {ring}."
        );

    /// <summary>The first two terms, which need no division.</summary>
    private static T[] FirstTerms<T>(Ring<T> ring, SeriesFunction function, T slope) =>
        function switch
        {
            SeriesFunction.Exp => Poly.Of(ring, [ring.One, slope]),
            SeriesFunction.Cos or SeriesFunction.Cosh => [ring.One],
            _ => Poly.Of(ring, [ring.Zero, slope]),
        };

    /// <summary>The function of center + x.</summary>
    private static T[] Taylor<T>(Ring<T> ring, SeriesFunction function, T center, int n)
    {
        if (n == 2)
            return FirstTerms(ring, function, ring.One);
        T[] x = [center, ring.One];
        if (function is not (SeriesFunction.Sin or SeriesFunction.Cos or SeriesFunction.Tan))
            return ByFormula(ring, function, x, n);

        T[] exp = SeriesExp.Exp(ring, x, n);
        T[] sine = Poly.Padded(ring, [], n);
        T[] cosine = Poly.Padded(ring, [], n);
        for (int k = 0; k < n; k++)
        {
            T[] part = k % 2 == 0 ? cosine : sine;
            part[k] = k % 4 < 2 ? exp[k] : ring.Negate(exp[k]);
        }
        if (function == SeriesFunction.Tan)
            return SeriesQuotient.Divide(ring, sine, cosine, n);
        return function == SeriesFunction.Sin ? sine : cosine;
    }

    /// <summary>For n ≥ 3, where the indices are units.</summary>
    private static T[] ByFormula<T>(Ring<T> ring, SeriesFunction function, T[] f, int n) =>
        function switch
        {
            SeriesFunction.Exp => SeriesExp.Exp(ring, f, n),
            SeriesFunction.Log => SeriesExp.Log(ring, f, n),
            SeriesFunction.Sin or SeriesFunction.Cos => ByHalfAngle(ring, function, f, n),
            SeriesFunction.Tan => Tan(ring, f, n),
            SeriesFunction.Asin => Asin(ring, f, n),
            SeriesFunction.Atan => Atan(ring, f, n),
            SeriesFunction.Sinh => SinhAndCosh(ring, f, n).Sinh,
            SeriesFunction.Cosh => SinhAndCosh(ring, f, n).Cosh,
            SeriesFunction.Tanh => Tanh(ring, f, n),
            _ => throw new ArgumentOutOfRangeException(nameof(function)),
        };

    // With t = tan(f/2), the sine is 2t/(1 + t²) and the cosine is (1 − t²)/(1 + t²).
    private static T[] ByHalfAngle<T>(Ring<T> ring, SeriesFunction function, T[] f, int n)
    {
        T[] t = Tan(ring, Poly.Divide(ring, f, ring.FromInteger(2)), n);
        T[] square = Poly.Multiply(ring, t, t, n);
        T[] numerator = function == SeriesFunction.Sin ? Poly.Add(ring, t, t) : Poly.Subtract(ring, [ring.One], square);
        return SeriesQuotient.Divide(ring, numerator, Poly.Add(ring, [ring.One], square), n);
    }

    // Newton's iteration on atan t = f.
    private static T[] Tan<T>(Ring<T> ring, T[] f, int n)
    {
        if (n <= 3)
            return Poly.Of(ring, f.Window(0, n));
        T[] t = Tan(ring, f, (n + 1) / 2);
        T[] error = Poly.Subtract(ring, f.Window(0, n), Atan(ring, t, n));
        T[] slope = Poly.Add(ring, [ring.One], Poly.Multiply(ring, t, t, n / 2));
        return Poly.Add(ring, t, Poly.Multiply(ring, error, slope, n));
    }

    private static T[] Tanh<T>(Ring<T> ring, T[] f, int n)
    {
        (T[] sinh, T[] cosh) = SinhAndCosh(ring, f, n);
        return SeriesQuotient.Divide(ring, sinh, cosh, n);
    }
}
