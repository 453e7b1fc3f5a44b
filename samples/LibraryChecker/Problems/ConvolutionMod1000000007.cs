using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class ConvolutionMod1000000007
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(1_000_000_007);
        (int n, int m) = (Count(), Count());
        var product = new uint[n + m - 1];
        ring.Convolve(Words(n), Words(m), product);
        Print(product);
    }
}
