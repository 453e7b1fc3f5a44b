namespace Cauchy.Algorithms;

/// <summary>
/// Tells which of a rule's equations could have refuted it. One that still holds when the terms are replaced by random
/// ones, with their zeros and repeats in the same places, says nothing about their values.
/// </summary>
internal static class Evidence
{
    /// <summary>The fewest spare terms for a rule that is one of many tried.</summary>
    public const int LeastFurtherSpare = 6;

    // Such a rule predicts its spare terms by chance with at most about 2 to the minus this.
    private const int ConvincingBits = 28;

    // The chance that a true test is overlooked is about 2 to the minus this.
    private const int RandomBits = 24;
    private const int LargeField = 64;

    /// <summary>
    /// How many equations from the first given on are true tests, or null if the rule says no more than where the zeros
    /// and the runs of repeats are.
    /// </summary>
    /// <param name="ring">A field.</param>
    /// <param name="terms">The sequence.</param>
    /// <param name="errors">By how much a sequence misses each equation.</param>
    /// <param name="first">The first equation that played no part in finding the rule.</param>
    public static int? CountTests<T>(Ring<T> ring, T[] terms, Func<T[], T[]> errors, int first)
    {
        // A rule that only says which terms are equal, as a period does, is tested by all but the runs.
        return Count(ring, LabelValues(ring, terms), errors, first)
            ?? Count(ring, LabelRuns(ring, terms), errors, first);
    }

    /// <summary>
    /// The number of leading equations that went into finding a rule whose last coefficient has this index. They
    /// include all that some such rule would fit whatever the values are.
    /// </summary>
    public static int CountFitted<T>(Ring<T> ring, T[] terms, Func<T[], IEnumerable<T[]>> equations, int lastColumn)
    {
        int determining = RowsToFullRank(ring, equations(terms), lastColumn);

        // In a small field, which terms are equal is all that there is to a sequence.
        if (ring.FiniteField?.Order < LargeField)
            return determining;
        T[] other = Placebo(ring, terms);
        return Math.Max(determining, RowsToFullRank(ring, equations(other), lastColumn + 1) - 1);
    }

    /// <summary>
    /// Whether the last terms are enough for a rule that is one of many tried. A value counts for more the rarer it
    /// is, and a repeat of its neighbour counts for nothing.
    /// </summary>
    public static bool IsConvincing<T>(Ring<T> ring, T[] terms, int spare)
    {
        if (spare < LeastFurtherSpare)
            return false;
        int[] labels = LabelValues(ring, terms);
        Dictionary<int, int> counts = labels.CountBy(label => label).ToDictionary();
        double bits = 0;
        for (int i = Math.Max(1, terms.Length - spare); i < terms.Length; i++)
            bits += labels[i] == labels[i - 1] ? 0 : Math.Log2((double)terms.Length / counts[labels[i]]);
        return bits >= ConvincingBits;
    }

    /// <summary>Random terms, with their zeros and repeats in the same places.</summary>
    public static T[] Placebo<T>(Ring<T> ring, T[] terms) => Draw(ring, LabelValues(ring, terms), new Random(0));

    /// <summary>Whether the terms are integers within the rationals.</summary>
    public static bool AreIntegers<T>(Ring<T> ring, IEnumerable<T> terms) =>
        ring.Fractions is { } fractions && terms.All(term => Rational.IsInteger(fractions.ToRational(term)));

    /// <summary>The number of leading rows that it takes for the first columns to be independent.</summary>
    private static int RowsToFullRank<T>(Ring<T> ring, IEnumerable<T[]> rows, int columns)
    {
        var pivotRows = new T[]?[columns];
        int rank = 0;
        int count = 0;
        foreach (T[] row in rows.TakeWhile(_ => rank < columns))
        {
            ring.CheckCancellation();
            count++;
            if (TryAddPivot(ring, pivotRows, row[..columns]))
                rank++;
        }

        return rank == columns ? count : int.MaxValue;
    }

    private static bool TryAddPivot<T>(Ring<T> ring, T[]?[] pivotRows, T[] row)
    {
        for (int column = 0; column < row.Length; column++)
        {
            if (ring.IsZero(row[column]))
                continue;
            if (pivotRows[column] is not { } pivotRow)
            {
                ring.Scale(row, ring.Invert(row[column]), row);
                pivotRows[column] = row;
                return true;
            }

            ring.AddScaled(pivotRow.AsSpan(column), ring.Negate(row[column]), row.AsSpan(column));
        }

        return false;
    }

    private static int? Count<T>(Ring<T> ring, int[] labels, Func<T[], T[]> errors, int first)
    {
        var random = new Random(0);
        long bitsOfElement = ring.FiniteField is { } field ? field.Order.GetBitLength() - 1 : RandomBits;
        bool[]? isTest = null;
        for (long bits = 0; bits < RandomBits; bits += bitsOfElement)
        {
            T[] missed = errors(Draw(ring, labels, random));
            isTest ??= new bool[missed.Length];
            for (int i = 0; i < missed.Length; i++)
                isTest[i] |= !ring.IsZero(missed[i]);
        }

        return isTest!.Contains(true) ? isTest!.Skip(first).Count(each => each) : null;
    }

    private static T[] Draw<T>(Ring<T> ring, int[] labels, Random random)
    {
        T[] values = [ring.Zero, .. labels.Select(_ => RandomElement(ring, random))];
        return Array.ConvertAll(labels, label => label < 0 ? ring.Negate(values[-label]) : values[label]);
    }

    private static T RandomElement<T>(Ring<T> ring, Random random) =>
        ring.FiniteField is { } field ? field.ElementAt(random.Next() % field.Order) : ring.FromInteger(random.Next());

    /// <summary>Equal terms get the same label, opposite terms opposite ones, and zeros get 0.</summary>
    private static int[] LabelValues<T>(Ring<T> ring, T[] terms)
    {
        var known = new Dictionary<ValueTuple<T>, int> { [new(ring.Zero)] = 0 };
        var labels = new int[terms.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            var term = new ValueTuple<T>(terms[i]);
            if (known.TryAdd(term, i + 1))
                known.TryAdd(new(ring.Negate(terms[i])), -(i + 1));
            labels[i] = known[term];
        }

        return labels;
    }

    /// <summary>Equal neighbours get the same label, and zeros get 0.</summary>
    private static int[] LabelRuns<T>(Ring<T> ring, T[] terms)
    {
        var labels = new int[terms.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            if (!ring.IsZero(terms[i]))
                labels[i] = i > 0 && ring.AreEqual(terms[i], terms[i - 1]) ? labels[i - 1] : i + 1;
        }

        return labels;
    }
}
