namespace Cauchy.Algorithms;

/// <summary>
/// Division by a fixed polynomial modulo 2, in digits of 64 terms: with X = x^64, the divisor is shifted up to
/// X^n + tail. A block of the quotient is the top of the dividend times the divisor's reciprocal (Barrett), which
/// modulo 2 is exact. Short blocks go word by word in O(n) each, and long ones cost O(M(n)).
/// </summary>
internal readonly struct BitDivisor
{
    // A quotient this short is not worth two products.
    private const int ShortQuotient = 2;

    private readonly int shift;

    // The tail and then the leading word, which is 1.
    private readonly ulong[] shifted;

    // The words of the reciprocal after the point: the first one, and a block of them if that pays.
    private readonly ulong leadReciprocal;
    private readonly ulong[]? reciprocal;

    /// <summary>For a divisor that is not constant, and quotients of so many words in all.</summary>
    public BitDivisor(in BitMultiplier multiplier, ulong[] divisor, int quotientWords = int.MaxValue)
    {
        Multiplier = multiplier;
        Degree = BitSpans.Length(divisor) - 1;
        shift = -Degree & 63;
        shifted = BitPoly.Slice(divisor, -shift, Degree + 1 + shift);
        leadReciprocal = Carryless.Reciprocal(Tail[^1]);
        int block = Math.Min(quotientWords, Tail.Length);
        if (block > ShortQuotient && (long)quotientWords * block > Thresholds.BitDivision * Thresholds.BitDivision)
            reciprocal = Reciprocal(block)[..block];
    }

    public BitMultiplier Multiplier { get; init; }

    public int Degree { get; }

    private ReadOnlySpan<ulong> Tail => shifted.AsSpan(..^1);

    /// <summary>For a divisor that is not zero.</summary>
    public static (ulong[] Quotient, ulong[] Remainder) DivRem(in BitMultiplier multiplier, ulong[] a, ulong[] b)
    {
        int length = BitSpans.Length(a) - BitSpans.Length(b) + 1;
        if (length <= 0)
            return ([], a);
        if (b is [1])
            return (a, []);
        ulong[] quotient = Arrays.Uninitialized<ulong>(BitSpans.WordsFor(length));
        return (quotient, new BitDivisor(multiplier, b, quotient.Length).Divide(a, quotient));
    }

    public ulong[] Remainder(ReadOnlySpan<ulong> a)
    {
        using var scratch = Scratch.Open();
        int length = Math.Max(0, BitSpans.Length(BitSpans.Trim(a)) - Degree);
        return Divide(a, scratch.Take<ulong>(BitSpans.WordsFor(length)));
    }

    /// <summary>The remainder of the product.</summary>
    public ulong[] Multiply(ulong[] a, ulong[] b)
    {
        using var scratch = Scratch.Open();
        Span<ulong> product = scratch.Take<ulong>(a.Length + b.Length);
        Multiplier.CheckCancellation();
        if (a == b)
            BitSpans.Square(a, product);
        else
            Multiplier.Multiply(a, b, 0, product);
        return Remainder(product);
    }

    /// <summary>The remainder of a power that is not negative.</summary>
    public ulong[] Pow(ulong[] a, BigInteger exponent)
    {
        a = Remainder(a);
        var bits = new Bits(exponent);
        ulong[] power = [1];
        for (int i = bits.Length - 1; i >= 0; i--)
        {
            power = Multiply(power, power);
            if (bits[i])
                power = Multiply(power, a);
        }
        return power;
    }

    /// <summary>Fills just enough words for the quotient, and returns the remainder.</summary>
    private ulong[] Divide(ReadOnlySpan<ulong> a, Span<ulong> quotient)
    {
        using var scratch = Scratch.Open();
        ReadOnlySpan<ulong> tail = Tail;
        Span<ulong> rest = scratch.Take<ulong>(tail.Length + quotient.Length);
        BitSpans.Extract(a, -shift, rest);
        int left = quotient.Length;
        while (reciprocal is not null && left > ShortQuotient)
        {
            int count = Math.Min(left, reciprocal.Length);
            left -= count;
            DivideBlock(rest.Slice(left, tail.Length + count), quotient.Slice(left, count));
        }

        for (int i = left - 1; i >= 0; i--)
        {
            Multiplier.CheckCancellation();
            ulong top = rest[tail.Length + i];
            quotient[i] = top ^ Carryless.Multiply(top, leadReciprocal)[1];
            Multiplier.Loops.AddMultiple(tail, quotient[i], rest[i..]);
        }
        return BitPoly.Slice(rest, shift, Degree);
    }

    private void DivideBlock(Span<ulong> rest, Span<ulong> quotient)
    {
        using var scratch = Scratch.Open();
        ReadOnlySpan<ulong> top = rest[^quotient.Length..];
        Span<ulong> product = scratch.Take<ulong>(Tail.Length);
        Multiplier.CheckCancellation();
        Multiplier.Multiply(top, reciprocal.AsSpan(^top.Length..), top.Length, quotient);
        BitSpans.AddTo(top, quotient);
        Multiplier.Multiply(quotient, Tail, 0, product);
        BitSpans.AddTo(product, rest);
    }

    /// <summary>X^(n + words) over the divisor. Modulo 2, Newton's step for 1/b is u ← b·u².</summary>
    private ulong[] Reciprocal(int words)
    {
        if (words == 1)
            return [leadReciprocal, 1];
        int half = (words + 1) / 2;
        ulong[] rough = Reciprocal(half);
        using var scratch = Scratch.Open();
        Span<ulong> square = scratch.Take<ulong>(2 * rough.Length);
        BitSpans.Square(rough, square);
        ulong[] refined = Arrays.Uninitialized<ulong>(words + 1);
        Multiplier.Multiply(square[..^1], shifted.AsSpan(^(words + 1)..), 2 * half, refined);
        return refined;
    }
}
