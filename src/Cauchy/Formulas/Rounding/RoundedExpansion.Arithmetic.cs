namespace Cauchy.Formulas;

// Each operation is done exactly as far as that is cheap. If that is not all, it is done in doubles too.
internal sealed partial class RoundedExpansion<T>
{
    // A sum that cancels to within a few units in the last place is shown as zero.
    private const double Cancelled = 2e-15;

    // A term this much smaller than another leaves next to no trace in their sum.
    private const double Faint = 1e-13;

    private delegate ExactPart? ExactStep(ExactPart a, ExactPart b, Request request);

    private double Height => ExactBudget.Height(Known);

    private int Length => ExactBudget.Length(Known);

    /// <summary>The doubt, and that of a further rounding of each coefficient.</summary>
    private Doubt DoubtInUse => Doubt with { Rounding = Doubt.Sum(Doubt.Rounding, LastPlaces(this)) };

    /// <summary>The largest that each coefficient can be.</summary>
    private Expansion<double> Majorant => Doubt.Sum(Sizes(this), Doubt.Sum(Doubt.Rounding, Doubt.Underflow));

    public override Expansion<T> Negate(Request request) =>
        new RoundedExpansion<T>(Plain.Negate(request), Known.Negate(request), Doubt);

    public override Expansion<T> Add(Operand<T> other, Request request)
    {
        RoundedExpansion<T> b = Of((Expansion<T>)other);
        ExactPart known = Known.Add(b.Known, request);
        if (IsWhole && b.IsWhole)
            return Of(Ring, known);

        Expansion<T> sum = Plain.Add(b, request);
        Doubt doubt = Doubt.Plus(b.Doubt);
        int start = Math.Min(doubt.Start, Math.Min(Start, b.Start));
        int end = Math.Max(doubt.End, Math.Max(End, b.End));
        Expansion<double> rounding = Doubt.Sizes(start, end, RoundingAt);
        Expansion<double> swallowed = Doubt.Sum(doubt.Swallowed, Doubt.Sizes(start, end, SwallowedAt));
        return Of(WithoutCancelled(sum), known, new(rounding, swallowed, doubt.Underflow));

        double Smaller(int k) => Math.Min(Size(this, k), Size(b, k));

        double SwallowedAt(int k) =>
            Smaller(k) > 0 && Smaller(k) < Faint * Size(sum, k) ? Doubt.Unit * Size(sum, k) : 0;

        double RoundingAt(int k)
        {
            if (Smaller(k) == 0)
                return doubt.Rounding.At(k);
            if (Size(sum, k) == 0 && doubt.Swallowed.At(k) == 0)
                return 0;
            bool isCancelled = Size(sum, k) < Cancelled * Size(this, k);
            return doubt.Rounding.At(k) + (isCancelled ? 1 : Doubt.Unit) * Size(sum, k);
        }
    }

    public override Expansion<T> Multiply(Operand<T> other, Request request)
    {
        RoundedExpansion<T> b = Of((Expansion<T>)other);
        bool isCheap = ArePolynomials(b) && ExactBudget.Allows(Length + b.Length, Height + b.Height);
        (ExactPart? known, bool isWhole) = Exactly(b, isCheap, Growth(b), request, (f, g, r) => f.Multiply(g, r));
        if (isWhole)
            return Of(Ring, known!);

        Expansion<T> product = Plain.Multiply(b, request);
        Doubt doubt = DoubtInUse.Times(b.Majorant, request).Plus(b.Doubt.Times(Sizes(this), request));
        int start = IsZero || b.IsZero ? int.MaxValue : Start + b.Start;
        return Of(product, known, doubt.Plus(Underflows.In(product, start, End + b.End - 1)));
    }

    /// <summary>The product with many polynomials, as a balanced tree.</summary>
    public override Expansion<T> MultiplyByAll(List<Expansion<T>> factors, Request request)
    {
        return Multiply(ProductOf(0, factors.Count), request);

        Expansion<T> ProductOf(int start, int count) =>
            count == 1
                ? Of(factors[start])
                : ProductOf(start, count / 2).Multiply(ProductOf(start + count / 2, count - count / 2), request);
    }

