namespace Cauchy.Algorithms;

/// <summary>
/// Up to degree 3, a primitive integer polynomial is reducible only by a rational root. A quadratic has its formula for
/// that, and a cubic takes bisection, so neither needs a prime.
/// </summary>
internal static class LowDegrees
{
    // The values that bisection meets then fit in 128 bits.
    private const int MostCubicBits = 36;

    /// <summary>Whether f is short, and square-free by its discriminant.</summary>
    public static bool Suit(Ring<BigInteger> integers, BigInteger[] f) =>
        f.Length switch
        {
            2 => true,
            3 => !Discriminant(f, integers.Execution.Token).IsZero,
            4 => BigMath.MostBits(f) <= MostCubicBits && !CubicDiscriminant(f[3], f[2], f[1], f[0]).IsZero,
            _ => false,
        };

    /// <summary>The irreducible factors of a primitive f that suits, and has a positive leading coefficient.</summary>
    public static List<BigInteger[]> Factor(Ring<BigInteger> integers, BigInteger[] f)
    {
        if (f.Length == 2)
            return [f];
        if (f.Length == 3)
            return FactorQuadratic(integers, f);

        // The roots times the leading coefficient are those of a monic cubic.
        if (IntegerRoot(f[2], f[1] * f[3], f[0] * f[3] * f[3]) is not { } root)
            return [f];
        BigInteger[] linear = Linear(integers, root, f[3]);
        BigInteger top = f[3] / linear[1];
        BigInteger middle = (f[2] - top * linear[0]) / linear[1];
        return [linear, .. FactorQuadratic(integers, [(f[1] - middle * linear[0]) / linear[1], middle, top])];
    }

    private static List<BigInteger[]> FactorQuadratic(Ring<BigInteger> integers, BigInteger[] f)
    {
        BigInteger discriminant = Discriminant(f, integers.Execution.Token);
        if (discriminant.Sign < 0)
            return [f];
        BigInteger root = BigMath.Root(discriminant, 2, integers.Execution.Token);
        if (BigMath.Multiply(root, root, integers.Execution.Token) != discriminant)
            return [f];
        return [Linear(integers, root - f[1], 2 * f[2]), Linear(integers, -root - f[1], 2 * f[2])];
    }

    /// <summary>The primitive polynomial with this root.</summary>
    private static BigInteger[] Linear(Ring<BigInteger> integers, BigInteger numerator, BigInteger denominator) =>
        Content.Remove(integers, [-numerator, denominator], out _);

    private static BigInteger Discriminant(BigInteger[] f, CancellationToken token) =>
        BigMath.Multiply(f[1], f[1], token) - 4 * BigMath.Multiply(f[0], f[2], token);

    private static BigInteger CubicDiscriminant(BigInteger a, BigInteger b, BigInteger c, BigInteger d) =>
        b * b * (c * c - 4 * b * d) + a * (18 * b * c * d - 4 * c * c * c - 27 * a * d * d);

    /// <summary>A root of y³ + b·y² + c·y + d, which is monotone between its turning points.</summary>
    private static BigInteger? IntegerRoot(BigInteger b, BigInteger c, BigInteger d)
    {
        // Fujiwara's bound, which also holds the turning points.
        long bits = Math.Max(Limbs.BitsOf(b), Math.Max(Limbs.BitsOf(c) / 2, Limbs.BitsOf(d) / 3)) + 2;
        long bound = 1L << (int)bits;
        BigInteger spread = b * b - 3 * c;
        if (spread.Sign <= 0)
            return Bisect(-bound, bound, 1);

        // Each turning point (−b ± √spread)/3 lies between one of these and the next integer.
        long root = (long)BigMath.Root(spread, 2);
        long crest = (long)Math.Floor((-(long)b - root - 1) / 3.0);
        long trough = (long)Math.Floor((-(long)b + root) / 3.0);
        return Bisect(-bound, crest, 1) ?? Bisect(crest + 1, trough, -1) ?? Bisect(trough + 1, bound, 1);

        long? Bisect(long low, long high, int slope)
        {
            var square = (Int128)b;
            var linear = (Int128)c;
            var constant = (Int128)d;
            while (low <= high)
            {
                long y = (low + high) >> 1;
                int side = slope * Int128.Sign(((y + square) * y + linear) * y + constant);
                if (side == 0)
                    return y;
                (low, high) = side < 0 ? (y + 1, high) : (low, y - 1);
            }
            return null;
        }
    }
}
