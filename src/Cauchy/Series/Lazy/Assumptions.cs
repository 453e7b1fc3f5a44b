namespace Cauchy.Lazy;

/// <summary>What a node takes for granted about a constant term that is still being found.</summary>
internal enum Claim
{
    Zero,
    Nonzero,

    /// <summary>It is the value that is being tried.</summary>
    Trial,
}

/// <summary>
/// The assumptions of one read. Each is checked when its constant term is found. Until all are, the nodes that compute
/// are noted, so that their work can be undone; the read then starts again without the assumption that failed.
/// </summary>
internal sealed class Assumptions<T>(Ring<T> ring)
{
    private const int MostRefutations = 256;

    private readonly Dictionary<Node<T>, List<Claim>> open = [];
    private readonly HashSet<Node<T>> affected = [];
    private readonly HashSet<(Node<T> Node, Claim Claim)> refuted = [];
    private readonly Dictionary<Node<T>, TrialValue<T>> trials = [];
    private int refutations;
    private bool wantsTrials;

    public bool AreOpen => open.Count > 0;

    /// <summary>A node whose constant term is assumed and not yet known.</summary>
    public Node<T> FirstOpen => open.Keys.First();

    /// <summary>Whether values are tried, which is the last resort.</summary>
    public bool UsesTrials { get; private set; }

    /// <summary>Why the first assumption that failed did so.</summary>
    public string? Failure { get; private set; }

    public bool TryAssume(Node<T> node, Claim claim)
    {
        if (refutations >= MostRefutations || refuted.Contains((node, claim)))
            return false;
        open.TryAdd(node, []);
        open[node].Add(claim);
        return true;
    }

    public bool TryAssumeValue(Node<T> node, out T value)
    {
        wantsTrials = true;
        value = ring.Zero;
        if (!UsesTrials || !TryAssume(node, Claim.Trial))
            return false;
        trials.TryAdd(node, new TrialValue<T>(ring));
        value = trials[node].Value;
        return true;
    }

    /// <summary>Allows trials, if a node has asked for one in vain.</summary>
    public bool TryStartTrials()
    {
        if (UsesTrials || !wantsTrials)
            return false;
        UsesTrials = true;
        return true;
    }

    public void NoteWork(Node<T> node) => affected.Add(node);

    /// <summary>Whether a constant term agrees with all that was assumed of it.</summary>
    public bool Confirm(Node<T> node, T constant)
    {
        if (!open.TryGetValue(node, out List<Claim>? claims))
            return true;
        foreach (Claim claim in claims)
        {
            if (Holds(node, claim, constant))
                continue;
            Refute(node, claim, constant);
            return false;
        }

        open.Remove(node);
        if (!AreOpen)
            affected.Clear();
        return true;
    }

    /// <summary>Forgets the open assumptions, and all that may rest on them.</summary>
    public void Undo()
    {
        foreach (Node<T> node in affected)
            node.Forget();
        affected.Clear();
        open.Clear();
    }

    private bool Holds(Node<T> node, Claim claim, T constant) =>
        claim switch
        {
            Claim.Zero => ring.IsZero(constant),
            Claim.Nonzero => !ring.IsZero(constant),
            _ => trials[node].Matches(constant),
        };

    private void Refute(Node<T> node, Claim claim, T constant)
    {
        refutations++;
        if (claim != Claim.Trial || !trials[node].TryImprove(constant))
            refuted.Add((node, claim));
        Failure ??= claim switch
        {
            Claim.Zero => "The definition is circular: a constant term needs itself, and zero does not fit.",
            Claim.Nonzero => "The definition is circular: a divisor needs its own quotient, and has no constant term.",
            _ => null,
        };
    }
}
