namespace Cauchy.Kernels;

/// <summary>
/// Loops on residues that are too short for vectors, or whose terms wait on each other. Each result is one
/// <typeparamref name="TSum"/>, which must have room for its products.
/// </summary>
internal static unsafe class ScalarLoops<TWord, TModulus, TSum>
    where TWord : unmanaged
    where TModulus : struct
    where TSum : struct, IProductSum<TWord, TModulus>
{
    /// <summary>The products in each sum of <see cref="Evaluate"/>.</summary>
    public const int HornerStride = 4;

    [MethodImpl(Inline)]
    public static TWord Dot(in TModulus m, ReadOnlySpan<TWord> a, ReadOnlySpan<TWord> b)
    {
        TSum sum = default;
        b = b[..a.Length];
        for (int i = 0; i < a.Length; i++)
            sum.Add(a[i], b[i]);
        return sum.Reduce(m);
    }

    /// <summary>α·a + β·b.</summary>
    [MethodImpl(Loop)]
    public static void Combine(
        in TModulus m,
        ReadOnlySpan<TWord> a,
        TWord alpha,
        ReadOnlySpan<TWord> b,
        TWord beta,
        Span<TWord> destination
    )
    {
        b = b[..a.Length];
        destination = destination[..a.Length];
        for (int i = 0; i < a.Length; i++)
        {
            TSum sum = default;
            sum.Add(a[i], alpha);
            sum.Add(b[i], beta);
            destination[i] = sum.Reduce(m);
        }
    }

    /// <summary>Coefficients of a·b from <paramref name="start"/> on.</summary>
    [MethodImpl(Loop)]
    public static void Product(
        in TModulus m,
        ReadOnlySpan<TWord> a,
        ReadOnlySpan<TWord> b,
        int start,
        Span<TWord> destination
    )
    {
        fixed (
            TWord* x = a,
                y = b
        )
        {
            for (int i = 0; i < destination.Length; i++)
            {
                int k = start + i;
                int first = Math.Max(0, k - a.Length + 1);
                TWord* left = x + k - first;
                TSum sum = default;
                for (TWord* right = y + first, end = y + Math.Min(b.Length, k + 1); right < end; right++)
                    sum.Add(*left--, *right);
                destination[i] = sum.Reduce(m);
            }
        }
    }

    /// <summary>
    /// g[k] ← scales[k]·(g[k] + f[0]·g[k−1] + f[1]·g[k−2] + ...) for each k in turn. Empty scales stand for ones.
    /// A sum has at most f.Length products, or two.
    /// </summary>
    [MethodImpl(Loop)]
    public static void Recur(
        in TModulus m,
        ReadOnlySpan<TWord> f,
        ReadOnlySpan<TWord> scales,
        Span<TWord> g,
        CancellationToken token
    )
    {
        if (g.IsEmpty)
            return;
        fixed (
            TWord* weights = f,
                terms = g
        )
        {
            TWord nearest = f.IsEmpty ? default : f[0];
            TWord latest = scales.IsEmpty ? terms[0] : Multiply(m, terms[0], scales[0]);
            terms[0] = latest;
            for (int k = 1; k < g.Length; k++)
            {
                token.ThrowIfCancellationRequested();
                TSum sum = default;
                sum.StartFrom(terms[k]);
                nint j = Math.Min(k, f.Length) - 1;
                for (TWord* earlier = terms + k - 1 - j; j > 0; j--)
                    sum.Add(weights[j], *earlier++);

                // The latest term comes last, so that only one reduction has to wait for it.
                TWord weight = nearest;
                if (!scales.IsEmpty)
                {
                    TWord others = sum.Reduce(m);
                    sum = default;
                    sum.Add(others, scales[k]);
                    weight = Multiply(m, nearest, scales[k]);
                }
                sum.Add(weight, latest);
                terms[k] = latest = sum.Reduce(m);
            }
        }
    }

    /// <summary>Horner's rule in a power of the point, for an f that is not empty.</summary>
    [MethodImpl(Loop)]
    public static TWord Evaluate(in TModulus m, ReadOnlySpan<TWord> f, TWord point)
    {
        int rest = f.Length - 1;
        TWord value = f[rest];
        for (; rest % HornerStride != 0; rest--)
            value = MultiplyAdd(m, value, point, f[rest - 1]);
        if (rest == 0)
            return value;

        TWord square = Multiply(m, point, point);
        TWord cube = Multiply(m, square, point);
        TWord fourth = Multiply(m, square, square);
        for (; rest > 0; rest -= HornerStride)
        {
            ReadOnlySpan<TWord> next = f.Slice(rest - HornerStride, HornerStride);
            TSum sum = default;
            sum.StartFrom(next[0]);
            sum.Add(next[1], point);
            sum.Add(next[2], square);
            sum.Add(next[3], cube);
            sum.Add(value, fourth);
            value = sum.Reduce(m);
        }
        return value;
    }

    [MethodImpl(Inline)]
    private static TWord Multiply(in TModulus m, TWord a, TWord b) => MultiplyAdd(m, a, b, default);

    [MethodImpl(Inline)]
    private static TWord MultiplyAdd(in TModulus m, TWord a, TWord b, TWord c)
    {
        TSum sum = default;
        sum.StartFrom(c);
        sum.Add(a, b);
        return sum.Reduce(m);
    }
}
