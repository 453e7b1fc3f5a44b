using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class FactorizationOfPolynomials
{
    public static void Main()
    {
        int n = Count();
        Ring<uint> ring = Ring.Mod32(Word());
        var factors = ring.Polynomial(Words(n + 1)).Factor().Factors;
        Print(factors.Count);
        foreach ((Polynomial<uint> factor, int multiplicity) in factors)
            Print([(uint)multiplicity, (uint)factor.Degree, .. factor.ToArray()]);
    }
}
