namespace Cauchy.Algorithms;

/// <summary>
/// Aberth's iteration on f(x) = lead·∏(x − b)·(1 + Σ w/(x − b)), over nodes b with weights w (Bini and Robol, "Solving
/// secular and polynomial equations: a multiprecision algorithm"). The nearer the nodes are to the roots, the better
/// this form is conditioned, so doubles always make progress. Each guess is kept as an offset from its node.
/// </summary>
internal sealed class SecularEquation(Nodes nodes, WideComplex[] weights)
{
    private const int MostSweeps = 40;
    private const int LogNoise = -48;

    private readonly WideComplex[] offsets = [.. Enumerable.Repeat(WideComplex.Zero, nodes.Count)];
    private readonly WideComplex[] differences = new WideComplex[nodes.Count];

    /// <summary>Better nodes. Only those with a first offset move.</summary>
    public Dyadic[] Solve(List<(int Index, WideComplex Offset)> starts, CancellationToken token)
    {
        foreach ((int index, WideComplex offset) in starts)
            offsets[index] = offset;
        List<int> moving = starts.ConvertAll(start => start.Index);
        for (int sweep = 0; sweep < MostSweeps && moving.Count > 0; sweep++)
            moving = moving.FindAll(index => Step(index, token));
        return [.. Enumerable.Range(0, nodes.Count).Select(Moved)];
    }

    private Dyadic Moved(int i)
    {
        var offset = Dyadic.From(offsets[i]);
        return offset.IsZero ? nodes[i] : (nodes[i] + offset).InUnits(offset.Exponent);
    }

    /// <summary>Moves one guess, and returns whether another step could improve it.</summary>
    [MethodImpl(Loop)]
    private bool Step(int i, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        nodes.Differences(i, differences);
        WideComplex offset = offsets[i];
        WideComplex sum = WideComplex.One;
        WideComplex sizes = WideComplex.One;
        WideComplex descent = WideComplex.Zero;
        WideComplex attraction = WideComplex.Zero;
        for (int j = 0; j < differences.Length; j++)
        {
            if (j == i)
                continue;
            WideComplex fromNode = differences[j] + offset;
            WideComplex reciprocal = fromNode.Reciprocal();
            WideComplex term = weights[j] * reciprocal;
            sum += term;
            sizes += term.Size;
            descent += term * reciprocal;
            if (!offsets[j].IsZero)
                attraction += reciprocal - (fromNode - offsets[j]).Reciprocal();
        }

        // The equation is multiplied by the offset, which removes the pole at the guess's own node.
        WideComplex value = weights[i] + offset * sum;
        if (value.Log <= (weights[i].Size + (offset * sizes).Size).Log + LogNoise)
            return false;
        WideComplex slope = sum - offset * descent;
        WideComplex step = value * (slope + value * attraction).Reciprocal();
        offsets[i] = offset - step;
        return step.Log > offset.Log + LogNoise / 2;
    }
}
