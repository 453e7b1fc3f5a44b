using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class ConsecutiveTermsOfLinearRecurrentSequence
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        (int order, ulong start, int count) = (Count(), Number(), Count());
        Print(ring.Recurrence(initial: Words(order), coefficients: Words(order)).Terms(start, count));
    }
}
