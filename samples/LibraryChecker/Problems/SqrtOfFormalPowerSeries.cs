using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class SqrtOfFormalPowerSeries
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        int n = Count();

        // The judge takes the unknown terms of the square to be zero.
        if (ring.Series(Words(n), n).TrySqrt(out PowerSeries<uint>? root))
            Print(root.ToPolynomial().ToSeries(n).ToArray());
        else
            Print(-1);
    }
}
