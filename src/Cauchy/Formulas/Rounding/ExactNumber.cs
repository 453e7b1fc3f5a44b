using Cauchy.Rings;

namespace Cauchy.Formulas;

/// <summary>A number as it was typed in R or C: a fraction, plus a fraction times i.</summary>
internal readonly record struct ExactNumber(Rational Real, Rational Imaginary)
{
    public static ExactNumber One => new(Rational.One, Rational.Zero);

    public bool IsZero => Real.Numerator.IsZero && IsReal;

    public bool IsReal => Imaginary.Numerator.IsZero;

    /// <summary>The room that it takes.</summary>
    public long Bits => BitsOf(Real) + BitsOf(Imaginary);

    public static ExactNumber operator -(ExactNumber a) => new(-a.Real, -a.Imaginary);

    public static ExactNumber operator +(ExactNumber a, ExactNumber b) =>
        a.IsZero ? b : new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    public static ExactNumber operator *(ExactNumber a, ExactNumber b)
    {
        if (a == One || b == One)
            return a == One ? b : a;
        Rational real = a.Real * b.Real - a.Imaginary * b.Imaginary;
        return new(real, a.Real * b.Imaginary + a.Imaginary * b.Real);
    }

    public static ExactNumber operator /(ExactNumber a, ExactNumber b)
    {
        Rational norm = b.Real * b.Real + b.Imaginary * b.Imaginary;
        return a * new ExactNumber(b.Real / norm, -b.Imaginary / norm);
    }

    /// <summary>The exact value of a finite number.</summary>
    public static ExactNumber Of(Complex z) => new((Rational)z.Real, (Rational)z.Imaginary);

    /// <summary>The bits of numerator and denominator beyond their first.</summary>
    public static long BitsOf(Rational value) =>
        value.Numerator.IsZero
            ? 0
            : BigInteger.Abs(value.Numerator).GetBitLength() + value.Denominator.GetBitLength() - 2;

    public Complex ToComplex() => new(Nearest(Real), Nearest(Imaginary));

    public T Round<T>(IInexact<T> inexact) => inexact.FromComplex(ToComplex());

    private static double Nearest(Rational value) => value.Numerator.IsZero ? 0 : (double)value;
}
