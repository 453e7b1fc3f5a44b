using Cauchy.Rings;

namespace Cauchy.Algorithms;

internal enum SeriesFunction
{
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Asin,
    Atan,
    Sinh,
    Cosh,
    Tanh,
}

/// <summary>The elementary functions of a series, each in O(M(n)), from the exponential, the logarithm and integrals.</summary>
internal static class SeriesFunctions
{
    /// <summary>The first n ≥ 1 terms. In an exact ring the constant term must be 0, or 1 for the logarithm.</summary>
    public static T[] Apply<T>(Ring<T> ring, SeriesFunction function, T[] f, int n)
    {
        if (!ring.IsExact) return ApplyInexactly(ring, function, f, n);
        T constant = f.Length > 0 ? f[0] : ring.Zero, wanted = function == SeriesFunction.Log ? ring.One : ring.Zero;
        if (!ring.AreEqual(constant, wanted))
        {
            throw new UndefinedResultException(
                $"{Name(function)} needs a series whose constant term is {wanted}, but it is {Ring<T>.Brief(constant)}: the result would not lie in {ring}.");
        }
        if (ring is IntegerRing) return Lifts.FromRationals<T>(Apply(Lifts.Rationals(ring), function, Lifts.ToRationals(f), n));
        int valuation = f.Length <= 1 ? n : 1 + ring.Valuation(f.AsSpan(1)), terms = (n - 1) / valuation + 1;
        if (terms == 1) return function is SeriesFunction.Exp or SeriesFunction.Cos or SeriesFunction.Cosh ? [ring.One] : [];
        Tables.RequireUnits(ring, terms, valuation);

        // A series of high valuation needs few Taylor coefficients, and those may exist where the later indices are no units.
        bool isMonomial = f.Length == valuation + 1, isX = isMonomial && valuation == 1 && ring.AreEqual(f[1], ring.One);
        if (isX || (!isMonomial && terms > 2 && Tables.HasUnits(ring, n))) return ApplyExactly(ring, function, f, n, isX);
        return Composition.Compose(ring, ApplyExactly(ring, function, [wanted, ring.One], terms, isX: true), Poly.Subtract(ring, f, [wanted]), n);
    }

    /// <summary>The constant term of the result, from that of the argument.</summary>
    public static T OfConstantTerm<T>(Ring<T> ring, SeriesFunction function, T c) => Apply(ring, function, Poly.Of(ring, [c]), 1) is [T value] ? value : ring.Zero;

    /// <summary>For the floating-point rings: the function of a constant.</summary>
    private static T OfConstant<T>(SeriesFunction function, T c)
    {
        Complex z = Lifts.ToComplex(c);
        bool isOutside = function == SeriesFunction.Log ? z == 0 || (c is double && z.Real < 0) : function == SeriesFunction.Asin && c is double && Math.Abs(z.Real) > 1;
        if (isOutside) throw new UndefinedResultException($"{Name(function)} is not defined at {Ring<T>.Brief(c)}, which is the series' constant term.");
        return Lifts.FromComplex<T>(function switch
        {
            SeriesFunction.Exp => z.Imaginary == 0 ? Math.Exp(z.Real) : Complex.Exp(z),
            SeriesFunction.Log => Complex.Log(z),
            SeriesFunction.Asin => c is double ? Math.Asin(z.Real) : Complex.Asin(z),
            _ => z.Imaginary == 0 ? Math.Atan(z.Real) : Complex.Atan(z),
        });
    }

    private static string Name(SeriesFunction function) => function.ToString().ToLowerInvariant();

    private static T[] ApplyExactly<T>(Ring<T> ring, SeriesFunction function, T[] f, int n, bool isX)
    {
        if (n == 2) return Poly.Of(ring, function switch
        {
            SeriesFunction.Exp => [ring.One, f[1]],
            SeriesFunction.Cos or SeriesFunction.Cosh => [ring.One],
            _ => [ring.Zero, f[1]],
        });
        if (function is not (SeriesFunction.Sin or SeriesFunction.Cos or SeriesFunction.Tan)) return ApplyByFormula(ring, function, f, n);
        if (isX)
        {
            T[] exp = SeriesExp.Exp(ring, f, n), sine = Poly.Padded(ring, [], n), cosine = Poly.Padded(ring, [], n);
            for (int k = 0; k < exp.Length; k++) (k % 2 == 0 ? cosine : sine)[k] = k % 4 < 2 ? exp[k] : ring.Negate(exp[k]);
            return function == SeriesFunction.Tan ? SeriesQuotient.Divide(ring, sine, cosine, n) : Poly.Finish(ring, function == SeriesFunction.Sin ? sine : cosine);
        }
        if (function == SeriesFunction.Tan) return Tangent(ring, f, n);
        T[] t = Tangent(ring, Poly.Divide(ring, f, ring.FromInteger(2)), n), square = Poly.Multiply(ring, t, t, n);
        T[] numerator = function == SeriesFunction.Sin ? Poly.Add(ring, t, t) : Poly.Subtract(ring, [ring.One], square);
        return SeriesQuotient.Divide(ring, numerator, Poly.Add(ring, [ring.One], square), n);
    }

