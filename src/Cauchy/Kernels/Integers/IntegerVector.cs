namespace Cauchy.Kernels;

/// <summary>
/// Integers side by side in one array, each in the same number of limbs, in two's complement. Only the code that
/// allocates a vector writes to it, so slices share their array.
/// </summary>
internal readonly partial struct IntegerVector
{
    private readonly ulong[] words;
    private readonly int offset;

    [MethodImpl(Inline)]
    private IntegerVector(ulong[] words, int offset, int length, int width, int bits)
    {
        this.words = words;
        this.offset = offset;
        Length = length;
        Width = width;
        Bits = bits;
    }

    public static IntegerVector Empty => new([], 0, 0, 1, 0);

    public int Length { get; }

    /// <summary>The limbs of each integer.</summary>
    public int Width { get; }

    /// <summary>A bound: every integer is at least −2^Bits and below 2^Bits.</summary>
    public int Bits { get; }

    public bool IsEmpty => Length == 0;

    /// <summary>The limbs of all the integers.</summary>
    public Span<ulong> Words
    {
        [MethodImpl(Inline)]
        get => new(words, offset, Length * Width);
    }

    /// <summary>The index of the first integer that is not zero, or the length.</summary>
    public int Valuation => Words.IndexOfAnyExcept(0UL) is >= 0 and var first ? first / Width : Length;

    private int LeastBits
    {
        [MethodImpl(Inline)]
        get => Width == 1 ? BitsOfWords(Words) : BitsOfLimbs(Words, Width);
    }

    public BigInteger this[int index] => Signed.Read(At(index));

    /// <summary>Room, not yet written, for integers within this bound.</summary>
    [MethodImpl(Inline)]
    public static IntegerVector Allocate(int length, long bits)
    {
        int width = Signed.WidthFor(bits);
        long count = (long)length * width;
        if (count > Array.MaxLength || bits > int.MaxValue)
            Limits.CheckBits(bits, length);
        return new(Arrays.Uninitialized<ulong>((int)count), 0, length, width, (int)bits);
    }

    public static IntegerVector Zeros(int length, long bits)
    {
        IntegerVector zeros = Allocate(length, bits);
        zeros.Words.Clear();
        return zeros;
    }

    public static IntegerVector Of(BigInteger value) => Of([value], value.GetBitLength());

    public static IntegerVector Of(ReadOnlySpan<BigInteger> values)
    {
        long bits = 0;
        foreach (ref readonly BigInteger value in values)
            bits = Math.Max(bits, value.GetBitLength());
        return Of(values, bits);
    }

    /// <summary>For values within the bound.</summary>
    public static IntegerVector Of(ReadOnlySpan<BigInteger> values, long bits)
    {
        IntegerVector vector = Allocate(values.Length, bits);
        for (int i = 0; i < values.Length; i++)
            Signed.Write(values[i], vector.At(i));
        return vector;
    }

    /// <summary>The limbs of one integer.</summary>
    [MethodImpl(Inline)]
    public Span<ulong> At(int index) => new(words, offset + index * Width, Width);

    [MethodImpl(Inline)]
    public bool IsZeroAt(int index) => Signed.IsZero(At(index));

    /// <summary>The part of [start, start + length) that the vector has.</summary>
    [MethodImpl(Inline)]
    public IntegerVector Window(int start, int length)
    {
        start = Math.Min(start, Length);
        return new(words, offset + start * Width, Math.Clamp(length, 0, Length - start), Width, Bits);
    }

    /// <summary>Whether both are the same integers in the same memory.</summary>
    public bool IsSameAs(in IntegerVector other) =>
        words == other.words && offset == other.offset && Length == other.Length;

    public bool Matches(in IntegerVector other)
    {
        if (Length != other.Length)
            return false;
        int bits = Math.Max(Bits, other.Bits);
        return Resized(bits).Words.SequenceEqual(other.Resized(bits).Words);
    }

    public int CountNonzero()
    {
        if (Width == 1)
            return Length - Words.Count(0UL);
        int count = 0;
        for (int i = 0; i < Length; i++)
            count += IsZeroAt(i) ? 0 : 1;
        return count;
    }

    /// <summary>The gcd of the indices of the nonzero integers: the power of x in which this is a polynomial.</summary>
    public int Stride()
    {
        ulong stride = 0;
        for (int i = 1; i < Length && stride != 1; i++)
            stride = IsZeroAt(i) ? stride : ShortGcd.Of(stride, (ulong)i);
        return (int)Math.Max(1, stride);
    }

    /// <summary>Fills a destination of this length.</summary>
    public void CopyTo(Span<BigInteger> destination, CancellationToken token)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            destination[i] = this[i];
        }
    }

    public BigInteger[] ToArray(CancellationToken token)
    {
        var values = new BigInteger[Length];
        CopyTo(values, token);
        return values;
    }

    /// <summary>Writes the first integers of a destination whose width holds them.</summary>
    public void CopyTo(in IntegerVector destination)
    {
        if (Width == destination.Width)
        {
            Words.CopyTo(destination.Words);
            return;
        }
        CopyEach(destination);
    }

    /// <summary>The same integers under another bound, which holds for them. They move if the width changes.</summary>
    [MethodImpl(Inline)]
    public IntegerVector Resized(int bits) =>
        Signed.WidthFor(bits) == Width ? new(words, offset, Length, Width, bits) : Copy(bits);

    /// <summary>The polynomial in canonical form: without trailing zeros, and under the least bound.</summary>
    [MethodImpl(Inline)]
    public IntegerVector Tightened()
    {
        int length = Length;
        while (length > 0 && IsZeroAt(length - 1))
            length--;
        return new IntegerVector(words, offset, length, Width, Bits).Narrowed();
    }

    /// <summary>The same integers under the least bound.</summary>
    [MethodImpl(Inline)]
    public IntegerVector Narrowed() => Resized(LeastBits);

    /// <summary>
    /// Like <see cref="Narrowed"/>, for the code that allocated the vector: the integers move down in place.
    /// </summary>
    public IntegerVector NarrowedInPlace()
    {
        int bits = LeastBits;
        var narrowed = new IntegerVector(words, offset, Length, Signed.WidthFor(bits), bits);
        if (narrowed.Width < Width)
            CopyTo(narrowed);
        return narrowed;
    }

    /// <summary>The same integers in an array that holds little else, for a value that may live long.</summary>
    [MethodImpl(Inline)]
    public IntegerVector Detached() => words.Length - words.Length / 8 <= Length * Width + 4 ? this : Copy(Bits);

    /// <summary>A copy to work in, under a bound that holds for the integers.</summary>
    public IntegerVector Copy(long bits)
    {
        IntegerVector copy = Allocate(Length, bits);
        CopyTo(copy);
        return copy;
    }

    [MethodImpl(Loop)]
    private void CopyEach(in IntegerVector destination)
    {
        Span<ulong> from = Words;
        Span<ulong> to = destination.Words;
        int width = Width;
        int otherWidth = destination.Width;
        if (otherWidth == 1)
        {
            for (int i = 0, at = 0; at < from.Length; i++, at += width)
                to[i] = from[at];
            return;
        }
        for (int i = 0, length = Length; i < length; i++)
            Signed.Copy(from.Slice(i * width, width), to.Slice(i * otherWidth, otherWidth));
    }

    [MethodImpl(Loop)]
    private static int BitsOfWords(ReadOnlySpan<ulong> words)
    {
        // Neighbouring bits differ up to the highest one that is not a copy of the sign.
        int lanes = Vector<ulong>.Count;
        Vector<ulong> changes = default;
        int i = 0;
        for (; i <= words.Length - lanes; i += lanes)
        {
            var some = new Vector<ulong>(words.Slice(i, lanes));
            changes |= some ^ (some << 1);
        }
        ulong seen = 1;
        for (; i < words.Length; i++)
            seen |= words[i] ^ (words[i] << 1);
        for (int lane = 0; lane < lanes; lane++)
            seen |= changes[lane];
        return BitOperations.Log2(seen);
    }

    [MethodImpl(Loop)]
    private static int BitsOfLimbs(ReadOnlySpan<ulong> words, int width)
    {
        // The highest limbs nearly always decide.
        ulong highest = 0;
        for (int at = width - 1; at < words.Length; at += width)
            highest |= words[at] ^ (words[at] << 1);
        if (highest > 1)
            return 64 * (width - 1) + BitOperations.Log2(highest);

        int top = 0;
        ulong seen = 0;
        for (int at = words.Length - width; at >= 0; at -= width)
        {
            ReadOnlySpan<ulong> x = words.Slice(at, width);
            ulong fill = Signed.Fill(x);
            int k = width - 1;
            while (k > top && x[k] == fill)
                k--;
            if (k > top)
                seen = 0;
            top = k;
            seen |= x[k] ^ fill;
        }
        return 64 * (top + 1) - BitOperations.LeadingZeroCount(seen);
    }
}
