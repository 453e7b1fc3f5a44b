namespace Cauchy.Algorithms;

/// <summary>
/// The first n/2 + 1 values of the Fourier transform of n real numbers, and back. An even length takes one complex
/// transform of half the length, and an odd one a whole one.
/// </summary>
internal static class RealFourier
{
    public static void Forward(Ring<double> ring, ReadOnlySpan<double> source, Span<Complex> destination)
    {
        Fft fft = Fft.For(ring.Width);
        int n = source.Length;
        if (n % 2 == 0)
        {
            fft.RealFourier(source, destination, ring.Execution);
            return;
        }

        using var scratch = Scratch.Open();
        Span<Complex> all = scratch.Take<Complex>(n);
        for (int i = 0; i < n; i++)
            all[i] = source[i];
        fft.Fourier(all, all, inverse: false, ring.Execution);
        all[..destination.Length].CopyTo(destination);
    }

    public static void Inverse(Ring<double> ring, ReadOnlySpan<Complex> source, Span<double> destination)
    {
        Fft fft = Fft.For(ring.Width);
        int n = destination.Length;
        if (n % 2 == 0)
        {
            fft.InverseRealFourier(source, destination, ring.Execution);
            return;
        }

        using var scratch = Scratch.Open();
        Span<Complex> all = scratch.Take<Complex>(n);
        for (int k = 0; k < n; k++)
            all[k] = k <= n / 2 ? source[k] : Complex.Conjugate(source[n - k]);
        fft.Fourier(all, all, inverse: true, ring.Execution);
        for (int i = 0; i < n; i++)
            destination[i] = all[i].Real;
    }
}