    public override Expansion<T> Divide(Operand<T> other, Request request)
    {
        RoundedExpansion<T> b = Of((Expansion<T>)other);
        bool isDecided = ArePolynomials(b) && ExactBudget.Allows(Length + b.Length, Height + b.Height);
        bool mayDivide = isDecided && ExactBudget.MayDivide(Known, b.Known, request);
        (ExactPart? known, bool isWhole) = Exactly(b, mayDivide, Growth(b), request, (f, g, r) => f.Divide(g, r));
        if (isWhole)
            return Of(Ring, known!);

        b.RequireLowestTerm();
        bool isSeries = isDecided && !mayDivide && !IsZero;
        Expansion<T> dividend = isSeries ? Plain.Below(Start + request.UsePrecision()) : Plain;
        Expansion<T> quotient = dividend.Divide(b, request);

        // The error is (δa − q·δb)/b.
        Doubt ofDividend = DoubtInUse.Plus(b.DoubtInUse.Times(Sizes(quotient), request));
        Expansion<T> inverse = b.Slope(-1, quotient, request);
        Doubt doubt = ofDividend.Times(Sizes(inverse), request);
        if (quotient.IsPolynomial && b.End - b.Start > 1)
            doubt = doubt.Between(-quotient.Pole, quotient.End);
        int start = IsZero ? int.MaxValue : Start - b.Start;
        return Of(quotient, known, doubt.Plus(Underflows.In(quotient, start, End - b.End + 1)));
    }

    public override Expansion<T> Raise(Rational exponent, Request request)
    {
        if (exponent == 0)
            return Of(Plain.Raise(exponent, request));
        double size = Math.Abs((double)exponent);
        bool isProduct = Rational.IsInteger(exponent) && exponent > 0;
        bool isFinite = isProduct || Known.End - Known.Start <= 1;
        bool isCheap = Known.IsPolynomial && isFinite && ExactBudget.Allows((Length - 1) * size + 1, Height * size);
        (ExactPart? known, bool isWhole) = Exactly(this, isCheap, GrowthOfPower(exponent), request, (f, _, r) =>
            RaiseHead(f, r)
        );

        // A polynomial that was cut to save room is no series.
        if (isWhole && (isCheap || !(IsPolynomial && isProduct)))
            return Of(Ring, known!);

        if (!isProduct)
            RequireLowestTerm();
        Expansion<T> power = Plain.Raise(exponent, request);
        if (IsZero && Doubt.Start == int.MaxValue)
            return Of(power);
        Doubt doubt = DoubtOfPower(exponent, power, request);
        int start =
            IsZero || power.Start > Limits.Length / 2
                ? int.MaxValue
                : (int)Math.Min(Start * (double)exponent, Limits.Length);
        int end = (int)Math.Min((End - 1) * (double)exponent + 1, Limits.Length);
        return Of(WithLowestTermMended(power, exponent, request), known, doubt.Plus(Underflows.In(power, start, end)));

        ExactPart? RaiseHead(ExactPart head, Request limited) =>
            (
                isCheap || !isProduct || !head.IsPolynomial ? head : head.Below(head.Start + limited.UsePrecision())
            ).Raise(exponent, limited);
    }

    public override Expansion<T> Compose(Expansion<T> inner, Request request)
    {
        RoundedExpansion<T> g = Of(inner);
        bool isCheap = ArePolynomials(g) && ExactBudget.Allows((double)Length * g.Length, Height + Length * g.Height);
        (ExactPart? known, bool isWhole) = Exactly(g, isCheap, Growth(g), request, ComposeHeads);
        if (isWhole && (isCheap || !ArePolynomials(g)))
            return Of(Ring, known!);

        Expansion<T> value = Plain.Compose(g, request);
        Request brief = request.AtMost(Sensitivity.MostSeriesTerms) with { MayCut = true };
        Doubt doubt = Sensitivity.Of<T>([this, g], nudge => [nudge(this).Compose(nudge(g), brief)])[0];
        RoundedExpansion<T> result = Of(value, known, doubt.Plus(Underflows.After(value))).WithDigitsIfLong();

        // The term at which this series fades out stands for those that were lost.
        if (Underflows.LastTerm(this) is { } last)
        {
            Expansion<T> share = last.Compose(g, request);
            for (int k = Math.Max(share.Start, result.Known.KnownEnd); k < Math.Min(share.End, result.KnownEnd); k++)
                result.RequireDigit(k, Size(share, k));
        }

        return result;

        ExactPart? ComposeHeads(ExactPart f, ExactPart h, Request limited) =>
            f.Compose(isCheap || !ArePolynomials(g) ? h : h.Below(limited.UsePrecision()), limited);
    }

    private bool ArePolynomials(RoundedExpansion<T> other) => Known.IsPolynomial && other.Known.IsPolynomial;

    private double Growth(RoundedExpansion<T> other) => ExactBudget.Growth(Known) + ExactBudget.Growth(other.Known);

    private double GrowthOfPower(Rational exponent)
    {
        double ofLowest = Known[Known.Start].Bits * Math.Min(Math.Abs((double)exponent), double.MaxValue);
        bool isOnAxis = Known[Known.Start].IsReal || Known[Known.Start].Real == 0;
        double ofAngle = isOnAxis ? 0 : Math.Abs((double)exponent);
        return ExactBudget.Growth(Known) + ExactNumber.BitsOf(exponent) + ofLowest + ofAngle;
    }

