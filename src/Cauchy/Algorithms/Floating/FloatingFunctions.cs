using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The elementary functions of a rounded series c + h, for any c in their domain. Each formula is chosen so that c
/// causes no cancellation and no overflow. O(M(n) log n).
/// </summary>
internal sealed class FloatingFunctions<T>(Ring<T> ring, IInexact<T> inexact, int n)
{
    // Past this real part of c, e^c and e^−c are too unlike to cancel.
    private const double FarFromAxis = 1;

    // Up to here a recurrence takes under a millisecond.
    private const int MostRecurrenceProducts = 1 << 20;

    /// <summary>The function of f, with c in the place of its constant term.</summary>
    public T[] Apply(SeriesFunction function, Center c, T[] f)
    {
        RequireDomain(function, c);
        T[] h = WithConstant(0, f);
        return function switch
        {
            SeriesFunction.Exp => Exp(c, h),
            SeriesFunction.Log => WithConstant(c.Log, SeriesExp.Log(ring, WithConstant(c.High, h), n)),
            SeriesFunction.Sin => Circular(SeriesFunction.Sinh, c, h),
            SeriesFunction.Cos => Circular(SeriesFunction.Cosh, c, h),
            SeriesFunction.Tan => Circular(SeriesFunction.Tanh, c, h),
            SeriesFunction.Asin => WithConstant(c.Asin, n > 1 ? Asin(c, h) : []),
            SeriesFunction.Atan => WithConstant(c.Atan, n > 1 ? Atan(c, h) : []),
            SeriesFunction.Tanh => Math.Abs(c.High.Real) > FarFromAxis ? FarTanh(c, h) : NearTanh(c, h),
            _ => SinhOrCosh(c, h, isSinh: function == SeriesFunction.Sinh),
        };
    }

    private void RequireDomain(SeriesFunction function, Center c)
    {
        (bool isOutside, bool isBranchPoint) = function switch
        {
            SeriesFunction.Log => (c.High == 0 || (!inexact.IsComplex && c.High.Real < 0), false),
            SeriesFunction.Asin => (
                !inexact.IsComplex && Math.Min(c.OnePlus.Real, c.OneMinus.Real) < 0,
                c.OnePlus == 0 || c.OneMinus == 0
            ),
            SeriesFunction.Atan => (n == 1 && IsPlusOrMinusI(c), IsPlusOrMinusI(c)),
            _ => (false, false),
        };
        if (isOutside)
        {
            throw new UndefinedResultException(
                $"{function.Name()} is not defined at {Place()}, which is the series' constant term."
            );
        }

        if (isBranchPoint && n > 1)
            throw new UndefinedResultException($"{function.Name()} has no power series at {Place()}.");

        string Place() =>
            (c.Low != 0 && c.High.Magnitude == 1 ? "a point just beyond " : "")
            + ring.Show(inexact.FromComplex(c.High));

        static bool IsPlusOrMinusI(Center c) => c.TimesI.OnePlus == 0 || c.TimesI.OneMinus == 0;
    }

    private T[] Exp(Center c, T[] h)
    {
        T[] plain = Scale(SeriesExp.Exp(ring, h, n), c.Exp);
        var factor = new WideFactor(c.Exp, (c.High.Real + c.Low.Real) / Math.Log(2), c.Direction);
        return new WideSeries<T>(ring, inexact, n).MendExp(plain, factor, h);
    }

    /// <summary>sin z = −i·sinh iz, cos z = cosh iz and tan z = −i·tanh iz.</summary>
    private T[] Circular(SeriesFunction hyperbolic, Center c, T[] h)
    {
        Ring<Complex> complexes = ring.Lend(Ring.Complexes);
        Complex[] rotated = Array.ConvertAll(h, term => Center.Rotate(inexact.ToComplex(term)));
        Complex[] g = new FloatingFunctions<Complex>(complexes, complexes.Inexact!, n).Apply(
            hyperbolic,
            c.TimesI,
            rotated
        );
        bool isEven = hyperbolic == SeriesFunction.Cosh;
        return Array.ConvertAll(g, term => ring.Reduce(inexact.FromComplex(isEven ? term : -Center.Rotate(term))));
    }

    private T[] SinhOrCosh(Center c, T[] h, bool isSinh)
    {
        if (Math.Abs(c.High.Real) > FarFromAxis)
        {
            T[] up = Scale(Exp(c, h), 0.5);
            T[] down = Scale(Exp(-c, Poly.Negate(ring, h)), 0.5);
            return isSinh ? Poly.Subtract(ring, up, down) : Poly.Add(ring, up, down);
        }

        (T[] sinh, T[] cosh) = SinhAndCosh(h);
        return Poly.Add(ring, Scale(isSinh ? sinh : cosh, c.Cosh), Scale(isSinh ? cosh : sinh, c.Sinh));
    }

