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

    /// <summary>For integers of at most these bits that need <paramref name="limbs"/> between them.</summary>
    [MethodImpl(Inline)]
    public static bool IsModest(long length, long bits, long limbs) =>
        length * (bits / 64 + 1 - LimbsEach) <= Factor * limbs + LimbsInAll;

    [MethodImpl(Inline)]
    public static bool IsModestInSum(in IntegerVector a, in IntegerVector b) =>
        IsModest(Math.Max(a.Length, b.Length), Math.Max(a.Bits, b.Bits), (long)a.Words.Length + b.Words.Length);
}
