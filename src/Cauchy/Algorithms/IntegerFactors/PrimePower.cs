namespace Cauchy.Algorithms;

/// <summary>The p-adic integers to some digits, in a radix that is a power of p.</summary>
internal sealed class PrimePower(Ring<BigInteger> integers, uint radix, int digits)
{
    public Ring<BigInteger> Ring { get; } =
        integers.Lend(Cauchy.Ring.ModBig(BigMath.Pow(radix, digits, integers.Execution.Token)));

    /// <summary>The monic image of an integer polynomial whose lead is prime to p.</summary>
    public BigInteger[] Monic(BigInteger[] f)
    {
        BigInteger[] image = Lifts.FromIntegers(Ring, f);
        return image[^1].IsOne ? image : Poly.Scale(Ring, image, Invert(image[^1], digits));
    }

    // Newton's iteration, which costs a few products where Euclid's algorithm is quadratic.
    private BigInteger Invert(BigInteger unit, int precision)
    {
        CancellationToken token = integers.Execution.Token;
        BigInteger modulus = precision == digits ? Ring.Modulus : BigMath.Pow(radix, precision, token);
        unit = BigMath.Mod(unit, modulus);
        if (modulus <= ulong.MaxValue)
        {
            WordMath.TryInvert((ulong)unit, (ulong)modulus, out ulong word);
            return word;
        }
        BigInteger half = Invert(unit, (precision + 1) / 2);
        return BigMath.Mod(BigMath.Multiply(half, 2 - BigMath.Multiply(unit, half, token), token), modulus);
    }
}
