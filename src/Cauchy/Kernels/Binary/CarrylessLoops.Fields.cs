using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

// GF(2^k), with one element in a word. Sums of products are reduced once.
internal sealed unsafe partial class CarrylessLoops<TLanes, TVector>
{
    [MethodImpl(Loop)]
    public override void MultiplyAdd(
        in BinaryModulus m,
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        ReadOnlySpan<ulong> c,
        Span<ulong> destination
    )
    {
        var modulus = new LaneModulus(m);
        bool isScaling = b.Length == 1;
        fixed (
            ulong* x = a,
                y = b,
                addend = c,
                z = destination[..a.Length]
        )
        {
            nint i = 0;
            for (; i <= a.Length - TLanes.Count; i += TLanes.Count)
            {
                TVector u = TLanes.ShiftLeft(TLanes.Load(x + i), m.Shift);
                TVector v = isScaling ? TLanes.Broadcast(*y) : TLanes.Load(y + i);
                TVector product = modulus.Reduce(TLanes.MultiplyLow(u, v), MultiplyHigh(u, v));
                TLanes.Store(z + i, addend == null ? product : TLanes.Xor(product, TLanes.Load(addend + i)));
            }
            for (; i < a.Length; i++)
                z[i] = m.Multiply(x[i], y[isScaling ? 0 : i]) ^ (addend == null ? 0 : addend[i]);
        }
    }

    [MethodImpl(Loop)]
    public override void Combine(
        in BinaryModulus m,
        ReadOnlySpan<ulong> a,
        ulong alpha,
        ReadOnlySpan<ulong> b,
        ulong beta,
        Span<ulong> destination
    )
    {
        var modulus = new LaneModulus(m);
        alpha <<= m.Shift;
        beta <<= m.Shift;
        fixed (
            ulong* x = a,
                y = b[..a.Length],
                z = destination[..a.Length]
        )
        {
            for (int i = 0; i < a.Length; i += TLanes.Count)
            {
                int left = a.Length - i;
                TVector even = default;
                TVector odd = default;
                Accumulate(TLanes.LoadFirst(x + i, left), alpha, ref even, ref odd);
                Accumulate(TLanes.LoadFirst(y + i, left), beta, ref even, ref odd);
                TLanes.StoreFirst(z + i, modulus.Reduce(even, odd), left);
            }
        }
    }

    [MethodImpl(Loop)]
    public override ulong Dot(in BinaryModulus m, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        fixed (
            ulong* x = a,
                y = b[..a.Length]
        )
        {
            TVector sums = default;
            nint i = 0;
            for (; i <= a.Length - TLanes.Count; i += TLanes.Count)
            {
                TVector u = TLanes.Load(x + i);
                TVector v = TLanes.Load(y + i);
                sums = TLanes.Xor(sums, TLanes.Xor(TLanes.MultiplyLow(u, v), MultiplyHigh(u, v)));
            }

            TVector spilled = sums;
            Vector128<ulong> sum = default;
            for (int pair = 0; pair < TLanes.Count; pair += 2)
                sum ^= Vector128.Load((ulong*)&spilled + pair);
            for (; i < a.Length; i++)
                sum ^= Carryless.Multiply(x[i], y[i]);
            return m.Reduce(sum[0], sum[1]);
        }
    }

    [MethodImpl(Loop)]
    public override void Product(
        in BinaryModulus m,
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    )
    {
        using var scratch = Scratch.Open();
        ulong* padded = scratch.Pointer<ulong>(a.Length + 2 * TLanes.Count) + TLanes.Count;
        TLanes.Store(padded - TLanes.Count, default);
        TLanes.Store(padded + a.Length, default);
        for (int i = 0; i < a.Length; i++)
            padded[i] = a[i] << m.Shift;
        ProductOfPadded(m, padded, a.Length, b, start, destination);
    }

    [MethodImpl(Loop)]
    private static void ProductOfPadded(
        in BinaryModulus m,
        ulong* a,
        int aLength,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    )
    {
        var modulus = new LaneModulus(m);
        fixed (
            ulong* y = b,
                z = destination
        )
        {
            for (int i = 0; i < destination.Length; i += TLanes.Count)
            {
                Columns(y, b.Length, a, aLength, start + i, out TVector even, out TVector odd);
                TLanes.StoreFirst(z + i, modulus.Reduce(even, odd), destination.Length - i);
            }
        }
    }

    [MethodImpl(Inline)]
    private static TVector MultiplyHigh(TVector a, TVector b) => TLanes.MultiplyHighByLow(a, TLanes.HighWords(b, b));

    /// <summary>The reduction of <see cref="BinaryModulus"/>, on vectors.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct LaneModulus(in BinaryModulus m)
    {
        private readonly TVector tail = TLanes.Broadcast(m.Tail);
        private readonly TVector reciprocal = TLanes.Broadcast(m.Reciprocal);
        private readonly int shift = m.Shift;

        /// <summary>The elements for shifted products, which alternate between the two vectors.</summary>
        [MethodImpl(Inline)]
        public TVector Reduce(TVector even, TVector odd) =>
            TLanes.ShiftRight(TLanes.LowWords(Remainders(even), Remainders(odd)), shift);

        [MethodImpl(Inline)]
        private TVector Remainders(TVector products)
        {
            TVector quotients = TLanes.Xor(products, TLanes.MultiplyHighByLow(products, reciprocal));
            return TLanes.Xor(products, TLanes.MultiplyHighByLow(quotients, tail));
        }
    }
}
