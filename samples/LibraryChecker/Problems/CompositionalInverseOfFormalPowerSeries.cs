using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class CompositionalInverseOfFormalPowerSeries
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        int n = Count();
        Print(ring.Series(Words(n), n).Revert().ToArray());
    }
}
