namespace Cauchy.Kernels;

/// <summary>
/// A product over GF(2) in O(n log n). Each 32 coefficients become an element of GF(2^64), where their products do not
/// wrap. With v lanes and y = x^v, only y is transformed, which leaves products modulo x^v − y at each point.
/// </summary>
internal static unsafe class AdditiveProduct<TLanes, TVector>
    where TLanes : struct, ICarrylessLanes<TVector>
    where TVector : unmanaged
{
    // Rotated copies are written this many words ahead of their use, as a load cannot be fed by two recent stores.
    private const int BatchWords = 256;

    public static void Multiply(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination,
        in Execution execution
    )
    {
        nint points = WholeVectors(2 * ((nint)a.Length + b.Length));
        var size = (nint)BitOperations.RoundUpToPowerOf2((ulong)points);
        using var scratch = Scratch.Open();
        ulong* left = scratch.Pointer<ulong>(size);
        ulong* right = a == b ? left : scratch.Pointer<ulong>(size);
        var first = new SpreadOperand(left, Spread(a, left), points);
        var second = new SpreadOperand(right, Spread(b, right), points);
        CancellationToken token = execution.Token;
        if (left != right && execution.Shares(points))
        {
            EvaluateSideBySide(first, second, token);
        }
        else
        {
            first.Evaluate(token);
            if (left != right)
                second.Evaluate(token);
        }

        ulong* rotations = scratch.Pointer<ulong>(2 * BatchWords);
        for (nint at = 0; at < points; at += BatchWords)
        {
            token.ThrowIfCancellationRequested();
            MultiplyValues(left, right, at, Math.Min(points, at + BatchWords), rotations);
        }

        Clear(left + points, size - points);
        AdditiveFft<TLanes, TVector>.Inverse(left, size, 0, points, token);
        SubspaceBasis<TLanes, TVector>.ToPowers(left, points, token);
        Gather(left, start, destination);
    }

    private static void EvaluateSideBySide(SpreadOperand first, SpreadOperand second, CancellationToken token) =>
        Workers.For(2, 2, i => (i == 0 ? first : second).Evaluate(token));

    private static nint WholeVectors(nint words) => (words + TLanes.Count - 1) & -TLanes.Count;

    private static void Clear(ulong* data, nint count) => new Span<ulong>(data, (int)count).Clear();

    /// <summary>Gives each half of a word a word of its own, and returns how many that makes.</summary>
    [MethodImpl(Loop)]
    private static nint Spread(ReadOnlySpan<ulong> words, ulong* destination)
    {
        foreach (ulong word in words)
        {
            destination[0] = (uint)word;
            destination[1] = word >> 32;
            destination += 2;
        }
        return 2 * (nint)words.Length;
    }

    [MethodImpl(Loop)]
    private static void Gather(ulong* halves, int start, Span<ulong> destination)
    {
        halves += 2 * (nint)start;
        ulong carry = start == 0 ? 0 : halves[-1] >> 32;
        for (int i = 0; i < destination.Length; i++, halves += 2)
        {
            destination[i] = carry ^ halves[0] ^ halves[1] << 32;
            carry = halves[1] >> 32;
        }
    }

    /// <summary>The residue of x^j·b is a window of (y·b, b).</summary>
    [MethodImpl(Loop)]
    private static void MultiplyValues(ulong* a, ulong* b, nint from, nint to, ulong* rotations)
    {
        ulong* pair = rotations;
        for (nint i = from; i < to; i += TLanes.Count, pair += 2 * TLanes.Count)
        {
            TVector y = TLanes.Broadcast(CantorBasis.Point((uint)((nuint)i / (uint)TLanes.Count)));
            TVector values = TLanes.Load(b + i);
            TLanes.Store(pair, AdditiveFft<TLanes, TVector>.Multiply(values, y));
            TLanes.Store(pair + TLanes.Count, values);
        }

        pair = rotations;
        for (nint i = from; i < to; i += TLanes.Count, pair += 2 * TLanes.Count)
        {
            TVector even = default;
            TVector odd = default;
            for (int j = 0; j < TLanes.Count; j++)
            {
                TVector window = TLanes.Load(pair + TLanes.Count - j);
                TVector factor = TLanes.Broadcast(a[i + j]);
                even = TLanes.Xor(even, TLanes.MultiplyLow(window, factor));
                odd = TLanes.Xor(odd, TLanes.MultiplyHighByLow(window, factor));
            }
            TLanes.Store(a + i, AdditiveFft<TLanes, TVector>.Reduce(even, odd));
        }
    }

    private readonly struct SpreadOperand(ulong* data, nint length, nint points)
    {
        /// <summary>Layers above the operand's own length would only copy it.</summary>
        public void Evaluate(CancellationToken token)
        {
            nint rows = WholeVectors(length);
            var block = (nint)BitOperations.RoundUpToPowerOf2((ulong)rows);
            Clear(data + length, block - length);
            SubspaceBasis<TLanes, TVector>.FromPowers(data, rows, token);
            for (nint at = (points - 1) & -block; at >= 0; at -= block)
            {
                if (at > 0)
                    Buffer.MemoryCopy(data, data + at, block * sizeof(ulong), block * sizeof(ulong));
                AdditiveFft<TLanes, TVector>.Forward(data + at, block, (uint)(at / block), points - at, token);
            }
        }
    }
}
