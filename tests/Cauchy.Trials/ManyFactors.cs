namespace Cauchy.Trials;

/// <summary>Integer polynomials that have many factors, over Z or modulo every prime.</summary>
internal static class ManyFactors
{
    private static Ring<BigInteger> Z => Ring.Integers;

    /// <summary>
    /// The product of x ± √a ± √b ... over all signs. For distinct primes it is irreducible, and yet has no factor
    /// above degree 2 modulo any prime.
    /// </summary>
    public static Polynomial<BigInteger> SwinnertonDyer(params int[] radicands)
    {
        Polynomial<BigInteger> f = Z.X;
        foreach (int radicand in radicands)
        {
            // f(x + √radicand) = u + v·√radicand.
            Polynomial<BigInteger> u = Z.X * 0;
            Polynomial<BigInteger> v = u;
            for (int i = f.Degree; i >= 0; i--)
                (u, v) = (u * Z.X + v * radicand + f[i], v * Z.X + u);
            f = u * u - v * v * radicand;
        }
        return f;
    }

    /// <summary>A product of a few hard or plentiful parts, in a changed variable.</summary>
    public static Polynomial<BigInteger> Draw(Dice dice)
    {
        Polynomial<BigInteger> product = Z.Product(Enumerable.Range(0, dice.Between(1, 3)).Select(_ => Part(dice)));
        return product.Degree <= 40 ? product.Compose(Variable(dice)) : product;
    }

    private static Polynomial<BigInteger> Part(Dice dice)
    {
        int n = dice.Between(1, 24);
        int bits = dice.Pick(2, 4, 12, 31, 64, 130);
        return dice.Between(0, 4) switch
        {
            0 => SwinnertonDyer([.. Enumerable.Range(0, dice.Between(2, 4)).Select(_ => dice.Between(-12, 30))])
                .Compose(Variable(dice)),
            1 => Variable(dice).Pow(n) - dice.Pick(1, -1, 4, -4) * BigInteger.Pow(dice.Between(1, 3), n),
            2 => Z.Product(Enumerable.Range(0, n).Select(_ => Dense(dice, dice.Between(1, 2), Math.Min(bits, 31)))),
            3 => Z.Product(Enumerable.Range(0, n / 4).Select(_ => Dense(dice, dice.Between(1, 8), bits))),
            _ => Dense(dice, n, bits).Pow(dice.Pick(1, 1, 2)),
        };
    }

    private static Polynomial<BigInteger> Variable(Dice dice) =>
        dice.Pick(1, 1, 1, -2, 3) * Z.X.Pow(dice.Pick(1, 1, 1, 2, 3)) + dice.Pick(0, 0, 1, -5);

    private static Polynomial<BigInteger> Dense(Dice dice, int degree, int bits) =>
        Z.Polynomial([.. Enumerable.Range(0, degree).Select(_ => dice.Integer(bits)), dice.Natural(bits) + 1]);
}