    /// <summary>All but sin, cos and tan.</summary>
    private static T[] ApplyByFormula<T>(Ring<T> ring, SeriesFunction function, T[] f, int n)
    {
        switch (function)
        {
            case SeriesFunction.Exp:
                T[] exp = SeriesExp.Exp(ring, f, n);
                return ring.IsExact || f.Length == 0 ? exp : Poly.Scale(ring, exp, OfConstant(function, f[0]));
            case SeriesFunction.Log:
                return SeriesExp.Log(ring, f, n);
            case SeriesFunction.Asin or SeriesFunction.Atan:
                if (n == 1) return [];
                T[] square = Poly.Multiply(ring, f, f, n - 1);
                T[] bottom = function == SeriesFunction.Atan ? Poly.Add(ring, [ring.One], square) : Poly.Subtract(ring, [ring.One], square);
                if (bottom.Length == 0 || ring.IsZero(bottom[0])) throw new UndefinedResultException($"{Name(function)} has no power series at {Ring<T>.Brief(f[0])}.");
                if (function == SeriesFunction.Atan) return Poly.Integral(ring, SeriesQuotient.Divide(ring, Poly.Derivative(ring, f), bottom, n - 1));
                T[] inverseRoot = SeriesPower.Root(ring, Poly.Divide(ring, bottom, bottom[0]), -1, 2, n - 1);
                if (!ring.IsExact)
                {
                    inverseRoot = Poly.Divide(
                        ring, inverseRoot, Lifts.FromComplex<T>(Complex.Cos(Lifts.ToComplex(OfConstant(function, f.Length > 0 ? f[0] : ring.Zero)))));
                }

                return Poly.Integral(ring, Poly.Multiply(ring, Poly.Derivative(ring, f), inverseRoot, n - 1));
            default:
                T[] up = ApplyByFormula(ring, SeriesFunction.Exp, f, n), down = ApplyByFormula(ring, SeriesFunction.Exp, Poly.Subtract(ring, [], f), n);
                T[] odd = Poly.Subtract(ring, up, down), even = Poly.Add(ring, up, down);
                return function == SeriesFunction.Tanh
                    ? SeriesQuotient.Divide(ring, odd, even, n)
                    : Poly.Divide(ring, function == SeriesFunction.Sinh ? odd : even, ring.FromInteger(2));
        }
    }

    // Newton's iteration on atan t = f.
    private static T[] Tangent<T>(Ring<T> ring, T[] f, int n)
    {
        if (n <= 3) return Poly.Of(ring, f.Window(0, n));
        T[] t = Tangent(ring, f, (n + 1) / 2), error = Poly.Subtract(ring, f.Window(0, n), ApplyByFormula(ring, SeriesFunction.Atan, t, n));
        return Poly.Add(ring, t, Poly.Multiply(ring, error, Poly.Add(ring, [ring.One], Poly.Multiply(ring, t, t, n / 2)), n));
    }

    private static T[] ApplyInexactly<T>(Ring<T> ring, SeriesFunction function, T[] f, int n)
    {
        T c = f.Length > 0 ? f[0] : ring.Zero;
        if (function is SeriesFunction.Log or SeriesFunction.Asin or SeriesFunction.Atan)
        {
            return Poly.Add(ring, [OfConstant(function, c)], ApplyByFormula(ring, function, f, n));
        }

        if (function is not (SeriesFunction.Sin or SeriesFunction.Cos or SeriesFunction.Tan or SeriesFunction.Sinh or SeriesFunction.Tanh))
        {
            return ApplyByFormula(ring, function, f, n);
        }

        bool isCircular = function is SeriesFunction.Sin or SeriesFunction.Cos or SeriesFunction.Tan;
        Ring<Complex> complexes = ring.Lend(Ring.Complexes);
        Complex[] g = Array.ConvertAll(f, value => Lifts.ToComplex(value) * (isCircular ? Complex.ImaginaryOne : 1));

        // The addition formulas keep the constant term apart, where e^c − e^−c would cancel or overflow.
        Complex z = g.Length > 0 ? g[0] : 0;
        if (g.Length > 0) g[0] = 0;
        Complex[] odd = ApplyByFormula(complexes, SeriesFunction.Sinh, g, n), even = ApplyByFormula(complexes, SeriesFunction.Cosh, g, n);
        bool isQuotient = function is SeriesFunction.Tan or SeriesFunction.Tanh;
        (Complex sinh, Complex cosh) = isQuotient ? (Complex.Tanh(z), 1) : (Complex.Sinh(z), Complex.Cosh(z));
        Complex[] Mix(Complex[] a, Complex[] b) => Poly.Add(complexes, Poly.Scale(complexes, a, cosh), Poly.Scale(complexes, b, sinh));
        Complex[] result = function == SeriesFunction.Cos ? Mix(even, odd)
            : isQuotient ? SeriesQuotient.Divide(complexes, Mix(odd, even), Mix(even, odd), n)
            : Mix(odd, even);
        Complex unit = function is SeriesFunction.Sin or SeriesFunction.Tan ? -Complex.ImaginaryOne : 1;
        return Poly.Finish(ring, Array.ConvertAll(result, value => Lifts.FromComplex<T>(value * unit)));
    }
}
