namespace Cauchy.Kernels;

/// <summary>
/// A sum of up to 2^30 products of limbs, without a chain of carries, for which C# has no instruction. Each half of the
/// products is added twice: whole, wrapping around, and by its upper 32 bits. The two sums tell what was lost.
/// </summary>
internal struct LimbColumn
{
    private ulong low;
    private ulong lowTops;
    private ulong high;
    private ulong highTops;

    [MethodImpl(Inline)]
    public void AddProduct(ulong a, ulong b)
    {
        ulong lower = a * b;
        low += lower;
        lowTops += lower >> 32;
        ulong upper = Modulus64.High(a, b);
        high += upper;
        highTops += upper >> 32;
    }

    /// <summary>Adds a limb, and takes out the lowest one of the sum. The rest starts the next column.</summary>
    [MethodImpl(Inline)]
    public ulong Finish(ulong addend)
    {
        ulong limb = low + addend;
        ulong tops = lowTops + (addend >> 32);
        ulong carry = (tops + ((limb - (tops << 32)) >> 32)) >> 32;
        low = high + carry;
        lowTops = highTops;
        high = 0;
        highTops = 0;
        return limb;
    }
}
