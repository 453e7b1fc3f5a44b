namespace Cauchy.Algorithms;

/// <summary>
/// Factoring modulo 2, where Frobenius is a squaring and needs no table. The factors whose degrees divide d divide
/// x^(2^d) + x, and the trace of a random polynomial is 0 modulo half of those of one degree (Cantor and Zassenhaus).
/// O(n·M(n)).
/// </summary>
internal sealed class BitFactoring(BitMultiplier multiplier)
{
    // Degrees that share one gcd. The first strides are short, since most polynomials have a small factor.
    private const int LeastStride = 4;
    private const int MostStride = 64;

    // A fixed seed makes the running time repeatable too; no result depends on it.
    private Random? random;

    private static ulong[] X => [0b10];

    /// <summary>For a square-free f.</summary>
    public List<ulong[]> Factor(ulong[] f)
    {
        List<ulong[]> factors = [];
        foreach ((ulong[] part, int degree) in ByDegree(f))
            Split(part, degree, factors);
        return factors;
    }

    /// <summary>For a degree of at least 1. A reducible f has a factor of at most half its degree.</summary>
    public bool IsIrreducible(ulong[] f) => ByDegree(f).First().Degree == DegreeOf(f);

    private static int DegreeOf(ulong[] f) => BitSpans.Length(f) - 1;

    /// <summary>The products of the irreducible factors of each degree, from the lowest.</summary>
    private IEnumerable<(ulong[] Part, int Degree)> ByDegree(ulong[] f)
    {
        ulong[] power = X;
        BitDivisor modulus = default;
        List<ulong[]> differences = [];
        for (int done = 0; 2 * (done + 1) <= DegreeOf(f); done += differences.Count)
        {
            if (modulus.Degree != DegreeOf(f))
                modulus = new BitDivisor(multiplier, f);
            int stride = Math.Min(Math.Clamp(done, LeastStride, MostStride), DegreeOf(f) / 2 - done);
            ulong[] product = [1];
            differences.Clear();
            while (differences.Count < stride)
            {
                power = modulus.Multiply(power, power);
                differences.Add(BitPoly.Add(power, X));
                product = modulus.Multiply(product, differences[^1]);
            }

            ulong[] found = BitEuclid.Gcd(multiplier, f, product);
            f = Quotient(f, found);
            foreach ((ulong[] Part, int Degree) each in Separate(found, differences, done + 1))
                yield return each;
        }
        if (DegreeOf(f) > 0)
            yield return (f, DegreeOf(f));
    }

    /// <summary>Sorts the factors that one stride found, given x^(2^d) + x for each d from the first on.</summary>
    private IEnumerable<(ulong[] Part, int Degree)> Separate(ulong[] found, List<ulong[]> differences, int first)
    {
        for (int degree = first; DegreeOf(found) >= 2 * degree; degree++)
        {
            ulong[] part = BitEuclid.Gcd(multiplier, found, differences[degree - first]);
            if (DegreeOf(part) == 0)
                continue;
            yield return (part, degree);
            found = Quotient(found, part);
        }
        if (DegreeOf(found) > 0)
            yield return (found, DegreeOf(found));
    }

    private void Split(ulong[] f, int degree, List<ulong[]> factors)
    {
        if (DegreeOf(f) == degree)
        {
            factors.Add(f);
            return;
        }

        var modulus = new BitDivisor(multiplier, f);
        ulong[] part;
        do
        {
            ulong[] seed = RandomRemainder(modulus, f.Length);
            ulong[] trace = seed;
            for (int i = 1; i < degree; i++)
                trace = BitPoly.Add(seed, modulus.Multiply(trace, trace));
            part = BitEuclid.Gcd(multiplier, f, trace);
        } while (DegreeOf(part) == 0 || DegreeOf(part) == DegreeOf(f));

        Split(part, degree, factors);
        Split(Quotient(f, part), degree, factors);
    }

    private ulong[] RandomRemainder(in BitDivisor modulus, int length)
    {
        var words = new ulong[length];
        (random ??= new(1789)).NextBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(words.AsSpan()));
        return modulus.Remainder(words);
    }

    private ulong[] Quotient(ulong[] a, ulong[] b) => BitDivisor.DivRem(multiplier, a, b).Quotient;
}
