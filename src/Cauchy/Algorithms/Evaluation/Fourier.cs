namespace Cauchy.Algorithms;

/// <summary>
/// The discrete Fourier transform of any length n in O(n log n): by the ring's own kernel, by that of residues, or by a
/// chirp. The source may overlap the destination.
/// </summary>
internal static class Fourier
{
    /// <summary>The values at the powers of the ring's own root.</summary>
    public static void Forward<T>(Ring<T> ring, ReadOnlySpan<T> source, Span<T> destination)
    {
        if (source.IsEmpty || ring.TryFourier(source, destination))
            return;
        if (ResidueFourier<T>.Suits(ring, source.Length))
            ResidueFourier<T>.Forward(ring, source, root: null, ring.One, destination);
        else
            ByChirp(ring, source, ring.Methods().RootOfUnity(source.Length), destination);
    }

    public static void Inverse<T>(Ring<T> ring, ReadOnlySpan<T> source, Span<T> destination)
    {
        if (source.IsEmpty || ring.TryInverseFourier(source, destination))
            return;
        if (!ring.TryFourier(source, destination))
        {
            if (ResidueFourier<T>.Suits(ring, source.Length))
            {
                ResidueFourier<T>.Inverse(ring, source, root: null, ring.One, destination);
                return;
            }
            Forward(ring, source, destination);
        }
        Mirror(ring, destination);
    }

    /// <summary>The values at shift·root^k.</summary>
    public static void Forward<T>(Ring<T> ring, ReadOnlySpan<T> source, T root, T shift, Span<T> destination)
    {
        int n = source.Length;
        if (n == 0)
            return;
        if (ResidueFourier<T>.Suits(ring, n))
        {
            ResidueFourier<T>.Forward(ring, source, ring.Residues!.ToInteger(root), shift, destination);
            return;
        }

        RequireOrder(ring, root, n);
        using var scratch = Scratch.Open();
        Span<T> scaled = scratch.Copy(source);
        Tables.ScaleVariable(ring, scaled, shift);
        if (ring.Inexact is not { IsComplex: true } inexact)
        {
            ByChirp(ring, scaled, root, destination);
            return;
        }

        // A rounded root names an exact one, which is a power of the ring's own.
        Forward(ring, scaled, scaled);
        long exponent = n - (long)Math.Round(inexact.ToComplex(root).Phase / Math.Tau * n);
        for (int k = 0; k < n; k++)
            destination[k] = scaled[(int)(k * exponent % n)];
    }

    public static void Inverse<T>(Ring<T> ring, ReadOnlySpan<T> source, T root, T shift, Span<T> destination)
    {
        if (source.IsEmpty)
            return;
        if (ResidueFourier<T>.Suits(ring, source.Length))
        {
            ResidueFourier<T>.Inverse(ring, source, ring.Residues!.ToInteger(root), shift, destination);
            return;
        }
        T unshift = ring.Invert(shift);
        Forward(ring, source, root, ring.One, destination);
        Mirror(ring, destination);
        Tables.ScaleVariable(ring, destination, unshift);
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
            string needs = ring is { FiniteField: not null, Residues: null }
                ? $"a field of q elements with {n} dividing q - 1"
                : $"the complex numbers, or a prime modulus p with {n} dividing p - 1";
            throw new UndefinedResultException($"A transform of length {n} needs {needs}; the ring is {ring}.");
        }

        List<(BigInteger Prime, int Exponent)> factors = IntegerFactoring.Factor(n, ring.Execution.Token);
        for (BigInteger index = Conjugates.FirstCandidate(ring, field, n); ; index++)
        {
            T root = ring.Raise(field.ElementAt(index), (field.Order - 1) / n);
            if (factors.TrueForAll(factor => !ring.AreEqual(ring.Raise(root, n / factor.Prime), ring.One)))
                return root;
        }
    }

    /// <summary>Throws unless the root is principal: of order n, and in no part of the ring of a lower one.</summary>
    public static void RequireOrder<T>(Ring<T> ring, T root, int n)
    {
        bool hasOrder = ring.Inexact is { } inexact
            ? UnitCircle.IsPrimitiveRoot(inexact.ToComplex(root), n)
            : ring.AreEqual(ring.Raise(root, n), ring.One)
                && IntegerFactoring.Factor(n, ring.Execution.Token).TrueForAll(factor => SumsToZero(factor.Prime));
        if (!hasOrder)
            throw new ArgumentException($"{Ring<T>.Brief(root)} is no primitive root of unity of order {n} in {ring}.");

        bool SumsToZero(BigInteger prime)
        {
            T power = ring.Raise(root, n / prime);
            bool isMinusOne = prime == 2 && ring.Characteristic != 2 && ring.IsZero(ring.Add(power, ring.One));
            return isMinusOne || ring.TryInvert(ring.Subtract(power, ring.One), out _);
        }
    }

    private static void ByChirp<T>(Ring<T> ring, ReadOnlySpan<T> source, T root, Span<T> destination)
    {
        using var scratch = Scratch.Open();
        Span<T> chirp = scratch.Take<T>(2 * source.Length - 1);
        Span<T> inverseChirp = scratch.Take<T>(source.Length);
        Chirp.Fill(ring, root, chirp);
        Chirp.Fill(ring, ring.Invert(root), inverseChirp);
        Chirp.Transform(ring, scratch.Copy(source), chirp, inverseChirp, destination);
    }

    /// <summary>Turns a forward transform into the inverse one.</summary>
    private static void Mirror<T>(Ring<T> ring, Span<T> values)
    {
        values[1..].Reverse();
        T length = ring.FromInteger(values.Length);
        if (ring.DividesExactly)
            ring.Divide(values, length, values);
        else
            ring.Scale(values, ring.Invert(length), values);
    }
}
