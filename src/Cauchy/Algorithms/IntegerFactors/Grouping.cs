namespace Cauchy.Algorithms;

/// <summary>
/// Finds which p-adic factors belong together. Divided by the modulus, their <see cref="LogarithmicDerivatives"/> are
/// fractions, whose sum over a true factor is nearly an integer. Each such coefficient rules out more combinations.
/// </summary>
internal abstract class Grouping(int count)
{
    // A search ends after this many coefficients in a row that tell nothing. The next one goes twice as far.
    private long patience = 4 + count / 2;

    /// <summary>The number of p-adic factors.</summary>
    protected int Count { get; } = count;

    public static Grouping Of(Ring<BigInteger> integers, int count) =>
        count <= integers.Thresholds.SievedFactors
            ? new SubsetSieve(count)
            : new Knapsack(count, integers.Execution.Token);

    /// <summary>
    /// Fewer groups than there are factors, such that each true factor is a union of groups. Null if this precision
    /// does not show them; what it did show is kept for the next call.
    /// </summary>
    public List<int[]>? Group(IEnumerable<LogarithmicDerivatives.Coefficient> coefficients)
    {
        int silent = 0;
        foreach (LogarithmicDerivatives.Coefficient coefficient in coefficients)
        {
            silent = Learn(coefficient, out List<int[]>? groups) ? 0 : silent + 1;
            if (groups is not null)
                return groups;
            if (silent == patience)
                break;
        }
        patience *= 2;
        return null;
    }

    /// <summary>Returns whether the coefficient told anything, and gives the groups if they now show.</summary>
    protected abstract bool Learn(LogarithmicDerivatives.Coefficient coefficient, out List<int[]>? groups);

    /// <summary>The classes of factors that always go together, if there are few enough and some have merged.</summary>
    protected List<int[]>? Classes(int most, Func<int, int, bool> goTogether)
    {
        List<int[]> classes = [];
        for (int j = 0; j < Count; j++)
        {
            int i = 0;
            while (i < classes.Count && !goTogether(classes[i][0], j))
                i++;
            if (i < classes.Count)
                classes[i] = [.. classes[i], j];
            else if (classes.Count < Math.Min(most, Count - 1))
                classes.Add([j]);
            else
                return null;
        }
        return classes;
    }
}
