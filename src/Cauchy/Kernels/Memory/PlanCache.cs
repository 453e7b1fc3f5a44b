namespace Cauchy.Kernels;

/// <summary>
/// Keeps a bounded number of plans between calls, and lets go of those that have been idle for a few seconds. A recent
/// plan is found without a lock.
/// </summary>
internal sealed class PlanCache<TKey>(Func<TKey, Plan> build)
    where TKey : struct, IEquatable<TKey>
{
    public const int MostPlans = 128;

    /// <summary>Only the newest plan can take the total past this.</summary>
    public const long MostBytes = 1 << 28;

    private const int IdleMilliseconds = 3000;
    private const int SlotBits = 8;

    private readonly Entry?[] recent = new Entry?[1 << SlotBits];
    private readonly List<Entry> entries = [];
    private Timer? trimmer;

    // Advances with each new plan and each trim.
    private long clock;
    private long lastTrim;

    public long Bytes
    {
        get
        {
            lock (entries)
            {
                long total = 0;
                foreach (Entry entry in entries)
                    total += entry.Plan.Bytes;
                return total;
            }
        }
    }

    /// <summary>The caller disposes the plan when it has done with it.</summary>
    [MethodImpl(Inline)]
    public Plan Borrow(TKey key)
    {
        Entry? entry = recent[Slot(key)];
        if (entry is null || !entry.Key.Equals(key) || !entry.Plan.TryBorrow())
            return Find(key) ?? Add(key);
        if (entry.LastUse != clock)
            entry.LastUse = clock;
        return entry.Plan;
    }

    /// <summary>Lets go of the plans that have not been used since the last trim.</summary>
    public void Trim()
    {
        lock (entries)
        {
            foreach (Entry entry in entries.FindAll(entry => entry.LastUse < lastTrim))
                Remove(entry);
            clock++;
            lastTrim = clock;
            if (entries.Count > 0)
                return;
            trimmer?.Dispose();
            trimmer = null;
        }
    }

    [MethodImpl(Inline)]
    private static uint Slot(TKey key) => ((uint)key.GetHashCode() * 0x9E3779B1) >> (32 - SlotBits);

    private Plan? Find(TKey key)
    {
        lock (entries)
        {
            foreach (Entry entry in entries)
            {
                if (entry.Key.Equals(key))
                    return Lend(entry);
            }
            return null;
        }
    }

    private Plan Add(TKey key)
    {
        // Building takes long, so it holds no lock. A race only repeats work.
        Plan plan = build(key);
        lock (entries)
        {
            if (Find(key) is { } rival)
            {
                plan.Dispose();
                return rival;
            }

            while (entries.Count >= MostPlans || (entries.Count > 0 && Bytes + plan.Bytes > MostBytes))
                Remove(entries.MinBy(entry => entry.LastUse)!);
            clock++;
            entries.Add(new Entry(key, plan));
            trimmer ??= StartTrimmer();
            return Lend(entries[^1]);
        }
    }

    private Timer StartTrimmer()
    {
        using (ExecutionContext.SuppressFlow())
        {
            return new Timer(_ => Trim(), null, IdleMilliseconds, IdleMilliseconds);
        }
    }

    private Plan Lend(Entry entry)
    {
        bool isAlive = entry.Plan.TryBorrow();
        Debug.Assert(isAlive, "The cache holds each of its plans.");
        entry.LastUse = clock;
        Volatile.Write(ref recent[Slot(entry.Key)], entry);
        return entry.Plan;
    }

    private void Remove(Entry entry)
    {
        entries.Remove(entry);
        if (recent[Slot(entry.Key)] == entry)
            recent[Slot(entry.Key)] = null;
        entry.Plan.Dispose();
    }

    private sealed class Entry(TKey key, Plan plan)
    {
        public readonly TKey Key = key;
        public readonly Plan Plan = plan;
        public long LastUse;
    }
}
