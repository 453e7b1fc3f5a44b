namespace Cauchy.Algorithms;

/// <summary>Moves work between a ring and the integers or the rationals.</summary>
internal static class Lifts
{
    /// <summary>The integers, with this ring's threads and token.</summary>
    public static Ring<BigInteger> Integers<T>(Ring<T> ring) => ring.Lend(Ring.Integers);

    /// <summary>The rationals, with this ring's threads and token.</summary>
    public static Ring<Rational> Rationals<T>(Ring<T> ring) => ring.Lend(Ring.Rationals);

    /// <summary>For a ring of residues: their representatives.</summary>
    public static BigInteger[] ToIntegers<T>(Ring<T> ring, T[] a) => Array.ConvertAll(a, ring.Residues!.ToInteger);

    /// <summary>The image of an integer polynomial.</summary>
    public static T[] FromIntegers<T>(Ring<T> ring, BigInteger[] a) =>
        ring.Canonical(Array.ConvertAll(a, ring.FromInteger));

    /// <summary>The images of fractions in lowest terms, rounded once if the ring rounds.</summary>
    public static T[] FromRationals<T>(Ring<T> ring, Rational[] a)
    {
        if (ring.Fractions is { } fractions)
            return Array.ConvertAll(a, fractions.FromRational);
        if (ring.Inexact is { } inexact)
            return Array.ConvertAll(a, value => inexact.FromComplex((double)value));
        return Array.ConvertAll(a, value =>
            ring.TryInvert(ring.FromInteger(value.Denominator), out T inverse)
                ? ring.Multiply(ring.FromInteger(value.Numerator), inverse)
                : throw new NotInvertibleException($"The coefficient {Ring<T>.Brief(value)} does not exist in {ring}.")
        );
    }
}
