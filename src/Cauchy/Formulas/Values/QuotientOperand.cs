namespace Cauchy.Formulas;

/// <summary>A quotient of polynomials, not in lowest terms. Its recurrence gives a far coefficient at once.</summary>
internal sealed class QuotientOperand<T>(Polynomial<T> top, Polynomial<T> bottom) : Operand<T>
{
    private readonly Polynomial<T> top = top;
    private readonly Polynomial<T> bottom = bottom;

    /// <summary>Stands for what is no quotient of polynomials, or is cheaper to expand as a series.</summary>
    public static Operand<T> None { get; } = new NoQuotient();

    public override object ToPublic() => new PartsValue<T>(("numerator", top), ("denominator", bottom)).ToPublic();

    public override Operand<T> Negate(Request request) => new QuotientOperand<T>(-top, bottom);

    public override Operand<T> Add(Operand<T> other, Request request)
    {
        if (other is not QuotientOperand<T> b)
            return None;
        if (bottom == b.bottom)
            return new QuotientOperand<T>(top + b.top, bottom);
        Polynomial<T> sum = top.Multiply(b.bottom, request.Token) + b.top.Multiply(bottom, request.Token);
        return new QuotientOperand<T>(sum, bottom.Multiply(b.bottom, request.Token));
    }

    public override Operand<T> Multiply(Operand<T> other, Request request) =>
        other is QuotientOperand<T> b
            ? new QuotientOperand<T>(top.Multiply(b.top, request.Token), bottom.Multiply(b.bottom, request.Token))
            : None;

    public override Operand<T> Divide(Operand<T> other, Request request) => Multiply(other.Raise(-1, request), request);

    public override Operand<T> Raise(Rational exponent, Request request)
    {
        if (!Rational.IsInteger(exponent))
            return None;
        if (exponent < 0)
        {
            if (top.IsZero)
                throw new DivideByZeroException("Division by zero.");
            return new QuotientOperand<T>(bottom, top).Raise(-exponent, request);
        }

        BigInteger power = exponent.Numerator;
        BigInteger degree = Math.Max(top.Degree, bottom.Degree) * power;
        bool isSeriesCheaper = power > 1 && degree > request.FarIndex && request.FarIndex < Limits.Length;
        return isSeriesCheaper
            ? None
            : new QuotientOperand<T>(top.Pow(power, request.Token), bottom.Pow(power, request.Token));
    }

    public QuotientOperand<T> Derivative() =>
        new(top.Derivative() * bottom - top * bottom.Derivative(), bottom * bottom);

    public T Coefficient(BigInteger index, CancellationToken token)
    {
        Ring<T> ring = top.Ring;
        (Polynomial<T> p, Polynomial<T> q, int pole) = Normalized(token);
        index += pole;
        if (q.Degree == 0)
            return index > p.Degree ? ring.Zero : p[(int)index];

        // The terms follow the recurrence once the polynomial part of p/q has ended.
        int start = Math.Max(0, p.Degree - q.Degree + 1);
        int count = start + q.Degree;
        T[] first = p.ToSeries(count).Divide(q.ToSeries(count), token).ToArray();
        if (index < start)
            return first[(int)index];
        LinearRecurrence<T> recurrence = ring.Recurrence<T>((-q).ToArray().AsSpan(1), first.AsSpan(start), token);
        return recurrence.Term(index - start, token);
    }

    /// <summary>The same quotient, with a denominator that is x^Pole times one whose constant term is 1.</summary>
    private (Polynomial<T> Top, Polynomial<T> Bottom, int Pole) Normalized(CancellationToken token)
    {
        Polynomial<T> p = top;
        Polynomial<T> q = bottom;

        // A common factor could make the numbers grow where the terms do not.
        if (p.Ring.Fractions is not null && q.Degree > 0)
        {
            Polynomial<T> common = p.Gcd(q, token);
            p /= common;
            q /= common;
        }

        int valuation = new Expansion<T>(q).Valuation;
        Polynomial<T> power = p.Ring.X.Pow(valuation, token);
        T lowest = q[valuation];
        return (p / lowest, q / power / lowest, valuation);
    }

    private sealed class NoQuotient : Operand<T>
    {
        public override bool Absorbs => true;

        public override object ToPublic() => throw new System.Diagnostics.UnreachableException();

        public override Operand<T> Negate(Request request) => this;

        public override Operand<T> Add(Operand<T> other, Request request) => this;

        public override Operand<T> Multiply(Operand<T> other, Request request) => this;

        public override Operand<T> Divide(Operand<T> other, Request request) => this;

        public override Operand<T> Raise(Rational exponent, Request request) => this;
    }
}
