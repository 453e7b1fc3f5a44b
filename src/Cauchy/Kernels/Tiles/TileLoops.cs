namespace Cauchy.Kernels;

/// <summary>
/// Bulk operations on big residues, a tile at a time. A last part too short to repay a tile goes to the loops on limbs.
/// </summary>
internal sealed unsafe class TileLoops<T>(DigitTiles tiles, BigLoops<T> loops)
{
    // The most coefficients that Horner's rule takes between two reductions. Their products fit the headroom.
    private const int HornerStep = 8;

    /// <summary>α·a + β·b. Places where both are zero take no lane.</summary>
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
        using var scratch = Scratch.Open();
        Span<int> places = scratch.Take<int>(tiles.Lanes);
        Span<T> left = scratch.Take<T>(tiles.Lanes);
        Span<T> right = scratch.Take<T>(tiles.Lanes);
        for (int next = 0; next < a.Length; )
        {
            token.ThrowIfCancellationRequested();
            int count = 0;
            for (; next < a.Length && count < places.Length; next++)
            {
                if (BigResidue<T>.IsZero(a[next]) && BigResidue<T>.IsZero(b[next]))
                {
                    destination[next] = default!;
                    continue;
                }
                places[count] = next;
                left[count] = a[next];
                right[count] = b[next];
                count++;
            }
            if (count < Thresholds.TileResidues)
                loops.Combine(left[..count], alpha, right[..count], beta, right[..count], token);
            else
                CombineTile(left[..count], alpha, right[..count], beta);
            for (int i = 0; i < count; i++)
                destination[places[i]] = right[i];
        }
    }

    /// <summary>a·b + c, where a b of one residue serves every place, and c may be empty.</summary>
    [MethodImpl(Loop)]
    public void MultiplyAdd(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        ReadOnlySpan<T> c,
        Span<T> destination,
        CancellationToken token
    )
    {
        using var scratch = Scratch.Open();
        double* x = scratch.Pointer<double>(4 * tiles.Size);
        double* y = x + tiles.Size;
        double* sum = y + tiles.Size;
        if (b.Length == 1)
            tiles.LoadFactor(b[0], y);
        int at = 0;
        for (; a.Length - at >= Thresholds.TileResidues; at += tiles.Lanes)
        {
            token.ThrowIfCancellationRequested();
            int count = Math.Min(tiles.Lanes, a.Length - at);
            tiles.Load(a.Slice(at, count), x);
            if (b.Length == 1)
            {
                tiles.AddScaled(x, y, sum, starts: true);
            }
            else
            {
                tiles.Load(b.Slice(at, count), y);
                tiles.AddProduct(x, y, sum, starts: true);
            }
            if (!c.IsEmpty)
            {
                tiles.Load(c.Slice(at, count), x);
                tiles.Add(x, sum);
            }
            tiles.Reduce(sum, x);
            tiles.Store(x, destination.Slice(at, count));
        }
        if (at < a.Length)
            loops.MultiplyAdd(a[at..], b.Length == 1 ? b : b[at..], c.Window(at, c.Length), destination[at..], token);
    }

    /// <summary>Horner's rule in a power of the points, for a polynomial that is not empty.</summary>
    [MethodImpl(Loop)]
    public void Evaluate(ReadOnlySpan<T> f, ReadOnlySpan<T> points, Span<T> values, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        int size = tiles.Size;
        int step = Math.Min(HornerStep, (int)Math.Sqrt(f.Length));
        double* powers = scratch.Pointer<double>((step + 1) * size);
        new Span<double>(powers, size).Clear();
        new Span<double>(powers, tiles.Lanes).Fill(1);
        int at = 0;
        for (; points.Length - at >= Thresholds.TileResidues; at += tiles.Lanes)
        {
            int count = Math.Min(tiles.Lanes, points.Length - at);
            tiles.Load(points.Slice(at, count), powers + size);
            for (int j = 2; j <= step; j++)
                tiles.Multiply(powers + (j - 1) * size, powers + size, powers + j * size);
            EvaluateTile(f, powers, step, values.Slice(at, count), token);
        }
        for (; at < points.Length; at++)
            values[at] = loops.Evaluate(f, points[at], token);
    }

    [MethodImpl(Loop)]
    private void CombineTile(ReadOnlySpan<T> a, in T alpha, Span<T> b, in T beta)
    {
        using var scratch = Scratch.Open();
        double* x = scratch.Pointer<double>(3 * tiles.Size + tiles.Digits);
        double* sum = x + tiles.Size;
        double* factor = sum + 2 * tiles.Size;
        tiles.LoadFactor(alpha, factor);
        tiles.Load(a, x);
        tiles.AddScaled(x, factor, sum, starts: true);
        tiles.LoadFactor(beta, factor);
        tiles.Load<T>(b, x);
        tiles.AddScaled(x, factor, sum, starts: false);
        tiles.Reduce(sum, x);
        tiles.Store(x, b);
    }

    [MethodImpl(Loop)]
    private void EvaluateTile(ReadOnlySpan<T> f, double* powers, int step, Span<T> values, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        double* value = scratch.Pointer<double>(3 * tiles.Size + tiles.Digits);
        double* sum = value + tiles.Size;
        double* factor = sum + 2 * tiles.Size;
        for (int at = (f.Length - 1) / step * step; at >= 0; at -= step)
        {
            token.ThrowIfCancellationRequested();
            for (int j = 0; j < step && at + j < f.Length; j++)
            {
                tiles.LoadFactor(f[at + j], factor);
                tiles.AddScaled(powers + j * tiles.Size, factor, sum, starts: j == 0);
            }
            if (at + step < f.Length)
                tiles.AddProduct(value, powers + step * tiles.Size, sum, starts: false);
            tiles.Reduce(sum, value);
        }
        tiles.Store(value, values);
    }
}
