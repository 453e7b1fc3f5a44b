namespace Cauchy.Algorithms;

/// <summary>
/// Proves a disc around each complex root of a square-free integer polynomial. For n distinct nodes b with the weights
/// w = f(b)/(lead·∏(b − b′)), the roots are the eigenvalues of diag(b) − w·1ᵀ. So if the discs of radius n·|w| are
/// disjoint, each has exactly one root (Gerschgorin). Until they are, <see cref="SecularEquation"/> moves the nodes.
/// A round takes O(n²) operations, and gains up to 50 bits against ill-conditioning.
/// </summary>
internal sealed class RootIsolation
{
    // A node has settled when its disc is this far below the gap to the next node. Then the root is within 1.02·|w|,
    // and Newton's iteration converges quadratically.
    private const int LogMargin = -6;

    // The accuracy of a weight against its gap: what the next round needs, and what is asked for to have some to spare.
    private const int LogNeededAccuracy = -36;
    private const int LogAskedAccuracy = -52;

    private const int LeastSharedDegree = 100;

    // An irrational share of a turn.
    private const double GoldenAngle = 2.399963229728653;

    private readonly BoundedHorner f;
    private readonly Sample[] samples;
    private Nodes nodes;

    private RootIsolation(BoundedHorner f, WideComplex[] starts)
    {
        this.f = f;
        nodes = new Nodes(Array.ConvertAll(starts, Dyadic.From));
        samples = new Sample[f.Degree];
    }

    /// <summary>All the roots of a polynomial that has a constant term and a degree of at least 1.</summary>
    public static IsolatedRoot[] Find(Ring<BigInteger> integers, BigInteger[] coefficients)
    {
        var f = new BoundedHorner(integers, coefficients);
        return new RootIsolation(f, Starts(f)).Run();
    }

    /// <summary>A polynomial in x^k starts from the k-th roots of the roots of a shorter one.</summary>
    private static WideComplex[] Starts(BoundedHorner f)
    {
        int stride = Poly.Stride(f.Integers, f.Coefficients);
        if (stride == 1)
            return StartingPoints.For(f);

        List<WideComplex> starts = [];
        foreach (IsolatedRoot root in Find(f.Integers, Poly.Deflate<BigInteger>(f.Coefficients, stride)))
        {
            WideComplex power = root.Center.ToWide();
            for (int turn = 0; turn < stride; turn++)
                starts.Add(WideComplex.Polar(power.Log / stride, (power.Phase + Math.Tau * turn) / stride));
        }

        return [.. starts];
    }

    private IsolatedRoot[] Run()
    {
        IEnumerable<int> indices = Enumerable.Range(0, f.Degree);
        for (int round = 0; ; round++)
        {
            ForEachNode(Measure);
            if (!indices.All(HasSettled))
                ForEachNode(Sharpen);
            List<int> unsettled = [.. indices.Where(i => !HasSettled(i))];
            if (unsettled.Count == 0)
                break;
            nodes = new ClusterZoom(f, nodes).Around(unsettled) ?? Iterate(unsettled, round);
        }

        var lines = new RootLines(f);
        return Array.ConvertAll(samples, sample => new IsolatedRoot(
            lines,
            sample.Node,
            sample.LogWeight + 1,
            sample.LogGap,
            sample.Slope.Log
        ));
    }

    private Nodes Iterate(List<int> unsettled, int round)
    {
        // Each guess sets out in a direction of its own, since real guesses would stay real.
        List<(int, WideComplex)> starts = unsettled.ConvertAll(i =>
            (i, WideComplex.Polar(samples[i].LogGap + LogMargin, GoldenAngle * (i + round + 1)))
        );
        WideComplex[] weights = Array.ConvertAll(samples, sample => sample.Value * sample.Slope.Reciprocal());
        return new Nodes(new SecularEquation(nodes, weights).Solve(starts, f.Integers.Execution.Token));
    }

    private void ForEachNode(Action<int> action) =>
        Workers.For(f.Degree, f.Degree >= LeastSharedDegree ? f.Integers.Execution.Threads : 1, action);

    private bool HasSettled(int i) => samples[i].LogWeight + Math.Log2(f.Degree) <= samples[i].LogGap + LogMargin;

    /// <summary>Takes a node's distances, and its value if that is cheap.</summary>
    [MethodImpl(Loop)]
    private void Measure(int i)
    {
        f.Integers.CheckCancellation();
        using var scratch = Scratch.Open();
        Span<WideComplex> differences = scratch.Take<WideComplex>(nodes.Count);
        nodes.Differences(i, differences);
        WideComplex point = nodes[i].ToWide();
        WideComplex slope = f.Rounded[^1];
        WideComplex gap = point;
        for (int j = 0; j < differences.Length; j++)
        {
            if (j == i)
                continue;
            slope *= differences[j];
            if (differences[j].IsBelow(gap))
                gap = differences[j];
        }

        ref Sample sample = ref samples[i];
        sample.Slope = slope;
        sample.LogGap = gap.Log;
        if (sample.Node == nodes[i])
            return;
        sample.Node = nodes[i];
        sample.LogError = double.PositiveInfinity;
        if (sample.Node.Bits <= Dyadic.DoubleBits)
            sample.Value = f.Estimate(point, out sample.LogError);
    }

    private void Sharpen(int i)
    {
        ref Sample sample = ref samples[i];
        double logScale = sample.Slope.Log + sample.LogGap;
        if (sample.LogError <= logScale + LogNeededAccuracy)
            return;
        sample.LogError = logScale + LogAskedAccuracy;
        sample.Value = f.Evaluate(sample.Node, sample.LogError).ToWide();
    }

    /// <summary>What is known at one node.</summary>
    private struct Sample
    {
        public Dyadic Node;
        public WideComplex Value;
        public double LogError;

        /// <summary>lead·∏(b − b′), which is near f′(b) once all nodes have settled.</summary>
        public WideComplex Slope;

        /// <summary>The distance to the nearest other node, or to zero if that is nearer.</summary>
        public double LogGap;

        /// <summary>An upper bound on the weight.</summary>
        public readonly double LogWeight => Math.Max(Value.Log, LogError) + 1 - Slope.Log;
    }
}
