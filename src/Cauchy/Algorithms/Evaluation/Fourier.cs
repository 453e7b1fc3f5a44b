namespace Cauchy.Algorithms;

/// <summary>
/// The discrete Fourier transform of any length in O(n log n): by the kernels where they have one, and otherwise by a
/// chirp. The source may overlap the destination.
/// </summary>
internal static class Fourier
{
    public static void Forward<T>(Ring<T> ring, ReadOnlySpan<T> source, Span<T> destination)
    {
        int n = source.Length;
        if (n == 0 || ring.TryFourier(source, destination))
            return;

        using var scratch = Scratch.Open();
        Span<T> chirp = scratch.Take<T>(2 * n - 1);
        Span<T> inverseChirp = scratch.Take<T>(n);
        T root = ring.Methods().RootOfUnity(n);
        Chirp.Fill(ring, root, chirp);
        Chirp.Fill(ring, ring.Invert(root), inverseChirp);
        Chirp.Transform(ring, scratch.Copy(source), chirp, inverseChirp, destination);
    }

    public static void Inverse<T>(Ring<T> ring, ReadOnlySpan<T> source, Span<T> destination)
    {
        if (source.IsEmpty || ring.TryInverseFourier(source, destination))
            return;
        Forward(ring, source, destination);
        destination[1..].Reverse();
        T length = ring.FromInteger(source.Length);
        if (ring.DividesExactly)
            ring.Divide(destination, length, destination);
        else
            ring.Scale(destination, ring.Invert(length), destination);
    }

    /// <summary>±1, or in a field of q elements g^((q − 1)/n), for the first g that gives it the order n.</summary>
    public static T RootOfUnity<T>(Ring<T> ring, int n)
    {
        if (n == 1)
            return ring.One;
        if (n == 2 && ring.Characteristic != 2)
            return ring.FromInteger(-1);
        if (ring.FiniteField is not { } field || !((field.Order - 1) % n).IsZero)
        {
            string needs = $"the complex numbers, or a prime modulus p with {n} dividing p - 1";
            throw new UndefinedResultException($"A transform of length {n} needs {needs}; the ring is {ring}.");
        }

        List<(BigInteger Prime, int Exponent)> factors = IntegerFactoring.Factor(n, ring.Execution.Token);
        for (int index = 2; ; index++)
        {
            T root = ring.Raise(field.ElementAt(index), (field.Order - 1) / n);
            if (factors.TrueForAll(factor => !ring.AreEqual(ring.Raise(root, n / factor.Prime), ring.One)))
                return root;
        }
    }
}
