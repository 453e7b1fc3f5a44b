namespace Cauchy.Kernels;

/// <summary>
/// Every butterfly loop, written once. A loop of two layers is skewed: each round takes the first layer of one column
/// and the second of the column before. Both layers of one column would fill the processor's queues with instructions
/// that wait for each other.
/// </summary>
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
        Column next = default;
        Column held = default;
        TWord* heldPlace = null;
        nint heldBlock = block;
        for (nint i = 0, end = count; ; )
        {
            if (blocks > 0)
            {
                next.Load(first + i, second + i, third + i, fourth + i);
                if (block == 0)
                {
                    field.ForwardByOne(ref next.B, ref next.D);
                    field.ForwardByOne(ref next.A, ref next.C);
                }
                else
                {
                    Twiddle<TVector> w = TField.Root(roots, block);
                    field.Forward(ref next.B, ref next.D, w, loose: true);
                    field.Forward(ref next.A, ref next.C, w, loose: false);
                }
            }

            field.Forward(ref held.C, ref held.D, TField.Root(roots, 2 * heldBlock + 1), loose: true);
            if (heldBlock == 0)
                field.ForwardByOne(ref held.A, ref held.B);
            else
                field.Forward(ref held.A, ref held.B, TField.Root(roots, 2 * heldBlock), loose: true);
            if (heldPlace != null)
                held.Store(heldPlace, stride);
            if (blocks == 0)
                return;

            held = next;
            heldPlace = data + i;
            heldBlock = block;
            i += TField.Width;
            if (i == end)
            {
                end += 4 * stride;
                i = end - count;
                block++;
                blocks--;
            }
        }
    }

    [MethodImpl(Loop)]
    public override void Inverse4(RootTable table, TWord* data, nint stride, nint count, nint block, nint blocks)
    {
        TField field = TField.Create(table);
        Roots roots = table.Inverse;
        Column next = default;
        Column held = default;
        TWord* heldPlace = null;
        nint heldBlock = block;
        for (TWord* end = data + count; ; )
        {
            // The round after the last column takes that column again, and drops the result.
            next.Load(data, data + stride, data + 2 * stride, data + 3 * stride);
            field.Inverse(ref next.C, ref next.D, TField.Root(roots, 2 * block + 1), loose: true);
            if (block == 0)
                field.InverseByOne(ref next.A, ref next.B);
            else
                field.Inverse(ref next.A, ref next.B, TField.Root(roots, 2 * block), loose: true);

            if (heldPlace != null)
            {
                if (heldBlock == 0)
                {
                    field.InverseByOne(ref held.B, ref held.D);
                    field.InverseByOne(ref held.A, ref held.C);
                }
                else
                {
                    Twiddle<TVector> w = TField.Root(roots, heldBlock);
                    field.Inverse(ref held.B, ref held.D, w, loose: false);
                    field.Inverse(ref held.A, ref held.C, w, loose: false);
                }
                held.Store(heldPlace, stride);
                if (heldPlace == data)
                    return;
            }

            held = next;
            heldPlace = data;
            heldBlock = block;
            if (data + TField.Width < end)
            {
                data += TField.Width;
            }
            else if (--blocks > 0)
            {
                end += 4 * stride;
                data = end - count;
                block++;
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

    /// <summary>One vector from each quarter of a block.</summary>
    private struct Column
    {
        public TVector A;
        public TVector B;
        public TVector C;
        public TVector D;

        [MethodImpl(Inline)]
        public void Load(TWord* first, TWord* second, TWord* third, TWord* fourth)
        {
            A = TField.Load(first);
            B = TField.Load(second);
            C = TField.Load(third);
            D = TField.Load(fourth);
        }

        [MethodImpl(Inline)]
        public readonly void Store(TWord* first, nint stride)
        {
            TField.Store(first, A);
            TField.Store(first + stride, B);
            TField.Store(first + 2 * stride, C);
            TField.Store(first + 3 * stride, D);
        }
    }
}
