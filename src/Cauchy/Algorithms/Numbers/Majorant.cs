using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// A series of magnitudes, for Cauchy's estimate: if G majorises g, then |g[k]| ≤ G(r)/r^k for every r. Magnitudes,
/// radii and values are all logarithms to base 2, and rounded upwards.
/// </summary>
internal sealed class Majorant
{
    // The search for a radius stops once a step changes the last bound by fewer bits, or after so many steps.
    private const int CloseBits = 8;
    private const int MostSteps = 40;

    private readonly double[] logs;

    /// <summary>The magnitudes of the terms of f from an index on.</summary>
    public Majorant(in FractionVector f, int first)
    {
        logs = new double[f.Length];
        double denominator = BigInteger.Log(f.Denominator, 2) - 1e-6;
        for (int j = 0; j < logs.Length; j++)
        {
            logs[j] =
                j < first || f.Numerators.IsZeroAt(j) ? double.NegativeInfinity : f.Numerators.LogAt(j) - denominator;
        }
    }

    /// <summary>e^h.</summary>
    public static double Exponential(double h) => double.Exp2(h) / Math.Log(2);

    /// <summary>1/(1 − h). For a small h the linear bound keeps the digits that a high power of this needs.</summary>
    public static double Geometric(double h) =>
        h switch
        {
            < -8 => 1.01 * Exponential(h),
            < -1e-6 => -Math.Log2(1 - double.Exp2(h)),
            _ => double.PositiveInfinity,
        };

    /// <summary>The value at a radius.</summary>
    [MethodImpl(Loop)]
    public double At(double radius)
    {
        double most = double.MinValue;
        for (int j = 0; j < logs.Length; j++)
            most = logs[j] + j * radius is var log && log > most ? log : most;
        double sum = 0;
        for (int j = 0; j < logs.Length; j++)
        {
            // As the bits of a double, this is the chord above 2^log between two integers.
            double log = logs[j] + j * radius - most;
            sum += BitConverter.Int64BitsToDouble(
                double.ConvertToIntegerNative<long>(((log > -99 ? log : -99) + 1023) * (1L << 52))
            );
        }
        return most + Math.Log2(sum) + 1e-6;
    }

    /// <summary>
    /// Bounds on n terms of a series whose majorant has these values. They must be finite where this majorant, which
    /// has a term but no constant one, is below 1/2.
    /// </summary>
    public double[] BoundsOf(Func<double, double> value, int n)
    {
        double safe = double.PositiveInfinity;
        for (int j = 1; j < logs.Length; j++)
            safe = Math.Min(safe, -logs[j] / j - 2);
        double atSafe = value(safe);

        // The bound on the last term is convex in the radius.
        double radius = safe;
        double atRadius = atSafe;
        double step = 1;
        for (int i = 0; i < MostSteps && Math.Abs(step) * n >= CloseBits; i++)
        {
            double atNext = value(radius + step);
            bool isBetter = atNext - (n - 1) * step < atRadius;
            if (isBetter)
                (radius, atRadius) = (radius + step, atNext);
            step *= isBetter ? 1.5 : -0.6;
        }

        double[] bounds = new double[n];
        for (int k = 0; k < n; k++)
            bounds[k] = Math.Min(atSafe - k * safe, atRadius - k * radius) + 0.01;
        return bounds;
    }
}
