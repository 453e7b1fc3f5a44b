namespace Cauchy.Kernels;

/// <summary>
/// Where a butterfly's inputs come from and its outputs go. Indices are constants, and come in order.
/// </summary>
internal interface IPort<TVector>
    where TVector : unmanaged
{
    TVector Take(int index);

    void Put(int index, TVector value);
}

/// <summary>
/// A row, and the distance to the next. Ports step it themselves: one more level of calls would take the longest
/// butterfly past what the JIT inlines.
/// </summary>
internal unsafe struct Cursor(Complex* row, nint bytes)
{
    public Complex* Row = row;
    public nint Bytes = bytes;
}

/// <summary>For a block whose roots are all 1.</summary>
internal readonly struct NoRoots;

/// <summary>The inputs are multiplied by their roots, which splits a block.</summary>
internal readonly struct InputRoots;

/// <summary>The outputs are divided by their roots, which merges blocks.</summary>
internal readonly struct OutputRoots;

/// <summary>
/// A port between two sets of evenly spaced rows. The roots are those of indices 1 and up. The JIT drops a test of
/// <typeparamref name="TRoots"/> before it inlines anything behind it.
/// </summary>
internal unsafe struct RowPort<TLanes, TVector, TRoots> : IPort<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
    where TRoots : struct
{
    public Cursor Input;
    public Cursor Output;
    public Complex* Roots;

    [MethodImpl(Inline)]
    public TVector Take(int index)
    {
        TVector value = TLanes.Load(Input.Row);
        Input.Row = (Complex*)((byte*)Input.Row + Input.Bytes);
        return typeof(TRoots) != typeof(InputRoots) || index == 0 ? value : TLanes.Times(value, Roots + (index - 1));
    }

    [MethodImpl(Inline)]
    public void Put(int index, TVector value)
    {
        if (typeof(TRoots) == typeof(OutputRoots) && index != 0)
            value = TLanes.TimesConjugate(value, Roots + (index - 1));
        TLanes.Store(Output.Row, value);
        Output.Row = (Complex*)((byte*)Output.Row + Output.Bytes);
    }
}

/// <summary>
/// Multiplies each output but the first by a vector of roots, and stores the outputs of each lane side by side. The
/// radix is a multiple of 4.
/// </summary>
internal unsafe struct TransposingPort<TLanes, TVector> : IPort<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    public Cursor Input;
    public Complex* Target;
    public Complex* Roots;
    public nint Radix;

    /// <summary>The factor of the first output. The roots include it.</summary>
    public TVector Scale;

    private TVector first;
    private TVector second;
    private TVector third;

    [MethodImpl(Inline)]
    public TVector Take(int index)
    {
        TVector value = TLanes.Load(Input.Row);
        Input.Row = (Complex*)((byte*)Input.Row + Input.Bytes);
        return value;
    }

    [MethodImpl(Inline)]
    public void Put(int index, TVector value)
    {
        TVector product =
            index == 0
                ? TLanes.Multiply(value, Scale)
                : TLanes.Times(value, TLanes.Load(Roots + (index - 1) * TLanes.Count));
        if ((index & 3) == 0)
            first = product;
        else if ((index & 3) == 1)
            second = product;
        else if ((index & 3) == 2)
            third = product;
        else
            Flush(Target + (index - 3), product);
    }

    [MethodImpl(Inline)]
    private readonly void Flush(Complex* place, TVector fourth)
    {
        TLanes.StoreTransposed(place, Radix, first, second, third, fourth);
        if (TLanes.Count <= 2)
            TLanes.StoreTransposed(place + 2, Radix, third, fourth, default, default);
        if (TLanes.Count == 1)
        {
            TLanes.Store(place + 1, second);
            TLanes.Store(place + 3, fourth);
        }
    }
}
