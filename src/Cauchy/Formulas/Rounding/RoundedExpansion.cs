using Cauchy.Rings;

namespace Cauchy.Formulas;

/// <summary>
/// An expansion in R or C, with what is known of it exactly and how far the rest may be off. The exact terms are
/// rounded once, however they came about. Noise at either end is shown as zero, and keeps its bound.
/// </summary>
internal sealed partial class RoundedExpansion<T> : Expansion<T>
{
    // A double with no more significant bits than this is taken for exact, and a fraction with more hides a detail.
    private const int ShortBits = 32;
    private const int DetailBits = 48;

    private RoundedExpansion(Expansion<T> value, ExactPart known, Doubt doubt)
        : base(value)
    {
        Known = known;
        Doubt = doubt;
    }

    public ExactPart Known { get; }

    public Doubt Doubt { get; }

    /// <summary>Whether every term is known exactly.</summary>
    public bool IsWhole => Known.KnownEnd >= KnownEnd;

    /// <summary>The value alone, with the arithmetic of its ring.</summary>
    public Expansion<T> Plain => new(this);

    private IInexact<T> Inexact => Ring.Inexact!;

    /// <summary>The nearest doubles to an exact value.</summary>
    public static RoundedExpansion<T> Of(Ring<T> ring, ExactPart exact)
    {
        Polynomial<T> zero = ring.Polynomial<T>([]);
        Expansion<T> blank = exact.IsPolynomial
            ? new(zero)
            : new(zero.ToSeries(exact.KnownEnd + exact.Pole), exact.Pole);
        return Of(blank, exact, Doubt.None);
    }

    /// <summary>Doubles of unknown origin. Short binary fractions are exact, and others rounded once.</summary>
    public static RoundedExpansion<T> Of(Expansion<T> value)
    {
        if (value is RoundedExpansion<T> rounded)
            return rounded;
        IInexact<T> inexact = value.Ring.Inexact!;
        int most = value.End <= ExactBudget.MostTerms ? value.End : ExactBudget.HeadTerms;
        int count = 0;
        while (count < most && IsShort(inexact.ToComplex(value.At(count))))
            count++;

        ExactNumber[] terms =
        [
            .. Enumerable.Range(0, count).Select(k => ExactNumber.Of(inexact.ToComplex(value.At(k)))),
        ];
        ExactPart known = ExactPart.Of(terms, count < value.End ? count : value.Series?.Precision);
        return Of(
            value,
            value.Pole == 0 ? known : ExactPart.Unknown(value.Pole),
            Doubt.None with
            {
                Rounding = LastPlaces(value),
            }
        );
    }

    /// <summary>
    /// A computed value, in which the terms that are known exactly take the place of the computed ones.
    /// </summary>
    public static RoundedExpansion<T> Of(Expansion<T> value, ExactPart? known, Doubt doubt)
    {
        known ??= ExactPart.Unknown(value.Pole);
        if (known.KnownEnd > value.KnownEnd)
            known = known.Below(value.KnownEnd);

        IInexact<T> inexact = value.Ring.Inexact!;
        int pole = Math.Max(value.Pole, known.Pole);
        int end = Math.Max(-pole, Math.Max(value.End, known.End));
        T[] terms = value.Terms(-pole, end);
        int exactEnd = Math.Min(known.KnownEnd, end);
        int exactStart = Math.Clamp(known.Start, -pole, Math.Max(-pole, exactEnd));
        value.Ring.Clear(terms.AsSpan(0, exactStart + pole));
        for (int k = exactStart; k < exactEnd; k++)
            terms[k + pole] = known[k].Round(inexact);

        Doubt ofKnown = DoubtOfRounding(known, k => inexact.ToComplex(terms[k + pole]));
        doubt = doubt.Between(known.KnownEnd, value.KnownEnd).Plus(ofKnown);
        ClearNoise(terms, pole, value, known, doubt);
        Expansion<T> result = value.WithTerms(terms, pole);
        return new(result, known, doubt.Between(-result.Pole, int.MaxValue));
    }

    /// <summary>The sizes of the coefficients, times a factor.</summary>
    public static Expansion<double> Sizes(Expansion<T> value, double factor = 1) =>
        Doubt.Sizes(value.Start, value.End, k => factor * Size(value, k));

