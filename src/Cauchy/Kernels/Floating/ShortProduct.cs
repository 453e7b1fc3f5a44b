using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Products of doubles with a short operand, a few vectors of coefficients at a time, in registers. No product is fused
/// with its sum, so equal and opposite terms cancel exactly.
/// </summary>
internal static unsafe class ShortProduct
{
    // So many coefficients come from one padded copy of a part of the long operand.
    private const int Piece = 1024;

    /// <summary>
    /// A window of a·b. False if some value on the way is not finite, and then the window is unspecified.
    /// </summary>
    [MethodImpl(Inline)]
    public static bool TryMultiply(
        VectorWidth width,
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        int start,
        Span<double> destination,
        CancellationToken token
    ) =>
        width switch
        {
            VectorWidth.Bits512 => TryMultiply<Reals512, Vector512<double>>(a, b, start, destination, token),
            VectorWidth.Bits256 => TryMultiply<Reals256, Vector256<double>>(a, b, start, destination, token),
            VectorWidth.Bits128 => TryMultiply<Reals128, Vector128<double>>(a, b, start, destination, token),
            _ => TryMultiply<RealsScalar, double>(a, b, start, destination, token),
        };

    [MethodImpl(Loop)]
    private static bool TryMultiply<TLanes, TVector>(
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        int start,
        Span<double> destination,
        CancellationToken token
    )
        where TLanes : struct, IRealLanes<TVector>
        where TVector : unmanaged
    {
        int block = 4 * TLanes.Count;
        using var scratch = Scratch.Open();
        double* padded = scratch.Pointer<double>(Math.Min(a.Length, Piece + b.Length) + 3 * block) + block;
        TVector poison = default;
        fixed (
            double* y = b,
                z = destination
        )
        {
            for (int done = 0; done < destination.Length; done += Piece)
            {
                token.ThrowIfCancellationRequested();
                int count = Math.Min(Piece, destination.Length - done);
                int skipped = Math.Max(0, start + done - b.Length + 1);
                ReadOnlySpan<double> part = a.Window(skipped, start + done + count - skipped);
                Fill<TLanes, TVector>(padded - block, default, default, default, default);
                Fill<TLanes, TVector>(padded + part.Length, default, default, default, default);
                part.CopyTo(new Span<double>(padded, part.Length));
                TVector more = Multiply<TLanes, TVector>(
                    padded,
                    part.Length,
                    y,
                    b.Length,
                    start + done - skipped,
                    z + done,
                    count
                );
                poison = TLanes.Add(poison, more);
            }
        }

        double sum = 0;
        foreach (double lane in MemoryMarshal.Cast<TVector, double>(new ReadOnlySpan<TVector>(in poison)))
            sum += lane;
        return sum == 0;
    }

    /// <summary>a has a block of zeros on each side. Returns zeros if all values are finite.</summary>
    [MethodImpl(Loop)]
    private static TVector Multiply<TLanes, TVector>(
        double* a,
        nint aLength,
        double* b,
        nint bLength,
        nint start,
        double* destination,
        nint count
    )
        where TLanes : struct, IRealLanes<TVector>
        where TVector : unmanaged
    {
        nint block = 4 * TLanes.Count;
        double* spare = a + aLength + block;
        TVector poison = default;
        for (nint done = 0; done < count; done += block)
        {
            nint k = start + done;
            TVector first = default;
            TVector second = default;
            TVector third = default;
            TVector fourth = default;
            nint begin = Math.Max(0, k - aLength + 1);
            nint end = Math.Min(bLength, k + block);

            // Terms of b that lie a vector apart share three of their four vectors of a, whose loads are unaligned.
            for (nint stop = Math.Min(end, begin + TLanes.Count); begin < stop; begin++)
            {
                double* terms = a + (k - begin);
                TVector x1 = TLanes.Load(terms + TLanes.Count);
                TVector x2 = TLanes.Load(terms + 2 * TLanes.Count);
                TVector x3 = TLanes.Load(terms + 3 * TLanes.Count);
                nint j = begin;
                do
                {
                    TVector factor = TLanes.Broadcast(b[j]);
                    TVector x0 = TLanes.Load(terms);
                    first = TLanes.Add(first, TLanes.Multiply(factor, x0));
                    second = TLanes.Add(second, TLanes.Multiply(factor, x1));
                    third = TLanes.Add(third, TLanes.Multiply(factor, x2));
                    fourth = TLanes.Add(fourth, TLanes.Multiply(factor, x3));
                    x3 = x2;
                    x2 = x1;
                    x1 = x0;
                    terms -= TLanes.Count;
                    j += TLanes.Count;
                } while (j < end);
            }

            TVector total = TLanes.Add(TLanes.Add(first, second), TLanes.Add(third, fourth));
            poison = TLanes.Add(poison, TLanes.Subtract(total, total));
            Fill<TLanes, TVector>(count - done >= block ? destination + done : spare, first, second, third, fourth);
        }

        int rest = (int)(count % block);
        new Span<double>(spare, rest).CopyTo(new Span<double>(destination + count - rest, rest));
        return poison;
    }

    [MethodImpl(Inline)]
    private static void Fill<TLanes, TVector>(
        double* block,
        TVector first,
        TVector second,
        TVector third,
        TVector fourth
    )
        where TLanes : struct, IRealLanes<TVector>
        where TVector : unmanaged
    {
        TLanes.Store(block, first);
        TLanes.Store(block + TLanes.Count, second);
        TLanes.Store(block + 2 * TLanes.Count, third);
        TLanes.Store(block + 3 * TLanes.Count, fourth);
    }
}
