namespace Cauchy.Trials;

/// <summary>Hands sequences without a rule to the guesser. No guess may be refuted by their next terms.</summary>
internal static class GuessTrial
{
    private const int Withheld = 24;

    private static readonly (string Name, Func<Dice, Func<int, BigInteger>> Make)[] Kinds =
    [
        ("large", dice => _ => dice.Integer(40)),
        ("digits", dice => _ => dice.Between(0, 9)),
        ("growing", dice => n => n == 0 ? 1 : dice.Natural(2 * n + 2)),
        ("near a power", dice => n => BigInteger.Pow(3, n) + dice.Between(-99, 99)),
        ("running sums", RunningSums),
        ("spread", dice => EveryFew(dice, _ => 0)),
        ("constant with noise", dice => EveryFew(dice, _ => 1)),
        ("periodic with noise", dice => EveryFew(dice, residue => residue * residue + 1)),
        ("sparse", dice => n => n % 5 == 0 || dice.OneIn(4) ? dice.Between(1, 1_000_000) : 0),
        ("runs", Runs),
    ];

    public static int Run(int cases, int seed)
    {
        var dice = new Dice(seed);
        Ring<uint> field = Ring.Mod32(998_244_353);
        int refuted = 0;
        for (int i = 0; i < cases; i++)
        {
            (string name, Func<Dice, Func<int, BigInteger>> make) = Kinds[i % Kinds.Length];
            int given = dice.Between(20, 48);
            BigInteger[] terms = [.. Enumerable.Range(0, given + Withheld).Select(make(dice))];
            if ((dice.OneIn(4) ? Refuted(field, terms, given) : Refuted(Ring.Rationals, terms, given)) is not { } rule)
                continue;
            refuted++;
            Console.WriteLine($"{name}: {string.Join(' ', terms.Take(given))} gave {rule}");
        }

        Console.WriteLine($"guesses: {cases - refuted} passed, {refuted} failed");
        return refuted == 0 ? 0 : 1;
    }

    private static string? Refuted<T>(Ring<T> ring, BigInteger[] terms, int given)
    {
        T[] all = Array.ConvertAll(terms, ring.FromInteger);
        if (!ring.TryGuess<T>(all.AsSpan(0, given), out Guess<T>? guess))
            return null;
        return guess.Terms(all.Length).SequenceEqual(all) ? null : $"{guess} over {ring}";
    }

    private static Func<int, BigInteger> RunningSums(Dice dice)
    {
        BigInteger sum = 1;
        return n => n == 0 ? sum : sum += dice.Between(0, 12);
    }

    /// <summary>A random term at a regular step, and between them a pattern.</summary>
    private static Func<int, BigInteger> EveryFew(Dice dice, Func<int, int> pattern)
    {
        int step = dice.Between(2, 5);
        int offset = dice.Between(0, step - 1);
        return n => n % step == offset ? dice.Between(1, 1_000_000) : pattern(n % step);
    }

    private static Func<int, BigInteger> Runs(Dice dice)
    {
        int longest = dice.Between(2, 5);
        int left = 0;
        BigInteger value = 0;
        return _ =>
        {
            if (left-- > 0)
                return value;
            left = dice.Between(0, longest - 1);
            return value = dice.Between(1, 1_000_000);
        };
    }
}
