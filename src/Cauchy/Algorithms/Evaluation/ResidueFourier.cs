namespace Cauchy.Algorithms;

/// <summary>
/// The Fourier transform of residues by <see cref="ModularFourier"/>. A plan serves one root and one shift, which are
/// checked when it is made. Null stands for the ring's own root.
/// </summary>
internal static class ResidueFourier<T>
{
    private static readonly PlanCache<Request> Plans = new(Build);

    public static bool Suits(Ring<T> ring, int n) => ring.Residues is not null && ModularFourier.Suits(ring.Modulus, n);

    public static void Forward(Ring<T> ring, ReadOnlySpan<T> source, BigInteger? root, T shift, Span<T> destination) =>
        Run(new(ring, ring.Width, source.Length, root, shift, IsInverse: false), source, destination);

    public static void Inverse(Ring<T> ring, ReadOnlySpan<T> source, BigInteger? root, T shift, Span<T> destination) =>
        Run(new(ring, ring.Width, source.Length, root, shift, IsInverse: true), source, destination);

    private static void Run(in Request request, ReadOnlySpan<T> source, Span<T> destination)
    {
        using var plan = (ModularFourier)Plans.Borrow(request);
        plan.Run(source, destination, request.Ring.Execution);
    }

    private static ModularFourier Build(Request request)
    {
        Ring<T> ring = request.Ring;
        int n = request.Length;
        Func<T, BigInteger> lift = ring.Residues!.ToInteger;
        T shift = request.IsInverse ? ring.Invert(request.Shift) : request.Shift;
        T root = request.Root is { } chosen ? ring.FromInteger(chosen) : Fourier.RootOfUnity(ring, n);
        Fourier.RequireOrder(ring, root, n);
        var tiles = TileArithmetic.For(ring.Modulus, request.Width);
        if (!request.IsInverse)
            return new(tiles, n, lift(root), (Scale: 1, Before: lift(shift), After: 1), ring.Execution.Token);
        BigInteger scale = lift(ring.Invert(ring.FromInteger(n)));
        return new(tiles, n, lift(ring.Invert(root)), (scale, Before: 1, After: lift(shift)), ring.Execution.Token);
    }

    private readonly record struct Request(
        Ring<T> Ring,
        VectorWidth Width,
        int Length,
        BigInteger? Root,
        T Shift,
        bool IsInverse
    );
}
