namespace Cauchy.Kernels;

/// <summary>The Baillie–PSW test, which is exact below 2^64 and has no known exception above.</summary>
internal static class Primality
{
    public static bool IsPrime(BigInteger n, CancellationToken token)
    {
        if (n <= ulong.MaxValue)
            return n.Sign > 0 && WordMath.IsPrime((ulong)n);
        for (int small = 2; small < 200; small++)
        {
            if ((n % small).IsZero)
                return false;
        }
        return IsStrongProbablePrime(n, token) && !IsSquare(n, token) && IsStrongLucasProbablePrime(n, token);
    }

    private static bool IsSquare(BigInteger n, CancellationToken token) =>
        BigMath.Pow(BigMath.Root(n, 2, token), 2, token) == n;

    private static bool IsStrongProbablePrime(BigInteger n, CancellationToken token)
    {
        int twos = (int)BigInteger.TrailingZeroCount(n - 1);
        BigInteger x = 1;
        foreach (bool bit in new Bits((n - 1) >> twos))
        {
            token.ThrowIfCancellationRequested();
            BigInteger square = BigMath.Multiply(x, x, token);
            x = BigMath.Mod(bit ? square << 1 : square, n, token);
        }
        if (x.IsOne)
            return true;
        for (int i = 1; i < twos && x != n - 1; i++)
            x = BigMath.Mod(BigMath.Multiply(x, x, token), n, token);
        return x == n - 1;
    }

    // With Selfridge's parameters: P = 1 and Q = (1 − D)/4.
    private static bool IsStrongLucasProbablePrime(BigInteger n, CancellationToken token)
    {
        if (!TryFindDiscriminant(n, out long d))
            return false;
        long q = (1 - d) / 4;
        int twos = (int)BigInteger.TrailingZeroCount(n + 1);

        // U(k), V(k) and Q^k, as k takes on the bits of the odd part of n + 1.
        BigInteger u = 0;
        BigInteger v = 2;
        BigInteger power = 1;
        foreach (bool bit in new Bits((n + 1) >> twos))
        {
            token.ThrowIfCancellationRequested();
            u = Times(u, v);
            DoubleIndex();
            if (!bit)
                continue;
            (u, v) = (Halve(u + v), Halve(d * u + v));
            power = Times(power, q);
        }
        for (int i = 1; i < twos && !u.IsZero && !v.IsZero; i++)
            DoubleIndex();
        return u.IsZero || v.IsZero;

        BigInteger Times(BigInteger a, BigInteger b) => BigMath.Mod(BigMath.Multiply(a, b, token), n, token);

        BigInteger Halve(BigInteger a) => BigMath.Mod((a.IsEven ? a : a + n) >> 1, n, token);

        void DoubleIndex()
        {
            v = BigMath.Mod(Times(v, v) - 2 * power, n, token);
            power = Times(power, power);
        }
    }

    /// <summary>The first D in 5, −7, 9, ... whose Jacobi symbol is −1, unless one shows a factor before.</summary>
    private static bool TryFindDiscriminant(BigInteger n, out long d)
    {
        d = 5;
        while (true)
        {
            int symbol = Jacobi(BigMath.Mod(d, n), n);
            if (symbol != 1)
                return symbol == -1;
            d = d > 0 ? -d - 2 : 2 - d;
        }
    }

    private static int Jacobi(BigInteger a, BigInteger n)
    {
        int sign = 1;
        while (!a.IsZero)
        {
            int twos = (int)BigInteger.TrailingZeroCount(a);
            a >>= twos;
            if (twos % 2 == 1 && (int)(n & 7) is 3 or 5)
                sign = -sign;
            if ((a & 3) == 3 && (n & 3) == 3)
                sign = -sign;
            (a, n) = (n % a, a);
        }
        return n.IsOne ? sign : 0;
    }
}
