using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The quotient of integer polynomials that should leave no remainder. A long one is found modulo as many primes as it
/// seems to need, and proved by multiplying back, so the time is that of a few products. Mignotte's bound ends the
/// search.
/// </summary>
internal static class ExactDivision
{
    // The most limbs at which primes still pay, and the most primes to try without a look at the first.
    private const int MostLimbs = 200;
    private const int FewPrimes = 4;

    /// <summary>Null unless b divides a. Both are canonical, and b is not zero.</summary>
    public static IntegerVector? Quotient(Ring<BigInteger> integers, in IntegerVector a, in IntegerVector b)
    {
        int count = a.Length - b.Length + 1;
        if (count <= 0)
            return a.IsEmpty ? a : null;
        CancellationToken token = integers.Execution.Token;
        if (b.Length == 1)
            return a.Divide(b[0], token);
        if (WordDivision.GuessQuotient(a, b) is { } guess)
        {
            // The upper terms of the product decide whether this is the quotient, and the others whether it is exact.
            IntegerVector product = guess.Multiply(b, integers.Execution).Narrowed();
            if (product.Matches(a))
                return guess;
            if (product.Window(b.Length - 1, count).Matches(a.Window(b.Length - 1, count)))
                return null;
        }
        if (a.Width > MostLimbs)
        {
            BigInteger[]? quotient = LongDivision.ExactQuotient(integers, a.ToArray(token), b.ToArray(token));
            return quotient is null ? null : IntegerVector.Of(quotient);
        }
        return count <= integers.Thresholds.QuotientByRule
            ? ByRule(a, b, integers.Execution)
            : ByPrimes(a, b, integers.Execution);
    }

    private static IntegerVector? ByRule(in IntegerVector a, in IntegerVector b, in Execution execution)
    {
        int count = a.Length - b.Length + 1;
        IntegerVector top = a.Window(b.Length - 1, count).Reverse();
        IntegerVector bottom = b.Window(Math.Max(0, b.Length - count), count).Reverse();
        var solver = new RecurrenceSolver(SeriesRules.Quotient(top, bottom), count, execution.Token)
        {
            StaysWhole = true,
            MostBits = MignotteBits(a, count),
            ExpectedBits = Math.Max(1, a.Bits - b.Bits),
        };
        if (!solver.TrySolve())
            return null;

        // The upper terms agree by construction.
        IntegerVector quotient = solver.Numerators.Reverse().Narrowed();
        return quotient.Multiply(b, execution, b.Length - 1).Matches(a.Window(0, b.Length - 1)) ? quotient : null;
    }

    private static IntegerVector? ByPrimes(in IntegerVector a, in IntegerVector b, in Execution execution)
    {
        int count = a.Length - b.Length + 1;
        var quotient = new Remaindering(count);
        bool hasRemainder = false;
        int first = 0;
        for (double bits = Math.Max(0, a.Bits - b.Bits) + 2; ; bits = 2 * quotient.Bits + 1)
        {
            while (quotient.Bits <= bits)
            {
                int primes = Math.Min(
                    WordPrimes.CountFor(bits - quotient.Bits, first),
                    Remaindering.MostPrimesFor(a.Length)
                );

                // One prime nearly always shows a remainder.
                primes = first == 0 && primes > FewPrimes ? 1 : primes;
                var pair = new ReducedPair(a, b, first, primes, execution);
                uint[]?[] images = pair.Map(
                    (field, x, y) =>
                    {
                        if (field.Modulus != pair.Primes.Primes[0])
                            return LongDivision.Quotient(field, x, y);
                        (uint[] image, uint[] remainder) = LongDivision.DivRem(field, x, y);
                        hasRemainder = remainder.Length > 0;
                        return image;
                    }
                );
                if (hasRemainder)
                    return null;
                quotient.Add(pair.Primes, images, execution);
                first += primes;
            }
            if (quotient.Values.Multiply(b, execution).Matches(a))
                return quotient.Values;
            if (quotient.Bits > MignotteBits(a, count) + 2)
                return null;
        }
    }

    /// <summary>A bound on the coefficients of a divisor with so many terms.</summary>
    private static long MignotteBits(in IntegerVector a, int count) =>
        (long)a.Bits + count + BitOperations.Log2((uint)a.Length) + 1;
}
