using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>Moves coefficients between a ring and the integers, the rationals or the complex numbers.</summary>
internal static class Lifts
{
    public static Ring<BigInteger> Integers<T>(Ring<T> ring) => ring.Lend(Ring.Integers);

    public static Ring<Rational> Rationals<T>(Ring<T> ring) => ring.Lend(Ring.Rationals);

    /// <summary>The representatives of residues, or the integers themselves.</summary>
    public static BigInteger[] ToIntegers<T>(Ring<T> ring, T[] a) => Array.ConvertAll(a, ring.ToInteger);

    public static T[] FromIntegers<T>(Ring<T> ring, BigInteger[] a) => Poly.Finish(ring, Array.ConvertAll(a, ring.FromInteger));

    /// <summary>For the ring of integers.</summary>
    public static Rational[] ToRationals<T>(T[] integers) => Array.ConvertAll(Arrays.As<T, BigInteger>(integers), value => (Rational)value);

    /// <summary>For the ring of integers, whose operations with a division inside are done over the rationals.</summary>
    public static T[] FromRationals<T>(Rational[] a) => Arrays.As<BigInteger, T>(Array.ConvertAll(a, value => Rational.IsInteger(value)
        ? value.Numerator
        : throw new NotInvertibleException($"The result has the coefficient {Ring<T>.Brief(value)}, which is not in Z. It needs the rationals.")));

    /// <summary>For the integers and the rationals: the numerators above the least common denominator.</summary>
    public static BigInteger[] Numerators<T>(Ring<T> ring, T[] a, out BigInteger denominator)
    {
        denominator = 1;
        return ring is IntegerRing ? Arrays.As<T, BigInteger>(a) : RationalRing.ClearDenominators(Arrays.As<T, Rational>(a), out denominator, ring.Execution.Token);
    }

    /// <summary>For the floating-point rings.</summary>
    public static Complex ToComplex<T>(T value) => value is Complex z ? z : (double)(object)value!;

    /// <summary>For the floating-point rings. The reals drop the imaginary part.</summary>
    public static T FromComplex<T>(Complex value) => value is T same ? same : (T)(object)value.Real;

    public static void RequireExact<T>(Ring<T> ring, string operation)
    {
        if (!ring.IsExact)
        {
            throw new UndefinedResultException($"{operation} has no meaning in floating point, where any rounding changes it. Use the rationals (Ring.Rationals).");
        }
    }
}
