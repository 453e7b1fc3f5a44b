namespace Cauchy.Kernels;

/// <summary>Element-wise loops on doubles.</summary>
internal static unsafe class RealLoops
{
    /// <summary>The largest magnitude, or NaN or infinity if there is one.</summary>
    [MethodImpl(Loop)]
    public static double Largest(ReadOnlySpan<double> values)
    {
        // Without their signs, doubles are ordered like their bits, with NaN on top.
        long largest = 0;
        fixed (double* x = values)
        {
            nint i = 0;
            Vector<long> most = default;
            Vector<long> mask = new(long.MaxValue);
            for (; Vector.IsHardwareAccelerated && i <= values.Length - Vector<long>.Count; i += Vector<long>.Count)
            {
                most = Vector.Max(most, Vector.Load((long*)x + i) & mask);
            }
            for (int lane = 0; lane < Vector<long>.Count; lane++)
                largest = Math.Max(largest, most[lane]);
            for (; i < values.Length; i++)
                largest = Math.Max(largest, ((long*)x)[i] & long.MaxValue);
        }
        return BitConverter.Int64BitsToDouble(largest);
    }

    [MethodImpl(Loop)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Debug.Assert(a.Length == b.Length);
        fixed (
            double* x = a,
                y = b
        )
        {
            nint i = 0;
            nint step = Vector<double>.Count;
            Vector<double> even = default;
            Vector<double> odd = default;
            for (; Vector.IsHardwareAccelerated && i <= a.Length - 2 * step; i += 2 * step)
            {
                even += Vector.Load(x + i) * Vector.Load(y + i);
                odd += Vector.Load(x + i + step) * Vector.Load(y + i + step);
            }
            double sum = Vector.Sum(even + odd);
            for (; i < a.Length; i++)
                sum += x[i] * y[i];
            return sum;
        }
    }

    /// <summary>a·b + c, where an empty b stands for <paramref name="factor"/> in every place.</summary>
    [MethodImpl(Loop)]
    public static void MultiplyAdd(
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        double factor,
        ReadOnlySpan<double> c,
        Span<double> destination
    )
    {
        Debug.Assert(a.Length == destination.Length && c.Length == a.Length && (b.IsEmpty || b.Length == a.Length));
        fixed (
            double* x = a,
                y = b,
                addend = c,
                z = destination
        )
        {
            nint i = 0;
            for (; Vector.IsHardwareAccelerated && i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
            {
                Vector<double> multiplier = y == null ? new Vector<double>(factor) : Vector.Load(y + i);
                Vector.Store(Vector.Load(x + i) * multiplier + Vector.Load(addend + i), z + i);
            }
            for (; i < a.Length; i++)
                z[i] = x[i] * (y == null ? factor : y[i]) + addend[i];
        }
    }
}
