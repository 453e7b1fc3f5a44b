using Cauchy.Algorithms;

namespace Cauchy.Tests.Library;

/// <summary>Lattice reduction, on knapsacks with one planted short vector.</summary>
public class LatticeTests
{
    [Theory]
    [InlineData(4, 30)]
    [InlineData(7, 36)]
    [InlineData(9, 40)]
    public void BothReductionsKeepOnlyThePlantedVector(int count, int bits)
    {
        (List<BigInteger[]> rows, BigInteger[] planted) = Knapsack(count, bits);
        Assert.True(FloatingLll.TryReduce(rows, count, default));
        AssertSpans(planted, rows);

        (rows, planted) = Knapsack(count, bits);
        ExactLll.Reduce(rows, count, default);
        AssertSpans(planted, rows);
    }

    [Fact]
    public void IntegersTakeOverWhereDoublesGiveUp()
    {
        (List<BigInteger[]> rows, BigInteger[] planted) = Knapsack(20, 200);
        Assert.False(FloatingLll.TryReduce(rows, 20, default));
        Assert.Equal(Knapsack(20, 200).Rows, rows);
        ExactLll.Reduce(rows, 20, default);
        AssertSpans(planted, rows);
    }

    [Fact]
    public void ARowAsLongAsTheBoundIsKept()
    {
        List<BigInteger[]> rows = [Row(1, 0, 0), Row(0, 3, 4)];
        Assert.True(FloatingLll.TryReduce(rows, 25, default));
        ExactLll.Reduce(rows, 25, default);
        Assert.Equal(2, rows.Count);
        ExactLll.Reduce(rows, 24, default);
        AssertSpans(Row(1, 0, 0), rows);
    }

    [Fact]
    public void TheProofRefusesLengthsThatAreOverstatedOrLostToRounding()
    {
        Assert.True(OrthogonalityProof.Holds(Matrix(3, 4, 3, 9), Matrix(5, 0, 9, 3), default));
        Assert.False(OrthogonalityProof.Holds(Matrix(3, 4, 3, 9), Matrix(5, 0, 9, 3.1), default));
        Assert.False(OrthogonalityProof.Holds(Matrix(1, 0, 4e15, 1), Matrix(1, 0, 4e15, 1), default));
        Assert.False(OrthogonalityProof.Holds(Matrix(1, 0, 0, 1), Matrix(1, 0, 0, double.NaN), default));
    }

    private static BigInteger[] Row(params BigInteger[] entries) => entries;

    private static double[][] Matrix(double a, double b, double c, double d) => [Padded(a, b), Padded(c, d)];

    private static double[] Padded(double first, double second) => [first, second, .. new double[14]];

    private static void AssertSpans(BigInteger[] expected, List<BigInteger[]> rows)
    {
        BigInteger[] row = Assert.Single(rows);
        Assert.Equal(expected, row.Select(entry => entry * row[0]));
    }

    /// <summary>Random weights, of which those at even places add up to zero.</summary>
    private static (List<BigInteger[]> Rows, BigInteger[] Planted) Knapsack(int count, int bits)
    {
        var random = new Random(count);
        List<BigInteger[]> rows = [];
        var planted = new BigInteger[count + 1];
        for (int i = 0; i < count; i++)
        {
            byte[] bytes = new byte[bits / 8 + 1];
            random.NextBytes(bytes);
            rows.Add(new BigInteger[count + 1]);
            rows[i][i] = 1;
            rows[i][count] = new BigInteger(bytes) >> (8 - bits % 8);
            planted[i] = 1 - i % 2;
            rows[0][count] -= planted[i] * rows[i][count];
        }
        return (rows, planted);
    }
}
