using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>The loops of a field whose elements fit in bytes, at one vector width. Elements come in words.</summary>
internal abstract class ByteLoops
{
    public static ByteLoops For(VectorWidth width) =>
        width switch
        {
            VectorWidth.Bits512 => ByteLoops<Bytes512, Vector512<byte>>.Instance,
            VectorWidth.Bits256 => ByteLoops<Bytes256, Vector256<byte>>.Instance,
            VectorWidth.Bits128 => ByteLoops<Bytes128, Vector128<byte>>.Instance,
            _ => ByteLoops<BytesScalar, byte>.Instance,
        };

    /// <summary>α·a + β·b. The destination may be an operand.</summary>
    public abstract void Combine(
        ReadOnlySpan<ulong> a,
        in ByteFactor alpha,
        ReadOnlySpan<ulong> b,
        in ByteFactor beta,
        Span<ulong> destination
    );

    /// <summary>The coefficients of a·b from <paramref name="start"/> on, by the schoolbook method.</summary>
    public abstract void Product(
        ByteFactor[] factors,
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    );
}

internal sealed unsafe class ByteLoops<TLanes, TVector> : ByteLoops
    where TLanes : struct, IByteLanes<TVector>
    where TVector : unmanaged
{
    public static ByteLoops<TLanes, TVector> Instance { get; } = new();

    // One pass does not repay packing, and the zero bytes of a word stay zero.
    [MethodImpl(Loop)]
    public override void Combine(
        ReadOnlySpan<ulong> a,
        in ByteFactor alpha,
        ReadOnlySpan<ulong> b,
        in ByteFactor beta,
        Span<ulong> destination
    )
    {
        int step = TLanes.Count / sizeof(ulong);
        fixed (
            ulong* x = a,
                y = b[..a.Length],
                z = destination[..a.Length]
        )
        fixed (
            ByteFactor* first = &alpha,
                second = &beta
        )
        {
            nint i = 0;
            for (; step > 0 && i <= a.Length - step; i += step)
            {
                TVector u = TLanes.Multiply(TLanes.Load((byte*)(x + i)), first);
                TVector v = TLanes.Multiply(TLanes.Load((byte*)(y + i)), second);
                TLanes.Store((byte*)(z + i), TLanes.Xor(u, v));
            }
            for (; i < a.Length; i++)
                z[i] = (byte)(first->Times((byte)x[i]) ^ second->Times((byte)y[i]));
        }
    }

    [MethodImpl(Loop)]
    public override void Product(
        ByteFactor[] factors,
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    )
    {
        using var scratch = Scratch.Open();
        byte* padded = scratch.Pointer<byte>(a.Length + 2 * TLanes.Count) + TLanes.Count;
        byte* product = scratch.Pointer<byte>(destination.Length + TLanes.Count);
        TLanes.Store(padded - TLanes.Count, default);
        TLanes.Store(padded + a.Length, default);
        for (int i = 0; i < a.Length; i++)
            padded[i] = (byte)a[i];
        fixed (ByteFactor* table = factors)
        fixed (ulong* y = b)
        {
            for (int i = 0; i < destination.Length; i += TLanes.Count)
                TLanes.Store(product + i, Columns(table, padded, a.Length, y, b.Length, start + i));
        }
        for (int i = 0; i < destination.Length; i++)
            destination[i] = product[i];
    }

    /// <summary>A vector of coefficients from k on, for an a with a vector of zeros on each side.</summary>
    [MethodImpl(Inline)]
    private static TVector Columns(ByteFactor* factors, byte* a, int aLength, ulong* b, int bLength, int k)
    {
        TVector sums = default;
        int first = Math.Max(0, k - aLength + 1);
        ulong* end = b + Math.Min(k + TLanes.Count, bLength);
        byte* window = a + (k - first);
        for (ulong* element = b + first; element < end; element++, window--)
            sums = TLanes.Xor(sums, TLanes.Multiply(TLanes.Load(window), factors + *element));
        return sums;
    }
}
