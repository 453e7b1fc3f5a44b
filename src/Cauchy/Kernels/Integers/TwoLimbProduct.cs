using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// A window of a product of integer polynomials whose coefficients are words, and whose sums need two. Sums that wrap
/// around give the low limbs, and the same sums in doubles are near enough to give the high ones. Nothing is cut or
/// carried, which suits short operands.
/// </summary>
internal static unsafe class TwoLimbProduct
{
    private const int Lanes = WideLanes.Count;
    private const int MostTerms = 1 << 12;

    // Adding this rounds a double to an integer, which then stands in its low bits.
    private const double Rounder = 3L << 51;
    private const double InverseRadix = 0.25 / (1L << 62);

    /// <summary>
    /// For a b that is no longer than a, and sums within the bits. With n terms, the doubles err by at most n + 4
    /// roundings of the largest sum, which must stay below half a unit of the high limb.
    /// </summary>
    [MethodImpl(Inline)]
    public static bool Suits(in IntegerVector a, in IntegerVector b, long bits) =>
        a.Width + b.Width == 2
        && a.Length <= MostTerms
        && bits - Dyadic.DoubleBits + BitOperations.Log2((uint)b.Length + 4) + 1 < 63;

    /// <summary>For operands that suit, and of which every term reaches the window.</summary>
    [MethodImpl(Loop)]
    public static IntegerVector Window(in IntegerVector a, in IntegerVector b, int start, int count, long bits)
    {
        using var scratch = Scratch.Open();
        nint pitch = a.Length + 2 * Lanes;
        nint columns = WideLanes.ColumnsFor(count);
        long* limbs = scratch.Pointer<long>(2 * (columns + pitch + b.Length));
        long* x = limbs + 2 * columns + Lanes;
        long* y = x - Lanes + 2 * pitch;
        for (nint row = 0; row < 2 * pitch; row += pitch)
        {
            Vector512<long>.Zero.Store(x + row - Lanes);
            Vector512<long>.Zero.Store(x + row + a.Length);
        }
        InBothForms(a.Words, x, (double*)x + pitch);
        InBothForms(b.Words, y, (double*)y + b.Length);

        Vector512<long> excesses = default;
        for (nint done = 0; done < count; done += Lanes)
        {
            nint k = start + done;
            Vector512<long> low = default;
            Vector512<double> estimate = default;
            for (nint j = Math.Max(0, k - a.Length + 1), end = Math.Min(b.Length, k + Lanes); j < end; j++)
            {
                low += Vector512.Load(x + (k - j)) * Vector512.Create(y[j]);
                Vector512<double> terms = Vector512.Load((double*)x + pitch + (k - j));
                estimate = Vector512.MultiplyAddEstimate(terms, Vector512.Create(((double*)y)[b.Length + j]), estimate);
            }

            // The sum is the low limb with its sign, and a multiple of the radix.
            Vector512<double> rounder = Vector512.Create(Rounder);
            Vector512<double> multiple = (estimate - Vector512.ConvertToDouble(low)) * InverseRadix + rounder;
            Vector512<long> excess = multiple.AsInt64() - rounder.AsInt64();
            excesses |= excess;
            low.Store(limbs + done);
            (excess + (low >> 63)).Store(limbs + columns + done);
        }

        IntegerVector window = IntegerVector.Allocate(count, excesses == default ? Math.Min(bits, 63) : bits);
        fixed (ulong* z = window.Words)
            new LimbColumns(z, window.Width, window.Width, isSigned: true, count).Scatter((ulong*)limbs, columns);
        return window;
    }

    [MethodImpl(Inline)]
    private static void InBothForms(ReadOnlySpan<ulong> words, long* exact, double* rounded)
    {
        for (int i = 0; i < words.Length; i++)
            rounded[i] = exact[i] = (long)words[i];
    }
}
