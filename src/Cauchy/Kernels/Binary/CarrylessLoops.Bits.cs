using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

// Polynomials over GF(2). Column k of a product is the sum of a[i]·b[k − i], two words that reach into column k + 1.
internal sealed unsafe partial class CarrylessLoops<TLanes, TVector>() : CarrylessLoops(TLanes.Count)
    where TLanes : struct, ICarrylessLanes<TVector>
    where TVector : unmanaged
{
    public static CarrylessLoops<TLanes, TVector> Instance { get; } = new();

    [MethodImpl(Loop)]
    public override void Multiply(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, int start, Span<ulong> destination)
    {
        fixed (
            ulong* x = a,
                y = b,
                z = destination
        )
        {
            ulong carry = start == 0 ? 0 : Column(x, a.Length, y, b.Length, start - 1)[1];
            if ((long)a.Length * b.Length > Thresholds.ScalarProducts)
            {
                MultiplyInVectors(x, a.Length, b, start, carry, z, destination.Length);
                return;
            }

            for (int i = 0; i < destination.Length; i++)
            {
                Vector128<ulong> column = Column(x, a.Length, y, b.Length, start + i);
                z[i] = column[0] ^ carry;
                carry = column[1];
            }
        }
    }

    [MethodImpl(Loop)]
    public override void MultiplyInRegisters(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination)
    {
        fixed (
            ulong* y = &MemoryMarshal.GetReference(b),
                z = &MemoryMarshal.GetReference(destination)
        )
        {
            TVector window = TLanes.LoadFirst(y, b.Length);
            TVector even = default;
            TVector odd = default;
            foreach (ulong word in a[..Math.Min(a.Length, destination.Length)])
            {
                Accumulate(window, word, ref even, ref odd);
                window = TLanes.ShiftIn(default, window);
            }
            TVector carries = default;
            TLanes.StoreFirst(z, Overlap(even, odd, ref carries), destination.Length);
        }
    }

    public override void MultiplyByTransform(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination,
        in Execution execution
    ) => AdditiveProduct<TLanes, TVector>.Multiply(a, b, start, destination, execution);

    [MethodImpl(Loop)]
    public override void AddMultiple(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination)
    {
        fixed (
            ulong* x = a,
                z = destination[..a.Length]
        )
        {
            TVector factors = TLanes.Broadcast(factor);
            TVector carries = default;
            nint i = 0;
            for (; i <= a.Length - TLanes.Count; i += TLanes.Count)
            {
                TVector words = TLanes.Load(x + i);
                TVector even = TLanes.MultiplyLow(words, factors);
                TVector odd = TLanes.MultiplyHighByLow(words, factors);
                TLanes.Store(z + i, TLanes.Xor(TLanes.Load(z + i), Overlap(even, odd, ref carries)));
            }

            ulong carry = i == 0 ? 0 : Carryless.Multiply(x[i - 1], factor)[1];
            for (; i < a.Length; i++)
            {
                Vector128<ulong> product = Carryless.Multiply(x[i], factor);
                z[i] ^= product[0] ^ carry;
                carry = product[1];
            }
        }
    }

    [MethodImpl(Loop)]
    public override void Apply(in WordMatrix matrix, Span<ulong> f, Span<ulong> g)
    {
        Debug.Assert(f.Length == g.Length && f.Length % TLanes.Count == 0);
        TVector a = TLanes.Broadcast(matrix.A);
        TVector b = TLanes.Broadcast(matrix.B);
        TVector c = TLanes.Broadcast(matrix.C);
        TVector d = TLanes.Broadcast(matrix.D);
        TVector topCarries = default;
        TVector bottomCarries = default;
        TVector previous = default;
        fixed (
            ulong* x = f,
                y = g
        )
        {
            for (nint i = 0; i < f.Length; i += TLanes.Count)
            {
                TVector u = TLanes.Load(x + i);
                TVector v = TLanes.Load(y + i);
                TVector top = Combine(u, a, v, b, ref topCarries);
                TVector lostBits = TLanes.ShiftRight(TLanes.ShiftIn(previous, top), 63);
                previous = top;
                TLanes.Store(x + i, TLanes.Xor(TLanes.ShiftLeft(top, 1), lostBits));
                TLanes.Store(y + i, Combine(u, c, v, d, ref bottomCarries));
            }
        }
    }

    [MethodImpl(Loop)]
    private static void MultiplyInVectors(
        ulong* a,
        int aLength,
        ReadOnlySpan<ulong> b,
        int start,
        ulong carry,
        ulong* destination,
        int count
    )
    {
        Unsafe.SkipInit(out PaddedWords room);
        ulong* padded = (ulong*)&room + TLanes.Count;
        TLanes.Store(padded - TLanes.Count, default);
        b.CopyTo(new Span<ulong>(padded, Thresholds.LongestCarrylessWindow));
        TLanes.Store(padded + b.Length, default);
        TVector carries = TLanes.Broadcast(carry);
        for (int i = 0; i < count; i += TLanes.Count)
        {
            Columns(a, aLength, padded, b.Length, start + i, out TVector even, out TVector odd);
            TLanes.StoreFirst(destination + i, Overlap(even, odd, ref carries), count - i);
        }
    }

    [MethodImpl(Inline)]
    private static Vector128<ulong> Column(ulong* a, int aLength, ulong* b, int bLength, int k)
    {
        Vector128<ulong> sum = default;
        nint end = Math.Min(k + 1, bLength);
        for (nint j = Math.Max(0, k - aLength + 1); j < end; j++)
            sum ^= Carryless.Multiply(a[k - j], b[j]);
        return sum;
    }

    /// <summary>Columns k, k + 2, ... and k + 1, k + 3, ..., for a b with a vector of zeros on each side.</summary>
    [MethodImpl(Inline)]
    private static void Columns(ulong* a, int aLength, ulong* b, int bLength, int k, out TVector even, out TVector odd)
    {
        even = default;
        odd = default;
        int first = Math.Max(0, k - bLength + 1);
        ulong* end = a + Math.Min(k + TLanes.Count, aLength);
        ulong* window = b + (k - first);
        for (ulong* word = a + first; word < end; word++, window--)
            Accumulate(TLanes.Load(window), *word, ref even, ref odd);
    }

    [MethodImpl(Inline)]
    private static void Accumulate(TVector words, ulong factor, ref TVector even, ref TVector odd)
    {
        TVector factors = TLanes.Broadcast(factor);
        even = TLanes.Xor(even, TLanes.MultiplyLow(words, factors));
        odd = TLanes.Xor(odd, TLanes.MultiplyHighByLow(words, factors));
    }

    /// <summary>Adds the high word of each column to the low word of the next.</summary>
    [MethodImpl(Inline)]
    private static TVector Overlap(TVector even, TVector odd, ref TVector carries)
    {
        TVector high = TLanes.HighWords(even, odd);
        TVector words = TLanes.Xor(TLanes.LowWords(even, odd), TLanes.ShiftIn(carries, high));
        carries = high;
        return words;
    }

    [MethodImpl(Inline)]
    private static TVector Combine(TVector u, TVector alpha, TVector v, TVector beta, ref TVector carries)
    {
        TVector even = TLanes.Xor(TLanes.MultiplyLow(u, alpha), TLanes.MultiplyLow(v, beta));
        TVector odd = TLanes.Xor(TLanes.MultiplyHighByLow(u, alpha), TLanes.MultiplyHighByLow(v, beta));
        return Overlap(even, odd, ref carries);
    }
}

/// <summary>Room for a short operand, with the widest vector on each side.</summary>
[InlineArray(Thresholds.LongestCarrylessWindow + 2 * 8)]
internal struct PaddedWords
{
    private ulong first;
}
