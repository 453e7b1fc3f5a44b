namespace Cauchy.Rings;

/// <summary>A ring of fractions of integers: all of them, or only the whole ones. Its elements grow.</summary>
internal interface IFractions<T>
{
    /// <summary>The element as a fraction in lowest terms.</summary>
    Rational ToRational(T a);

    /// <summary>The element that a fraction in lowest terms stands for.</summary>
    /// <exception cref="NotInvertibleException">The ring does not have it.</exception>
    T FromRational(Rational value);

    /// <summary>The numerators above a common denominator. The caller must not change them.</summary>
    BigInteger[] Numerators(T[] a, out BigInteger denominator);

    /// <summary>The same for a packed value, unless its coefficients are too uneven for one denominator.</summary>
    FractionVector? ToVector(Packed<T> a);

    /// <summary>The packed form of a canonical vector, or null if the ring does not have its coefficients.</summary>
    Packed<T>? FromVector(in FractionVector a);
}
