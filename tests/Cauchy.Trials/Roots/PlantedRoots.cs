namespace Cauchy.Trials;

/// <summary>
/// A random polynomial over Q or Q(i) with multiple, clustered and widely scaled roots, some on the axes and some on or
/// near a tie of the rounding.
/// </summary>
internal sealed class PlantedRoots
{
    private static readonly Ring<Rational> Q = Ring.Rationals;

    private readonly Dice dice;

    public PlantedRoots(int seed)
    {
        dice = new Dice(seed);
        Digits = dice.Pick(1, 2, 3, 5, 10, 17, 17, 30, 60);
        bool isGaussian = dice.OneIn(6);
        for (int groups = dice.Pick(1, 1, 2, 2, 3); groups > 0; groups--)
            PlantGroup(isGaussian);

        // A nudge makes an irreducible cluster of each multiple root.
        if (!isGaussian && Real.Degree <= 10 && dice.OneIn(8))
            Real += Q.Polynomial([Real[0] * Power(-dice.Between(5, 40)) * dice.Pick(1, -1)]);
    }

    public int Digits { get; }

    public Polynomial<Rational> Real { get; private set; } = Q.Polynomial([1]);

    public Polynomial<Rational> Imaginary { get; private set; } = Q.Polynomial([0]);

    private static Rational Power(int exponent) => Q.Pow(10, exponent);

    private void PlantGroup(bool isGaussian)
    {
        Rational scale = dice.OneIn(3) ? Power(dice.Between(-40, 40)) : 1;
        Rational real = Number() * scale;
        Rational imaginary = dice.OneIn(2) ? 0 : Number() * scale * Power(dice.Pick(0, 0, -20, 20));
        for (int members = dice.Pick(1, 1, 2, 2, 3); members > 0; members--)
        {
            Polynomial<Rational> moved = Q.Polynomial([-real, Rational.One]);
            int multiplicity = dice.Pick(1, 1, 1, 1, 2, 2, 3, 5);
            if (isGaussian && !dice.OneIn(3))
                Multiply(moved, Q.Polynomial([imaginary * dice.Pick(1, -1)]), multiplicity);
            else
                Multiply(RealFactor(moved, imaginary), Q.Polynomial([0]), multiplicity);

            Rational step = scale * Power(-dice.Between(1, 40)) * dice.Between(1, 9);
            if (dice.OneIn(3))
                imaginary += step;
            else
                real += step;
        }
    }

    private Polynomial<Rational> RealFactor(Polynomial<Rational> moved, Rational width)
    {
        if (width == 0)
            return moved;
        int degree = dice.Pick(2, 2, 2, 2, 2, 3, 4);
        return moved.Pow(degree) + Q.Polynomial([Q.Pow(width, degree) * dice.Pick(1, 1, 1, -1, 2, -2, 3)]);
    }

    private Rational Number() =>
        dice.Between(0, 5) switch
        {
            0 => dice.Between(-3, 3),
            1 => (dice.Integer(300) % BigInteger.Pow(10, Digits) * 10 + 5) * Power(-Digits),
            2 => 1 - 5 * Power(-Digits - 1),
            3 => new Rational(dice.Integer(12), 1 << dice.Between(0, 12)),
            _ => new Rational(dice.Integer(20), dice.Natural(16) + 1),
        };

    private void Multiply(Polynomial<Rational> real, Polynomial<Rational> imaginary, int times)
    {
        for (int i = 0; i < times; i++)
            (Real, Imaginary) = (Real * real - Imaginary * imaginary, Real * imaginary + Imaginary * real);
    }
}
