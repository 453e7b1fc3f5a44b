namespace Cauchy.Algorithms;

/// <summary>
/// First guesses at all the roots, on the circles that the Newton polygon gives (Bini, "Numerical computation of
/// polynomial zeros by means of Aberth's method"), and improved in doubles where they fit. Nothing is proved here.
/// </summary>
internal static class StartingPoints
{
    // The logarithms of the roots, and of the outer coefficients against the largest, that doubles can work with.
    private const int RootRange = 200;
    private const int CoefficientRange = 700;

    // Keeps the points off the axes, where symmetry would hold them.
    private const double Twist = 0.7;

    /// <summary>For a polynomial with a constant term.</summary>
    public static WideComplex[] For(BoundedHorner f)
    {
        WideComplex[] points = OnCircles(f.Logs);
        long shift = (long)Math.Round((f.Logs[0] - f.Logs[^1]) / f.Degree);
        long top = (long)f.LogLargestTerm(shift);
        double logEnds = Math.Min(f.Logs[0], f.Logs[^1] + (double)shift * f.Degree);
        if (top - logEnds > CoefficientRange || points.Any(point => Math.Abs(point.Log - shift) > RootRange))
            return points;

        double[] scaled = new double[f.Degree + 1];
        for (int k = 0; k < scaled.Length; k++)
            scaled[k] = Scale(f.Rounded[k], k * shift - top).Real;
        Complex[] guesses = Array.ConvertAll(points, point => Scale(point, -shift));
        Complex[] improved = new Aberth(scaled, guesses).Run(f.Integers.Execution.Token);
        return Array.ConvertAll(improved, z => WideComplex.Aligned(z.Real, z.Imaginary, shift));
    }

    private static Complex Scale(WideComplex value, long shift)
    {
        int bits = (int)Math.Max(value.Exponent + shift, short.MinValue);
        return new(Math.ScaleB(value.Real, bits), Math.ScaleB(value.Imaginary, bits));
    }

    private static WideComplex[] OnCircles(ReadOnlySpan<double> logs)
    {
        var points = new WideComplex[logs.Length - 1];
        Span<int> corners = NewtonPolygon.Corners(logs, new int[logs.Length]);
        for (int edge = 1; edge < corners.Length; edge++)
        {
            int low = corners[edge - 1];
            int count = corners[edge] - low;
            double logRadius = (logs[low] - logs[low + count]) / count;
            for (int i = 0; i < count; i++)
                points[low + i] = WideComplex.Polar(logRadius, Math.Tau * i / count + Twist + low);
        }

        return points;
    }
}
