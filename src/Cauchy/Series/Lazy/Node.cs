namespace Cauchy.Lazy;

/// <summary>
/// One operation in the graph behind a lazy series, with the coefficients that it has found. A node asks its operands
/// for no more than it needs. If that leads back to a coefficient that is being computed, it gives up without a change,
/// so that its caller can try another way. A step that throws is taken again by a later read, so it must leave nothing
/// behind that would change its result.
/// </summary>
internal abstract class Node<T>(Ring<T> ring)
{
    private T[] known = [];
    private Reader<T>? busyFor;
    private (Reader<T>? Reader, long Progress) stuck;

    public Ring<T> Ring { get; } = ring;

    public int Count { get; private set; }

    public ReadOnlySpan<T> Known => known.AsSpan(0, Count);

    public virtual IEnumerable<Node<T>> Operands => [];

    public T this[int index] => known[index];

    /// <summary>
    /// Makes the coefficients up to this index known, or returns false if that is circular or the reader has given up.
    /// </summary>
    [MethodImpl(Inline)]
    public bool Reach(Reader<T> reader, int index) => (index < Count && !reader.HasGivenUp) || Extend(reader, index);

    /// <summary>Drops all coefficients, which a later read finds again. Spans of them stay as they are.</summary>
    public virtual void Forget()
    {
        known = [];
        Count = 0;
    }

    /// <summary>
    /// Whether a zero constant term is worth assuming: the greatest fixed point of
    /// <see cref="StartsWithZero"/>.
    /// </summary>
    public bool CanStartWithZero(Reader<T> reader)
    {
        List<Node<T>> all = [this];
        HashSet<Node<T>> zeros = [this];
        for (int i = 0; i < all.Count; i++)
            all.AddRange(all[i].Operands.Where(zeros.Add));
        all.Reverse();
        foreach (Node<T> source in all.Where(node => node is Tabulated<T>))
            source.Reach(reader, 0);
        bool Holds(Node<T> node) => node.Count > 0 ? Ring.IsZero(node[0]) : node.StartsWithZero(zeros.Contains);
        for (int before = -1; before != zeros.Count; )
        {
            before = zeros.Count;
            zeros.ExceptWith(all.Where(node => !Holds(node)));
        }

        return zeros.Contains(this);
    }

    /// <summary>
    /// Whether the constant term is zero, given that of each operand. False where that cannot be told.
    /// </summary>
    protected virtual bool StartsWithZero(Func<Node<T>, bool> isZero) => false;

    /// <summary>Finds the coefficient at the index n, which is <see cref="Count"/>.</summary>
    protected abstract bool TryNext(Reader<T> reader, int n, out T value);

    /// <summary>The operand's coefficient, where a negative index gives zero.</summary>
    [MethodImpl(Inline)]
    protected bool TryGet(Reader<T> reader, Node<T> operand, int index, out T value)
    {
        bool isReached = operand.Reach(reader, index);
        value = isReached && index >= 0 ? operand[index] : Ring.Zero;
        return isReached;
    }

    private void Grow(Reader<T> reader)
    {
        T[] longer = Arrays.Uninitialized<T>(reader.RoomFor(Count + 1));
        Known.CopyTo(longer);
        known = longer;
    }

    private bool Extend(Reader<T> reader, int index)
    {
        if (busyFor == reader)
            reader.CircularIndex = Count;
        if (busyFor == reader || reader.HasGivenUp || (stuck.Reader == reader && stuck.Progress == reader.Progress))
            return false;
        if ((reader.Depth & 31) == 0 && !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return reader.ReachOnFreshStack(this, index);

        // An exception may pass outside the gate, so it leaves the mark, which means nothing to other readers.
        busyFor = reader;
        reader.Depth++;
        try
        {
            bool isReached = Compute(reader, index);
            if (busyFor == reader)
                busyFor = null;
            return isReached;
        }
        finally
        {
            reader.Depth--;
            reader.NoteWork(this);
        }
    }

    [MethodImpl(Inline)]
    private bool Compute(Reader<T> reader, int index)
    {
        for (; Count <= index; Count++, reader.Progress++)
        {
            reader.Ring.CheckCancellation();
            if (Count == known.Length)
                Grow(reader);
            if (!TryNext(reader, Count, out T value) || (Count == 0 && !reader.Confirm(this, value)))
            {
                stuck = (reader, reader.Progress);
                return false;
            }

            if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
                Ring.CheckGrowth(value, Math.Max(Count / 2, index - Count));
            known[Count] = value;
        }

        return true;
    }
}
