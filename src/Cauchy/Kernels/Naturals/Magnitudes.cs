using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>
/// Moves limbs into and out of BigInteger. Its public members go byte by byte, which costs more than a product of four
/// limbs, so its array of 32-bit words is used directly on a runtime that is found to have one.
/// </summary>
internal static class Magnitudes
{
    private static readonly bool IsDirect = HasKnownLayout();

    /// <summary>Writes the magnitude, padded with zeros, and returns its length.</summary>
    [MethodImpl(Inline)]
    public static int Write(in BigInteger value, Span<ulong> limbs) =>
        IsDirect ? WriteDirectly(value, limbs) : WriteBytes(value, limbs);

    /// <summary>The number with these limbs, of which the last is not zero.</summary>
    [MethodImpl(Inline)]
    public static BigInteger Read(ReadOnlySpan<ulong> limbs) =>
        IsDirect && limbs.Length > 1 ? ReadDirectly(limbs) : ReadBytes(limbs);

    /// <summary>Like <see cref="Write"/>, on any runtime.</summary>
    public static int WriteBytes(BigInteger value, Span<ulong> limbs)
    {
        limbs.Clear();
        if (value.IsZero)
            return 0;
        bool fits = BigInteger.Abs(value).TryWriteBytes(MemoryMarshal.AsBytes(limbs), out int bytes, isUnsigned: true);
        Debug.Assert(fits && BitConverter.IsLittleEndian);
        return (bytes + 7) / 8;
    }

    /// <summary>Like <see cref="Read"/>, on any runtime.</summary>
    public static BigInteger ReadBytes(ReadOnlySpan<ulong> limbs) =>
        limbs.Length == 1 ? limbs[0] : new BigInteger(MemoryMarshal.AsBytes(limbs), isUnsigned: true);

    [MethodImpl(Inline)]
    private static int WriteDirectly(in BigInteger value, Span<ulong> limbs)
    {
        int length = 0;
        if (WordsOf(ref Unsafe.AsRef(in value)) is { } words)
        {
            ref byte first = ref Unsafe.As<uint, byte>(ref MemoryMarshal.GetArrayDataReference(words));
            for (; length < words.Length >> 1; length++)
                limbs[length] = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref first, (nint)length * sizeof(ulong)));
            if ((words.Length & 1) != 0)
                limbs[length++] = words[^1];
        }
        else if (!value.IsZero)
        {
            limbs[length++] = (ulong)Math.Abs((long)SignOf(ref Unsafe.AsRef(in value)));
        }
        for (int i = length; i < limbs.Length; i++)
            limbs[i] = 0;
        return length;
    }

    [MethodImpl(Inline)]
    private static BigInteger ReadDirectly(ReadOnlySpan<ulong> limbs)
    {
        ulong top = limbs[^1];
        uint[] words = new uint[2 * limbs.Length - (int)WordMath.Bit(top <= uint.MaxValue)];
        ref byte first = ref Unsafe.As<uint, byte>(ref MemoryMarshal.GetArrayDataReference(words));
        for (int i = 0; i < words.Length >> 1; i++)
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref first, (nint)i * sizeof(ulong)), limbs[i]);
        words[2 * limbs.Length - 2] = (uint)top;

        BigInteger value = default;
        SignOf(ref value) = 1;
        WordsOf(ref value) = words;
        return value;
    }

    private static bool HasKnownLayout()
    {
        try
        {
            BigInteger small = -7;
            BigInteger large = 5UL << 32 | 3;
            bool holdsSmall = SignOf(ref small) == -7 && WordsOf(ref small) is null;
            bool holdsLarge = SignOf(ref large) == 1 && WordsOf(ref large) is [3, 5];
            return BitConverter.IsLittleEndian && holdsSmall && holdsLarge;
        }
        catch (MissingMemberException)
        {
            return false;
        }
    }

    /// <summary>The number itself if it has no words.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_sign")]
    private static extern ref int SignOf(ref BigInteger value);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_bits")]
    private static extern ref uint[]? WordsOf(ref BigInteger value);
}
