using Cauchy.Algorithms;
using Cauchy.Rings;

namespace Cauchy.Formulas;

/// <summary>Gives the value of a function, or false where it has none.</summary>
internal delegate bool PartialFunction<T>(T argument, out T value);

/// <summary>
/// The zeros of a function that can only be evaluated. Over Z, Q and finite fields it is recovered as a quotient of
/// polynomials, by Cauchy interpolation. In R and C the secant method runs from a few starts.
/// </summary>
internal sealed class BlackBoxRoots<T>(Ring<T> ring, Probes<T> probes, PartialFunction<T> function)
{
    private const int FewPoints = 8;
    private const int MostPoints = 32;
    private const int SparePoints = 2;

    private const int MostSecantSteps = 80;
    private const double Converged = 1e-15;

    // A double root has only half of its digits.
    private const double SameRoot = 1e-6;

    /// <summary>The zeros that were found, and whether there are no others.</summary>
    public (T[] Roots, bool AreAll) Find()
    {
        if (ring.Inexact is { } inexact)
            return (BySecants(inexact), false);
        if (ring.Fractions is not null || ring.FiniteField is not null)
        {
            if ((Interpolated(FewPoints) ?? Interpolated(MostPoints)) is { } all)
                return (all, true);
        }

        T[] small = [.. Enumerable.Range(-FewPoints, 2 * FewPoints + 1).Select(number => ring.FromInteger(number))];
        return (Array.FindAll(small, point => function(point, out T value) && ring.IsZero(value)), false);
    }

    /// <summary>The numerator of least degree stands where the degrees in Euclid's algorithm leap.</summary>
    private static TField[]? ZerosThrough<TField>(Ring<TField> field, TField[] points, TField[] values)
    {
        CancellationToken token = field.Execution.Token;
        Polynomial<TField> above = field.FromRoots<TField>(points, token);
        Polynomial<TField> numerator = field.Interpolate<TField>(points, values, token);
        while (!numerator.IsZero && above.Degree - numerator.Degree <= SparePoints)
            (above, numerator) = (numerator, above.DivRem(numerator, token).Remainder);
        return numerator.IsZero ? null : numerator.Roots(token);
    }

    private T[]? Interpolated(int count)
    {
        List<T> points = [];
        List<T> values = [];
        foreach (T point in Enumerable.Range(2, count).Select(probes.ElementAt))
        {
            if (!function(point, out T value))
                continue;
            points.Add(point);
            values.Add(value);
        }

        if (points.Count < count / 2)
            return null;
        if (ring.Fractions is not { } fractions)
            return ZerosThrough(ring, [.. points], [.. values]);
        return ZerosThrough(
            Lifts.Rationals(ring),
            [.. points.Select(fractions.ToRational)],
            [.. values.Select(fractions.ToRational)]
        )
            ?.Where(root => ring.IsField || Rational.IsInteger(root))
            .Select(fractions.FromRational)
            .ToArray();
    }

    private T[] BySecants(IInexact<T> inexact)
    {
        Complex[] real = [0.375, -0.375, 1.75, -1.75, 9, -9];
        Complex[] starts = inexact.IsComplex ? [.. real, .. real.Select(start => start * new Complex(0.25, 1))] : real;
        List<Complex> roots = [];
        foreach (Complex start in starts)
        {
            if (Secant(inexact, start) is { } root && !roots.Exists(other => AreClose(other, root, SameRoot)))
                roots.Add(root);
        }

        return [.. roots.Select(root => Simplest(inexact, root))];
    }

    private Complex? Secant(IInexact<T> inexact, Complex start)
    {
        Complex previous = start * 1.125;
        Complex point = start;
        Complex? before = ValueAt(previous);
        double first = before?.Magnitude ?? 0;
        for (int i = 0; i < MostSecantSteps && before is { } earlier && ValueAt(point) is { } value; i++)
        {
            if (value == 0 || value == earlier || (point - previous).Magnitude <= Converged * point.Magnitude)
                return value.Magnitude <= SameRoot * first ? point : null;
            (previous, point) = (point, point - value * (point - previous) / (value - earlier));
            before = value;
        }

        return before?.Magnitude <= Converged * first ? previous : null;

        Complex? ValueAt(Complex z) =>
            Complex.IsFinite(z) && function(inexact.FromComplex(z), out T value) ? inexact.ToComplex(value) : null;
    }

    /// <summary>A whole number nearby if that is a zero too, since a multiple root comes with few digits.</summary>
    private T Simplest(IInexact<T> inexact, Complex root)
    {
        var whole = new Complex(Math.Round(root.Real) + 0.0, Math.Round(root.Imaginary) + 0.0);
        bool isWhole =
            AreClose(whole, root, SameRoot) && function(inexact.FromComplex(whole), out T value) && ring.IsZero(value);
        return isWhole ? inexact.FromComplex(whole) : probes.Tidy(inexact.FromComplex(root));
    }

    private static bool AreClose(Complex a, Complex b, double share) =>
        (a - b).Magnitude <= share * Math.Max(1, a.Magnitude);
}
