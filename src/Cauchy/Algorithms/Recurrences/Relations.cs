using Cauchy.Rings;

namespace Cauchy.Algorithms;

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
            if (Informative(ring, ansatz.Equations(ring, terms, order, degree)).All(row => ring.IsZero(ring.Dot(row, solution.AsSpan(0, row.Length)))))
            {
                shapes.Add((order, degree));
            }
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
