using Cauchy.Rings;

namespace Cauchy.Algorithms;

// The steps depend on each other, so threads cannot share them. But the upper levels of the recursion can give way to
// a few dozen short jumps: one thread applies a jump to the leading terms and finds the next, while the others apply it
// to all the terms. This is the lookahead of blocked Gaussian elimination.
internal readonly partial struct DivisionSteps<T>
{
    // One thread applies a jump to this many times its length, in the time that another takes to find it.
    private const int JumpsPerDegree = 28;

    // The shortest jump in base cases, and the least degree in jumps.
    private const int ShortestJump = 8;
    private const int FewestJumps = 8;

    // The transforms that apply a jump are this many times as long as it is.
    private const int PieceJumps = 4;

    /// <summary>
    /// Takes f and g, whose degrees are close, some way down their remainder sequence, without keeping the matrices.
    /// Does nothing unless threads would gain by it.
    /// </summary>
    public static bool TryLookAhead(Ring<T> ring, EuclidState<T> state, ref T[] f, ref T[] g)
    {
        int jump = JumpFor(ring, state);
        if (ring.Threads == 1 || !ring.HasFixedSize || state.DegreeF < 2 * FewestJumps * jump)
            return false;
        Transform<T> transform = ring.TransformFor(PieceJumps * jump, 2L * jump + 2);
        if (!transform.IsFast)
            return false;

        using var scratch = Scratch.Open();
        Pair pair = Pair.Allocate(scratch, state);
        pair.Load(ring, f, g);
        pair = LookAhead(transform, state, pair, Pair.Allocate(scratch, state), jump);
        f = Poly.Reverse(ring, pair.F, pair.F.Length);
        g = Poly.Reverse(ring, pair.G, pair.G.Length);
        return true;
    }

    private static int JumpFor(Ring<T> ring, EuclidState<T> state)
    {
        int appliers = Math.Max(1, Math.Min(ring.Threads, Environment.ProcessorCount) - 1);
        int balanced = WordMath.CeilingPowerOfTwo(state.DegreeF / (JumpsPerDegree * appliers) + 1);
        return Math.Max(balanced, ShortestJump * ring.Thresholds.EuclidSteps);
    }

    /// <summary>Ends when a shorter jump would be better, or when a gap opens that a division crosses sooner.</summary>
    private static Pair LookAhead(Transform<T> transform, EuclidState<T> state, Pair pair, Pair spare, int jump)
    {
        Ring<T> ring = transform.Ring;
        Transform<T> rest = transform.On(ring.With(ring.Execution with { Threads = ring.Threads - 1 }));
        var leader = new DivisionSteps<T>(transform.On(ring.With(ring.Execution with { Threads = 1 })), state);
        using var scratch = Scratch.Open();
        StepMatrix<T> blank = leader.Allocate(scratch, jump, jump);
        StepMatrix<T> spareBlank = leader.Allocate(scratch, jump, jump);
        StepMatrix<T> found = blank;
        StepMatrix<T> taken;
        leader.Run(pair.F[..jump], pair.G[..jump], ref found);
        while (true)
        {
            taken = found;
            spare = spare.Fitting(state);
            bool hasGap = Math.Abs(state.DegreeF - state.DegreeG) > jump / 2;
            if (hasGap || state.DegreeF < FewestJumps * jump || JumpFor(ring, state) < jump)
                break;
            (blank, spareBlank) = (spareBlank, blank);
            Workers.For(2, ring.Threads, Work);
            (pair, spare) = (spare, pair);
        }

        ApplyToAll(transform, taken, pair, spare);
        return spare;

        void Work(int task)
        {
            if (task == 0)
                found = leader.Follow(taken, pair, blank);
            else
                ApplyToAll(rest, taken, pair, spare);
        }
    }

    /// <summary>Overlap-save, in pieces that the threads share.</summary>
    private static void ApplyToAll(Transform<T> transform, in StepMatrix<T> steps, Pair source, Pair target)
    {
        Ring<T> ring = transform.Ring;
        int length = PieceJumps * steps.Count;
        int overlap = steps.Degree;
        int first = steps.Count - overlap;
        int step = length - overlap;
        using var scratch = Scratch.Open();
        Spectra entries = transform.Allocate(scratch, length, 4);
        for (int i = 0; i < 4; i++)
            transform.Forward(steps.Entry(i)[..(overlap + 1)], entries[i]);
        int longer = Math.Max(target.F.Length, target.G.Length);
        ring.Fork((longer - 1) / step + 1, 4L * longer, ApplyToPiece);

        void ApplyToPiece(Ring<T> part, int piece)
        {
            Transform<T> on = transform.On(part);
            int at = piece * step;
            using var own = Scratch.Open();
            Spectrum f = on.Forward(own, ((ReadOnlySpan<T>)source.F).Window(first + at, length), length);
            Spectrum g = on.Forward(own, ((ReadOnlySpan<T>)source.G).Window(first + at, length), length);
            for (int row = 0; row < 2; row++)
            {
                Span<T> terms = row == 0 ? target.F : target.G;
                if (at >= terms.Length)
                    continue;
                terms = terms.Slice(at, Math.Min(step, terms.Length - at));
                on.Products([f, g], [entries[2 * row], entries[2 * row + 1]], overlap, terms);
            }
        }
    }

    /// <summary>The jump after the one that the pair is about to take.</summary>
    private StepMatrix<T> Follow(StepMatrix<T> taken, Pair pair, StepMatrix<T> blank)
    {
        int jump = taken.Count;
        using var scratch = Scratch.Open();
        Span<T> next = scratch.Take<T>(2 * jump);
        Advance(ref taken, pair.F, pair.G, next);
        Run(next[..jump], next[jump..], ref blank);
        return blank;
    }

    /// <summary>The coefficients of f and g, from the bounds on their degrees downwards.</summary>
    private readonly struct Pair(Region<T> f, Region<T> g, int degreeF, int degreeG)
    {
        public Span<T> F => f.Span[..(degreeF + 1)];

        public Span<T> G => g.Span[..(degreeG + 1)];

        public static Pair Allocate(in Scratch scratch, EuclidState<T> state)
        {
            int room = Math.Max(state.DegreeF, state.DegreeG) + 1;
            return new(scratch.Share<T>(room), scratch.Share<T>(room), state.DegreeF, state.DegreeG);
        }

        /// <summary>The same memory, for the degrees that the steps have reached.</summary>
        public Pair Fitting(EuclidState<T> state) => new(f, g, state.DegreeF, state.DegreeG);

        public void Load(Ring<T> ring, T[] first, T[] second)
        {
            ring.CopyPadded(first, 0, F);
            ring.CopyPadded(second, 0, G);
            F.Reverse();
            G.Reverse();
        }
    }
}
