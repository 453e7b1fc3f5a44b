namespace Cauchy.Kernels;

/// <summary>
/// Steps that <see cref="Thread.Interrupt"/> must not cut short, such as waiting for the threads that use the caller's
/// memory. An interrupt stays pending, and is thrown by the thread's next wait.
/// </summary>
internal static class Uninterrupted
{
    /// <summary>
    /// Repeats the step until it ends without an interrupt, so it must wait before it changes anything.
    /// </summary>
    public static void Run<TState>(Action<TState> step, TState state)
    {
        bool wasInterrupted = false;
        try
        {
            while (!TryRun(step, state))
                wasInterrupted = true;
        }
        finally
        {
            if (wasInterrupted)
                Thread.CurrentThread.Interrupt();
        }
    }

    private static bool TryRun<TState>(Action<TState> step, TState state)
    {
        try
        {
            step(state);
            return true;
        }
        catch (ThreadInterruptedException)
        {
            return false;
        }
    }
}
