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
    private readonly SmallModulusArithmetic words;
    private DigitLifting? linear;
    private HenselTree<BigInteger>? quadratic;

    // The digits that the method in use has reached.
    private int known = 1;

    // The digits of the cofactors, which squaring keeps one step behind.
    private int earlier = 1;

    public HenselLifting(Ring<BigInteger> integers, BigInteger[] f, SmallModulusArithmetic field, List<uint[]> factors)
    {
        this.integers = integers;
        this.f = f;
        wordTree = HenselTree<uint>.Of(field, factors.ToArray());
        words = field;
        while (words.Modulus < Base(field))
        {
            words = SmallModulusArithmetic.Of(integers, words.Modulus * words.Modulus);
            wordTree.LiftFactors(words, Poly.Monic(words.Ring, Lifts.FromIntegers(words.Ring, f)));
            wordTree.LiftCofactors(words);
        }
    }

    /// <summary>The base q for this field.</summary>
    public static long Base(SmallModulusArithmetic field)
    {
        long q = field.Modulus;
        while (q <= 1L << (DigitLifting.DigitBits / 2))
            q *= q;
        return q;
    }

    /// <summary>The factors modulo q^digits, in their first order. The digits must grow from call to call.</summary>
    public (PrimePower Precision, List<BigInteger[]> Factors) Lift(int digits)
    {
        PrimePower precision = PrecisionOf(digits);
        List<BigInteger[]> factors = [];
        long size = (f.Length + Overhead) * (long)digits;
        if (size <= integers.Thresholds.LiftedDigits && DigitLifting.Fits(words.Ring, size))
            ByDigits(precision, digits).AddLeavesTo(factors);
        else
            BySquaring(digits).AddLeavesTo(factors);
        return (precision, factors);
    }

    private DigitLifting ByDigits(PrimePower precision, int digits)
    {
        linear ??= new DigitLifting(words, wordTree);
        BigInteger q = words.Modulus;
        BigInteger done = BigMath.Pow(q, known);
        BigInteger[] rest = Array.ConvertAll(precision.Monic(f)[..^1], value => BigMath.Quotient(value, done));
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
            quadratic = wordTree.Convert(part => Lifts.ToIntegers(words.Ring, part));
            known = 1;
        }
        if (digits == known)
            return quadratic;
        if (digits > 2 * known)
            BySquaring((digits + 1) / 2);
        Ring<BigInteger> current = PrecisionOf(known).Ring;
        if (known > 1)
            quadratic.LiftCofactors(new HalfPrecision(current, PrecisionOf(earlier).Ring.Modulus));
        PrimePower precision = PrecisionOf(digits);
        quadratic.LiftFactors(new HalfPrecision(precision.Ring, current.Modulus), precision.Monic(f));
        earlier = known;
        known = digits;
        return quadratic;
    }

    private PrimePower PrecisionOf(int digits) => new(integers, words.Modulus, digits);
}
