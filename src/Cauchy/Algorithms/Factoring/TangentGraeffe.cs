using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Graeffe steps push the roots of a split polynomial into a small subgroup of a finite field's units, and a tangent
/// follows them back (Grenet, van der Hoeven and Lecerf, "Randomized root finding over finite FFT-fields using tangent
/// Graeffe transforms"). O(M(n) log q).
/// </summary>
internal static class TangentGraeffe
{
    // Elements of the subgroup for each root: fewer collide too often, and more cost too much to search.
    private const int LeastSpread = 3;
    private const int MostSpread = 64;

    /// <summary>The size of a suitable subgroup whose index is a power of two, or null if there is none.</summary>
    public static int? SubgroupOrder(BigInteger units, int roots)
    {
        // In characteristic 2, squaring makes no subgroup smaller.
        if (!units.IsEven)
            return null;
        BigInteger order = units >> (int)BigInteger.TrailingZeroCount(units);
        if (order > Math.Min((long)MostSpread * roots, Limits.Length / 4))
            return null;
        while (order < (long)LeastSpread * roots && order < units)
            order *= 2;
        return (int)BigInteger.Min(order, units);
    }

    /// <summary>The roots that stay simple after a shift and the Graeffe steps, which is most of them.</summary>
    public static T[] SimpleRoots<T>(Ring<T> ring, BigInteger units, T[] f, int order, T shift)
    {
        T[] a = [.. Shifts.Taylor(ring, f, shift)];
        T[] b = Poly.Padded(ring, Poly.Derivative(ring, a), f.Length - 1);
        RaiseRoots(ring, a, b, units / order);

        // A simple root β of a comes from the root β·a′(β)/b(β).
        T generator = Fourier.RootOfUnity(ring, order);
        var weighted = new T[a.Length];
        Poly.MultiplyByIndex(ring, a, 0, weighted);
        T[] values = Chirp.Evaluate(ring, a, ring.One, generator, order);
        T[] slopes = Chirp.Evaluate(ring, weighted, ring.One, generator, order);
        T[] tangents = Chirp.Evaluate(ring, b, ring.One, generator, order);
        int count = 0;
        for (int i = 0; i < order; i++)
        {
            if (!ring.IsZero(values[i]) || ring.IsZero(slopes[i]))
                continue;
            slopes[count] = slopes[i];
            tangents[count] = tangents[i];
            count++;
        }

        var roots = new T[count];
        Array.Fill(roots, shift);
        Tables.InvertAll(ring, tangents.AsSpan(0, count));
        ring.MultiplyAdd(slopes.AsSpan(0, count), tangents.AsSpan(0, count), roots, roots);
        return roots;
    }

    /// <summary>Raises the roots of a + ε·b to a power of two, in place.</summary>
    private static void RaiseRoots<T>(Ring<T> ring, T[] a, T[] b, BigInteger power)
    {
        if (ShortGraeffe.Suits(ring, a.Length))
        {
            for (; power > 1; power >>= 1)
                ShortGraeffe.Step<T>(ring, b, a, odd: false);
            return;
        }

        int length = WordMath.CeilingPowerOfTwo(2 * a.Length);
        using var scratch = Scratch.Open();
        Transform<T> transform = ring.TransformFor(length, length);
        Spectra spectra = transform.Allocate(scratch, length, 2);
        Spectra next = transform.Allocate(scratch, length, 2);
        transform.Forward(a, spectra[0]);
        transform.Forward(b, spectra[1]);
        for (; power > 1; power >>= 1)
        {
            transform.Fork(2L * length, Square);
            (spectra, next) = (next, spectra);
        }

        void Square(Transform<T> on, int part)
        {
            T[] coefficients = part == 0 ? a : b;
            on.Graeffe(spectra[part], spectra[0], odd: false, coefficients, next[part].Lower(length / 2));
            on.Extend(coefficients, next[part]);
        }
    }
}
