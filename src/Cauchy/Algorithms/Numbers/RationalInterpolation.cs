using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Lagrange's formula over Q at points that fit a word above their common denominator. The weights y[i]/∏(x[i] − x[j])
/// take one denominator, and then the polynomial is the numerator of Σ weight[i]/(x − x[i]), summed by halves over Z.
/// </summary>
internal static class RationalInterpolation
{
    // The weights take O(n²) operations on words, and each difference must fit one.
    private const int MostPoints = 1 << 13;
    private const int MostPointBits = 61;

    /// <summary>Null if the points are too many or too large, or if two are equal.</summary>
    public static FractionVector? Of<T>(
        Ring<T> ring,
        IFractions<T> fractions,
        ReadOnlySpan<T> points,
        ReadOnlySpan<T> values
    )
    {
        int n = points.Length;
        if (n is < 2 or > MostPoints)
            return null;
        BigInteger[] numerators = fractions.Numerators(points.ToArray(), out BigInteger scale);
        long pointBits = BigMath.MostBits(numerators);
        if (pointBits > MostPointBits)
            return null;

        using var scratch = Scratch.Open();
        Span<long> nodes = scratch.Take<long>(n);
        Span<ulong> room = scratch.Take<ulong>(n + 2);
        for (int i = 0; i < n; i++)
            nodes[i] = (long)numerators[i];
        var weights = new Rational[n];
        for (int i = 0; i < n; i++)
        {
            ring.CheckCancellation();
            BigInteger product = HornerLoops.ProductOfDifferences(nodes, i, room);
            if (product.IsZero)
                return null;
            Rational value = fractions.ToRational(values[i]);
            BigInteger top = product.Sign < 0 ? -value.Numerator : value.Numerator;
            weights[i] = Rational.Unreduced(top, BigMath.Multiply(BigInteger.Abs(product), value.Denominator));
        }

        Execution execution = ring.Execution;
        IntegerVector whole = IntegerVector.Of(
            CommonDenominator.Clear(weights, out BigInteger denominator, execution.Token)
        );
        IntegerVector sum = Sum(whole, nodes, ring.Thresholds.InterpolationLeaf, needsBottom: false, execution).Top;
        return FractionVector.Of(sum, denominator, execution).ScaleVariable(scale, execution);
    }

    private static (IntegerVector Top, IntegerVector Bottom) Sum(
        in IntegerVector weights,
        ReadOnlySpan<long> points,
        int leaf,
        bool needsBottom,
        in Execution execution
    )
    {
        execution.Token.ThrowIfCancellationRequested();
        if (points.Length <= leaf)
        {
            (IntegerVector top, IntegerVector bottom) = HornerLoops.SumOfFractions(weights, points);
            return (top.Narrowed(), needsBottom ? bottom.Narrowed() : default);
        }

        int half = points.Length / 2;
        (IntegerVector a, IntegerVector b) = Sum(
            weights.Window(0, half),
            points[..half],
            leaf,
            needsBottom: true,
            execution
        );
        (IntegerVector c, IntegerVector d) = Sum(
            weights.Window(half, points.Length),
            points[half..],
            leaf,
            needsBottom: true,
            execution
        );
        IntegerVector sum = a.Multiply(d, execution).Add(c.Multiply(b, execution));
        return (sum.Narrowed(), needsBottom ? b.Multiply(d, execution).Narrowed() : default);
    }
}
