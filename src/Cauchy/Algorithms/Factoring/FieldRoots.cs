using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Roots modulo a prime p. The gcd with x^p − x keeps one linear factor for each. Where p − 1 has many factors 2, Graeffe
/// steps push the roots into a small subgroup, and a tangent follows them back (Grenet, van der Hoeven and Lecerf,
/// "Randomized root finding over finite FFT-fields using tangent Graeffe transforms"); elsewhere random splitting finds them.
/// </summary>
internal static class FieldRoots
{
    /// <summary>The distinct roots of a nonzero polynomial, in any order.</summary>
    public static List<T> Find<T>(Ring<T> ring, T[] f)
    {
        if (f.Length <= 2) return f.Length == 2 ? [ring.Negate(ring.Divide(f[0], f[1]))] : [];
        if (ring.Modulus <= Math.Max(64, 4L * f.Length))
        {
            T[] all = Shifts.Run(ring, ring.Zero, (int)ring.Modulus), values = Multipoint.Evaluate(ring, f, all);
            return [.. all.Where((_, i) => ring.IsZero(values[i]))];
        }
        List<T> roots = [];
        Random random = FieldFactoring.NewRandom();
        f = Euclid.Gcd(ring, f, Poly.Subtract(ring, FieldFactoring.Frobenius(ring, f), [ring.Zero, ring.One]));
        while (f.Length > 3 && SubgroupOrder(ring.Modulus - 1, f.Length - 1) is > 0 and int order)
        {
            T[] found = FindByTangents(ring, f, order, FieldFactoring.RandomElement(ring, random));
            roots.AddRange(found);
            f = found.Length == f.Length - 1 ? [ring.One] : LongDivision.Quotient(ring, f, Multipoint.FromRoots(ring, found));
        }
        List<T[]> factors = [];
        FieldFactoring.Split(ring, f, 1, [], random, factors);
        roots.AddRange(factors.Select(factor => ring.Negate(factor[0])));
        return roots;
    }

    /// <summary>The size of a subgroup that has a power of two as its index and few collisions among the roots, or 0 if all are too large.</summary>
    private static int SubgroupOrder(BigInteger units, int roots)
    {
        BigInteger order = units >> (int)BigInteger.TrailingZeroCount(units);
        if (order > Math.Min(64L * roots, Limits.Length / 4)) return 0;
        while (order < 3L * roots && order < units) order *= 2;
        return (int)BigInteger.Min(order, units);
    }

    /// <summary>The roots that stay simple after a shift and the Graeffe steps, which is most of them.</summary>
    private static T[] FindByTangents<T>(Ring<T> ring, T[] f, int order, T shift)
    {
        T[] a = Shifts.Taylor(ring, f, shift), b = Poly.Padded(ring, Poly.Derivative(ring, a), f.Length - 1);
        a = [.. a];
        int length = WordMath.CeilingPowerOfTwo(2 * f.Length);
        using var scratch = Scratch.Open();
        Transform<T> transform = ring.TransformFor(length, length);
        Spectra spectra = transform.Allocate(scratch, length, 2);
        transform.Forward(a, spectra[0]);
        transform.Forward(b, spectra[1]);
        for (BigInteger index = (ring.Modulus - 1) / order; index > 1; index >>= 1)
        {
            transform.Graeffe(spectra[1], spectra[0], odd: false, b, spectra[1].Lower(length / 2));
            transform.Graeffe(spectra[0], spectra[0], odd: false, a, spectra[0].Lower(length / 2));
            transform.Extend(a, spectra[0]);
            transform.Extend(b, spectra[1]);
        }

        // A simple root β of a comes from the root β·a′(β)/b(β).
        T generator = Fourier.RootOfUnity(ring, order);
        var weighted = new T[a.Length];
        Poly.MultiplyByIndex(ring, a, 0, weighted);
        T[] Values(T[] g) => Chirp.Evaluate(ring, g, ring.One, generator, order);
        (T[] values, T[] slopes, T[] tangents, int count) = (Values(a), Values(weighted), Values(b), 0);
        for (int i = 0; i < order; i++)
        {
            if (ring.IsZero(values[i]) && !ring.IsZero(slopes[i])) (slopes[count], tangents[count++]) = (slopes[i], tangents[i]);
        }
        T[] roots = new T[count];
        Array.Fill(roots, shift);
        Tables.InvertAll(ring, tangents.AsSpan(0, count));
        ring.MultiplyAdd(slopes.AsSpan(0, count), tangents.AsSpan(0, count), roots, roots);
        return roots;
    }
}
