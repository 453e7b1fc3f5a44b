namespace Cauchy.Kernels;

/// <summary>Number theory on single words.</summary>
internal static class WordMath
{
    // The first twelve primes decide primality below 3·10^23 (Sorenson and Webster); 2, 7 and 61 do below 2^32
    // (Jaeschke).
    private static ReadOnlySpan<byte> Witnesses => [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

    private static ReadOnlySpan<byte> WordWitnesses => [2, 7, 61];

    [MethodImpl(Inline)]
    public static ulong Bit(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    /// <summary>
    /// All ones or all zeros. The JIT emits no conditional move inside a loop, and these conditions are unpredictable.
    /// </summary>
    [MethodImpl(Inline)]
    public static ulong Mask(bool condition) => 0 - Bit(condition);

    public static int CeilingPowerOfTwo(int value) => (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(value, 1));

    /// <summary>The largest divisor up to the square root.</summary>
    public static int MiddleDivisor(int n)
    {
        int divisor = (int)Math.Sqrt(n);
        while (n % divisor != 0)
            divisor--;
        return divisor;
    }

    [MethodImpl(Inline)]
    public static ulong InverseModulo2To64(ulong odd)
    {
        // Five bits are right at first, and each step of Newton's iteration doubles them.
        ulong inverse = (3 * odd) ^ 2;
        inverse *= 2 - odd * inverse;
        inverse *= 2 - odd * inverse;
        inverse *= 2 - odd * inverse;
        return inverse * (2 - odd * inverse);
    }

    /// <summary>The modulus 0 stands for 2^64.</summary>
    [MethodImpl(Inline)]
    public static bool TryInvert(ulong value, ulong modulus, out ulong inverse)
    {
        if (modulus == 0)
        {
            inverse = InverseModulo2To64(value);
            return (value & 1) == 1;
        }
        if (value <= 1)
            inverse = value;
        else
            inverse = (modulus & 1) == 1 ? InverseByShifts(value, modulus) : InverseByDivisions(value, modulus);
        return inverse != 0;
    }

    public static bool IsPrime(ulong n)
    {
        if (n < 2)
            return false;
        foreach (byte small in Witnesses)
        {
            if (n % small == 0)
                return n == small;
        }
        if (n <= ushort.MaxValue)
            return HasNoOddDivisor((uint)n, 41);
        var modulus = new Modulus64(n);
        int twos = BitOperations.TrailingZeroCount(n - 1);
        foreach (byte witness in n <= uint.MaxValue ? WordWitnesses : Witnesses)
        {
            ulong x = modulus.Pow(witness, (n - 1) >> twos);
            if (x == 1)
                continue;
            for (int i = 1; i < twos && x != n - 1; i++)
                x = modulus.Multiply(x, x);
            if (x != n - 1)
                return false;
        }
        return true;
    }

    private static bool HasNoOddDivisor(uint n, uint least)
    {
        for (uint divisor = least; divisor * divisor <= n; divisor += 2)
        {
            if (n % divisor == 0)
                return false;
        }
        return true;
    }

    /// <summary>
    /// The inverse modulo an odd number, or 0, by the binary method without branches (Kaliski, "The Montgomery inverse
    /// and its applications"). Throughout, value·v ≡ ±b·2^twos and value·u ≡ ∓a·2^twos for odd a and b.
    /// </summary>
    [MethodImpl(Loop)]
    private static ulong InverseByShifts(ulong value, ulong modulus)
    {
        // Without their lowest bits, a and b have a difference that fits a signed word.
        int twos = BitOperations.TrailingZeroCount(value);
        long halfA = (long)(modulus >> 1);
        long halfB = (long)(value >> twos >> 1);
        ulong u = 0;
        ulong v = 1;
        long sign = 0;
        while (halfB != 0)
        {
            long difference = halfA - halfB;
            if (difference == 0)
                return 0;
            long swaps = difference >> 63;
            int shift = BitOperations.TrailingZeroCount(difference) + 1;

            // The complement differs from the negation only in the bits that are shifted out.
            halfA = (difference ^ swaps) >> shift;
            halfB += difference & swaps;
            ulong ofLesser = v ^ ((u ^ v) & (ulong)swaps);
            u += v;
            v = ofLesser << shift;
            sign ^= swaps;
            twos += shift;
        }

        // Montgomery's reduction takes out the powers of two.
        ulong inverse = InverseModulo2To64(modulus);
        for (v += (modulus - 2 * v) & (ulong)sign; twos > 0; twos -= 63)
        {
            int shift = Math.Min(twos, 63);
            ulong excess = Modulus64.High((v << (64 - shift)) * inverse, modulus);
            v >>= shift;
            v = v - excess + (modulus & Mask(v < excess));
        }
        return v;
    }

    /// <summary>The inverse modulo any number, or 0.</summary>
    private static ulong InverseByDivisions(ulong value, ulong modulus)
    {
        // The cofactors alternate in sign, so only their magnitudes are kept.
        ulong a = modulus;
        ulong b = value;
        ulong u = 0;
        ulong v = 1;
        bool negative = false;
        while (b > 1)
        {
            (ulong quotient, ulong remainder) = Math.DivRem(a, b);
            (a, b) = (b, remainder);
            (u, v) = (v, u + quotient * v);
            negative = !negative;
        }
        if (b != 1)
            return 0;
        return negative ? modulus - v : v;
    }
}
