namespace Cauchy.Algorithms;

/// <summary>
/// A disc with one simple root of a real polynomial, which Newton's iteration shrinks. With the other roots at least
/// g/2 away, f′/f = 1/e + σ at a distance e from the root, where |σ| ≤ 2n/g. So a step leaves an error of at most
/// e²σ/(1 − eσ), and needs no check.
/// </summary>
internal sealed class IsolatedRoot
{
    private readonly double logSigma;
    private readonly double logSlope;

    /// <param name="lines">The polynomial, with what is known of its roots on straight lines.</param>
    /// <param name="center">The center of the disc.</param>
    /// <param name="logRadius">Its radius, at most g/32n.</param>
    /// <param name="logGap">g, the distance to the centers of the other discs and to zero.</param>
    /// <param name="logSlope">|f′| on the disc, within a factor of 2.</param>
    public IsolatedRoot(RootLines lines, Dyadic center, double logRadius, double logGap, double logSlope)
    {
        Lines = lines;
        LogRadius = logRadius;
        logSigma = Math.Log2(2.0 * lines.Function.Degree) - logGap;
        this.logSlope = logSlope;

        // The conjugate is a root too. This near the axis, it can only be the same one.
        IsReal = center.ImaginaryPart.Log <= logRadius + 0.5;
        Center = IsReal ? center.RealPart.Reduced() : center;
    }

    public RootLines Lines { get; }

    public bool IsReal { get; }

    public Dyadic Center { get; private set; }

    public double LogRadius { get; private set; }

    /// <summary>The radius, rounded up to a power of two.</summary>
    public Dyadic Radius => Dyadic.PowerOfTwo((long)Math.Ceiling(LogRadius));

    public IsolatedRoot Conjugate()
    {
        var mirrored = (IsolatedRoot)MemberwiseClone();
        mirrored.Center = Center.Conjugate;
        return mirrored;
    }

    /// <summary>Doubles the known bits.</summary>
    public void Shrink() => Shrink(2 * LogRadius - Center.Log - 16);

    public void Shrink(double logRadius)
    {
        while (LogRadius > logRadius)
        {
            // Halving from the target spares a last step that gains little at full cost.
            double aim = logRadius;
            while (aim < 2 * LogRadius + logSigma + 2)
                aim = (aim - logSigma - 2) / 2 - 0.25;
            Step(aim);
        }
    }

    /// <summary>The step's own error is 0.27 of the aim at most, and the roundings add under 0.3.</summary>
    private void Step(double logAim)
    {
        BoundedHorner f = Lines.Function;
        Dyadic value = f.Evaluate(Center, logAim + logSlope - 5);
        Dyadic slope = f.Derivative.Evaluate(Center, logAim - LogRadius + logSlope - 6);
        long unit = (long)Math.Floor(logAim) - 5;
        Center = Center.InUnits(unit) - value.Over(slope, unit, f.Integers.Execution.Token);
        LogRadius = logAim;
    }
}
