namespace Cauchy.Kernels;

// The products of spectra.
internal sealed unsafe partial class Passes<TField, TWord, TVector>
{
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
        destination -= offset;
        for (nint i = offset; i < offset + count; i += TField.Width)
        {
            TWord* first = *right + i;
            Processor.Prefetch(first);
            field.Multiply(TField.Load(*left + i), TField.Load(first), out TVector even, out TVector odd);
            for (nint t = terms - 1; t > 0; t--)
            {
                TWord* x = left[t] + i;
                TWord* y = right[t] + i;
                Processor.Prefetch(x);
                Processor.Prefetch(y);
                field.Accumulate(TField.Load(x), TField.Load(y), ref even, ref odd);
            }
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
            if (a != b)
                field.Accumulate(aMinus, odd ? field.Negate(bPlus) : bPlus, ref evenLanes, ref oddLanes);
            TVector part = field.Finish(evenLanes, oddLanes);
            if (a == b)
                part = odd ? default : field.Add(part, part);
            if (odd)
            {
                nint index = i < tabled ? i : i & (RootTable.Stretch / 2 - 1);
                part = field.Times(part, TField.Run(roots, index, TField.Width));
                if (i >= tabled)
                {
                    nint stretch = (nint)((nuint)i / (RootTable.Stretch / 2));
                    part = field.Times(part, TField.Root(table.Twists!.Inverse, stretch * TField.Width + 1));
                }
                part = field.Tighten(part);
            }
            TField.Store(destination + i, part);
        }
    }

    [MethodImpl(Loop)]
    public override void Spread(RootTable table, TWord* a, TWord* b, TWord* destination, nint start, nint count)
    {
        TField field = TField.Create(table);
        for (nint i = start; i < start + count; i += 2 * TField.Width)
        {
            // The points at places i and i + 1 have the same square, at place i/2.
            TVector first = TField.Load(a + (i >> 1));
            TVector second = first;
            TField.Interleave(ref first, ref second);
            field.Multiply(first, TField.Load(b + i), out TVector even, out TVector odd);
            TField.Store(destination + i, field.Finish(even, odd));
            field.Multiply(second, TField.Load(b + i + TField.Width), out even, out odd);
            TField.Store(destination + i + TField.Width, field.Finish(even, odd));
        }
    }
}
