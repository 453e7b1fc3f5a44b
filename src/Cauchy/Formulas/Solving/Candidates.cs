namespace Cauchy.Formulas;

/// <summary>What is known of the values of a coefficient beside those that are listed.</summary>
internal enum OtherValues
{
    /// <summary>They do not fit.</summary>
    None,

    /// <summary>Some may fit.</summary>
    Some,

    /// <summary>Nothing was found against any of them.</summary>
    All,
}

/// <summary>
/// The values that are worth trying for a coefficient, and any row that no ordinary value makes zero.
/// </summary>
internal sealed record Candidates<T>(T[] Values, OtherValues Others, Conflict? Conflict = null);

/// <summary>
/// Finds the values of a coefficient that no linear row settles. It follows an arbitrary value until that leads to a
/// row that cannot be zero. As a function of the value, this row is the equation of the coefficient.
/// </summary>
internal sealed class CandidateFinder<T>(Ring<T> ring, LinearStep<T> step, Probes<T> probes)
{
    private const int MostSteps = 4;
    private const int Width = 4;

    /// <summary>The values at which an equation is most often singular.</summary>
    public T[] Special { get; } = [ring.Zero, ring.One];

    /// <summary>Rows past those of the first <paramref name="goal"/> terms do not count.</summary>
    public Candidates<T> For(Approximation<T> known, Place place, int goal)
    {
        (Conflict? conflict, int steps) = probes
            .Several()
            .Select(Follow)
            .FirstOrDefault(end => end.Conflict is not null);
        if (conflict is null)
            return new(Special, OtherValues.All);
        (T[] roots, bool areAll) = probes.Elements is { } all
            ? (Array.FindAll(all, MayFit), true)
            : new BlackBoxRoots<T>(ring, probes, TryRow).Find();
        T[] values = [.. Special.Where(value => roots.Contains(value) || MayFit(value)).Union(roots)];
        return new(values, areAll ? OtherValues.None : OtherValues.Some, roots.Length == 0 ? conflict : null);

        bool MayFit(T value) => !(Follow(value).Conflict?.Row <= conflict.Row);

        (Conflict? Conflict, int Steps) Follow(T value) => FirstConflict(known.With(place, value), goal);

        bool TryRow(T value, out T row)
        {
            row = ring.Zero;
            try
            {
                Approximation<T>? reached = known.With(place, value);
                for (int i = 0; i < steps && reached is not null; i++)
                    reached = step.Take(reached, Width).Next;
                return reached is not null && step.TryRow(conflict, reached, out row);
            }
            catch (ArithmeticException)
            {
                return false;
            }
        }
    }

    /// <summary>The conflict that a few linear steps lead to, and how many come before it.</summary>
    private (Conflict? Conflict, int Steps) FirstConflict(Approximation<T> known, int goal)
    {
        try
        {
            for (int steps = 0; steps < MostSteps && (steps == 0 || known.Count < goal); steps++)
            {
                StepResult<T> result = step.Take(known, Width);
                if (result.Next is null)
                    return (result.Conflict, steps);
                known = result.Next;
            }
        }
        catch (ArithmeticException)
        {
            // That the equations have no value here rules nothing out, since they may have one at a special point.
        }

        return (null, 0);
    }
}
