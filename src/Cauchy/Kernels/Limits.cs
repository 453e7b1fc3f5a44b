namespace Cauchy.Kernels;

/// <summary>The sizes past which a request is refused, before memory is spent on it.</summary>
internal static class Limits
{
    /// <summary>Coefficients in one polynomial or series.</summary>
    public const int Length = 1 << 27;

    /// <summary>Bits in one exact number.</summary>
    public const long NumberBits = 1L << 28;

    /// <summary>Bits in all the exact numbers of one result.</summary>
    public const long TotalBits = 1L << 33;

    public static int CheckLength(long length) => length <= Length ? (int)length : throw TooLong(length);

    public static int CheckLength(BigInteger length) => length <= Length ? (int)length : throw TooLong(length);

    public static void CheckBits(double bitsEach, double count = 1)
    {
        if (bitsEach > NumberBits)
        {
            throw new ArgumentException(
                FormattableString.Invariant($"A number of about {bitsEach:G3} bits is past the limit of 2^28 bits.")
            );
        }
        if (bitsEach * count > TotalBits)
        {
            throw new ArgumentException(
                FormattableString.Invariant(
                    $"A result of about {bitsEach * count:G3} bits is past the limit of 2^33 bits."
                )
            );
        }
    }

    public static void CheckMemory(long bytes)
    {
        if (bytes > 1 << 28 && bytes > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
        {
            throw new ArgumentException(
                $"The operation needs a block of {bytes >> 20} MiB, which is more memory than this process may use."
            );
        }
    }

    private static ArgumentException TooLong(BigInteger length) =>
        new(
            $"A result with {(length.GetBitLength() > 128 ? "so many" : length)} coefficients is past the limit of {Length} (2^27)."
        );
}
