using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>The discrete Fourier transform of any length in O(n log n): by the kernels where they have one, and otherwise by a chirp.</summary>
internal static class Fourier
{
    /// <summary>The source may overlap the destination.</summary>
    public static void Forward<T>(Ring<T> ring, ReadOnlySpan<T> source, Span<T> destination)
    {
        int n = source.Length;
        if (n == 0 || ring.TryFourier(source, destination)) return;
        T root = RootOfUnity(ring, n);
        using var scratch = Scratch.Open();
        Span<T> f = scratch.Copy(source), chirp = scratch.Take<T>(2 * n - 1), inverseChirp = scratch.Take<T>(n);
        if (ring is ComplexRing)
        {
            for (int k = 0; k < chirp.Length; k++) chirp[k] = Lifts.FromComplex<T>(Fft.Rotation((double)(k * (k - 1L) / 2 % n) / n));
            for (int k = 0; k < n; k++) inverseChirp[k] = Lifts.FromComplex<T>(Complex.Conjugate(Lifts.ToComplex(chirp[k])));
        }
        else
        {
            Chirp.Fill(ring, root, chirp);
            Chirp.Fill(ring, ring.Invert(root), inverseChirp);
        }
        Chirp.Transform(ring, f, chirp, inverseChirp, destination);
        ring.Finish(destination);
    }

    public static void Inverse<T>(Ring<T> ring, ReadOnlySpan<T> source, Span<T> destination)
    {
        if (source.IsEmpty) return;
        Forward(ring, source, destination);
        destination[1..].Reverse();
        if (ring is IntegerRing) ring.CopyPadded(Poly.Divide(ring, destination, ring.FromInteger(source.Length)), 0, destination);
        else ring.Scale(destination, ring.Invert(ring.FromInteger(source.Length)), destination);
    }

    /// <summary>The first n/2 + 1 values for real input. An even length takes one complex transform of half the length.</summary>
    public static void ForwardReal(Ring<Complex> ring, ReadOnlySpan<double> source, Span<Complex> destination)
    {
        using var scratch = Scratch.Open();
        int n = source.Length, half = n / 2;
        Span<Complex> z = scratch.Take<Complex>(n % 2 == 0 ? half : n);
        for (int i = 0; i < z.Length; i++) z[i] = n % 2 == 0 ? new Complex(source[2 * i], source[2 * i + 1]) : source[i];
        Forward(ring, z, z);
        if (n % 2 == 1) z[..destination.Length].CopyTo(destination);
        for (int k = 0; n % 2 == 0 && 2 * k <= half; k++)
        {
            (destination[k], destination[half - k]) = Untangle(z[k], z[(half - k) % half], -Complex.ImaginaryOne * Fft.Rotation((double)k / n));
        }
    }

    public static void InverseReal(Ring<Complex> ring, ReadOnlySpan<Complex> source, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        int n = destination.Length, half = n / 2;
        Span<Complex> z = scratch.Take<Complex>(n % 2 == 0 ? half + 1 : n);
        for (int k = 0; n % 2 == 1 && k < n; k++) z[k] = k <= half ? source[k] : Complex.Conjugate(source[n - k]);
        for (int k = 0; n % 2 == 0 && 2 * k <= half; k++)
        {
            (Complex low, Complex high) = k == 0 ? (source[0].Real, source[half].Real) : (source[k], source[half - k]);
            (z[k], z[half - k]) = Untangle(low, high, Complex.ImaginaryOne * Fft.Rotation(-(double)k / n));
        }
        if (n % 2 == 0) z = z[..half];
        Inverse(ring, z, z);
        for (int i = 0; i < n; i++) destination[i] = n % 2 == 1 ? z[i].Real : i % 2 == 0 ? z[i / 2].Real : z[i / 2].Imaginary;
    }

    /// <summary>e^(−2πi/n); or modulo a prime p, g^((p − 1)/n) for the least g that gives it the order n.</summary>
    public static T RootOfUnity<T>(Ring<T> ring, int n)
    {
        if (ring is ComplexRing) return Lifts.FromComplex<T>(Fft.Rotation(1.0 / n));
        if (n == 1 || (n == 2 && ring.Modulus != 2)) return ring.FromInteger(n == 1 ? 1 : -1);
        if (!ring.IsPrimeField || !((ring.Modulus - 1) % n).IsZero)
        {
            throw new UndefinedResultException($"A transform of length {n} needs the complex numbers, or a prime modulus p with {n} dividing p - 1; the ring is {ring}.");
        }
        List<(BigInteger Prime, int Exponent)> factors = IntegerFactoring.Factor(n, ring.Execution.Token);
        for (int g = 2; ; g++)
        {
            T root = ring.Raise(ring.FromInteger(g), (ring.Modulus - 1) / n);
            if (factors.TrueForAll(factor => !ring.AreEqual(ring.Raise(root, n / factor.Prime), ring.One))) return root;
        }
    }

    private static (Complex, Complex) Untangle(Complex low, Complex high, Complex twiddle)
    {
        Complex even = (low + Complex.Conjugate(high)) / 2, odd = (low - Complex.Conjugate(high)) / 2 * twiddle;
        return (even + odd, Complex.Conjugate(even - odd));
    }
}
