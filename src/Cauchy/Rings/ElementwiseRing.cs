namespace Cauchy.Rings;

/// <summary>A ring's arithmetic on reduced elements, as a struct, so that loops inline it.</summary>
internal interface IArithmetic<T>
{
    T Reduce(T a);

    bool IsZero(T a);

    T Add(T a, T b);

    T Subtract(T a, T b);

    T Multiply(T a, T b);
}

/// <summary>Every bulk operation as a plain loop. Rings override those that they can do better.</summary>
internal abstract class ElementwiseRing<T, TArithmetic>(
    TArithmetic arithmetic,
    T zero,
    T one,
    Thresholds thresholds,
    VectorWidth width
) : Ring<T>(zero, one, thresholds, width)
    where TArithmetic : struct, IArithmetic<T>
{
    private const int Rows = 16;
    private const int Tile = 4096;

    protected TArithmetic Arithmetic { get; set; } = arithmetic;

    public sealed override T Add(T a, T b) => Arithmetic.Add(Arithmetic.Reduce(a), Arithmetic.Reduce(b));

    public sealed override T Subtract(T a, T b) => Arithmetic.Subtract(Arithmetic.Reduce(a), Arithmetic.Reduce(b));

    public sealed override T Negate(T a) => Arithmetic.Subtract(Zero, Arithmetic.Reduce(a));

    public sealed override T Multiply(T a, T b) => Arithmetic.Multiply(Arithmetic.Reduce(a), Arithmetic.Reduce(b));

    internal sealed override T Reduce(T a) => Arithmetic.Reduce(a);

    internal sealed override bool IsZero(T a) => Arithmetic.IsZero(a);

    internal override void Reduce(ReadOnlySpan<T> a, Span<T> destination)
    {
        TArithmetic on = Arithmetic;
        for (int i = 0; i < a.Length; Next(ref i))
            destination[i] = on.Reduce(a[i]);
    }

    internal override void Add(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination)
    {
        TArithmetic on = Arithmetic;
        for (int i = 0; i < a.Length; Next(ref i))
            destination[i] = on.Add(a[i], b[i]);
    }

    internal override void Subtract(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination)
    {
        TArithmetic on = Arithmetic;
        for (int i = 0; i < a.Length; Next(ref i))
            destination[i] = on.Subtract(a[i], b[i]);
    }

    internal override void Negate(ReadOnlySpan<T> a, Span<T> destination)
    {
        TArithmetic on = Arithmetic;
        for (int i = 0; i < a.Length; Next(ref i))
            destination[i] = on.Subtract(Zero, a[i]);
    }

    internal override void Scale(ReadOnlySpan<T> a, T factor, Span<T> destination)
    {
        TArithmetic on = Arithmetic;
        for (int i = 0; i < a.Length; Next(ref i))
            destination[i] = on.Multiply(a[i], factor);
    }

    internal override void AddScaled(ReadOnlySpan<T> a, T factor, Span<T> destination)
    {
        TArithmetic on = Arithmetic;
        for (int i = 0; i < a.Length; Next(ref i))
            destination[i] = on.Add(destination[i], on.Multiply(a[i], factor));
    }

    internal override void Multiply(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination)
    {
        TArithmetic on = Arithmetic;
        for (int i = 0; i < a.Length; Next(ref i))
            destination[i] = on.Multiply(a[i], b[i]);
    }

    internal override void MultiplyAdd(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<T> c, Span<T> destination)
    {
        TArithmetic on = Arithmetic;
        for (int i = 0; i < a.Length; Next(ref i))
            destination[i] = on.Add(on.Multiply(a[i], b[i]), c[i]);
    }

    internal override T Dot(ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        TArithmetic on = Arithmetic;
        T sum = Zero;
        for (int i = 0; i < a.Length; Next(ref i))
            sum = on.Add(sum, on.Multiply(a[i], b[i]));
        return sum;
    }

    [MethodImpl(Loop)]
    internal sealed override void PrefixProducts(Span<T> values)
    {
        if (Unsafe.SizeOf<T>() == sizeof(uint) && values.Length >= 2 * Rows * Rows)
        {
            for (int at = 0; at < values.Length - 1; at += Tile - 1)
                PrefixProductsOfTile(values.Slice(at, Math.Min(Tile, values.Length - at)));
            return;
        }

        TArithmetic on = Arithmetic;
        for (int i = 1; i < values.Length; Next(ref i))
        {
            values[i] = on.Multiply(values[i - 1], values[i]);
            if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
                CheckGrowth(values[i], values.Length - i);
        }
    }

    internal override void Count(T first, Span<T> destination)
    {
        TArithmetic on = Arithmetic;
        for (int i = 0; i < destination.Length; Next(ref i))
        {
            destination[i] = first;
            first = on.Add(first, One);
        }
    }

    internal sealed override int CountNonzero(ReadOnlySpan<T> a, int limit)
    {
        TArithmetic on = Arithmetic;
        int count = 0;
        for (int i = 0; i < a.Length && count <= limit; i++)
        {
            if (!on.IsZero(a[i]))
                count++;
        }
        return count;
    }

    internal sealed override int Valuation(ReadOnlySpan<T> a)
    {
        TArithmetic on = Arithmetic;
        int i = 0;
        while (i < a.Length && on.IsZero(a[i]))
            i++;
        return i;
    }

    internal sealed override ReadOnlySpan<T> Trim(ReadOnlySpan<T> a)
    {
        TArithmetic on = Arithmetic;
        int length = a.Length;
        while (length > 0 && on.IsZero(a[length - 1]))
            length--;
        return a[..length];
    }

    /// <summary>
    /// A word's products are cheap but wait on each other, so short runs become columns and advance in bulk.
    /// </summary>
    [MethodImpl(Loop)]
    private void PrefixProductsOfTile(Span<T> values)
    {
        using var scratch = Scratch.Open();
        int width = values.Length / Rows;
        int done = width * Rows;
        Span<T> rows = scratch.Take<T>(done);
        Span<T> starts = scratch.Take<T>(width + 1);
        Transposition.Copy<T>(values, width, Rows, rows);
        for (int at = width; at < done; at += width)
            Multiply(rows.Slice(at - width, width), rows.Slice(at, width), rows.Slice(at, width));
        starts[0] = One;
        rows[^width..].CopyTo(starts[1..]);
        PrefixProducts(starts);
        for (int at = 0; at < done; at += width)
            Multiply(starts[..width], rows.Slice(at, width), rows.Slice(at, width));
        Transposition.Copy<T>(rows, Rows, width, values);
        PrefixProducts(values[Math.Max(0, done - 1)..]);
    }

    /// <summary>Steps a loop. Elements on the heap are slow enough to check for cancellation after each.</summary>
    [MethodImpl(Inline)]
    private void Next(ref int index)
    {
        index++;
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            CheckCancellation();
    }
}
