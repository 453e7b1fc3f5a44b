namespace Cauchy.Kernels;

/// <summary>
/// Operations on residues that are kept as BigIntegers. Each unpacks its operands once, works on the limbs of a
/// <see cref="BigModulus"/>, and allocates nothing but its results.
/// </summary>
internal sealed unsafe class BigLoops(BigModulus m)
{
    private const int ResidueRoom = Thresholds.ModulusLimbs + 1;
    private const int SumRoom = 2 * ResidueRoom;

    // The coefficients that Horner's rule takes between two reductions.
    private const int HornerStep = 4;

    [MethodImpl(Loop)]
    public BigInteger Add(in BigInteger a, in BigInteger b)
    {
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* y = stackalloc ulong[ResidueRoom];
        m.Load(a, x);
        m.Load(b, y);
        m.Add(x, y);
        return m.ToInteger(x);
    }

    [MethodImpl(Loop)]
    public BigInteger Subtract(in BigInteger a, in BigInteger b)
    {
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* y = stackalloc ulong[ResidueRoom];
        m.Load(a, x);
        m.Load(b, y);
        m.Subtract(x, y);
        return m.ToInteger(x);
    }

    /// <summary>a·b + c.</summary>
    [MethodImpl(Loop)]
    public BigInteger MultiplyAdd(in BigInteger a, in BigInteger b, in BigInteger c)
    {
        if (a.IsZero || b.IsZero)
            return c;
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* y = stackalloc ulong[ResidueRoom];
        ulong* sum = stackalloc ulong[SumRoom];
        m.Load(a, x);
        m.Load(b, y);
        m.StartSum(c, sum);
        m.AddProduct(sum, x, y);
        return Finish(sum);
    }

    /// <summary>Σ a[i·stride]·b[i].</summary>
    [MethodImpl(Loop)]
    public BigInteger Dot(ReadOnlySpan<BigInteger> a, int stride, ReadOnlySpan<BigInteger> b, CancellationToken token)
    {
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* y = stackalloc ulong[ResidueRoom];
        ulong* sum = stackalloc ulong[SumRoom];
        m.StartSum(default, sum);
        for (int i = 0; i < b.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            if (a[i * stride].IsZero || b[i].IsZero)
                continue;
            m.Load(a[i * stride], x);
            m.Load(b[i], y);
            m.AddProduct(sum, x, y);
        }
        return Finish(sum);
    }

    /// <summary>α·a + β·b.</summary>
    [MethodImpl(Loop)]
    public void Combine(
        ReadOnlySpan<BigInteger> a,
        in BigInteger alpha,
        ReadOnlySpan<BigInteger> b,
        in BigInteger beta,
        Span<BigInteger> destination,
        CancellationToken token
    )
    {
        ulong* left = stackalloc ulong[ResidueRoom];
        ulong* right = stackalloc ulong[ResidueRoom];
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* sum = stackalloc ulong[SumRoom];
        m.Load(alpha, left);
        m.Load(beta, right);
        for (int i = 0; i < a.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            if (a[i].IsZero && b[i].IsZero)
            {
                destination[i] = default;
                continue;
            }
            m.StartSum(default, sum);
            m.Load(a[i], x);
            m.AddProduct(sum, x, left);
            m.Load(b[i], x);
            m.AddProduct(sum, x, right);
            destination[i] = Finish(sum);
        }
    }

    /// <summary>The coefficients of a·b from <paramref name="start"/> on, by the schoolbook method.</summary>
    [MethodImpl(Loop)]
    public void Product(
        ReadOnlySpan<BigInteger> a,
        ReadOnlySpan<BigInteger> b,
        int start,
        Span<BigInteger> destination,
        CancellationToken token
    )
    {
        using var scratch = Scratch.Open();
        nint n = m.Length;
        ulong* x = Unpack(scratch, a);
        ulong* y = Unpack(scratch, b);
        ulong* sum = stackalloc ulong[SumRoom];
        for (int k = start; k < start + destination.Length; k++)
        {
            token.ThrowIfCancellationRequested();
            m.StartSum(default, sum);
            int end = Math.Min(k + 1, b.Length);
            for (int j = Math.Max(0, k - a.Length + 1); j < end; j++)
                m.AddProduct(sum, x + (k - j) * n, y + j * n);
            destination[k - start] = Finish(sum);
        }
    }

    /// <summary>Horner's rule in a power of the point, for a polynomial that is not empty.</summary>
    [MethodImpl(Loop)]
    public BigInteger Evaluate(ReadOnlySpan<BigInteger> f, in BigInteger point, CancellationToken token)
    {
        nint n = m.Length;
        int step = f.Length > 3 * HornerStep ? HornerStep : 1;
        ulong* powers = stackalloc ulong[HornerStep * ResidueRoom];
        ulong* x = stackalloc ulong[ResidueRoom];
        ulong* sum = stackalloc ulong[SumRoom];
        ulong* value = stackalloc ulong[SumRoom];
        m.Load(point, powers);
        for (int j = 1; j < step; j++)
        {
            m.StartSum(default, sum);
            m.AddProduct(sum, powers + (j - 1) * n, powers);
            m.Reduce(sum);
            new Span<ulong>(sum, m.Length).CopyTo(new Span<ulong>(powers + j * n, m.Length));
        }
        for (int at = (f.Length - 1) / step * step; at >= 0; at -= step)
        {
            token.ThrowIfCancellationRequested();
            m.StartSum(f[at], sum);
            for (int j = 1; j < step && at + j < f.Length; j++)
            {
                m.Load(f[at + j], x);
                m.AddProduct(sum, x, powers + (j - 1) * n);
            }
            if (at + step < f.Length)
                m.AddProduct(sum, value, powers + (step - 1) * n);
            m.Reduce(sum);
            ulong* earlier = value;
            value = sum;
            sum = earlier;
        }
        return m.ToInteger(value);
    }

    [MethodImpl(Inline)]
    private BigInteger Finish(ulong* sum)
    {
        m.Reduce(sum);
        return m.ToInteger(sum);
    }

    [MethodImpl(Loop)]
    private ulong* Unpack(in Scratch scratch, ReadOnlySpan<BigInteger> values)
    {
        ulong* residues = scratch.Pointer<ulong>((long)values.Length * m.Length);
        for (int i = 0; i < values.Length; i++)
            m.Load(values[i], residues + (nint)i * m.Length);
        return residues;
    }
}
