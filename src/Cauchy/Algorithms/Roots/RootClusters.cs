namespace Cauchy.Algorithms;

/// <summary>
/// The real roots of a polynomial whose coefficients have been rounded. That scatters a root of multiplicity m over a
/// circle of about ε^(1/m) times its size. Such a cluster counts as one root, at the simple root of derivative m − 1,
/// if f and the derivatives before that one all vanish there to within a few ulps of their coefficients. Every other
/// real root is reported as it is.
/// </summary>
internal sealed class RootClusters(Ring<Rational> rationals, Rational[] coefficients)
{
    private const double Scatter = 16;
    private const int PolishingSteps = 4;
    private const int LogFewUlps = -50;

    // Values are taken to this accuracy against their largest term.
    private const int LogAccuracy = -80;

    private readonly BoundedHorner f = new(
        Lifts.Integers(rationals),
        rationals.Fractions!.Numerators(coefficients, out _)
    );

    /// <summary>From all the complex roots, in the order of their real parts.</summary>
    public List<double> RealRoots(RootBox[] all)
    {
        List<double> roots = [];
        Stack<RootBox[]> pending = new([Array.FindAll(all, CouldBeReal)]);
        while (pending.TryPop(out RootBox[]? group))
        {
            double[] places = Array.ConvertAll(group, box => FloatingRoots.ToDouble(box.Real));
            if (group.Length > 1 && Merge(group) is double merged)
            {
                roots.Add(merged);
            }
            else if (group.Length == 0 || places[0] == places[^1])
            {
                roots.AddRange(group.Where(box => box.Imaginary.IsZero).Select(box => FloatingRoots.InRange(box.Real)));
            }
            else
            {
                int split = Enumerable.Range(1, group.Length - 1).MaxBy(i => RelativeGap(places[i - 1], places[i]));
                pending.Push(group[split..]);
                pending.Push(group[..split]);
            }
        }

        return roots;
    }

    private static double RelativeGap(double a, double b) => a == b ? 0 : 1 - Math.Max(0, Math.Min(a / b, b / a));

    private static Complex ValueOf(RootBox box) =>
        new(FloatingRoots.ToDouble(box.Real), FloatingRoots.ToDouble(box.Imaginary));

    private static Dyadic Exactly(Complex z) => Dyadic.From(WideComplex.Aligned(z.Real, z.Imaginary, 0));

    private static WideComplex ValueAt(BoundedHorner g, Dyadic point) =>
        g.Evaluate(point, g.LogLargestTerm(point.Log) + LogAccuracy).ToWide();

    private static bool NearlyVanishes(BoundedHorner g, Complex z)
    {
        if (z == 0 || !Complex.IsFinite(z))
            return false;
        Dyadic point = Exactly(z);
        var modulus = WideComplex.Polar(point.Log, 0);
        WideComplex terms = WideComplex.Zero;
        for (int k = g.Degree; k >= 0; k--)
            terms = terms * modulus + g.Rounded[k].Size;
        return ValueAt(g, point).Log <= terms.Log + LogFewUlps;
    }

    /// <summary>Whether rounding could have moved the root off the axis. The way there is tried too.</summary>
    private bool CouldBeReal(RootBox box)
    {
        Complex z = ValueOf(box);
        return box.Imaginary.IsZero
            || (NearlyVanishes(f, z.Real) && NearlyVanishes(f, new(z.Real, z.Imaginary / Math.E)));
    }

    private double? Merge(RootBox[] group)
    {
        int multiplicity = group.Sum(box => box.Multiplicity);
        double mean = group.Sum(box => ValueOf(box).Real * box.Multiplicity / multiplicity);
        double spread = group.Max(box => (ValueOf(box) - mean).Magnitude);
        double reach = Scatter * double.Exp2(-(double)Dyadic.DoubleBits / multiplicity) * Math.Abs(mean);
        if (!double.IsFinite(mean) || mean == 0 || spread > reach || !NearlyVanishes(f, mean))
            return null;

        List<BoundedHorner> derivatives = [f];
        while (derivatives.Count < multiplicity)
            derivatives.Add(derivatives[^1].Derivative);
        double root = Polish(derivatives[^1], mean);
        bool isMultiple = Math.Abs(root - mean) <= spread && derivatives.TrueForAll(g => NearlyVanishes(g, root));
        return isMultiple ? root : null;
    }

    private static double Polish(BoundedHorner g, double root)
    {
        for (int i = 0; i < PolishingSteps && root != 0 && double.IsFinite(root); i++)
        {
            Dyadic point = Exactly(root);
            WideComplex step = ValueAt(g, point) * ValueAt(g.Derivative, point).Reciprocal();
            root -= step.IsZero ? 0 : Math.ScaleB(step.Real, (int)step.Exponent);
        }

        return root;
    }
}
