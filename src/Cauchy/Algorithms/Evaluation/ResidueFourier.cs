namespace Cauchy.Algorithms;

/// <summary>
/// The Fourier transform of residues by <see cref="ModularFourier"/>. A root is found or checked once, when its plan is
/// made. Null stands for the ring's own root.
/// </summary>
internal static class ResidueFourier<T>
{
    private static readonly PlanCache<Request> Plans = new(Build);

    public static bool Suits(Ring<T> ring, int n) => ring.Residues is not null && ModularFourier.Suits(ring.Modulus, n);

    public static void Forward(Ring<T> ring, ReadOnlySpan<T> source, BigInteger? root, T shift, Span<T> destination)
    {
        using var plan = (ModularFourier)Plans.Borrow(new(ring, ring.Width, source.Length, root, IsInverse: false));
        plan.Run(source, destination, before: ring.Residues!.ToInteger(shift), after: 1, ring.Execution);
    }

    /// <summary>Takes the inverse of the shift.</summary>
    public static void Inverse(Ring<T> ring, ReadOnlySpan<T> source, BigInteger? root, T unshift, Span<T> destination)
    {
        using var plan = (ModularFourier)Plans.Borrow(new(ring, ring.Width, source.Length, root, IsInverse: true));
        plan.Run(source, destination, before: 1, after: ring.Residues!.ToInteger(unshift), ring.Execution);
    }

    private static ModularFourier Build(Request request)
    {
        Ring<T> ring = request.Ring;
        int n = request.Length;
        T root = request.Root is { } chosen ? ring.FromInteger(chosen) : Fourier.RootOfUnity(ring, n);
        Fourier.RequireOrder(ring, root, n);
        T scale = ring.One;
        if (request.IsInverse)
            (root, scale) = (ring.Invert(root), ring.Invert(ring.FromInteger(n)));
        var tiles = TileArithmetic.For(ring.Modulus, request.Width);
        return new(tiles, n, ring.Residues!.ToInteger(root), ring.Residues.ToInteger(scale), ring.Execution.Token);
    }

    private readonly record struct Request(
        Ring<T> Ring,
        VectorWidth Width,
        int Length,
        BigInteger? Root,
        bool IsInverse
    );
}
