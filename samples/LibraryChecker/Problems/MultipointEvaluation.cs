using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class MultipointEvaluation
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        (int n, int m) = (Count(), Count());
        Print(ring.Polynomial(Words(n)).Evaluate(Words(m)));
    }
}
