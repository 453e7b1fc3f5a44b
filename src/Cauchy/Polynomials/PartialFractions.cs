using Cauchy.Algorithms;

namespace Cauchy;

/// <summary>A rational function as a polynomial plus fractions Numerator/Factor^Power. Immutable.</summary>
public sealed partial class PartialFractions<T>
{
    internal PartialFractions(Polynomial<T> polynomial, IEnumerable<(Polynomial<T>, Polynomial<T>, int)> terms)
    {
        Polynomial = polynomial;
        Terms = terms.ToArray().AsReadOnly();
    }

    /// <summary>The polynomial part.</summary>
    public Polynomial<T> Polynomial { get; }

    /// <summary>
    /// The fractions, by rising power within each factor. The factors are irreducible, in the form and the order of
    /// <see cref="Factorization{T}.Factors"/>. Each numerator is not zero, and has a lower degree than its factor.
    /// </summary>
    public IReadOnlyList<(Polynomial<T> Numerator, Polynomial<T> Factor, int Power)> Terms { get; }

    internal static PartialFractions<T> Of(RationalFunction<T> f, CancellationToken token)
    {
        Ring<T> ring = f.Ring.Until(token);
        (T unit, List<Factor<T>> factors) = ring.Methods().Factorize(f.Denominator.Plain, completely: true);
        if (ring.IsField)
            return OverField(f.Numerator, f.Denominator, factors, token);
        if (ring.Fractions is not { } fractions)
            throw new UndefinedResultException($"Partial fractions need a field or the integers, not {ring}.");

        // The steps divide, and only the result has to be whole.
        Ring<Rational> rationals = Lifts.Rationals(f.Ring);
        Rational content = fractions.ToRational(unit);
        PartialFractions<Rational> split = PartialFractions<Rational>.OverField(
            Lift(f.Numerator.Plain) / content,
            Lift(f.Denominator.Plain) / content,
            factors.ConvertAll(factor => new Factor<Rational>(Lift(factor.Part).Plain, factor.Multiplicity)),
            token
        );
        return new(
            Whole(split.Polynomial),
            split.Terms.Select(term => (Whole(term.Numerator), Whole(term.Factor), term.Power))
        );

        Polynomial<Rational> Lift(T[] a) => new(rationals, Array.ConvertAll(a, fractions.ToRational));

        Polynomial<T> Whole(Polynomial<Rational> a) => new(f.Ring, Array.ConvertAll(a.Plain, fractions.FromRational));
    }

    /// <summary>The denominator is the product of the factors.</summary>
    private static PartialFractions<T> OverField(
        Polynomial<T> numerator,
        Polynomial<T> denominator,
        List<Factor<T>> factors,
        CancellationToken token
    )
    {
        (Polynomial<T> whole, Polynomial<T> rest) = numerator.DivRem(denominator, token);
        return new(
            whole,
            FractionSplitting
                .Terms(rest.Ring.Until(token), rest.Plain, factors)
                .Select(term => (rest.With(term.Numerator), rest.With(term.Factor), term.Power))
        );
    }
}
