using Cauchy.Rings;

namespace Cauchy;

// What a ring can be. Algorithms choose their methods from these, and never from the ring's class.
public abstract partial class Ring<T>
{
    /// <summary>
    /// Null unless the ring is a finite field. The first call may have to test a modulus for primality.
    /// </summary>
    internal virtual IFiniteField<T>? FiniteField => null;

    /// <summary>Null unless the ring is the integers modulo a number.</summary>
    internal virtual IResidues<T>? Residues => null;

    /// <summary>Null unless the elements are the words 0 and 1, and values keep them as bits.</summary>
    internal virtual BitMultiplier? BitProducts => null;

    /// <summary>Null unless the ring lies within the rationals.</summary>
    internal virtual IFractions<T>? Fractions => null;

    /// <summary>Null unless the ring rounds.</summary>
    internal virtual IInexact<T>? Inexact => null;

    /// <summary>Null unless the elements are polynomials over another ring.</summary>
    internal virtual INested<T>? Nested => null;

    /// <summary>Whether the ring rounds, or one that it is built from does.</summary>
    internal virtual bool Rounds => Inexact is not null;

    /// <summary>Whether the ring is known to be an exact field. The first call may have to test a modulus.</summary>
    internal virtual bool IsField => FiniteField is not null || (Fractions is not null && !DividesExactly);

    /// <summary>Whether the ring is a domain in which <see cref="Divide(T, T)"/> also takes non-units.</summary>
    internal virtual bool DividesExactly => false;

    /// <summary>
    /// Whether elements neither grow nor round. Then no intermediate value does harm, and tables of inverses, product
    /// trees and scaling by factorials pay off.
    /// </summary>
    internal virtual bool HasFixedSize => true;

    /// <summary>Whether a written integer names an element by its digits, and is no sum of ones.</summary>
    internal virtual bool NamesElements => false;

    /// <summary>The least number of ones that add up to zero, or 0 if there is none or it is not known.</summary>
    internal virtual BigInteger Characteristic => Modulus;

    /// <summary>Whether values offer their coefficients to <see cref="Pack"/>. Equal rings agree on it.</summary>
    internal bool Packs { get; private protected init; }

    /// <summary>
    /// Takes over a canonical polynomial in the ring's own form, or returns null to leave it an array.
    /// </summary>
    internal virtual Packed<T>? Pack(T[] coefficients) => null;
}
