using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>The nonzero weights of a <see cref="LinearRule"/>, and their sums with the terms that are known.</summary>
internal readonly unsafe struct WeightedRows
{
    // Times half a limb, weights whose magnitudes add up to less than 2^this stay within a limb.
    private const int SmallBits = 31;

    private readonly int[] distances;
    private readonly IntegerVector weights;
    private readonly IntegerVector slopes;

    /// <summary>For the first <paramref name="count"/> terms.</summary>
    public WeightedRows(in LinearRule rule, int count)
    {
        bool moves = !rule.Slopes.IsEmpty;
        IntegerVector pattern = (moves ? rule.Slopes : rule.Weights).Window(0, count);
        distances = new int[pattern.Window(1, count).CountNonzero()];
        int slopeBits = rule.Slopes.Bits + BitOperations.Log2((uint)count) + 1;
        int bits = moves ? Math.Max(rule.Weights.Bits, slopeBits) + 1 : rule.Weights.Bits;
        weights = IntegerVector.Zeros(distances.Length, bits);
        slopes = moves ? IntegerVector.Allocate(distances.Length, rule.Slopes.Bits) : default;
        for (int j = 1, i = 0; j < pattern.Length; j++)
        {
            if (pattern.IsZeroAt(j))
                continue;
            if (j < rule.Weights.Length)
                Signed.Copy(rule.Weights.At(j), weights.At(i));
            if (moves)
                Signed.Copy(rule.Slopes.At(j), slopes.At(i));
            distances[i++] = rule.Coupling == 0 ? j : 2 * j;
        }
        Reach = distances.Length == 0 ? 0 : distances[^1] - (rule.Coupling == 0 ? 1 : 0);
        SumBits = bits + BitOperations.Log2((uint)distances.Length) + 1;
    }

    /// <summary>The limbs that must follow the last row, since whole vectors are read.</summary>
    public static int Overrun => WideLanes.Count;

    /// <summary>The magnitudes of the weights always add up to less than 2^SumBits.</summary>
    public int SumBits { get; }

    /// <summary>The most rows before the current one that a later sum needs.</summary>
    public int Reach { get; }

    /// <summary>Whether so many weights of this size take the quick way, on vectors.</summary>
    public static bool AreSmall(int bits, int count) => bits + BitOperations.Log2((uint)count) < SmallBits;

    /// <summary>Moves the weights on to the next index.</summary>
    [MethodImpl(Inline)]
    public void Advance()
    {
        if (!slopes.IsEmpty)
            slopes.AddTo(weights);
    }

    /// <summary>Writes the weighted sum of the rows before one. They are at least as wide as the sum.</summary>
    [MethodImpl(Loop)]
    public void Sum(in IntegerVector rows, int index, Span<ulong> sum, CancellationToken token)
    {
        int terms = distances.Length;
        if (terms > 0 && distances[^1] > index)
        {
            terms = Array.BinarySearch(distances, index);
            terms = terms < 0 ? ~terms : terms + 1;
        }
        fixed (
            ulong* first = rows.Words,
                w = weights.Words,
                z = sum
        )
        fixed (int* back = distances)
        {
            ulong* row = first + (nint)index * rows.Width;
            if (SumBits <= SmallBits)
                SumOfSmall(row, rows.Width, back, w, terms, z, sum.Length);
            else if (weights.Width == 1 && sum.Length <= 3)
                SumOfWords(row, rows.Width, back, w, terms, z, sum.Length);
            else
                SumOfLarge(row, rows.Width, back, w, terms, z, sum.Length, token);
        }
    }

    /// <summary>
    /// The halves of the limbs are summed apart, and the carries come last. −x·w is w times the complement of x, plus
    /// w.
    /// </summary>
    [MethodImpl(Loop)]
    private static void SumOfSmall(
        ulong* row,
        nint stride,
        int* back,
        ulong* weights,
        nint terms,
        ulong* sum,
        nint width
    )
    {
        nint lanes = WideLanes.Count;
        ulong* lows = stackalloc ulong[2 * WideLanes.Count];
        ulong* highs = lows + lanes;
        ulong carry = 0;
        for (nint at = 0; at < width; at += lanes)
        {
            Vector512<ulong> low = default;
            Vector512<ulong> high = default;
            Vector512<ulong> negatives = default;
            for (nint j = 0; j < terms; j++)
            {
                ulong* limbs = row + at - back[j] * stride;
                var weight = Vector512.Create<ulong>(weights[j]);
                Vector512<ulong> flip = WideLanes.Signs(weight);
                negatives -= weight & flip;
                weight = (weight ^ flip) - flip;
                Vector512<ulong> some = Vector512.Load(limbs) ^ flip;
                low += WideLanes.Multiply(some, weight);
                high += WideLanes.Multiply(some >>> 32, weight);
            }
            low.Store(lows);
            high.Store(highs);
            if (at == 0)
                carry = negatives.ToScalar();
            for (nint k = 0, count = Math.Min(lanes, width - at); k < count; k++)
            {
                ulong below = lows[k] + carry;
                ulong above = highs[k] + (below >> 32);
                sum[at + k] = (uint)below | above << 32;
                carry = above >> 32;
            }
        }
    }

    /// <summary>For weights of one limb and a sum of at most three, which stays in registers.</summary>
    [MethodImpl(Loop)]
    private static void SumOfWords(
        ulong* row,
        nint stride,
        int* back,
        ulong* weights,
        nint terms,
        ulong* sum,
        nint width
    )
    {
        ulong first = 0;
        ulong second = 0;
        ulong third = 0;
        for (nint j = 0; j < terms; j++)
        {
            ulong* limbs = row - back[j] * stride;
            ulong flip = (ulong)((long)weights[j] >> 63);
            ulong weight = (weights[j] ^ flip) - flip;
            ulong carry = weight & flip;
            first = Limbs.MultiplyAdd(limbs[0] ^ flip, weight, first, ref carry);
            second = Limbs.MultiplyAdd(limbs[1] ^ flip, weight, second, ref carry);
            third += (limbs[2] ^ flip) * weight + carry;
        }
        sum[0] = first;
        if (width > 1)
            sum[1] = second;
        if (width > 2)
            sum[2] = third;
    }

    [MethodImpl(Loop)]
    private void SumOfLarge(
        ulong* row,
        nint stride,
        int* back,
        ulong* w,
        nint terms,
        ulong* sum,
        int width,
        CancellationToken token
    )
    {
        using var scratch = Scratch.Open();
        int weightWidth = weights.Width;
        ulong* magnitude = scratch.Pointer<ulong>(weightWidth);
        new Span<ulong>(sum, width).Clear();
        for (nint j = 0; j < terms; j++, w += weightWidth)
        {
            token.ThrowIfCancellationRequested();
            var weight = new ReadOnlySpan<ulong>(w, weightWidth);
            int length = Signed.Magnitude(weight, new Span<ulong>(magnitude, weightWidth)).Length;
            Signed.AddProduct(sum, width, row - back[j] * stride, width, magnitude, length, Signed.IsNegative(weight));
        }
    }
}
