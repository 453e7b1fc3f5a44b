using Cauchy;
using static LibraryChecker.Judge;

namespace LibraryChecker.Problems;

internal static class ProductOfPolynomialSequence
{
    public static void Main()
    {
        Ring<uint> ring = Ring.Mod32(998_244_353);
        var factors = new Polynomial<uint>[Count()];
        int length = 1;
        for (int i = 0; i < factors.Length; i++)
        {
            int degree = Count();
            length += degree;
            factors[i] = ring.Polynomial(Words(degree + 1));
        }

        Print(ring.Product(factors).ToSeries(length).ToArray());
    }
}
