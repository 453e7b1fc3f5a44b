namespace Cauchy.Kernels;

/// <summary>Which points of a transform a <see cref="TruncatedProduct"/> uses.</summary>
/// <param name="Length">The length of the whole transform.</param>
/// <param name="Points">How many of its points are used.</param>
/// <param name="IsOpen">Whether the last layer is left undone, which needs room for the whole length.</param>
/// <param name="IsUpperHalf">Whether the points are the roots of x^Points + 1, and not the first ones.</param>
internal readonly record struct ProductShape(int Length, int Points, bool IsOpen, bool IsUpperHalf);
