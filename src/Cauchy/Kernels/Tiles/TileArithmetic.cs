using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Exact vector arithmetic modulo any m, on tiles. A tile holds <see cref="Lanes"/> residues as signed digits in
/// doubles, with a row for each digit, so that no operation mixes lanes. Sums are not reduced: a product takes digits
/// of up to <see cref="Headroom"/> times the radix, and its own are at most half the radix.
/// </summary>
internal abstract unsafe class TileArithmetic(BigInteger modulus, int lanes, int digits, int digitBits)
{
    /// <summary>The largest modulus, in bits. A prepared factor has a size quadratic in them.</summary>
    public const int MostBits = 2048;

    protected const int Headroom = 16;

    public int Lanes { get; } = lanes;

    public int Digits { get; } = digits;

    /// <summary>The doubles in a tile.</summary>
    public int Size { get; } = lanes * digits;

    /// <summary>The doubles in a prepared factor.</summary>
    public abstract int FactorSize { get; }

    public BigInteger Modulus { get; } = modulus;

    protected DigitRows Rows { get; } = new(modulus, digits, digitBits, lanes);

    public static TileArithmetic For(BigInteger modulus, VectorWidth width) =>
        Processor.ForReals(width) switch
        {
            VectorWidth.Bits512 => For<Reals512, Vector512<double>>(modulus),
            VectorWidth.Bits256 => For<Reals256, Vector256<double>>(modulus),
            VectorWidth.Bits128 => For<Reals128, Vector128<double>>(modulus),
            _ => For<RealsScalar, double>(modulus),
        };

    public static TileArithmetic For<TLanes, TVector>(BigInteger modulus)
        where TLanes : struct, IRealLanes<TVector>
        where TVector : unmanaged =>
        modulus <= FloatNtt.LargestPrime ? new WordTiles<TLanes, TVector>(modulus)
        : modulus <= ulong.MaxValue ? new DoubleWordTiles<TLanes, TVector>(modulus)
        : new DigitTiles<TLanes, TVector>(modulus);

    /// <summary>Writes a residue in the form in which it multiplies every lane.</summary>
    public abstract void Prepare(BigInteger residue, double* factor);

    /// <summary>destination = a·factor + addend. With a null addend, the result is below m in size.</summary>
    public abstract void MultiplyAdd(double* a, double* factor, double* addend, double* destination);

    /// <summary>a·b lane by lane, below m in size, where b is a product or has just been loaded.</summary>
    public abstract void Multiply(double* a, double* b, double* destination);

    /// <summary>
    /// Turns the halves x and y of each block into x + w·y and x − w·y, with a factor w for each. Null stands for 1.
    /// </summary>
    public abstract void Butterflies(double* tiles, int blocks, int half, double* factors);

    /// <summary>Horner's rule at a factor, on at least two tiles that lie a stride apart.</summary>
    public virtual void Evaluate(double* terms, nint stride, int count, double* factor, double* destination)
    {
        double* sum = terms + (count - 1) * stride;
        for (int t = count - 2; t >= 0; t--, sum = destination)
            MultiplyAdd(sum, factor, terms + t * stride, destination);
    }

    /// <summary>Brings the values below m in size.</summary>
    public abstract void Normalize(double* tile);

    /// <summary>Lane j of tile i becomes lane i of tile j, for j below the count and up to a whole vector.</summary>
    public abstract void Transpose(double* square, double* destination, int count);

    /// <summary>Fills the first lanes with residues in any form, and the others with zeros.</summary>
    public void Load<T>(ReadOnlySpan<T> residues, double* tile)
    {
        if (Unsafe.SizeOf<T>() == sizeof(uint) && residues.Length == Lanes)
            LoadWords(Spans.As<T, uint>(residues), tile);
        else if (Unsafe.SizeOf<T>() == sizeof(ulong) && residues.Length == Lanes)
            LoadDoubleWords(Spans.As<T, ulong>(residues), tile);
        else
            Rows.Split(residues, tile, Lanes, Lanes);
    }

    /// <summary>Reads the first lanes of a tile whose values are below m in size.</summary>
    public void Store<T>(double* tile, Span<T> residues)
    {
        if (Unsafe.SizeOf<T>() == sizeof(uint) && residues.Length == Lanes)
            StoreWords(tile, Spans.As<T, uint>(residues));
        else if (Unsafe.SizeOf<T>() == sizeof(ulong) && residues.Length == Lanes)
            StoreDoubleWords(tile, Spans.As<T, ulong>(residues));
        else
            Rows.Join(tile, residues);
    }

    protected virtual void LoadWords(ReadOnlySpan<uint> residues, double* tile) =>
        Rows.Split(residues, tile, Lanes, Lanes);

    protected virtual void StoreWords(double* tile, Span<uint> residues) => Rows.Join(tile, residues);

    protected virtual void LoadDoubleWords(ReadOnlySpan<ulong> residues, double* tile) =>
        Rows.Split(residues, tile, Lanes, Lanes);

    protected virtual void StoreDoubleWords(double* tile, Span<ulong> residues) => Rows.Join(tile, residues);

    /// <summary>The residue of least size.</summary>
    protected BigInteger Centered(BigInteger residue) => residue > Modulus / 2 ? residue - Modulus : residue;
}
