using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>
/// An expansion whose terms stand for the exponents of a grid, so that they can be fractions. Its arithmetic is that of
/// the expansions, on a common grid. A result with whole exponents becomes an <see cref="Expansion{T}"/> again.
/// </summary>
internal sealed class PuiseuxOperand<T>(PowerGrid grid, Expansion<T> body) : Operand<T>
{
    public PowerGrid Grid { get; } = grid;

    /// <summary>It has no pole.</summary>
    public Expansion<T> Body { get; } = body;

    /// <summary>
    /// A value as its lowest power, and an expansion that starts with a constant term unless none is known.
    /// </summary>
    public static (PowerGrid Grid, Expansion<T> Body) Split(Operand<T> value, Request request) =>
        value is PuiseuxOperand<T> fractional
            ? (fractional.Grid, fractional.Body)
            : Split(PowerGrid.Natural, (Expansion<T>)value, request);

    public static PuiseuxOperand<T> Lift(Operand<T> value, Request request)
    {
        (PowerGrid grid, Expansion<T> body) = Split(value, request);
        return new(grid, body);
    }

    /// <summary>The first exponent that is not known, or null if all are.</summary>
    public static Rational? OrderOf(Operand<T> value) =>
        value switch
        {
            Expansion<T> { IsPolynomial: false } series => series.KnownEnd,
            PuiseuxOperand<T> { Body.IsPolynomial: false } series => series.Grid[series.Body.KnownEnd],
            _ => (Rational?)null,
        };

    /// <summary>The simplest form of an expansion on a grid whose step is 1/d.</summary>
    public static Operand<T> Of(PowerGrid grid, Expansion<T> body, Request request)
    {
        if (body.IsZero)
            return body;
        (grid, body) = Split(grid, body, request);
        int period = grid.Step == 1 ? 1 : Poly.Stride<T>(body.Ring, body.Terms(0, body.End), grid.StepsIn(1));
        // A longer step would round down an O(x^r) that the formula states.
        bool isWhole = grid.Step * period == 1 && Rational.IsInteger(grid.Offset);
        if (!isWhole && !body.IsPolynomial && request is { HasTerms: false, Notes.Stated: not null })
            period = (int)BigInteger.GreatestCommonDivisor(period, body.KnownEnd);
        if (period > 1 && (body.End == 0 || period <= body.KnownEnd))
        {
            body = Gathered(body, period);
            grid = grid with { Step = grid.Step * period };
        }

        return grid.Step == 1 && Rational.IsInteger(grid.Offset)
            ? Shifted(body, grid.Offset.Numerator, request)
            : new PuiseuxOperand<T>(grid, body);
    }

    /// <summary>The terms at the multiples of a period.</summary>
    public static Expansion<T> Gathered(Expansion<T> body, int period)
    {
        var terms = new Polynomial<T>(body.Ring, Poly.Deflate<T>(body.Terms(0, body.End), period));
        Expansion<T> gathered = body.IsPolynomial ? terms : terms.ToSeries(body.KnownEnd / period);
        return Tracked(gathered);
    }

    public override object ToPublic() =>
        new PuiseuxSeries<T>(Grid, Body.Series ?? Body.Exact!.ToSeries(Math.Max(Body.End, FormulaOptions.UsualTerms)));

    public override Operand<T> Shortened(int terms) =>
        new PuiseuxOperand<T>(Grid, (Expansion<T>)Body.Shortened(Grid.StepsIn(terms)));

    public override Operand<T> Negate(Request request) => new PuiseuxOperand<T>(Grid, Body.Negate(request));

    public override Operand<T> Add(Operand<T> other, Request request)
    {
        PuiseuxOperand<T> b = Lift(other, request);
        if (Body.IsZero || b.Body.IsZero)
            return Body.IsZero ? other : this;
        PowerGrid common = Grid.Union(b.Grid);
        return Of(common, On(common, request).Add(b.On(common, request), request), request);
    }

