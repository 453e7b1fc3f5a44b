using System.Runtime.ExceptionServices;
using Cauchy.Algorithms;

namespace Cauchy.Lazy;

/// <summary>The state of one read, which every node that it reaches shares.</summary>
internal sealed class Reader<T>(Ring<T> ring)
{
    private const int FreshStackBytes = 256 << 20;
    private const int ReciprocalBatch = 1024;

    private T[] reciprocals = [];
    private int firstReciprocal;
    private int goal;

    /// <summary>The ring, with the read's token.</summary>
    public Ring<T> Ring { get; } = ring;

    /// <summary>
    /// Counts the facts found. A node that could not go on need not be asked again until this changes.
    /// </summary>
    public long Progress { get; set; }

    public int Depth { get; set; }

    /// <summary>The index at which a node was last asked for the coefficient that it was computing.</summary>
    public int CircularIndex { get; set; }

    public void Read(Node<T> node, int index)
    {
        goal = index;
        if (!node.Reach(this, index))
        {
            throw new UndefinedResultException(
                $"The definition is circular: the coefficient of x^{CircularIndex} needs itself, or a later one."
            );
        }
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
        object identity = Gate.Identity;
        var thread = new Thread(Run, Environment.Is64BitProcess ? FreshStackBytes : FreshStackBytes / 16);
        thread.Start();
        thread.Join();
        failure?.Throw();
        return isReached;

        void Run()
        {
            Gate.Identity = identity;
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
