using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class ShiftOfSamplingPointsOfPolynomial
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        int n = Count();
        Print(ring.ShiftSamples(count: Count(), start: Word(), values: Words(n)));
    }
}
