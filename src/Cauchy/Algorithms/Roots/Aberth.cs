namespace Cauchy.Algorithms;

/// <summary>
/// Aberth's iteration in doubles, z ← z − 1/(f′/f − Σ 1/(z − w)) over the other points w, for a vector of points at a
/// time. A point rests once its value is rounding noise. O(n²) for each of about ten sweeps.
/// </summary>
internal sealed class Aberth(double[] f, Complex[] points)
{
    private const int MostSweeps = 100;
    private const double Noise = 4.0 / (1L << Dyadic.DoubleBits);

    private static int Lanes => Vector<double>.Count;

    public Complex[] Run(CancellationToken token)
    {
        List<int> moving = [.. Enumerable.Range(0, points.Length)];
        for (int sweep = 0; sweep < MostSweeps && moving.Count > 0; sweep++)
        {
            List<int> stillMoving = [];
            foreach (int[] batch in moving.Chunk(Lanes))
            {
                token.ThrowIfCancellationRequested();
                Step(batch, stillMoving);
            }

            moving = stillMoving;
        }

        return points;
    }

    private void Step(int[] batch, List<int> stillMoving)
    {
        // Outside the unit circle, the reversed polynomial at 1/z does not overflow.
        Vector<long> isOutside = Vector.GreaterThan(Gather(batch, z => z.Magnitude), Vector<double>.One);
        Pack inside = Gather(batch, z => z.Magnitude > 1 ? 1 / z : z);
        (Pack values, Pack slopes, Vector<double> sizes) = Horner(inside, isOutside);
        Pack repulsions = Repulsions(Gather(batch, z => z));
        for (int lane = 0; lane < batch.Length; lane++)
        {
            Complex value = values[lane];
            Complex slope = slopes[lane];
            if (isOutside[lane] != 0)
                slope = (points.Length * value - inside[lane] * slope) * inside[lane];
            Complex next = points[batch[lane]] - value / (slope - value * repulsions[lane]);
            if (value.Magnitude <= Noise * sizes[lane] || !Complex.IsFinite(next))
                continue;
            points[batch[lane]] = next;
            stillMoving.Add(batch[lane]);
        }
    }

    private Pack Gather(int[] batch, Func<Complex, Complex> select) =>
        new(Gather(batch, z => select(z).Real), Gather(batch, z => select(z).Imaginary));

    private Vector<double> Gather(int[] batch, Func<Complex, double> select)
    {
        Span<double> lanes = stackalloc double[Lanes];
        for (int lane = 0; lane < lanes.Length; lane++)
            lanes[lane] = select(points[batch[lane % batch.Length]]);
        return new(lanes);
    }

    [MethodImpl(Loop)]
    private (Pack Value, Pack Slope, Vector<double> PartialSums) Horner(Pack z, Vector<long> isReversed)
    {
        Vector<double> modulus = Vector.SquareRoot(z.Real * z.Real + z.Imaginary * z.Imaginary);
        Pack value = default;
        Pack slope = default;
        Vector<double> partialSums = default;
        for (int k = 0; k < f.Length; k++)
        {
            var coefficient = Vector.ConditionalSelect(
                isReversed,
                new Vector<double>(f[k]),
                new Vector<double>(f[^(k + 1)])
            );
            slope = slope.MultiplyAdd(z, value);
            value = value.MultiplyAdd(z, new Pack(coefficient, default));
            partialSums = partialSums * modulus + (Vector.Abs(value.Real) + Vector.Abs(value.Imaginary));
        }

        return (value, slope, partialSums);
    }

    [MethodImpl(Loop)]
    private Pack Repulsions(Pack z)
    {
        // This makes a point's own term zero.
        var tiny = new Vector<double>(1e-300);
        Vector<double> real = default;
        Vector<double> imaginary = default;
        foreach (Complex other in points)
        {
            Vector<double> x = z.Real - new Vector<double>(other.Real);
            Vector<double> y = z.Imaginary - new Vector<double>(other.Imaginary);
            Vector<double> scale = Vector<double>.One / (x * x + y * y + tiny);
            real += x * scale;
            imaginary -= y * scale;
        }

        return new(real, imaginary);
    }

    /// <summary>A complex number in each lane.</summary>
    private readonly record struct Pack(Vector<double> Real, Vector<double> Imaginary)
    {
        public Complex this[int lane] => new(Real[lane], Imaginary[lane]);

        [MethodImpl(Inline)]
        public Pack MultiplyAdd(Pack factor, Pack addend) =>
            new(
                Real * factor.Real + addend.Real - Imaginary * factor.Imaginary,
                Real * factor.Imaginary + addend.Imaginary + Imaginary * factor.Real
            );
    }
}
