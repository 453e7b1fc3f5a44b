namespace Cauchy.Algorithms;

/// <summary>
/// The first n/2 + 1 values of the Fourier transform of n real numbers, and back. An even length takes one complex
/// transform of half the length, with the odd terms as imaginary parts.
/// </summary>
internal static class RealFourier
{
    public static void Forward(Ring<Complex> ring, ReadOnlySpan<double> source, Span<Complex> destination)
    {
        using var scratch = Scratch.Open();
        int n = source.Length;
        if (n % 2 == 1)
        {
            Span<Complex> all = scratch.Take<Complex>(n);
            for (int i = 0; i < n; i++)
                all[i] = source[i];
            Fourier.Forward(ring, all, all);
            all[..destination.Length].CopyTo(destination);
            return;
        }

        int half = n / 2;
        Span<Complex> z = scratch.Take<Complex>(half);
        for (int i = 0; i < half; i++)
            z[i] = new Complex(source[2 * i], source[2 * i + 1]);
        Fourier.Forward(ring, z, z);
        for (int k = 0; 2 * k <= half; k++)
        {
            Complex twiddle = -Complex.ImaginaryOne * Fft.Rotation((double)k / n);
            (destination[k], destination[half - k]) = Untangle(z[k], z[(half - k) % half], twiddle);
        }
    }

    public static void Inverse(Ring<Complex> ring, ReadOnlySpan<Complex> source, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        int n = destination.Length;
        int half = n / 2;
        if (n % 2 == 1)
        {
            Span<Complex> all = scratch.Take<Complex>(n);
            for (int k = 0; k < n; k++)
                all[k] = k <= half ? source[k] : Complex.Conjugate(source[n - k]);
            Fourier.Inverse(ring, all, all);
            for (int i = 0; i < n; i++)
                destination[i] = all[i].Real;
            return;
        }

        Span<Complex> z = scratch.Take<Complex>(half + 1);
        for (int k = 0; 2 * k <= half; k++)
        {
            Complex low = k == 0 ? source[0].Real : source[k];
            Complex high = k == 0 ? source[half].Real : source[half - k];
            (z[k], z[half - k]) = Untangle(low, high, Complex.ImaginaryOne * Fft.Rotation(-(double)k / n));
        }
        Fourier.Inverse(ring, z[..half], z[..half]);
        for (int i = 0; i < half; i++)
        {
            destination[2 * i] = z[i].Real;
            destination[2 * i + 1] = z[i].Imaginary;
        }
    }

    private static (Complex Low, Complex High) Untangle(Complex low, Complex high, Complex twiddle)
    {
        Complex even = (low + Complex.Conjugate(high)) / 2;
        Complex odd = (low - Complex.Conjugate(high)) / 2 * twiddle;
        return (even + odd, Complex.Conjugate(even - odd));
    }
}
