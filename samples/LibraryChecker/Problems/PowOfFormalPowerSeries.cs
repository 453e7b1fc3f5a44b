using System.Numerics;
using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class PowOfFormalPowerSeries
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        int n = Count();
        BigInteger exponent = Number();
        Print(ring.Series(Words(n), n).Pow(exponent).Truncate(n).ToArray());
    }
}
