namespace Cauchy.Trials;

/// <summary>
/// Each operation beside its PARI/GP form. Where PARI would divide in a ring with zero divisors, it works over the
/// integers. A method gives null for operands that the operation does not take, or that would take PARI too long.
/// </summary>
internal sealed partial class PariOperations<T>(Sampler<T> draw)
{
    /// <summary>PARI composes by Horner's rule, which is slow from this length on.</summary>
    private const int LongComposition = 150;

    private readonly Ring<T> ring = draw.Ring;

    private bool Grows => ring.Fractions is not null;

    private bool IsFiniteField => ring.FiniteField is not null;

    private bool IsGalois => IsFiniteField && ring.Residues is null;

    private bool IsField => IsFiniteField || ring is Ring<Rational>;

    public PariCase Any()
    {
        List<Func<PariCase?>> operations =
        [
            Product,
            Power,
            Division,
            Values,
            GeometricValues,
            TaylorShift,
            Composition,
            FromRoots,
            PowerModulo,
            Resultant,
            Discriminant,
            FarTerm,
            SeriesQuotient,
            SeriesInverse,
            UnitPower,
            SeriesPower,
            SeriesComposition,
            Reversion,
        ];
        if (IsField || Grows)
            operations.AddRange([Gcd, Gcd, Roots, Factors]);
        else
            operations.Add(RootsBySearch);

        if (IsGalois)
            operations.AddRange([MinimalPolynomial, Primitivity, FourierTransform]);

        if (IsField)
        {
            operations.AddRange([Interpolation, Interpolation, InverseModulo, InverseModulo, IndefiniteSum]);
            operations.AddRange([Elementary, Elementary, Elementary, Logarithm, SeriesRoot]);
        }

        while (true)
        {
            Func<PariCase?> operation = draw.Pick([.. operations]);
            if (operation() is { } made)
                return made;
        }
    }

    private static string List<TValue>(IEnumerable<TValue> values) => $"[{string.Join(',', values)}]";

    private static string List(Polynomial<T> f) => List(f.ToArray());

    private static string List(PowerSeries<T> f) => List(f.ToArray());

    /// <summary>The polynomial over this ring.</summary>
    private static string Gp(Polynomial<T> f) => $"F({List(f)})";

    private static string Gp(PowerSeries<T> f) => $"F({List(f)})";

    /// <summary>The polynomial over a ring where PARI can divide.</summary>
    private string Lifted(Polynomial<T> f) => IsFiniteField ? Gp(f) : $"Z({List(f)})";
}
