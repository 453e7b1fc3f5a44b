namespace Cauchy.Trials;

/// <summary>Integers and fractions on both sides of each size at which Z and Q change their storage.</summary>
internal static class EdgeNumbers
{
    // One prime, half words, whole words and more limbs; and the halves of these, which products reach.
    private static readonly int[] Edges = [2, 8, 14, 29, 31, 32, 59, 63, 64, 127, 128, 192, 256];

    public static int Bits(Dice dice) => dice.Pick(Edges) + dice.Between(-1, 1);

    /// <summary>Integers of one size: at random, as large as they can be, or now and then far larger.</summary>
    public static Func<Dice, BigInteger> Integers(Dice choice, int bits)
    {
        int shape = choice.Between(0, 7);
        BigInteger bound = BigInteger.One << bits;
        return dice =>
            shape switch
            {
                0 => -bound,
                1 => bound - 1,
                2 => (bound + dice.Between(-1, 1)) * dice.Pick(1, -1),
                3 => dice.Integer(dice.OneIn(12) ? 5 * bits : 2),
                _ => dice.Integer(bits),
            };
    }

    public static Func<Dice, BigInteger> Integers(Dice choice) => Integers(choice, Bits(choice));

    /// <summary>Whole numbers, or fractions whose denominators are equal, small, powers, or unrelated.</summary>
    public static Func<Dice, Rational> Fractions(Dice choice)
    {
        Func<Dice, BigInteger> numerator = Integers(choice);
        int shape = choice.Between(0, 4);
        BigInteger shared = BigInteger.Abs(Integers(choice)(choice)) + 1;
        return dice => new(numerator(dice), Denominator(dice));

        BigInteger Denominator(Dice dice) =>
            shape switch
            {
                0 => 1,
                1 => shared,
                2 => dice.Between(1, 30),
                3 => BigInteger.Pow(dice.Pick(2, 6), dice.Between(0, 66)),
                _ => dice.Natural(20) + 1,
            };
    }
}
