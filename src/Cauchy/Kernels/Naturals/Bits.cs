namespace Cauchy.Kernels;

/// <summary>The bits of a natural number. A foreach statement walks them from the highest.</summary>
internal struct Bits(BigInteger value)
{
    private readonly byte[] bytes = value.ToByteArray(isUnsigned: true);
    private int position = (int)value.GetBitLength();

    public int Length { get; } = (int)value.GetBitLength();

    public readonly bool Current => this[position];

    public readonly bool this[int index] => (bytes[index >> 3] >> (index & 7) & 1) != 0;

    public readonly Bits GetEnumerator() => this;

    public bool MoveNext() => --position >= 0;
}
