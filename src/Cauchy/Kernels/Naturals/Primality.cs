namespace Cauchy.Kernels;

/// <summary>The Baillie–PSW test, which is exact below 2^64 and has no known exception above.</summary>
internal static class Primality
{
    public static bool IsPrime(BigInteger n, CancellationToken token)
    {
        if (n <= ulong.MaxValue) return n.Sign > 0 && WordMath.IsPrime((ulong)n);
        for (int small = 2; small < 200; small++)
        {
            if ((n % small).IsZero) return false;
        }
        return IsStrongProbablePrime(n, token) && BigMath.Pow(BigMath.Root(n, 2, token), 2, token) != n && IsStrongLucasProbablePrime(n, token);
    }

    private static bool IsStrongProbablePrime(BigInteger n, CancellationToken token)
    {
        int twos = (int)BigInteger.TrailingZeroCount(n - 1);
        BigInteger x = 1;
        foreach (bool bit in new Bits((n - 1) >> twos)) x = BigMath.Mod(BigMath.Multiply(x, x, token) << (bit ? 1 : 0), n);
        if (x.IsOne) return true;
        for (int i = 1; i < twos && x != n - 1; i++) x = BigMath.Mod(BigMath.Multiply(x, x, token), n);
        return x == n - 1;
    }

    // With Selfridge's parameters: P = 1 and Q = (1 − D)/4, for the first D in 5, −7, 9, ... whose Jacobi symbol is −1.
    private static bool IsStrongLucasProbablePrime(BigInteger n, CancellationToken token)
    {
        long d = 5;
        for (int symbol; (symbol = Jacobi(BigMath.Mod(d, n), n)) != -1; d = d > 0 ? -d - 2 : 2 - d)
        {
            if (symbol == 0) return false;
        }
        BigInteger Times(BigInteger a, BigInteger b) => BigMath.Mod(BigMath.Multiply(a, b, token), n);
        BigInteger Halve(BigInteger a) => BigMath.Mod((a.IsEven ? a : a + n) >> 1, n);
        int twos = (int)BigInteger.TrailingZeroCount(n + 1);
        (BigInteger u, BigInteger v, BigInteger power) = (0, 2, 1);
        foreach (bool bit in new Bits((n + 1) >> twos))
        {
            token.ThrowIfCancellationRequested();
            (u, v, power) = (Times(u, v), BigMath.Mod(Times(v, v) - 2 * power, n), Times(power, power));
            if (bit) (u, v, power) = (Halve(u + v), Halve(d * u + v), Times(power, (1 - d) / 4));
        }
        for (int i = 1; i < twos && !u.IsZero && !v.IsZero; i++) (v, power) = (BigMath.Mod(Times(v, v) - 2 * power, n), Times(power, power));
        return u.IsZero || v.IsZero;
    }

    private static int Jacobi(BigInteger a, BigInteger n)
    {
        int sign = 1;
        while (!a.IsZero)
        {
            int twos = (int)BigInteger.TrailingZeroCount(a);
            a >>= twos;
            if (twos % 2 == 1 && (int)(n & 7) is 3 or 5) sign = -sign;
            if ((a & 3) == 3 && (n & 3) == 3) sign = -sign;
            (a, n) = (n % a, a);
        }
        return n.IsOne ? sign : 0;
    }
}
