using Cauchy.Rings;

namespace Cauchy.Algorithms;

// Products by a factor b that is used often, as in Shoup's product of words. With b′ = b·x^n/f at hand, the quotient of
// a·b is the top of a·b′, so a modular product takes half the transforms. All of it is linear in b.
internal sealed partial class Reducer<T>
{
    // Preparing a factor costs a little more than one use saves.
    private const int FewestUses = 3;

    /// <summary>A reduced factor, which is prepared if that pays for so many uses.</summary>
    public FixedFactor Prepare(Ring<T> ring, T[] b, int uses)
    {
        if (modulusSpectrum.Length == 0 || uses < FewestUses || b.Length <= ring.Thresholds.DirectProduct)
            return new(b, default, default);

        Transform<T> current = transform.On(ring);
        using var scratch = Scratch.Open();
        Span<T> ratio = scratch.Take<T>(b.Length);
        current.Convolve(b, reciprocalSpectrum, Degree - 1, ratio);
        ring.Negate(ratio, ratio);
        Spectrum negatedRatio = current.AllocateLasting(reciprocalSpectrum.Length, 1)[0];
        Spectrum factor = current.AllocateLasting(modulusSpectrum.Length, 1)[0];
        current.Forward(ratio, negatedRatio);
        current.Forward(b, factor);
        return new(b, factor, negatedRatio);
    }

    /// <summary>a·b, for a reduced a.</summary>
    public T[] Multiply(Ring<T> ring, T[] a, FixedFactor b) =>
        b.IsPrepared ? BySpectra(ring, a, [b.Factor], [b.NegatedRatio]) : Multiply(ring, a, b.Value);

    /// <summary>a·(b + c), for a reduced a.</summary>
    public T[] MultiplyBySum(Ring<T> ring, T[] a, FixedFactor b, FixedFactor c) =>
        b.IsPrepared && c.IsPrepared
            ? BySpectra(ring, a, [b.Factor, c.Factor], [b.NegatedRatio, c.NegatedRatio])
            : Multiply(ring, a, Poly.Add(ring, b.Value, c.Value));

    /// <summary>The remainder a·b − q·f is short, so both of its products may wrap around.</summary>
    private T[] BySpectra(Ring<T> ring, T[] a, ReadOnlySpan<Spectrum> factors, ReadOnlySpan<Spectrum> negatedRatios)
    {
        Transform<T> current = transform.On(ring);
        using var scratch = Scratch.Open();
        Spectrum whole = current.Forward(scratch, a, reciprocalSpectrum.Length);
        ReadOnlySpan<Spectrum> repeated = [whole, whole];
        Span<T> negatedQuotient = scratch.Take<T>(Degree - 1);
        current.Products(repeated[..factors.Length], negatedRatios, Degree, negatedQuotient);

        Spectrum wrapped = whole.Lower(modulusSpectrum.Length);
        ReadOnlySpan<Spectrum> left = [current.Forward(scratch, negatedQuotient, wrapped.Length), wrapped, wrapped];
        ReadOnlySpan<Spectrum> right = [modulusSpectrum, factors[0], factors[^1]];
        T[] remainder = Arrays.Uninitialized<T>(Degree);
        current.Products(left[..(factors.Length + 1)], right[..(factors.Length + 1)], 0, remainder);
        return ring.Canonical(remainder);
    }

    /// <summary>A factor b, and if it is prepared, the spectra of b and of −b′.</summary>
    internal sealed record FixedFactor(T[] Value, Spectrum Factor, Spectrum NegatedRatio)
    {
        public bool IsPrepared => Factor.Length > 0;
    }
}
