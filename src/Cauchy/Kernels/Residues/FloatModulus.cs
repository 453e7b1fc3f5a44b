namespace Cauchy.Kernels;

/// <summary>
/// Exact arithmetic modulo any m below 2^50 on integers held in doubles (van der Hoeven, Lecerf and Quintin, "Modular
/// SIMD arithmetic in Mathemagix"). A fused multiply-add recovers the rounding error of a product, so only the
/// quotient is approximate, and that moves the result by a multiple of m.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct FloatModulus<TLanes, TVector>(double m, double inverse)
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    // Adding 1.5·2^52 leaves no bits for a fraction, which rounds any |x| < 2^51 to an integer.
    private readonly TVector rounder = TLanes.Broadcast(6755399441055744.0);
    private readonly TVector modulus = TLanes.Broadcast(m);
    private readonly TVector reciprocal = TLanes.Broadcast(inverse);

    /// <summary>A residue of magnitude at most m/2 + 2^-53·|value|. Needs |value| &lt; 2^51·m.</summary>
    [MethodImpl(Inline)]
    public TVector Reduce(TVector value) =>
        TLanes.IsFused ? TLanes.SubtractProduct(Quotient(value), modulus, value) : Multiply(value, TLanes.Broadcast(1));

    /// <summary>A residue of magnitude at most m/2 + 2^-52·|a·b|. Needs |a·b| &lt; 2^51·m.</summary>
    [MethodImpl(Inline)]
    public TVector Multiply(TVector a, TVector b)
    {
        if (!TLanes.IsFused)
            return TLanes.Broadcast(MultiplyAsIntegers(Scalar(a), Scalar(b), Scalar(modulus), Scalar(reciprocal)));
        TVector high = TLanes.Multiply(a, b);
        TVector reduced = TLanes.SubtractProduct(Quotient(high), modulus, high);
        TVector roundingError = TLanes.MultiplySubtract(a, b, high);
        return TLanes.Add(reduced, roundingError);
    }

    /// <summary>From (−m, m) to [0, m).</summary>
    [MethodImpl(Inline)]
    public TVector Canonical(TVector value) => TLanes.AddIfNegative(value, modulus);

    [MethodImpl(Inline)]
    private TVector Quotient(TVector value) => TLanes.Subtract(TLanes.MultiplyAdd(value, reciprocal, rounder), rounder);

    [MethodImpl(Inline)]
    private static double Scalar(TVector value) => Unsafe.BitCast<TVector, double>(value);

    // Without a fused operation the difference is taken in wrapping integers, and a second round absorbs the rougher
    // quotient.
    private static double MultiplyAsIntegers(double a, double b, double m, double inverse)
    {
        long quotient = (long)(a * b * inverse);
        long near = (long)a * (long)b - quotient * (long)m;
        return near - (long)Math.Round(near * inverse) * (long)m;
    }
}
