using Cauchy.Rings;

namespace Cauchy.Algorithms;

// The steps depend on each other, so threads cannot share them. But the upper levels of the recursion can give way to
// a few dozen short jumps: one thread applies a jump to the leading terms and finds the next, while the others apply it
// to all the terms. This is the lookahead of blocked Gaussian elimination.
internal readonly partial struct DivisionSteps<T>
{
    // One thread applies a jump to this many times its length, in the time that another takes to find it.
    private const int JumpsPerDegree = 28;

    // The shortest jump, in base cases.
    private const int ShortestJump = 4;

    // The least degree, in jumps, at which to start looking ahead, and to go on.
    private const int JumpsToStart = 12;
    private const int JumpsToGoOn = 6;

    // The transforms that apply a jump are this many times as long as it is.
    private const int PieceJumps = 4;

    /// <summary>
    /// Takes f and g, whose degrees are close, some way down their remainder sequence, without keeping the matrices.
    /// Does nothing unless threads would gain by it.
    /// </summary>
    public static bool TryLookAhead(Ring<T> ring, EuclidState<T> state, ref T[] f, ref T[] g)
    {
        int jump = JumpFor(ring, state);
        if (ring.Threads == 1 || !ring.HasFixedSize || state.DegreeF < JumpsToStart * jump)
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

        // A jump must cross any gap that is too narrow for a division, or it would remove nothing.
        int shortest = Math.Max(ShortestJump * ring.Thresholds.EuclidSteps, 2 * RemainderSequence<T>.LongQuotient);
        return Math.Max(balanced, shortest);
    }

    /// <summary>Ends when a shorter jump would be better, or when a gap opens that a division crosses sooner.</summary>
    private static Pair LookAhead(Transform<T> transform, EuclidState<T> state, Pair pair, Pair spare, int jump)
    {
        Ring<T> ring = transform.Ring;
        Transform<T> alone = transform.On(ring.With(ring.Execution with { Threads = 1 }));
        var leader = new DivisionSteps<T>(alone, state);
        using var scratch = Scratch.Open();
        Spectra room = alone.Allocate(scratch, PieceJumps * jump, 4);
        StepMatrix<T> blank = leader.Allocate(scratch, jump, jump);
        StepMatrix<T> spareBlank = leader.Allocate(scratch, jump, jump);
        StepMatrix<T> found = blank;
        leader.Run(pair.F[..jump], pair.G[..jump], ref found);
        for (bool goesOn = true; goesOn; (pair, spare) = (spare, pair))
        {
            bool hasGap = Math.Abs(state.DegreeF - state.DegreeG) > jump / 2;
            goesOn = !hasGap && state.DegreeF >= JumpsToGoOn * jump && JumpFor(ring, state) >= jump;
            spare = spare.Fitting(state);
            (blank, spareBlank) = (spareBlank, blank);
            var update = new Update(alone, found, room, pair, spare);
            Workers.For(1 + update.Pieces, ring.Threads, task =>
            {
                if (task > 0)
                    update.Apply(task - 1);
                else if (goesOn)
                    found = leader.Follow(found, pair, blank);
            });
        }

        return pair;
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

    /// <summary>Applies a jump to all the terms by overlap-save, in pieces that any thread may take.</summary>
    private sealed class Update(Transform<T> transform, StepMatrix<T> steps, Spectra entries, Pair source, Pair target)
    {
        private readonly int length = entries[0].Length;
        private readonly Lock preparing = new();
        private bool isPrepared;

        public int Pieces => (Math.Max(target.F.Length, target.G.Length) - 1) / Step + 1;

        private int Step => length - steps.Degree;

        public void Apply(int piece)
        {
            int at = piece * Step;
            int first = at + steps.Count - steps.Degree;
            using var scratch = Scratch.Open();
            Spectrum f = transform.Forward(scratch, ((ReadOnlySpan<T>)source.F).Window(first, length), length);
            Spectrum g = transform.Forward(scratch, ((ReadOnlySpan<T>)source.G).Window(first, length), length);
            PrepareOnce();
            for (int row = 0; row < 2; row++)
            {
                Span<T> terms = row == 0 ? target.F : target.G;
                if (at >= terms.Length)
                    continue;
                terms = terms.Slice(at, Math.Min(Step, terms.Length - at));
                transform.Products([f, g], [entries[2 * row], entries[2 * row + 1]], steps.Degree, terms);
            }
        }

        // Left to the first piece, so that it does not hold up the search for the next jump.
        private void PrepareOnce()
        {
            lock (preparing)
            {
                for (int i = 0; i < 4 && !isPrepared; i++)
                    transform.Forward(steps.Entry(i)[..(steps.Degree + 1)], entries[i]);
                isPrepared = true;
            }
        }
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
