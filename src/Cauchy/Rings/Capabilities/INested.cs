namespace Cauchy.Rings;

/// <summary>A ring whose elements are polynomials over another ring, in a letter of their own.</summary>
internal interface INested<T>
{
    /// <summary>The letter in which elements are written and read.</summary>
    string Letter { get; }

    /// <summary>The name that the ring is saved under, with nothing shortened.</summary>
    string FullName { get; }

    /// <summary>A power that takes every nilpotent coefficient to zero.</summary>
    BigInteger NilpotencyBound { get; }

    /// <summary>Gives the element that a letter stands for, here or in a ring further down.</summary>
    bool TryElementNamed(string letter, out T element);

    /// <summary>Raises each variable in an element to a power. The root of a modulus is a number, and stays.</summary>
    T AtPowers(T element, int power);
}
