namespace Cauchy.Formulas;

/// <summary>
/// A lower bound on the valuation of a series. If it is exact, it is the valuation, and the series is not 0.
/// </summary>
internal sealed record LowBound(Estimate Bound, bool IsExact = false);

/// <summary>What is known of a series: it is a number plus a rest, which is zero if it has no order.</summary>
internal sealed record Shape(Estimate Constant, bool IsNonzero, LowBound? Rest)
{
    public static Shape Of(LowBound? rest) => new(Estimate.Zero, IsNonzero: false, rest);
}

/// <summary>The arithmetic of shapes. Each result holds for all series that have the shapes of the operands.</summary>
internal sealed class Shapes(Unknowns unknowns)
{
    public Shape Any() => Shape.Of(new(unknowns.Any()));

    public Shape Number(Estimate value) => new(value, unknowns.IsNonzero(value), null);

    /// <summary>Whether the rest has only positive powers, so that the number is the constant term.</summary>
    public bool IsSplit(Shape f) => f.Rest is null || unknowns.Least(f.Rest.Bound) > 0;

    /// <summary>The order of the whole series, or null if that is zero.</summary>
    public LowBound? OrderOf(Shape f) => Lowest(f.Constant.IsZero ? null : new(0, f.IsNonzero), f.Rest);

    public Shape Add(Shape f, Shape g)
    {
        Estimate constant = f.Constant + g.Constant;
        bool isNonzero = (f.IsNonzero && g.Constant.IsZero) || (g.IsNonzero && f.Constant.IsZero);
        return new(constant, isNonzero || unknowns.IsNonzero(constant), Lowest(f.Rest, g.Rest));
    }

    public Shape Multiply(Shape f, Shape g)
    {
        LowBound? rests = f.Rest is { } a && g.Rest is { } b ? new(a.Bound + b.Bound, a.IsExact && b.IsExact) : null;
        LowBound? rest = Lowest(Lowest(Scaled(f, g.Rest), Scaled(g, f.Rest)), rests);
        return new(unknowns.Times(f.Constant, g.Constant), f.IsNonzero && g.IsNonzero, rest);

        static LowBound? Scaled(Shape by, LowBound? rest) =>
            by.Constant.IsZero || rest is null ? null : rest with { IsExact = rest.IsExact && by.IsNonzero };
    }

    public Shape Raise(Shape f, Estimate exponent)
    {
        if (exponent.IsZero)
            return Number(1);
        if (f.Rest is null || (f.IsNonzero && IsSplit(f)))
        {
            // A negative power of zero is an error, and so no case to cover.
            bool isNonzero = f.IsNonzero || unknowns.Greatest(exponent) <= 0;
            LowBound? rest = f.Rest is null ? null : new(f.Rest.Bound, f.Rest.IsExact && unknowns.IsNonzero(exponent));
            return new(unknowns.Power(f.Constant, exponent), isNonzero, rest);
        }

        LowBound order = OrderOf(f)!;
        if (order.IsExact || unknowns.Least(exponent) >= 0)
            return Shape.Of(Times(order, exponent));

        // Whether the number is zero or not, the valuation is at most that of the rest.
        bool isCapped = f.Rest.IsExact && IsSplit(f) && unknowns.Greatest(exponent) <= 0;
        return isCapped ? Shape.Of(Times(new(f.Rest.Bound), exponent)) : Any();
    }

    /// <summary>
    /// The product of two bounds. Where it hides that both are positive, their least values stand in.
    /// </summary>
    public LowBound Times(LowBound order, Estimate factor)
    {
        Estimate product = unknowns.Times(order.Bound, factor);
        Rational? a = unknowns.Least(order.Bound);
        Rational? b = unknowns.Least(factor);
        bool isHidden = a >= 0 && b >= 0 && !(unknowns.Least(product) >= a * b);
        return isHidden ? new(a!.Value * b!.Value) : new(product, order.IsExact);
    }

    /// <summary>The order of a sum.</summary>
    private LowBound? Lowest(LowBound? a, LowBound? b)
    {
        if (a is null || b is null)
            return a ?? b;
        Estimate gap = b.Bound - a.Bound;
        if (unknowns.Least(gap) > 0)
            return a;
        return unknowns.Greatest(gap) < 0 ? b : new(Estimate.Lower(a.Bound, b.Bound));
    }
}
