using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class DivisionOfPolynomials
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        (int n, int m) = (Count(), Count());
        var (quotient, remainder) = ring.Polynomial(Words(n)).DivRem(ring.Polynomial(Words(m)));
        Print(quotient.Degree + 1, remainder.Degree + 1);
        Print(quotient.ToArray());
        Print(remainder.ToArray());
    }
}
