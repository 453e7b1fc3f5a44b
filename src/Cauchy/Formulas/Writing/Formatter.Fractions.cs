using Cauchy.Algorithms;

namespace Cauchy.Formulas;

// Partial fractions.
internal sealed partial class Formatter<T>
{
    public void Write(PartialFractions<T> fractions, string variable)
    {
        if (!fractions.Polynomial.IsZero || fractions.Terms.Count == 0)
            Write(fractions.Polynomial, variable);
        isFirst = fractions.Polynomial.IsZero;
        foreach ((Polynomial<T> numerator, Polynomial<T> factor, int power) in fractions.Terms)
        {
            // As people write them: 3/(4*(1 - 2*x)), not (-3/8)/(-1/2 + x).
            (Polynomial<T> bottom, Rational inner) = WithWholeCoefficients(factor);
            (Polynomial<T> top, Rational outer) = WithWholeCoefficients(numerator);
            Rational scale = outer / Ring.Rationals.Pow(inner, power, token);
            Sign(scale < 0);
            top *= ring.FromInteger(BigInteger.Abs(scale.Numerator));
            WriteFraction(top, scale.Denominator, bottom, power, variable);
        }

        isFirst = true;
    }

    /// <summary>Within the rationals, takes out the factor that leaves coprime integers, the lowest positive.</summary>
    private (Polynomial<T> Whole, Rational Factor) WithWholeCoefficients(Polynomial<T> f)
    {
        if (ring.Fractions is not { } fractions)
            return (f, 1);
        BigInteger[] numerators = fractions.Numerators(f.Plain, out BigInteger denominator);
        BigInteger content = BigInteger.Abs(Content.Of(Lifts.Integers(ring.Until(token)), numerators));
        var factor = new Rational(content * numerators[f.Valuation].Sign, denominator);
        return (f / fractions.FromRational(factor), factor);
    }

    private void WriteFraction(Polynomial<T> top, BigInteger divisor, Polynomial<T> factor, int power, string variable)
    {
        writer.Write(isLatex ? "\\frac{" : "");
        WritePart(top, variable, isBare: isLatex || IsOneTerm(top));
        writer.Write(isLatex ? "}{" : "/");
        if (!divisor.IsOne)
            writer.Write(isLatex ? $"{Digits(divisor)} " : $"({Digits(divisor)}*");
        WritePart(factor, variable, isBare: isLatex && divisor.IsOne && power == 1);
        Exponent(power);
        if (isLatex || !divisor.IsOne)
            writer.Write(isLatex ? '}' : ')');
        isFirst = false;
    }

    private void WritePart(Polynomial<T> polynomial, string variable, bool isBare)
    {
        if (isBare)
            Write(polynomial, variable);
        else
            Bracket(polynomial, variable);
    }

    /// <summary>A coefficient that is itself a polynomial may be a sum.</summary>
    private bool IsOneTerm(Polynomial<T> polynomial) =>
        ring.CountNonzero(polynomial.Plain, 1) <= 1 && !IsSum(Element(polynomial[0]));
}
