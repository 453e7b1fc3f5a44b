namespace Cauchy.Algorithms;

/// <summary>
/// Finds how often z and its conjugate are roots of f = real + i·imaginary, given that z is a root of f·f̄ of
/// multiplicity k. A derivative that is proved not to vanish bounds a multiplicity from above, and bounds that add up
/// to k are exact.
/// </summary>
internal static class ConjugatePairs
{
    public static (int Own, int Conjugate) Split(BoundedHorner real, BoundedHorner imaginary, IsolatedRoot root, int k)
    {
        int own = k;
        int conjugate = k;
        while (true)
        {
            BoundedHorner a = real;
            BoundedHorner b = imaginary;
            for (int order = 0; order < Math.Max(own, conjugate); order++)
            {
                double logDrift = Math.Max(LogDrift(a, root), LogDrift(b, root));
                Dyadic first = a.Evaluate(root.Center, logDrift);
                Dyadic second = b.Evaluate(root.Center, logDrift).TimesI;

                // Each of the two has its drift and its error.
                if ((first + second).Log > logDrift + 3)
                    own = Math.Min(own, order);
                if ((first - second).Log > logDrift + 3)
                    conjugate = Math.Min(conjugate, order);
                if (own + conjugate == k)
                    return (own, conjugate);
                a = a.Derivative;
                b = b.Derivative;
            }

            root.Shrink();
        }
    }

    /// <summary>A bound on how much a polynomial changes within the disc.</summary>
    private static double LogDrift(BoundedHorner g, IsolatedRoot root)
    {
        double logPoint = root.Center.Log;
        double logSlope =
            g.LogLargestTerm(logPoint + 1.0 / root.Lines.Function.Degree) + 2 * Math.Log2(g.Degree + 2) - logPoint;
        return logSlope + root.LogRadius;
    }
}
