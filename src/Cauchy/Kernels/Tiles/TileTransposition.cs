namespace Cauchy.Kernels;

/// <summary>The loop of <see cref="TileArithmetic.Transpose"/>, for tiles whose rows are four vectors.</summary>
internal static unsafe class TileTransposition<TLanes, TVector>
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    // The tiles that are read together. No vector is longer.
    private const int Group = 8;

    [MethodImpl(Loop)]
    public static void Run(double* square, double* destination, nint size, nint count)
    {
        nint lanes = 4 * TLanes.Count;
        for (nint j = 0; j < count; j += TLanes.Count)
        {
            for (nint digit = 0; digit < size; digit += lanes)
            {
                for (nint i = 0; i < lanes; i += lanes < Group ? 1 : Group)
                {
                    double* source = square + i * size + digit + j;
                    double* target = destination + j * size + digit + i;
                    if (lanes < Group)
                        *target = *source;
                    else
                        MoveGroup(source, target, size);
                }
            }
        }
    }

    /// <summary>Three perfect shuffles put the eight values of each lane side by side.</summary>
    [MethodImpl(Inline)]
    private static void MoveGroup(double* source, double* target, nint size)
    {
        TVector x0 = TLanes.Load(source);
        TVector x1 = TLanes.Load(source + size);
        TVector x2 = TLanes.Load(source + 2 * size);
        TVector x3 = TLanes.Load(source + 3 * size);
        TVector x4 = TLanes.Load(source + 4 * size);
        TVector x5 = TLanes.Load(source + 5 * size);
        TVector x6 = TLanes.Load(source + 6 * size);
        TVector x7 = TLanes.Load(source + 7 * size);
        TLanes.Interleave(ref x0, ref x4);
        TLanes.Interleave(ref x1, ref x5);
        TLanes.Interleave(ref x2, ref x6);
        TLanes.Interleave(ref x3, ref x7);
        TLanes.Interleave(ref x0, ref x2);
        TLanes.Interleave(ref x4, ref x6);
        TLanes.Interleave(ref x1, ref x3);
        TLanes.Interleave(ref x5, ref x7);
        TLanes.Interleave(ref x0, ref x1);
        TLanes.Interleave(ref x2, ref x3);
        TLanes.Interleave(ref x4, ref x5);
        TLanes.Interleave(ref x6, ref x7);
        Store(target, size, 0, x0);
        Store(target, size, 1, x1);
        Store(target, size, 2, x2);
        Store(target, size, 3, x3);
        Store(target, size, 4, x4);
        Store(target, size, 5, x5);
        Store(target, size, 6, x6);
        Store(target, size, 7, x7);
    }

    [MethodImpl(Inline)]
    private static void Store(double* target, nint size, int index, TVector value) =>
        TLanes.Store(target + index * TLanes.Count / Group * size + index * TLanes.Count % Group, value);
}
