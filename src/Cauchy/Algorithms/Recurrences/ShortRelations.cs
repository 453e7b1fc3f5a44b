namespace Cauchy.Algorithms;

/// <summary>
/// Recurrences from too few terms for linear algebra. If the terms are long integers, then of all the solutions of the
/// underdetermined system the true one has by far the smallest coefficients, and lattice reduction finds it (Kauers and
/// Koutschan, "Guessing with little data"). The equations come in one small prime at a time, so doubles suffice.
/// </summary>
internal static class ShortRelations
{
    private const int LeastTermBits = 24;
    private const int MostUnknowns = 48;
    private const int HighestDegree = 7;
    private const double UnknownsPerEquation = 2.4;
    private const int CoefficientBits = 22;
    private const int FirstPrime = 1 << 11;
    private const int MostPrimes = 16;

    // A lattice of k dimensions has a vector that is g bits shorter than the others with a chance of about 2^(−g·k).
    private const int LeastGapBits = 40;

    /// <summary>Each recurrence that stands out, and that the last two terms confirm. For integers alone.</summary>
    public static IEnumerable<Relation<T>> Find<T>(Ring<T> ring, T[] terms)
    {
        if (terms.Length > 2 * MostUnknowns || !Evidence.AreIntegers(ring, terms))
            yield break;
        BigInteger[] whole = ring.Fractions!.Numerators(terms, out _);
        if (BigMath.MostBits(whole) < LeastTermBits)
            yield break;

        Ring<BigInteger> integers = Lifts.Integers(ring);
        for (int degree = 0; degree <= HighestDegree; degree++)
        {
            // A higher degree with the same order has this solution too.
            int order = OrderFor(terms.Length, degree);
            if (order < 1 || (degree < HighestDegree && order == OrderFor(terms.Length, degree + 1)))
                continue;
            if (Solve(integers, Equations(whole, order, degree), order) is not { } solution)
                continue;
            T[][] polynomials = Polynomials(ring, solution, order);
            int fitted = terms.Length - order - Relations.LeastSpare;
            if (
                Evidence.CountTests(ring, terms, other => Errors(ring, other, polynomials), fitted)
                >= Relations.LeastSpare
            )
            {
                yield return new(polynomials, Relations.LeastSpare);
            }
        }
    }

    /// <summary>The highest order for the degree, or 0 if linear algebra has already ruled it out.</summary>
    private static int OrderFor(int count, int degree)
    {
        int order = MostUnknowns / (degree + 1) - 1;
        while (order > 0 && Unknowns() > UnknownsPerEquation * Fitted())
            order--;
        return Unknowns() > Fitted() + 1 ? order : 0;

        int Unknowns() => (order + 1) * (degree + 1);

        int Fitted() => count - order - Relations.LeastSpare;
    }

    /// <summary>Column d·(order + 1) + j is for C(n, d)·a[n − j], which has smaller coefficients than n^d.</summary>
    private static BigInteger[][] Equations(BigInteger[] terms, int order, int degree)
    {
        return [.. Enumerable.Range(order, terms.Length - order).Select(Equation)];

        BigInteger[] Equation(int n)
        {
            var row = new BigInteger[(order + 1) * (degree + 1)];
            for (int at = 0; at < row.Length; at++)
            {
                (int d, int j) = Math.DivRem(at, order + 1);
                row[at] = d == 0 ? terms[n - j] : row[at - order - 1] * (n - d + 1) / d;
            }

            return row;
        }
    }

