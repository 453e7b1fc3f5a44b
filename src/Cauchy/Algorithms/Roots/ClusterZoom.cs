namespace Cauchy.Algorithms;

/// <summary>
/// Aberth's iteration nears a tight cluster of m roots only linearly. Derivative m − 1 has a simple root there, to
/// which Newton's iteration goes quadratically, and the Taylor coefficients at that point show the cluster's radius.
/// This only proposes nodes, and proves nothing.
/// </summary>
internal sealed class ClusterZoom(BoundedHorner f, Nodes nodes)
{
    // In bits: how far a cluster must stand from all else, and how much it must shrink for its nodes to be replaced.
    private const int LeastSeparation = 24;
    private const int LeastGain = 8;

    private const int GuardBits = 16;

    /// <summary>New nodes, or null if none of these is in a cluster that is wider than its roots.</summary>
    public Nodes? Around(IEnumerable<int> unsettled)
    {
        Dyadic[] points = [.. Enumerable.Range(0, nodes.Count).Select(i => nodes[i])];
        HashSet<int> seen = [];
        bool hasMoved = false;
        foreach (int i in unsettled)
        {
            if (seen.Contains(i) || Find(i) is not { } cluster)
                continue;
            seen.UnionWith(cluster.Members);
            hasMoved |= TryShrink(cluster, points);
        }

        return hasMoved ? new Nodes(points) : null;
    }

    private Cluster? Find(int i)
    {
        f.Integers.CheckCancellation();
        var differences = new WideComplex[nodes.Count];
        nodes.Differences(i, differences);
        double[] logs = Array.ConvertAll(differences, difference => difference.Log);
        int[] order = [.. Enumerable.Range(0, nodes.Count)];
        Array.Sort(logs, order);
        double logNode = nodes[i].Log;
        for (int m = 2; m <= logs.Length; m++)
        {
            double logGap = m < logs.Length ? Math.Min(logs[m], logNode) : logNode;
            if (logGap - logs[m - 1] >= LeastSeparation)
                return new(order[..m], logs[m - 1], logGap, f.Logs[^1] + logs[m..].Sum());
        }

        return null;
    }

    private bool TryShrink(Cluster cluster, Dyadic[] points)
    {
        int m = cluster.Members.Length;
        double logLeast = 2 * cluster.LogRadius - cluster.LogGap;
        long unit = (long)logLeast - GuardBits;
        Dyadic start = nodes[cluster.Members[0]];
        double logTolerance = cluster.LogRest + LogFactorial(m) + unit;
        Dyadic value = Derivative(m - 1).Evaluate(start, logTolerance);
        Dyadic slope = Derivative(m).Evaluate(start, logTolerance - cluster.LogRadius);
        if (slope.IsZero || value.Log - slope.Log > cluster.LogGap - LeastGain)
            return false;
        Dyadic center = start.InUnits(unit) - value.Over(slope, unit, f.Integers.Execution.Token);

        double logRadius = logLeast;
        for (int j = 0; j < m; j++)
        {
            double logScale = cluster.LogRest + LogFactorial(j);
            Dyadic term = Derivative(j).Evaluate(center, logScale + (m - j) * logRadius - GuardBits);
            logRadius = Math.Max(logRadius, (term.Log - logScale) / (m - j));
            if (logRadius > cluster.LogRadius - LeastGain)
                return false;
        }

        for (int j = 0; j < m; j++)
        {
            var offset = Dyadic.From(WideComplex.Polar(logRadius, Math.Tau * j / m + 1));
            points[cluster.Members[j]] = (center + offset).InUnits(offset.Exponent);
        }

        return true;
    }

    private static double LogFactorial(int k) => Enumerable.Range(1, k).Sum(factor => Math.Log2(factor));

    private BoundedHorner Derivative(int order) => Enumerable.Range(0, order).Aggregate(f, (g, _) => g.Derivative);

    /// <param name="Members">The indices of its nodes.</param>
    /// <param name="LogRadius">Their largest distance from the first.</param>
    /// <param name="LogGap">The distance to the other nodes and to zero.</param>
    /// <param name="LogRest">The size there of f without the cluster's factors.</param>
    private sealed record Cluster(int[] Members, double LogRadius, double LogGap, double LogRest);
}
