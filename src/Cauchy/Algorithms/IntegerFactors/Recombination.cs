namespace Cauchy.Algorithms;

/// <summary>
/// From the factors modulo a prime to those over Z. At all times, each irreducible factor is a product of whole pieces:
/// at first these are the modular factors, and the <see cref="Grouping"/> merges them. So a piece that divides exactly
/// is irreducible, and so is the last one. The precision rises only until that happens, and no bound on the factors is
/// needed.
/// </summary>
internal sealed class Recombination
{
    // The first precision for grouping has this many bits to spare, and some for each piece.
    private const int SpareBits = 8;
    private const double SpareBitsPerPiece = 1.5;

    // Recovery needs this many bits beyond those of a factor.
    private const int RecoveryBits = 32;

    // Small factors show early, and are looked for up to this fraction of that precision.
    private const int EarlyRatio = 4;

    private readonly Ring<BigInteger> integers;
    private readonly SmallModulusArithmetic field;
    private readonly List<BigInteger[]> factors = [];
    private BigInteger[] rest;
    private List<BigInteger[]> pieces;

    // Both belong to the present pieces, and start afresh when those change.
    private HenselLifting? lifting;
    private Grouping? grouping;

    // Of the logarithmic derivatives of the rest.
    private double[]? bounds;
    private bool hasMerged;

    private Recombination(Ring<BigInteger> integers, BigInteger[] f, SmallModulusArithmetic field, List<uint[]> images)
    {
        this.integers = integers;
        this.field = field;
        rest = f;
        pieces = images.ConvertAll(image => Lifts.ToIntegers(field.Ring, image));
    }

    private double[] Bounds => bounds ??= LogarithmicDerivatives.BoundBits(rest);

    /// <summary>The irreducible factors of a primitive square-free f with a constant term.</summary>
    public static List<BigInteger[]> Factor(Ring<BigInteger> integers, BigInteger[] f)
    {
        if (LowDegrees.Suit(integers, f))
            return LowDegrees.Factor(integers, f);
        return GoodPrimes.Factor(integers, f) is var (field, images)
            ? new Recombination(integers, f, field, images).Run()
            : [f];
    }

    private List<BigInteger[]> Run()
    {
        for (int digits = 1; pieces.Count > 1; )
        {
            int wanted = WantedDigits();
            bool isEarly = 2 * digits * EarlyRatio <= wanted;
            digits = isEarly ? 2 * digits : Math.Max(wanted, 2 * digits);
            lifting ??= new(integers, rest, field, pieces.ConvertAll(piece => Lifts.FromIntegers(field.Ring, piece)));
            (PrimePower precision, pieces) = lifting.Lift(digits);
            do
            {
                RemoveFactors(precision.Ring);
            } while (pieces.Count > 1 && TryMerge(precision));
        }
        return rest.Length > 1 ? [.. factors, rest] : factors;
    }

    private int WantedDigits()
    {
        double bits = LogarithmicDerivatives.LeastBits(Bounds) + SpareBits + SpareBitsPerPiece * pieces.Count;

        // Merged pieces are most likely the factors, and only need the room to show.
        if (hasMerged)
            bits = Math.Max(Limbs.BitsOf(rest[^1]), BigMath.MostBits(rest) / pieces.Count) + RecoveryBits;
        return (int)Math.Ceiling(bits / Math.Log2(HenselLifting.Base(field)));
    }

    private void RemoveFactors(Ring<BigInteger> ring)
    {
        List<BigInteger[]> others = [];
        List<(BigInteger[] Piece, BigInteger[] Factor)> guesses = [];
        foreach (BigInteger[] piece in pieces)
        {
            integers.CheckCancellation();
            if (FactorRecovery.Guess(ring, rest, piece) is { } guess)
                guesses.Add((piece, guess));
            else
                others.Add(piece);
        }
        if (guesses.Count > 0)
            Verify([.. guesses], others);
        if (others.Count < pieces.Count)
            Replace(others);
    }

    /// <summary>Divides by all the guesses at once, or else by halves, and lists the pieces of wrong ones.</summary>
    private void Verify((BigInteger[] Piece, BigInteger[] Factor)[] guesses, List<BigInteger[]> others)
    {
        BigInteger[][] parts = Array.ConvertAll(guesses, guess => guess.Factor);
        if (LongDivision.ExactQuotient(integers, rest, Poly.Product<BigInteger>(integers, parts)) is { } quotient)
        {
            factors.AddRange(parts);
            rest = quotient;
            bounds = null;
        }
        else if (guesses.Length == 1)
        {
            others.Add(guesses[0].Piece);
        }
        else
        {
            Verify(guesses[..(guesses.Length / 2)], others);
            Verify(guesses[(guesses.Length / 2)..], others);
        }
    }

    private bool TryMerge(PrimePower precision)
    {
        Ring<BigInteger> ring = precision.Ring;
        if (ring.Modulus.GetBitLength() <= LogarithmicDerivatives.LeastBits(Bounds))
            return false;
        grouping ??= Grouping.Of(integers, pieces.Count);
        if (grouping.Group(new LogarithmicDerivatives(precision, rest, pieces).Coefficients(Bounds)) is not { } groups)
            return false;
        Replace(groups.ConvertAll(group => Poly.Product<BigInteger>(ring, Array.ConvertAll(group, i => pieces[i]))));
        hasMerged = true;
        return true;
    }

    private void Replace(List<BigInteger[]> newPieces)
    {
        pieces = newPieces;
        lifting = null;
        grouping = null;
    }
}
