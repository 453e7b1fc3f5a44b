using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class PolynomialRootFinding
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        PrintCounted(ring.Polynomial(Words(Count() + 1)).Roots());
    }
}
