using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Products on spans of residues modulo any m below 2^32. The element-wise loops need at least
/// <see cref="Shortest"/> elements, since they may end on a vector that overlaps the one before; their destination may
/// be an operand.
/// </summary>
internal abstract class WordLoops(int shortest, int group)
{
    public int Shortest { get; } = shortest;

    /// <summary>The columns that a sum of rows takes at once.</summary>
    public int Group { get; } = group;

    public static WordLoops For(uint modulus, VectorWidth width) =>
        modulus <= 1 << 30 && width != VectorWidth.Scalar ? Small(width) : Large(width);

    /// <summary>The elements of <paramref name="a"/> may be any words.</summary>
    public abstract void Scale(in Modulus32 m, ReadOnlySpan<uint> a, uint factor, Span<uint> destination);

    /// <summary>α·a + β·b.</summary>
    public abstract void Combine(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        uint alpha,
        ReadOnlySpan<uint> b,
        uint beta,
        Span<uint> destination
    );

    /// <summary>a·b + c, where an empty c stands for zeros.</summary>
    public abstract void MultiplyAdd(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        ReadOnlySpan<uint> c,
        Span<uint> destination
    );

    /// <summary>Takes any length.</summary>
    public abstract uint Dot(in Modulus32 m, ReadOnlySpan<uint> a, ReadOnlySpan<uint> b);

    /// <summary>
    /// The weighted sum of rows that lie <paramref name="stride"/> apart. Needs a <see cref="Group"/> of columns.
    /// </summary>
    public abstract void CombineRows(
        in Modulus32 m,
        ReadOnlySpan<uint> rows,
        int stride,
        ReadOnlySpan<uint> weights,
        Span<uint> destination
    );

    /// <summary>
    /// Coefficients of a·b from <paramref name="start"/> on, for any lengths; best when b is the shorter.
    /// </summary>
    public abstract void Product(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        int start,
        Span<uint> destination
    );

    /// <summary>
    /// The values of a polynomial that is not empty, by Horner's rule. It runs on all the points at once, to hide the
    /// latency of a step.
    /// </summary>
    public abstract void Evaluate(in Modulus32 m, ReadOnlySpan<uint> f, ReadOnlySpan<uint> points, Span<uint> values);

    private static WordLoops Small(VectorWidth width) =>
        width switch
        {
            VectorWidth.Bits512 => new SmallWordLoops<Words512, Vector512<uint>>(),
            VectorWidth.Bits256 => new SmallWordLoops<Words256, Vector256<uint>>(),
            _ => new SmallWordLoops<Words128, Vector128<uint>>(),
        };

    private static WordLoops Large(VectorWidth width) =>
        Processor.ForReals(width) switch
        {
            VectorWidth.Bits512 => new LargeWordLoops<Reals512, Vector512<double>, Words512, Vector512<uint>>(),
            VectorWidth.Bits256 => new LargeWordLoops<Reals256, Vector256<double>, Words256, Vector256<uint>>(),
            VectorWidth.Bits128 => new LargeWordLoops<Reals128, Vector128<double>, Words128, Vector128<uint>>(),
            _ => new LargeWordLoops<RealsScalar, double, WordsScalar, ulong>(),
        };
}

