using System.Diagnostics.CodeAnalysis;

namespace Cauchy.Formulas;

/// <summary>
/// A polynomial or a series, over x^<see cref="Pole"/>. It stays a polynomial while it can, and is expanded to the
/// request's precision when it cannot. A pole may cancel later, as in 1/x − 1/(e^x − 1).
/// </summary>
internal class Expansion<T> : Operand<T>
{
    /// <summary>Up to this degree, a whole polynomial costs little more than its first terms.</summary>
    public const int ShortDegree = 4096;

    private int knownValuation = -1;

    public Expansion(Polynomial<T> polynomial, int pole = 0)
    {
        Exact = polynomial;
        Pole = pole;
    }

    public Expansion(PowerSeries<T> series, int pole = 0)
    {
        Series = series;
        Pole = pole;
    }

    public Expansion(Expansion<T> other)
    {
        Exact = other.Exact;
        Series = other.Series;
        Pole = other.Pole;
    }

    public Polynomial<T>? Exact { get; }

    public PowerSeries<T>? Series { get; }

    public int Pole { get; }

    [MemberNotNullWhen(true, nameof(Exact))]
    [MemberNotNullWhen(false, nameof(Series))]
    public bool IsPolynomial => Exact is not null;

    /// <summary>The index of the first term that is not known to be zero; 0 for the zero polynomial.</summary>
    public int Valuation
    {
        get
        {
            if (knownValuation < 0)
                knownValuation = IsPolynomial ? Exact.Valuation : Series.Valuation;
            return knownValuation;
        }
    }

    /// <summary>The lowest exponent that is not known to have a zero.</summary>
    public int Start => Valuation - Pole;

    /// <summary>The exponent past the last term that is not zero.</summary>
    public int End => (IsPolynomial ? Exact.Degree + 1 : SeriesLength) - Pole;

    /// <summary>The first exponent that is not known.</summary>
    public int KnownEnd => IsPolynomial ? int.MaxValue : Series.Precision - Pole;

    public Ring<T> Ring => IsPolynomial ? Exact.Ring : Series.Ring;

    public bool IsZero => Exact is { IsZero: true };

    private int SeriesLength => Series!.End;

    /// <summary>Whether it is a series with no known nonzero term.</summary>
    private bool IsAllCancelled => !IsPolynomial && Series.Valuation == Series.Precision;

    public static implicit operator Expansion<T>(Polynomial<T> polynomial) => new(polynomial);

    public static implicit operator Expansion<T>(PowerSeries<T> series) => new(series);

    public override object ToPublic() => IsPolynomial ? Exact : Series;

    public UndefinedResultException PoleError() =>
        IsAllCancelled
            ? new PrecisionLostException("Too few terms are known to tell whether this is a power series.")
            : new UndefinedResultException($"This has a term of degree -{Pole}, so it is not a power series.");

    /// <summary>The coefficient for an exponent, and zero where there is none.</summary>
    public T At(int exponent)
    {
        if (exponent < -Pole || exponent >= End)
            return Ring.Zero;
        return IsPolynomial ? Exact[exponent + Pole] : Series[exponent + Pole];
    }

    /// <summary>The coefficients for the exponents from start to before end.</summary>
    public T[] Terms(int start, int end)
    {
        var terms = new T[Math.Max(0, end - start)];
        for (int i = 0; i < terms.Length; i++)
            terms[i] = At(start + i);
        return terms;
    }

    /// <summary>Other terms over x^pole, known as far as these are. It takes the array.</summary>
    public Expansion<T> WithTerms(T[] terms, int pole)
    {
        var polynomial = new Polynomial<T>(Ring, terms);
        Expansion<T> numerator = IsPolynomial
            ? new(polynomial)
            : new(polynomial.ToSeries(Math.Min(KnownEnd + pole, Limits.Length)));
        return numerator.OverPower(pole);
    }

    /// <summary>The terms below an exponent, as a series.</summary>
    public virtual Expansion<T> Below(int end)
    {
        int precision = (int)Math.Clamp((long)end + Pole, 0, Limits.Length);
        return new(AsSeries(precision).Truncate(precision), Pole);
    }

