namespace Cauchy.Algorithms;

/// <summary>
/// Sorts the factors of a monic square-free polynomial over a field of q elements by degree. Those of degree d divide
/// x^(q^a) − x^(q^b) when d divides a − b, so √n baby and giant powers of Frobenius suffice (Kaltofen and Shoup,
/// "Subquadratic-time factoring of polynomials over finite fields").
/// </summary>
internal sealed class DistinctDegrees<T>
{
    // For a field this small, powering costs less than a composition.
    private const int SmallOrderBits = 8;

    // The baby steps are prepared as factors unless they have more terms than this, in all.
    private const int MostPreparedTerms = 1 << 21;

    private readonly Ring<T> ring;
    private readonly int stride;

    // x^(q^i) for i up to the stride, and x^(q^(done + stride)), each modulo a multiple of what is left.
    private readonly T[][] babies;
    private Reducer<T>.FixedFactor[]? negatedBabies;
    private T[] giant;
    private PowerTable<T>? giantTable;
    private Reducer<T> modulus;
    private T[] rest;

    /// <summary><paramref name="frobenius"/> is x^q modulo f.</summary>
    public DistinctDegrees(Ring<T> ring, BigInteger order, T[] f, T[] frobenius)
    {
        this.ring = ring;
        rest = f;
        modulus = new Reducer<T>(ring, f);
        stride = (int)Math.Ceiling(Math.Sqrt(modulus.Degree / 2.0));
        babies = new T[stride + 1][];
        babies[0] = modulus.Reduce(ring, [ring.Zero, ring.One]);
        babies[1] = frobenius;

        bool composes = stride > 1 && order.GetBitLength() > SmallOrderBits;
        PowerTable<T>? table = composes ? modulus.PowersOf(ring, frobenius, modulus.Degree, stride) : null;
        for (int i = 2; i <= stride; i++)
            babies[i] = table?.Compose(babies[i - 1]) ?? modulus.Pow(ring, babies[i - 1], order);
        giant = babies[stride];
    }

    /// <summary>The products of the irreducible factors of each degree, from the lowest. Can be read once.</summary>
    public IEnumerable<(T[] Part, int Degree)> Parts()
    {
        for (int done = 0; 2 * (done + 1) < rest.Length; done += stride)
        {
            if (done > 0)
                TakeGiantStep();
            T[] found = TakeOutStride();
            for (int degree = done + 1; found.Length > 1; degree++)
            {
                if (found.Length - 1 < 2 * degree)
                {
                    yield return (found, found.Length - 1);
                    break;
                }

                T[] part = ring.Methods().Gcd(found, Poly.Subtract(ring, giant, babies[done + stride - degree]));
                if (part.Length == 1)
                    continue;
                yield return (part, degree);
                found = LongDivision.Quotient(ring, found, part);
            }

            // Once much of f is gone, a smaller modulus repays its new tables.
            bool goesOn = 2 * (done + stride + 1) < rest.Length;
            if (goesOn && 3 * rest.Length <= 2 * modulus.Degree)
                ShrinkModulus(done);
        }
        if (rest.Length > 1)
            yield return (rest, rest.Length - 1);
    }

    private void TakeGiantStep()
    {
        giantTable ??= modulus.PowersOf(ring, giant, modulus.Degree, Math.Max(1, rest.Length / 2 / stride));
        giant = giantTable.Compose(giant);
    }

    /// <summary>Removes and returns all the factors whose degrees lie in the current stride.</summary>
    private T[] TakeOutStride()
    {
        int uses = (long)stride * modulus.Degree <= MostPreparedTerms ? rest.Length / 2 / stride : 1;
        negatedBabies ??= Array.ConvertAll(babies[1..stride], b => modulus.Prepare(ring, Poly.Negate(ring, b), uses));
        Reducer<T>.FixedFactor current = modulus.Prepare(ring, giant, uses);
        T[] product = Poly.Subtract(ring, giant, babies[0]);
        foreach (Reducer<T>.FixedFactor baby in negatedBabies)
            product = modulus.MultiplyBySum(ring, product, current, baby);
        T[] found = ring.Methods().Gcd(rest, product);
        if (found.Length > 1)
            rest = LongDivision.Quotient(ring, rest, found);
        return found;
    }

    private void ShrinkModulus(int done)
    {
        modulus = new Reducer<T>(ring, rest);
        for (int i = 0; i <= stride; i++)
            babies[i] = modulus.Reduce(ring, babies[i]);
        negatedBabies = null;
        giant = modulus.Reduce(ring, giant);
        int stepsLeft = Math.Max(1, (modulus.Degree / 2 - done) / stride);
        giantTable = modulus.PowersOf(ring, babies[stride], modulus.Degree, stepsLeft);
    }
}
