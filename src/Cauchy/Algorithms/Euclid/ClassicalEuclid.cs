namespace Cauchy.Algorithms;

/// <summary>
/// The end of a <see cref="RemainderSequence{T}"/>, by the division steps themselves, in place and in O(n²). Each
/// polynomial stands above its two cofactors in one row, so that a step is one bulk operation.
/// </summary>
internal static class ClassicalEuclid
{
    /// <summary>Runs until the state is done. Returns the matrix of the steps, or only empty entries.</summary>
    public static Matrix<T> Finish<T>(Ring<T> ring, EuclidState<T> state, ref T[] f, ref T[] g, bool withCofactors)
    {
        int longest = Math.Max(f.Length, g.Length);
        int width = withCofactors ? longest : 0;
        int below = 2 * width;

        // Zeros lie below each row, so that multiplying it by x moves its start.
        int stride = longest + below + longest;
        using var scratch = Scratch.Open();
        Span<T> rows = scratch.Take<T>(2 * stride);
        ring.Clear(rows);
        int atF = longest;
        int atG = atF + stride;
        f.CopyTo(rows[(atF + below)..]);
        g.CopyTo(rows[(atG + below)..]);
        if (withCofactors)
        {
            rows[atF] = ring.One;
            rows[atG + width] = ring.One;
        }

        T leadF = f[^1];
        while (!state.IsDone)
        {
            T leadG = rows[atG + below + state.DegreeG];
            if (!ring.IsZero(leadG))
            {
                if (state.DegreeF > state.DegreeG)
                {
                    state.Swap(leadG);
                    (atF, atG) = (atG, atF);
                    (leadF, leadG) = (leadG, leadF);
                }
                int shift = state.DegreeG - state.DegreeF;
                Span<T> target = rows.Slice(atG, below + state.DegreeG);
                state.Eliminate(rows.Slice(atF - shift, target.Length), leadF, target, leadG);
            }
            state.LowerG(leadF);
        }

        f = Poly.Of<T>(ring, rows.Slice(atF + below, state.DegreeF + 1));
        g = Poly.Of<T>(ring, rows.Slice(atG + below, state.DegreeG + 1));
        if (!withCofactors)
            return new([], [], [], []);
        return new(
            Poly.Of<T>(ring, rows.Slice(atF, width)),
            Poly.Of<T>(ring, rows.Slice(atF + width, width)),
            Poly.Of<T>(ring, rows.Slice(atG, width)),
            Poly.Of<T>(ring, rows.Slice(atG + width, width))
        );
    }
}
