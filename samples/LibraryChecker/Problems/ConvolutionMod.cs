using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class ConvolutionMod
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        (int n, int m) = (Count(), Count());
        var product = new uint[n + m - 1];
        ring.Convolve(Words(n), Words(m), product);
        Print(product);
    }
}
