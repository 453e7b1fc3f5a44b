using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>Chirps of complex numbers of size 1, each from its own angle, since repeated products drift.</summary>
internal static class UnitCircle
{
    private const double Tolerance = 1e-15;

    public static bool Contains(Complex z) => Math.Abs(z.Magnitude - 1) < Tolerance;

    /// <summary>Whether z is a root of unity of order n, but for rounding.</summary>
    public static bool IsPrimitiveRoot(Complex z, int n)
    {
        double steps = z.Phase / Math.Tau * n;
        double nearest = Math.Round(steps);
        return Contains(z) && Math.Abs(steps - nearest) < Tolerance * n && BigMath.Gcd((long)nearest, n).IsOne;
    }

    /// <summary>Writes ratio^C(k, 2).</summary>
    public static void FillChirp<T>(IInexact<T> inexact, T ratio, Span<T> chirp)
    {
        // The angle is a 64-bit fraction of a turn, so its multiples wrap exactly.
        double turns = -inexact.ToComplex(ratio).Phase / Math.Tau;
        ulong angle = (ulong)(long)Math.ScaleB(turns, 63) * 2;
        for (int k = 0; k < chirp.Length; k++)
        {
            long multiple = (long)((ulong)Pairs(k) * angle);
            chirp[k] = inexact.FromComplex(Fft.Rotation(Math.ScaleB(multiple, -64)));
        }
    }

    private static long Pairs(int k) => k * (k - 1L) / 2;
}
