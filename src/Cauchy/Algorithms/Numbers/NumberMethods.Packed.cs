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
        int count = a.Length - b.Length + 1;
        if (count <= 0 || b.Length <= 1 || !TryVectors(a, b, out FractionVector x, out FractionVector y))
            return null;
        if (
            x.IsWhole
            && y.IsWhole
            && HornerLoops.TryDivide(x.Numerators, y.Numerators, out IntegerVector q, out IntegerVector r)
        )
        {
            return (Pack(new FractionVector(q, 1))!, Pack(new FractionVector(r, 1))!);
        }
        if (!IsCompact(y, count))
            return null;
        bool hasRule = SeriesRules.Suits(y.Numerators, count, Ring.Thresholds);
        bool mayGrow = hasRule && count <= Ring.Thresholds.FractionSeries && !Ring.DividesExactly;
        if (!hasRule && Divides(a, b, out Packed<T>? exact) == true)
            return (exact!, a.Truncate(Ring, 0));

        IntegerVector divisor = IntegerGcd.PrimitivePart(y.Numerators, out BigInteger content, Execution.Token);
        var top = new FractionVector(x.Numerators.Window(b.Length - 1, count).Reverse(), 1);
        var bottom = new FractionVector(divisor.Window(Math.Max(0, b.Length - count), count).Reverse().Tightened(), 1);
        if (
            bottom.Length == 1
            || RationalSeries.Divide(Ring, top, bottom, count, staysWhole: !mayGrow)
                is not { HasOneDenominator: true } series
        )
        {
            return null;
        }

        // The numerators of a are reversed·divisor, and a remainder.
        FractionVector reversed = FractionVector.Of(series.Numerators.Reverse(), series.Denominator, Execution);
        FractionVector low = reversed.Multiply(new(divisor, 1), Execution, b.Length - 1);
        FractionVector remainder = new FractionVector(x.Numerators.Window(0, b.Length - 1), 1).Add(
            low,
            Execution,
            subtract: true
        );
        FractionVector quotient = reversed.Scale(y.Denominator, BigMath.Multiply(x.Denominator, content), Execution);
        return Pack(quotient) is { } packed ? (packed, Pack(remainder.Scale(1, x.Denominator, Execution))!) : null;
    }

    // A primitive polynomial that divides over Q also divides over Z (Gauss).
    public sealed override bool? Divides(Packed<T> a, Packed<T> b, out Packed<T>? quotient)
    {
        quotient = null;
        if (b.Length == 0 || !TryVectors(a, b, out FractionVector x, out FractionVector y))
            return null;
        BigInteger content = 1;
        IntegerVector divisor = Ring.DividesExactly
            ? y.Numerators
            : IntegerGcd.PrimitivePart(y.Numerators, out content, Execution.Token);
        if (ExactDivision.Quotient(Integers, x.Numerators, divisor) is not { } whole)
            return false;
        quotient = Pack(
            new FractionVector(whole, 1).Scale(y.Denominator, BigMath.Multiply(x.Denominator, content), Execution)
        );
        return true;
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
            vector.IsWhole ? Signed.Read(sum) : new Rational(Signed.Read(sum), vector.Denominator)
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
        if (f.Length <= Ring.Thresholds.HornerLeaf && IsWord(offset, out long c))
        {
            return Pack(
                new FractionVector(
                    IntegerComposition.Shift(vector.Numerators, c, Execution.Token).Narrowed(),
                    vector.Denominator
                )
            );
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
