namespace Cauchy.Algorithms;

/// <summary>
/// Lifts coprime factors modulo a prime to a power of it, by halves of the list (Hensel). With f = g·h + r and s = 1/h
/// modulo g, the step g ← g + (r·s mod g) doubles the precision.
/// </summary>
internal static class HenselLifting
{
    /// <summary>The monic factors of the monic f in its ring, in the order of their images in the field.</summary>
    public static List<BigInteger[]> Lift(
        Ring<BigInteger> ring,
        Ring<uint> field,
        BigInteger[] f,
        ReadOnlyMemory<uint[]> images
    )
    {
        if (images.Length == 1)
            return [f];
        ReadOnlyMemory<uint[]> low = images[..(images.Length / 2)];
        ReadOnlyMemory<uint[]> high = images[low.Length..];
        BigInteger[] g = LiftOne(ring, field, f, Poly.Product(field, low), Poly.Product(field, high));
        BigInteger[] h = LongDivision.Quotient(ring, f, g);
        return [.. Lift(ring, field, g, low), .. Lift(ring, field, h, high)];
    }

    private static BigInteger[] LiftOne(
        Ring<BigInteger> ring,
        Ring<uint> field,
        BigInteger[] f,
        uint[] image,
        uint[] cofactor
    )
    {
        BigInteger[] g = Lifts.ToIntegers(field, image);
        BigInteger[] s = Lifts.ToIntegers(field, Euclid.Inverse(field, cofactor, image)!);
        for (BigInteger modulus = field.Modulus; modulus < ring.Modulus; )
        {
            modulus = BigInteger.Min(modulus * modulus, ring.Modulus);
            Ring<BigInteger> step = ring.Lend(Ring.ModBig(modulus));
            (BigInteger[] h, BigInteger[] r) = LongDivision.DivRem(step, Lifts.FromIntegers(step, f), g);
            BigInteger[] correction = Poly.Subtract(step, [2], MultiplyModulo(step, s, h, g));
            s = MultiplyModulo(step, s, correction, g);
            g = Poly.Add(step, g, MultiplyModulo(step, r, s, g));
        }
        return g;
    }

    private static BigInteger[] MultiplyModulo(Ring<BigInteger> ring, BigInteger[] a, BigInteger[] b, BigInteger[] g) =>
        LongDivision.Remainder(ring, Poly.Multiply(ring, a, b), g);
}
