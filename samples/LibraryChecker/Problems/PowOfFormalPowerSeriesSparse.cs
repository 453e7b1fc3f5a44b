using System.Numerics;
using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class PowOfFormalPowerSeriesSparse
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        (int n, int terms) = (Count(), Count());
        BigInteger exponent = Number();
        Print(ring.Series(Sparse(n, terms), n).Pow(exponent).Truncate(n).ToArray());
    }
}
