using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Products of integer polynomials term by term, in three sizes of coefficient. Each writes the window that begins at
/// <c>start</c> to a destination that holds it, and takes a b that is no longer than a.
/// </summary>
internal static unsafe class SchoolbookProduct
{
    // So many coefficients come from one padded copy of a part of the long operand.
    private const int Piece = 1024;

    /// <summary>For operands of 32 bits with their signs, and sums of one limb. It runs on vectors.</summary>
    [MethodImpl(Loop)]
    public static void OfHalfWords(
        in IntegerVector a,
        in IntegerVector b,
        int start,
        in IntegerVector destination,
        CancellationToken token
    )
    {
        using var scratch = Scratch.Open();
        long* padded =
            scratch.Pointer<long>(Math.Min(a.Length, Piece + b.Length) + 2 * LanePair.Count) + LanePair.Count;
        fixed (
            ulong* x = a.Words,
                y = b.Words,
                z = destination.Words
        )
        {
            for (int done = 0; done < destination.Length; done += Piece)
            {
                token.ThrowIfCancellationRequested();
                int count = Math.Min(Piece, destination.Length - done);
                int skipped = Math.Max(0, start + done - b.Length + 1);
                int length = Math.Min(a.Length, start + done + count) - skipped;
                LanePair.Spread((long*)x + skipped, length, padded);
                OfPadded(padded, length, (long*)y, b.Length, start + done - skipped, (long*)z + done, count);
            }
        }
    }

    /// <summary>For magnitudes of one limb, and so sums of at most three. False if a magnitude is longer.</summary>
    [MethodImpl(Loop)]
    public static bool TryOfWords(
        in IntegerVector a,
        in IntegerVector b,
        int start,
        in IntegerVector destination,
        CancellationToken token
    )
    {
        using var scratch = Scratch.Open();
        ulong* x = scratch.Pointer<ulong>(2L * (a.Length + b.Length));
        ulong* y = x + 2L * a.Length;
        if (!TrySplitSigns(a, x) || !TrySplitSigns(b, y))
            return false;
        int width = destination.Width;
        fixed (ulong* z = destination.Words)
        {
            for (nint i = 0; i < destination.Length; i++)
            {
                token.ThrowIfCancellationRequested();
                nint k = start + i;
                nint first = Math.Max(0, k - a.Length + 1);
                SumOfWords(x + 2 * (k - first), y + 2 * first, y + 2 * Math.Min(b.Length, k + 1), z + i * width, width);
            }
        }
        return true;
    }

    /// <summary>For any sizes. Its time follows the nonzero terms and their true lengths.</summary>
    [MethodImpl(Loop)]
    public static void OfLimbs(
        in IntegerVector a,
        in IntegerVector b,
        int start,
        in IntegerVector destination,
        CancellationToken token
    )
    {
        using var scratch = Scratch.Open();
        Span<Term> left = NonzeroTerms(scratch, a);
        Span<Term> right = NonzeroTerms(scratch, b);
        destination.Words.Clear();
        nint width = destination.Width;
        fixed (ulong* z = destination.Words)
        {
            // The terms of a that reach the window move down as that of b moves up.
            int first = left.Length;
            int end = left.Length;
            foreach (ref Term y in right)
            {
                while (first > 0 && left[first - 1].Degree + y.Degree >= start)
                    first--;
                while (end > first && left[end - 1].Degree + y.Degree >= start + destination.Length)
                    end--;
                foreach (ref Term x in left[first..end])
                {
                    nint k = x.Degree + y.Degree - start;
                    token.ThrowIfCancellationRequested();
                    Signed.AddProduct(
                        z + k * width,
                        width,
                        x.Limbs,
                        x.Length,
                        y.Limbs,
                        y.Length,
                        x.IsNegative != y.IsNegative
                    );
                }
            }
        }
    }

    /// <summary>a is laid out for a <see cref="LanePair"/>.</summary>
    [MethodImpl(Inline)]
    private static void OfPadded(
        long* a,
        nint aLength,
        long* b,
        nint bLength,
        nint start,
        long* destination,
        nint count
    )
    {
        for (nint done = 0; done < count; done += LanePair.Count)
        {
            // The last block overlaps the one before.
            nint at = Math.Max(0, Math.Min(done, count - LanePair.Count));
            nint k = start + at;
            LanePair sums = default;
            nint end = Math.Min(bLength, k + LanePair.Count);
            for (nint j = Math.Max(0, k - aLength + 1); j < end; j++)
            {
                Vector512<long> terms = Vector512.Load(a + (k - j));
                sums.Add(terms, terms >> 32, b[j]);
            }
            long* target = count >= LanePair.Count ? destination + at : a - LanePair.Count;
            sums.Low.Store(target);
            sums.High.Store(target + WideLanes.Count);
        }
        for (nint i = 0; count < LanePair.Count && i < count; i++)
            destination[i] = a[i - LanePair.Count];
    }

    /// <summary>Writes each magnitude, followed by all ones if the number is negative.</summary>
    [MethodImpl(Inline)]
    private static bool TrySplitSigns(in IntegerVector values, ulong* pairs)
    {
        Span<ulong> words = values.Words;
        int width = values.Width;
        for (int at = 0; at < words.Length; at += width, pairs += 2)
        {
            ulong fill = (ulong)((long)words[at + width - 1] >> 63);
            pairs[0] = (words[at] ^ fill) - fill;
            pairs[1] = fill;
            if ((fill & WordMath.Mask(words[at] == 0)) != 0)
                return false;
        }
        return true;
    }

    /// <summary>
    /// x runs down while y runs up. A negative product is added as its complement, and the ones come last.
    /// </summary>
    [MethodImpl(Inline)]
    private static void SumOfWords(ulong* x, ulong* y, ulong* end, ulong* sum, int width)
    {
        ulong low = 0;
        ulong lowCarries = 0;
        ulong high = 0;
        ulong highCarries = 0;
        ulong negatives = 0;
        for (; y < end; x -= 2, y += 2)
        {
            ulong flip = x[1] ^ y[1];
            ulong below = (*x * *y) ^ flip;
            ulong above = Modulus64.High(*x, *y) ^ flip;
            low += below;
            lowCarries += WordMath.Bit(low < below);
            high += above;
            highCarries += WordMath.Bit(high < above);
            negatives -= flip;
        }
        ulong carry = 0;
        sum[0] = Limbs.Add(low, negatives, ref carry);
        if (width > 1)
            sum[1] = Limbs.Add(high, lowCarries, ref carry);
        if (width > 2)
            sum[2] = highCarries + carry - negatives;
    }

    [MethodImpl(Inline)]
    private static Span<Term> NonzeroTerms(in Scratch scratch, in IntegerVector values)
    {
        Span<Term> terms = scratch.Take<Term>(values.Length);
        ulong* room = scratch.Pointer<ulong>(values.Words.Length);
        int count = 0;
        for (int i = 0; i < values.Length; i++)
        {
            Span<ulong> value = values.At(i);
            int length = Signed.Magnitude(value, new Span<ulong>(room, value.Length)).Length;
            if (length == 0)
                continue;
            terms[count++] = new Term
            {
                Limbs = room,
                Length = length,
                Degree = i,
                IsNegative = Signed.IsNegative(value),
            };
            room += length;
        }
        return terms[..count];
    }

    private struct Term
    {
        public ulong* Limbs;
        public int Length;
        public int Degree;
        public bool IsNegative;
    }
}
