using System.Runtime.ExceptionServices;
using Cauchy.Algorithms;

namespace Cauchy.Lazy;

/// <summary>The state of one attempt at a read, which every node that it reaches shares.</summary>
internal sealed class Reader<T>(Ring<T> ring, Reading<T> reading, int goal)
{
    private const int FreshStackBytes = 256 << 20;
    private const int ReciprocalBatch = 1024;

    private T[] reciprocals = [];
    private int firstReciprocal;

    /// <summary>The ring, with the read's token.</summary>
    public Ring<T> Ring { get; } = ring;

    /// <summary>
    /// Counts the facts found. A node that could not go on need not be asked again until this changes.
    /// </summary>
    public long Progress { get; set; }

    public CancellationToken Token => reading.Token;

    public int Depth { get; set; }

    /// <summary>The index at which a node was last asked for the coefficient that it was computing.</summary>
    public int CircularIndex { get; set; }

    /// <summary>Whether the attempt is void. From then on no node can be reached, and nothing assumed.</summary>
    public bool HasGivenUp { get; private set; }

    /// <summary>The call that the attempt was given up for.</summary>
    public Callback.Awaited? Postponed { get; private set; }

    public bool HasOpenAssumptions => reading.Assumptions is { AreOpen: true };

    private Assumptions<T> Assumptions => reading.Assumptions ??= new Assumptions<T>(Ring);

    public bool TryAssumeZero(Node<T> node) =>
        !HasGivenUp && node.CanStartWithZero(this) && !HasGivenUp && Assumptions.TryAssume(node, Claim.Zero);

    public bool TryAssumeNonzero(Node<T> node) => !HasGivenUp && Assumptions.TryAssume(node, Claim.Nonzero);

    /// <summary>A node's constant term, or if that is circular and nothing else has helped, a value to try.</summary>
    public bool TryConstantTerm(Node<T> node, out T value)
    {
        bool isKnown = node.Reach(this, 0);
        value = isKnown ? node[0] : Ring.Zero;
        return isKnown || (!HasGivenUp && Assumptions.TryAssumeValue(node, out value));
    }

    /// <summary>Checks a new constant term against what was assumed of it.</summary>
    public bool Confirm(Node<T> node, T constant)
    {
        if (HasOpenAssumptions && !Assumptions.Confirm(node, constant))
            HasGivenUp = true;
        return !HasGivenUp;
    }

    public void NoteWork(Node<T> node)
    {
        if (HasOpenAssumptions)
            Assumptions.NoteWork(node);
    }

    /// <summary>Opens the gate for a call. Others must not see unchecked work, so that is undone first.</summary>
    public bool TryAwait(Callback callback, int index)
    {
        if (HasOpenAssumptions)
            Postponed = new Callback.Awaited(callback, index);
        HasGivenUp = Postponed is not null || reading.Await(callback, index) != this;
        return !HasGivenUp;
    }

    /// <summary>
    /// Fresh memory costs more than the terms in it, so a node that has come some way goes straight to the length of
    /// the read.
    /// </summary>
    public int RoomFor(int count)
    {
        long doubled = 2L * Limits.CheckLength(count);
        long wanted = count * 64L > goal ? Math.Max(doubled, goal + 16) : doubled;
        return (int)Math.Min(wanted, Limits.Length);
    }

    /// <summary>The depth of the calls follows the depth of the expression, which has no limit.</summary>
    public bool ReachOnFreshStack(Node<T> node, int index)
    {
        bool isReached = false;
        ExceptionDispatchInfo? failure = null;
        Callback.Caller identity = Callback.Current;
        var thread = new Thread(Run, Environment.Is64BitProcess ? FreshStackBytes : FreshStackBytes / 16);
        thread.Start();
        Join(thread);
        failure?.Throw();
        return isReached;

        void Run()
        {
            Callback.Current = identity;
            try
            {
                isReached = node.Reach(this, index);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    /// <summary>The thread works behind this read's gate, so even an interrupt has to wait for it.</summary>
    private static void Join(Thread thread)
    {
        try
        {
            thread.Join();
        }
        catch (ThreadInterruptedException)
        {
            Join(thread);
            throw;
        }
    }

    /// <summary>
    /// value/index. Residues take their inverses from a table, since a batch costs about one product each.
    /// </summary>
    public T DivideByIndex(T value, int index)
    {
        if ((uint)(index - firstReciprocal) < (uint)reciprocals.Length)
            return Ring.Multiply(value, reciprocals[index - firstReciprocal]);
        if (!Ring.HasFixedSize)
            return Ring.Divide(value, Ring.FromInteger(index));
        Tables.RequireUnits(Ring, index + 1);

        // A short read pays for a short table. Its start lags, for the nodes that are a few terms behind.
        int first = Math.Max(1, index - reciprocals.Length / 8);
        int end = Ring.FirstNonUnit(index + Math.Min(2 * reciprocals.Length, ReciprocalBatch));
        T[] table = Tables.Run(Ring, Ring.FromInteger(first), end - first);
        Tables.InvertAll(Ring, table.AsSpan());
        reciprocals = table;
        firstReciprocal = first;
        return Ring.Multiply(value, table[index - first]);
    }
}
