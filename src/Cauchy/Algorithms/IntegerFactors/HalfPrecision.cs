namespace Cauchy.Algorithms;

/// <summary>
/// The arithmetic of one step of lifting, from a known modulus to a multiple of it. Errors are multiples of the known
/// one, so their corrections need only the ratio of the two as a modulus.
/// </summary>
internal sealed class HalfPrecision(Ring<BigInteger> ring, BigInteger known) : ModularArithmetic<BigInteger>(ring)
{
    private readonly ModularArithmetic<BigInteger> half = new(
        ring.Lend(Cauchy.Ring.ModBig(BigMath.Quotient(ring.Modulus, known)))
    );

    public override BigInteger[] Correction(BigInteger[] error, BigInteger[] inverse, BigInteger[] f)
    {
        Ring<BigInteger> integers = Lifts.Integers(Ring);
        BigInteger[] correction = half.Correction(Poly.Divide(integers, error, known), Lower(inverse), Lower(f));
        return Poly.Scale(integers, correction, known);
    }

    private BigInteger[] Lower(BigInteger[] a) => Lifts.FromIntegers(half.Ring, a);
}
