using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>A family of linear systems for an equation Σ p_j·(something of order j) = 0, whose p_j are unknown polynomials.</summary>
internal interface IAnsatz
{
    int LeastOrder { get; }

    /// <summary>The equations that the terms give, in order. Column d·(order + 1) + j is for p_j's coefficient of degree d.</summary>
    IEnumerable<T[]> Equations<T>(Ring<T> ring, T[] terms, int order, int degree);
}

/// <summary>Σ p_j(n)·a[n − j] = 0 for every n from the order on.</summary>
internal sealed class RecurrenceAnsatz : IAnsatz
{
    public int LeastOrder => 1;

    public IEnumerable<T[]> Equations<T>(Ring<T> ring, T[] terms, int order, int degree)
    {
        for (int n = order, width = order + 1; n < terms.Length; n++)
        {
            var row = new T[width * (degree + 1)];
            for (int j = 0; j < width; j++) row[j] = terms[n - j];
            for (int at = width; at < row.Length; at += width) ring.Scale(row.AsSpan(at - width, width), ring.FromInteger(n), row.AsSpan(at, width));
            yield return row;
        }
    }
}

/// <summary>Σ p_j(x)·A^j = 0, for the generating function A.</summary>
internal sealed class AlgebraicAnsatz : IAnsatz
{
    public int LeastOrder => 2;

    public IEnumerable<T[]> Equations<T>(Ring<T> ring, T[] terms, int order, int degree)
    {
        List<T[]> powers = [[ring.One]];
        while (powers.Count <= order) powers.Add(Poly.Multiply(ring, powers[^1], terms, terms.Length));
        for (int n = 0; n < terms.Length; n++)
        {
            var row = new T[(order + 1) * (degree + 1)];
            for (int i = 0; i < row.Length; i++) row[i] = powers[i % (order + 1)].ElementAtOrDefault(n - i / (order + 1)) ?? ring.Zero;
            yield return row;
        }
    }
}

/// <summary>
/// Finds the equations of an ansatz that a sequence satisfies, by linear algebra. For each
/// order one elimination gives the least degree; over the rationals that search runs modulo a prime.
/// </summary>
internal static class Relations
{
    public const int LeastSpare = 2;

    private const int MostUnknowns = 200, ExtraEquations = 32;

    /// <summary>The polynomials of each equation that fits, the smallest first, with the number of equations that only confirm it.</summary>
    public static IEnumerable<(T[][] Polynomials, int Spare)> Find<T>(Ring<T> ring, T[] terms, IAnsatz ansatz)
    {
        T[] head = terms[..Math.Min(terms.Length, 3 * MostUnknowns)];
        foreach ((int order, int degree) in ring.Grows && Image(ring, head) is var (field, image) ? Shapes(field, image, ansatz) : Shapes(ring, head, ansatz))
        {
            int unknowns = (order + 1) * (degree + 1);
            if (Solve(ring, ansatz.Equations(ring, head, order, degree), unknowns) is not { } solution) continue;
            T[] errors = [.. Informative(ring, ansatz.Equations(ring, terms, order, degree)).Select(row => ring.Dot(row, solution))];
            int spare = errors.Length - (unknowns - 1);
            if (spare >= LeastSpare && Array.TrueForAll(errors, ring.IsZero)) yield return (Polynomials(ring, solution, order), spare);
        }
    }

    /// <summary>A quick test, since over the rationals the shortest recurrence of other terms has huge coefficients.</summary>
    public static bool MayBeRational<T>(Ring<T> ring, T[] terms)
    {
        if (!ring.Grows) return true;
        (Ring<uint> field, uint[] image) = Image(ring, terms);
        return terms.Length - 2 * (Approximants.MinimalPolynomial(field, image).Length - 1) >= LeastSpare;
    }

    /// <summary>A multiple of the rational terms, modulo a prime that turns none of them into zero.</summary>
    private static (Ring<uint> Field, uint[] Terms) Image<T>(Ring<T> ring, T[] terms)
    {
        BigInteger[] numerators = Lifts.Numerators(ring, terms, out BigInteger denominator), nonzero = [denominator, .. numerators.Where(value => !value.IsZero)];
        Ring<uint> field = Residues.Fields(ring, 4 * MostUnknowns).First(each => Array.TrueForAll(nonzero, value => each.FromInteger(value) != 0));
        return (field, Array.ConvertAll(numerators, field.FromInteger));
    }

    private static List<(int Order, int Degree)> Shapes<T>(Ring<T> ring, T[] terms, IAnsatz ansatz)
    {
        List<(int Order, int Degree)> shapes = [];
        for (int order = ansatz.LeastOrder, most = Math.Min(MostUnknowns, terms.Length - 1); 2 * (order + 1) <= most; order++)
        {
            int degree = most / (order + 1) - 1;
            if (Solve(ring, ansatz.Equations(ring, terms, order, degree), (order + 1) * (degree + 1)) is not { } solution) continue;
            degree = (ring.Trim(solution).Length - 1) / (order + 1);
            if (Informative(ring, ansatz.Equations(ring, terms, order, degree)).All(row => ring.IsZero(ring.Dot(row, solution.AsSpan(0, row.Length))))) shapes.Add((order, degree));
        }

        return [.. shapes.OrderBy(shape => (shape.Order + 1) * (shape.Degree + 1))];
    }

    /// <summary>The solution of least degree. It does not see the last equations, so that they are a true test.</summary>
    private static T[]? Solve<T>(Ring<T> ring, IEnumerable<T[]> equations, int unknowns) =>
        Elimination.NullVector(ring, [.. Informative(ring, equations).Take(unknowns + ExtraEquations).SkipLast(LeastSpare)], unknowns);

    private static IEnumerable<T[]> Informative<T>(Ring<T> ring, IEnumerable<T[]> equations) => equations.Where(row =>
    {
        ring.CheckCancellation();
        return ring.Valuation(row) < row.Length;
    });

    /// <summary>Over the rationals, with coprime integer coefficients.</summary>
    private static T[][] Polynomials<T>(Ring<T> ring, T[] solution, int order)
    {
        if (ring is RationalRing) solution = Array.ConvertAll(Lifts.Numerators(ring, solution, out _), ring.FromInteger);
        return [.. Enumerable.Range(0, order + 1).Select(j => Poly.Finish(ring, [.. solution.Where((_, i) => i % (order + 1) == j)]))];
    }
}
