namespace Cauchy.Algorithms;

/// <summary>
/// Denominators that suffice for Σ c[m]·h^m, or for c times a series in h with whole coefficients, where h(0) = 0. A
/// sequence of denominators is given by its steps: the factor by which each one exceeds the one before.
/// </summary>
/// <remarks>
/// If a prime p divides the denominator of each h[j] at most s·j times, it divides that of x^k in any power of h at
/// most s·k times. The same holds for j!·h[j] and for k! times the coefficient in h^m/m! (Hurwitz), which is the better
/// bound for exponential generating functions. Each small prime takes the lower of the two. </remarks>
internal static class DenominatorBound
{
    /// <summary>
    /// The steps for n terms, from those of h and c, which are spoiled. c[m] first matters to the term m·spread. Null
    /// if the last denominator has more bits than allowed.
    /// </summary>
    public static BigInteger[]? Steps(
        BigInteger[] inner,
        BigInteger[] outer,
        int spread,
        int n,
        double mostBits,
        CancellationToken token
    )
    {
        var steps = new BigInteger[n];
        Array.Fill(steps, BigInteger.One);
        using var scratch = Scratch.Open();
        Span<int> ofFactorial = scratch.Take<int>(n);
        Span<int> ofInner = scratch.Take<int>(inner.Length);
        Span<int> ofOuter = scratch.Take<int>(outer.Length);
        double bits = 0;
        bool hasPrimesLeft = true;
        for (int p = 2; p <= n + 1 && hasPrimesLeft && bits <= mostBits; p++)
        {
            if (LeastFactor(p) < p)
                continue;
            token.ThrowIfCancellationRequested();
            hasPrimesLeft = Remove(p, inner, ofInner) | Remove(p, outer, ofOuter);
            CountInFactorials(p, ofFactorial);
            bits += Math.Log2(p) * Include(p, ofInner, ofOuter, ofFactorial, spread, steps);
        }

        // A term of x^k has at most k/j factors from h[j] on, whatever primes are left there.
        for (int j = 1; j < inner.Length && bits <= mostBits; j++)
        {
            for (int k = j; k < n && !inner[j].IsOne && bits <= mostBits; k += j)
                bits += Include(inner[j], ref steps[k]);
        }
        for (int m = 0; m < outer.Length && bits <= mostBits; m++)
            bits += outer[m].IsOne ? 0 : Include(outer[m], ref steps[m * spread]);
        return bits <= mostBits ? steps : null;
    }

    /// <summary>The steps of 0!, 1!, 2!, ...</summary>
    public static BigInteger[] OfFactorials(int count) => Tabulate(count, m => m);

    /// <summary>The steps of the least common multiples of 1, ..., m.</summary>
    public static BigInteger[] OfReciprocals(int count) => Tabulate(count, m =>
        {
            int p = LeastFactor(m);
            while (m % p == 0)
                m /= p;
            return m == 1 ? p : 1;
        });

    /// <summary>Steps for the binomial coefficients of an exponent with this denominator.</summary>
    public static BigInteger[] OfBinomials(int count, BigInteger denominator)
    {
        var steps = new BigInteger[denominator.IsOne ? 1 : count];
        Array.Fill(steps, denominator * denominator);
        steps[0] = 1;
        return steps;
    }

    private static BigInteger[] Tabulate(int count, Func<int, int> step)
    {
        var steps = new BigInteger[count];
        for (int m = 0; m < count; m++)
            steps[m] = m < 2 ? 1 : step(m);
        return steps;
    }

    private static int LeastFactor(int value)
    {
        for (int factor = 2; factor * factor <= value; factor++)
        {
            if (value % factor == 0)
                return factor;
        }
        return value;
    }

    /// <summary>
    /// Takes p out of the steps, and writes its power in each denominator. Returns whether anything is left.
    /// </summary>
    [MethodImpl(Loop)]
    private static bool Remove(int p, BigInteger[] steps, Span<int> powers)
    {
        bool isAnyLeft = false;
        int power = 0;
        for (int j = 0; j < steps.Length; j++)
        {
            for (; !steps[j].IsOne && (steps[j] % p).IsZero; power++)
                steps[j] /= p;
            powers[j] = power;
            isAnyLeft |= !steps[j].IsOne;
        }
        return isAnyLeft;
    }

    private static void CountInFactorials(int p, Span<int> powers)
    {
        for (int k = 0, quotient = 0; k < powers.Length; k += p, quotient++)
            powers.Slice(k, Math.Min(p, powers.Length - k)).Fill(k == 0 ? 0 : quotient + powers[quotient]);
    }

    /// <summary>Puts p into the steps, and returns its power in the last denominator.</summary>
    [MethodImpl(Loop)]
    private static int Include(
        int p,
        ReadOnlySpan<int> inner,
        ReadOnlySpan<int> outer,
        ReadOnlySpan<int> factorial,
        int spread,
        BigInteger[] steps
    )
    {
        var plain = new Slope();
        var weighted = new Slope();
        for (int j = 1; j < inner.Length; j++)
        {
            plain.Cover(inner[j], j);
            weighted.Cover(inner[j] - factorial[j], j);
        }

        int power = 0;
        int ofOuter = 0;
        int ofWeightedOuter = 0;
        for (int k = 0, m = 0; k < steps.Length; k++)
        {
            if (m < outer.Length && m * spread == k)
            {
                ofOuter = outer[m];
                ofWeightedOuter = Math.Max(ofWeightedOuter, outer[m] - factorial[m]);
                m++;
            }
            long needed = Math.Min(plain.At(k) + ofOuter, weighted.At(k) + ofWeightedOuter + factorial[k]);
            if (needed > power)
                steps[k] *= needed == power + 1 ? p : BigInteger.Pow(p, (int)needed - power);
            power = (int)needed;
        }
        return power;
    }

    private static double Include(BigInteger factor, ref BigInteger step)
    {
        step = BigMath.Multiply(step, factor);
        return BigInteger.Log(factor, 2);
    }

    /// <summary>The least line through the origin that is not below some points.</summary>
    private struct Slope()
    {
        private long rise = 0;
        private long run = 1;

        public void Cover(int height, int at)
        {
            if (height * run > rise * at)
                (rise, run) = (height, at);
        }

        public readonly long At(int k) => rise == 0 ? 0 : k * rise / run;
    }
}