    public override Operand<T> Multiply(Operand<T> other, Request request) => Combine(other, divides: false, request);

    public override Operand<T> Divide(Operand<T> other, Request request) => Combine(other, divides: true, request);

    public override Operand<T> Raise(Rational exponent, Request request)
    {
        if (Body.End == 0 && exponent < 0)
            throw new PrecisionLostException("Division by a series that is zero as far as it can be computed.");
        Expansion<T> power = Body.End == 0 && exponent > 0 ? Body : Body.Raise(exponent, request.Finer(Grid));
        return Of(Grid with { Offset = Grid.Offset * exponent }, power, request);
    }

    /// <summary>A function of its value, given as one of a power series.</summary>
    public Operand<T> Map(Func<Expansion<T>, Request, Expansion<T>> function, Request request)
    {
        if (Grid.Offset < 0)
            throw Irregular();
        PowerGrid common = Grid.Union(PowerGrid.Natural);
        return Of(common, function(On(common, request), request.Finer(common)), request);
    }

    /// <summary>The derivative, or the integral without a constant term.</summary>
    public Operand<T> Derived(bool integrates, Request request)
    {
        PowerGrid moved = Grid with { Offset = Grid.Offset + (integrates ? 1 : -1) };
        if (integrates && OrderOf(this) <= -1)
            throw new PrecisionLostException("Too few terms are known to tell whether the integral has a logarithm.");
        T[] terms = (integrates ? moved : Grid).Weighted(
            Body.Ring.Until(request.Token),
            Body.Terms(0, Body.End),
            integrates
        );
        return Of(moved, Tracked(Body.WithTerms(terms, 0)), request);
    }

    public UndefinedResultException Irregular()
    {
        if (Body.End == 0)
            return new PrecisionLostException("Too few terms are known to tell whether this is a power series.");
        string which =
            Grid.Offset < 0 ? $"a term of degree {Ring<T>.Brief(Grid.Offset)}" : "a fractional power of the variable";
        return new($"This has {which}, so it is not a power series.");
    }

    private static Expansion<T> Tracked(Expansion<T> value) =>
        value.Ring.Inexact is null ? value : RoundedExpansion<T>.Of(value);

    private static (PowerGrid Grid, Expansion<T> Body) Split(PowerGrid grid, Expansion<T> body, Request request) =>
        (grid with { Offset = grid[body.Start] }, Shifted(body, -body.Start, request));

    private static Expansion<T> Shifted(Expansion<T> body, BigInteger shift, Request request)
    {
        if (shift.IsZero)
            return body;
        Expansion<T> power = Tracked(body.Ring.X.Pow(BigInteger.Abs(shift), request.Token));
        return shift.Sign > 0 ? body.Multiply(power, request) : body.Divide(power, request);
    }

    private Operand<T> Combine(Operand<T> other, bool divides, Request request)
    {
        PuiseuxOperand<T> b = Lift(other, request);
        Rational step = PowerGrid.CommonStep(Grid.Step, b.Grid.Step);
        Expansion<T> left = On(Grid with { Step = step }, request);
        Expansion<T> right = b.On(b.Grid with { Step = step }, request);
        var common = new PowerGrid(Grid.Offset + (divides ? -b.Grid.Offset : b.Grid.Offset), step);
        return Of(common, divides ? left.Divide(right, request.Finer(common)) : left.Multiply(right, request), request);
    }

    /// <summary>The body for a grid that holds this one.</summary>
    private Expansion<T> On(PowerGrid finer, Request request)
    {
        int factor = finer.StepsIn(Grid.Step);
        Expansion<T> spread = Body;
        if (factor > 1 && Body.End > 0)
            spread = Body.Compose(Tracked(Body.Ring.X.Pow(factor)), request with { MayCut = false });
        return Shifted(spread, finer.StepsIn(Grid.Offset - finer.Offset), request);
    }
}
