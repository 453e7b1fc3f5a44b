using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class MultipointEvaluationOnGeometricSequence
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        (int n, int m) = (Count(), Count());
        (uint first, uint ratio) = (Word(), Word());
        Print(ring.Polynomial(Words(n)).EvaluateGeometric(first, ratio, m));
    }
}
