namespace Cauchy.Algorithms;

/// <summary>
/// The division steps of <see cref="DivisionSteps{T}"/> modulo 2, in rounds of 64 that run within registers. f and g
/// are reversed, and f has a constant term. So many rounds depend on so many words alone, and give a matrix M with
/// x^(64·rounds)·(f′, g′) = M·(f, g). O(M(n) log n).
/// </summary>
internal sealed class BitSteps(BitMultiplier multiplier, int degreeF, int degreeG)
{
    // The sum and the difference of the bounds on the degrees. Each step lowers that of g.
    private int sum = degreeF + degreeG;
    private int gap = degreeF - degreeG;

    public int DegreeF => (sum + gap) / 2;

    /// <summary>The words in the longer of f and g.</summary>
    public int Words => BitSpans.WordsFor((sum + Math.Abs(gap)) / 2 + 1);

    /// <summary>After these, g is zero.</summary>
    public int RoundsLeft => BitSpans.WordsFor(sum + 1);

    private CarrylessLoops Loops => multiplier.Loops;

    /// <summary>Takes the rounds, and returns their matrix.</summary>
    public BitMatrix Run(ReadOnlySpan<ulong> f, ReadOnlySpan<ulong> g, int rounds)
    {
        f = f.Window(0, rounds);
        g = g.Window(0, rounds);
        if (rounds <= Thresholds.BitRounds)
            return RunDirectly(f, g, rounds);
        int half = rounds / 2;
        BitMatrix first = Run(f, g, half);
        (ulong[] nextF, ulong[] nextG) = first.Apply(multiplier, f, g, half, rounds - half);
        BitMatrix second = Run(nextF, nextG, rounds - half);
        (ulong[] a, ulong[] c) = second.Apply(multiplier, first.A, first.C);
        (ulong[] b, ulong[] d) = second.Apply(multiplier, first.B, first.D);
        return new(a, b, c, d);
    }

    /// <summary>Takes rounds on the whole of f and g until g is zero, and returns the last f. O(n²).</summary>
    public ulong[] Finish(ReadOnlySpan<ulong> f, ReadOnlySpan<ulong> g)
    {
        using var scratch = Scratch.Open();
        Span<ulong> x = Padded(scratch, f, RoundsLeft + Words);
        Span<ulong> y = Padded(scratch, g, RoundsLeft + Words);
        while (y[0] != 0 || y[..Words].ContainsAnyExcept(0UL))
        {
            int length = WholeVectors(Words + 1);
            Loops.Apply(Round(x[0], y[0]), x[..length], y[..length]);
            x = x[1..];
            y = y[1..];
        }
        return BitPoly.Slice(x, 0, DegreeF + 1);
    }

    private BitMatrix RunDirectly(ReadOnlySpan<ulong> f, ReadOnlySpan<ulong> g, int rounds)
    {
        multiplier.CheckCancellation();
        using var scratch = Scratch.Open();
        Span<ulong> x = Padded(scratch, f, rounds);
        Span<ulong> y = Padded(scratch, g, rounds);
        Span<ulong> a = Padded(scratch, [1], rounds);
        Span<ulong> b = Padded(scratch, [], rounds);
        Span<ulong> c = Padded(scratch, [], rounds);
        Span<ulong> d = Padded(scratch, [1], rounds);
        int used = 1;
        for (int i = 0; i < rounds; i++)
        {
            WordMatrix round = Round(x[i], y[i]);
            int left = WholeVectors(rounds - i);
            Loops.Apply(round, x.Slice(i, left), y.Slice(i, left));
            int length = WholeVectors(used + 1);
            Loops.Apply(round, a[..length], c[..length]);
            Loops.Apply(round, b[..length], d[..length]);
            if ((a[used] | b[used] | c[used] | d[used]) != 0)
                used++;
        }
        return new(Entry(a), Entry(b), Entry(c), Entry(d));

        static ulong[] Entry(ReadOnlySpan<ulong> words) => Arrays.CopyOf(BitSpans.Trim(words));
    }

    /// <summary>
    /// 64 steps, of which those that meet a zero are taken together. The top row of their matrix is a multiple of x,
    /// and is given without that factor so that it fits in words.
    /// </summary>
    [MethodImpl(Loop)]
    private WordMatrix Round(ulong f, ulong g)
    {
        ulong a = 1;
        ulong b = 0;
        ulong c = 0;
        ulong d = 1;
        long excess = gap;
        int left = 64;
        for (int zeros = BitOperations.TrailingZeroCount(g); zeros < left; zeros = BitOperations.TrailingZeroCount(g))
        {
            left -= zeros;
            excess += zeros;
            a <<= zeros;
            b <<= zeros;
            g = g >> zeros ^ f;
            c ^= a;
            d ^= b;

            // If f has the higher degree, it gives way to the old g, which is its sum with the new one.
            long swaps = -excess >> 63;
            f ^= g & (ulong)swaps;
            a ^= c & (ulong)swaps;
            b ^= d & (ulong)swaps;
            excess = (excess ^ swaps) - swaps;
        }
        gap = (int)excess + left;
        sum -= 64;
        return new(a << (left - 1), b << (left - 1), c, d);
    }

    private int WholeVectors(int words) => (words + Loops.Width - 1) & -Loops.Width;

    private Span<ulong> Padded(in Scratch scratch, scoped ReadOnlySpan<ulong> a, int words)
    {
        Span<ulong> padded = scratch.Take<ulong>(words + 1 + Loops.Width);
        a.CopyTo(padded);
        padded[a.Length..].Clear();
        return padded;
    }
}

/// <summary>The 2×2 matrix of polynomials modulo 2 that takes (f, g) to (A·f + B·g, C·f + D·g).</summary>
internal readonly record struct BitMatrix(ulong[] A, ulong[] B, ulong[] C, ulong[] D)
{
    public BitMatrix Transposed => new(A, C, B, D);

    /// <summary>So many words of both results, from word <paramref name="start"/> on.</summary>
    public (ulong[] First, ulong[] Second) Apply(
        in BitMultiplier multiplier,
        ReadOnlySpan<ulong> f,
        ReadOnlySpan<ulong> g,
        int start = 0,
        int words = int.MaxValue
    ) =>
        (
            BitPoly.SumOfProducts(multiplier, A, f, B, g, start, words),
            BitPoly.SumOfProducts(multiplier, C, f, D, g, start, words)
        );
}
