using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class PolynomialTaylorShift
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        (int n, uint offset) = (Count(), Word());
        Print(ring.Polynomial(Words(n)).TaylorShift(offset).ToSeries(n).ToArray());
    }
}
