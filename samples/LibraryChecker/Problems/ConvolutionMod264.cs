using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class ConvolutionMod264
{
    public static void Main()
    {
        Ring<ulong> ring = Ring.Wrapping64;
        (int n, int m) = (Count(), Count());
        var product = new ulong[n + m - 1];
        ring.Convolve(Numbers<ulong>(n), Numbers<ulong>(m), product);
        Print<ulong>(product);
    }
}
