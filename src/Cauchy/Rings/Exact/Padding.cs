namespace Cauchy.Rings;

/// <summary>
/// Decides whether integers are even enough to share one width. Those of x^1000000 + 10^1000000 are not, and stay
/// apart.
/// </summary>
internal static class Padding
{
    // A width may multiply the limbs by this much, after an allowance for each integer and one for the whole.
    private const int Factor = 4;
    private const int LimbsEach = 2;
    private const int LimbsInAll = 512;

    /// <summary>The most limbs that integers may take which need <paramref name="limbs"/> between them.</summary>
    [MethodImpl(Inline)]
    public static long Allowance(long length, long limbs) => Factor * limbs + LimbsEach * length + LimbsInAll;

    /// <summary>For integers of at most these bits.</summary>
    [MethodImpl(Inline)]
    public static bool IsModest(long length, long bits, long limbs) =>
        length * (bits / 64 + 1) <= Allowance(length, limbs);

    [MethodImpl(Inline)]
    public static bool IsModestInSum(in IntegerVector a, in IntegerVector b) =>
        IsModest(Math.Max(a.Length, b.Length), Math.Max(a.Bits, b.Bits), (long)a.Words.Length + b.Words.Length);

    /// <summary>A product of sparse operands may be mostly zeros. It is cut to a length.</summary>
    [MethodImpl(Inline)]
    public static bool IsModestInProduct(in IntegerVector a, in IntegerVector b, int length)
    {
        long count = Math.Min((long)a.Length + b.Length, length);
        long bits = (long)a.Bits + b.Bits;
        return IsModest(count, bits, 0) || IsModestWith(count, bits, (long)a.CountNonzero() * b.CountNonzero());
    }

    public static bool IsModestScaled(in IntegerVector a, BigInteger factor)
    {
        long bits = a.Bits + factor.GetBitLength();
        return IsModest(a.Length, bits, 0) || IsModestWith(a.Length, bits, a.CountNonzero());
    }

    /// <summary>
    /// For integers of which only so many are not zero. What nears the limits is left to the generic code.
    /// </summary>
    public static bool IsModestWith(long length, long bits, long nonzero) =>
        bits < Limits.NumberBits
        && length * bits < Limits.TotalBits
        && IsModest(length, bits, Math.Min(nonzero, length) * (bits / 64 + 1));
}
