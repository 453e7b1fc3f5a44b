namespace Cauchy.Formulas;

/// <summary>Finds the coefficients of a result that were too small for a double.</summary>
internal static class Underflows
{
    // If a series falls below this and then ends, it has more likely underflowed than ended.
    private const double Fading = 1e-150;

    /// <summary>For a result whose term at start is not zero, nor in a polynomial the one before end.</summary>
    public static Doubt In<T>(Expansion<T> value, int start, int end)
    {
        if (start >= value.KnownEnd)
            return Doubt.None;
        int last = value.IsPolynomial ? end : value.KnownEnd;
        bool isEmpty = value.End <= value.Start;
        bool losesTail = value.IsPolynomial || isEmpty || RoundedExpansion<T>.Size(value, value.End - 1) < Fading;
        return Doubt.None with { Underflow = Doubt.Sizes(start, last, k => IsLost(k) ? double.Epsilon : 0) };

        bool IsLost(int k)
        {
            double size = RoundedExpansion<T>.Size(value, k);
            if (size > 0)
                return size < Doubt.LeastNormal;
            return k < value.Start || (k >= value.End && losesTail);
        }
    }

    /// <summary>The last term of a long series that has run out of digits there, or null.</summary>
    public static Expansion<T>? LastTerm<T>(Expansion<T> value)
    {
        int last = value.End - 1;
        bool isLong = !value.IsPolynomial && last >= Sensitivity.MostSeriesTerms;
        if (!isLong || RoundedExpansion<T>.Size(value, last) >= Doubt.LeastNormal * Doubt.Tolerance)
            return null;
        T[] terms = Algorithms.Poly.Shift(value.Ring, [value.At(last)], last);
        return value.WithTerms(terms, 0);
    }

    /// <summary>For a result that may well start with zeros, or be zero.</summary>
    public static Doubt After<T>(Expansion<T> value) =>
        value.End <= value.Start ? Doubt.None : In(value, value.Start, value.End);
}
