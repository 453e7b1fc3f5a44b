using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Products on spans of residues modulo any m below 2^32. The element-wise loops need at least <see cref="Width"/>
/// elements, since they end on a vector that overlaps the one before; their destination may be an operand.
/// </summary>
internal abstract class WordLoops(int width)
{
    public static WordLoops Scalar { get; } = new WordLoops<RealsScalar, double, WordsScalar, ulong>();

    public int Width { get; } = width;

    public static WordLoops For(VectorWidth width) =>
        Processor.ForReals(width) switch
        {
            VectorWidth.Bits512 => new WordLoops<Reals512, Vector512<double>, Words512, Vector512<uint>>(),
            VectorWidth.Bits256 => new WordLoops<Reals256, Vector256<double>, Words256, Vector256<uint>>(),
            VectorWidth.Bits128 => new WordLoops<Reals128, Vector128<double>, Words128, Vector128<uint>>(),
            _ => Scalar,
        };

    /// <summary>The elements of <paramref name="a"/> may be any words.</summary>
    public abstract void Scale(in Modulus32 m, ReadOnlySpan<uint> a, uint factor, Span<uint> destination);

    /// <summary>α·a + β·b.</summary>
    public abstract void Combine(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        uint alpha,
        ReadOnlySpan<uint> b,
        uint beta,
        Span<uint> destination
    );

    /// <summary>a·b + c, where an empty c stands for zeros.</summary>
    public abstract void MultiplyAdd(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        ReadOnlySpan<uint> c,
        Span<uint> destination
    );

    /// <summary>Takes any length.</summary>
    public abstract uint Dot(in Modulus32 m, ReadOnlySpan<uint> a, ReadOnlySpan<uint> b);

    /// <summary>
    /// The weighted sum of rows that lie <paramref name="stride"/> apart. Needs four vectors of columns.
    /// </summary>
    public abstract void CombineRows(
        in Modulus32 m,
        ReadOnlySpan<uint> rows,
        int stride,
        ReadOnlySpan<uint> weights,
        Span<uint> destination
    );

    /// <summary>
    /// Coefficients of a·b from <paramref name="start"/> on, for any lengths; best when b is the shorter.
    /// </summary>
    public abstract void Product(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        int start,
        Span<uint> destination
    );
}

