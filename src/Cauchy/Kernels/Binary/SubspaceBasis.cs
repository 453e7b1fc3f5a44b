namespace Cauchy.Kernels;

/// <summary>
/// Changes between powers of y and products of the polynomials s[i] that vanish on the first 2^i points of
/// <see cref="CantorBasis"/>. For a power of two k, s[k] is y^(2^k) + y and s[k + i] is s[i](s[k]), so an expansion in
/// powers of s[k] leaves two smaller changes. O(n log n log log n) additions (Lin, Al-Naffouri and Han, "FFT algorithm
/// for binary extension finite fields and its application to Reed-Solomon codes").
/// </summary>
internal static unsafe class SubspaceBasis<TLanes, TVector>
    where TLanes : struct, ICarrylessLanes<TVector>
    where TVector : unmanaged
{
    private const int LeafWords = Thresholds.LeafBytes / sizeof(ulong);

    /// <summary>For <paramref name="length"/> words, of which each vector is one coefficient.</summary>
    public static void FromPowers(ulong* data, nint length, CancellationToken token) =>
        Change(data, length, LevelsFor(length), TLanes.Count, isForward: true, token);

    public static void ToPowers(ulong* data, nint length, CancellationToken token) =>
        Change(data, length, LevelsFor(length), TLanes.Count, isForward: false, token);

    private static int LevelsFor(nint length) => BitOperations.Log2((ulong)(2 * (length / TLanes.Count) - 1));

    /// <summary>Changes each run of 2^levels coefficients of <paramref name="unit"/> words.</summary>
    private static void Change(ulong* data, nint length, int levels, nint unit, bool isForward, CancellationToken token)
    {
        if (levels <= 1)
            return;
        nint piece = Math.Max(unit << levels, LeafWords);
        if (length > piece)
        {
            for (nint at = 0; at < length; at += piece)
                Change(data + at, Math.Min(piece, length - at), levels, unit, isForward, token);
            return;
        }

        int k = 1 << BitOperations.Log2((uint)levels - 1);
        for (int level = levels - 1; isForward && level >= k; level--)
            Divide(data, length, unit << level, unit << (level - k), token);
        Change(data, length, levels - k, unit << k, isForward, token);
        Change(data, length, k, unit, isForward, token);
        for (int level = k; !isForward && level < levels; level++)
            UndoDivision(data, length, unit << level, unit << (level - k), token);
    }

    /// <summary>Leaves the remainder and the quotient by y^half + y^low in each block of twice that length.</summary>
    [MethodImpl(Loop)]
    private static void Divide(ulong* data, nint length, nint half, nint low, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        nint distance = half - low;
        for (nint at = half; at < length; at += 2 * half)
        {
            ulong* first = data + at;
            for (ulong* from = first + Math.Min(half, length - at) - TLanes.Count; from >= first; from -= TLanes.Count)
                TLanes.Store(from - distance, TLanes.Xor(TLanes.Load(from - distance), TLanes.Load(from)));
        }
    }

    [MethodImpl(Loop)]
    private static void UndoDivision(ulong* data, nint length, nint half, nint low, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        nint distance = half - low;
        for (nint at = half; at < length; at += 2 * half)
        {
            ulong* end = data + Math.Min(at + half, length);
            for (ulong* from = data + at; from < end; from += TLanes.Count)
                TLanes.Store(from - distance, TLanes.Xor(TLanes.Load(from - distance), TLanes.Load(from)));
        }
    }
}
