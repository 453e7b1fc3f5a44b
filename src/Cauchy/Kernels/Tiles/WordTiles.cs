namespace Cauchy.Kernels;

/// <summary>
/// Tiles of one digit, for m below 2^50. Near that limit there is no room for sums to grow, so a butterfly also reduces
/// its first half, and values stay below 1.2·m.
/// </summary>
internal sealed unsafe class WordTiles<TLanes, TVector>(BigInteger modulus)
    : TileArithmetic(modulus, 4 * TLanes.Count, digits: 1, digitBits: 51)
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    // Below this, each layer can add its m/2 and the rounding errors of products stay small.
    private const double Roomy = 1L << 45;

    private readonly double m = (double)modulus;
    private readonly double reciprocal = 1 / (double)modulus;

    public override int FactorSize => 1;

    public override void Prepare(BigInteger residue, double* factor) => *factor = (double)Centered(residue);

    [MethodImpl(Loop)]
    public override void MultiplyAdd(double* a, double* factor, double* addend, double* destination)
    {
        var modulo = new FloatModulus<TLanes, TVector>(m, reciprocal);
        TVector w = TLanes.Broadcast(*factor);
        for (nint i = 0; i < 4 * TLanes.Count; i += TLanes.Count)
        {
            TVector value = modulo.Multiply(TLanes.Load(a + i), w);
            if (addend != null)
                value = modulo.Reduce(TLanes.Add(value, TLanes.Load(addend + i)));
            TLanes.Store(destination + i, value);
        }
    }

    [MethodImpl(Loop)]
    public override void Multiply(double* a, double* b, double* destination)
    {
        var modulo = new FloatModulus<TLanes, TVector>(m, reciprocal);
        for (nint i = 0; i < 4 * TLanes.Count; i += TLanes.Count)
            TLanes.Store(destination + i, modulo.Multiply(TLanes.Load(a + i), TLanes.Load(b + i)));
    }

    [MethodImpl(Loop)]
    public override void Butterflies(double* tiles, int blocks, int half, double* factors)
    {
        if (m < Roomy)
            Butterflies(tiles, blocks, half, factors, reduces: false);
        else
            Butterflies(tiles, blocks, half, factors, reduces: true);
    }

    [MethodImpl(Loop)]
    public override void Evaluate(double* terms, nint stride, int count, double* factor, double* destination)
    {
        // A product and a term stay below 2m, which the next product can take.
        var modulo = new FloatModulus<TLanes, TVector>(m, reciprocal);
        TVector w = TLanes.Broadcast(*factor);
        double* term = terms + (count - 1) * stride;
        TVector first = TLanes.Load(term);
        TVector second = TLanes.Load(term + TLanes.Count);
        TVector third = TLanes.Load(term + 2 * TLanes.Count);
        TVector fourth = TLanes.Load(term + 3 * TLanes.Count);
        for (term -= stride; term >= terms; term -= stride)
        {
            first = TLanes.Add(modulo.Multiply(first, w), TLanes.Load(term));
            second = TLanes.Add(modulo.Multiply(second, w), TLanes.Load(term + TLanes.Count));
            third = TLanes.Add(modulo.Multiply(third, w), TLanes.Load(term + 2 * TLanes.Count));
            fourth = TLanes.Add(modulo.Multiply(fourth, w), TLanes.Load(term + 3 * TLanes.Count));
        }
        TLanes.Store(destination, modulo.Reduce(first));
        TLanes.Store(destination + TLanes.Count, modulo.Reduce(second));
        TLanes.Store(destination + 2 * TLanes.Count, modulo.Reduce(third));
        TLanes.Store(destination + 3 * TLanes.Count, modulo.Reduce(fourth));
    }

    [MethodImpl(Loop)]
    public override void Normalize(double* tile)
    {
        var modulo = new FloatModulus<TLanes, TVector>(m, reciprocal);
        for (nint i = 0; i < 4 * TLanes.Count; i += TLanes.Count)
            TLanes.Store(tile + i, modulo.Reduce(TLanes.Load(tile + i)));
    }

    public override void Transpose(double* square, double* destination, int count) =>
        TileTransposition<TLanes, TVector>.Run(square, destination, Size, count);

    [MethodImpl(Loop)]
    protected override void LoadWords(ReadOnlySpan<uint> residues, double* tile)
    {
        fixed (uint* words = residues)
        {
            for (nint i = 0; i < 4 * TLanes.Count; i += TLanes.Count)
                TLanes.Store(tile + i, TLanes.LoadWords(words + i));
        }
    }

    [MethodImpl(Loop)]
    protected override void StoreWords(double* tile, Span<uint> residues)
    {
        TVector modulus = TLanes.Broadcast(m);
        fixed (uint* words = residues)
        {
            for (nint i = 0; i < 4 * TLanes.Count; i += TLanes.Count)
                TLanes.StoreWords(words + i, TLanes.AddIfNegative(TLanes.Load(tile + i), modulus));
        }
    }

    [MethodImpl(Inline)]
    private static void Butterfly(
        in FloatModulus<TLanes, TVector> modulo,
        double* x,
        nint distance,
        TVector w,
        bool reduces
    )
    {
        TVector product = modulo.Multiply(TLanes.Load(x + distance), w);
        TVector first = reduces ? modulo.Reduce(TLanes.Load(x)) : TLanes.Load(x);
        TLanes.Store(x, TLanes.Add(first, product));
        TLanes.Store(x + distance, TLanes.Subtract(first, product));
    }

    [MethodImpl(Inline)]
    private void Butterflies(double* tiles, int blocks, int half, double* factors, bool reduces)
    {
        var modulo = new FloatModulus<TLanes, TVector>(m, reciprocal);
        nint distance = (nint)half * 4 * TLanes.Count;
        for (int block = 0; block < blocks; block++, tiles += distance)
        {
            TVector w = TLanes.Broadcast(factors == null ? 1 : factors[block]);
            for (double* end = tiles + distance; tiles < end; tiles += 2 * TLanes.Count)
            {
                Butterfly(modulo, tiles, distance, w, reduces);
                Butterfly(modulo, tiles + TLanes.Count, distance, w, reduces);
            }
        }
    }
}
