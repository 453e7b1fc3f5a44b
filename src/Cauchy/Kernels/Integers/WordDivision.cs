namespace Cauchy.Kernels;

/// <summary>Division of short integer polynomials in single words, in O(n²).</summary>
internal static unsafe class WordDivision
{
    // The most pairs of terms in a schoolbook division, and in one on the lowest limbs.
    private const int MostWordPairs = 3300;
    private const int MostGuessedPairs = 1 << 16;

    // A guessed quotient may have this many more bits than the dividend has over the divisor.
    private const int GuessedSlack = 8;

    /// <summary>
    /// Schoolbook division of short operands. False unless the quotient is whole and all numbers fit a word.
    /// </summary>
    [MethodImpl(Loop)]
    public static bool TryDivide(
        in IntegerVector a,
        in IntegerVector b,
        out IntegerVector quotient,
        out IntegerVector remainder
    )
    {
        int count = a.Length - b.Length + 1;
        int bits = 61 - b.Bits - BitOperations.Log2((uint)Math.Min(count, b.Length));
        quotient = remainder = default;
        if (a.Bits > 61 || bits < 1 || (long)count * b.Length > MostWordPairs)
            return false;

        // The quotient takes the place of the terms that it cancels.
        IntegerVector rest = a.Copy(63);
        nint degree = b.Length - 1;
        fixed (
            ulong* x = rest.Words,
                y = b.Words
        )
        {
            for (nint k = count - 1; k >= 0; k--)
            {
                (long digit, long left) = Math.DivRem((long)x[k + degree], (long)y[degree]);
                if (left != 0 || Math.Abs(digit) >> bits != 0)
                    return false;
                x[k + degree] = (ulong)digit;
                for (nint j = 0; j < degree; j++)
                    x[k + j] -= (ulong)digit * y[j];
            }
        }
        quotient = rest.Window((int)degree, count).Narrowed();
        remainder = rest.Window(0, (int)degree).Tightened();
        return true;
    }

    /// <summary>
    /// A guess at an exact quotient whose terms fit a word, from the lowest limbs of short operands: modulo 2^64, a
    /// division by the leading coefficient is a product and a shift. Null if the terms do not look that small.
    /// </summary>
    [MethodImpl(Loop)]
    public static IntegerVector? GuessQuotient(in IntegerVector a, in IntegerVector b)
    {
        int count = a.Length - b.Length + 1;
        int degree = b.Length - 1;
        ulong lead = b.At(degree)[0];
        int twos = BitOperations.TrailingZeroCount(lead);
        int expectedBits = Math.Max(0, a.Bits - b.Bits);
        if (expectedBits + twos > 62 || (long)count * Math.Min(count, b.Length) > MostGuessedPairs)
            return null;

        ulong inverse = WordMath.InverseModulo2To64(lead >> twos);
        int bits = Math.Min(63, expectedBits + GuessedSlack);
        IntegerVector quotient = IntegerVector.Allocate(count, bits);
        nint width = b.Width;
        fixed (
            ulong* q = quotient.Words,
                y = b.Words
        )
        {
            for (int k = count - 1; k >= 0; k--)
            {
                ulong rest = a.At(k + degree)[0];
                int terms = Math.Min(degree, count - 1 - k);
                ulong* factor = y + (degree - terms) * width;
                for (ulong* known = q + k + terms; known > q + k; known--, factor += width)
                    rest -= *known * *factor;
                long digit = (long)(rest * inverse) >> twos;
                if (digit >> bits != digit >> 63)
                    return null;
                q[k] = (ulong)digit;
            }
        }
        return quotient.Narrowed();
    }
}
