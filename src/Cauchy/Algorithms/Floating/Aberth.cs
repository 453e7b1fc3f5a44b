namespace Cauchy.Algorithms;

/// <summary>
/// All complex roots at once, by Aberth's iteration from circles that the Newton polygon gives (Bini, "Numerical
/// computation of polynomial zeros by means of Aberth's method"). O(n²) for each of a few dozen rounds.
/// </summary>
internal static class Aberth
{
    private const int MostRounds = 2000;
    public const double Epsilon = 1.0 / (1L << 53);

    /// <summary>
    /// The roots with multiplicity, each with the radius of a disc that holds a true root. The constant term must not
    /// be zero.
    /// </summary>
    public static (Complex Root, double Radius)[] Roots(Complex[] f, CancellationToken token)
    {
        if (!Array.TrueForAll(f, Complex.IsFinite))
            throw new UndefinedResultException("A polynomial with a NaN or an infinity has no roots to find.");
        Complex[] z = Starts(f);
        double[] sizes = Array.ConvertAll(f, c => c.Magnitude),
            radii = new double[z.Length];
        for (int round = 0, unsettled = z.Length; unsettled > 0; round++)
        {
            if (round == MostRounds)
            {
                throw new UndefinedResultException(
                    "The roots did not settle in floating point; they may lie outside its range."
                );
            }

            for (int i = 0; i < z.Length; i++)
            {
                if (radii[i] > 0)
                    continue;
                token.ThrowIfCancellationRequested();
                (Complex step, double noise) = NewtonStep(f, sizes, z[i]);
                Complex repulsion = 0;
                foreach (Complex other in z)
                    repulsion += other == z[i] ? 0 : 1 / (z[i] - other);
                Complex next = z[i] - step / (1 - step * repulsion);

                // A root has settled when its value is as small as the rounding in it; one more step then only polishes
                // it.
                if (step.Magnitude <= noise)
                    (radii[i], unsettled) = (Math.Max(2 * z.Length * noise, double.Epsilon), unsettled - 1);
                if (Complex.IsFinite(next) && (radii[i] == 0 || noise < 1e-10 * z[i].Magnitude))
                    z[i] = next;
                else if (radii[i] == 0)
                    z[i] *= new Complex(1, 1e-3);
            }
        }
        return [.. z.Zip(radii)];
    }

    /// <summary>
    /// f/f′, and how much of it rounding could explain. Outside the unit circle the reversed polynomial avoids
    /// overflow.
    /// </summary>
    public static (Complex Step, double Noise) NewtonStep(Complex[] f, double[] sizes, Complex z)
    {
        (bool isOutside, int n) = (z.Magnitude > 1, f.Length - 1);
        (Complex x, Complex value, Complex slope) = (isOutside ? 1 / z : z, 0, 0);
        (double radius, double bound) = (x.Magnitude, 0);
        for (int i = 0; i <= n; i++)
        {
            int k = isOutside ? i : n - i;
            (slope, value) = (slope * x + value, value * x + f[k]);
            bound = bound * radius + sizes[k] + Math.Abs(value.Real) + Math.Abs(value.Imaginary);
        }
        if (isOutside)
            slope = (n * value - x * slope) * x;
        return value == 0 && slope == 0
            ? (0, Math.Sqrt(Epsilon) * z.Magnitude)
            : (value / slope, 2 * Epsilon * bound / slope.Magnitude);
    }

    private static Complex[] Starts(Complex[] f)
    {
        double[] logs = Array.ConvertAll(f, c => Math.Log(c.Magnitude));
        var starts = new Complex[f.Length - 1];
        for (int low = 0, high; low < starts.Length; low = high)
        {
            high = Enumerable
                .Range(low + 1, starts.Length - low)
                .Reverse()
                .MaxBy(i => (logs[i] - logs[low]) / (i - low));
            double radius = Math.Exp((logs[low] - logs[high]) / (high - low));
            for (int i = low; i < high; i++)
            {
                starts[i] = Complex.FromPolarCoordinates(
                    radius,
                    Math.Tau * ((double)(i - low) / (high - low) + (double)low / f.Length) + 0.7
                );
            }
        }
        return starts;
    }
}
