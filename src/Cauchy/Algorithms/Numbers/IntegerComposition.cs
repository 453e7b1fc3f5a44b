using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// f(g) for polynomials over Z and Q, by halves of f and repeated squares of g (Hart and Novocin, "Practical
/// divide-and-conquer algorithms for polynomial arithmetic"). A short shift by a word takes only Horner's rule.
/// </summary>
internal sealed class IntegerComposition(IntegerVector g, Thresholds thresholds, Execution execution)
{
    // A larger shift takes Horner's rule for fewer terms, down to this share.
    private const int MostHornerShare = 8;

    private readonly List<IntegerVector> squares = [g];

    /// <summary>
    /// For operands that are not constant. Null if the result would be mostly zeros, or near the limits.
    /// </summary>
    public static FractionVector? Of<T>(Ring<T> ring, in FractionVector f, in FractionVector g)
    {
        IntegerVector inner = g.Numerators;
        long length = (f.Length - 1L) * (g.Length - 1) + 1;
        double bits = f.Numerators.Bits + f.Length * Math.Max(inner.SumBits(), g.Denominator.GetBitLength());
        int terms = inner.CountNonzero();
        if (
            terms == 1
            || length > Limits.Length
            || !Padding.IsModestWith(length, (long)bits, length * terms / inner.Length)
        )
        {
            return null;
        }

        // The denominator of g goes into f.
        if (f.ScaleVariable(Rational.InLowestTerms(1, g.Denominator), ring.Execution) is not { } outer)
            return null;
        IntegerVector composed = new IntegerComposition(inner, ring.Thresholds, ring.Execution).Of(outer.Numerators);
        return FractionVector.Of(composed, outer.Denominator, ring.Execution);
    }

    /// <summary>Whether so many terms are shifted by a word sooner by Horner's rule than by halves.</summary>
    public static bool SuitsHorner(int length, long c, Thresholds thresholds) =>
        c != 0 && (long)length * Math.Min(ShiftLoops.BitsOf(c), MostHornerShare) <= thresholds.HornerLeaf;

    private IntegerVector Of(IntegerVector f)
    {
        f = f.Tightened();
        if (f.Length <= 1)
            return f;
        if (g is { Length: 2, Bits: < 63 } && g[1].IsOne && SuitsHorner(f.Length, (long)g[0], thresholds))
            return ShiftLoops.Shift(f, (long)g[0], execution.Token).Narrowed();

        int level = BitOperations.Log2((uint)f.Length - 1);
        while (squares.Count <= level)
            squares.Add(squares[^1].Multiply(squares[^1], execution).Narrowed());
        IntegerVector low = Of(f.Window(0, 1 << level));
        IntegerVector high = Of(f.Window(1 << level, f.Length));
        return high.Multiply(squares[level], execution).Add(low).Narrowed();
    }
}
