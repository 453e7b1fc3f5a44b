namespace Cauchy.Kernels;

/// <summary>
/// A cyclic product, or a shorter one from only the first points of the transform (van der Hoeven, "The truncated
/// Fourier transform and applications"). The points fall into whole blocks, which a <see cref="Sweep{TWord}"/>
/// multiplies; the product's zero coefficients stand in for the missing points on the way back.
/// </summary>
internal static unsafe class TruncatedProduct
{
    private const int LeastStep = 128;
    private const int StripWords = 2048;

    /// <summary>
    /// The points to use for a product of <paramref name="total"/> coefficients: all of them, unless that wastes an
    /// eighth.
    /// </summary>
    public static int PointsFor(long total, int length)
    {
        int step = Math.Max(length / 64, LeastStep);
        long points = (total + step - 1) / step * step;
        return length >= 1024 && points <= length - length / 8 ? (int)points : length;
    }

    /// <summary>The words that the first operand's room must hold.</summary>
    public static int RoomFor(int length, int points, int longer)
    {
        int half = length / 2;
        bool takesTwoBlocks = points > half && points <= half + half / 2 && longer <= half;
        return takesTwoBlocks ? half + WordMath.CeilingPowerOfTwo(points - half) : length;
    }

    /// <summary>The power of two by which the product comes out too large.</summary>
    public static int ScaleOf<TWord>(PrimeNtt<TWord> ntt, int length, int room)
        where TWord : unmanaged
    {
        int whole = room < length ? length / 2 : length;
        return ntt.VectorProductsFor(length) is null ? whole : whole / ntt.Wide.Width;
    }

    /// <summary>Leaves the product in a's room; without a b, it squares a.</summary>
    public static void Multiply<TWord>(
        PrimeNtt<TWord> ntt,
        in Padded<TWord> a,
        in Padded<TWord> b,
        ProductShape shape,
        in Execution execution
    )
        where TWord : unmanaged
    {
        (int length, int points, bool isOpen, int block) = shape;
        TWord* data = a.Room;
        IVectorProducts<TWord>? vectorProducts = ntt.VectorProductsFor(length);
        using RootTable table = vectorProducts is null
            ? ntt.TableFor(length)
            : ntt.TableForBlocks(length / ntt.Wide.Width);
        var sweep = new Sweep<TWord>(ntt, table, data)
        {
            Forward = true,
            Inverse = true,
            Left = &data,
            Right = &data,
            Terms = b.Exists ? 0 : 1,
            VectorProducts = vectorProducts,
            OpenLength = isOpen ? length : 0,
        };
        if (points == length || block > 0)
        {
            sweep.Run(a, b, points, block, execution);
        }
        else if (RoomFor(length, points, Math.Max(a.Known, b.Known)) < length)
        {
            MultiplyInTwoBlocks(sweep, ntt, a, b, length / 2, points - length / 2, execution);
        }
        else
        {
            Descend(sweep, a, b, length, 0, points, execution);
            new Span<TWord>(data + points, length - points).Clear();
            Ascend(sweep, data, length, 0, points, 0);
        }
    }

    /// <summary>
    /// The product is r + (x^h − 1)·u with a short u, where r is the cyclic product. In a short block in which x^h is
    /// −1, the product is r − 2u, which gives u without touching the empty part of the upper half.
    /// </summary>
    private static void MultiplyInTwoBlocks<TWord>(
        in Sweep<TWord> sweep,
        PrimeNtt<TWord> ntt,
        in Padded<TWord> a,
        in Padded<TWord> b,
        int half,
        int rest,
        in Execution execution
    )
        where TWord : unmanaged
    {
        Passes<TWord> passes = ntt.Wide;
        RootTable table = sweep.Table;
        int size = WordMath.CeilingPowerOfTwo(rest);
        int block = half / size;
        int shift = BitOperations.Log2((uint)block);
        TWord* lower = a.Room;
        TWord* upper = lower + half;
        using var scratch = Scratch.Open();
        Padded<TWord> splittable = b.Known > half / 2 ? b.WithRoom(scratch, half) : b;
        TWord* reduced = splittable.HasRoom ? splittable.Room : scratch.Pointer<TWord>(size);
        Reduce(sweep, a, upper, size, block, execution);
        if (b.Exists)
            Reduce(sweep, b, reduced, size, block, execution);
        Padded<TWord> reducedB = b.Exists ? new(reduced, size, reduced) : default;
        Descend(sweep, a.Part(half, size), reducedB, size, block, rest, execution);
        sweep.Run(a, splittable, half, 0, execution);

        Reduce(sweep, a.Part(0, half), reduced, size, block, execution);
        Padded<TWord>.Copy(reduced + rest, upper + rest, size - rest);
        if (rest < size)
            Ascend(sweep, upper, size, block, rest, shift);
        else
            passes.Scale(table, upper, ntt.Element(1UL << shift), upper, size);
        Unwrap(ntt, table, lower, upper, reduced, rest);
    }

