using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// An immutable series whose exponents may be negative or fractions, such as x^-1 − 1/2 + O(x) or x^(1/2) + O(x^(3/2)).
/// Each result has only the terms that its operands determine. In the costs, n is the number of steps from the lowest
/// power to the precision, on a grid that holds the exponents of all operands, and M(n) is that of a product.
/// </summary>
public sealed partial class PuiseuxSeries<T> : IEquatable<PuiseuxSeries<T>>
{
    /// <summary>Makes the grid start at the lowest term, with the longest step that divides 1.</summary>
    internal PuiseuxSeries(PowerGrid grid, PowerSeries<T> terms)
    {
        terms = PowerGrid.Spread(terms, Limits.CheckLength(grid.Step.Numerator));
        grid = grid with { Step = new Rational(1, grid.Step.Denominator) };
        int known = terms.Precision - terms.Valuation;
        BigInteger most = known == 0 ? 1 : BigInteger.GreatestCommonDivisor(grid.Step.Denominator, known);
        int period = Poly.Stride(terms.Ring, terms.Significant, (int)most);
        Grid = new PowerGrid(grid[terms.Valuation], known == 0 ? 1 : grid.Step * period);
        Terms = new PowerSeries<T>(terms.Ring, Poly.Deflate(terms.Significant, period), 0, known / period);
    }

    /// <summary>The ring of the coefficients.</summary>
    public Ring<T> Ring => Terms.Ring;

    /// <summary>
    /// The exponent of the first nonzero term, or <see cref="Precision"/> if no known term is nonzero.
    /// </summary>
    public Rational Valuation => Grid.Offset;

    /// <summary>The r of O(x^r): the terms with lower exponents are known.</summary>
    public Rational Precision => Grid[Terms.Precision];

    /// <summary>The greatest 1/d that the exponents and the precision differ by multiples of.</summary>
    public Rational Step => Grid.Step;

    /// <summary>
    /// A view of the known coefficients, for the exponents from <see cref="Valuation"/> on by <see cref="Step"/>.
    /// </summary>
    public IReadOnlyList<T> Coefficients => Terms.Coefficients;

    internal PowerGrid Grid { get; }

    /// <summary>The coefficients for the exponents of the grid.</summary>
    internal PowerSeries<T> Terms { get; }

    /// <summary>The coefficient of x^<paramref name="exponent"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The exponent is not below the precision.</exception>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1043", Justification = "Exponents are fractions.")]
    public T this[Rational exponent]
    {
        get
        {
            if (exponent >= Precision)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(exponent),
                    $"Only the terms below x^({Precision}) are known."
                );
            }