    public override Operand<T> Shortened(int terms) =>
        (IsPolynomial ? End : KnownEnd) - Start > terms ? Below(Start + terms) : this;

    /// <summary>Throws if rounding leaves it open which term is the lowest, so that it cannot be divided by.</summary>
    public virtual void RequireLowestTerm() { }

    /// <summary>Throws if rounding leaves the degree open.</summary>
    public virtual void RequireDegree() { }

    /// <summary>Throws if a coefficient of ordinary size has lost its digits to underflow.</summary>
    public virtual void RequireDigits() { }

    /// <summary>The product with many polynomials, as a balanced tree.</summary>
    public virtual Expansion<T> MultiplyByAll(List<Expansion<T>> factors, Request request) =>
        Multiply(new Expansion<T>(Ring.Product(factors.ConvertAll(factor => factor.Exact!), request.Token)), request);

    public override Expansion<T> Negate(Request request) => Constant(Ring.Negate(Ring.One)).Multiply(this, request);

    public override Expansion<T> Add(Operand<T> other, Request request)
    {
        var addend = (Expansion<T>)other;
        int pole = Math.Max(Pole, addend.Pole);
        Expansion<T> a = Shifted(pole - Pole, pole);
        Expansion<T> b = addend.Shifted(pole - addend.Pole, pole);
        if (!a.IsPolynomial)
            (a, b) = (b, a);

        Expansion<T> sum;
        if (b.IsPolynomial)
            sum = a.Exact! + b.Exact;
        else if (a.IsPolynomial)
            sum = a.Exact + b.Series;
        else
            sum = a.Series + b.Series;
        return sum.OverPower(pole);
    }

    public override Expansion<T> Multiply(Operand<T> other, Request request)
    {
        Expansion<T> a = this;
        var b = (Expansion<T>)other;
        if (!a.IsPolynomial)
            (a, b) = (b, a);

        Expansion<T> product;
        if (b.IsPolynomial)
            product = a.Exact!.Multiply(b.Exact, request.Token);
        else if (a.IsZero)
            product = a.Exact! * b.Series;
        else
            product = b.Series.Multiply(a.AsSeries(Limits.Length), request.Token);
        return product.OverPower(Limits.CheckLength(a.Pole + b.Pole));
    }

    public override Expansion<T> Divide(Operand<T> other, Request request)
    {
        var divisor = (Expansion<T>)other;
        if (divisor.IsZero)
            throw new DivideByZeroException("Division by zero.");
        if (divisor.IsAllCancelled)
        {
            throw new PrecisionLostException("Division by a series that is zero as far as it can be computed.");
        }

        int valuation = divisor.Valuation;
        return DivideNumerators(divisor.Shifted(-valuation, 0), request).OverPower(Pole - divisor.Pole + valuation);
    }

    public override Expansion<T> Raise(Rational exponent, Request request)
    {
        if (exponent == 0)
            return Constant(Ring.One);
        if (exponent < 0)
        {
            // A short polynomial with a constant term is cheaper to raise than its long inverse.
            return Exact is { Degree: > 0 } && Pole == 0 && Valuation == 0
                ? Exact.ToSeries(request.UsePrecision()).Pow(exponent, request.Token)
                : Constant(Ring.One).Divide(this, request).Raise(-exponent, request);
        }

        Rational pole = Pole * exponent;
        if (!Rational.IsInteger(pole))
        {
            if (IsAllCancelled)
                throw PoleError();
            throw new UndefinedResultException("The result would have a fractional power of the variable.");
        }

        int order = Limits.CheckLength(pole.Numerator);
        Expansion<T> power = IsPolynomial
            ? RaisePolynomial(Exact, exponent, request)
            : Series.Pow(exponent, request.Token);
        return power.OverPower(order);
    }

