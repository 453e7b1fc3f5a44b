using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>What exact rings get from Euclid's algorithm, by elimination with partial pivoting. O(n³).</summary>
internal static class FloatingMatrices
{
    private const int MostRows = 4096;

    /// <summary>A q of degree at most n for which f·q has no terms of the degrees m + 1 to m + n.</summary>
    public static T[] PadeDenominator<T>(Ring<T> ring, IInexact<T> inexact, T[] f, int m, int n)
    {
        CheckOrder(n);
        var rows = new T[n][];
        for (int i = 0; i < n; i++)
        {
            int degree = m + 1 + i;
            rows[i] = new T[n + 1];
            for (int j = Math.Max(0, degree - f.Length + 1); j <= Math.Min(n, degree); j++)
                rows[i][j] = f[degree - j];
        }
        return Elimination.NullVector(ring, rows, n + 1, value => inexact.ToComplex(value).Magnitude)!;
    }

    private static void CheckOrder(int rows)
    {
        if (rows > MostRows)
        {
            throw new ArgumentException(
                $"In floating point this needs a matrix of order {rows}, which is past the limit of {MostRows}."
            );
        }
    }
}
