using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class SharpPSubsetSum
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        int n = Count();
        Print(ring.SubsetSumCounts(count: Count() + 1, sizes: Numbers<int>(n))[1..]);
    }
}
