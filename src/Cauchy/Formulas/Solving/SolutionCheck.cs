namespace Cauchy.Formulas;

/// <summary>
/// Puts solutions back into their equations. It evaluates both sides as plain formulas of a fixed precision, which
/// costs a fraction of the solving.
/// </summary>
internal sealed class SolutionCheck<T>(Residual<T> residual, PowerSeries<T>[] solutions)
{
    // In floating point, a term may be off by this share of the largest so far, and by the noise of sums that cancel.
    private const double Tolerance = 1e-6;
    private const double Noise = 1e-12;

    private readonly Ring<T> ring = residual.Ring;

    /// <summary>The first row that is not zero, if any.</summary>
    public Conflict? Run(int terms)
    {
        foreach ((int equation, Relation relation) in residual.System.Relations.Index())
        {
            if (FirstFailure(relation, terms) is int row)
                return new(equation, row);
        }

        return null;
    }

    /// <summary>
    /// The rounding error of a long product follows its later terms, so it can swamp the early ones of a series that
    /// grows fast. A term that differs is therefore evaluated again as the last one; of many, one in each doubling of
    /// the index.
    /// </summary>
    private int? FirstFailure(Relation relation, int terms)
    {
        int next = int.MinValue;
        foreach (int row in Differences(relation, terms, isCut: false))
        {
            if (row < next)
                continue;
            if (ring.Inexact is null || Differences(relation, Math.Max(1, row + 1), isCut: true).Contains(row))
                return row;
            next = 2 * row;
        }

        return null;
    }

    /// <summary>
    /// A fixed precision may ask for a term that the solution did not need and that does not exist, as in x·exp(T)
    /// modulo a small prime. Then fewer terms are put in.
    /// </summary>
    private Defect<T>? DefectOf(Relation relation, int terms, bool isCut)
    {
        PowerSeries<T>[] known = Array.ConvertAll(solutions, FinitePart);
        for (int dropped = 0; dropped < terms; dropped += Math.Clamp((terms - dropped) / 2, 1, dropped + 1))
        {
            int rows = terms - dropped;
            try
            {
                bool isWhole = !isCut && dropped == 0;
                return residual.Of(
                    relation,
                    isWhole ? known : Array.ConvertAll(known, each => each.Truncate(rows + residual.Order)),
                    rows
                );
            }
            catch (ArithmeticException error) when (rows > 1 || error is PrecisionLostException)
            {
                // The loop goes on with fewer terms.
            }
        }

        return null;
    }

    /// <summary>The terms before the first that has overflowed.</summary>
    private PowerSeries<T> FinitePart(PowerSeries<T> series)
    {
        if (ring.Inexact is not { } inexact)
            return series;
        int end = Array.FindIndex(series.ToArray(), term => !Complex.IsFinite(inexact.ToComplex(term)));
        return end < 0 ? series : series.Truncate(end);
    }

    /// <summary>The rows at which the two sides of an equation differ.</summary>
    private IEnumerable<int> Differences(Relation relation, int terms, bool isCut)
    {
        if (DefectOf(relation, terms, isCut) is not { } defect)
            return [];
        return Enumerable.Range(defect.Start, Math.Max(0, defect.End - defect.Start)).Where(Differs);

        bool Differs(int row) =>
            ring.Inexact is null
                ? !defect.IsZeroAt(row)
                : defect.MagnitudeAt(row) > Tolerance * defect.SizeAt(row) + Noise;
    }
}
