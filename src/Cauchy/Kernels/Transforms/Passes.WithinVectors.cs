namespace Cauchy.Kernels;

// The last layers, whose butterflies join lanes of one vector.
internal sealed unsafe partial class Passes<TField, TWord, TVector>
{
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

    /// <summary>
    /// The last layers read as many roots as values, and the tables of several primes do not stay in the cache. So each
    /// leaf asks for the roots of the next.
    /// </summary>
    [MethodImpl(Inline)]
    private static void Prefetch(Roots roots, nint index)
    {
        Processor.Prefetch((TWord*)roots.Values + index);
        if (sizeof(TWord) == sizeof(uint))
            Processor.Prefetch((TWord*)roots.Companions + index);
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
        nint ahead = count / (2 * TField.Width) * TPeriod.Value;
        if (TPeriod.Value == 1 && count == 1)
        {
            TField.Store(data, field.Tighten(TField.Load(data)));
            return;
        }
        for (TWord* end = data + count; data < end; data += 2 * TField.Width, index += TPeriod.Value)
        {
            TVector a = TField.Load(data);
            TVector b = TField.Load(data + TField.Width);
            if (TPeriod.Value >= 8)
                Prefetch(roots, index + ahead);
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
        nint ahead = count / (2 * TField.Width) * TPeriod.Value;
        for (TWord* end = data + count; data < end; data += 2 * TField.Width, index += TPeriod.Value)
        {
            TVector a = TField.Load(data);
            TVector b = TField.Load(data + TField.Width);
            if (TPeriod.Value >= 8)
                Prefetch(roots, index + ahead);
            TField.Deinterleave(ref a, ref b);
            field.Inverse(ref a, ref b, TField.Run(roots, index, TPeriod.Value), loose: TPeriod.Value != 2);
            if (TPeriod.Value == 2)
                TField.Deinterleave(ref a, ref b);
            TField.Store(data, a);
            TField.Store(data + TField.Width, b);
        }
    }
}
