namespace Cauchy.Benchmarks;

/// <summary>The rows over R and C, on integers in 1..999. They write into a buffer, as FFTW does.</summary>
internal static class FloatingWorkloads
{
    private const ulong Bound = 1000;

    public static Workload Reals(Row row)
    {
        if (row.Operation != "mul")
            throw row.NotOffered();
        var inputs = new Inputs(row.Seed);
        Ring<double> ring = row.Configure(Ring.Reals);
        double[] x = inputs.Residues<double>(row.N, Bound);
        double[] y = inputs.Residues<double>(row.N, Bound);
        double[] product = new double[2 * row.N - 1];
        return Workload.Of(Multiply, result => result.Select(c => (long)(c + 0.5)));

        double[] Multiply()
        {
            ring.Convolve(x, y, product);
            return product;
        }
    }

    public static Workload Complexes(Row row)
    {
        if (row.Operation != "fourier")
            throw row.NotOffered();
        var inputs = new Inputs(row.Seed);
        Ring<Complex> ring = row.Configure(Ring.Complexes);
        double[] reals = inputs.Residues<double>(row.N, Bound);
        double[] imaginaries = inputs.Residues<double>(row.N, Bound);
        Complex[] source = [.. reals.Zip(imaginaries, (real, imaginary) => new Complex(real, imaginary))];
        var values = new Complex[row.N];
        return Workload.Of(Transform, result => result.Select(c => (long)(Math.Abs(c.Real) + 0.25)));

        Complex[] Transform()
        {
            ring.Fourier<Complex>(source, values);
            return values;
        }
    }
}
