namespace Cauchy.Kernels;

/// <summary>
/// A positive number prepared for schoolbook division (Knuth's Algorithm D), with its quotient digits from a
/// reciprocal.
/// </summary>
internal sealed unsafe class Divisor
{
    private readonly ulong[] limbs;
    private readonly ulong top;
    private readonly ulong second;
    private readonly Modulus64 topModulus;
    private readonly int shift;

    public Divisor(BigInteger value)
    {
        limbs = new ulong[Limbs.CountOf(value)];
        Limbs.Write(value, limbs);
        shift = BitOperations.LeadingZeroCount(limbs[^1]);
        top = Shifted(limbs, limbs.Length - 1);
        second = Shifted(limbs, limbs.Length - 2);
        topModulus = new Modulus64(top);
    }

    public int Length => limbs.Length;

    /// <summary>
    /// The remainder of the first <paramref name="length"/> limbs, which are overwritten, as is the one behind them.
    /// </summary>
    public BigInteger Remainder(Span<ulong> dividend, int length)
    {
        Divide(dividend, length, default);
        return Limbs.ToNatural(dividend[..Math.Min(length, limbs.Length)]);
    }

    /// <summary>
    /// Leaves the remainder in place, and writes length − <see cref="Length"/> + 1 limbs of the quotient unless that is
    /// empty.
    /// </summary>
    [MethodImpl(Loop)]
    public void Divide(Span<ulong> dividend, int length, Span<ulong> quotient)
    {
        int count = limbs.Length;
        dividend[length] = 0;
        if (count == 1)
        {
            DivideByLimb(dividend, length, quotient);
            return;
        }

        fixed (
            ulong* rest = dividend,
                divisor = limbs
        )
        {
            for (int i = length - count; i >= 0; i--)
            {
                ulong high = Shifted(dividend, i + count);
                ulong middle = Shifted(dividend, i + count - 1);
                ulong low = Shifted(dividend, i + count - 2);
                ulong digit = Estimate(high, middle, low);
                if (digit != 0 && Limbs.SubtractProduct(rest + i, divisor, count, digit) > rest[i + count])
                {
                    digit--;
                    Limbs.AddProduct(rest + i, divisor, count, 1);
                }
                rest[i + count] = 0;
                if (!quotient.IsEmpty)
                    quotient[i] = digit;
            }
        }
    }

    [MethodImpl(Loop)]
    private void DivideByLimb(Span<ulong> dividend, int length, Span<ulong> quotient)
    {
        ulong rest = Shifted(dividend, length);
        for (int i = length - 1; i >= 0; i--)
        {
            ulong limb = Shifted(dividend, i);
            ulong digit = topModulus.NormalizedQuotient(rest, limb);
            rest = limb - digit * top;
            if (!quotient.IsEmpty)
                quotient[i] = digit;
        }

        dividend[0] = rest >> shift;
    }

    /// <summary>A limb of the number as it would be if shifted until the divisor's top bit is set.</summary>
    [MethodImpl(Inline)]
    private ulong Shifted(ReadOnlySpan<ulong> number, int index)
    {
        if (index < 0)
            return 0;
        ulong own = number[index] << shift;
        ulong fromBelow = index > 0 ? number[index - 1] >> 1 >> (63 - shift) : 0;
        return own | fromBelow;
    }

    /// <summary>The quotient digit, or one more.</summary>
    [MethodImpl(Inline)]
    private ulong Estimate(ulong high, ulong middle, ulong low)
    {
        ulong digit = high < top ? topModulus.NormalizedQuotient(high, middle) : ulong.MaxValue;
        ulong rest = middle - digit * top;
        if (high >= top && rest < top)
            return digit;
        while (true)
        {
            ulong excess = Modulus64.High(digit, second);
            if (excess < rest || (excess == rest && digit * second <= low))
                break;
            digit--;
            rest += top;
            if (rest < top)
                break;
        }
        return digit;
    }
}