    /// <summary>This at an inner value. Neither has a pole.</summary>
    public virtual Expansion<T> Compose(Expansion<T> inner, Request request)
    {
        CancellationToken token = request.Token;
        if (inner.Series is { Precision: 0 } && Exact is not { Degree: <= 0 })
        {
            throw new PrecisionLostException("No term of the inner series is known.");
        }

        if (!IsPolynomial)
            return inner.IsPolynomial ? Series.Compose(inner.Exact, token) : Series.Compose(inner.Series, token);
        if (!inner.IsPolynomial)
            return Exact.Compose(inner.Series, token);

        long degree = (long)Exact.Degree * inner.Exact.Degree;
        bool isCut = request.MayCut && degree > Math.Max(ShortDegree, request.UsePrecision());
        if (isCut)
            return Exact.Compose(inner.Exact.ToSeries(request.UsePrecision()), token);
        return Exact.Compose(inner.Exact, token);
    }

    private Expansion<T> Constant(T value) => Ring.Polynomial([value]);

    /// <summary>The series as it is, or the polynomial to this precision.</summary>
    private PowerSeries<T> AsSeries(int precision) => IsPolynomial ? Exact.ToSeries(precision) : Series;

    /// <summary>For a divisor with a constant term.</summary>
    private Expansion<T> DivideNumerators(Expansion<T> divisor, Request request)
    {
        if (!IsPolynomial)
            return Series.Divide(divisor.AsSeries(Math.Max(Series.Precision, 1)), request.Token);
        if (divisor.Exact is { Degree: 0 })
            return Exact / divisor.Exact[0];
        if (Exact.IsZero)
            return Exact;
        if (divisor.IsPolynomial)
        {
            bool canDivide = Ring.Residues is null || Ring.TryInvert(divisor.Exact.LeadingCoefficient, out _);
            if (canDivide && Exact.TryDivide(divisor.Exact, out Polynomial<T>? quotient, request.Token))
                return quotient;
        }

        int precision = divisor.Series?.Precision ?? request.UsePrecision();
        return Exact.ToSeries(Valuation + precision).Divide(divisor.AsSeries(precision), request.Token);
    }

    private Expansion<T> RaisePolynomial(Polynomial<T> basis, Rational exponent, Request request)
    {
        if (basis.IsZero)
            return basis;
        int valuation = Valuation;
        bool isOneTerm = basis.Degree == valuation;
        Rational degree = basis.Degree * exponent;
        bool isCut = request.MayCut && !isOneTerm && degree > ShortDegree && degree >= request.UsePrecision();
        if (isOneTerm && request.Drops(degree))
            return Ring.Series([], request.UsePrecision());
        if (Rational.IsInteger(exponent) && !isCut)
            return basis.Pow(exponent.Numerator, request.Token);
        if (!isOneTerm)
            return basis.ToSeries(valuation + request.UsePrecision()).Pow(exponent, request.Token);

        Limits.CheckLength((BigInteger)degree + 1);
        return basis.ToSeries(valuation + 1).Pow(exponent, request.Token).ToPolynomial();
    }

    /// <summary>The numerator over x^pole, with as low a pole as can be.</summary>
    private Expansion<T> OverPower(int pole)
    {
        if (pole <= 0)
            return Shifted(-pole, 0);
        if (IsZero)
            return Shifted(0, 0);
        int common = Math.Min(pole, Valuation);
        return Shifted(-common, pole - common);
    }

    /// <summary>The numerator times x^shift, which must leave no negative power, over a new pole.</summary>
    private Expansion<T> Shifted(int shift, int pole)
    {
        if (shift == 0)
            return IsPolynomial ? new(Exact, pole) : new(Series, pole);
        Polynomial<T> power = Ring.X.Pow(Math.Abs(shift));
        if (IsPolynomial)
            return new(shift > 0 ? Exact * power : Exact / power, pole);
        return new(shift > 0 ? Series * power : Series / power, pole);
    }
}

/// <summary>Terms have cancelled so far that a step cannot be taken at the working precision.</summary>
internal sealed class PrecisionLostException(string message) : UndefinedResultException(message);
