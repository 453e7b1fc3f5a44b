namespace Cauchy.Formulas;

/// <summary>Carries values from one ring to another.</summary>
internal static class FormulaValues
{
    /// <summary>
    /// The value with each element mapped, or null for a kind that means something else in another ring.
    /// </summary>
    public static FormulaValue<T>? Map<TFrom, T>(FormulaValue<TFrom> value, Ring<T> ring, Converter<TFrom, T> map)
    {
        return value switch
        {
            Expansion<TFrom> expansion => OfExpansion(expansion),
            PuiseuxOperand<TFrom> series => new PuiseuxOperand<T>(series.Grid, OfExpansion(series.Body)),
            ListValue<TFrom> list => new ListValue<T>(Array.ConvertAll(list.Items, map)),
            IntegerValue<TFrom> integer => new IntegerValue<T>(integer.Count),
            PartsValue<TFrom> parts => new PartsValue<T>(
                Array.ConvertAll(parts.Parts, part => (part.Name, OfPolynomial(part.Polynomial)))
            ),
            _ => null,
        };

        Expansion<T> OfExpansion(Expansion<TFrom> f) =>
            f.IsPolynomial
                ? new(OfPolynomial(f.Exact))
                : new(OfPolynomial(f.Series.ToPolynomial()).ToSeries(f.Series.Precision));

        Polynomial<T> OfPolynomial(Polynomial<TFrom> f) => new(ring, Array.ConvertAll(f.ToArray(), map));
    }
}
