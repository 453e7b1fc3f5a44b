using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

// Upper bounds on sizes, as logarithms to base 2.
internal readonly partial struct IntegerVector
{
    // More than rounding can take from a logarithm.
    private const double LogSlack = 1e-6;

    /// <summary>The magnitude of one integer; −∞ for zero.</summary>
    public double LogAt(int index)
    {
        Span<ulong> x = At(index);
        int shift = Math.Max(0, Signed.BitsOf(x) - 62);
        return Math.Log2(LeadingPart(x, shift)) + shift + LogSlack;
    }

    /// <summary>The Euclidean norm.</summary>
    [MethodImpl(Loop)]
    public double NormBits()
    {
        Span<ulong> all = Words;
        int shift = Math.Max(0, Bits - 62);
        double sum = 0;
        if (Bits < 16)
        {
            sum = SumOfSquares(all);
        }
        else
        {
            for (int at = 0; at < all.Length; at += Width)
            {
                double part = LeadingPart(all.Slice(at, Width), shift);
                sum += part * part;
            }
        }
        return Math.Log2(sum) / 2 + shift + LogSlack;
    }

    /// <summary>The sum of the magnitudes.</summary>
    public double SumBits()
    {
        int shift = Math.Max(0, Bits - 62);
        double sum = 0;
        for (int i = 0; i < Length; i++)
            sum += LeadingPart(At(i), shift);
        return Math.Log2(sum) + shift + LogSlack;
    }

    /// <summary>At least |x|/2^shift, which must be at most 2^62.</summary>
    [MethodImpl(Inline)]
    private static double LeadingPart(ReadOnlySpan<ulong> x, int shift)
    {
        if (shift == 0)
            return Math.Abs((double)(long)x[0]);
        int limb = shift >> 6;
        ulong above = limb + 1 < x.Length ? x[limb + 1] : Signed.Fill(x);
        return Math.Abs((double)(long)Limbs.BitsFrom(x[limb], above, shift)) + 1;
    }

    [MethodImpl(Inline)]
    private static long SumOfSquares(ReadOnlySpan<ulong> small)
    {
        Vector512<long> sums = default;
        int i = 0;
        for (; i <= small.Length - WideLanes.Count; i += WideLanes.Count)
        {
            Vector512<long> some = Vector512.Create(small.Slice(i, WideLanes.Count)).AsInt64();
            sums += WideLanes.Multiply(some, some);
        }
        long sum = Vector512.Sum(sums);
        for (; i < small.Length; i++)
            sum += (long)(small[i] * small[i]);
        return sum;
    }
}
