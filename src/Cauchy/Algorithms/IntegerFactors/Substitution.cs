namespace Cauchy.Algorithms;

/// <summary>
/// A change of variable x = scale·y + shift that makes an integer polynomial smaller, as for x^n − a^n and
/// (x + 1)^n − 1. It maps irreducible factors to irreducible factors.
/// </summary>
internal sealed class Substitution(Ring<BigInteger> integers, BigInteger[] image, Rational scale, BigInteger shift)
{
    /// <summary>The primitive polynomial in y, which has a constant term.</summary>
    public BigInteger[] Image { get; } = image;

    /// <summary>For a primitive f with a constant term.</summary>
    public static Substitution? ThatShrinks(Ring<BigInteger> integers, BigInteger[] f) =>
        Centring(integers, f) ?? Scaling(integers, f);

    /// <summary>The primitive polynomial in x for a factor of the image.</summary>
    public BigInteger[] Undo(BigInteger[] g) =>
        shift.IsZero ? Scale(integers, g, 1 / scale) : Shifts.Taylor(integers, g, -shift);

    /// <summary>Moves the mean of the roots to 0, if it is an integer and no root.</summary>
    private static Substitution? Centring(Ring<BigInteger> integers, BigInteger[] f)
    {
        (BigInteger mean, BigInteger rest) = BigMath.DivRem(-f[^2], (f.Length - 1) * f[^1], integers.Execution.Token);
        if (mean.IsZero || !rest.IsZero || !MayShrink(f, mean))
            return null;
        BigInteger[] image = Shifts.Taylor(integers, f, mean);
        return !image[0].IsZero && Size(image) < Size(f) ? new(integers, image, 1, mean) : null;
    }

    /// <summary>Moves the geometric mean of the roots to 1, if it is rational.</summary>
    private static Substitution? Scaling(Ring<BigInteger> integers, BigInteger[] f)
    {
        var product = new Rational(BigInteger.Abs(f[0]), f[^1]);
        if (product == 1 || !Lifts.Rationals(integers).Methods().TryRoot(product, f.Length - 1, out Rational mean))
            return null;
        BigInteger[] image = Scale(integers, f, mean);
        return Size(image) < Size(f) ? new(integers, image, mean, 0) : null;
    }

    // The shifted constant term has about n times the bits of the shift, unless f has terms that large to cancel it.
    private static bool MayShrink(BigInteger[] f, BigInteger shift) =>
        (f.Length - 1) * (Limbs.BitsOf(shift) - 1) <= 2 * BigMath.MostBits(f);

    private static long Size(BigInteger[] f) => f.Sum(Limbs.BitsOf);

    private static BigInteger[] Scale(Ring<BigInteger> integers, BigInteger[] f, Rational scale)
    {
        BigInteger[] scaled = [.. f];
        Tables.ScaleVariable(integers, scaled, scale.Numerator);
        Array.Reverse(scaled);
        Tables.ScaleVariable(integers, scaled, scale.Denominator);
        Array.Reverse(scaled);
        return Content.Remove(integers, scaled, out _);
    }
}
