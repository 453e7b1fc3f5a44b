namespace Cauchy.Algorithms;

/// <summary>
/// The distinct real roots among the complex roots of a real polynomial. Rounding scatters a root of multiplicity m
/// over a circle of about ε^(1/m) times its size, where it is a simple root of the derivative of order m − 1.
/// </summary>
internal static class RealRoots
{
    private const double Scatter = 16;
    private const int PolishingSteps = 4;

    public static List<double> Among(Complex[] f, (Complex Root, double Radius)[] all)
    {
        (Complex Root, double Radius)[] near =
        [
            .. all.Where(r => Math.Abs(r.Root.Imaginary) <= r.Radius).OrderBy(r => r.Root.Real),
        ];
        List<double> roots = [];
        for (int start = 0, end = 1; start < near.Length; start = end++)
        {
            while (
                end < near.Length
                && near[end].Root.Real - near[end - 1].Root.Real <= Math.Min(near[end].Radius, near[end - 1].Radius)
            )
            {
                end++;
            }

            Resolve(Array.ConvertAll(near[start..end], r => r.Root));
        }

        return roots;

        // Overlapping discs may also be distinct roots that are merely sensitive, and those lie further apart.
        void Resolve(Complex[] cluster)
        {
            double mean = cluster.Average(z => z.Real);
            if (cluster is [Complex only])
            {
                bool hasPartner = all.Any(other =>
                    (other.Root - Complex.Conjugate(only)).Magnitude < Math.Abs(only.Imaginary)
                );
                if (!hasPartner)
                    roots.Add(mean);
            }
            else if (
                cluster.Max(z => (z - mean).Magnitude) is var spread
                && spread <= Scatter * Math.Pow(Aberth.Epsilon, 1.0 / cluster.Length) * Math.Abs(mean)
                && cluster.Max(z => Math.Abs(z.Imaginary)) is var height
                && (cluster.Length < 4 || height >= spread / 4)
            )
            {
                roots.Add(Polish(f, mean, cluster.Length, spread));
            }
            else
            {
                int split = Enumerable.Range(1, cluster.Length - 1).MaxBy(i => cluster[i].Real - cluster[i - 1].Real);
                Resolve(cluster[..split]);
                Resolve(cluster[split..]);
            }
        }
    }

    private static double Polish(Complex[] f, double start, int multiplicity, double spread)
    {
        for (int order = 1; order < multiplicity; order++)
            f = [.. f.Skip(1).Select((c, i) => c * (i + 1) / order)];
        (double root, double[] sizes) = (start, Array.ConvertAll(f, c => c.Magnitude));
        for (int step = 0; step < PolishingSteps; step++)
            root -= Aberth.NewtonStep(f, sizes, root).Step.Real;
        return Math.Abs(root - start) <= 2 * spread ? root : start;
    }
}
