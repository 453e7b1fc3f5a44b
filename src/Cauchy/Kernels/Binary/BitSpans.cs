using System.Buffers.Binary;
using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>The linear work on polynomials over GF(2), with 64 coefficients in a word and the lowest first.</summary>
internal static unsafe class BitSpans
{
    [MethodImpl(Inline)]
    public static int WordsFor(long bits) => (int)((bits + 63) >> 6);

    /// <summary>The words without the trailing zero ones.</summary>
    [MethodImpl(Inline)]
    public static ReadOnlySpan<ulong> Trim(ReadOnlySpan<ulong> a)
    {
        int length = a.Length;
        while (length > 0 && a[length - 1] == 0)
            length--;
        return a[..length];
    }

    /// <summary>The number of coefficients, for words whose last is not zero.</summary>
    [MethodImpl(Inline)]
    public static int Length(ReadOnlySpan<ulong> a) =>
        a.IsEmpty ? 0 : 64 * a.Length - BitOperations.LeadingZeroCount(a[^1]);

    /// <summary>The sum of spans of one length. The destination may be an operand.</summary>
    [MethodImpl(Loop)]
    public static void Add(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination)
    {
        fixed (
            ulong* x = a,
                y = b[..a.Length],
                z = destination[..a.Length]
        )
        {
            nint i = 0;
            for (; Vector.IsHardwareAccelerated && i <= a.Length - Vector<ulong>.Count; i += Vector<ulong>.Count)
                Vector.Store(Vector.Load(x + i) ^ Vector.Load(y + i), z + i);
            for (; i < a.Length; i++)
                z[i] = x[i] ^ y[i];
        }
    }

    /// <summary>destination += a, where a is no longer.</summary>
    [MethodImpl(Inline)]
    public static void AddTo(ReadOnlySpan<ulong> a, Span<ulong> destination) => Add(a, destination, destination);

    /// <summary>
    /// Fills the destination with the coefficients from <paramref name="first"/> on. Those outside a, on either side,
    /// are zero.
    /// </summary>
    [MethodImpl(Loop)]
    public static void Extract(ReadOnlySpan<ulong> a, int first, Span<ulong> destination)
    {
        int at = first >> 6;
        int shift = first & 63;
        ulong low = (uint)at < (uint)a.Length ? a[at] : 0;
        for (int i = 0; i < destination.Length; i++)
        {
            at++;
            ulong high = (uint)at < (uint)a.Length ? a[at] : 0;
            destination[i] = low >> shift | high << 1 << (63 - shift);
            low = high;
        }
    }

    /// <summary>Reverses the order of all the bits.</summary>
    [MethodImpl(Loop)]
    public static void Reverse(Span<ulong> a)
    {
        a.Reverse();
        foreach (ref ulong word in a)
        {
            ulong bits = BinaryPrimitives.ReverseEndianness(word);
            bits = (bits >> 4 & 0x0F0F_0F0F_0F0F_0F0F) | (bits & 0x0F0F_0F0F_0F0F_0F0F) << 4;
            bits = (bits >> 2 & 0x3333_3333_3333_3333) | (bits & 0x3333_3333_3333_3333) << 2;
            word = (bits >> 1 & 0x5555_5555_5555_5555) | (bits & 0x5555_5555_5555_5555) << 1;
        }
    }

    /// <summary>Writes twice as many words as a has.</summary>
    [MethodImpl(Loop)]
    public static void Square(ReadOnlySpan<ulong> a, Span<ulong> destination)
    {
        fixed (ulong* z = destination[..(2 * a.Length)])
        {
            for (int i = 0; i < a.Length; i++)
                Carryless.Multiply(a[i], a[i]).Store(z + 2 * i);
        }
    }

    /// <summary>From coefficients that are 0 or 1, to just enough words for them.</summary>
    [MethodImpl(Loop)]
    public static void Pack(ReadOnlySpan<uint> coefficients, Span<ulong> words)
    {
        fixed (uint* source = coefficients)
        {
            for (int at = 0; at < coefficients.Length; at += 64)
            {
                int count = Math.Min(64, coefficients.Length - at);
                ulong word = 0;
                int i = 0;
                for (; Vector256.IsHardwareAccelerated && i <= count - 8; i += 8)
                    word |= (ulong)(Vector256.Load(source + at + i) << 31).ExtractMostSignificantBits() << i;
                for (; Vector128.IsHardwareAccelerated && i <= count - 4; i += 4)
                    word |= (ulong)(Vector128.Load(source + at + i) << 31).ExtractMostSignificantBits() << i;
                for (; i < count; i++)
                    word |= (ulong)source[at + i] << i;
                words[at >> 6] = word;
            }
        }
    }

    /// <summary>Writes the coefficients from <paramref name="first"/> on, which must lie within the words.</summary>
    [MethodImpl(Loop)]
    public static void Unpack(ReadOnlySpan<ulong> words, int first, Span<uint> coefficients)
    {
        Vector<uint> masks = default;
        for (int lane = 0; lane < Vector<uint>.Count; lane++)
            masks = masks.WithElement(lane, 1U << lane);
        fixed (uint* target = coefficients)
        {
            for (int at = 0; at < coefficients.Length; )
            {
                int shift = (first + at) & 63;
                ulong word = words[(first + at) >> 6] >> shift;
                int end = Math.Min(at + 64 - shift, coefficients.Length);
                for (; Vector.IsHardwareAccelerated && at <= end - Vector<uint>.Count; at += Vector<uint>.Count)
                {
                    Vector.Store(Vector.Min(new Vector<uint>((uint)word) & masks, Vector<uint>.One), target + at);
                    word >>= Vector<uint>.Count;
                }
                for (; at < end; at++, word >>= 1)
                    target[at] = (uint)word & 1;
            }
        }
    }
}