/// <summary>
/// The loops for one vector width. A constant is split into 16-bit halves, so that sums of its products stay exact in
/// doubles.
/// </summary>
internal sealed unsafe class WordLoops<TReals, TVector, TWords, TWordVector>() : WordLoops(TReals.Count)
    where TReals : struct, IRealLanes<TVector>
    where TVector : unmanaged
    where TWords : struct, IWordLanes<TWordVector>
    where TWordVector : unmanaged
{
    // Thirty products below 2^48 and a carried residue times 2^16 stay below 2^53.
    private const int TermsPerReduction = 30;
    private const uint All = uint.MaxValue;

    private static ReadOnlySpan<uint> TailMask =>
        [
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            All,
            All,
            All,
            All,
            All,
            All,
            All,
            All,
            All,
            All,
            All,
            All,
            All,
            All,
            All,
            All,
        ];

    [MethodImpl(Loop)]
    public override void Scale(in Modulus32 m, ReadOnlySpan<uint> a, uint factor, Span<uint> destination)
    {
        Debug.Assert(a.Length == destination.Length && a.Length >= Width);
        var modulus = new FloatModulus<TReals, TVector>(m.Value, m.Reciprocal);
        TVector c = TReals.Broadcast(factor);
        fixed (
            uint* x = a,
                z = destination
        )
        {
            nint last = destination.Length - TReals.Count;
            TVector tail = modulus.Multiply(TReals.LoadWords(x + last), c);
            for (nint i = 0; i < last; i += TReals.Count)
            {
                TVector product = modulus.Multiply(TReals.LoadWords(x + i), c);
                TReals.StoreWords(z + i, modulus.Canonical(product));
            }
            TReals.StoreWords(z + last, modulus.Canonical(tail));
        }
    }

    [MethodImpl(Loop)]
    public override void Combine(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        uint alpha,
        ReadOnlySpan<uint> b,
        uint beta,
        Span<uint> destination
    )
    {
        Debug.Assert(a.Length == destination.Length && b.Length == a.Length && a.Length >= Width);
        var modulus = new FloatModulus<TReals, TVector>(m.Value, m.Reciprocal);
        TVector alphaHigh = TReals.Broadcast((int)(alpha >> 16));
        TVector alphaLow = TReals.Broadcast((int)(alpha & 0xFFFF));
        TVector betaHigh = TReals.Broadcast((int)(beta >> 16));
        TVector betaLow = TReals.Broadcast((int)(beta & 0xFFFF));
        fixed (
            uint* x = a,
                y = b,
                z = destination
        )
        {
            nint last = destination.Length - TReals.Count;
            TVector u = TReals.LoadWords(x + last);
            TVector v = TReals.LoadWords(y + last);
            TVector tail = Recombine(modulus, Pair(u, alphaHigh, v, betaHigh), Pair(u, alphaLow, v, betaLow));
            for (nint i = 0; i < last; i += TReals.Count)
            {
                u = TReals.LoadWords(x + i);
                v = TReals.LoadWords(y + i);
                TVector sum = Recombine(modulus, Pair(u, alphaHigh, v, betaHigh), Pair(u, alphaLow, v, betaLow));
                TReals.StoreWords(z + i, modulus.Canonical(sum));
            }
            TReals.StoreWords(z + last, modulus.Canonical(tail));
        }
    }

    [MethodImpl(Loop)]
    public override void MultiplyAdd(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        ReadOnlySpan<uint> c,
        Span<uint> destination
    )
    {
        Debug.Assert(a.Length == destination.Length && b.Length == a.Length && a.Length >= Width);
        Debug.Assert(c.IsEmpty || c.Length == a.Length);
        var modulus = new FloatModulus<TReals, TVector>(m.Value, m.Reciprocal);
        fixed (
            uint* x = a,
                y = b,
                addend = c,
                z = destination
        )
        {
            nint last = destination.Length - TReals.Count;
            TVector tail = MultiplyAdd(modulus, x, y, addend, last);
            for (nint i = 0; i < last; i += TReals.Count)
                TReals.StoreWords(z + i, MultiplyAdd(modulus, x, y, addend, i));
            TReals.StoreWords(z + last, tail);
        }
    }

    // The sum of the high halves, and the whole sum modulo 2^64, together give the sum.
    [MethodImpl(Loop)]
    public override uint Dot(in Modulus32 m, ReadOnlySpan<uint> a, ReadOnlySpan<uint> b)
    {
        Debug.Assert(a.Length == b.Length);
        ulong wrapped = 0;
        ulong high = 0;
        fixed (
            uint* x = a,
                y = b,
                mask = TailMask
        )
        {
            nint i = 0;
            nint last = a.Length - TWords.Count;
            if (TWords.Count > 1 && last >= 0)
            {
                TWordVector sums = default;
                TWordVector highs = default;
                for (; i < last; i += TWords.Count)
                    Accumulate(TWords.Load(x + i), TWords.Load(y + i), ref sums, ref highs);

                // The last vector overlaps the one before, so the lanes that were counted are masked out.
                TWordVector tail = TWords.Min(TWords.Load(x + last), TWords.Load(mask + 16 - (i - last)));
                Accumulate(tail, TWords.Load(y + last), ref sums, ref highs);
                wrapped = TWords.SumWide(sums);
                high = TWords.SumWide(highs);
                i = a.Length;
            }
            for (; i < a.Length; i++)
            {
                ulong product = (ulong)x[i] * y[i];
                wrapped += product;
                high += product >> 32;
            }
        }
        high += (wrapped - (high << 32)) >> 32;
        return m.Reduce((ulong)m.Reduce(high) << 32 | (uint)wrapped);
    }

    public override void CombineRows(
        in Modulus32 m,
        ReadOnlySpan<uint> rows,
        int stride,
        ReadOnlySpan<uint> weights,
        Span<uint> destination
    )
    {
        int group = 4 * TReals.Count;
        Debug.Assert(
            destination.Length >= group && (long)(weights.Length - 1) * stride + destination.Length <= rows.Length
        );
        using var scratch = Scratch.Open();
        double* halves = Split(weights, scratch.Pointer<double>(2L * weights.Length));
        fixed (
            uint* x = rows,
                z = destination
        )
        {
            for (int i = 0; i < destination.Length; i += group)
            {
                int column = Math.Min(i, destination.Length - group);
                CombineGroup(m, x + column, stride, halves, weights.Length, z + column);
            }
        }
    }

    [MethodImpl(Loop)]
    public override void Product(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        int start,
        Span<uint> destination
    )
    {
        int group = 4 * TReals.Count;
        using var scratch = Scratch.Open();
        uint* padded = scratch.Pointer<uint>(a.Length + 3L * group) + group;
        uint* spill = padded + a.Length + group;
        for (int i = 0; i < group; i += TWords.Count)
        {
            TWords.Store(padded - group + i, default);
            TWords.Store(padded + a.Length + i, default);
        }
        a.CopyTo(new Span<uint>(padded, a.Length));
        double* halves = Split(b, scratch.Pointer<double>(2L * b.Length));
        fixed (uint* z = destination)
        {
            for (int i = 0; i < destination.Length; i += group)
            {
                int k = start + i;
                int first = Math.Max(0, k - a.Length + 1);
                int end = Math.Min(b.Length, k + group);
                int rest = destination.Length - i;
                uint* target = rest >= group ? z + i : spill;
                CombineGroup(m, padded + k - first, -1, halves + 2 * first, end - first, target);
                if (rest < group)
                    new Span<uint>(spill, rest).CopyTo(destination[i..]);
            }
        }
    }

    [MethodImpl(Inline)]
    private static double* Split(ReadOnlySpan<uint> weights, double* halves)
    {
        for (int i = 0; i < weights.Length; i++)
        {
            halves[2 * i] = (int)(weights[i] >> 16);
            halves[2 * i + 1] = (int)(weights[i] & 0xFFFF);
        }
        return halves;
    }

    /// <summary>
    /// Four vectors of columns at once, which is enough independent sums to hide the latency of a multiply-add.
    /// </summary>
    [MethodImpl(Loop)]
    private static void CombineGroup(
        in Modulus32 m,
        uint* row,
        nint stride,
        double* halves,
        int terms,
        uint* destination
    )
    {
        var modulus = new FloatModulus<TReals, TVector>(m.Value, m.Reciprocal);
        TVector low0 = default;
        TVector low1 = default;
        TVector low2 = default;
        TVector low3 = default;
        for (; terms > 0; terms -= TermsPerReduction)
        {
            TVector high0 = default;
            TVector high1 = default;
            TVector high2 = default;
            TVector high3 = default;
            double* end = halves + 2 * Math.Min(terms, TermsPerReduction);
            for (; halves < end; halves += 2, row += stride)
            {
                TVector high = TReals.Broadcast(halves[0]);
                TVector low = TReals.Broadcast(halves[1]);
                Accumulate(row, high, low, ref high0, ref low0);
                Accumulate(row + TReals.Count, high, low, ref high1, ref low1);
                Accumulate(row + 2 * TReals.Count, high, low, ref high2, ref low2);
                Accumulate(row + 3 * TReals.Count, high, low, ref high3, ref low3);
            }
            low0 = Recombine(modulus, high0, low0);
            low1 = Recombine(modulus, high1, low1);
            low2 = Recombine(modulus, high2, low2);
            low3 = Recombine(modulus, high3, low3);
        }
        TReals.StoreWords(destination, modulus.Canonical(low0));
        TReals.StoreWords(destination + TReals.Count, modulus.Canonical(low1));
        TReals.StoreWords(destination + 2 * TReals.Count, modulus.Canonical(low2));
        TReals.StoreWords(destination + 3 * TReals.Count, modulus.Canonical(low3));
    }

    [MethodImpl(Inline)]
    private static void Accumulate(uint* source, TVector high, TVector low, ref TVector highSum, ref TVector lowSum)
    {
        TVector value = TReals.LoadWords(source);
        highSum = TReals.MultiplyAdd(value, high, highSum);
        lowSum = TReals.MultiplyAdd(value, low, lowSum);
    }

    [MethodImpl(Inline)]
    private static void Accumulate(TWordVector a, TWordVector b, ref TWordVector sums, ref TWordVector highs)
    {
        TWordVector even = TWords.MultiplyEven(a, b);
        TWordVector odd = TWords.MultiplyEven(TWords.OddToEven(a), TWords.OddToEven(b));
        sums = TWords.AddWide(sums, TWords.AddWide(even, odd));
        highs = TWords.AddWide(highs, TWords.AddWide(TWords.OddToEven(even), TWords.OddToEven(odd)));
    }

    [MethodImpl(Inline)]
    private static TVector Pair(TVector a, TVector alpha, TVector b, TVector beta) =>
        TReals.MultiplyAdd(a, alpha, TReals.Multiply(b, beta));

    [MethodImpl(Inline)]
    private static TVector Recombine(in FloatModulus<TReals, TVector> modulus, TVector high, TVector low) =>
        modulus.Reduce(TReals.MultiplyAdd(modulus.Reduce(high), TReals.Broadcast(65536), low));

    [MethodImpl(Inline)]
    private static TVector MultiplyAdd(in FloatModulus<TReals, TVector> modulus, uint* a, uint* b, uint* c, nint i)
    {
        TVector product = modulus.Multiply(TReals.LoadWords(a + i), TReals.LoadWords(b + i));
        return modulus.Canonical(c == null ? product : modulus.Reduce(TReals.Add(product, TReals.LoadWords(c + i))));
    }
}
