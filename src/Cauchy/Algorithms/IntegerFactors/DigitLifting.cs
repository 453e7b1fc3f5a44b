namespace Cauchy.Algorithms;

/// <summary>
/// Hensel lifting by one digit in base q at a time, for a node of a <see cref="HenselTree{T}"/> modulo q. Digit k of
/// g·h is g[0]·h[k] + g[k]·h[0] plus terms that are known, so it gives g[k] and h[k] by arithmetic modulo q. For d
/// digits that is O(n²·d²), but in words alone.
/// </summary>
internal sealed class DigitLifting
{
    public const int DigitBits = 24;

    private readonly SmallModulusArithmetic arithmetic;
    private readonly (Side G, Side H)? sides;

    // For each power of q, the polynomial of those digits of the product.
    private readonly List<uint[]> digits;

    // What the digits so far carry into the next one.
    private readonly ulong[] carries;

    public DigitLifting(SmallModulusArithmetic arithmetic, HenselTree<uint> tree)
    {
        this.arithmetic = arithmetic;
        digits = [tree.Product];
        carries = new ulong[tree.Product.Length];
        if (tree is not { Left: { } g, Right: { } h })
            return;
        sides = (new Side(arithmetic, g, tree.RightCofactor), new Side(arithmetic, h, tree.LeftCofactor));
        WideProducts.Add(g.Product, h.Product, carries);
        Carry();
    }

    /// <summary>Whether 64 bits hold the sums, whose terms are at most half of digits times coefficients.</summary>
    public static bool Fits(Ring<uint> ring, long size) =>
        (size / 2 + 1) * ring.Modulus * ring.Modulus <= ulong.MaxValue;

    /// <summary>Takes the next digit of the product, without its leading term.</summary>
    [MethodImpl(Loop)]
    public void Append(uint[] digit)
    {
        digits.Add(digit);
        if (sides is not var (g, h))
            return;
        arithmetic.Ring.CheckCancellation();
        List<uint[]> left = g.Node.digits;
        List<uint[]> right = h.Node.digits;
        int k = left.Count;
        for (int i = 1; i < k; i++)
            WideProducts.Add(left[i], right[k - i], carries);

        uint[] error = Missing(digit);
        g.Node.Append(g.Correction(error));
        h.Node.Append(h.Correction(error));
        WideProducts.Add(left[0], right[k], carries);
        WideProducts.Add(left[k], right[0], carries);
        Carry();
    }

    public void AddLeavesTo(List<BigInteger[]> leaves)
    {
        if (sides is var (g, h))
        {
            g.Node.AddLeavesTo(leaves);
            h.Node.AddLeavesTo(leaves);
            return;
        }

        var factor = new BigInteger[digits[0].Length];
        uint[] radices = new uint[digits.Count];
        uint[] places = new uint[digits.Count];
        Array.Fill(radices, arithmetic.Modulus);
        for (int i = 0; i < factor.Length; i++)
        {
            for (int k = 0; k < places.Length; k++)
                places[k] = i < digits[k].Length ? digits[k][i] : 0;
            factor[i] = Limbs.FromMixedRadix(places, radices);
        }
        leaves.Add(factor);
    }

    private uint[] Missing(uint[] digit)
    {
        uint q = arithmetic.Modulus;
        uint[] error = new uint[carries.Length - 1];
        for (int i = 0; i < error.Length; i++)
            error[i] = (uint)(carries[i] % q);
        arithmetic.Ring.SubtractFrom(digit, error);
        return arithmetic.Ring.Canonical(error);
    }

    private void Carry()
    {
        uint q = arithmetic.Modulus;
        foreach (ref ulong carry in carries.AsSpan())
            carry /= q;
    }

    /// <summary>One of the two factors, with the inverse of the other modulo it.</summary>
    private sealed class Side(SmallModulusArithmetic arithmetic, HenselTree<uint> tree, uint[] inverse)
    {
        private readonly Reducer<uint>? modulus = arithmetic.IsShort(tree.Product)
            ? null
            : new(arithmetic.Ring, tree.Product);

        public DigitLifting Node { get; } = new(arithmetic, tree);

        public uint[] Correction(uint[] error) =>
            modulus?.Multiply(arithmetic.Ring, modulus.Reduce(arithmetic.Ring, error), inverse)
            ?? arithmetic.Correction(error, inverse, Node.digits[0]);
    }
}
