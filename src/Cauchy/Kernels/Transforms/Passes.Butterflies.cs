namespace Cauchy.Kernels;

/// <summary>Every butterfly loop, written once.</summary>
internal sealed unsafe partial class Passes<TField, TWord, TVector>() : Passes<TWord>(TField.Width)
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
            if (block == 0)
                field.ForwardByOne(ref a, ref b);
            else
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
            if (block == 0)
                field.InverseByOne(ref a, ref b);
            else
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
                if (block == 0)
                {
                    field.ForwardByOne(ref b, ref d);
                    field.ForwardByOne(ref a, ref c);
                    field.ForwardByOne(ref a, ref b);
                }
                else
                {
                    field.Forward(ref b, ref d, w, loose: true);
                    field.Forward(ref a, ref c, w, loose: false);
                    field.Forward(ref a, ref b, low, loose: true);
                }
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
                field.Inverse(ref c, ref d, high, loose: true);
                if (block == 0)
                {
                    field.InverseByOne(ref a, ref b);
                    field.InverseByOne(ref b, ref d);
                    field.InverseByOne(ref a, ref c);
                }
                else
                {
                    field.Inverse(ref a, ref b, low, loose: true);
                    field.Inverse(ref b, ref d, w, loose: false);
                    field.Inverse(ref a, ref c, w, loose: false);
                }
                Store(column, stride, a, b, c, d);
            }
        }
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
            if (block == 0)
                field.ForwardByOne(ref a, ref b);
            else
                field.Forward(ref a, ref b, w, loose: true);
            TField.Store(destination + i, field.Tighten(upper ? b : a));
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