    /// <summary>For a small h, e^h + e^−h cancels. A round of cosh′ = h′·sinh and sinh′ = h′·cosh does not.</summary>
    private (T[] Sinh, T[] Cosh) SinhAndCosh(T[] h)
    {
        if ((long)n * h.Length <= MostRecurrenceProducts)
            return SinhAndCoshInTurn(h);
        T[] cosh = WithConstant(1, Integrate(SeriesFunctions.SinhAndCosh(ring, h, n).Sinh, h));
        return (Integrate(cosh, h), cosh);
    }

    /// <summary>The same equations term by term, which also keeps a term that is tiny beside its neighbours.</summary>
    private (T[] Sinh, T[] Cosh) SinhAndCoshInTurn(T[] h)
    {
        T[] slopes = Poly.Derivative(ring, h);
        T[] reversed = [.. Enumerable.Reverse(slopes)];
        T[] sinh = Poly.Padded(ring, [], n);
        T[] cosh = Poly.Padded(ring, [ring.One], n);
        for (int k = 1; k < n; k++)
        {
            ring.CheckCancellation();
            int terms = Math.Min(k, reversed.Length);
            ReadOnlySpan<T> weights = reversed.AsSpan(^terms);
            sinh[k] = ring.Divide(ring.Dot(weights, cosh.AsSpan(k - terms, terms)), ring.FromInteger(k));
            cosh[k] = ring.Divide(ring.Dot(weights, sinh.AsSpan(k - terms, terms)), ring.FromInteger(k));
        }

        return (ring.Canonical(sinh), ring.Canonical(cosh));
    }

    /// <summary>tanh c + sech² c·sinh h/(cosh h + tanh c·sinh h).</summary>
    private T[] NearTanh(Center c, T[] h)
    {
        (T[] sinh, T[] cosh) = SinhAndCosh(h);
        T[] quotient = SeriesQuotient.Divide(ring, sinh, Poly.Add(ring, cosh, Scale(sinh, c.Tanh)), n);
        return WithConstant(c.Tanh, Scale(quotient, 1 / (c.Cosh * c.Cosh)));
    }

    /// <summary>1 − 2w/(1 + w), for w = e^−2z on the side where that is small.</summary>
    private T[] FarTanh(Center c, T[] h)
    {
        if (c.High.Real < 0)
            return Poly.Negate(ring, FarTanh(-c, Poly.Negate(ring, h)));
        T[] w = Exp(-c.Doubled, Scale(h, -2));
        T[] quotient = SeriesQuotient.Divide(ring, w, Poly.Add(ring, [ring.One], w), n);
        return Poly.Add(ring, [ring.One], Scale(quotient, -2));
    }

    /// <summary>∫f′/√(1 − f²), where f is scaled down so that its square does not overflow.</summary>
    private T[] Asin(Center c, T[] h)
    {
        double scale = Shrinking(c);
        T[] square = Square(c, h, scale);
        T[] bottom = Poly.Divide(ring, square, inexact.FromComplex(-(scale * c.OneMinus) * (scale * c.OnePlus)));
        T[] inverseRoot = SeriesPower.Root(ring, WithConstant(1, bottom), -1, 2, n - 1);
        return Integrate(inverseRoot, Poly.Divide(ring, h, inexact.FromComplex(c.CosineOfAsin)));
    }

    /// <summary>∫f′/(1 + f²), scaled likewise.</summary>
    private T[] Atan(Center c, T[] h)
    {
        double scale = Shrinking(c);
        T[] bottom = WithConstant(scale * c.TimesI.OneMinus * (scale * c.TimesI.OnePlus), Square(c, h, scale));
        T[] top = Poly.Derivative(ring, Scale(Scale(h, scale), scale));
        return Poly.Integral(ring, Poly.Of(ring, SeriesQuotient.Divide(ring, top, bottom, n - 1)));
    }

    private static double Shrinking(Center c) => Math.ScaleB(1, -Math.ILogB(Math.Max(1, c.High.Magnitude)));

    private T[] Square(Center c, T[] h, double scale)
    {
        T[] f = Scale(WithConstant(c.High, h), scale);
        return Poly.Multiply(ring, f, f, n - 1);
    }

    /// <summary>∫g·h′.</summary>
    private T[] Integrate(T[] g, T[] h) => Poly.Integral(ring, Poly.Multiply(ring, g, Poly.Derivative(ring, h), n - 1));

    private T[] Scale(T[] f, Complex factor) => Poly.Scale(ring, f, inexact.FromComplex(factor));

    private T[] WithConstant(Complex constant, T[] f)
    {
        T[] terms = Poly.Padded(ring, f, Math.Max(f.Length, 1));
        terms[0] = ring.Reduce(inexact.FromComplex(constant));
        return ring.Canonical(terms);
    }
}
