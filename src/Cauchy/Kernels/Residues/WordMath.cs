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

    public static ulong InverseModulo2To64(ulong odd)
    {
        ulong inverse = odd;
        for (int rightBits = 3; rightBits < 64; rightBits *= 2)
            inverse *= 2 - odd * inverse;
        return inverse;
    }

    /// <summary>The modulus 0 stands for 2^64.</summary>
    public static bool TryInvert(ulong value, ulong modulus, out ulong inverse)
    {
        if (modulus == 0)
        {
            inverse = InverseModulo2To64(value);
            return (value & 1) == 1;
        }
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
        inverse = negative ? modulus - v : v;
        return b == 1;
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
        if (n < 41 * 41)
            return true;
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
}
