using Cauchy.Algorithms;
using Cauchy.Rings;
using static Cauchy.Arguments;

namespace Cauchy;

// The Galois fields, which need polynomials to be defined.
public static partial class Ring
{
    private const int GaloisBits = 64;

    /// <summary>
    /// The field of p^k ≤ 2^64 elements, by the least primitive polynomial of degree k modulo p. Finding that takes
    /// about a millisecond, so keep the ring.
    /// </summary>
    /// <remarks>
    /// An element is the integer whose digits in base p are its coefficients. Each integer that a caller passes names
    /// that element, a negative one its negation, and one past the order throws
    /// <see cref="ArgumentOutOfRangeException"/>. Only <see cref="Ring{T}.FromInteger"/> counts ones.
    /// </remarks>
    /// <param name="characteristic">The prime p.</param>
    /// <param name="degree">The exponent k, at least 1.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="ArgumentException">p is not a prime, or the order is out of range.</exception>
    public static Ring<ulong> Galois(
        BigInteger characteristic,
        int degree,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(degree, 1);
        ulong p = GaloisPrime(characteristic, degree);
        if (degree == 1)
            return new GaloisDefinition(p, 1, 0).ToField(Processor.Widest);
        Ring<uint> residues = Mod32((long)p).Until(cancellationToken);
        return GaloisOf(residues, FieldSearch.Primitive(residues, residues.FiniteField!, degree));
    }

    /// <summary>
    /// The field of the remainders of an irreducible polynomial of degree k modulo a prime p, for p^k ≤ 2^64. Its
    /// elements are as for <see cref="Galois(BigInteger, int, CancellationToken)"/>. It costs one test of
    /// irreducibility, and for a small field its tables.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The polynomial is not over a prime field, is constant or too long, or is reducible; the message then names a
    /// factor.
    /// </exception>
    public static Ring<ulong> Galois<T>(Polynomial<T> modulus, CancellationToken cancellationToken = default)
    {
        Ring<T> ring = NotNull(modulus).Ring.Until(cancellationToken);
        if (ring is { Residues: null, FiniteField: { } field } && field.Order == ring.Characteristic)
            return Galois(modulus.ToRing(Mod64(GaloisPrime(field.Order, 1)), cancellationToken), cancellationToken);
        if (ring.Residues is null)
            throw new ArgumentException($"A field's polynomial must be modulo a prime, and this one is over {ring}.");
        if (modulus.Degree < 1)
            throw new ArgumentException("A field's polynomial cannot be constant.");
        GaloisPrime(ring.Modulus, modulus.Degree);
        Polynomial<T> monic = modulus.Monic(cancellationToken);
        if (!monic.IsIrreducible(cancellationToken))
        {
            Polynomial<T> factor = monic.Factor(cancellationToken).Factors[0].Polynomial;
            throw new ArgumentException(
                $"{modulus} defines no field: modulo {ring.Modulus}, it has the factor {factor}."
            );
        }
        return GaloisOf(ring, monic.Plain);
    }

    private static ulong GaloisPrime(BigInteger p, int degree)
    {
        string shown = Ring<int>.Brief(p);
        if (p > ulong.MaxValue || degree > GaloisBits || (p > 1 && BigInteger.Pow(p, degree) - 1 > ulong.MaxValue))
            throw new ArgumentException($"A field of {shown}^{degree} elements is past the limit of 2^64.");
        return p > 1 && WordMath.IsPrime((ulong)p)
            ? (ulong)p
            : throw new ArgumentException($"A field's characteristic must be a prime, and {shown} is not one.");
    }

    private static Ring<ulong> GaloisOf<T>(Ring<T> residues, T[] monic)
    {
        ulong p = (ulong)residues.Modulus;
        ulong tail = 0;
        for (int i = monic.Length - 2; i >= 0; i--)
            tail = tail * p + (ulong)residues.Residues!.ToInteger(monic[i]);
        return new GaloisDefinition(p, monic.Length - 1, tail).ToField(Processor.Widest);
    }
}
