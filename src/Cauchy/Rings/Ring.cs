using System.Diagnostics.CodeAnalysis;
using Cauchy.Rings;

namespace Cauchy;

/// <summary>The rings of coefficients. Making one is cheap, and equal rings are interchangeable.</summary>
public static partial class Ring
{
    /// <summary>The integers modulo 2^64, which is the wrapping arithmetic of <see cref="ulong"/>.</summary>
    public static Ring<ulong> Wrapping64 => Cached<ulong>.Value ??= new Mod64Ring(0, Processor.Widest);

    /// <summary>The integers.</summary>
    public static Ring<BigInteger> Integers => Cached<BigInteger>.Value ??= new IntegerRing(Processor.Widest);

    /// <summary>The rational numbers.</summary>
    public static Ring<Rational> Rationals => Cached<Rational>.Value ??= new RationalRing(Processor.Widest);

    /// <summary>Doubles. Each coefficient of a product is accurate relative to the coefficients around it.</summary>
    public static Ring<double> Reals => Cached<double>.Value ??= new RealRing(Processor.Widest);

    /// <summary>Complex doubles, with the accuracy of <see cref="Reals"/>.</summary>
    public static Ring<Complex> Complexes => Cached<Complex>.Value ??= new ComplexRing(Processor.Widest);

    /// <summary>
    /// The integers modulo any 2 ≤ <paramref name="modulus"/> &lt; 2^32. Primes such as 998244353, with many factors 2
    /// in p − 1, are fastest.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The modulus is out of range.</exception>
    public static Ring<uint> Mod32(long modulus)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(modulus, 2);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(modulus, uint.MaxValue);
        return modulus == 2 ? new BitRing(Processor.Widest) : new Mod32Ring<uint>((uint)modulus, Processor.Widest);
    }

    /// <summary>The integers modulo any 2 ≤ <paramref name="modulus"/> &lt; 2^64.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The modulus is below 2.</exception>
    public static Ring<ulong> Mod64(ulong modulus)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(modulus, 2UL);
        return new Mod64Ring(modulus, Processor.Widest);
    }

    /// <inheritdoc cref="Mod64(ulong)"/>
    public static Ring<ulong> Mod64(long modulus)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(modulus, 2);
        return Mod64((ulong)modulus);
    }

    /// <summary>
    /// The integers modulo any <paramref name="modulus"/> ≥ 2. Nothing is factored or tested for primality here.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The modulus is below 2.</exception>
    public static Ring<BigInteger> ModBig(BigInteger modulus)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(modulus, 2);
        return new ModBigRing(modulus, Processor.Widest);
    }

    /// <summary>
    /// The ring of a commutative type with exact operators, among them division; a quotient counts only if it
    /// multiplies back. Products take Karatsuba's O(n^1.59). <see cref="ModInt{TModulus}"/> and the element types of
    /// <see cref="Integers"/>, <see cref="Rationals"/>, <see cref="Reals"/> and <see cref="Complexes"/> get their tuned
    /// rings.
    /// </summary>
    public static Ring<T> Of<[DynamicallyAccessedMembers(IntegerConversion<object>.Members)] T>()
        where T : IAdditionOperators<T, T, T>,
            ISubtractionOperators<T, T, T>,
            IMultiplyOperators<T, T, T>,
            IDivisionOperators<T, T, T>,
            IAdditiveIdentity<T, T>,
            IMultiplicativeIdentity<T, T> => Tuned<T>() ?? new OperatorRing<T>(static (a, b) => a / b, null);

    /// <summary>The ring of a commutative type with exact operators and no division operator.</summary>
    /// <param name="invert">
    /// Gives the inverse of a unit; an answer that does not multiply to 1 means that there is none. Without it, the
    /// units are ±1.
    /// </param>
    public static Ring<T> Of<[DynamicallyAccessedMembers(IntegerConversion<object>.Members)] T>(
        Func<T, T>? invert = null
    )
        where T : IAdditionOperators<T, T, T>,
            ISubtractionOperators<T, T, T>,
            IMultiplyOperators<T, T, T>,
            IAdditiveIdentity<T, T>,
            IMultiplicativeIdentity<T, T> =>
        Tuned<T>() ?? new OperatorRing<T>((a, b) => a * (invert is null ? b : invert(b)), invert);

    internal static Ring<T>? Tuned<T>()
    {
        object? ring = default(T) switch
        {
            IHasRing residue => residue.Ring,
            BigInteger => Integers,
            Rational => Rationals,
            double => Reals,
            Complex => Complexes,
            _ => null,
        };
        return (Ring<T>?)ring;
    }

    // One class for each ring, so that using one does not load the others.
    private static class Cached<T>
    {
        public static Ring<T>? Value { get; set; }
    }
}
