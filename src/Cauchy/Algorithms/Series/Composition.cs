using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Composition and its transpose in O(M(n) log n) (Kinoshita and Li, "Power series composition in near-linear time").
/// Both come from 1/(1 − y·g(x)): each Graeffe step in x halves the terms in x and doubles those in y. A polynomial in
/// both is a row for each power of y, twice as long as its terms in x, so that products do not mix the rows.
/// </summary>
internal static class Composition
{
    // A shorter run is cleared sooner than a call is made.
    private const int ShortestFill = 16;

    /// <summary>f(g) to n terms, for g(0) = 0.</summary>
    public static T[] Compose<T>(Ring<T> ring, T[] f, T[] g, int n)
    {
        ReadOnlySpan<T> inner = ring.Trim(g.Window(0, n));
        int valuation = ring.Valuation(inner);
        int powers = inner.IsEmpty ? Math.Min(n, 1) : (n - 1) / valuation + 1;
        ReadOnlySpan<T> outer = ring.Trim(f.Window(0, powers));
        if (outer.Length <= 1)
            return Poly.Of(ring, outer);
        if (inner.Length == valuation + 1)
            return Poly.SubstituteMonomial(ring, outer, inner[valuation], valuation);
        if (!PrefersTable(ring, outer.Length, n, ring.Methods().LongestTableComposition))
            return ByGraeffe(ring, outer, inner, n);

        var table = new PowerTable<T>(ring, inner.ToArray(), n, outer.Length, 1, (b, _) =>
            (a, length) => Poly.Multiply(ring, a, b, length)
        );
        return table.Compose(outer, ring.Rounds ? 0 : valuation);
    }

    /// <summary>
    /// Whether a table for this many powers beats the Graeffe steps on n terms. Those round n up to a power of two, so
    /// the limit holds at one, and grows with the padding.
    /// </summary>
    public static bool PrefersTable<T>(Ring<T> ring, int powers, int n, int limit) =>
        ring.HasFixedSize ? (long)powers * n <= (long)limit * WordMath.CeilingPowerOfTwo(n) : powers <= limit;

    /// <summary>The coefficient of x^(n−1) in each of g^0, ..., g^(n−1), for g(0) = 0.</summary>
    public static T[] PowerProjection<T>(Ring<T> ring, ReadOnlySpan<T> g, int n)
    {
        int size = WordMath.CeilingPowerOfTwo(n);
        using var scratch = Scratch.Open();
        Transform<T> transform = TransformFor(ring, size);
        Spectra spectra = transform.Allocate(scratch, 4 * size, 3);
        Spectrum numerator = spectra[0];
        Spectrum denominator = spectra[1];
        Spectrum next = spectra[2];
        Region<T> q = FirstDenominator(ring, scratch, g.Window(0, n), size);
        Region<T> p = scratch.Share<T>(2 * size);
        ring.Clear(p.Span);
        p.Span[size - n] = ring.One;
        transform.Forward(q.Span, denominator);
        int terms = size;
        for (; terms > 1; terms /= 2)
        {
            transform.Fork(12L * size, Halve);
            (denominator, next) = (next, denominator);
        }

        var projections = new T[n];
        Span<T> rows = p.Span;
        for (int j = 0; j < n; j++)
            projections[j] = rows[2 * j];
        return projections;

        // The numerator and the denominator each have a thread.
        void Halve(Transform<T> on, int part)
        {
            if (part == 0)
            {
                on.Forward(p.Span, numerator);
                on.Graeffe(numerator, denominator, odd: true, p.Span);
                ClearUpperHalves(on.Ring, p.Span, terms / 2);
            }
            else if (terms > 2)
            {
                NextDenominator(on, denominator, terms, q.Span);
                on.Forward(q.Span[..(2 * size + terms / 2)], next);
            }
        }
    }

    private static T[] ByGraeffe<T>(Ring<T> ring, ReadOnlySpan<T> outer, ReadOnlySpan<T> inner, int n)
    {
        int size = WordMath.CeilingPowerOfTwo(n);
        int levels = BitOperations.Log2((uint)size);
        using var scratch = Scratch.Open();
        Transform<T> transform = TransformFor(ring, size);
        Spectra denominators = transform.Allocate(scratch, 4 * size, levels);
        Span<T> q = FirstDenominator(ring, scratch, inner, size).Span;
        for (int level = 0; level < levels; level++)
        {
            int terms = size >> level;
            transform.Forward(q[..(2 * size + terms)], denominators[level]);
            if (terms > 2)
                NextDenominator(transform, denominators[level], terms, q);
        }

        // On the way back, w holds the top rows of f's reversal over the denominator, with x negated.
        Span<T> w = q[..(2 * size)];
        Span<T> signs = scratch.Take<T>(2 * size);
        Tables.Powers(ring, ring.One, ring.Negate(ring.One), signs);
        ring.Clear(w);
        for (int j = 0; j < outer.Length; j++)
            w[2 * (size - 1 - j)] = outer[j];
        for (int level = levels - 1; level >= 0; level--)
        {
            transform.ConvolveSpread(w, denominators[level], 2 * size, w);
            ClearUpperHalves(ring, w, size >> level);
            ring.Multiply(w, signs, w);
        }
        return Poly.Of(ring, w[..n]);
    }

    private static Transform<T> TransformFor<T>(Ring<T> ring, int size) => ring.TransformFor(4 * size, 4L * size);

    private static Region<T> FirstDenominator<T>(Ring<T> ring, in Scratch scratch, ReadOnlySpan<T> g, int size)
    {
        Region<T> q = scratch.Share<T>(3 * size);
        ring.CopyPadded([ring.One], 0, q.Span);
        ring.Negate(g, q.Span.Slice(2 * size, g.Length));
        return q;
    }

    /// <summary>The top row of Q(x)·Q(−x) wraps onto the first, which is known to be 1.</summary>
    private static void NextDenominator<T>(Transform<T> transform, in Spectrum spectrum, int terms, Span<T> q)
    {
        Ring<T> ring = transform.Ring;
        int length = spectrum.Length / 2;
        transform.Graeffe(spectrum, spectrum, odd: false, q[..length]);
        ClearUpperHalves(ring, q[..length], terms / 2);
        q[..(terms / 2)].CopyTo(q[length..]);
        q[length] = ring.Subtract(q[length], ring.One);
        ring.CopyPadded([ring.One], 0, q[..(terms / 2)]);
    }

    [MethodImpl(Loop)]
    private static void ClearUpperHalves<T>(Ring<T> ring, Span<T> rows, int half)
    {
        T zero = ring.Zero;
        for (int at = half; at < rows.Length; at += 2 * half)
        {
            if (half >= ShortestFill)
            {
                rows.Slice(at, half).Fill(zero);
            }
            else
            {
                for (int i = at; i < at + half; i++)
                    rows[i] = zero;
            }
        }
        ring.Compact(rows);
    }
}
