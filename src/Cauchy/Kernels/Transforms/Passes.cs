namespace Cauchy.Kernels;

/// <summary>
/// The loops of a transform, for one field and one vector width. Counts are multiples of <see cref="Width"/>.
/// A pass covers <c>count</c> columns of rows that lie <c>stride</c> apart; <c>block</c> indexes the root table.
/// </summary>
internal abstract unsafe class Passes<TWord>(int width)
    where TWord : unmanaged
{
    public int Width { get; } = width;

    public abstract void Forward2(
        RootTable table,
        TWord* x,
        TWord* y,
        TWord* data,
        nint stride,
        nint count,
        nint block
    );

    public abstract void Inverse2(RootTable table, TWord* data, nint stride, nint count, nint block);

    /// <summary>Two layers, on each of <paramref name="blocks"/> consecutive blocks.</summary>
    public abstract void Forward4(
        RootTable table,
        in Rows<TWord> source,
        TWord* data,
        nint stride,
        nint count,
        nint block,
        nint blocks
    );

    public abstract void Inverse4(RootTable table, TWord* data, nint stride, nint count, nint block, nint blocks);

    /// <summary>
    /// The layers within a vector, where <paramref name="pair"/> is the block index of the first two vectors. Leaves
    /// tight values.
    /// </summary>
    public abstract void ForwardWithinVectors(RootTable table, TWord* data, nint count, nint pair);

    public abstract void InverseWithinVectors(RootTable table, TWord* data, nint count, nint pair);

    /// <summary>Half a butterfly, with a tight result: x + w·y, or x − w·y for the upper half.</summary>
    public abstract void Fold(
        RootTable table,
        TWord* x,
        TWord* y,
        TWord* destination,
        nint count,
        nint block,
        bool upper
    );

    /// <summary>Also takes any count of at least one vector, if the buffers differ.</summary>
    public abstract void Scale(RootTable table, TWord* source, TWord factor, TWord* destination, nint count);

    /// <summary>
    /// Writes or adds the sum of one to four pointwise products, of operands taken from <paramref name="offset"/> on.
    /// </summary>
    public abstract void Products(
        RootTable table,
        TWord** left,
        TWord** right,
        int terms,
        nint offset,
        TWord* destination,
        nint count,
        bool add
    );

    /// <summary>
    /// Twice the even or the odd part of a(x)·b(−x), as a spectrum of half the length, from its place
    /// <paramref name="start"/> on.
    /// </summary>
    public abstract void Parity(
        RootTable table,
        TWord* a,
        TWord* b,
        bool odd,
        TWord* destination,
        nint start,
        nint count
    );
}

