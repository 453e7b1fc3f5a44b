namespace Cauchy.Tests;

internal static class Callers
{
    /// <summary>Starts the work on several threads at the same moment, and passes each its number.</summary>
    public static async Task<TResult[]> Together<TResult>(int count, Func<int, TResult> work)
    {
        using var start = new Barrier(count);
        return await Task.WhenAll(Enumerable.Range(0, count).Select(OnOwnThread));

        Task<TResult> OnOwnThread(int caller) =>
            Task.Factory.StartNew(() => Run(caller), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        TResult Run(int caller)
        {
            start.SignalAndWait();
            return work(caller);
        }
    }
}
