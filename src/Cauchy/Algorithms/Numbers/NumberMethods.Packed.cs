using System.Diagnostics.CodeAnalysis;
using Cauchy.Rings;

namespace Cauchy.Algorithms;

// Packed polynomials, as integers above one denominator. Over Z, a result that is not whole is left to the generic
// code.
internal abstract partial class NumberMethods<T>
{
    // Horner's rule is quadratic in the size of the value.
    private const int MostHornerLimbs = 24;

    public sealed override (Packed<T> Quotient, Packed<T> Remainder)? DivRem(Packed<T> a, Packed<T> b)
    {
        if (a.Length < b.Length || b.Length <= 1 || !TryVectors(a, b, out FractionVector x, out FractionVector y))
            return null;
        if (RationalDivision.DivRem(Integers, x, y, staysWhole: Ring.DividesExactly) is not { } parts)
            return null;
        return Pack(parts.Quotient) is { } quotient ? (quotient, Pack(parts.Remainder)!) : null;
    }

    public sealed override bool? Divides(Packed<T> a, Packed<T> b, out Packed<T>? quotient)
    {
        quotient = null;
        if (b.Length == 0 || !TryVectors(a, b, out FractionVector x, out FractionVector y))
            return null;
        quotient = Pack(RationalDivision.Exact(Integers, x, y));
        return quotient is not null;
    }

    public sealed override Packed<T>? Gcd(Packed<T> a, Packed<T> b)
    {
        if (!TryVectors(a, b, out FractionVector x, out FractionVector y))
            return null;
        IntegerVector gcd = IntegerGcd.Of(Integers, x.Numerators, y.Numerators);
        return Pack(FractionVector.Of(gcd, Ring.DividesExactly || gcd.IsEmpty ? 1 : gcd[gcd.Length - 1], Execution));
    }

    public sealed override bool TryResultant(Packed<T> a, Packed<T> b, [MaybeNullWhen(false)] out T resultant)
    {
        resultant = default;
        if (a.Length < 2 || b.Length < 2 || !TryVectors(a, b, out FractionVector x, out FractionVector y))
            return false;
        BigInteger whole = SylvesterMinors.Of(Integers, x.Numerators, y.Numerators, cofactors: 0)[0];
        resultant = OverPowers(whole, x.Denominator, b.Length - 1, y.Denominator, a.Length - 1);
        return true;
    }

    public sealed override bool TryEvaluate(Packed<T> f, T point, [MaybeNullWhen(false)] out T value)
    {
        value = default;
        if (!IsWord(point, out long c) || Fractions.ToVector(f) is not { } vector)
            return false;
        int width = Signed.WidthFor(
            vector.Numerators.Bits + (f.Length + 1L) * (BitOperations.Log2((ulong)Math.Abs(c)) + 1)
        );
        if (width > MostHornerLimbs)
            return false;
        using var scratch = Scratch.Open();
        Span<ulong> sum = scratch.Take<ulong>(width);
        HornerLoops.Evaluate(vector.Numerators, c, sum, Execution.Token);
        value = Fractions.FromRational(
            Rational.Unreduced(Signed.Read(sum), vector.Denominator).Reduced(Execution.Token)
        );
        return true;
    }

    public sealed override Packed<T>? TaylorShift(Packed<T> f, T offset)
    {
        if (f.Length <= 1 || Ring.IsZero(offset))
            return f;
        if (Fractions.ToVector(f) is not { } vector)
            return null;

        // A shift by an integer keeps the content.
        if (IsWord(offset, out long c) && IntegerComposition.SuitsHorner(f.Length, c, Ring.Thresholds))
        {
            IntegerVector shifted = ShiftLoops.Shift(vector.Numerators, c, Execution.Token).NarrowedInPlace();
            return Pack(new FractionVector(shifted, vector.Denominator));
        }
        Rational shift = Fractions.ToRational(offset);
        var inner = new FractionVector(IntegerVector.Of([shift.Numerator, shift.Denominator]), shift.Denominator);
        return Pack(IntegerComposition.Of(Ring, vector, inner));
    }

    public sealed override Packed<T>? Compose(Packed<T> f, Packed<T> g) =>
        f.Length > 1 && g.Length > 1 && TryVectors(f, g, out FractionVector outer, out FractionVector inner)
            ? Pack(IntegerComposition.Of(Ring, outer, inner))
            : null;

    public sealed override Packed<T>? InterpolatePacked(ReadOnlySpan<T> points, ReadOnlySpan<T> values) =>
        Pack(RationalInterpolation.Of(Ring, Fractions, points, values));

    protected Packed<T>? Pack(in FractionVector? vector) => vector is { } found ? Fractions.FromVector(found) : null;

    protected bool TryVectors(Packed<T> a, Packed<T> b, out FractionVector x, out FractionVector y)
    {
        FractionVector? left = Fractions.ToVector(a);
        FractionVector? right = left is null ? null : Fractions.ToVector(b);
        x = left.GetValueOrDefault();
        y = right.GetValueOrDefault();
        return right is not null;
    }

    private bool IsWord(T number, out long word)
    {
        Rational value = Fractions.ToRational(number);
        bool isWord = Rational.IsInteger(value) && value.Numerator.GetBitLength() < 63;
        word = isWord ? (long)value.Numerator : 0;
        return isWord;
    }
}
