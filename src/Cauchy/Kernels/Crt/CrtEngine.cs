namespace Cauchy.Kernels;

/// <summary>
/// An engine that multiplies over the integers, modulo the primes of a basis. Coefficients pass through the first-level
/// cache in batches: as rows of digits on the way in, and as the coordinates y and q of
/// <see cref="PrimeBasis{TWord}"/> on the way out.
/// </summary>
/// <param name="basis">The primes.</param>
/// <param name="digits">Digits in one point.</param>
/// <param name="slots">Points for one coefficient.</param>
internal abstract unsafe class CrtEngine<T, TWord>(PrimeBasis<TWord> basis, int digits, int slots = 1)
    : PlaneEngine<T, TWord>(basis.Primes, keepsProducts: false, slots)
    where TWord : unmanaged
{
    // Whole vectors, so that one batch never writes into the next.
    private readonly int batch = Math.Max(256 / slots & -8, 8);

    protected PrimeBasis<TWord> Basis { get; } = basis;

    protected abstract void Split(ReadOnlySpan<T> coefficients, double* rows, nint stride);

    /// <summary>The last row is q, not yet rounded. The rows may be overwritten.</summary>
    protected abstract void Join(double* rows, nint stride, Span<T> destination);

    [MethodImpl(Loop)]
    protected sealed override void Load(ReadOnlySpan<T> source, int at, in Spectrum room, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        nint stride = StrideFor(source.Length);
        double* rows = scratch.Pointer<double>(stride * digits);
        for (int done = 0; done < source.Length; done += batch)
        {
            token.ThrowIfCancellationRequested();
            int count = Math.Min(batch, source.Length - done);
            Split(source.Slice(done, count), rows, stride);
            ClearTails(rows, stride, digits, count * Slots);
            for (int i = 0; i < Planes; i++)
            {
                TWord* plane = room.Plane<TWord>(i) + (nint)(at + done) * Slots;
                double prime = (long)Basis.Primes[i].Prime.Value;
                ReadOnlySpan<double> weights = Basis.DigitWeights[i].AsSpan(0, digits);
                Basis.PlaneLoops.Residues(prime, rows, stride, weights, plane, count * Slots);
            }
        }
    }

    [MethodImpl(Loop)]
    protected sealed override void Store(in Outcome outcome, int start, Span<T> destination, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        nint stride = StrideFor(destination.Length);
        double* rows = scratch.Pointer<double>(stride * (Planes + 1) + Planes);
        double* quotients = rows + stride * Planes;
        double* factors = quotients + stride;
        for (int i = 0; i < Planes; i++)
            factors[i] = Basis.Primes[i].Prime.Centered(Basis.Unscale(i, outcome.Scale));
        for (int done = 0; done < destination.Length; done += batch)
        {
            token.ThrowIfCancellationRequested();
            int count = Math.Min(batch, destination.Length - done);
            for (int i = 0; i < Planes; i++)
            {
                TWord* plane = outcome.Planes.Plane<TWord>(i) + (nint)(start + done) * Slots;
                double prime = (long)Basis.Primes[i].Prime.Value;
                double* y = rows + i * stride;
                Basis.PlaneLoops.Coordinates(
                    prime,
                    plane,
                    outcome,
                    factors[i],
                    y,
                    quotients,
                    first: i == 0,
                    count * Slots
                );
            }
            Join(rows, stride, destination.Slice(done, count));
        }
    }

    private nint StrideFor(int count) => ((nint)Math.Min(batch, count) * Slots + 15) & -8;

    // Stale bits past the end could be subnormal numbers, which are slow.
    private static void ClearTails(double* rows, nint stride, int count, nint length)
    {
        for (nint i = length; (i & 7) != 0; i++)
        {
            for (int j = 0; j < count; j++)
                rows[j * stride + i] = 0;
        }
    }
}
