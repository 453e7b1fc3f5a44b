namespace Cauchy.Kernels;

/// <summary>
/// The loops for any modulus, in doubles. A constant is split into 16-bit halves, so that sums of its products stay
/// exact.
/// </summary>
internal sealed unsafe class LargeWordLoops<TReals, TVector, TWords, TWordVector>()
    : WordLoops<TWords, TWordVector>(TReals.Count, 4 * TReals.Count)
    where TReals : struct, IRealLanes<TVector>
    where TVector : unmanaged
    where TWords : struct, IWordLanes<TWordVector>
    where TWordVector : unmanaged
{
    // Thirty products below 2^48 and a carried residue times 2^16 stay below 2^53.
    private const int TermsPerReduction = 30;

    [MethodImpl(Loop)]
    public override void Scale(in Modulus32 m, ReadOnlySpan<uint> a, uint factor, Span<uint> destination)
    {
        Debug.Assert(a.Length == destination.Length && a.Length >= Shortest);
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
        Debug.Assert(a.Length == destination.Length && b.Length == a.Length && a.Length >= Shortest);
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
        Debug.Assert(a.Length == destination.Length && b.Length == a.Length && a.Length >= Shortest);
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

    // A value stays below 2m in magnitude without any reduction.
    [MethodImpl(Loop)]
    public override void Evaluate(in Modulus32 m, ReadOnlySpan<uint> f, ReadOnlySpan<uint> points, Span<uint> values)
    {
        var modulus = new FloatModulus<TReals, TVector>(m.Value, m.Reciprocal);
        int padded = (points.Length + TReals.Count - 1) & -TReals.Count;
        using var scratch = Scratch.Open();
        double* x = scratch.Pointer<double>(padded);
        double* sums = scratch.Pointer<double>(padded);
        for (int i = 0; i < padded; i++)
        {
            x[i] = i < points.Length ? points[i] : 0;
            sums[i] = f[^1];
        }
        for (int k = f.Length - 2; k >= 0; k--)
        {
            TVector coefficient = TReals.Broadcast(f[k]);
            for (nint i = 0; i < padded; i += TReals.Count)
            {
                TVector product = modulus.Multiply(TReals.Load(sums + i), TReals.Load(x + i));
                TReals.Store(sums + i, TReals.Add(product, coefficient));
            }
        }
        for (int i = 0; i < values.Length; i++)
            values[i] = m.Reduce((ulong)(double.ConvertToIntegerNative<long>(sums[i]) + m.Value));
    }

    [MethodImpl(Inline)]
    protected override void* Prepare(in Scratch scratch, uint* weights, int count)
    {
        double* halves = scratch.Pointer<double>(2L * count);
        for (int i = 0; i < count; i++)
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
    protected override void CombineGroup(
        in Modulus32 m,
        uint* row,
        nint stride,
        void* weights,
        int first,
        int terms,
        uint* destination
    )
    {
        double* halves = (double*)weights + 2 * first;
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
