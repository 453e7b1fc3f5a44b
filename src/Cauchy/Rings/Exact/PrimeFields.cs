namespace Cauchy.Rings;

/// <summary>
/// The fields modulo the <see cref="WordPrimes"/>, each on one thread. The first ones keep their tables.
/// </summary>
internal static class PrimeFields
{
    private const int MostKept = 2048;

    private static readonly Ring<uint>?[] Kept = new Ring<uint>?[MostKept];

    [MethodImpl(Inline)]
    public static Ring<uint> At(int index) => index < MostKept ? Kept[index] ??= Create(index) : Create(index);

    /// <summary>Runs the body for a range of the fields, side by side if they handle enough words together.</summary>
    public static void ForEach(int first, int count, long words, in Execution execution, Action<Ring<uint>, int> body)
    {
        bool shares = execution.Shares(words);
        Execution each = shares ? execution.Split(count) : execution with { Threads = 1 };
        if (shares)
        {
            Workers.For(count, execution.Threads, i => body(At(first + i).With(each), i));
            return;
        }
        for (int i = 0; i < count; i++)
        {
            each.Token.ThrowIfCancellationRequested();
            body(At(first + i).With(each), i);
        }
    }

    private static Ring<uint> Create(int index) => Ring.Mod32(WordPrimes.Range(index, 1)[0]).WithThreads(1);
}
