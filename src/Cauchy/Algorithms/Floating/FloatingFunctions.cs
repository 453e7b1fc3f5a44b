using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>The elementary functions of a rounded series, which may have any constant term in their domain.</summary>
internal sealed class FloatingFunctions<T>(Ring<T> ring, IInexact<T> inexact)
{
    public T[] Apply(SeriesFunction function, T[] f, int n)
    {
        T constant = f.Length > 0 ? f[0] : ring.Zero;
        return function switch
        {
            SeriesFunction.Exp => Exp(f, n),
            SeriesFunction.Cosh => Cosh(f, n),
            SeriesFunction.Log => Poly.Add(ring, [OfConstant(function, constant)], SeriesExp.Log(ring, f, n)),
            SeriesFunction.Atan => Poly.Add(ring, [OfConstant(function, constant)], SeriesFunctions.Atan(ring, f, n)),
            SeriesFunction.Asin => Asin(f, OfConstant(function, constant), n),
            _ => ByAdditionFormula(function, f, n),
        };
    }

    private T[] Exp(T[] f, int n)
    {
        T[] exp = SeriesExp.Exp(ring, f, n);
        return f.Length == 0 ? exp : Poly.Scale(ring, exp, OfConstant(SeriesFunction.Exp, f[0]));
    }

    private T[] Cosh(T[] f, int n) =>
        Poly.Divide(ring, Poly.Add(ring, Exp(f, n), Exp(Poly.Negate(ring, f), n)), ring.FromInteger(2));

    private T[] Asin(T[] f, T start, int n)
    {
        T cosine = inexact.FromComplex(Complex.Cos(inexact.ToComplex(start)));
        return Poly.Add(ring, [start], SeriesFunctions.Asin(ring, f, cosine, n));
    }

    private T OfConstant(SeriesFunction function, T constant)
    {
        Complex z = inexact.ToComplex(constant);
        bool isOutside = function switch
        {
            SeriesFunction.Log => z == 0 || (!inexact.IsComplex && z.Real < 0),
            SeriesFunction.Asin => !inexact.IsComplex && Math.Abs(z.Real) > 1,
            _ => false,
        };
        if (isOutside)
        {
            string place = Ring<T>.Brief(constant);
            throw new UndefinedResultException(
                $"{function.Name()} is not defined at {place}, which is the series' constant term."
            );
        }

        Complex value = function switch
        {
            SeriesFunction.Exp => z.Imaginary == 0 ? Math.Exp(z.Real) : Complex.Exp(z),
            SeriesFunction.Log => Complex.Log(z),
            SeriesFunction.Asin => inexact.IsComplex ? Complex.Asin(z) : Math.Asin(z.Real),
            _ => z.Imaginary == 0 ? Math.Atan(z.Real) : Complex.Atan(z),
        };
        return inexact.FromComplex(value);
    }

    /// <summary>Keeps the constant term c apart, where e^c − e^−c would cancel or overflow.</summary>
    private T[] ByAdditionFormula(SeriesFunction function, T[] f, int n)
    {
        bool isCircular = function is SeriesFunction.Sin or SeriesFunction.Cos or SeriesFunction.Tan;
        bool isQuotient = function is SeriesFunction.Tan or SeriesFunction.Tanh;
        Ring<Complex> complexes = ring.Lend(Ring.Complexes);
        Complex rotation = isCircular ? Complex.ImaginaryOne : 1;
        Complex[] g = Array.ConvertAll(f, value => inexact.ToComplex(value) * rotation);
        Complex constant = g.Length > 0 ? g[0] : 0;
        if (g.Length > 0)
            g[0] = 0;

        (Complex[] odd, Complex[] even) = SeriesFunctions.SinhAndCosh(complexes, g, n);
        Complex sinh = isQuotient ? Complex.Tanh(constant) : Complex.Sinh(constant);
        Complex cosh = isQuotient ? 1 : Complex.Cosh(constant);
        Complex[] result = function == SeriesFunction.Cos ? Mix(even, odd) : Mix(odd, even);
        if (isQuotient)
            result = SeriesQuotient.Divide(complexes, result, Mix(even, odd), n);

        Complex unit = function is SeriesFunction.Sin or SeriesFunction.Tan ? -Complex.ImaginaryOne : 1;
        return Array.ConvertAll(result, value => inexact.FromComplex(value * unit));

        Complex[] Mix(Complex[] a, Complex[] b) =>
            Poly.Add(complexes, Poly.Scale(complexes, a, cosh), Poly.Scale(complexes, b, sinh));
    }
}
