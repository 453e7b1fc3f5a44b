namespace Cauchy.Formulas;

/// <summary>
/// How far each coefficient of a rounded value may be from the truth, to first order. Each bound is a polynomial of
/// sizes, which every operation passes on by its slope.
/// </summary>
/// <param name="Rounding">From the rounding of each step.</param>
/// <param name="Swallowed">
/// From details that left no trace, as in exp(1e-20). Where this is zero, numbers that agree in every bit are equal.
/// </param>
/// <param name="Underflow">From numbers that were too small for a double.</param>
internal sealed record Doubt(Expansion<double> Rounding, Expansion<double> Swallowed, Expansion<double> Underflow)
{
    /// <summary>The relative error of one step.</summary>
    public const double Unit = 1.0 / (1L << 52);

    /// <summary>Half of the digits may go, as they may by cancellation.</summary>
    public const double Tolerance = 1.0 / (1 << 26);

    /// <summary>The least double with all its digits.</summary>
    public const double LeastNormal = 2.2250738585072014e-308;

    /// <summary>Bounds are kept for so many terms, from the lowest on.</summary>
    public const int MostTerms = 1024;

    public static Expansion<double> Zero { get; } = Ring.Reals.Polynomial<double>([]);

    public static Doubt None { get; } = new(Zero, Zero, Zero);

    public int Start =>
        Bounds.Where(bound => !bound.IsZero).Select(bound => bound.Start).DefaultIfEmpty(int.MaxValue).Min();

    public int End => Bounds.Max(bound => bound.End);

    private Expansion<double>[] Bounds => [Rounding, Swallowed, Underflow];

    /// <summary>The sizes for the exponents from start to before end.</summary>
    public static Expansion<double> Sizes(int start, int end, Func<int, double> size)
    {
        if (start >= end)
            return Zero;
        var sizes = new double[Math.Min(end - start, MostTerms)];
        for (int i = 0; i < sizes.Length; i++)
        {
            // What has overflowed says nothing of its neighbours.
            double value = Math.Abs(size(start + i));
            sizes[i] = double.IsFinite(value) ? value : 0;
        }

        if (!sizes.AsSpan().ContainsAnyExcept(0))
            return Zero;
        double[] shifted = Algorithms.Poly.Shift(Ring.Reals, sizes, Math.Max(0, start));
        return new(new Polynomial<double>(Ring.Reals, shifted), Math.Max(0, -start));
    }

    public static Expansion<double> Sum(Expansion<double> a, Expansion<double> b)
    {
        if (a.IsZero || b.IsZero)
            return a.IsZero ? b : a;
        return Sizes(Math.Min(a.Start, b.Start), Math.Max(a.End, b.End), k => a.At(k) + b.At(k));
    }

    public static Expansion<double> Product(Expansion<double> a, Expansion<double> b, Request request)
    {
        if (a.IsZero || b.IsZero)
            return Zero;
        Expansion<double> product = a.Multiply(b, request);
        return Sizes(product.Start, product.End, product.At);
    }

    /// <summary>The whole bound for one exponent.</summary>
    public double At(int exponent) => Rounding.At(exponent) + Swallowed.At(exponent) + Underflow.At(exponent);

    public Doubt Plus(Doubt other) =>
        new(Sum(Rounding, other.Rounding), Sum(Swallowed, other.Swallowed), Sum(Underflow, other.Underflow));

    public Doubt Times(Expansion<double> slope, Request request) => Select(bound => Product(bound, slope, request));

    /// <summary>The bounds for the exponents from start to before end.</summary>
    public Doubt Between(int start, int end) =>
        Select(bound => Sizes(Math.Max(start, bound.Start), Math.Min(end, bound.End), bound.At));

    public Doubt Select(Func<Expansion<double>, Expansion<double>> map) =>
        new(map(Rounding), map(Swallowed), map(Underflow));
}
