namespace Cauchy.Algorithms;

/// <summary>The natural ways to take elements from one ring to another.</summary>
internal static class RingMaps
{
    public static TTo[] Apply<TFrom, TTo>(Ring<TFrom> from, ReadOnlySpan<TFrom> values, Ring<TTo> to)
    {
        Func<TFrom, TTo> map = Between(from, to);
        var images = new TTo[values.Length];
        for (int i = 0; i < images.Length; i++)
        {
            to.CheckCancellation();
            images[i] = map(values[i]);
        }

        return images;
    }

    private static Func<TFrom, TTo> Between<TFrom, TTo>(Ring<TFrom> from, Ring<TTo> to)
    {
        if (from.Equals((object)to))
            return a => (TTo)(object)a!;
        if (from.Fractions is { } fractions)
            return a => FromFraction(to, fractions.ToRational(a));
        if (from.Inexact is { } inexact && (to.Inexact is not null || to.Fractions is not null))
            return a => FromRounded(to, inexact.ToComplex(a));

        bool isQuotient = !to.Characteristic.IsZero && (from.Modulus % to.Characteristic).IsZero;
        bool isLift = to.Fractions is not null && !to.IsField;
        if (from.Residues is { } residues && (isQuotient || isLift))
            return a => to.FromInteger(residues.ToInteger(a));
        if (from.Characteristic == to.Characteristic && from.FiniteField is { } field)
            return a => to.FromInteger(field.CountOfOnes(a) ?? throw OutsidePrimeField(from, a, to));
        throw new UndefinedResultException($"There is no natural map from {from} to {to}.");
    }

    private static UndefinedResultException OutsidePrimeField<TFrom, TTo>(Ring<TFrom> from, TFrom a, Ring<TTo> to) =>
        new(
            $"The coefficient {from.Show(a)} is outside the prime field of {from}, so it has no natural image in {to}."
        );

    private static T FromFraction<T>(Ring<T> ring, Rational value)
    {
        if (ring.Fractions is { } fractions)
            return fractions.FromRational(value);
        if (ring.Inexact is { } inexact)
        {
            double rounded = (double)value;
            return double.IsFinite(rounded)
                ? inexact.FromComplex(rounded)
                : throw new OverflowException("A coefficient is too large for a double.");
        }

        T numerator = ring.FromInteger(value.Numerator);
        if (Rational.IsInteger(value))
            return numerator;
        T denominator = ring.FromInteger(value.Denominator);
        return ring.IsZero(denominator)
            ? throw new UndefinedResultException($"A coefficient has a denominator that is zero in {ring}.")
            : ring.Divide(numerator, denominator);
    }

    private static T FromRounded<T>(Ring<T> ring, Complex value)
    {
        if (value.Imaginary != 0 && ring.Inexact is not { IsComplex: true })
            throw new UndefinedResultException($"A coefficient is not real, so it does not lie in {ring}.");
        return ring.Inexact is { } inexact ? inexact.FromComplex(value) : FromFraction(ring, (Rational)value.Real);
    }
}
