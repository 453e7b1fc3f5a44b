using Cauchy.Algorithms;

namespace Cauchy;

/// <summary>
/// A real or complex root of a polynomial: its correctly rounded digits, its multiplicity, and a rectangle that holds
/// it and no other root of the same result. Immutable.
/// </summary>
public sealed partial class PolynomialRoot
{
    private readonly RootPart real;
    private readonly RootPart imaginary;
    private readonly Rounding rounding;

    internal PolynomialRoot(RootPart real, RootPart imaginary, int multiplicity, Rounding rounding)
    {
        this.real = real;
        this.imaginary = imaginary;
        this.rounding = rounding;
        Multiplicity = multiplicity;
    }

    /// <summary>How often it is a root.</summary>
    public int Multiplicity { get; }

    /// <summary>
    /// The real part, rounded to the significant digits that were asked for, with ties to even. It is zero only if the
    /// true one is. Each read reduces a fraction.
    /// </summary>
    public Rational Real => rounding.Exactly(real.Value);

    /// <summary>The imaginary part, rounded as <see cref="Real"/> is. It is zero only for a real root.</summary>
    public Rational Imaginary => rounding.Exactly(imaginary.Value);

    /// <summary>Inclusive bounds on the true real part. Both round to <see cref="Real"/>.</summary>
    public (Rational Lower, Rational Upper) RealBounds => (real.Lower, real.Upper);

    /// <summary>Inclusive bounds on the true imaginary part. Both round to <see cref="Imaginary"/>.</summary>
    public (Rational Lower, Rational Upper) ImaginaryBounds => (imaginary.Lower, imaginary.Upper);

    internal static int CheckDigits(int digits, string name) =>
        digits is >= 1 and <= Rounding.MostDigits
            ? digits
            : throw new ArgumentOutOfRangeException(name, $"The digits must number from 1 to {Rounding.MostDigits}.");

    internal static PolynomialRoot[] Find(CertifiedRoots roots, int digits, bool onlyReal, CancellationToken token)
    {
        var rounding = Rounding.Decimal(digits, token);
        return Array.ConvertAll(roots.Find(rounding, onlyReal), box => new PolynomialRoot(
            box.Real,
            box.Imaginary,
            box.Multiplicity,
            rounding
        ));
    }
}
