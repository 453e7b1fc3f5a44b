namespace Cauchy.Kernels;

/// <summary>
/// The values at the first points of <see cref="CantorBasis"/>, from coefficients in the subspace basis, and back.
/// f = f0 + s·f1, where s is a constant w on one half of a block's points and w + 1 on the other. O(n log n) (Lin,
/// Chung and Han, "Novel polynomial basis and its application to Reed-Solomon erasure codes"), truncated as by van der
/// Hoeven. Each lane is a transform of its own, and sizes count words.
/// </summary>
internal static unsafe class AdditiveFft<TLanes, TVector>
    where TLanes : struct, ICarrylessLanes<TVector>
    where TVector : unmanaged
{
    private const int LeafWords = Thresholds.LeafBytes / sizeof(ulong);

    /// <summary>
    /// Finds at least the first <paramref name="wanted"/> values of block number <paramref name="block"/>.
    /// </summary>
    public static void Forward(ulong* data, nint size, uint block, nint wanted, CancellationToken token)
    {
        if (size <= LeafWords && wanted >= size)
        {
            for (nint half = size / 2; half >= TLanes.Count; half /= 2, block *= 2)
                ForwardLayer(data, size, half, block);
            return;
        }

        token.ThrowIfCancellationRequested();
        nint middle = size / 2;
        ForwardLayer(data, size, middle, block);
        Forward(data, middle, 2 * block, wanted, token);
        if (wanted > middle)
            Forward(data + middle, middle, 2 * block + 1, wanted - middle, token);
    }

    /// <summary>
    /// From <paramref name="known"/> values, followed by the other coefficients, to all coefficients.
    /// </summary>
    public static void Inverse(ulong* data, nint size, uint block, nint known, CancellationToken token)
    {
        if (size <= LeafWords && known == size)
        {
            for (nint half = TLanes.Count; half < size; half *= 2)
                InverseLayer(data, size, half, block * (uint)(size / (2 * half)));
            return;
        }

        token.ThrowIfCancellationRequested();
        nint middle = size / 2;
        if (known <= middle)
        {
            AddScaled(data + middle + known, block, data + known, middle - known);
            Inverse(data, middle, 2 * block, known, token);
            AddScaled(data + middle, block, data, middle);
            return;
        }

        Inverse(data, middle, 2 * block, middle, token);
        for (nint i = known; i < size; i += TLanes.Count)
            TLanes.Store(data + i, TLanes.Xor(TLanes.Load(data + i), TLanes.Load(data + i - middle)));
        Inverse(data + middle, middle, 2 * block + 1, known - middle, token);
        InverseLayer(data, size, middle, block);
    }

    /// <summary>The product of each lane and a factor that all lanes share.</summary>
    [MethodImpl(Inline)]
    public static TVector Multiply(TVector a, TVector factor) =>
        Reduce(TLanes.MultiplyLow(a, factor), TLanes.MultiplyHighByLow(a, factor));

    /// <summary>Uses z^64 = (z + 1)(z³ + 1), first on the bits that this pushes out of the high word again.</summary>
    [MethodImpl(Inline)]
    public static TVector Reduce(TVector even, TVector odd)
    {
        TVector high = TLanes.HighWords(even, odd);
        high = TLanes.Xor(high, TLanes.Xor(TLanes.ShiftRight(high, 60), TLanes.ShiftRight(high, 61)));
        high = TLanes.Xor(high, TLanes.ShiftLeft(high, 1));
        return TLanes.Xor(TLanes.Xor(TLanes.LowWords(even, odd), high), TLanes.ShiftLeft(high, 3));
    }

    [MethodImpl(Loop)]
    private static void ForwardLayer(ulong* data, nint size, nint half, uint block)
    {
        for (ulong* end = data + size; data < end; data += half, block++)
        {
            TVector w = TLanes.Broadcast(CantorBasis.Point(2 * block));
            for (ulong* stop = data + half; data < stop; data += TLanes.Count)
            {
                TVector high = TLanes.Load(data + half);
                TVector low = TLanes.Xor(TLanes.Load(data), Multiply(high, w));
                TLanes.Store(data, low);
                TLanes.Store(data + half, TLanes.Xor(low, high));
            }
        }
    }

    [MethodImpl(Loop)]
    private static void InverseLayer(ulong* data, nint size, nint half, uint block)
    {
        for (ulong* end = data + size; data < end; data += half, block++)
        {
            TVector w = TLanes.Broadcast(CantorBasis.Point(2 * block));
            for (ulong* stop = data + half; data < stop; data += TLanes.Count)
            {
                TVector low = TLanes.Load(data);
                TVector high = TLanes.Xor(low, TLanes.Load(data + half));
                TLanes.Store(data, TLanes.Xor(low, Multiply(high, w)));
                TLanes.Store(data + half, high);
            }
        }
    }

    [MethodImpl(Loop)]
    private static void AddScaled(ulong* source, uint block, ulong* destination, nint count)
    {
        TVector w = TLanes.Broadcast(CantorBasis.Point(2 * block));
        for (nint i = 0; i < count && block != 0; i += TLanes.Count)
        {
            TVector product = Multiply(TLanes.Load(source + i), w);
            TLanes.Store(destination + i, TLanes.Xor(TLanes.Load(destination + i), product));
        }
    }
}
