namespace Cauchy.Algorithms;

/// <summary>
/// Guesses the integer factor of f that a monic p-adic one stands for. Times a common denominator, its coefficients
/// are visibly smaller than the modulus. The leading coefficient of f is such a denominator; while the modulus is too
/// small for that, rational reconstruction may find a lesser one (Wang).
/// </summary>
internal static class FactorRecovery
{
    // A residue passes for an integer if it is this much shorter than the modulus.
    private const int SlackBits = 8;

    // Past this, Euclid's algorithm on each factor costs more than the lifting that it may save.
    private const int MostReconstructedBits = 512;

    /// <summary>A primitive polynomial that is likely to divide f, or null.</summary>
    public static BigInteger[]? Guess(Ring<BigInteger> ring, BigInteger[] f, BigInteger[] g)
    {
        long room = ring.Modulus.GetBitLength() - SlackBits;
        BigInteger lead = Limbs.BitsOf(f[^1]) <= room ? f[^1] : Denominator(ring, f[^1], g);
        if (lead.IsZero)
            return null;

        var scaled = new BigInteger[g.Length];
        for (int i = 0; i < g.Length; i++)
        {
            scaled[i] = Balanced(BigMath.Multiply(g[i], lead), ring.Modulus);
            if (Limbs.BitsOf(scaled[i]) > room)
                return null;
        }
        BigInteger[] guess = Content.Remove(Lifts.Integers(ring), scaled, out _);
        return Divides(guess[0], f[0]) ? guess : null;
    }

    /// <summary>The residue of least magnitude.</summary>
    public static BigInteger Balanced(BigInteger value, BigInteger modulus)
    {
        BigInteger residue = BigMath.Mod(value, modulus);
        BigInteger negative = residue - modulus;
        return residue > -negative ? negative : residue;
    }

    private static bool Divides(BigInteger divisor, BigInteger value) =>
        !divisor.IsZero && BigMath.DivRem(value, divisor).Remainder.IsZero;

    /// <summary>A divisor of the lead that makes each coefficient short, or 0.</summary>
    private static BigInteger Denominator(Ring<BigInteger> ring, BigInteger lead, BigInteger[] g)
    {
        long bits = ring.Modulus.GetBitLength();
        if (bits > MostReconstructedBits)
            return 0;
        long halfRoom = (bits - SlackBits) / 2;
        BigInteger common = 1;
        for (int i = g.Length - 2; i >= 0; i--)
        {
            common *= DenominatorOf(ring.Reduce(common * g[i]), ring.Modulus, halfRoom);
            if (Limbs.BitsOf(common) > halfRoom || !Divides(common, lead))
                return 0;
        }
        return common;
    }

    private static BigInteger DenominatorOf(BigInteger residue, BigInteger modulus, long numeratorBits)
    {
        BigInteger previous = 0;
        BigInteger cofactor = 1;
        while (residue.GetBitLength() > numeratorBits)
        {
            BigInteger quotient = BigInteger.DivRem(modulus, residue, out BigInteger rest);
            (modulus, residue) = (residue, rest);
            (previous, cofactor) = (cofactor, previous + quotient * cofactor);
        }
        return cofactor;
    }
}
