namespace Cauchy.Lazy;

/// <summary>
/// A lock for all the series that share a node, with a wait that can be cancelled. Combining two series merges their
/// gates, so unrelated ones never wait for each other. No callback runs inside a gate, and nobody waits for one gate
/// while holding another, which rules out a deadlock.
/// </summary>
internal sealed class Gate
{
    private volatile Gate? parent;
    private int isHeld;

    /// <summary>
    /// The last reader that computed behind this gate. Use it only on the result of <see cref="Enter"/>.
    /// </summary>
    public object? LastReader { get; set; }

    /// <summary>Returns the gate to <see cref="Exit"/>, which stands for all that are merged with this one.</summary>
    public Gate Enter(CancellationToken token)
    {
        for (var wait = default(SpinWait); ; wait.SpinOnce())
        {
            token.ThrowIfCancellationRequested();
            if (TryEnter() is { } root)
                return root;
        }
    }

    public void Exit() => Volatile.Write(ref isHeld, 0);

    public void Merge(Gate other)
    {
        for (var wait = default(SpinWait); Root() != other.Root(); wait.SpinOnce())
        {
            Gate mine = Enter(default);
            Gate? theirs = other.TryEnter();
            if (theirs is not null)
            {
                theirs.parent = mine;
                theirs.Exit();
            }

            mine.Exit();
            if (theirs is not null)
                return;
        }
    }

    private Gate? TryEnter()
    {
        Gate root = Root();
        if (Interlocked.Exchange(ref root.isHeld, 1) != 0)
            return null;
        if (root.parent is null)
            return root;
        root.Exit();
        return null;
    }

    private Gate Root()
    {
        Gate gate = this;
        while (gate.parent is { } above)
        {
            Gate next = above.parent ?? above;
            gate.parent = next;
            gate = next;
        }
        return gate;
    }
}
