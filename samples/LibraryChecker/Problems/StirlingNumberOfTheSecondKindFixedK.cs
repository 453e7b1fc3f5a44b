using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class StirlingNumberOfTheSecondKindFixedK
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        (int n, int k) = (Count(), Count());
        Print(ring.StirlingSecondKindColumn(k, n - k + 1));
    }
}
