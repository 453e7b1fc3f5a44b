namespace Cauchy.Algorithms;

/// <summary>
/// Lifts the coprime monic factors of an integer polynomial from a prime p to powers of q, a power of p that fills a
/// digit. Each call goes on from the last: by <see cref="DigitLifting"/> while that is faster, and then by squaring the
/// modulus of a <see cref="HenselTree{T}"/>.
/// </summary>
internal sealed class HenselLifting
{
    // The work for each digit that does not depend on the degree, counted in coefficients.
    private const int Overhead = 32;

    private readonly Ring<BigInteger> integers;
    private readonly BigInteger[] f;
    private readonly HenselTree<uint> wordTree;
    private readonly Ring<uint> digitRing;
    private DigitLifting? linear;
    private HenselTree<BigInteger>? quadratic;

    // The digits that the method in use has reached.
    private int known = 1;

    public HenselLifting(Ring<BigInteger> integers, BigInteger[] f, Ring<uint> field, List<uint[]> factors)
    {
        this.integers = integers;
        this.f = f;
        wordTree = HenselTree<uint>.Of(field, factors.ToArray());
        digitRing = field;
        while (digitRing.Modulus < Base(field))
        {
            digitRing = integers.Lend(Ring.Mod32((long)(digitRing.Modulus * digitRing.Modulus)));
            wordTree.LiftFactors(digitRing, MonicImage(digitRing));
            wordTree.LiftCofactors(digitRing);
        }
    }

    /// <summary>The base q for this field.</summary>
    public static long Base(Ring<uint> field)
    {
        long q = (long)field.Modulus;
        while (q <= 1L << (DigitLifting.DigitBits / 2))
            q *= q;
        return q;
    }

    /// <summary>The factors modulo q^digits, in their first order. The digits must grow from call to call.</summary>
    public (Ring<BigInteger> Ring, List<BigInteger[]> Factors) Lift(int digits)
    {
        Ring<BigInteger> ring = RingOf(digits);
        List<BigInteger[]> factors = [];
        long size = (f.Length + Overhead) * (long)digits;
        if (size <= integers.Thresholds.LiftedDigits && DigitLifting.Fits(digitRing, size))
            ByDigits(ring, digits).AddLeavesTo(factors);
        else
            BySquaring(digits).AddLeavesTo(factors);
        return (ring, factors);
    }

    private DigitLifting ByDigits(Ring<BigInteger> ring, int digits)
    {
        linear ??= new DigitLifting(digitRing, wordTree);
        BigInteger q = digitRing.Modulus;
        BigInteger done = BigMath.Pow(q, known);
        BigInteger[] rest = Array.ConvertAll(MonicImage(ring)[..^1], value => BigMath.DivRem(value, done).Quotient);
        for (; known < digits; known++)
        {
            uint[] digit = new uint[rest.Length];
            for (int i = 0; i < rest.Length; i++)
            {
                rest[i] = BigInteger.DivRem(rest[i], q, out BigInteger lowest);
                digit[i] = (uint)lowest;
            }
            linear.Append(digit);
        }
        return linear;
    }

    private HenselTree<BigInteger> BySquaring(int digits)
    {
        if (quadratic is null)
        {
            quadratic = wordTree.Convert(part => Lifts.ToIntegers(digitRing, part));
            known = 1;
        }
        if (digits == known)
            return quadratic;
        if (digits > 2 * known)
            BySquaring((digits + 1) / 2);
        if (known > 1)
            quadratic.LiftCofactors(RingOf(known));
        Ring<BigInteger> ring = RingOf(digits);
        quadratic.LiftFactors(ring, MonicImage(ring));
        known = digits;
        return quadratic;
    }

    private Ring<BigInteger> RingOf(int digits) =>
        integers.Lend(Ring.ModBig(BigMath.Pow(digitRing.Modulus, digits, integers.Execution.Token)));

    private T[] MonicImage<T>(Ring<T> ring) => Poly.Monic(ring, Lifts.FromIntegers(ring, f));
}
