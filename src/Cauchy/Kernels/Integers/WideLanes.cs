using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>
/// Eight lanes of 64 bits, for sums of products of 32-bit numbers. A narrower processor takes them as two or four
/// registers, which is the unrolling that it needs anyway.
/// </summary>
internal static unsafe class WideLanes
{
    public const int Count = 8;

    /// <summary>The columns that hold so many numbers: whole vectors.</summary>
    [MethodImpl(Inline)]
    public static int ColumnsFor(int count) => (count + Count - 1) & -Count;

    /// <summary>The products of the low halves.</summary>
    [MethodImpl(Inline)]
    public static Vector512<ulong> Multiply(Vector512<ulong> a, Vector512<ulong> b) =>
        Avx512F.IsSupported
            ? Avx512F.Multiply(a.AsUInt32(), b.AsUInt32())
            : Vector512.Create(Multiply(a.GetLower(), b.GetLower()), Multiply(a.GetUpper(), b.GetUpper()));

    /// <summary>The products of the low halves, as signed numbers.</summary>
    [MethodImpl(Inline)]
    public static Vector512<long> Multiply(Vector512<long> a, Vector512<long> b) =>
        Avx512F.IsSupported
            ? Avx512F.Multiply(a.AsInt32(), b.AsInt32())
            : Vector512.Create(Multiply(a.GetLower(), b.GetLower()), Multiply(a.GetUpper(), b.GetUpper()));

    /// <summary>A word in the low half of each lane, as a factor.</summary>
    [MethodImpl(Inline)]
    public static Vector512<ulong> Factor(uint word) => Vector512.Create(word).AsUInt64();

    /// <summary>
    /// The same with a sign. Do not spread a long instead: when the JIT of .NET 10 folds that load into the product, it
    /// doubles a constant offset of the address.
    /// </summary>
    [MethodImpl(Inline)]
    public static Vector512<long> Factor(int word) => Vector512.Create(word).AsInt64();

    /// <summary>x/2^32 modulo p &lt; 2^30, for x below 2^32·p (Montgomery).</summary>
    [MethodImpl(Inline)]
    public static Vector512<ulong> Reduce(Vector512<ulong> x, Vector512<ulong> p, Vector512<ulong> negatedInverse)
    {
        Vector512<uint> sum = ReduceLazily(x, p, negatedInverse).AsUInt32();
        return Vector512.Min(sum, sum - p.AsUInt32()).AsUInt64();
    }

    /// <summary>The same below 2p.</summary>
    [MethodImpl(Inline)]
    public static Vector512<ulong> ReduceLazily(
        Vector512<ulong> x,
        Vector512<ulong> p,
        Vector512<ulong> negatedInverse
    ) => (x + Multiply(Multiply(x, negatedInverse), p)) >>> 32;

    /// <summary>All ones in each lane that is negative as a signed number.</summary>
    [MethodImpl(Inline)]
    public static Vector512<ulong> Signs(Vector512<ulong> x) => (x.AsInt64() >> 63).AsUInt64();

    /// <summary>Reads the low bits of each lane as a signed number.</summary>
    [MethodImpl(Inline)]
    public static Vector512<long> WithSign(Vector512<long> x, int bits) => x << (64 - bits) >> (64 - bits);

    [MethodImpl(Inline)]
    public static Vector512<ulong> LoadWords(uint* words) =>
        Vector512.WidenLower(Vector256.Load(words).ToVector512Unsafe());

    /// <summary>The low half of each lane.</summary>
    [MethodImpl(Inline)]
    public static Vector256<uint> ToWords(Vector512<ulong> x) =>
        Avx512F.IsSupported ? Avx512F.ConvertToVector256UInt32(x) : Vector256.Narrow(x.GetLower(), x.GetUpper());

    /// <summary>
    /// Multiplies rows of 32-bit numbers by a matrix. The weights come in groups of four outputs,
    /// <paramref name="groupStride"/> apart, with the four weights of each term side by side.
    /// </summary>
    [MethodImpl(Loop)]
    public static void Combine(
        ulong* rows,
        nint terms,
        uint* weights,
        nint groupStride,
        ulong* sums,
        nint outputs,
        nint columns
    )
    {
        for (nint output = 0; output < outputs; output += 4, weights += groupStride)
        {
            for (nint column = 0; column < columns; column += Count)
            {
                Vector512<ulong> first = default;
                Vector512<ulong> second = default;
                Vector512<ulong> third = default;
                Vector512<ulong> fourth = default;
                ulong* row = rows + column;
                for (uint* weight = weights, end = weights + 4 * terms; weight < end; weight += 4, row += columns)
                {
                    Vector512<ulong> some = Vector512.Load(row);
                    first += Multiply(some, Factor(weight[0]));
                    second += Multiply(some, Factor(weight[1]));
                    third += Multiply(some, Factor(weight[2]));
                    fourth += Multiply(some, Factor(weight[3]));
                }
                ulong* target = sums + output * columns + column;
                first.Store(target);
                second.Store(target + columns);
                third.Store(target + 2 * columns);
                fourth.Store(target + 3 * columns);
            }
        }
    }

    /// <summary>Where the matrix of <see cref="Combine"/> keeps a weight, given its number of terms.</summary>
    [MethodImpl(Inline)]
    public static int WeightIndex(int output, int term, int terms) => (output & -4) * terms + 4 * term + (output & 3);

    [MethodImpl(Inline)]
    private static Vector256<ulong> Multiply(Vector256<ulong> a, Vector256<ulong> b) =>
        Avx2.IsSupported
            ? Avx2.Multiply(a.AsUInt32(), b.AsUInt32())
            : Vector256.Create(Multiply(a.GetLower(), b.GetLower()), Multiply(a.GetUpper(), b.GetUpper()));

    [MethodImpl(Inline)]
    private static Vector256<long> Multiply(Vector256<long> a, Vector256<long> b) =>
        Avx2.IsSupported ? Avx2.Multiply(a.AsInt32(), b.AsInt32()) : (a << 32 >> 32) * (b << 32 >> 32);

    [MethodImpl(Inline)]
    private static Vector128<ulong> Multiply(Vector128<ulong> a, Vector128<ulong> b)
    {
        if (Sse2.IsSupported)
            return Sse2.Multiply(a.AsUInt32(), b.AsUInt32());
        if (AdvSimd.IsSupported)
            return AdvSimd.MultiplyWideningLower(AdvSimd.ExtractNarrowingLower(a), AdvSimd.ExtractNarrowingLower(b));
        Vector128<ulong> low = Vector128.Create((ulong)uint.MaxValue);
        return (a & low) * (b & low);
    }
}
