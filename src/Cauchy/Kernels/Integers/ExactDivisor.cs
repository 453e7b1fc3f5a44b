namespace Cauchy.Kernels;

/// <summary>
/// A positive number prepared for divisions that should leave no remainder. They run from the lowest limb up, with no
/// estimates (Jebelean, "An algorithm for exact division").
/// </summary>
internal readonly unsafe ref struct ExactDivisor
{
    // With a divisor and a quotient of more limbs than this, division by halves is quicker.
    private const int MostLimbs = 1000;

    // The range of divisors by which several integers are divided sooner side by side.
    private const int LeastLimbsInLanes = 4;
    private const int MostLimbsInLanes = 4000;

    private readonly ReadOnlySpan<ulong> odd;
    private readonly ulong inverse;
    private readonly int twos;

    /// <summary>Takes over the limbs of the magnitude.</summary>
    [MethodImpl(Inline)]
    public ExactDivisor(Span<ulong> magnitude)
    {
        twos = Limbs.TrailingZeros(magnitude);
        Signed.ShiftRight(magnitude, twos, fill: 0);
        odd = Limbs.Trim(magnitude);
        inverse = WordMath.InverseModulo2To64(odd[0]);
    }

    /// <summary>Whether dividends of this size are worth taking side by side.</summary>
    public bool SuitsLanes(int bits) =>
        odd.Length is >= LeastLimbsInLanes and <= MostLimbsInLanes && bits >= twos + 64 * odd.Length;

    public LaneDivision InLanes(in Scratch scratch, int bits) => new(scratch, odd, twos, bits);

    /// <summary>Divides a signed integer in place. If that leaves a remainder, returns false and spoils it.</summary>
    [MethodImpl(Inline)]
    public bool TryDivide(Span<ulong> x, CancellationToken token)
    {
        if (twos > 0)
        {
            int zeros = Limbs.TrailingZeros(x);
            if (zeros < twos || zeros == 64 * x.Length)
                return zeros == 64 * x.Length;
            Signed.ShiftRight(x, twos, Signed.Fill(x));
        }
        if (odd.Length > 1)
            return TryDivideByLimbs(x, token);
        return odd[0] == 1 || TryDivideByWord(x, odd[0], inverse);
    }

    [MethodImpl(Loop)]
    private static bool TryDivideByWord(Span<ulong> x, ulong divisor, ulong inverse)
    {
        ulong fill = Signed.Fill(x);
        ulong borrow = 0;
        foreach (ref ulong limb in x)
        {
            ulong old = limb;
            ulong digit = (old - borrow) * inverse;
            borrow = Modulus64.High(digit, divisor) + WordMath.Bit(old < borrow);
            limb = digit;
        }

        // What the product has above these limbs must be what the signs of the two numbers account for.
        return borrow == (divisor & Signed.Fill(x)) + fill;
    }

    [MethodImpl(Loop)]
    private bool TryDivideByLimbs(Span<ulong> x, CancellationToken token)
    {
        ulong flip = Signed.Fill(x);
        Span<ulong> rest = Signed.Magnitude(x, x);
        int digits = rest.Length - odd.Length + 1;
        if (digits <= 0)
            return rest.IsEmpty;
        bool isExact =
            Math.Min(digits, odd.Length) > MostLimbs ? TryDivideLong(rest, token) : TryDivideNatural(rest, digits);
        Signed.CopyWithSign(x, flip, x);
        return isExact;
    }

    private bool TryDivideLong(Span<ulong> x, CancellationToken token)
    {
        (BigInteger quotient, BigInteger remainder) = BigMath.DivRem(Limbs.ToNatural(x), Limbs.ToNatural(odd), token);
        Limbs.Write(quotient, x);
        return remainder.IsZero;
    }

    [MethodImpl(Inline)]
    private bool TryDivideNatural(Span<ulong> x, int digits)
    {
        fixed (
            ulong* rest = x,
                divisor = odd
        )
        {
            for (int i = 0; i < digits; i++)
            {
                ulong digit = rest[i] * inverse;
                ulong borrow = Limbs.SubtractProduct(rest + i, divisor, odd.Length, digit);
                if (Limbs.Borrow(rest + i + odd.Length, rest + x.Length, borrow) != 0)
                    return false;
                rest[i] = digit;
            }
        }
        return Limbs.Trim(x).Length <= digits;
    }
}
