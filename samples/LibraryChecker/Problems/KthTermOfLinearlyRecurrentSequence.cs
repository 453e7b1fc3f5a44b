using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class KthTermOfLinearlyRecurrentSequence
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        (int order, ulong index) = (Count(), Number());
        Print([ring.Recurrence(initial: Words(order), coefficients: Words(order)).Term(index)]);
    }
}
