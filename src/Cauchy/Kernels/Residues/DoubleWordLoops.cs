using System.Runtime.Intrinsics;
using Factor = Cauchy.Kernels.DoubleWordLanes.Factor;
using Part = Cauchy.Kernels.PartialVectors<System.Runtime.Intrinsics.Vector512<ulong>, ulong>;
using Sum = Cauchy.Kernels.DoubleWordLanes.Sum;

namespace Cauchy.Kernels;

/// <summary>
/// Products on spans of residues modulo any m ≤ 2^64, for processors with AVX-512. They take any length, and the
/// destination of an element-wise loop may be an operand.
/// </summary>
internal readonly unsafe struct DoubleWordLoops(Modulus64 m)
{
    private const int Count = 8;
    private const int MostTerms = DoubleWordLanes.MostTerms;

    private readonly double reciprocal = m.Value == 0 ? Math.ScaleB(1, -64) : 1.0 / m.Value;

    private DoubleWordLanes Lanes
    {
        [MethodImpl(Inline)]
        get => new(m.Value, reciprocal);
    }

    public static bool Suit(VectorWidth width) => width == VectorWidth.Bits512 && Part.AreFast;

    /// <summary>factor·a + c, where an empty c stands for zeros.</summary>
    [MethodImpl(Loop)]
    public void Scale(ReadOnlySpan<ulong> a, ulong factor, ReadOnlySpan<ulong> c, Span<ulong> destination)
    {
        DoubleWordLanes lanes = Lanes;
        Factor prepared = lanes.Prepare(Vector512.Create(factor));
        for (int i = 0; i < a.Length; i += Count)
            Store(destination, i, lanes.MultiplyAdd(Load(a, i), prepared, Addend(lanes, c, i)));
    }

    /// <summary>α·a + β·b.</summary>
    [MethodImpl(Loop)]
    public void Combine(ReadOnlySpan<ulong> a, ulong alpha, ReadOnlySpan<ulong> b, ulong beta, Span<ulong> destination)
    {
        DoubleWordLanes lanes = Lanes;
        Factor alphas = lanes.Prepare(Vector512.Create(alpha));
        Factor betas = lanes.Prepare(Vector512.Create(beta));
        for (int i = 0; i < a.Length; i += Count)
        {
            Sum sum = default;
            sum.Add(Load(a, i), alphas);
            Store(destination, i, lanes.MultiplyAdd(Load(b, i), betas, sum));
        }
    }

    /// <summary>a·b + c, where an empty c stands for zeros.</summary>
    [MethodImpl(Loop)]
    public void MultiplyAdd(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        ReadOnlySpan<ulong> c,
        Span<ulong> destination
    )
    {
        DoubleWordLanes lanes = Lanes;
        for (int i = 0; i < a.Length; i += Count)
            Store(destination, i, lanes.MultiplyAdd(Load(a, i), lanes.Prepare(Load(b, i)), Addend(lanes, c, i)));
    }

    [MethodImpl(Loop)]
    public ulong Dot(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        DoubleWordLanes lanes = Lanes;
        Vector512<ulong> totals = default;
        for (int i = 0; i < a.Length; )
        {
            Sum sum = lanes.SumOf(totals);
            for (int end = Math.Min(a.Length, i + MostTerms * Count); i < end; i += Count)
                sum.Add(Load(a, i), lanes.Prepare(Load(b, i)));
            totals = lanes.Reduce(sum);
        }

        ulong lows = Vector512.Sum(totals & Vector512.Create((ulong)uint.MaxValue));
        ulong highs = Vector512.Sum(totals >>> 32) + (lows >> 32);
        return m.Reduce(highs >> 32, highs << 32 | (uint)lows);
    }

    /// <summary>Horner's rule, on all the points at once to hide the latency of a step.</summary>
    [MethodImpl(Loop)]
    public void Evaluate(ReadOnlySpan<ulong> f, ReadOnlySpan<ulong> points, Span<ulong> values)
    {
        DoubleWordLanes lanes = Lanes;
        using var scratch = Scratch.Open();
        Span<Factor> factors = scratch.Take<Factor>((points.Length - 1) / Count + 1);
        Span<Vector512<ulong>> sums = scratch.Take<Vector512<ulong>>(factors.Length);
        for (int c = 0; c < sums.Length; c++)
        {
            factors[c] = lanes.Prepare(Load(points, c * Count));
            sums[c] = Vector512.Create(f[^1]);
        }
        for (int i = f.Length - 2; i >= 0; i--)
        {
            Sum coefficient = lanes.SumOf(Vector512.Create(f[i]));
            for (int c = 0; c < sums.Length; c++)
                sums[c] = lanes.MultiplyAdd(sums[c], factors[c], coefficient);
        }
        for (int c = 0; c < sums.Length; c++)
            Store(values, c * Count, sums[c]);
    }

    /// <summary>Coefficients of a·b from <paramref name="start"/> on, for a b that is not empty.</summary>
    [MethodImpl(Loop)]
    public void Product(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, int start, Span<ulong> destination)
    {
        DoubleWordLanes lanes = Lanes;
        Weights weights;
        fixed (ulong* x = a)
        {
            for (int done = 0; done < b.Length; done += MostTerms)
            {
                ReadOnlySpan<ulong> some = b.Window(done, MostTerms);
                Weights.Prepare(&weights, lanes, some);
                for (int i = 0; i < destination.Length; i += Count)
                {
                    int k = start + i - done;
                    Sum sum = done == 0 ? default : Addend(lanes, destination, i);
                    for (int j = Math.Max(0, k - a.Length + 1), end = Math.Min(some.Length, k + Count); j < end; j++)
                        sum.Add(Part.Load(x, k - j, a.Length), Weights.Broadcast(&weights, j));
                    Store(destination, i, lanes.Reduce(sum));
                }
            }
        }
    }

    /// <summary>The weighted sum of at least one row. Rows lie <paramref name="stride"/> apart.</summary>
    [MethodImpl(Loop)]
    public void CombineRows(ReadOnlySpan<ulong> rows, int stride, ReadOnlySpan<ulong> factors, Span<ulong> destination)
    {
        DoubleWordLanes lanes = Lanes;
        Weights weights;
        for (int done = 0; done < factors.Length; done += MostTerms)
        {
            ReadOnlySpan<ulong> some = factors.Window(done, MostTerms);
            Weights.Prepare(&weights, lanes, some);
            for (int i = 0; i < destination.Length; i += Count)
            {
                Sum sum = done == 0 ? default : Addend(lanes, destination, i);
                for (int j = 0; j < some.Length; j++)
                    sum.Add(Load(rows, (done + j) * stride + i), Weights.Broadcast(&weights, j));
                Store(destination, i, lanes.Reduce(sum));
            }
        }
    }

    [MethodImpl(Inline)]
    private static Sum Addend(in DoubleWordLanes lanes, ReadOnlySpan<ulong> c, int index) =>
        c.IsEmpty ? default : lanes.SumOf(Load(c, index));

    [MethodImpl(Inline)]
    private static Vector512<ulong> Load(ReadOnlySpan<ulong> a, int index)
    {
        fixed (byte* start = &Spans.Start(a))
            return Part.Load((ulong*)start, index, a.Length);
    }

    [MethodImpl(Inline)]
    private static void Store(Span<ulong> destination, int index, Vector512<ulong> value)
    {
        fixed (byte* start = &Spans.Start<ulong>(destination))
            Part.Store((ulong*)start, index, destination.Length, value);
    }

    /// <summary>Prepared factors, with a row for each of their four parts.</summary>
    [InlineArray(4 * MostTerms)]
    private struct Weights
    {
        private ulong word;

        [MethodImpl(Inline)]
        public static void Prepare(Weights* weights, in DoubleWordLanes lanes, ReadOnlySpan<ulong> source)
        {
            for (int j = 0; j < source.Length; j += Count)
            {
                Factor factor = lanes.Prepare(Load(source, j));
                ulong* column = (ulong*)weights + j;
                factor.Value.Store(column);
                factor.Shifted.Store(column + MostTerms);
                factor.Ratio.Store((double*)column + 2 * MostTerms);
                factor.ShiftedRatio.Store((double*)column + 3 * MostTerms);
            }
        }

        [MethodImpl(Inline)]
        public static Factor Broadcast(Weights* weights, int j)
        {
            ulong* column = (ulong*)weights + j;
            return new(
                Vector512.Create(column[0]),
                Vector512.Create(column[MostTerms]),
                Vector512.Create(((double*)column)[2 * MostTerms]),
                Vector512.Create(((double*)column)[3 * MostTerms])
            );
        }
    }
}
