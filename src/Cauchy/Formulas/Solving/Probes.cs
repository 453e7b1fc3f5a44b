namespace Cauchy.Formulas;

/// <summary>The values that are put in for open coefficients. They look random, and are the same in each run.</summary>
internal sealed class Probes<T>(Ring<T> ring)
{
    // Values come from this many. A row that is not linear passes for one by a chance of about 2^-SureBits.
    private const int RangeBits = 10;
    private const int SureBits = 24;

    private const int LikelyDegree = 3;

    // A ring of up to this size can be searched.
    private const int FewElements = 32;

    // In R and C, a value within this share of a short binary fraction is taken for it.
    private const double RoundingError = 1e-13;
    private const double Grid = 1 << 16;

    private readonly Random random = new(0);
    private readonly BigInteger size = ring.FiniteField?.Order ?? ring.Characteristic;

    /// <summary>Whether a value often hits a special one, such as a zero of a divisor.</summary>
    public bool AreFew => size > 0 && size <= FewElements;

    /// <summary>The number of points on which a claim is tested.</summary>
    public int Tests =>
        1 + (SureBits - 1) / (size.IsZero ? RangeBits : Math.Min(RangeBits, (int)BigInteger.Log2(size)));

    /// <summary>All elements, if there are few.</summary>
    public T[]? Elements =>
        AreFew && ring.Nested is null ? [.. Enumerable.Range(0, (int)size).Select(ElementAt)] : null;

    /// <summary>Different elements for different numbers, as far as the ring has them.</summary>
    public T ElementAt(int number) =>
        ring.FiniteField is { } field ? field.ElementAt(number % field.Order) : ring.FromInteger(number);

    /// <summary>In R and C, it lies between 0 and 1.</summary>
    public T Next()
    {
        int number = random.Next(2, 1 << RangeBits);
        return ring.Inexact is { } inexact
            ? inexact.FromComplex(0.25 + Math.ScaleB(number, -RangeBits - 1))
            : ElementAt(number);
    }

    /// <summary>Enough different values that not all are the roots of one equation.</summary>
    public T[] Several()
    {
        if (size.IsZero || size >= 1 << RangeBits)
            return [Next()];
        int first = random.Next(1 << RangeBits);
        return [.. Enumerable.Range(first, Math.Min((int)size, LikelyDegree + 1)).Select(ElementAt)];
    }

    /// <summary>
    /// The change of a coefficient whose effect is measured: 1, or in R and C one that does not drown.
    /// </summary>
    /// <param name="known">The coefficients before it.</param>
    /// <param name="defects">Those of the known terms.</param>
    /// <param name="looksAhead">Whether it must show in all of their rows, or only in the first.</param>
    public T Step(Approximation<T> known, Defect<T>[] defects, bool looksAhead = false)
    {
        if (ring.Inexact is not { } inexact)
            return ring.One;
        double largest = defects
            .Select(defect => looksAhead ? defect.SizeAt(defect.End) : defect.MagnitudeAt(defect.FirstNonzero))
            .Append(known.Largest())
            .Max();
        return inexact.FromComplex(Math.ScaleB(1, Math.ILogB(Math.Max(1, largest))));
    }

    /// <summary>Without the rounding error of a probe, which would hide that a coefficient is 0 or 1.</summary>
    public T Tidy(T value)
    {
        if (ring.Inexact is not { } inexact)
            return value;
        Complex z = inexact.ToComplex(value);
        return inexact.FromComplex(new(TidyPart(z.Real), TidyPart(z.Imaginary)));

        static double TidyPart(double part)
        {
            double nearest = Math.Round(part * Grid) / Grid + 0.0;
            return Math.Abs(part - nearest) <= RoundingError ? nearest : part;
        }
    }
}
