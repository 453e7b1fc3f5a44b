using System.Runtime.Intrinsics;
using static Cauchy.Kernels.WordCrtConstants;

namespace Cauchy.Kernels;

/// <summary>
/// The vector loops between residues modulo m and the planes of a <see cref="WordBasis"/>. They need at least
/// <see cref="Width"/> residues, since they end on a vector that overlaps the one before.
/// </summary>
internal abstract unsafe class WordCrtLoops(int width)
{
    public int Width { get; } = width;

    public static WordCrtLoops For(VectorWidth width) =>
        width switch
        {
            VectorWidth.Bits512 => new WordCrtLoops<Words512, Vector512<uint>>(),
            VectorWidth.Bits256 => new WordCrtLoops<Words256, Vector256<uint>>(),
            VectorWidth.Bits128 => new WordCrtLoops<Words128, Vector128<uint>>(),
            _ => new WordCrtLoops<WordsScalar, ulong>(),
        };

    /// <summary>Writes double words as residues below four times a prime.</summary>
    public abstract void Split(in Prime p, ulong* source, uint* destination, nint count);

    /// <summary>
    /// From rows of the coordinates y, with room for one more, to words. Needs <see cref="WordCrtConstants.IsSmall"/>.
    /// </summary>
    public abstract void JoinSmall(WordCrtConstants constants, uint* rows, nint stride, uint* destination, nint count);

    /// <summary>The same for any modulus, to words or to double words.</summary>
    public abstract void Join(
        WordCrtConstants constants,
        uint* rows,
        nint stride,
        uint* destination,
        nint count,
        bool isWord
    );
}

