using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The gcd over the integers, modulo primes until its coefficients stop growing (Brown, "On Euclid's algorithm and the
/// computation of polynomial greatest common divisors"). No prime gives too low a degree, so a common divisor of the
/// least degree seen is the gcd.
/// </summary>
internal static class IntegerGcd
{
    // Coefficients that stay this far below the product of the primes are worth a trial division.
    private const int SpareBits = 5;

    /// <summary>With the gcd of the contents, and a positive leading coefficient.</summary>
    public static IntegerVector Of(Ring<BigInteger> integers, in IntegerVector a, in IntegerVector b)
    {
        CancellationToken token = integers.Execution.Token;
        IntegerVector x = PrimitivePart(a, out BigInteger aContent, token);
        IntegerVector y = PrimitivePart(b, out BigInteger bContent, token);
        return OfPrimitive(integers, x, y).Scale(BigMath.Gcd(aContent, bContent, token), integers.Execution).Narrowed();
    }

    /// <summary>The primitive part has a positive leading coefficient, so the content may be negative.</summary>
    public static IntegerVector PrimitivePart(in IntegerVector a, out BigInteger content, CancellationToken token)
    {
        content = 0;
        if (a.IsEmpty)
            return a;
        BigInteger lead = a[a.Length - 1];
        IntegerVector part = a.Cancel(lead, out content, token);
        content *= lead.Sign;
        return lead.Sign < 0 ? part.Negate().Narrowed() : part;
    }

    private static IntegerVector OfPrimitive(Ring<BigInteger> integers, in IntegerVector a, in IntegerVector b)
    {
        if (a.IsEmpty || b.IsEmpty)
            return a.IsEmpty ? b : a;
        if (a.Length == 1 || b.Length == 1)
            return FractionVector.One.Numerators;

        Execution execution = integers.Execution;
        BigInteger lead = BigMath.Gcd(a[a.Length - 1], b[b.Length - 1], execution.Token);
        int length = int.MaxValue;
        Remaindering? gcd = null;
        for (int first = 0, count = 1; ; first += count, count = NextCount(first, lead, a.Length + b.Length))
        {
            var pair = new ReducedPair(a, b, first, count, execution);
            uint[]?[] images = pair.Map(
                (field, x, y) => Poly.Scale(field, Euclid.Gcd(field, x, y), field.FromInteger(lead))
            );
            int shortest = length;
            foreach (uint[]? image in images)
                shortest = Math.Min(shortest, image?.Length ?? shortest);
            if (shortest == 1)
                return FractionVector.One.Numerators;
            if (shortest < length)
                gcd = new Remaindering(shortest);
            length = shortest;
            for (int i = 0; i < images.Length; i++)
                images[i] = images[i]?.Length == length ? images[i] : null;
            gcd?.Add(pair.Primes, images, execution);
            if (gcd is null || Math.Max(gcd.Values.Bits, lead.GetBitLength()) + SpareBits > gcd.Bits)
                continue;

            IntegerVector candidate = PrimitivePart(gcd.Values, out _, execution.Token);
            if (
                ExactDivision.Quotient(integers, b, candidate) is not null
                && ExactDivision.Quotient(integers, a, candidate) is not null
            )
            {
                return candidate;
            }
        }
    }

    /// <summary>Enough primes for the leading coefficient, and then half as many again each time.</summary>
    private static int NextCount(int used, BigInteger lead, int terms)
    {
        int wanted = Math.Max(used / 2, WordPrimes.CountFor(lead.GetBitLength() + SpareBits) - used);
        return Math.Clamp(wanted, 1, Remaindering.MostPrimesFor(terms));
    }
}