    /// <summary>From r and r − 2u in the short block, writes u to the upper half and takes it from the lower.</summary>
    private static void Unwrap<TWord>(
        PrimeNtt<TWord> ntt,
        RootTable table,
        TWord* lower,
        TWord* upper,
        TWord* reduced,
        int rest
    )
        where TWord : unmanaged
    {
        Passes<TWord> passes = ntt.Wide;
        TWord oneHalf = ntt.Element(ntt.InversePowerOfTwo(1));
        for (int at = 0; at < rest; at += StripWords)
        {
            int count = Math.Min(StripWords, rest - at);
            passes.Fold(table, reduced + at, upper + at, upper + at, count, 0, upper: true);
            passes.Scale(table, upper + at, oneHalf, upper + at, count);
            passes.Fold(table, lower + at, upper + at, lower + at, count, 0, upper: true);
        }
    }

    private static void Reduce<TWord>(
        in Sweep<TWord> sweep,
        in Padded<TWord> operand,
        TWord* destination,
        int size,
        int block,
        in Execution execution
    )
        where TWord : unmanaged
    {
        if (execution.Shares(size))
            ShareReduce(sweep, operand, destination, size, block, execution.Threads);
        else
            Reduce(sweep, operand, destination, size, block, 0, size);
    }

    private static void ShareReduce<TWord>(
        Sweep<TWord> sweep,
        Padded<TWord> operand,
        TWord* destination,
        int size,
        int block,
        int threads
    )
        where TWord : unmanaged =>
        Workers.ForRanges(size, threads, (start, count) =>
            Reduce(sweep, operand, destination, size, block, start, start + count)
        );

    /// <summary>
    /// Some columns of the operand's residue in an even block, by Horner's rule on its rows, in strips that stay in the
    /// cache.
    /// </summary>
    private static void Reduce<TWord>(
        in Sweep<TWord> sweep,
        in Padded<TWord> operand,
        TWord* destination,
        int size,
        int block,
        int start,
        int end
    )
        where TWord : unmanaged
    {
        for (int at = start; at < end; at += StripWords)
        {
            int count = Math.Min(StripWords, end - at);
            int lastRow = Math.Max(0, operand.Known - 1 - at) / size * size + at;
            bool readsInPlace = lastRow > at && lastRow + count <= operand.Known;
            TWord* strip = destination + at;
            TWord* sum = readsInPlace ? operand.Source + lastRow : operand.Pad(lastRow, count, strip);
            for (int row = lastRow - size; row >= 0; row -= size)
            {
                sweep.Ntt.Wide.Fold(sweep.Table, operand.Source + row, sum, strip, count, block / 2, upper: false);
                sum = strip;
            }
        }
    }

    private static void Descend<TWord>(
        in Sweep<TWord> sweep,
        in Padded<TWord> a,
        in Padded<TWord> b,
        int length,
        nint block,
        int points,
        in Execution execution
    )
        where TWord : unmanaged
    {
        if (points == length)
        {
            sweep.Run(a, b, length, block, execution);
            return;
        }

        int half = length / 2;
        bool needsUpper = points > half;
        using var scratch = Scratch.Open();
        Padded<TWord> splittable = b.Known > half ? b.WithRoom(scratch, length) : b;
        (Padded<TWord> lowerA, Padded<TWord> upperA) = sweep.Split(a, half, block, needsUpper, execution);
        (Padded<TWord> lowerB, Padded<TWord> upperB) = sweep.Split(splittable, half, block, needsUpper, execution);
        if (needsUpper)
            Descend(sweep, upperA, upperB, half, 2 * block + 1, points - half, execution);
        Descend(sweep, lowerA, lowerB, half, 2 * block, Math.Min(points, half), execution);
    }

    /// <summary>
    /// Completes a block whose coefficients from <paramref name="points"/> on are in place, scaled by 2^shift times its
    /// length.
    /// </summary>
    private static void Ascend<TWord>(in Sweep<TWord> sweep, TWord* data, int length, nint block, int points, int shift)
        where TWord : unmanaged
    {
        Passes<TWord> passes = sweep.Ntt.Wide;
        RootTable table = sweep.Table;
        int half = length / 2;
        TWord* upper = data + half;
        if (points >= half)
        {
            int rest = points - half;
            if (shift > 0)
                passes.Scale(table, data, sweep.Ntt.Element(1UL << shift), data, half);
            passes.Fold(table, data + rest, upper + rest, upper + rest, half - rest, block, upper: true);
            if (rest > 0)
                Ascend(sweep, upper, half, 2 * block + 1, rest, shift);
            if (length != sweep.OpenLength)
                passes.Inverse2(table, data, half, half, block);
        }
        else
        {
            passes.Fold(table, data + points, upper + points, data + points, half - points, block, upper: false);
            Ascend(sweep, data, half, 2 * block, points, shift + 1);
            passes.Fold(table, data, upper, data, half, block, upper: true);
        }
    }
}
