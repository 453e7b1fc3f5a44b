namespace Cauchy.Lazy;

/// <summary>
/// A caller's function of the index, which one thread at a time calls, in order. A thread waits here only for the very
/// coefficient that it needs, so threads that wait for each other have met a circular definition.
/// </summary>
internal abstract class Callback
{
    private static readonly Lock Waiting = new();

    [ThreadStatic]
    private static Caller? current;

    private Caller? owner;
    private volatile int count;

    /// <summary>Who is asking. A thread that carries on another's work takes over its identity.</summary>
    public static Caller Current
    {
        get => current ??= new Caller();
        set => current = value;
    }

    /// <summary>How many calls have returned.</summary>
    public int Count => count;

    /// <summary>Returns once this thread or another has made the call for this index.</summary>
    public void Await(int index, CancellationToken token)
    {
        Caller caller = Current;
        if (!TryClaim(caller) && !WaitToClaim(caller, index, token))
            return;
        try
        {
            if (count > index)
                return;
            Call(index);
            count = index + 1;
        }
        finally
        {
            Volatile.Write(ref owner, null);
        }
    }

    protected abstract void Call(int index);

    private bool TryClaim(Caller caller) => Interlocked.CompareExchange(ref owner, caller, null) is null;

    /// <summary>Returns false if another thread has made the call meanwhile.</summary>
    private bool WaitToClaim(Caller caller, int index, CancellationToken token)
    {
        try
        {
            lock (Waiting)
            {
                caller.Awaited = new Awaited(this, index);
                if (WaitsForItself(caller))
                    throw new UndefinedResultException(Circular(index));
            }

            for (var wait = default(SpinWait); count <= index; wait.SpinOnce())
            {
                token.ThrowIfCancellationRequested();
                if (TryClaim(caller))
                    return true;
            }

            return false;
        }
        finally
        {
            caller.Awaited = null;
        }
    }

    /// <summary>The message for a coefficient that needs itself.</summary>
    public static string Circular(int index) =>
        $"The definition is circular: the coefficient of x^{index} needs itself, or a later one.";

    // Only a new wait can close a cycle, so one look at its start is enough.
    private static bool WaitsForItself(Caller caller)
    {
        HashSet<Caller> seen = [];
        Caller? next = caller;
        while (next?.Awaited is { } awaited && seen.Add(next))
        {
            next = Volatile.Read(ref awaited.Callback.owner);
            if (awaited.Callback.Count > awaited.Index)
                return false;
            if (next == caller)
                return true;
        }

        return false;
    }

    internal sealed class Caller
    {
        public volatile Awaited? Awaited;
    }

    internal sealed record Awaited(Callback Callback, int Index);
}

/// <summary>Keeps the latest value until its node takes it.</summary>
internal sealed class Callback<T>(Ring<T> ring, Func<int, T> function) : Callback
{
    public T Latest { get; private set; } = ring.Zero;

    protected override void Call(int index) => Latest = ring.Reduce(function(index));
}