            Rational index = (exponent - Valuation) / Step;
            return index >= 0 && Rational.IsInteger(index) ? Terms[(int)index.Numerator] : Ring.Zero;
        }
    }

    /// <summary>
    /// The known coefficients, for the exponents from <see cref="Valuation"/> on by <see cref="Step"/>.
    /// </summary>
    public T[] ToArray() => Terms.ToArray();

    /// <summary>The same as a power series, with the precision rounded down. O(n).</summary>
    /// <exception cref="UndefinedResultException">
    /// It has a negative or fractional power, or may have a pole.
    /// </exception>
    public PowerSeries<T> ToPowerSeries()
    {
        int period = Grid.StepsIn(1);
        bool isWhole =
            Terms.Precision == 0
            || (Rational.IsInteger(Valuation) && Poly.Stride(Ring, Terms.Significant, period) == period);
        if (Valuation < 0 || !isWhole)
            throw new UndefinedResultException("This has a negative or fractional power, so it is not a power series.");
        int precision = Limits.CheckLength((BigInteger)Precision);
        return new(Ring, Poly.Deflate(Terms.Significant, period), (int)(BigInteger)Valuation, precision);
    }

    /// <inheritdoc cref="PowerSeries{T}.ToRing"/>
    public PuiseuxSeries<TOther> ToRing<TOther>(Ring<TOther> ring, CancellationToken cancellationToken = default) =>
        new(Grid, Terms.ToRing(ring, cancellationToken));

    /// <summary>The terms below an exponent. It never gains terms. O(n).</summary>
    public PuiseuxSeries<T> Truncate(Rational precision) =>
        precision >= Precision ? this : this + new PuiseuxSeries<T>(new(precision, 1), Terms.Truncate(0));

    /// <summary>The series times x^<paramref name="exponent"/>. O(n).</summary>
    public PuiseuxSeries<T> MultiplyByPower(Rational exponent) =>
        new(Grid with { Offset = Valuation + exponent }, Terms);

    /// <summary>The product, which is known as far past its lowest term as both factors are. O(M(n)).</summary>
    public PuiseuxSeries<T> Multiply(PuiseuxSeries<T> other, CancellationToken cancellationToken = default)
    {
        var grid = new PowerGrid(Valuation + NotNull(other).Valuation, PowerGrid.CommonStep(Step, other.Step));
        return new(grid, Spread(grid.Step).Multiply(other.Spread(grid.Step), cancellationToken));
    }

    /// <summary>The quotient, with the precision of a product. O(M(n)).</summary>
    /// <exception cref="ArithmeticException">
    /// The divisor's lowest coefficient is unknown, or cannot be divided by.
    /// </exception>
    public PuiseuxSeries<T> Divide(PuiseuxSeries<T> divisor, CancellationToken cancellationToken = default)
    {
        var grid = new PowerGrid(Valuation - NotNull(divisor).Valuation, PowerGrid.CommonStep(Step, divisor.Step));
        return new(grid, Spread(grid.Step).Divide(divisor.Spread(grid.Step), cancellationToken));
    }

    /// <summary>Any power, with the root of the lowest coefficient that a power series takes. O(M(n)).</summary>
    /// <exception cref="ArithmeticException">
    /// The lowest coefficient has no such power, or is unknown and must be divided by.
    /// </exception>
    public PuiseuxSeries<T> Pow(Rational exponent, CancellationToken cancellationToken = default) =>
        exponent < 0 && Terms.Precision == 0
            ? throw new DivideByZeroException("Division by a series whose known terms are all zero.")
            : new(Grid with { Offset = Valuation * exponent }, Terms.Pow(exponent, cancellationToken));

    /// <summary>The derivative. O(n).</summary>
    /// <exception cref="NotInvertibleException">The denominator of an exponent cannot be divided by.</exception>
    public PuiseuxSeries<T> Derivative(CancellationToken cancellationToken = default) =>
        With(Grid, Grid.Weighted(Ring.Until(cancellationToken), ToArray(), divides: false)).MultiplyByPower(-1);

    /// <summary>The integral without a constant term. O(n).</summary>
    /// <exception cref="UndefinedResultException">
    /// The coefficient of x^-1 is not known to be zero, or one cannot be divided by its new exponent.
    /// </exception>
    public PuiseuxSeries<T> Integral(CancellationToken cancellationToken = default)
    {
        if (Precision <= -1)
        {
            throw new UndefinedResultException(
                "The coefficient of x^-1 is not known, so the integral may have a logarithm."
            );
        }

        PowerGrid raised = Grid with { Offset = Valuation + 1 };
        return With(raised, raised.Weighted(Ring.Until(cancellationToken), ToArray(), divides: true));
    }

    /// <summary>
    /// A function of the value of the series, as in <c>f.Apply(g =&gt; g.Cos())</c>, at that function's cost.
    /// </summary>
    /// <param name="function">
    /// It gets the series in powers of some x^(1/d), so it must not refer to the variable, as a derivative does.
    /// </param>
    /// <exception cref="ArgumentException">The function returns null.</exception>
    /// <exception cref="UndefinedResultException">The series has a negative power, or may have one.</exception>
    public PuiseuxSeries<T> Apply(Func<PowerSeries<T>, PowerSeries<T>> function)
    {
        if (Valuation < 0)
            throw new UndefinedResultException("A function of a power series cannot be applied at a pole.");
        PowerGrid grid = Grid.Union(PowerGrid.Natural);
        PowerSeries<T>? value = NotNull(function)(On(grid, Precision));
        return new(grid, value ?? throw new ArgumentException("The function returned null.", nameof(function)));
    }

    /// <summary>Whether the rings, the precisions and all known coefficients are equal. O(n).</summary>
    public bool Equals(PuiseuxSeries<T>? other) => other is not null && Grid == other.Grid && Terms == other.Terms;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PuiseuxSeries<T>);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Grid, Terms);

    private PuiseuxSeries<T> With(PowerGrid grid, T[] terms) =>
        new(grid, new PowerSeries<T>(Ring, terms, 0, Terms.Precision));

    private PowerSeries<T> Spread(Rational step) => Spread(Terms, step);

    private PowerSeries<T> Spread(PowerSeries<T> terms, Rational step) =>
        PowerGrid.Spread(terms, Limits.CheckLength((BigInteger)(Step / step)));

    /// <summary>The terms for a grid that holds this one, as far as they reach an exponent that is known.</summary>
    private PowerSeries<T> On(PowerGrid finer, Rational precision)
    {
        PowerSeries<T> spread = Spread(Terms.Truncate(Grid.StepsIn(precision - Valuation)), finer.Step);
        int shift = finer.StepsIn(Valuation - finer.Offset);
        return new(Ring, spread.Significant.ToArray(), shift, (long)shift + spread.Precision);
    }

    private PuiseuxSeries<T> Add(PuiseuxSeries<T> other)
    {
        // What lies past the precision of the sum may be very far away, or on a very fine grid.
        RequireSame(Ring, other.Ring);
        if (other.Valuation >= Precision)
            return this;
        if (Valuation >= other.Precision)
            return other;
        Rational precision = Precision < other.Precision ? Precision : other.Precision;
        PowerGrid grid = Grid.Union(other.Grid);
        return new(grid, On(grid, precision) + other.On(grid, precision));
    }

    private PuiseuxSeries<T> Add(T number) =>
        Precision <= 0 || Ring.IsZero(Ring.Reduce(number))
            ? this
            : Add(new PuiseuxSeries<T>(PowerGrid.Natural, Ring.Series([number], PowerGrid.Natural.StepsIn(Precision))));
}

public sealed partial class PowerSeries<T>
{
    /// <summary>
    /// The same series, as one whose powers and quotients may have negative or fractional exponents. O(n).
    /// </summary>
    public PuiseuxSeries<T> ToPuiseuxSeries() => new(PowerGrid.Natural, this);
}
