using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class ConversionFromMonomialBasisToNewtonBasis
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        int n = Count();
        Print(ring.Series(ring.Polynomial(Words(n)).ToNewtonBasis(Words(n)), n).ToArray());
    }
}
