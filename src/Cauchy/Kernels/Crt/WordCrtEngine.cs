namespace Cauchy.Kernels;

/// <summary>
/// Products modulo any m up to 2^64 on a <see cref="WordBasis"/>. <typeparamref name="T"/> is a residue in 32 or 64
/// bits. Results pass through the first-level cache in batches, as the coordinates y of <see
/// cref="PrimeBasis{TWord}"/>.
/// </summary>
internal sealed unsafe class WordCrtEngine<T> : PlaneEngine<T, uint>
{
    private const int Batch = 512;

    private readonly PrimeBasis<uint> basis;
    private readonly WordCrtLoops wide;
    private readonly WordCrtLoops scalar = WordCrtLoops.For(VectorWidth.Scalar);
    private readonly WordCrtConstants constants;

    public WordCrtEngine(PrimeBasis<uint> basis, BigInteger modulus, VectorWidth width)
        : base(basis.Primes, keepsProducts: false)
    {
        this.basis = basis;
        wide = WordCrtLoops.For(width);
        constants = new WordCrtConstants(basis, modulus);

        // A transform on words takes values up to four times its prime, and the last prime is the least.
        ReadsInPlace = IsWord && modulus <= 4 * basis.Primes[^1].Prime.Value;
    }

    protected override bool ReadsInPlace { get; }

    protected override bool LoadsByPlane => true;

    private static bool IsWord => Unsafe.SizeOf<T>() == sizeof(uint);

    protected override void LoadPlane(ReadOnlySpan<T> source, int plane, uint* destination)
    {
        fixed (byte* words = &Spans.Start(source))
        {
            if (!IsWord)
                LoopsFor(source.Length).Split(constants.Primes[plane], (ulong*)words, destination, source.Length);
            else if (!source.IsEmpty)
                Prime(plane).Scale((uint*)words, 1, destination, source.Length);
        }
    }

    [MethodImpl(Loop)]
    protected override void Store(in Outcome outcome, int start, Span<T> destination, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        uint* factors = scratch.Pointer<uint>(Planes);
        uint* rows = scratch.Pointer<uint>((2 * Batch + 16) * (Planes + 1));
        for (int i = 0; i < Planes; i++)
            factors[i] = (uint)basis.Unscale(i, outcome.Scale);
        fixed (byte* target = &Spans.Start<T>(destination))
        {
            for (int done = 0; done < destination.Length; )
            {
                int rest = destination.Length - done;
                int count = rest < 2 * Batch ? rest : Batch;
                int stride = (count + 31) & -16;
                for (int i = 0; i < Planes; i++)
                {
                    uint* points = outcome.Planes.Plane<uint>(i) + start + done;
                    Prime(i).Finish(points, outcome, factors[i], rows + i * stride, count);
                }
                Join(rows, stride, (uint*)(target + (nint)done * Unsafe.SizeOf<T>()), count);
                done += count;
            }
        }
    }

    [MethodImpl(Inline)]
    private void Join(uint* rows, nint stride, uint* destination, int count)
    {
        if (IsWord && constants.IsSmall)
            LoopsFor(count).JoinSmall(constants, rows, stride, destination, count);
        else
            LoopsFor(count).Join(constants, rows, stride, destination, count, IsWord);
    }

    private WordNtt Prime(int index) => (WordNtt)basis.Primes[index];

    private WordCrtLoops LoopsFor(int count) => count >= wide.Width ? wide : scalar;
}