/// <summary>Every butterfly loop, written once.</summary>
internal sealed unsafe class Passes<TField, TWord, TVector>() : Passes<TWord>(TField.Width)
    where TField : struct, IField<TField, TWord, TVector>
    where TWord : unmanaged
    where TVector : unmanaged
{
    [MethodImpl(Loop)]
    public override void Forward2(RootTable table, TWord* x, TWord* y, TWord* data, nint stride, nint count, nint block)
    {
        TField field = TField.Create(table);
        Twiddle<TVector> w = TField.Root(table.Forward, block);
        for (nint i = 0; i < count; i += TField.Width)
        {
            TVector a = TField.Load(x + i);
            TVector b = TField.Load(y + i);
            field.Forward(ref a, ref b, w, loose: false);
            TField.Store(data + i, a);
            TField.Store(data + stride + i, b);
        }
    }

    [MethodImpl(Loop)]
    public override void Inverse2(RootTable table, TWord* data, nint stride, nint count, nint block)
    {
        TField field = TField.Create(table);
        Twiddle<TVector> w = TField.Root(table.Inverse, block);
        for (TWord* end = data + count; data < end; data += TField.Width)
        {
            TVector a = TField.Load(data);
            TVector b = TField.Load(data + stride);
            field.Inverse(ref a, ref b, w, loose: false);
            TField.Store(data, a);
            TField.Store(data + stride, b);
        }
    }

    [MethodImpl(Loop)]
    public override void Forward4(
        RootTable table,
        in Rows<TWord> source,
        TWord* data,
        nint stride,
        nint count,
        nint block,
        nint blocks
    )
    {
        TField field = TField.Create(table);
        Roots roots = table.Forward;
        TWord* first = source.First;
        TWord* second = source.Second;
        TWord* third = source.Third;
        TWord* fourth = source.Fourth;
        for (nint start = 0; blocks > 0; blocks--, block++, start += 4 * stride)
        {
            Twiddle<TVector> w = TField.Root(roots, block);
            Twiddle<TVector> low = TField.Root(roots, 2 * block);
            Twiddle<TVector> high = TField.Root(roots, 2 * block + 1);
            for (nint i = start; i < start + count; i += TField.Width)
            {
                TVector a = TField.Load(first + i);
                TVector b = TField.Load(second + i);
                TVector c = TField.Load(third + i);
                TVector d = TField.Load(fourth + i);
                field.Forward(ref b, ref d, w, loose: true);
                field.Forward(ref a, ref c, w, loose: false);
                field.Forward(ref a, ref b, low, loose: true);
                field.Forward(ref c, ref d, high, loose: true);
                Store(data + i, stride, a, b, c, d);
            }
        }
    }

    [MethodImpl(Loop)]
    public override void Inverse4(RootTable table, TWord* data, nint stride, nint count, nint block, nint blocks)
    {
        TField field = TField.Create(table);
        Roots roots = table.Inverse;
        for (; blocks > 0; blocks--, block++, data += 4 * stride)
        {
            Twiddle<TVector> w = TField.Root(roots, block);
            Twiddle<TVector> low = TField.Root(roots, 2 * block);
            Twiddle<TVector> high = TField.Root(roots, 2 * block + 1);
            for (TWord* column = data; column < data + count; column += TField.Width)
            {
                Load(column, stride, out TVector a, out TVector b, out TVector c, out TVector d);
                field.Inverse(ref a, ref b, low, loose: true);
                field.Inverse(ref c, ref d, high, loose: true);
                field.Inverse(ref b, ref d, w, loose: false);
                field.Inverse(ref a, ref c, w, loose: false);
                Store(column, stride, a, b, c, d);
            }
        }
    }

    // One sweep for each layer: all the layers of a pair in one loop would wait on their own latency.
    public override void ForwardWithinVectors(RootTable table, TWord* data, nint count, nint pair)
    {
        bool isTwisted = IsTwisted(table, ref pair, out nint stretch);
        if (isTwisted)
            Twist(table, table.Twists!.Forward, stretch, data, count);
        if (TField.Width == 1)
            ForwardLayer<Period1>(table, data, count, pair);
        if (TField.Width >= 2)
            ForwardLayer<Period2>(table, data, count, pair);
        if (TField.Width >= 4)
            ForwardLayer<Period4>(table, data, count, pair);
        if (TField.Width >= 8)
            ForwardLayer<Period8>(table, data, count, pair);
        if (TField.Width >= 16)
            ForwardLayer<Period16>(table, data, count, pair);
    }

    public override void InverseWithinVectors(RootTable table, TWord* data, nint count, nint pair)
    {
        bool isTwisted = IsTwisted(table, ref pair, out nint stretch);
        if (TField.Width >= 16)
            InverseLayer<Period16>(table, data, count, pair);
        if (TField.Width >= 8)
            InverseLayer<Period8>(table, data, count, pair);
        if (TField.Width >= 4)
            InverseLayer<Period4>(table, data, count, pair);
        if (TField.Width >= 2)
            InverseLayer<Period2>(table, data, count, pair);
        if (isTwisted)
            Twist(table, table.Twists!.Inverse, stretch, data, count);
    }

    [MethodImpl(Loop)]
    public override void Fold(
        RootTable table,
        TWord* x,
        TWord* y,
        TWord* destination,
        nint count,
        nint block,
        bool upper
    )
    {
        TField field = TField.Create(table);
        Twiddle<TVector> w = TField.Root(table.Forward, block);
        for (nint i = 0; i < count; i += TField.Width)
        {
            TVector a = TField.Load(x + i);
            TVector b = TField.Load(y + i);
            field.Forward(ref a, ref b, w, loose: true);
            TField.Store(destination + i, field.Tighten(upper ? b : a));
        }
    }

    [MethodImpl(Loop)]
    public override void Scale(RootTable table, TWord* source, TWord factor, TWord* destination, nint count)
    {
        TField field = TField.Create(table);
        Twiddle<TVector> w = TField.Constant(table, factor);
        nint last = count - TField.Width;
        for (nint i = 0; i < last; i += TField.Width)
            TField.Store(destination + i, field.Scale(TField.Load(source + i), w));
        TField.Store(destination + last, field.Scale(TField.Load(source + last), w));
    }

    [MethodImpl(Loop)]
    public override void Products(
        RootTable table,
        TWord** left,
        TWord** right,
        int terms,
        nint offset,
        TWord* destination,
        nint count,
        bool add
    )
    {
        TField field = TField.Create(table);
        TWord* a = left[0];
        TWord* b = right[0];
        destination -= offset;
        for (nint i = offset; i < offset + count; i += TField.Width)
        {
            Processor.Prefetch(b + i);
            field.Multiply(TField.Load(a + i), TField.Load(b + i), out TVector even, out TVector odd);
            for (nint t = 1; t < terms; t++)
                field.Accumulate(TField.Load(left[t] + i), TField.Load(right[t] + i), ref even, ref odd);
            TVector sum = field.Finish(even, odd);
            if (add)
                sum = field.Add(sum, TField.Load(destination + i));
            TField.Store(destination + i, sum);
        }
    }

    [MethodImpl(Loop)]
    public override void Parity(
        RootTable table,
        TWord* a,
        TWord* b,
        bool odd,
        TWord* destination,
        nint start,
        nint count
    )
    {
        TField field = TField.Create(table);
        Roots roots = table.Inverse;
        nint tabled = table.Count;
        for (nint i = start; i < start + count; i += TField.Width)
        {
            // Places 2i and 2i + 1 hold the values at w[i] and −w[i].
            TVector aPlus = TField.Load(a + 2 * i);
            TVector aMinus = TField.Load(a + 2 * i + TField.Width);
            TVector bPlus = TField.Load(b + 2 * i);
            TVector bMinus = TField.Load(b + 2 * i + TField.Width);
            TField.Deinterleave(ref aPlus, ref aMinus);
            TField.Deinterleave(ref bPlus, ref bMinus);
            field.Multiply(aPlus, bMinus, out TVector evenLanes, out TVector oddLanes);
            TVector plus = field.Finish(evenLanes, oddLanes);
            field.Multiply(aMinus, bPlus, out evenLanes, out oddLanes);
            TVector minus = field.Finish(evenLanes, oddLanes);
            if (odd)
            {
                nint index = i < tabled ? i : i & (RootTable.Stretch / 2 - 1);
                field.Inverse(ref plus, ref minus, TField.Run(roots, index, TField.Width), loose: true);
                if (i >= tabled)
                {
                    nint stretch = (nint)((nuint)i / (RootTable.Stretch / 2));
                    minus = field.Times(minus, TField.Root(table.Twists!.Inverse, stretch * TField.Width + 1));
                }
            }
            TField.Store(destination + i, odd ? field.Tighten(minus) : field.Add(plus, minus));
        }
    }

    /// <summary>
    /// Whether the roots of this pair of vectors lie past the table. If so, it moves to its place in the first stretch.
    /// </summary>
    [MethodImpl(Inline)]
    private static bool IsTwisted(RootTable table, ref nint pair, out nint stretch)
    {
        (stretch, nint within) = Math.DivRem(pair, RootTable.Stretch / (2 * TField.Width));
        if (pair * TField.Width < table.Count)
            return false;
        pair = within;
        return true;
    }

    [MethodImpl(Loop)]
    private static void Twist(RootTable table, Roots twists, nint stretch, TWord* data, nint count)
    {
        TField field = TField.Create(table);
        Twiddle<TVector> powers = TField.Run(twists, stretch * TField.Width, TField.Width);
        for (TWord* end = data + count; data < end; data += 2 * TField.Width)
        {
            TField.Store(data, field.Times(TField.Load(data), powers));
            TField.Store(data + TField.Width, field.Times(TField.Load(data + TField.Width), powers));
        }
    }

    /// <summary>
    /// Interleaving a pair of vectors brings each butterfly's operands into one lane, and doubles the period of the
    /// twiddles.
    /// </summary>
    [MethodImpl(Loop)]
    private static void ForwardLayer<TPeriod>(RootTable table, TWord* data, nint count, nint pair)
        where TPeriod : struct, IPeriod
    {
        TField field = TField.Create(table);
        Roots roots = table.Forward;
        nint index = pair * TPeriod.Value;
        if (TPeriod.Value == 1 && count == 1)
        {
            TField.Store(data, field.Tighten(TField.Load(data)));
            return;
        }
        for (TWord* end = data + count; data < end; data += 2 * TField.Width, index += TPeriod.Value)
        {
            TVector a = TField.Load(data);
            TVector b = TField.Load(data + TField.Width);
            if (TPeriod.Value == 2)
                TField.Interleave(ref a, ref b);
            if (TPeriod.Value > 1)
                field.Forward(ref a, ref b, TField.Run(roots, index, TPeriod.Value), loose: TPeriod.Value != 4);
            if (TPeriod.Value == TField.Width)
            {
                a = field.Tighten(a);
                b = field.Tighten(b);
            }
            TField.Interleave(ref a, ref b);
            TField.Store(data, a);
            TField.Store(data + TField.Width, b);
        }
    }

    [MethodImpl(Loop)]
    private static void InverseLayer<TPeriod>(RootTable table, TWord* data, nint count, nint pair)
        where TPeriod : struct, IPeriod
    {
        TField field = TField.Create(table);
        Roots roots = table.Inverse;
        nint index = pair * TPeriod.Value;
        for (TWord* end = data + count; data < end; data += 2 * TField.Width, index += TPeriod.Value)
        {
            TVector a = TField.Load(data);
            TVector b = TField.Load(data + TField.Width);
            TField.Deinterleave(ref a, ref b);
            field.Inverse(ref a, ref b, TField.Run(roots, index, TPeriod.Value), loose: TPeriod.Value != 2);
            if (TPeriod.Value == 2)
                TField.Deinterleave(ref a, ref b);
            TField.Store(data, a);
            TField.Store(data + TField.Width, b);
        }
    }

    [MethodImpl(Inline)]
    private static void Load(TWord* column, nint stride, out TVector a, out TVector b, out TVector c, out TVector d)
    {
        a = TField.Load(column);
        b = TField.Load(column + stride);
        c = TField.Load(column + 2 * stride);
        d = TField.Load(column + 3 * stride);
    }

    [MethodImpl(Inline)]
    private static void Store(TWord* column, nint stride, TVector a, TVector b, TVector c, TVector d)
    {
        TField.Store(column, a);
        TField.Store(column + stride, b);
        TField.Store(column + 2 * stride, c);
        TField.Store(column + 3 * stride, d);
    }
}
