using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class InvOfPolynomials
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        (int n, int m) = (Count(), Count());
        if (ring.Polynomial(Words(n)).TryInverseMod(ring.Polynomial(Words(m)), out Polynomial<uint>? inverse))
            PrintCounted(inverse.ToArray());
        else
            Print(-1);
    }
}