    /// <summary>A step on the exact parts: on all of them if it is cheap, and otherwise on their first terms.</summary>
    private (ExactPart? Known, bool IsWhole) Exactly(
        RoundedExpansion<T> other,
        bool isCheap,
        double growth,
        Request request,
        ExactStep step
    )
    {
        int terms = isCheap ? Limits.Length : ExactBudget.SeriesTerms(growth, request);
        if (terms == 0)
            return (null, false);
        ExactPart a = isCheap ? Known : Known.Head(terms);
        ExactPart b = isCheap ? other.Known : other.Known.Head(terms);
        Request limited = request.AtMost(terms);
        try
        {
            ExactPart? known = step(a, b, limited);
            bool hasAll = a.KnownEnd >= KnownEnd && b.KnownEnd >= other.KnownEnd;
            bool isCut = limited.Notes.WasUsed && request.Exceeds(terms);
            bool isWhole = known is not null && hasAll && !isCut;
            if (isWhole && limited.Notes.WasUsed)
                request.UsePrecision();
            return (known, isWhole);
        }
        catch (ArithmeticException)
        {
            // The result is not rational, or too few terms are exact. If there is none at all, doubles will say so.
            return (null, false);
        }
    }

    /// <summary>A power of this, to as many terms as a result has bounds for.</summary>
    private Expansion<T> Slope(Rational exponent, Expansion<T> result, Request request)
    {
        int terms = Math.Clamp(
            Math.Max(result.End - result.Start, result.IsPolynomial ? 1 : result.KnownEnd + result.Pole),
            1,
            Doubt.MostTerms
        );
        return Plain.Below(Start + terms).Raise(exponent, request.AtMost(terms));
    }

    private Doubt DoubtOfPower(Rational exponent, Expansion<T> power, Request request)
    {
        double size = Math.Abs((double)exponent);
        Expansion<double> slope;
        if (Rational.IsInteger(exponent) && exponent > 0)
        {
            Expansion<double> majorant = Doubt.Start < Start || IsZero ? Majorant : Sizes(this);
            int terms = (int)Math.Min((majorant.End - majorant.Start - 1) * size + 1, Doubt.MostTerms);
            Expansion<double> lower = majorant.Below(majorant.Start + Math.Max(terms, 1)).Raise(exponent - 1, request);
            slope = Doubt.Sizes(lower.Start, Math.Min(lower.End, power.KnownEnd - majorant.Start), k =>
                size * lower.At(k)
            );
        }
        else
        {
            slope = Start >= KnownEnd ? Doubt.Zero : Sizes(Slope(exponent - 1, power, request), size);
        }

        // The lowest term is one number's power, and adds no error of its own to speak of.
        double lowestError = Known.KnownEnd > Start ? 0 : Doubt.Rounding.At(Start);
        if (size > 1 && size * lowestError > Size(this, Start) / 4 && Size(this, Start) > 0)
            throw Sensitivity.Unstable();
        Expansion<double> rounding = DoubtInUse.Rounding;
        Doubt ofBasis = Doubt with
        {
            Rounding = Doubt.Sizes(rounding.Start, rounding.End, k => k == Start ? lowestError : rounding.At(k)),
        };
        return ofBasis.Times(slope, request).Plus(Doubt.None with { Rounding = LastPlaces(power) });
    }

    /// <summary>A power multiplies the error of its lowest coefficient, which is known if that is exact.</summary>
    private Expansion<T> WithLowestTermMended(Expansion<T> power, Rational exponent, Request request)
    {
        Complex rounded = Inexact.ToComplex(At(Start));
        if (Known.KnownEnd <= Start || rounded == 0 || !Complex.IsFinite(rounded))
            return power;
        ExactNumber excess = Known[Start] / ExactNumber.Of(rounded) + -ExactNumber.One;
        if (excess.IsZero)
            return power;
        Complex factor = Complex.Exp((excess * new ExactNumber(exponent, Rational.Zero)).ToComplex());
        return factor == 1
            ? power
            : power.Multiply(new Expansion<T>(Ring.Polynomial([Inexact.FromComplex(factor)])), request);
    }

    private Expansion<T> WithoutCancelled(Expansion<T> sum)
    {
        T[] terms = sum.Terms(-sum.Pole, sum.End);
        for (int k = -sum.Pole; k < sum.End; k++)
        {
            if (Size(sum, k) < Cancelled * Size(this, k))
                terms[k + sum.Pole] = Ring.Zero;
        }

        return sum.WithTerms(terms, sum.Pole);
    }
}
