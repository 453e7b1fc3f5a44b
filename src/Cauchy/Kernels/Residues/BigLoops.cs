namespace Cauchy.Kernels;

/// <summary>
/// Operations on big residues, one at a time. Each unpacks its operands once, works on the limbs of a
/// <see cref="BigModulus"/>, and allocates nothing but its results.
/// </summary>
internal sealed unsafe class BigLoops<T>(BigModulus m)
{
    private const int ResidueRoom = Thresholds.ModulusLimbs + 1;
    private const int SumRoom = 2 * ResidueRoom;

    // The coefficients that Horner's rule takes between two reductions.
    private const int HornerStep = 4;

    [MethodImpl(Loop)]
    public T Add(in T a, in T b)
    {
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* y = stackalloc ulong[ResidueRoom];
        Load(a, x);
        Load(b, y);
        m.Add(x, y);
        return Read(x);
    }

    [MethodImpl(Loop)]
    public T Subtract(in T a, in T b)
    {
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* y = stackalloc ulong[ResidueRoom];
        Load(a, x);
        Load(b, y);
        m.Subtract(x, y);
        return Read(x);
    }

    /// <summary>a·b + c.</summary>
    [MethodImpl(Loop)]
    public T MultiplyAdd(in T a, in T b, in T c)
    {
        if (IsZero(a) || IsZero(b))
            return c;
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* y = stackalloc ulong[ResidueRoom];
        ulong* sum = stackalloc ulong[SumRoom];
        Load(a, x);
        Load(b, y);
        StartSum(c, sum);
        m.AddProduct(sum, x, y);
        return Finish(sum);
    }

    /// <inheritdoc cref="TileLoops{T}.MultiplyAdd"/>
    public void MultiplyAdd(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        ReadOnlySpan<T> c,
        Span<T> destination,
        CancellationToken token
    )
    {
        for (int i = 0; i < a.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            destination[i] = MultiplyAdd(a[i], b[b.Length == 1 ? 0 : i], c.IsEmpty ? default! : c[i]);
        }
    }

    /// <summary>Σ a[i·stride]·b[i].</summary>
    [MethodImpl(Loop)]
    public T Dot(ReadOnlySpan<T> a, int stride, ReadOnlySpan<T> b, CancellationToken token)
    {
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* y = stackalloc ulong[ResidueRoom];
        ulong* sum = stackalloc ulong[SumRoom];
        ClearSum(sum);
        for (int i = 0; i < b.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            if (IsZero(a[i * stride]) || IsZero(b[i]))
                continue;
            Load(a[i * stride], x);
            Load(b[i], y);
            m.AddProduct(sum, x, y);
        }
        return Finish(sum);
    }

    /// <summary>α·a + β·b.</summary>
    [MethodImpl(Loop)]
    public void Combine(
        ReadOnlySpan<T> a,
        in T alpha,
        ReadOnlySpan<T> b,
        in T beta,
        Span<T> destination,
        CancellationToken token
    )
    {
        ulong* left = stackalloc ulong[ResidueRoom];
        ulong* right = stackalloc ulong[ResidueRoom];
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* sum = stackalloc ulong[SumRoom];
        Load(alpha, left);
        Load(beta, right);
        for (int i = 0; i < a.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            if (IsZero(a[i]) && IsZero(b[i]))
            {
                destination[i] = b[i];
                continue;
            }
            ClearSum(sum);
            Load(a[i], x);
            m.AddProduct(sum, x, left);
            Load(b[i], x);
            m.AddProduct(sum, x, right);
            destination[i] = Finish(sum);
        }
    }

    /// <summary>The coefficients of a·b from <paramref name="start"/> on, by the schoolbook method.</summary>
    [MethodImpl(Loop)]
    public void Product(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        nint n = m.Length;
        ulong* x = Unpack(scratch, a);
        ulong* y = Unpack(scratch, b);
        ulong* sum = stackalloc ulong[SumRoom];
        for (int k = start; k < start + destination.Length; k++)
        {
            token.ThrowIfCancellationRequested();
            ClearSum(sum);
            int first = Math.Max(0, k - a.Length + 1);
            m.AddProducts(sum, y + first * n, x + (k - first) * n, Math.Min(k + 1, b.Length) - first);
            destination[k - start] = Finish(sum);
        }
    }

    /// <summary>Horner's rule in a power of the point, for a polynomial that is not empty.</summary>
    [MethodImpl(Loop)]
    public T Evaluate(ReadOnlySpan<T> f, in T point, CancellationToken token)
    {
        nint n = m.Length;
        int step = f.Length > 3 * HornerStep ? HornerStep : 1;
        ulong* powers = stackalloc ulong[HornerStep * ResidueRoom];
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* sum = stackalloc ulong[SumRoom];
        ulong* value = stackalloc ulong[SumRoom];
        Load(point, powers);
        for (int j = 1; j < step; j++)
        {
            ClearSum(sum);
            m.AddProduct(sum, powers + (j - 1) * n, powers);
            m.Reduce(sum);
            new Span<ulong>(sum, m.Length).CopyTo(new Span<ulong>(powers + j * n, m.Length));
        }
        for (int at = (f.Length - 1) / step * step; at >= 0; at -= step)
        {
            token.ThrowIfCancellationRequested();
            StartSum(f[at], sum);
            for (int j = 1; j < step && at + j < f.Length; j++)
            {
                Load(f[at + j], x);
                m.AddProduct(sum, x, powers + (j - 1) * n);
            }
            if (at + step < f.Length)
                m.AddProduct(sum, value, powers + (step - 1) * n);
            m.Reduce(sum);
            ulong* earlier = value;
            value = sum;
            sum = earlier;
        }
        return Read(value);
    }

    [MethodImpl(Inline)]
    private static bool IsZero(in T value) => BigResidue<T>.IsZero(value);

    [MethodImpl(Inline)]
    private void Load(in T value, ulong* residue) => BigResidue<T>.Write(value, residue, m.Length);

    [MethodImpl(Inline)]
    private T Read(ulong* residue) => BigResidue<T>.Read(residue, m.Length);

    [MethodImpl(Inline)]
    private void StartSum(in T value, ulong* sum) => BigResidue<T>.Write(value, sum, m.SumLength);

    [MethodImpl(Inline)]
    private void ClearSum(ulong* sum) => StartSum(default!, sum);

    [MethodImpl(Inline)]
    private T Finish(ulong* sum)
    {
        m.Reduce(sum);
        return Read(sum);
    }

    [MethodImpl(Loop)]
    private ulong* Unpack(in Scratch scratch, ReadOnlySpan<T> values)
    {
        ulong* residues = scratch.Pointer<ulong>((long)values.Length * m.Length + FourLimbs.Count);
        for (int i = 0; i < values.Length; i++)
            Load(values[i], residues + (nint)i * m.Length);
        return residues;
    }
}
