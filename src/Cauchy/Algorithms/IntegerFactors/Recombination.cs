namespace Cauchy.Algorithms;

/// <summary>
/// From the factors modulo a prime to those over Z. At all times, each irreducible factor is a product of whole pieces:
/// at first these are the modular factors, and the <see cref="Knapsack"/> merges them. So a piece that divides exactly
/// is irreducible, and so is the last one. The precision rises only until that happens, and no bound on the factors is
/// needed.
/// </summary>
internal sealed class Recombination
{
    // The first precision for the knapsack has this many bits to spare, and some for each piece.
    private const int SpareBits = 16;
    private const double SpareBitsPerPiece = 1.5;

    // Small factors show early, and are looked for up to this fraction of that precision.
    private const int EarlyRatio = 4;

    private readonly Ring<BigInteger> integers;
    private readonly Ring<uint> field;
    private readonly List<BigInteger[]> factors = [];
    private BigInteger[] rest;
    private List<BigInteger[]> pieces;

    // Both belong to the present pieces, and start afresh when those change.
    private HenselLifting? lifting;
    private Knapsack? knapsack;

    private Recombination(Ring<BigInteger> integers, BigInteger[] f, Ring<uint> field, List<uint[]> images)
    {
        this.integers = integers;
        this.field = field;
        rest = f;
        pieces = images.ConvertAll(image => Lifts.ToIntegers(field, image));
    }

    /// <summary>The irreducible factors of a primitive square-free f with a constant term.</summary>
    public static List<BigInteger[]> Factor(Ring<BigInteger> integers, BigInteger[] f) =>
        f.Length > 2 && GoodPrimes.Factor(integers, f) is var (field, images)
            ? new Recombination(integers, f, field, images).Run()
            : [f];

    private List<BigInteger[]> Run()
    {
        for (int digits = 1; pieces.Count > 1; )
        {
            int wanted = DigitsForKnapsack();
            bool isEarly = 2 * digits * EarlyRatio <= wanted;
            digits = isEarly ? 2 * digits : Math.Max(wanted, digits + digits / 2 + 1);
            lifting ??= new(integers, rest, field, pieces.ConvertAll(piece => Lifts.FromIntegers(field, piece)));
            (Ring<BigInteger> ring, pieces) = lifting.Lift(digits);
            do
            {
                RemoveFactors(ring);
            } while (pieces.Count > 1 && TryMerge(ring));
        }
        return [.. factors, rest];
    }

    private int DigitsForKnapsack()
    {
        double bits = LogarithmicDerivatives.LeastBits(rest) + SpareBits + SpareBitsPerPiece * pieces.Count;
        return (int)Math.Ceiling(bits / Math.Log2(HenselLifting.Base(field)));
    }

    private void RemoveFactors(Ring<BigInteger> ring)
    {
        List<BigInteger[]> others = [];
        int count = pieces.Count;
        foreach (BigInteger[] piece in pieces.OrderBy(piece => piece.Length))
        {
            integers.CheckCancellation();
            if (count > 1 && TryRemove(FactorRecovery.Guess(ring, rest, piece)))
                count--;
            else
                others.Add(piece);
        }
        if (count < pieces.Count)
            Replace(others);
    }

    private bool TryRemove(BigInteger[]? guess)
    {
        if (guess is null || LongDivision.ExactQuotient(integers, rest, guess) is not { } quotient)
            return false;
        factors.Add(guess);
        rest = quotient;
        return true;
    }

    private bool TryMerge(Ring<BigInteger> ring)
    {
        if (ring.Modulus.GetBitLength() <= LogarithmicDerivatives.LeastBits(rest))
            return false;
        knapsack ??= new Knapsack(pieces.Count, integers.Execution.Token);
        if (knapsack.Group(new LogarithmicDerivatives(ring, rest, pieces)) is not { } groups)
            return false;
        Replace(groups.ConvertAll(group => Poly.Product<BigInteger>(ring, Array.ConvertAll(group, i => pieces[i]))));
        return true;
    }

    private void Replace(List<BigInteger[]> newPieces)
    {
        pieces = newPieces;
        lifting = null;
        knapsack = null;
    }
}
