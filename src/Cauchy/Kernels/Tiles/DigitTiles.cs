using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Tiles of d digits in a radix R, so short that sums of their products are exact in doubles. Multiplying by w is a
/// linear map on the digits: x·w ≡ Σ x[j]·(w·R^j mod m). The same sum with those residues divided by m gives a short
/// quotient, whose multiple of m is taken off while the carries run. That is d² + 2d fused operations for each vector.
/// </summary>
internal abstract unsafe class DigitTiles : TileArithmetic
{
    // Leaves a sum of weighted 25-bit numbers room as well.
    protected const int MostDigitBits = 22;

    private protected DigitTiles(BigInteger modulus, int lanes)
        : this(modulus, lanes, DigitBitsFor(modulus.GetBitLength())) { }

    private DigitTiles(BigInteger modulus, int lanes, int digitBits)
        : base(modulus, lanes, DigitsFor(modulus.GetBitLength(), digitBits), digitBits)
    {
        Radix = 1L << digitBits;
        InverseRadix = 1.0 / Radix;
        NegatedModulus = new double[Digits];
        Rows.WriteBalanced(-modulus, NegatedModulus, stride: 1);
        PlaceRatios = new double[Digits];
        for (int j = 0; j < Digits; j++)
            PlaceRatios[j] = double.Exp2(j * digitBits - BigInteger.Log(modulus, 2));
        Overflow = new double[FactorSize];
        fixed (double* factor = Overflow)
        {
            Prepare((BigInteger.One << (Digits * digitBits)) % modulus, factor);
        }
    }

    public sealed override int FactorSize => (Digits + 1) * Digits;

    protected long Radix { get; }

    protected double InverseRadix { get; }

    protected double[] NegatedModulus { get; }

    /// <summary>R^j/m.</summary>
    protected double[] PlaceRatios { get; }

    /// <summary>The factor R^d, which brings back the upper digits of a product.</summary>
    protected double[] Overflow { get; }

    public static DigitTiles Of(BigInteger modulus, VectorWidth width) =>
        Processor.ForReals(width) switch
        {
            VectorWidth.Bits512 => new DigitTiles<Reals512, Vector512<double>>(modulus),
            VectorWidth.Bits256 => new DigitTiles<Reals256, Vector256<double>>(modulus),
            VectorWidth.Bits128 => new DigitTiles<Reals128, Vector128<double>>(modulus),
            _ => new DigitTiles<RealsScalar, double>(modulus),
        };

    public sealed override void Prepare(BigInteger residue, double* factor)
    {
        var weights = new BigInteger[Digits];
        weights[0] = residue;
        for (int j = 1; j < weights.Length; j++)
            weights[j] = weights[j - 1] * Radix % Modulus;
        Map(weights).CopyTo(new Span<double>(factor, FactorSize));
    }

    /// <summary>The map of <see cref="Combine"/>: a row of the residues over m, and then one for each digit.</summary>
    public double[] Map(ReadOnlySpan<BigInteger> residues)
    {
        double[] map = new double[(Digits + 1) * residues.Length];
        int excess = (int)Math.Max(0, Modulus.GetBitLength() - 62);
        for (int j = 0; j < residues.Length; j++)
        {
            BigInteger weight = Centered(residues[j]);
            map[j] = (double)(long)(weight >> excess) / (long)(Modulus >> excess);
            Rows.WriteBalanced(weight, map.AsSpan(residues.Length + j), residues.Length);
        }
        return map;
    }

    /// <summary>
    /// The weighted sum of some rows, below m in size. In each lane, their sizes may add up to 2^31 or to what the
    /// headroom allows. The destination must lie apart.
    /// </summary>
    public abstract void Combine(double* rows, nint count, double* map, double* destination);

    /// <summary>Writes the digits of one big residue, for <see cref="AddScaled"/>.</summary>
    public void LoadFactor<T>(in T residue, double* digits) => Rows.WriteNatural(residue, digits);

    /// <summary>Adds a·b to a sum of two tiles, or starts it so. It can take a headroom of loaded products.</summary>
    public abstract void AddProduct(double* a, double* b, double* sum, bool starts);

    /// <summary>Like <see cref="AddProduct"/>, with one factor for all lanes.</summary>
    public abstract void AddScaled(double* a, double* factor, double* sum, bool starts);

    /// <summary>Adds a tile to another, or to a sum.</summary>
    public abstract void Add(double* a, double* sum);

    /// <summary>The residues of a sum, below m in size. The sum is overwritten.</summary>
    public abstract void Reduce(double* sum, double* destination);

    // One more bit than the modulus has, so that no carry leaves the top digit of a signed residue.
    private static int DigitsFor(long bits, int digitBits) => (int)(bits / digitBits + 1);

    /// <summary>The longest digits whose sums of products stay within 53 bits.</summary>
    private static int DigitBitsFor(long bits)
    {
        int digitBits = MostDigitBits;
        while (Headroom * DigitsFor(bits, digitBits) > 1L << (53 - 2 * digitBits))
            digitBits--;
        return digitBits;
    }
}
