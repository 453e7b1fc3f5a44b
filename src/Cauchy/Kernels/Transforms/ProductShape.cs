namespace Cauchy.Kernels;

/// <summary>Which points of a transform a <see cref="TruncatedProduct"/> uses.</summary>
/// <param name="Length">The length of the whole transform.</param>
/// <param name="Points">How many of its points are used.</param>
/// <param name="IsOpen">Whether the last layer is left undone, which needs room for the whole length.</param>
/// <param name="Block">Which run of so many points it is: 0 for the first, and 1 for the roots of x^Points + 1.</param>
internal readonly record struct ProductShape(int Length, int Points, bool IsOpen, int Block);
