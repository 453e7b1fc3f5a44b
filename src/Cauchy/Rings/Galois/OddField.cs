namespace Cauchy.Rings;

/// <summary>
/// GF(p^k) for an odd p and k ≥ 2. In a long product each coefficient gets 2k − 1 places of one polynomial modulo p,
/// which is room for a product before its reduction (Kronecker's substitution).
/// </summary>
internal abstract class OddField<TArithmetic>(
    GaloisDefinition definition,
    DigitModulus digits,
    TArithmetic arithmetic,
    Thresholds thresholds,
    VectorWidth width
) : GaloisField<TArithmetic>(definition, arithmetic, thresholds, width)
    where TArithmetic : struct, IArithmetic<ulong>
{
    private const int ElementsPerCheck = 1 << 12;

    /// <summary>The ring of the digits.</summary>
    protected Ring<uint> Subfield { get; } = new Mod32Ring<uint>(digits.Prime, width);

    protected DigitModulus Digits { get; } = digits;

    private int Slot => 2 * Digits.Degree - 1;

    /// <summary>The element for the 2k − 1 coefficients in a slot, which it may overwrite.</summary>
    protected virtual ulong Fold(Span<uint> slot) => Digits.Fold(slot);

    private protected sealed override void LongProduct(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    )
    {
        if ((long)(a.Length + b.Length) * Slot > Limits.Length)
        {
            base.LongProduct(a, b, start, destination);
            return;
        }

        using var scratch = Scratch.Open();
        Span<uint> left = Spread(scratch, a);
        Span<uint> right = a == b ? left : Spread(scratch, b);
        Span<uint> product = scratch.Take<uint>(destination.Length * Slot);
        Lend(Subfield).Product(left, right, start * Slot, product);
        for (int i = 0; i < destination.Length; i++)
        {
            if (i % ElementsPerCheck == 0)
                CheckCancellation();
            destination[i] = Fold(product.Slice(i * Slot, Slot));
        }
    }

    [MethodImpl(Loop)]
    private Span<uint> Spread(in Scratch scratch, ReadOnlySpan<ulong> elements)
    {
        Span<uint> spread = scratch.Take<uint>((elements.Length - 1) * Slot + Digits.Degree);
        spread.Clear();
        for (int i = 0; i < elements.Length; i++)
            Digits.Split(elements[i], spread.Slice(i * Slot, Digits.Degree));
        return spread;
    }
}
