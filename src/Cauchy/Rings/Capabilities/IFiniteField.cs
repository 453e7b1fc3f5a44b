namespace Cauchy.Rings;

/// <summary>A field with finitely many elements. Its characteristic is <see cref="Ring{T}.Characteristic"/>.</summary>
internal interface IFiniteField<T>
{
    /// <summary>The number of elements.</summary>
    BigInteger Order { get; }

    /// <summary>Numbers the elements from 0 to below the order, starting with zero and one.</summary>
    T ElementAt(BigInteger index);

    /// <summary>How many ones add up to this, or null if it lies outside the prime field.</summary>
    BigInteger? CountOfOnes(T a);

    /// <summary>The element whose p-th power this is, for the characteristic p: the inverse of Frobenius.</summary>
    T FrobeniusRoot(T a);
}
