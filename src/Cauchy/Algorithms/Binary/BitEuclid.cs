namespace Cauchy.Algorithms;

/// <summary>
/// Euclid's algorithm modulo 2, in jumps of <see cref="BitSteps"/> that each take off half of the degree. O(M(n) log
/// n).
/// </summary>
internal static class BitEuclid
{
    public static ulong[] Gcd(in BitMultiplier multiplier, ulong[] a, ulong[] b)
    {
        if (a.Length < b.Length)
            (a, b) = (b, a);
        if (b.Length > 0 && a.Length > b.Length + 1)
            (a, b) = (b, BitDivisor.DivRem(multiplier, a, b).Remainder);
        if (b.Length == 0)
            return a;

        (BitSteps steps, ulong[] f, ulong[] g) = Start(multiplier, a, b);
        while (g.Length > 0 && steps.Words > Thresholds.BitGcd)
        {
            int rounds = steps.Words;
            (f, g) = steps.Run(f, g, rounds).Apply(multiplier, f, g, rounds);
        }
        f = steps.Finish(f, g);
        return BitPoly.Reverse(f, steps.DegreeF + 1);
    }

    /// <summary>The gcd and the cofactors of least degree, for operands that are not zero.</summary>
    public static (ulong[] Gcd, ulong[] S, ulong[] T) Extended(in BitMultiplier multiplier, ulong[] a, ulong[] b)
    {
        (BitSteps steps, ulong[] f, ulong[] g) = Start(multiplier, a, b);
        Stack<BitMatrix> jumps = [];
        int taken = 0;
        while (g.Length > 0)
        {
            int rounds = Math.Min(steps.RoundsLeft, Math.Max(steps.Words, Thresholds.BitRounds));
            jumps.Push(steps.Run(f, g, rounds));
            (f, g) = jumps.Peek().Apply(multiplier, f, g, rounds);
            taken += 64 * rounds;
        }

        ulong[] ofB = [1];
        ulong[] ofA = [];
        foreach (BitMatrix jump in jumps)
            (ofB, ofA) = jump.Transposed.Apply(multiplier, ofB, ofA);
        int length = steps.DegreeF + 1;
        return (BitPoly.Reverse(f, length), Cofactor(ofA, a), Cofactor(ofB, b));

        // The steps worked on the reversed polynomials.
        ulong[] Cofactor(ulong[] entry, ulong[] operand) =>
            entry.Length == 0 ? entry : BitPoly.Reverse(entry, length - BitSpans.Length(operand) + taken + 1);
    }

    /// <summary>
    /// The characteristic polynomial of the shortest recurrence for n terms. Division steps on 1 and the terms are
    /// Berlekamp and Massey's algorithm. Where the terms leave a choice, they are continued by zeros.
    /// </summary>
    public static ulong[] MinimalPolynomial(in BitMultiplier multiplier, ulong[] terms, int n)
    {
        // Steps on leading zeros change nothing, and make the rounds whole.
        int idle = -n & 63;
        var steps = new BitSteps(multiplier, n, n - 1 + idle);
        BitMatrix matrix = steps.Run([1], BitPoly.Slice(terms, -idle, n + idle), BitSpans.WordsFor(n));
        int order = n - steps.DegreeF;
        return 2 * order > n ? MinimalPolynomial(multiplier, terms, 2 * order) : BitPoly.Reverse(matrix.D, order + 1);
    }

    /// <summary>b is the first divisor.</summary>
    private static (BitSteps Steps, ulong[] F, ulong[] G) Start(in BitMultiplier multiplier, ulong[] a, ulong[] b)
    {
        int lengthF = BitSpans.Length(b);
        int lengthG = BitSpans.Length(a);
        var steps = new BitSteps(multiplier, lengthF - 1, lengthG - 1);
        return (steps, BitPoly.Reverse(b, lengthF), BitPoly.Reverse(a, lengthG));
    }
}
