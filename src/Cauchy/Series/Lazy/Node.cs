namespace Cauchy.Lazy;

/// <summary>
/// One operation in the graph behind a lazy series, with the coefficients that it has found. A node asks its operands
/// for no more than it needs. If that leads back to a coefficient that is being computed, it gives up without a change,
/// so that its caller can try another way.
/// </summary>
internal abstract class Node<T>(Ring<T> ring)
{
    private T[] known = [];
    private bool isBusy;
    private (Reader<T>? Reader, long Progress) stuck;

    public Ring<T> Ring { get; } = ring;

    public int Count { get; private set; }

    public ReadOnlySpan<T> Known => known.AsSpan(0, Count);

    public virtual IEnumerable<Node<T>> Operands => [];

    public T this[int index] => known[index];

    /// <summary>Makes the coefficients up to this index known, or returns false if that is circular.</summary>
    [MethodImpl(Inline)]
    public bool Reach(Reader<T> reader, int index) => index < Count || Extend(reader, index);

    /// <summary>
    /// Whether a zero constant term is consistent with the definitions: the greatest fixed point of
    /// <see cref="StartsWithZero"/>.
    /// </summary>
    public bool CanStartWithZero()
    {
        List<Node<T>> all = [this];
        HashSet<Node<T>> zeros = [this];
        for (int i = 0; i < all.Count; i++)
            all.AddRange(all[i].Operands.Where(zeros.Add));
        all.Reverse();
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
        if (isBusy)
            reader.CircularIndex = Count;
        if (isBusy || (stuck.Reader == reader && stuck.Progress == reader.Progress))
            return false;
        if ((reader.Depth & 31) == 31 && !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return reader.ReachOnFreshStack(this, index);
        isBusy = true;
        reader.Depth++;
        try
        {
            for (; Count <= index; Count++, reader.Progress++)
            {
                reader.Ring.CheckCancellation();
                if (Count == known.Length)
                    Grow(reader);
                if (!TryNext(reader, Count, out known[Count]))
                {
                    stuck = (reader, reader.Progress);
                    return false;
                }

                if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
                    Ring.CheckGrowth(known[Count], Math.Max(Count / 2, index - Count));
            }

            return true;
        }
        finally
        {
            isBusy = false;
            reader.Depth--;
        }
    }
}
