namespace Cauchy.Kernels;

/// <summary>
/// Counts the users of some memory, and frees it once it has had none for an idle period. Its maker is the first user.
/// </summary>
internal sealed class Lease
{
    private const int Expired = -1;

    private readonly Action free;
    private readonly Timer timer;
    private int users = 1;
    private long idleSince;

    public Lease(Action free)
    {
        this.free = free;
        timer = ChunkPool.StartIdleTimer(ExpireIfIdle);
    }

    public bool HasExpired => Volatile.Read(ref users) == Expired;

    /// <summary>Adds a user, unless the memory is gone.</summary>
    public bool TryEnter()
    {
        while (true)
        {
            int seen = Volatile.Read(ref users);
            if (seen == Expired)
                return false;
            if (Interlocked.CompareExchange(ref users, seen + 1, seen) == seen)
                return true;
        }
    }

    public void Exit()
    {
        Volatile.Write(ref idleSince, Environment.TickCount64);
        Interlocked.Decrement(ref users);
    }

    private void ExpireIfIdle(object? state)
    {
        bool isIdle = Environment.TickCount64 - Volatile.Read(ref idleSince) >= ChunkPool.IdleMilliseconds;
        if (!isIdle || Interlocked.CompareExchange(ref users, Expired, 0) != 0)
            return;
        timer.Dispose();
        free();
    }
}