/// <summary>What the loops of one vector width share, whatever the size of the modulus.</summary>
internal abstract unsafe class WordLoops<TWords, TWordVector>(int shortest, int group) : WordLoops(shortest, group)
    where TWords : struct, IWordLanes<TWordVector>
    where TWordVector : unmanaged
{
    /// <summary>Sixteen words of zeros, then sixteen of ones.</summary>
    private static ReadOnlySpan<long> TailMask => [0, 0, 0, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, -1, -1];

    [MethodImpl(Loop)]
    public sealed override uint Dot(in Modulus32 m, ReadOnlySpan<uint> a, ReadOnlySpan<uint> b)
    {
        Debug.Assert(a.Length == b.Length);
        ulong wrapped = 0;
        ulong high = 0;
        fixed (long* mask = TailMask)
        fixed (
            uint* x = a,
                y = b
        )
        {
            nint i = 0;
            nint last = a.Length - TWords.Count;
            if (TWords.Count > 1 && last >= 0)
            {
                TWordVector sums = default;
                TWordVector highs = default;
                for (; i < last; i += TWords.Count)
                    Accumulate(TWords.Load(x + i), TWords.Load(y + i), ref sums, ref highs);

                // The last vector overlaps the one before, so the lanes that were counted are masked out.
                TWordVector tail = TWords.And(TWords.Load(x + last), TWords.Load((uint*)mask + 16 - (i - last)));
                Accumulate(tail, TWords.Load(y + last), ref sums, ref highs);
                wrapped = TWords.SumWide(sums);
                high = TWords.SumWide(highs);
                i = a.Length;
            }
            for (; i < a.Length; i++)
            {
                ulong product = (ulong)x[i] * y[i];
                wrapped += product;
                high += product >> 32;
            }
        }
        return new CarriedSum(wrapped, high).Reduce(m);
    }

    public sealed override void CombineRows(
        in Modulus32 m,
        ReadOnlySpan<uint> rows,
        int stride,
        ReadOnlySpan<uint> weights,
        Span<uint> destination
    )
    {
        Debug.Assert(destination.Length >= Group);
        Debug.Assert((long)(weights.Length - 1) * stride + destination.Length <= rows.Length);
        using var scratch = Scratch.Open();
        fixed (
            uint* x = rows,
                y = weights,
                z = destination
        )
        {
            void* prepared = Prepare(scratch, y, weights.Length);
            for (int i = 0; i < destination.Length; i += Group)
            {
                int column = Math.Min(i, destination.Length - Group);
                CombineGroup(m, x + column, stride, prepared, 0, weights.Length, z + column);
            }
        }
    }

    [MethodImpl(Loop)]
    public sealed override void Product(
        in Modulus32 m,
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        int start,
        Span<uint> destination
    )
    {
        int group = Group;
        using var scratch = Scratch.Open();
        uint* padded = scratch.Pointer<uint>(a.Length + 3L * group) + group;
        uint* spill = padded + a.Length + group;
        for (int i = 0; i < group; i += TWords.Count)
        {
            TWords.Store(padded - group + i, default);
            TWords.Store(padded + a.Length + i, default);
        }
        a.CopyTo(new Span<uint>(padded, a.Length));
        fixed (
            uint* y = b,
                z = destination
        )
        {
            void* prepared = Prepare(scratch, y, b.Length);
            for (int i = 0; i < destination.Length; i += group)
            {
                int k = start + i;
                int first = Math.Max(0, k - a.Length + 1);
                int end = Math.Min(b.Length, k + group);
                int rest = destination.Length - i;
                uint* target = rest >= group ? z + i : spill;
                CombineGroup(m, padded + k - first, -1, prepared, first, end - first, target);
                if (rest < group)
                    new Span<uint>(spill, rest).CopyTo(destination[i..]);
            }
        }
    }

    /// <summary>The weights in the form that <see cref="CombineGroup"/> takes.</summary>
    protected abstract void* Prepare(in Scratch scratch, uint* weights, int count);

    /// <summary>A group of columns of the sum of rows, with the weights from <paramref name="first"/> on.</summary>
    protected abstract void CombineGroup(
        in Modulus32 m,
        uint* row,
        nint stride,
        void* weights,
        int first,
        int terms,
        uint* destination
    );

    [MethodImpl(Inline)]
    private static void Accumulate(TWordVector a, TWordVector b, ref TWordVector sums, ref TWordVector highs)
    {
        TWordVector even = TWords.MultiplyEven(a, b);
        TWordVector odd = TWords.MultiplyEven(TWords.OddToEven(a), TWords.OddToEven(b));
        sums = TWords.AddWide(sums, TWords.AddWide(even, odd));
        highs = TWords.AddWide(highs, TWords.AddWide(TWords.OddToEven(even), TWords.OddToEven(odd)));
    }
}
