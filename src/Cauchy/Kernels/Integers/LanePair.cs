using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Sixteen sums of products, for vectors that hold two signed numbers of 32 bits in each lane. A load that is not
/// aligned costs as much as four products, so it should serve twice as many.
/// </summary>
internal struct LanePair
{
    public const int Count = 2 * WideLanes.Count;

    public Vector512<long> Low;
    public Vector512<long> High;

    /// <summary>
    /// Lays out a row so that the vector at each index from −15 on has the sixteen numbers from there, with zeros
    /// beyond the ends. It needs <see cref="Count"/> words before the destination, and half as many after it.
    /// </summary>
    [MethodImpl(Inline)]
    public static unsafe void Spread(long* source, nint length, long* destination)
    {
        Vector512<long>.Zero.Store(destination - Count);
        Vector512<long> mask = Vector512.Create((long)uint.MaxValue);
        Vector512<long> previous = default;
        nint i = 0;
        for (; i <= length - WideLanes.Count; i += WideLanes.Count)
        {
            Vector512<long> next = Vector512.Load(source + i);
            (previous | next << 32).Store(destination + i - WideLanes.Count);
            previous = next & mask;
        }
        previous.Store(destination + i - WideLanes.Count);
        Vector512<long>.Zero.Store(destination + i);
        Vector512<long>.Zero.Store(destination + length);
        for (; i < length; i++)
        {
            ((int*)(destination + i))[0] = (int)source[i];
            ((int*)(destination + i - WideLanes.Count))[1] = (int)source[i];
        }
    }

    /// <summary>The high numbers are those of the low ones, shifted down.</summary>
    [MethodImpl(Inline)]
    public void Add(Vector512<long> low, Vector512<long> high, long factor)
    {
        Vector512<long> factors = WideLanes.Factor((int)factor);
        Low += WideLanes.Multiply(low, factors);
        High += WideLanes.Multiply(high, factors);
    }
}
