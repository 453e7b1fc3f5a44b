namespace Cauchy.Formulas;

/// <summary>Adds up single terms exactly. If they are too many, it keeps only the lowest.</summary>
internal sealed class ExactSum
{
    private readonly Dictionary<int, ExactNumber> terms = [];
    private int knownEnd = int.MaxValue;

    /// <summary>Adds a term. One without an exact value ends what is known.</summary>
    public void Add(ExactNumber? coefficient, int degree)
    {
        if (degree >= ExactBudget.MostTerms)
            knownEnd = Math.Min(knownEnd, ExactBudget.HeadTerms);
        if (coefficient is not { } number)
            knownEnd = Math.Min(knownEnd, degree);
        else if (degree < knownEnd)
            terms[degree] = terms.TryGetValue(degree, out ExactNumber sum) ? sum + number : number;
    }

    public ExactPart ToPart()
    {
        int length = Math.Min(knownEnd, terms.Keys.DefaultIfEmpty(-1).Max() + 1);
        var zero = new ExactNumber(Rational.Zero, Rational.Zero);
        ExactNumber[] dense = [.. Enumerable.Range(0, length).Select(k => terms.GetValueOrDefault(k, zero))];
        return ExactPart.Of(dense, knownEnd == int.MaxValue ? null : knownEnd);
    }
}
