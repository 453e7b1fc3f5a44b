using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The resultant in x of two polynomials in x and y, from its values at enough points y, and over Z and Q from its
/// images modulo enough primes (Collins, "The calculation of multivariate polynomial resultants"). The Sylvester matrix
/// keeps its shape where a leading coefficient vanishes, so no point and no prime is unlucky. One resultant in one
/// variable for each coefficient of the result, and each prime.
/// </summary>
internal static class BivariateResultant
{
    // The values of all rows at so many points are held at once.
    private const int PointsPerPass = 512;

    /// <summary>For degrees in x of at least 1. Null if the ring has too few points, or is of another kind.</summary>
    public static T[]? Find<T>(Ring<T> ring, T[][] a, T[][] b)
    {
        long bySylvester = (b.Length - 1L) * Grid.DegreeInY(a) + (a.Length - 1L) * Grid.DegreeInY(b);
        long byBezout = (long)Grid.TotalDegree(a) * Grid.TotalDegree(b);
        int length = Limits.CheckLength(Math.Min(bySylvester, byBezout) + 1);
        if (ring.Fractions is { } fractions)
            return ByPrimes(ring, fractions, a, b, length);
        return ring.FiniteField?.Order >= length ? ByPoints(ring, a, b, length) : null;
    }

    private static T[] ByPoints<T>(Ring<T> field, T[][] a, T[][] b, int length)
    {
        T[] points = [.. Grid.Points(field).Take(length)];
        var values = new T[length];
        int passes = (length - 1) / PointsPerPass + 1;
        field.Fork(passes, (long)length * (a.Length + b.Length), (part, pass) =>
        {
            T[] some = points.Window(pass * PointsPerPass, PointsPerPass).ToArray();
            T[][] ofA = Array.ConvertAll(a, row => Multipoint.Evaluate<T>(part, row, some));
            T[][] ofB = Array.ConvertAll(b, row => Multipoint.Evaluate<T>(part, row, some));
            for (int i = 0; i < some.Length; i++)
            {
                part.CheckCancellation();
                T[] f = Grid.Column(part, ofA, i);
                T[] g = Grid.Column(part, ofB, i);
                values[pass * PointsPerPass + i] = Resultants.AtLengths(part, f, a.Length, g, b.Length);
            }
        });
        return field.Canonical(field.Methods().Interpolate(points, values));
    }

    private static T[] ByPrimes<T>(Ring<T> ring, IFractions<T> fractions, T[][] a, T[][] b, int length)
    {
        BigInteger[][] x = Numerators(fractions, a, out BigInteger aDenominator);
        BigInteger[][] y = Numerators(fractions, b, out BigInteger bDenominator);
        double bits = (b.Length - 1) * RowBits(x) + (a.Length - 1) * RowBits(y);
        long terms = (long)length * (a.Length + b.Length);
        IntegerVector numerators = Remaindering.Within(bits, length, terms, ring.Execution, Image);

        CancellationToken token = ring.Execution.Token;
        BigInteger denominator = BigMath.Multiply(
            BigMath.Pow(aDenominator, b.Length - 1, token),
            BigMath.Pow(bDenominator, a.Length - 1, token),
            token
        );
        return Poly.Divide<T>(ring, Lifts.FromIntegers(ring, numerators.ToArray(token)), ring.FromInteger(denominator));

        uint[] Image(Ring<uint> field)
        {
            uint[][] f = Array.ConvertAll(x, row => Lifts.FromIntegers(field, row));
            uint[][] g = Array.ConvertAll(y, row => Lifts.FromIntegers(field, row));
            return Poly.Padded<uint>(field, ByPoints(field, f, g, length), length);
        }
    }

    /// <summary>The norm of a row of the matrix, for any y on the unit circle, as Hadamard's bound needs it.</summary>
    private static double RowBits(BigInteger[][] a) =>
        Content.NormBits(
            Array.ConvertAll(a, row => row.Aggregate(BigInteger.Zero, (sum, c) => sum + BigInteger.Abs(c)))
        );

    private static BigInteger[][] Numerators<T>(IFractions<T> fractions, T[][] a, out BigInteger denominator)
    {
        BigInteger[] all = fractions.Numerators([.. a.SelectMany(row => row)], out denominator);
        var rows = new BigInteger[a.Length][];
        int at = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = all[at..(at + a[i].Length)];
            at += a[i].Length;
        }
        return rows;
    }
}
