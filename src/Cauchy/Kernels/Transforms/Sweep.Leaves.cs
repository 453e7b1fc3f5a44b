namespace Cauchy.Kernels;

// The blocks that are finished within the first-level cache.
internal unsafe partial struct Sweep<TWord>
{
    private const int TermsPerReduction = 4;

    [MethodImpl(Loop)]
    private readonly void RunLeaf(in Padded<TWord> a, in Padded<TWord> b, int length, nint block)
    {
        Passes<TWord> passes = Ntt.PassesFor(length);
        TWord* data = a.Room;
        TWord* other = b.Room;
        int layers = BitOperations.Log2((uint)length) - BitOperations.Log2((uint)passes.Width);
        nint pair = (block << layers) >> 1;
        if (b.Exists)
            ForwardLeaf(passes, b, length, layers, block);
        if (Forward)
            ForwardLeaf(passes, a, length, layers, block);
        if (VectorProducts is null)
            RunWithinVectors(passes, data, other, length, pair);
        else
            VectorProducts.Multiply(Table, data, b.Exists ? other : data, length, pair);
        if (Inverse)
            InverseLeaf(passes, data, length, layers, block);
    }

    [MethodImpl(Loop)]
    private readonly void RunWithinVectors(Passes<TWord> passes, TWord* data, TWord* other, int length, nint pair)
    {
        nint at = (nint)(data - Data);
        if (Forward)
            passes.ForwardWithinVectors(Table, data, length, pair);
        if (other != null)
        {
            TWord* left = data;
            TWord* right = other;
            passes.ForwardWithinVectors(Table, other, length, pair);
            passes.Products(Table, &left, &right, 1, 0, data, length, add: false);
        }
        if (Terms > 0)
            Multiply(passes, at, length);
        if (Inverse)
            passes.InverseWithinVectors(Table, data, length, pair);
    }

    [MethodImpl(Inline)]
    private readonly void Multiply(Passes<TWord> passes, nint at, int length)
    {
        if (Pairing == Pairing.Pointwise)
        {
            for (int t = 0; t < Terms; t += TermsPerReduction)
            {
                int terms = Math.Min(TermsPerReduction, Terms - t);
                passes.Products(Table, Left + t, Right + t, terms, at, Data + at, length, add: t > 0);
            }
        }
        else if (Pairing == Pairing.Spread)
        {
            passes.Spread(Table, *Left, *Right, Data, at, length);
        }
        else
        {
            passes.Parity(Table, *Left, *Right, Pairing == Pairing.OddPart, Data, at, length);
        }

        if (Keep != null)
            passes.Scale(Table, Data + at, KeepFactor, Keep + at, length);
    }

    [MethodImpl(Inline)]
    private readonly void InverseLeaf(Passes<TWord> passes, TWord* data, int length, int layers, nint block)
    {
        int open = length == OpenLength ? 1 : 0;
        for (; layers - open >= 2; layers -= 2)
        {
            int quarter = length >> layers;
            passes.Inverse4(Table, data, quarter, quarter, block << (layers - 2), 1 << (layers - 2));
        }

        int half = length >> layers;
        for (int i = 0; layers > open && i <= open; i++)
            passes.Inverse2(Table, data + 2 * i * half, half, half, (block << open) + i);
    }

    [MethodImpl(Loop)]
    private readonly void ForwardLeaf(
        Passes<TWord> passes,
        in Padded<TWord> operand,
        int length,
        int layers,
        nint block
    )
    {
        // With the upper half zero, the first layer would only copy, so both halves start from the same words.
        int done = operand.Known <= length / 2 && layers > 1 ? 1 : 0;
        int size = length >> done;
        TWord* source = operand.Row(0, size);
        TWord* data = operand.Room;
        bool isOdd = (layers - done) % 2 == 1;
        for (int i = done; i >= 0; i--)
        {
            TWord* part = data + i * size;
            nint index = (block << done) + i;
            if (layers == 0)
                *part = *source;
            else if (isOdd)
                passes.Forward2(Table, source, source + size / 2, part, size / 2, size / 2, index);
            else
                passes.Forward4(Table, new Rows<TWord>(source, size / 4), part, size / 4, size / 4, index, 1);
        }

        for (done += isOdd ? 1 : 2; done < layers; done += 2)
        {
            int quarter = length >> (done + 2);
            passes.Forward4(Table, new Rows<TWord>(data, quarter), data, quarter, quarter, block << done, 1 << done);
        }
    }
}
