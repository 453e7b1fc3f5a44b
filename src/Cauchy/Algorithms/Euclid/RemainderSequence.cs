namespace Cauchy.Algorithms;

/// <summary>
/// Euclid's algorithm on (a, b) up to the first remainder of a degree below some floor, in jumps of
/// <see cref="DivisionSteps{T}"/> that each take off up to half of the degree. O(M(n) log n).
/// </summary>
internal sealed class RemainderSequence<T>
{
    /// <summary>A quotient this long is cheaper by division than by steps.</summary>
    public const int LongQuotient = 32;

    private readonly Ring<T> ring;
    private readonly EuclidState<T> state;
    private readonly List<Matrix<T>>? jumps;
    private T[] f;
    private T[] g;

    /// <summary>a must not be zero. Throws if it meets a leading coefficient that is not a unit.</summary>
    public RemainderSequence(
        Ring<T> ring,
        T[] a,
        T[] b,
        int floor = 0,
        bool withCofactors = false,
        bool withResultant = false
    )
    {
        this.ring = ring;
        f = a;
        g = b;
        jumps = withCofactors ? [] : null;
        state = new EuclidState<T>(ring, floor, withResultant) { DegreeF = a.Length - 1, DegreeG = b.Length - 1 };
        if (b.Length >= a.Length)
            state.RequireUnit(a[^1], ring.One);
        int classical = withCofactors ? ring.Thresholds.ClassicalCofactors : ring.Thresholds.ClassicalEuclid;
        while (!state.IsDone)
        {
            ring.CheckCancellation();

            // A jump could also spend all its steps on a gap of half the degree, and remove nothing.
            int shorter = Math.Min(f.Length, g.Length);
            int gap = Math.Abs(f.Length - g.Length);
            if (gap < LongQuotient && shorter + gap <= classical && ring.HasFixedSize)
                Finish();
            else if (gap >= Math.Min(LongQuotient, shorter) || shorter <= 2)
                Divide();
            else
                Jump(floor);
            state.BoundG(g.Length - 1, f[^1]);
        }
    }

    /// <summary>The last remainder at or above the floor.</summary>
    public T[] Last => Unscale(f, state.ScaleF);

    /// <summary>The same, made monic.</summary>
    public T[] MonicLast => f.Length == 1 ? [ring.One] : Poly.Monic(ring, f);

    /// <summary>The first remainder below the floor.</summary>
    public T[] Next => Unscale(g, state.ScaleG);

    /// <summary>For a floor of 0.</summary>
    public T Resultant => f.Length > 1 ? ring.Zero : state.ResultantFactor;

    /// <summary>The s and t for which s·a + t·b is <see cref="Last"/>, or <see cref="Next"/>.</summary>
    public (T[] S, T[] T) Cofactors(bool ofNext) =>
        Cofactors(ofNext, ring.Invert(ofNext ? state.ScaleG : state.ScaleF));

    /// <summary><see cref="MonicLast"/> and its cofactors, with a single inversion.</summary>
    public (T[] Last, T[] S, T[] T) MonicLastAndCofactors()
    {
        T inverse = ring.Invert(f[^1]);
        (T[] s, T[] t) = Cofactors(ofNext: false, inverse);
        return (Poly.Scale(ring, f, inverse), s, t);
    }

    private (T[] S, T[] T) Cofactors(bool ofNext, T factor)
    {
        Matrix<T> last = jumps!.Count > 0 ? jumps[^1] : new([ring.One], [], [], [ring.One]);
        T[] s = Poly.Scale(ring, ofNext ? last.C : last.A, factor);
        T[] t = Poly.Scale(ring, ofNext ? last.D : last.B, factor);
        for (int i = jumps.Count - 2; i >= 0; i--)
        {
            int length = Math.Max(s.Length, t.Length) + jumps[i].Length - 1;
            (s, t) = jumps[i].Transposed.Apply(ring, s, t, length);
        }
        return (s, t);
    }

    private T[] Unscale(T[] a, T scale) => ring.AreEqual(scale, ring.One) ? a : Poly.Divide(ring, a, scale);

    private void Finish()
    {
        Matrix<T> steps = ClassicalEuclid.Finish(ring, state, ref f, ref g, withCofactors: jumps is not null);
        jumps?.Add(steps);
    }

    private void Divide()
    {
        bool swaps = g.Length < f.Length;
        if (swaps)
        {
            state.Swap(g[^1]);
            (f, g) = (g, f);
        }
        (T[] quotient, g) = LongDivision.DivRem(ring, g, f);
        if (jumps is null)
            return;

        T[] one = [ring.One];
        T[] negated = Poly.Negate(ring, quotient);
        jumps.Add(swaps ? new([], one, one, negated) : new(one, [], negated, one));
    }

    private void Jump(int floor)
    {
        // From equal degrees, the matrix of an even number of steps is as short as can be.
        state.BoundG(Math.Max(f.Length, g.Length) - 1, f[^1]);
        if (jumps is null && floor == 0 && DivisionSteps<T>.TryLookAhead(ring, state, ref f, ref g))
            return;
        int degreeF = state.DegreeF;
        int degreeG = state.DegreeG;
        int wanted = Math.Max(1 << BitOperations.Log2((uint)degreeG), ring.Thresholds.EuclidSteps);
        int steps = Math.Min(wanted, degreeF + degreeG + 1 - 2 * floor);

        using var scratch = Scratch.Open();
        Region<T> entries = scratch.Share<T>(4 * (steps + 1));
        int size = WordMath.CeilingPowerOfTwo(steps);
        var stepper = new DivisionSteps<T>(ring.TransformFor(size, 2L * size + 2), state);
        int taken = stepper.Run(Top(scratch, f, degreeF, steps), Top(scratch, g, degreeG, steps), entries);
        var matrix = new Matrix<T>(
            Entry(0, state.DegreeF - degreeF),
            Entry(1, state.DegreeF - degreeG),
            Entry(2, state.DegreeG - degreeF),
            Entry(3, state.DegreeG - degreeG)
        );
        (f, g) = matrix.Apply(ring, f, g, Math.Max(state.DegreeF, state.DegreeG) + 1);
        jumps?.Add(matrix);

        // The steps worked on the reversed polynomials.
        T[] Entry(int index, int gain) =>
            Poly.Reverse(ring, entries.Span.Slice(index * (steps + 1), steps + 1), gain + taken + 1);
    }

    /// <summary>The coefficients from the given degree downwards.</summary>
    private Span<T> Top(in Scratch scratch, T[] a, int degree, int count)
    {
        Span<T> top = scratch.Take<T>(count);
        int present = Math.Min(count, degree + 1);
        ring.CopyPadded(a, degree + 1 - present, top[..present]);
        top[..present].Reverse();
        ring.Clear(top[present..]);
        return top;
    }
}
