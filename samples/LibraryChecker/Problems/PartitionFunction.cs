using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class PartitionFunction
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        Print(ring.PartitionNumbers(Count() + 1));
    }
}
