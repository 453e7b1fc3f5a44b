namespace Cauchy.Lazy;

/// <summary>
/// One read of a series, which holds the gate and makes attempts until one succeeds. An attempt is given up when an
/// assumption fails, or when another read has computed in the graph while the gate was open for a callback.
/// </summary>
internal sealed class Reading<T>(Ring<T> ring, Gate gate, CancellationToken token)
{
    private Gate? held;

    public CancellationToken Token => token;

    /// <summary>Null until a node wants to assume something.</summary>
    public Assumptions<T>? Assumptions { get; set; }

    /// <summary>Checked coefficients are never overwritten, so the span stays valid outside the gate.</summary>
    public ReadOnlySpan<T> Read(Node<T> node, int count)
    {
        held = gate.Enter(token);
        try
        {
            while (node.Count < count)
                Attempt(node, count - 1);
            return node.Known[..count];
        }
        finally
        {
            held?.Exit();
        }
    }

    /// <summary>Makes a call outside the gate, and returns the reader that has last computed inside it.</summary>
    public object? Await(Callback callback, int index)
    {
        held!.Exit();
        held = null;
        callback.Await(index, token);
        held = gate.Enter(token);
        return held.LastReader;
    }

    private void Attempt(Node<T> node, int index)
    {
        var reader = new Reader<T>(ring.Until(token), this, index);
        held!.LastReader = reader;
        if (TryReach(reader, node, index))
            return;
        if (reader.Postponed is { } call)
            Await(call.Callback, call.Index);
        else if (!reader.HasGivenUp && Assumptions?.TryStartTrials() != true)
            throw Circular(reader);
    }

    private bool TryReach(Reader<T> reader, Node<T> node, int index)
    {
        try
        {
            bool isReached = node.Reach(reader, index);
            while (isReached && reader.HasOpenAssumptions)
                isReached = Assumptions!.FirstOpen.Reach(reader, 0);
            return isReached;
        }
        catch (ArithmeticException) when (Assumptions is { UsesTrials: true, AreOpen: true })
        {
            // The fault may be the trial value's.
            throw Circular(reader);
        }
        finally
        {
            Assumptions?.Undo();
        }
    }

    private UndefinedResultException Circular(Reader<T> reader) =>
        new((reader.CircularIndex == 0 ? Assumptions?.Failure : null) ?? Callback.Circular(reader.CircularIndex));
}
