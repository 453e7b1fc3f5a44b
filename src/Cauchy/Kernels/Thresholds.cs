namespace Cauchy.Kernels;

internal static class Thresholds
{
    public const int LeafBytes = 16384;
    public const int ParallelWords = 1 << 15;
}
