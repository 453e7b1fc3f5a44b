namespace Cauchy.Kernels;

/// <summary>
/// Plain arithmetic on polynomials over GF(2) in arrays of words. Operands and results have no trailing zero words, and
/// are never changed later.
/// </summary>
internal static class BitPoly
{
    /// <summary>Takes over an array that may have trailing zero words.</summary>
    [MethodImpl(Inline)]
    public static ulong[] Trimmed(ulong[] words) => words is [.., 0] ? Arrays.CopyOf(BitSpans.Trim(words)) : words;

    /// <summary>Takes over just enough words for <paramref name="length"/> terms, and drops any later ones.</summary>
    [MethodImpl(Inline)]
    public static ulong[] Cut(ulong[] words, int length)
    {
        if (words.Length > 0)
            words[^1] &= ulong.MaxValue >> -length;
        return Trimmed(words);
    }

    public static ulong[] Pack(ReadOnlySpan<uint> coefficients)
    {
        ulong[] words = RoomFor(coefficients.Length);
        BitSpans.Pack(coefficients, words);
        return Trimmed(words);
    }

    public static uint[] Unpack(ulong[] a)
    {
        uint[] coefficients = Arrays.Uninitialized<uint>(BitSpans.Length(a));
        BitSpans.Unpack(a, 0, coefficients);
        return coefficients;
    }

    /// <summary>
    /// So many terms from <paramref name="first"/> on, which is negative for a product with a power of x.
    /// </summary>
    public static ulong[] Slice(ReadOnlySpan<ulong> a, int first, int length)
    {
        ulong[] words = RoomFor(length);
        BitSpans.Extract(a, first, words);
        return Cut(words, length);
    }

    /// <summary>x^(length − 1)·a(1/x), without the terms of a from <paramref name="length"/> on.</summary>
    public static ulong[] Reverse(ulong[] a, int length)
    {
        ulong[] words = RoomFor(length);
        BitSpans.Extract(a, length - 64 * words.Length, words);
        BitSpans.Reverse(words);
        return Trimmed(words);
    }

    public static ulong[] Add(ulong[] a, ulong[] b)
    {
        ulong[] sum = Arrays.CopyOf<ulong>(a.Length >= b.Length ? a : b);
        BitSpans.AddTo(a.Length >= b.Length ? b : a, sum);
        return Trimmed(sum);
    }

    public static ulong[] Derivative(ulong[] a) =>
        Trimmed(Array.ConvertAll(a, word => word >> 1 & 0x5555_5555_5555_5555));

    /// <summary>
    /// a(x + 1). For a power of two h, (x + 1)^h is x^h + 1, so a block of 2h terms adds its upper half to its lower.
    /// </summary>
    [MethodImpl(Loop)]
    public static ulong[] ShiftByOne(ulong[] a)
    {
        ulong[] words = Arrays.CopyOf<ulong>(a);
        ulong lowerHalves = uint.MaxValue;
        for (int half = 32; half > 0; half /= 2, lowerHalves ^= lowerHalves << half)
        {
            foreach (ref ulong word in words.AsSpan())
                word ^= word >> half & lowerHalves;
        }

        for (int half = 1; half < words.Length; half *= 2)
        {
            for (int at = half; at < words.Length; at += 2 * half)
                BitSpans.AddTo(words.AsSpan(at, Math.Min(half, words.Length - at)), words.AsSpan(at - half));
        }
        return words;
    }

    /// <summary>The product, cut to at most <paramref name="length"/> terms.</summary>
    [MethodImpl(Inline)]
    public static ulong[] Multiply(in BitMultiplier multiplier, ulong[] a, ulong[] b, int length = int.MaxValue)
    {
        if (a.Length == 0 || b.Length == 0)
            return [];
        int whole = BitSpans.Length(a) + BitSpans.Length(b) - 1;
        ulong[] product = RoomFor(Limits.CheckLength(Math.Min(whole, length)));
        multiplier.Multiply(a, b, 0, product);
        return whole <= length ? product : Cut(product, length);
    }

    /// <summary>So many words of a·f + b·g, from word <paramref name="start"/> on.</summary>
    public static ulong[] SumOfProducts(
        in BitMultiplier multiplier,
        ulong[] a,
        ReadOnlySpan<ulong> f,
        ulong[] b,
        ReadOnlySpan<ulong> g,
        int start = 0,
        int words = int.MaxValue
    )
    {
        using var scratch = Scratch.Open();
        words = Math.Clamp(Math.Max(a.Length + f.Length, b.Length + g.Length) - start, 0, words);
        Span<ulong> sum = scratch.Take<ulong>(words);
        Span<ulong> term = scratch.Take<ulong>(words);
        multiplier.Multiply(a, f, start, sum);
        multiplier.Multiply(b, g, start, term);
        BitSpans.AddTo(term, sum);
        return Arrays.CopyOf(BitSpans.Trim(sum));
    }

    [MethodImpl(Inline)]
    private static ulong[] RoomFor(int length) => Arrays.Uninitialized<ulong>(BitSpans.WordsFor(length));
}
