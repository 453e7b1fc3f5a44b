namespace Cauchy.Rings;

/// <summary>The bulk operations on residues of several limbs, however those are stored.</summary>
internal abstract class BigResidueRing<T, TArithmetic>(
    BigInteger modulus,
    TArithmetic arithmetic,
    T one,
    Thresholds thresholds,
    VectorWidth width
) : ResidueRing<T, TArithmetic>(modulus, arithmetic, default!, one, thresholds, width)
    where TArithmetic : struct, IArithmetic<T>
{
    // Shared by the copies of a ring, and filled on demand; a race only repeats work.
    private readonly StrongBox<TileLoops<T>?> tiles = new();

    /// <summary>Null for a huge modulus.</summary>
    protected abstract BigLoops<T>? Loops { get; }

    private protected sealed override bool IsModulusPrime() => Primality.IsPrime(Modulus, Execution.Token);

    internal sealed override int Compare(T a, T b) => ToInteger(a).CompareTo(ToInteger(b));

    internal sealed override void Scale(ReadOnlySpan<T> a, T factor, Span<T> destination) =>
        AddProducts(a, [factor], [], destination);

    internal sealed override void AddScaled(ReadOnlySpan<T> a, T factor, Span<T> destination) =>
        AddProducts(a, [factor], destination, destination);

    internal sealed override void Multiply(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination) =>
        AddProducts(a, b, [], destination);

    internal sealed override void MultiplyAdd(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        ReadOnlySpan<T> c,
        Span<T> destination
    ) => AddProducts(a, b, c, destination);

    internal sealed override void Combine(ReadOnlySpan<T> a, T alpha, ReadOnlySpan<T> b, T beta, Span<T> destination)
    {
        if (TilesFor(a.Length) is { } bulk)
            bulk.Combine(a, alpha, b, beta, destination, Execution.Token);
        else if (Loops is { } loops)
            loops.Combine(a, alpha, b, beta, destination, Execution.Token);
        else
            base.Combine(a, alpha, b, beta, destination);
    }

    internal override void CombineRows(ReadOnlySpan<T> rows, int stride, ReadOnlySpan<T> weights, Span<T> destination)
    {
        if (Loops is not { } loops || weights.IsEmpty)
        {
            base.CombineRows(rows, stride, weights, destination);
            return;
        }
        for (int i = 0; i < destination.Length; i++)
            destination[i] = loops.Dot(rows[i..], stride, weights, Execution.Token);
    }

    internal sealed override bool TryEvaluate(ReadOnlySpan<T> f, ReadOnlySpan<T> points, Span<T> values)
    {
        if (TilesFor(points.Length) is { } bulk)
        {
            bulk.Evaluate(f, points, values, Execution.Token);
            return true;
        }
        if (Loops is not { } loops)
            return false;
        for (int i = 0; i < points.Length; i++)
            values[i] = loops.Evaluate(f, Reduce(points[i]), Execution.Token);
        return true;
    }

    protected sealed override TransformEngine<T> CreateEngine<TWord>(PrimeBasis<TWord> basis) =>
        new BigResidueEngine<T, TWord>(basis, Modulus, Width);

    private protected override void DirectProduct(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        if (Loops is { } loops)
            loops.Product(a, b, start, destination, Execution.Token);
        else
            base.DirectProduct(a, b, start, destination);
    }

    /// <summary>Null where the loops on limbs are quicker.</summary>
    private TileLoops<T>? TilesFor(int count)
    {
        bool hasVectors = Processor.ForReals(Width) >= VectorWidth.Bits128;
        if (count < Thresholds.TileResidues || Bits >= TileArithmetic.MostBits || !hasVectors)
            return null;
        return tiles.Value ??= new(DigitTiles.Of(Modulus, Width), Loops!);
    }

    /// <inheritdoc cref="TileLoops{T}.MultiplyAdd"/>
    private void AddProducts(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<T> c, Span<T> destination)
    {
        if (TilesFor(a.Length) is { } bulk)
            bulk.MultiplyAdd(a, b, c, destination, Execution.Token);
        else if (Loops is { } loops)
            loops.MultiplyAdd(a, b, c, destination, Execution.Token);
        else
            AddHugeProducts(a, b, c, destination);
    }

    private void AddHugeProducts(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<T> c, Span<T> destination)
    {
        for (int i = 0; i < a.Length; i++)
        {
            CheckCancellation();
            T product = Arithmetic.Multiply(a[i], b[b.Length == 1 ? 0 : i]);
            destination[i] = c.IsEmpty ? product : Arithmetic.Add(product, c[i]);
        }
    }
}
