namespace Cauchy.Kernels;

/// <summary>An engine with real transforms, which can also multiply coefficients in one go.</summary>
internal abstract class TransformEngine<T> : Engine<T>
{
    /// <summary>The number of primes.</summary>
    public abstract int Planes { get; }

    /// <summary>
    /// The product modulo x^length − 1. If it has at most <paramref name="points"/> coefficients, only that many points
    /// are used.
    /// </summary>
    public abstract void Multiply(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        int length,
        int points,
        int start,
        Span<T> destination,
        in Execution execution
    );

    /// <summary>
    /// The product modulo x^n + 1, for the destination's length n. It is the upper half of a transform of length 2n,
    /// which the engine must have.
    /// </summary>
    public abstract void MultiplyNegacyclic(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        Span<T> destination,
        in Execution execution
    );
}
