namespace Cauchy.Rings;

/// <summary>
/// The first long operation in a process takes far longer to compile than to run. So when the first long series
/// appears, another core runs a few short transforms, which compiles their loops while the caller compiles the rest.
/// </summary>
internal static class Rehearsal<T>
{
    private static int hasStarted;

    public static void StartOnce(Ring<T> ring)
    {
        bool hasSpareCore = ring.Threads > 1 && Environment.ProcessorCount > 1;
        if (!hasSpareCore || !RuntimeFeature.IsDynamicCodeCompiled || Interlocked.Exchange(ref hasStarted, 1) != 0)
            return;

        // A task keeps a failure, such as a lack of memory, to itself.
        Uninterrupted.Run(static alone => Task.Run(() => Run(alone)), ring.With(new Execution(1, default)));
    }

    private static void Run(Ring<T> ring)
    {
        // Between them, these lengths have every kind of pass.
        Run(ring, 1 << 7);
        Run(ring, 1 << 14);
    }

    private static void Run(Ring<T> ring, int length)
    {
        using var scratch = Scratch.Open();
        Span<T> terms = scratch.Take<T>(length / 2);
        ring.Clear(terms);
        Transform<T> transform = ring.TransformFor(length, length);
        Spectrum spectrum = transform.Forward(scratch, terms, length);
        transform.Products([spectrum], [spectrum], 0, terms);
        transform.Convolve(terms, spectrum, 0, terms);
    }
}