    /// <summary>A unit in the last place of each coefficient.</summary>
    public static Expansion<double> LastPlaces(Expansion<T> value) => Sizes(value, Doubt.Unit);

    public static double Size(Expansion<T> value, int exponent) =>
        value.Ring.Inexact!.ToComplex(value.At(exponent)).Magnitude;

    public override Expansion<T> Below(int end) =>
        new RoundedExpansion<T>(base.Below(end), Known.Below(end), Doubt.Between(-Pole, end));

    public override void RequireLowestTerm()
    {
        int lowest = IsZero ? int.MaxValue : Start;
        if (Doubt.Start < lowest)
            throw Unsure("lowest", Doubt.Start);
    }

    public override void RequireDegree()
    {
        if (Doubt.End > End && Doubt.At(Doubt.End - 1) > 0)
            throw Unsure("leading", Doubt.End - 1);
    }

    public override void RequireDigits()
    {
        Expansion<double> lost = Doubt.Underflow;
        for (int k = lost.Start; k < lost.End; k++)
            RequireDigit(k, lost.At(k));
    }

    /// <summary>
    /// For a value whose doubt was found for its first terms only. What these have lost, the later ones have too.
    /// </summary>
    public RoundedExpansion<T> WithDigitsIfLong()
    {
        if (!IsPolynomial && KnownEnd > Sensitivity.MostSeriesTerms)
            RequireDigits();
        return this;
    }

    private void RequireDigit(int k, double lost)
    {
        if (lost > Math.Max(Doubt.LeastNormal, Doubt.Tolerance * Size(this, k)) + Doubt.Rounding.At(k))
        {
            throw new UndefinedResultException(
                $"The coefficient of degree {k} depends on numbers that were too small for floating point. "
                    + "Rescale the formula, or use the rationals (Ring.Rationals)."
            );
        }
    }

    private static bool IsShort(Complex z) => IsShort(z.Real) && IsShort(z.Imaginary);

    private static bool IsShort(double value) =>
        value == 0
        || (
            double.IsNormal(value)
            && BitOperations.TrailingZeroCount(BitConverter.DoubleToInt64Bits(value)) > 52 - ShortBits
        );

    private static Doubt DoubtOfRounding(ExactPart known, Func<int, Complex> rounded)
    {
        Expansion<double> rounding = Bound(k => IsDouble(k) ? 0 : Doubt.Unit / 2 * rounded(k).Magnitude);
        Expansion<double> swallowed = Bound(k => known[k].Bits > DetailBits ? rounding.At(k) : 0);
        Expansion<double> underflow = Bound(k =>
            rounded(k).Magnitude < Doubt.LeastNormal && !IsDouble(k) ? double.Epsilon : 0
        );
        return new(rounding, swallowed, underflow);

        Expansion<double> Bound(Func<int, double> size) => Doubt.Sizes(known.Start, known.End, size);

        bool IsDouble(int k) => Complex.IsFinite(rounded(k)) && ExactNumber.Of(rounded(k)) == known[k];
    }

    /// <summary>Noise at the low end would hide the valuation, and at the top of a polynomial the degree.</summary>
    private static void ClearNoise(T[] terms, int pole, Expansion<T> value, ExactPart known, Doubt doubt)
    {
        Ring<T> ring = value.Ring;
        for (int i = 0; i < terms.Length && IsNoise(i); i++)
            terms[i] = ring.Zero;
        for (int i = terms.Length - 1; value.IsPolynomial && i >= 0 && IsNoise(i); i--)
            terms[i] = ring.Zero;

        bool IsNoise(int i)
        {
            double bound = i - pole < known.KnownEnd ? 0 : 2 * doubt.Rounding.At(i - pole);
            return ring.Inexact!.ToComplex(terms[i]).Magnitude <= bound;
        }
    }

    private UndefinedResultException Unsure(string which, int exponent)
    {
        string cause =
            Doubt.Rounding.At(exponent) > 0 ? "is within rounding error of zero" : "is too small for floating point";
        return new(
            $"The {which} coefficient, of degree {exponent}, {cause}, so it cannot be divided by. "
                + "If it is zero, leave it out, or use the rationals (Ring.Rationals)."
        );
    }
}
