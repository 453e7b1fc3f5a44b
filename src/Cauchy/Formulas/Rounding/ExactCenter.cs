using Cauchy.Algorithms;
using Cauchy.Rings;

namespace Cauchy.Formulas;

/// <summary>
/// An elementary function of a series whose constant term is known exactly and is no double, as in log(1 + 1e-20 + x).
/// Near a zero or a singular point the rounding of that term would cost digits, so what it leaves out is passed on too.
/// </summary>
internal sealed class ExactCenter<T>
{
    private readonly RoundedExpansion<T> argument;
    private readonly Complex high;

    private ExactCenter(RoundedExpansion<T> argument, Complex high)
    {
        this.argument = argument;
        this.high = high;
    }

    /// <summary>Null unless the argument is such a series.</summary>
    public static ExactCenter<T>? Of(Expansion<T> argument)
    {
        if (argument is not RoundedExpansion<T> { Known.KnownEnd: > 0 } rounded)
            return null;
        Complex high = argument.Ring.Inexact!.ToComplex(argument.At(0));
        bool isRounded = high != 0 && Complex.IsFinite(high) && ExactNumber.Of(high) != rounded.Known[0];
        return isRounded ? new(rounded, high) : null;
    }

    /// <summary>The function to a precision, or without one as a number.</summary>
    public Expansion<T> Apply(SeriesFunction function, int? precision, Request request)
    {
        Ring<T> ring = argument.Ring;
        IInexact<T> inexact = ring.Inexact!;
        var offset = RoundedExpansion<T>.Of(ring, ExactPart.Of([-ExactNumber.Of(high)]));
        var rest = RoundedExpansion<T>.Of(argument.Add(offset, request));

        Expansion<T> value = At(rest, Limits.Length);
        Doubt doubt = Sensitivity.Of<T>([rest], nudge => [At(nudge(rest), Sensitivity.MostSeriesTerms)])[0];
        if (doubt.Rounding.At(0) > Doubt.Tolerance * Math.Max(1, RoundedExpansion<T>.Size(value, 0)))
            throw Sensitivity.Unstable();
        if (argument.Doubt.Swallowed.At(0) > 0)
            doubt = doubt.Plus(Doubt.None with { Swallowed = RoundedExpansion<T>.LastPlaces(value) });
        return RoundedExpansion<T>.Of(value, null, doubt.Plus(Underflows.After(value)));

        Expansion<T> At(Expansion<T> step, int mostTerms)
        {
            int n = Math.Min(precision ?? 1, mostTerms);
            T[] f = step.Terms(0, Math.Clamp(step.End, 1, n));
            var center = new Center(high, inexact.ToComplex(f[0]));
            var functions = new FloatingFunctions<T>(ring.Until(request.Token), inexact, n);
            Polynomial<T> result = ring.Polynomial<T>(functions.Apply(function, center, f));
            return precision is null ? new(result) : new(result.ToSeries(n));
        }
    }
}
