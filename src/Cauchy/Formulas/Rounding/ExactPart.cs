namespace Cauchy.Formulas;

/// <summary>
/// What is known exactly of a value in R or C: all of it, or its first terms, as real and imaginary parts over Q. A
/// series of no terms says that nothing is.
/// </summary>
internal sealed class ExactPart(Expansion<Rational> real, Expansion<Rational> imaginary)
{
    public ExactPart(Expansion<Rational> real)
        : this(real, Ring.Rationals.Polynomial<Rational>([])) { }

    public Expansion<Rational> Real { get; } = real;

    public Expansion<Rational> Imaginary { get; } = imaginary;

    public bool IsReal => Imaginary.IsZero;

    public bool IsPolynomial => Real.IsPolynomial && Imaginary.IsPolynomial;

    public int Pole => Math.Max(Real.Pole, Imaginary.Pole);

    /// <summary>The first exponent that is not known.</summary>
    public int KnownEnd => Math.Min(Real.KnownEnd, Imaginary.KnownEnd);

    /// <summary>The exponent past the last term that is known and not zero.</summary>
    public int End => Math.Min(KnownEnd, Math.Max(Real.End, Imaginary.End));

    /// <summary>The lowest exponent that is not known to have a zero.</summary>
    public int Start =>
        IsReal || Real.IsZero ? (IsReal ? Real : Imaginary).Start : Math.Min(Real.Start, Imaginary.Start);

    public ExactNumber this[int exponent] => new(Real.At(exponent), Imaginary.At(exponent));

    public static ExactPart Unknown(int pole = 0) => new(new(Ring.Rationals.Series<Rational>([], 0), pole));

    /// <summary>A polynomial, or with a precision the first terms of a series.</summary>
    public static ExactPart Of(ExactNumber[] terms, int? precision = null)
    {
        return new(
            Part(term => term.Real),
            terms.All(term => term.IsReal) ? Ring.Rationals.Polynomial<Rational>([]) : Part(term => term.Imaginary)
        );

        Expansion<Rational> Part(Converter<ExactNumber, Rational> part)
        {
            Polynomial<Rational> polynomial = Ring.Rationals.Polynomial<Rational>(Array.ConvertAll(terms, part));
            return precision is int known ? new(polynomial.ToSeries(known)) : new(polynomial);
        }
    }

    /// <summary>The terms below an exponent, as a series.</summary>
    public ExactPart Below(int end) => new(Real.Below(end), IsReal ? Imaginary : Imaginary.Below(end));

    /// <summary>So many terms from the first that is not zero. A polynomial within them stays one.</summary>
    public ExactPart Head(int terms) =>
        IsPolynomial && End - Start <= terms && End <= ExactBudget.MostTerms
            ? this
            : Below(Math.Min(Start + terms, ExactBudget.MostTerms));

    public ExactPart Negate(Request request) => new(Real.Negate(request), Imaginary.Negate(request));

    public ExactPart Add(ExactPart other, Request request) =>
        new(Real.Add(other.Real, request), Imaginary.Add(other.Imaginary, request));

    public ExactPart Multiply(ExactPart other, Request request)
    {
        Expansion<Rational> reals = Real.Multiply(other.Real, request);
        if (IsReal && other.IsReal)
            return new(reals);
        Expansion<Rational> imaginaries = Times(Imaginary, other.Imaginary);
        Expansion<Rational> mixed = Times(Real, other.Imaginary).Add(Times(Imaginary, other.Real), request);
        return new(reals.Add(imaginaries.Negate(request), request), mixed);

        Expansion<Rational> Times(Expansion<Rational> a, Expansion<Rational> b)
        {
            if (a.IsZero || b.IsZero)
                return a.IsZero ? a : b;
            return a.Multiply(b, request);
        }
    }

    public ExactPart Conjugate(Request request) => new(Real, Imaginary.Negate(request));

    public ExactPart Divide(ExactPart divisor, Request request)
    {
        if (divisor.IsReal)
        {
            return new(
                Real.Divide(divisor.Real, request),
                IsReal ? Imaginary : Imaginary.Divide(divisor.Real, request)
            );
        }
        ExactPart conjugate = divisor.Conjugate(request);
        return Multiply(conjugate, request).Divide(new(divisor.Multiply(conjugate, request).Real), request);
    }

    /// <summary>The power, or null where the principal root need not be the one that Q takes.</summary>
    public ExactPart? Raise(Rational exponent, Request request)
    {
        bool isWhole = Rational.IsInteger(exponent);
        if (IsReal)
            return isWhole || Real.At(Start) >= 0 ? new(Real.Raise(exponent, request)) : null;
        if (!isWhole)
            return null;

        ExactPart one = Of([ExactNumber.One]);
        ExactPart power = one;
        var bits = new Bits(BigInteger.Abs(exponent.Numerator));
        for (int i = bits.Length - 1; i >= 0; i--)
        {
            power = power.Multiply(power, request);
            if (bits[i])
                power = power.Multiply(this, request);
        }

        return exponent < 0 ? one.Divide(power, request) : power;
    }

    /// <summary>This at an inner value, or null for a series at a complex one.</summary>
    public ExactPart? Compose(ExactPart inner, Request request)
    {
        if (inner.IsReal)
            return new(Real.Compose(inner.Real, request), IsReal ? Imaginary : Imaginary.Compose(inner.Real, request));
        if (!IsPolynomial || End > ExactBudget.MostSeriesTerms)
            return null;

        ExactPart value = Of([]);
        for (int k = End - 1; k >= 0; k--)
            value = value.Multiply(inner, request).Add(Of([this[k]]), request);
        return value;
    }
}
