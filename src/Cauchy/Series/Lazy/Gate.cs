namespace Cauchy.Lazy;

/// <summary>
/// A re-entrant lock for all the series that share a node, with a wait that can be cancelled. Combining two series
/// merges their gates, so unrelated ones never wait for each other.
/// </summary>
internal sealed class Gate
{
    [ThreadStatic]
    private static object? identity;

    private volatile Gate? parent;
    private object? holder;

    /// <summary>Who is asking. A thread that carries on another's work takes over its identity.</summary>
    public static object Identity
    {
        get => identity ??= new object();
        set => identity = value;
    }

    public Pass Enter(CancellationToken token)
    {
        for (var wait = default(SpinWait); ; wait.SpinOnce())
        {
            token.ThrowIfCancellationRequested();
            if (TryEnter(out Pass pass))
                return pass;
        }
    }

    public void Merge(Gate other)
    {
        // Never waiting for one gate while holding the other rules out a deadlock.
        for (var wait = default(SpinWait); Root() != other.Root(); wait.SpinOnce())
        {
            using Pass mine = Enter(default);
            if (!other.TryEnter(out Pass theirs))
                continue;
            using (theirs)
            {
                // A gate that an outer read of this thread holds must stay the root.
                Gate mineRoot = Root();
                Gate theirRoot = other.Root();
                if (mineRoot == theirRoot)
                    continue;
                if (theirs.IsOutermost)
                    theirRoot.parent = mineRoot;
                else
                    mineRoot.parent = theirRoot;
            }
        }
    }

    private bool TryEnter(out Pass pass)
    {
        Gate root = Root();
        object? previous = Interlocked.CompareExchange(ref root.holder, Identity, null);
        pass = new Pass(previous is null ? root : null);
        if (previous is not null)
            return previous == Identity;
        if (root.parent is null)
            return true;
        pass.Dispose();
        return false;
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

    internal readonly struct Pass(Gate? gate) : IDisposable
    {
        public bool IsOutermost => gate is not null;

        public void Dispose()
        {
            if (gate is not null)
                Volatile.Write(ref gate.holder, null);
        }
    }
}
