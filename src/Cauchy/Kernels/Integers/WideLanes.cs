using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Vectors with 64 bits in each lane, for sums of products of 32-bit numbers.</summary>
internal static unsafe class WideLanes
{
    public static int Count
    {
        [MethodImpl(Inline)]
        get => Vector<ulong>.Count;
    }

    /// <summary>The products of the low halves.</summary>
    [MethodImpl(Inline)]
    public static Vector<ulong> Multiply(Vector<ulong> a, Vector<ulong> b)
    {
        if (Avx2.IsSupported && Count == 4)
            return Avx2.Multiply(a.AsVector256().AsUInt32(), b.AsVector256().AsUInt32()).AsVector();
        if (Sse2.IsSupported && Count == 2)
            return Sse2.Multiply(a.AsVector128().AsUInt32(), b.AsVector128().AsUInt32()).AsVector();
        if (AdvSimd.IsSupported && Count == 2)
            return AdvSimd.MultiplyWideningLower(LowHalves(a), LowHalves(b)).AsVector();
        var low = new Vector<ulong>(uint.MaxValue);
        return (a & low) * (b & low);
    }

    /// <summary>The products of lanes that hold signed 32-bit numbers.</summary>
    [MethodImpl(Inline)]
    public static Vector<long> Multiply(Vector<long> a, Vector<long> b)
    {
        if (Avx2.IsSupported && Count == 4)
            return Avx2.Multiply(a.AsVector256().AsInt32(), b.AsVector256().AsInt32()).AsVector();
        if (Sse41.IsSupported && Count == 2)
            return Sse41.Multiply(a.AsVector128().AsInt32(), b.AsVector128().AsInt32()).AsVector();
        return a * b;
    }

    /// <summary>
    /// A word in the low half of each lane, for <see cref="Multiply(Vector{ulong}, Vector{ulong})"/>.
    /// </summary>
    [MethodImpl(Inline)]
    public static Vector<ulong> Factor(uint word) => Vector.AsVectorUInt64(new Vector<uint>(word));

    /// <summary>x/2^32 modulo p &lt; 2^30, for x below 2^32·p (Montgomery).</summary>
    [MethodImpl(Inline)]
    public static Vector<ulong> Reduce(Vector<ulong> x, Vector<ulong> p, Vector<ulong> negatedInverse)
    {
        Vector<uint> sum = Vector.AsVectorUInt32((x + Multiply(Multiply(x, negatedInverse), p)) >>> 32);
        return Vector.AsVectorUInt64(Vector.Min(sum, sum - Vector.AsVectorUInt32(p)));
    }

    /// <summary>All ones in each lane that is negative as a signed number.</summary>
    [MethodImpl(Inline)]
    public static Vector<ulong> Signs(Vector<ulong> x) =>
        Vector.AsVectorUInt64(Vector.LessThan(Vector.AsVectorInt64(x), Vector<long>.Zero));

    /// <summary>
    /// Multiplies rows of 32-bit numbers by a matrix, two vectors of columns at a time. The weights come in groups of
    /// four outputs, <paramref name="groupStride"/> apart, with the four weights of each term side by side.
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
            for (nint column = 0; column < columns; column += 2 * Count)
            {
                Pair first = default;
                Pair second = default;
                Pair third = default;
                Pair fourth = default;
                ulong* row = rows + column;
                for (uint* weight = weights, end = weights + 4 * terms; weight < end; weight += 4, row += columns)
                {
                    Vector<ulong> left = Vector.Load(row);
                    Vector<ulong> right = Vector.Load(row + Count);
                    first.Add(left, right, Factor(weight[0]));
                    second.Add(left, right, Factor(weight[1]));
                    third.Add(left, right, Factor(weight[2]));
                    fourth.Add(left, right, Factor(weight[3]));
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
    private static Vector64<uint> LowHalves(Vector<ulong> x) => AdvSimd.ExtractNarrowingLower(x.AsVector128());

    /// <summary>Two vectors of sums.</summary>
    public struct Pair
    {
        private Vector<ulong> low;
        private Vector<ulong> high;

        [MethodImpl(Inline)]
        public void Add(Vector<ulong> left, Vector<ulong> right, Vector<ulong> factor)
        {
            low += Multiply(left, factor);
            high += Multiply(right, factor);
        }

        [MethodImpl(Inline)]
        public readonly void Store(ulong* target)
        {
            Vector.Store(low, target);
            Vector.Store(high, target + Count);
        }
    }
}
