namespace Cauchy.Formulas;

/// <summary>
/// The left side of an equation less its right side, for some value of the unknowns. Its coefficients are called rows:
/// each is one equation for the coefficients of the unknowns.
/// </summary>
internal sealed class Defect<T>
{
    // In R and C, a row is zero if it is below this share of the terms that cancel in it or before it.
    private const double Tolerance = 1e-10;
    private const double DoubtFactor = 8;

    private readonly Expansion<T> value;
    private readonly Request request;

    // For each row from 0 on, the largest term so far. Empty in an exact ring.
    private readonly double[] sizes;

    private Defect(Expansion<T> value, double[] sizes, Request request)
    {
        this.value = value;
        this.sizes = sizes;
        this.request = request;
    }

    /// <summary>No row before this one has a term.</summary>
    public int Start => value.Start;

    /// <summary>The first row that is not known.</summary>
    public int End => value.KnownEnd;

    /// <summary>The first row that is not zero, or <see cref="End"/>.</summary>
    public int FirstNonzero
    {
        get
        {
            int row = Start;
            while (row < End && IsZeroAt(row))
                row++;
            return row;
        }
    }

    public bool IsZero => FirstNonzero == End;

    private Ring<T> Ring => value.Ring;

    public T this[int row] => value.At(row);

    /// <summary>The sum of the terms, up to a row and to any before it that has overflowed.</summary>
    public static Defect<T> Of(Expansion<T>[] terms, int end, Request request)
    {
        Expansion<T> sum = terms.Aggregate((a, b) => a.Add(b, request)).Below(end);
        if (sum is not RoundedExpansion<T> rounded)
            return new(sum, [], request);

        List<double> sizes = [];
        double largest = 0;
        for (int row = -terms.Max(term => term.Pole); row < sum.KnownEnd; row++)
        {
            double size = terms.Sum(term => RoundedExpansion<T>.Size(term, row));
            if (!double.IsFinite(size))
                return new(rounded.Plain.Below(row), [.. sizes], request);
            largest = Math.Max(largest, Math.Max(size, DoubtFactor * rounded.Doubt.Rounding.At(row) / Tolerance));
            if (row >= 0)
                sizes.Add(largest);
        }

        return new(rounded.Plain, [.. sizes], request);
    }

    public bool IsZeroAt(int row) =>
        Ring.Inexact is null ? Ring.IsZero(this[row]) : MagnitudeAt(row) <= Tolerance * SizeAt(row);

    /// <summary>In R and C, the absolute value of a row.</summary>
    public double MagnitudeAt(int row) => RoundedExpansion<T>.Size(value, row);

    /// <summary>In R and C, the largest term up to a row, which its rounding error follows.</summary>
    public double SizeAt(int row) => sizes.Length == 0 ? 0 : sizes[Math.Clamp(row, 0, sizes.Length - 1)];

    public T[] Rows(int start, int count) => value.Terms(start, start + count);

    /// <summary>This over a power of the variable.</summary>
    public Defect<T> Lowered(int power) =>
        power == 0
            ? this
            : new(value.Divide(new Expansion<T>(Ring.X.Pow(power)), request), [.. sizes.Skip(power)], request);

    public Defect<T> Minus(Defect<T> other) => Minus(other, Ring.One);

    /// <summary>This less a multiple of another.</summary>
    public Defect<T> Minus(Defect<T> other, T factor)
    {
        if (Ring.IsZero(factor))
            return this;
        Expansion<T> multiple = other.value.Multiply(new Expansion<T>(Ring.Polynomial([Ring.Negate(factor)])), request);
        double weight = Ring.Inexact?.ToComplex(factor).Magnitude ?? 0;
        double[] sum = [.. sizes.Zip(other.sizes, (own, added) => own + weight * added)];
        return new(value.Add(multiple, request), sum, request);
    }
}