    private static BigInteger[]? Solve(Ring<BigInteger> integers, BigInteger[][] equations, int order)
    {
        BigInteger[][] fitted = equations[..^Relations.LeastSpare];
        List<BigInteger[]> rows = ShortKernel(fitted, integers.Execution.Token);
        ILookup<bool, BigInteger[]> solves = rows.ToLookup(row =>
            equations.All(each => integers.Dot(each, row).IsZero)
        );
        BigInteger[]? best = solves[true].Where(HasLead).MinBy(Content.NormBits);
        if (best is null)
            return null;
        double gap = solves[false].Select(Content.NormBits).Append(CoefficientBits).Min() - Content.NormBits(best);
        return gap * (best.Length - fitted.Length) >= LeastGapBits ? best : null;

        bool HasLead(BigInteger[] row) => row.Where((_, at) => at % (order + 1) == 0).Any(each => !each.IsZero);
    }

    /// <summary>A reduced basis for the short solutions. It is empty if there are none, or doubles fail.</summary>
    private static List<BigInteger[]> ShortKernel(BigInteger[][] equations, CancellationToken token)
    {
        int width = equations[0].Length;
        List<BigInteger[]> rows = [.. Enumerable.Range(0, width).Select(_ => new BigInteger[width])];
        for (int i = 0; i < width; i++)
            rows[i][i] = 1;
        foreach (int prime in Enumerable.Range(FirstPrime, FirstPrime).Where(IsPrime).Take(MostPrimes))
        {
            bool isSettled = true;
            foreach (BigInteger[] equation in equations.Where(equation => Impose(rows, equation, prime)))
            {
                isSettled = false;
                if (!FloatingLll.TryReduce(rows, 1L << (2 * CoefficientBits), token))
                    return [];
            }

            if (isSettled)
                return rows;
        }

        return [];

        static bool IsPrime(int n) => WordMath.IsPrime((ulong)n);
    }

    /// <summary>Passes to the rows that solve an equation modulo a prime. Returns false if all of them did.</summary>
    private static bool Impose(List<BigInteger[]> rows, BigInteger[] equation, int prime)
    {
        long[] reduced = Array.ConvertAll(equation, each => (long)(each % prime));
        long[] errors = [.. rows.Select(row => row.Select((each, j) => (long)each % prime * reduced[j]).Sum() % prime)];
        int pivot = Array.FindIndex(errors, error => error != 0);
        if (pivot < 0)
            return false;
        WordMath.TryInvert((ulong)((errors[pivot] + prime) % prime), (ulong)prime, out ulong inverse);
        BigInteger[] pivotRow = rows[pivot];
        for (int i = pivot + 1; i < rows.Count; i++)
        {
            long multiple = errors[i] * (long)inverse % prime;
            for (int j = 0; j < pivotRow.Length; j++)
                rows[i][j] -= multiple * pivotRow[j];
        }

        rows[pivot] = Array.ConvertAll(pivotRow, each => each * prime);
        return true;
    }

    private static T[][] Polynomials<T>(Ring<T> ring, BigInteger[] solution, int order)
    {
        var polynomials = new T[order + 1][];
        Array.Fill(polynomials, []);
        T[] binomial = [ring.One];
        for (int d = 0; d * (order + 1) < solution.Length; d++)
        {
            for (int j = 0; j <= order; j++)
            {
                T[] term = Poly.Scale(ring, binomial, ring.FromInteger(solution[d * (order + 1) + j]));
                polynomials[j] = Poly.Add(ring, polynomials[j], term);
            }

            binomial = Poly.Multiply(ring, binomial, [ring.FromInteger(-d), ring.One]);
            binomial = Poly.Divide(ring, binomial, ring.FromInteger(d + 1));
        }

        return [.. HolonomicTerms.WholeMultiple(ring.Fractions!, polynomials).Select(p => Lifts.FromIntegers(ring, p))];
    }

    private static T[] Errors<T>(Ring<T> ring, T[] terms, T[][] polynomials)
    {
        int order = polynomials.Length - 1;
        return [.. Enumerable.Range(order, terms.Length - order).Select(Error)];

        T Error(int n) =>
            polynomials
                .Select((p, j) => ring.Multiply(Horner.At<T>(ring, p, ring.FromInteger(n)), terms[n - j]))
                .Aggregate(ring.Add);
    }
}
