using System.Collections.Concurrent;

namespace Cauchy.Algorithms;

/// <summary>
/// Decides whether a part of a root is exactly a given fraction q, which no precision can. The roots of f on the line
/// q + iy are the real roots of the gcd of the real and the imaginary part of f(q + iy). They are simple, so that gcd
/// changes its sign at each.
/// </summary>
internal sealed class RootLines(BoundedHorner polynomial)
{
    private readonly ConcurrentDictionary<(Rational, bool), Lazy<BoundedHorner>> known = [];

    public BoundedHorner Function { get; } = polynomial;

    private Ring<Rational> Rationals => Lifts.Rationals(Function.Integers);

    /// <summary>For a value that is within the root's radius of that part of its center.</summary>
    public bool HasPart(IsolatedRoot root, bool isImaginary, Rational value)
    {
        if (root.IsReal)
            return Rationals.IsZero(Horner.At(Rationals, Fractions(), value));
        BoundedHorner onLine = known.GetOrAdd((value, isImaginary), _ => new(() => Restrict(value, isImaginary))).Value;
        if (onLine.Degree < 1)
            return false;

        // The imaginary part of z is the real part of z/i, a root of f(ix).
        Dyadic along = isImaginary ? -root.Center.RealPart : root.Center.ImaginaryPart;
        Dyadic reach = root.Radius + root.Radius;
        return onLine.SignAt(along - reach) != onLine.SignAt(along + reach);
    }

    /// <summary>Turns g(x) into g(ix).</summary>
    private static void Rotate(Rational[] real, Rational[] imaginary)
    {
        for (int k = 0; k < real.Length; k++)
        {
            for (int turn = 0; turn < k % 4; turn++)
                (real[k], imaginary[k]) = (-imaginary[k], real[k]);
        }
    }

    private Rational[] Fractions() => Array.ConvertAll(Function.Coefficients, value => (Rational)value);

    private BoundedHorner Restrict(Rational value, bool isImaginary)
    {
        Rational[] real = Fractions();
        var imaginary = new Rational[real.Length];
        if (isImaginary)
            Rotate(real, imaginary);
        real = Shift(real, value);
        imaginary = Shift(imaginary, value);
        Rotate(real, imaginary);
        return new(Function.Integers, IntegerEuclid.Gcd(Function.Integers, Numerators(real), Numerators(imaginary)));
    }

    private Rational[] Shift(Rational[] g, Rational value)
    {
        Rational[] shifted = Rationals.Canonical(Shifts.Taylor(Rationals, Poly.Of<Rational>(Rationals, g), value));
        return Poly.Padded(Rationals, shifted, g.Length);
    }

    private BigInteger[] Numerators(Rational[] g) =>
        Rationals.Fractions!.Numerators(Poly.Of<Rational>(Rationals, g), out _);
}
