namespace Cauchy.Kernels;

/// <summary>Points of the unit circle, each from its own angle, so that no error builds up.</summary>
internal static class Turns
{
    /// <summary>e^(sign·2πi·k/n), for k ≥ 0. Whole quarter turns are taken out before the angle is rounded.</summary>
    [MethodImpl(Loop)]
    public static Complex Root(long k, long n, double sign)
    {
        long quarters = (4 * k + n / 2) / n;
        (double sine, double cosine) = double.SinCosPi((4 * k - quarters * n) / (2.0 * n));
        return (quarters & 3) switch
        {
            0 => new Complex(cosine, sign * sine),
            1 => new Complex(-sine, sign * cosine),
            2 => new Complex(-cosine, -sign * sine),
            _ => new Complex(sine, -sign * cosine),
        };
    }
}
