using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>The polynomials of an equation that fits, and the number of terms that could have refuted it.</summary>
internal readonly record struct Relation<T>(T[][] Polynomials, int Spare);

/// <summary>
/// Finds the equations of an ansatz that a sequence satisfies, by linear algebra. For each order one elimination gives
/// the least degree; over the rationals that search runs modulo a prime.
/// </summary>
internal static class Relations
{
    public const int LeastSpare = 2;

    /// <summary>A rule for integers must give integers for this many more terms.</summary>
    public const int IntegerHorizon = 64;

    private const int MostUnknowns = 200;
    private const int ExtraEquations = 32;

    /// <summary>Each equation that fits, the smallest first.</summary>
    public static IEnumerable<Relation<T>> Find<T>(Ring<T> ring, T[] terms, IAnsatz ansatz)
    {
        T[] head = terms[..Math.Min(terms.Length, 3 * MostUnknowns)];
        (Ring<uint> Field, uint[] Terms)? image = Image(ring, head);
        List<Shape> shapes = image is null
            ? Shapes(ring, head, ansatz)
            : Shapes(image.Value.Field, image.Value.Terms, ansatz);
        foreach (Shape shape in shapes)
        {
            if (Solve(ring, head, ansatz, shape) is not { } solution)
                continue;
            T[] errors = [.. Informative(ring, terms, ansatz, shape).Select(row => ring.Dot(row, solution))];
            int surplus = errors.Length - (shape.Unknowns - 1);
            if (surplus < LeastSpare || !Array.TrueForAll(errors, ring.IsZero))
                continue;

            int columns = ring.Trim(solution).Length - 1;
            int used = image is null
                ? RowsUsed(ring, head, ansatz, shape, columns)
                : RowsUsed(image.Value.Field, image.Value.Terms, ansatz, shape, columns);
            int tests = Evidence.CountTests(ring, terms, other => Errors(ring, other, ansatz, shape, solution), used)
                ?? 0;
            if (tests >= LeastSpare)
                yield return new(Polynomials(ring, solution, shape.Order), Math.Min(surplus, tests));
        }
    }

    /// <summary>A quick test, since over Q the shortest recurrence of other terms has huge coefficients.</summary>
    public static bool MayBeRational<T>(Ring<T> ring, T[] terms)
    {
        if (Image(ring, terms) is not { } image)
            return true;
        int order = Approximants.MinimalPolynomial(image.Field, image.Terms).Length - 1;
        return terms.Length - 2 * order >= LeastSpare;
    }

    /// <summary>For fractions: the terms modulo a prime that turns none of them into zero.</summary>
    public static (Ring<uint> Field, uint[] Terms)? Image<T>(Ring<T> ring, T[] terms)
    {
        if (ring.Fractions is not { } fractions)
            return null;
        BigInteger[] numerators = fractions.Numerators(terms, out BigInteger denominator);
        BigInteger[] nonzero = [denominator, .. numerators.Where(value => !value.IsZero)];
        int lucky = 0;
        while (Array.Exists(nonzero, value => PrimeFields.At(lucky).FromInteger(value) == 0))
        {
            ring.CheckCancellation();
            lucky++;
        }
        Ring<uint> field = ring.Lend(PrimeFields.At(lucky));
        uint[] residues = Array.ConvertAll(numerators, field.FromInteger);
        field.Divide(residues, field.FromInteger(denominator), residues);
        return (field, residues);
    }

    private static List<Shape> Shapes<T>(Ring<T> ring, T[] terms, IAnsatz ansatz)
    {
        List<Shape> shapes = [];
        int most = Math.Min(MostUnknowns, terms.Length - 1);
        for (int order = ansatz.LeastOrder; order <= ansatz.HighestOrder && 2 * (order + 1) <= most; order++)
        {
            var widest = new Shape(order, most / (order + 1) - 1);
            if (Solve(ring, terms, ansatz, widest) is not { } solution)
                continue;

            var shape = new Shape(order, (ring.Trim(solution).Length - 1) / (order + 1));
            T[] used = solution[..shape.Unknowns];
            if (Informative(ring, terms, ansatz, shape).All(row => ring.IsZero(ring.Dot(row, used))))
                shapes.Add(shape);
        }
        return [.. shapes.OrderBy(shape => shape.Unknowns)];
    }

    /// <summary>The solution of least degree. It does not see the last equations, so they are a true test.</summary>
    private static T[]? Solve<T>(Ring<T> ring, T[] terms, IAnsatz ansatz, Shape shape)
    {
        IEnumerable<T[]> rows = Informative(ring, terms, ansatz, shape).Take(shape.Unknowns + ExtraEquations);
        return Elimination.NullVector(ring, [.. rows.SkipLast(LeastSpare)], shape.Unknowns);
    }

    private static int RowsUsed<T>(Ring<T> ring, T[] terms, IAnsatz ansatz, Shape shape, int columns) =>
        Evidence.CountFitted(ring, terms, each => ansatz.Equations(ring, each, shape.Order, shape.Degree), columns);

    private static T[] Errors<T>(Ring<T> ring, T[] terms, IAnsatz ansatz, Shape shape, T[] solution)
    {
        List<T> errors = [];
        foreach (T[] row in ansatz.Equations(ring, terms, shape.Order, shape.Degree))
        {
            ring.CheckCancellation();
            errors.Add(ring.Dot(row, solution));
        }

        return [.. errors];
    }

    private static IEnumerable<T[]> Informative<T>(Ring<T> ring, T[] terms, IAnsatz ansatz, Shape shape)
    {
        foreach (T[] row in ansatz.Equations(ring, terms, shape.Order, shape.Degree))
        {
            ring.CheckCancellation();
            if (ring.Valuation(row) < row.Length)
                yield return row;
        }
    }

    /// <summary>Over the rationals, with coprime integer coefficients.</summary>
    private static T[][] Polynomials<T>(Ring<T> ring, T[] solution, int order)
    {
        if (ring.Fractions is IFractions<T> fractions)
            solution = Array.ConvertAll(fractions.Numerators(solution, out _), ring.FromInteger);
        var polynomials = new T[order + 1][];
        for (int j = 0; j <= order; j++)
            polynomials[j] = Poly.Of<T>(ring, [.. solution.Where((_, i) => i % (order + 1) == j)]);
        return polynomials;
    }

    private readonly record struct Shape(int Order, int Degree)
    {
        public int Unknowns => (Order + 1) * (Degree + 1);
    }
}
