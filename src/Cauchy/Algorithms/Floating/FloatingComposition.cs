using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The fast methods for f(g) form powers of g, which may leave the range of doubles where the coefficients of f make up
/// for that. The result is then found again by Horner's rule, in deg f products, since each of its steps lies between
/// f and f(g) in size.
/// </summary>
internal sealed class FloatingComposition<T>(Ring<T> ring, IInexact<T> inexact)
{
    /// <summary>The first n terms of f(g), given what a fast method made of them.</summary>
    public T[] Mend(T[] plain, T[] f, T[] g, int n)
    {
        g = Poly.Of(ring, g.Window(0, n));
        if (g.Length <= 1)
            return plain;
        int valuation = ring.Valuation(g);
        f = Poly.Of(ring, valuation == 0 ? f : f.Window(0, (n - 1) / valuation + 1));
        if (f.Length <= 2 || !FloatingScalars.AreFinite(inexact, f) || !FloatingScalars.AreFinite(inexact, g))
            return plain;
        if (FloatingScalars.AreFinite(inexact, plain) && !MayHaveUnderflowed(f, g[valuation], g[^1], plain.Length < n))
            return plain;
        return valuation == g.Length - 1 ? OfMonomial(f, g[^1], valuation) : ByHorner(f, g, valuation, n) ?? plain;
    }

    private bool MayHaveUnderflowed(T[] f, T lowest, T leading, bool reachesTop)
    {
        double least = Math.Min(BitsOf(lowest), reachesTop ? BitsOf(leading) : 0);
        return least * (f.Length - 1) < -WideFactor.Range && f.Max(BitsOf) > WideFactor.Modest;
    }

    private double BitsOf(T a) => FloatingScalars.BitsOf(inexact, a);

    private T[] OfMonomial(T[] f, T factor, int power)
    {
        var ratio = WideComplex.Of(inexact.ToComplex(factor));
        WideComplex scale = WideComplex.One;
        var scaled = new T[f.Length];
        for (int k = 0; k < f.Length; k++)
        {
            scaled[k] = ring.Reduce(inexact.FromComplex((WideComplex.Of(inexact.ToComplex(f[k])) * scale).ToComplex()));
            scale *= ratio;
        }

        return Poly.SubstituteMonomial(ring, scaled, ring.One, power);
    }

    /// <summary>Null if it overflows too.</summary>
    private T[]? ByHorner(T[] f, T[] g, int valuation, int n)
    {
        T[] value = [];
        for (int k = f.Length - 1; k >= 0; k--)
        {
            ring.CheckCancellation();
            value = Poly.Add(ring, Poly.Multiply(ring, value, g, n - k * valuation), [f[k]]);
            if (!FloatingScalars.AreFinite(inexact, value))
                return null;
        }

        return value;
    }
}
