namespace Cauchy.Kernels;

// The top layers on several threads: passes by columns, and the blocks below them whole.
internal unsafe partial struct Sweep<TWord>
{
    private static void ShareSplit(
        Sweep<TWord> sweep,
        TWord* x,
        TWord* y,
        TWord* data,
        int half,
        int columns,
        nint block,
        int threads
    ) =>
        Workers.ForRanges(columns, threads, (start, count) =>
            sweep.Ntt.Wide.Forward2(sweep.Table, x + start, y + start, data + start, half, count, block)
        );

    private static void ShareHalves(
        Sweep<TWord> sweep,
        Padded<TWord> lowerA,
        Padded<TWord> upperA,
        Padded<TWord> lowerB,
        Padded<TWord> upperB,
        int half,
        nint block,
        Execution execution
    )
    {
        upperA = upperA.ApartFrom(lowerA);
        upperB = upperB.ApartFrom(lowerB);
        Workers.For(2, execution.Threads, RunHalf);
        if (sweep.Inverse && 2 * half != sweep.OpenLength)
            Workers.ForRanges(half, execution.Threads, InverseColumns);

        void RunHalf(int i) =>
            sweep.Run(i == 0 ? lowerA : upperA, i == 0 ? lowerB : upperB, half, 2 * block + i, execution.Split(2));

        void InverseColumns(int start, int count) =>
            sweep.Ntt.Wide.Inverse2(sweep.Table, lowerA.Room + start, half, count, block);
    }

    private static void ShareQuarters(
        Sweep<TWord> sweep,
        Padded<TWord> a,
        Padded<TWord> b,
        int quarter,
        nint block,
        Execution execution
    )
    {
        Passes<TWord> passes = sweep.Ntt.Wide;
        RootTable table = sweep.Table;
        int threads = execution.Threads;
        Rows<TWord> aRows = sweep.Forward ? a.Quarters(quarter) : default;
        Rows<TWord> bRows = b.HasRoom ? b.Quarters(quarter) : default;
        if (sweep.Forward)
            Workers.ForRanges(quarter, threads, ForwardColumns);
        Workers.For(4, threads, RunQuarter);
        if (sweep.Inverse)
            Workers.ForRanges(quarter, threads, InverseColumns);

        void ForwardColumns(int start, int count)
        {
            if (b.HasRoom)
                passes.Forward4(table, bRows.From(start), b.Room + start, quarter, count, block, 1);
            passes.Forward4(table, aRows.From(start), a.Room + start, quarter, count, block, 1);
        }

        void RunQuarter(int i)
        {
            int at = i * quarter;
            sweep.Run(a.Part(at, quarter), b.Part(at, quarter), quarter, 4 * block + i, execution.Split(4));
        }

        void InverseColumns(int start, int count) => passes.Inverse4(table, a.Room + start, quarter, count, block, 1);
    }
}