internal sealed unsafe class WordCrtLoops<TLanes, TVector>() : WordCrtLoops(TLanes.Count)
    where TLanes : struct, IWordLanes<TVector>
    where TVector : unmanaged
{
    [MethodImpl(Loop)]
    public override void Split(in Prime p, ulong* source, uint* destination, nint count)
    {
        var modulus = new WordModulus<TLanes, TVector>(p.Value);
        TVector twice = TLanes.Broadcast(p.Twice);
        TVector fourTimes = TLanes.Broadcast(p.FourTimes);
        TVector radix = TLanes.Broadcast(p.Radix);
        TVector radixRatio = TLanes.Broadcast(p.RadixRatio);
        for (nint next = 0; next < count; next += TLanes.Count)
        {
            nint i = Math.Min(next, count - TLanes.Count);
            TVector low = TLanes.Load((uint*)(source + i));
            TVector high = TLanes.Load((uint*)(source + i) + TLanes.Count);
            TLanes.Deinterleave(ref low, ref high);

            // The primes exceed 2^29, so a word is below 8p.
            low = WordModulus<TLanes, TVector>.Below(fourTimes, low);
            low = WordModulus<TLanes, TVector>.Below(twice, low);
            TLanes.Store(destination + i, TLanes.Add(low, modulus.Times(high, radix, radixRatio)));
        }
    }

    [MethodImpl(Loop)]
    public override void JoinSmall(WordCrtConstants constants, uint* rows, nint stride, uint* destination, nint count)
    {
        AppendQuotients(constants.Primes, rows, stride, count);
        var modulus = new WordModulus<TLanes, TVector>((uint)constants.Modulus);
        Weight[] weights = constants.Weights;
        for (nint next = 0; next < count; next += TLanes.Count)
        {
            nint i = Math.Min(next, count - TLanes.Count);
            TVector low = default;
            WideSum<TLanes, TVector> quotient = default;
            uint* column = rows + i;
            foreach (ref Weight weight in weights.AsSpan())
            {
                TVector y = TLanes.Load(column);
                low = TLanes.Add(low, TLanes.Multiply(y, TLanes.Broadcast(weight.Low)));
                quotient.Add(y, TLanes.Broadcast(weight.Ratio));
                column += stride;
            }
            TLanes.Store(destination + i, modulus.Canonical(modulus.Remainder(low, quotient)));
        }
    }

    [MethodImpl(Loop)]
    public override void Join(
        WordCrtConstants constants,
        uint* rows,
        nint stride,
        uint* destination,
        nint count,
        bool isWord
    )
    {
        AppendQuotients(constants.Primes, rows, stride, count);
        TVector m = TLanes.BroadcastWide(constants.Modulus);
        Weight[] weights = constants.Weights;
        for (nint next = 0; next < count; next += TLanes.Count)
        {
            nint i = Math.Min(next, count - TLanes.Count);
            WideSum<TLanes, TVector> low = default;
            WideSum<TLanes, TVector> fine = default;
            WideSum<TLanes, TVector> coarse = default;
            TVector high = default;
            uint* column = rows + i;
            foreach (ref Weight weight in weights.AsSpan())
            {
                TVector y = TLanes.Load(column);
                low.Add(y, TLanes.Broadcast(weight.Low));
                high = TLanes.Add(high, TLanes.Multiply(y, TLanes.Broadcast(weight.High)));
                fine.Add(y, TLanes.Broadcast(weight.RatioLow));
                coarse.Add(y, TLanes.Broadcast(weight.RatioHigh));
                column += stride;
            }

            var result = new WideSum<TLanes, TVector>(
                Remainder(low.Even, high, coarse.Even, fine.Even, m),
                Remainder(low.Odd, TLanes.OddToEven(high), coarse.Odd, fine.Odd, m)
            );
            if (isWord)
                TLanes.Store(destination + i, result.Low);
            else
                StoreDoubleWords(destination + 2 * i, result.Low, result.High);
        }
    }

    /// <summary>
    /// Writes q, the nearest integer to Σ y[i]/p[i], as one more row. Runs on to the end of the last vector.
    /// </summary>
    [MethodImpl(Loop)]
    private static void AppendQuotients(Prime[] primes, uint* rows, nint stride, nint count)
    {
        for (nint i = 0; i < count; i += TLanes.Count)
        {
            TVector sum = TLanes.Broadcast(1 << (ShareBits - 1));
            uint* column = rows + i;
            foreach (ref Prime p in primes.AsSpan())
            {
                TVector top = TLanes.ShiftRight(TLanes.Load(column), DroppedBits);
                sum = TLanes.Add(sum, TLanes.Multiply(top, TLanes.Broadcast(p.Share)));
                column += stride;
            }
            TLanes.Store(column, TLanes.ShiftRight(sum, ShareBits));
        }
    }

    /// <summary>
    /// A sum modulo m, from its low 64 bits and a slight overestimate of its quotient. The difference is negative only
    /// where the estimate's fraction is small, and there its top bit is its sign.
    /// </summary>
    [MethodImpl(Inline)]
    private static TVector Remainder(TVector low, TVector high, TVector coarse, TVector fine, TVector m)
    {
        TVector truncated = TLanes.AddWide(coarse, TLanes.ShiftRightWide(fine, RatioBits));
        TVector estimate = TLanes.AddWide(truncated, TLanes.BroadcastWide(1));
        TVector quotient = TLanes.ShiftRightWide(estimate, RatioBits);
        high = TLanes.Subtract(high, TLanes.MultiplyEven(quotient, TLanes.ShiftRightWide(m, 32)));
        high = TLanes.Subtract(high, TLanes.MultiplyEven(TLanes.ShiftRightWide(quotient, 32), m));
        low = TLanes.SubtractWide(low, TLanes.MultiplyEven(quotient, m));
        TVector difference = TLanes.AddWide(low, TLanes.ShiftLeftWide(high, 32));

        TVector complement = TLanes.SubtractWide(TLanes.BroadcastWide(ulong.MaxValue), estimate);
        TVector isFractionSmall = TLanes.ShiftLeftWide(complement, 64 - RatioBits);
        TVector isNegative = TLanes.ShiftRightWide(TLanes.And(difference, isFractionSmall), 63);
        return TLanes.AddWide(difference, TLanes.And(m, TLanes.SubtractWide(default, isNegative)));
    }

    [MethodImpl(Inline)]
    private static void StoreDoubleWords(uint* destination, TVector low, TVector high)
    {
        TLanes.Interleave(ref low, ref high);
        TLanes.Store(destination, low);
        TLanes.Store(destination + TLanes.Count, high);
    }
}
