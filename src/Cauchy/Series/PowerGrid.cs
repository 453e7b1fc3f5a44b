using Cauchy.Algorithms;

namespace Cauchy;

/// <summary>The exponents offset, offset + step, ... that the terms of a power series stand for.</summary>
internal readonly record struct PowerGrid(Rational Offset, Rational Step)
{
    /// <summary>The exponents 0, 1, 2, ...</summary>
    public static PowerGrid Natural => new(0, 1);

    public Rational this[int index] => Offset + index * Step;

    /// <summary>The greatest number of which both are whole multiples.</summary>
    public static Rational CommonStep(Rational a, Rational b) =>
        new(BigMath.Gcd(a.Numerator * b.Denominator, b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    /// <summary>f(x^factor).</summary>
    public static PowerSeries<T> Spread<T>(PowerSeries<T> f, int factor)
    {
        if (factor == 1)
            return f;
        ReadOnlySpan<T> terms = f.Significant;
        long precision = Math.Min((long)f.Precision * factor, Limits.Length);
        T[] spread = Poly.Padded(f.Ring, [], terms.IsEmpty ? 0 : Limits.CheckLength((terms.Length - 1L) * factor + 1));
        for (int i = 0; i < terms.Length; i++)
            spread[i * factor] = terms[i];
        return new(f.Ring, spread, terms.IsEmpty ? 0 : Limits.CheckLength((long)f.Valuation * factor), precision);
    }

    /// <summary>The coarsest grid that holds the exponents of both.</summary>
    public PowerGrid Union(PowerGrid other) =>
        new(
            Offset < other.Offset ? Offset : other.Offset,
            CommonStep(CommonStep(Step, other.Step), Offset - other.Offset)
        );

    /// <summary>The number of steps in a distance, rounded up.</summary>
    public int StepsIn(Rational distance) => Limits.CheckLength(BigInteger.Max(0, Ceiling(distance / Step)));

    /// <summary>
    /// The first terms, each times its exponent or divided by it, as a derivative or an integral needs.
    /// </summary>
    public T[] Weighted<T>(Ring<T> ring, T[] terms, bool divides)
    {
        for (int i = 0; i < terms.Length; i++)
        {
            ring.CheckCancellation();
            if (ring.IsZero(terms[i]))
                continue;
            if (divides && this[i] == 0)
                throw new UndefinedResultException("The integral of x^-1 is a logarithm, and no series.");
            Rational factor = divides ? 1 / this[i] : this[i];
            terms[i] = ring.Divide(
                ring.Multiply(terms[i], ring.FromInteger(factor.Numerator)),
                ring.FromInteger(factor.Denominator)
            );
        }

        return terms;
    }

    public static BigInteger Ceiling(Rational value) =>
        Rational.IsInteger(value) || value < 0 ? (BigInteger)value : (BigInteger)value + 1;
}
