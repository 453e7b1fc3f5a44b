using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class InvOfFormalPowerSeriesSparse
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        (int n, int terms) = (Count(), Count());
        Print(ring.Series(Sparse(n, terms), n).Inverse().ToArray());
    }
}
