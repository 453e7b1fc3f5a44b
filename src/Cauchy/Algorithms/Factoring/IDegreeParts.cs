namespace Cauchy.Algorithms;

/// <summary>
/// A monic square-free polynomial over a finite field, with its factors sorted by degree but not yet told apart.
/// </summary>
internal interface IDegreeParts<T>
{
    /// <summary>The product of the irreducible factors of each degree that occurs.</summary>
    IReadOnlyList<(T[] Part, int Degree)> Parts { get; }

    /// <summary>The irreducible factors.</summary>
    List<T[]> Split();
}
