namespace Cauchy.Kernels;

/// <summary>
/// The method of <see cref="LongFourier{TLanes, TVector}"/> where the first columns are as short as one butterfly. That
/// butterfly also applies the roots and transposes, and there is one panel.
/// </summary>
internal sealed unsafe class ShortFourier<TLanes, TVector, TButterfly> : FourierPlan
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
    where TButterfly : struct, IButterfly<TVector>
{
    // Up to here, opening scratch memory would be a good part of the time.
    private const int StackLength = 256;

    private readonly int length;
    private readonly double sign;
    private readonly double scale;
    private readonly Complex* roots;
    private readonly Columns<TLanes, TVector> second;

    public ShortFourier(int length, bool inverse)
    {
        this.length = length;
        sign = SignOf(inverse);
        scale = ScaleOf(length, inverse);
        int radix = TButterfly.Radix;
        int columns = length / radix;
        second = Columns<TLanes, TVector>.Scattering(this, columns, radix, radix, sign);
        roots = Allocate<Complex>((columns + TLanes.Count) * (radix - 1));
        Complex* next = roots;
        for (int column = 0; column < columns; column += TLanes.Count)
        {
            int first = Math.Min(column, columns - TLanes.Count);
            for (int k = 1; k < radix; k++)
            {
                for (int lane = 0; lane < TLanes.Count; lane++)
                    *next++ = Turns.Root(k * (first + lane), length, sign) * scale;
            }
        }
    }

    [MethodImpl(Loop)]
    public override void Run(Complex* source, Complex* destination, in Execution execution)
    {
        if (length > StackLength)
        {
            RunInScratch(source, destination);
            return;
        }
        byte* room = stackalloc byte[StackLength * 2 * sizeof(double) + Chunk.Alignment];
        var panel = (Complex*)Chunk.Align(room);
        Transpose(source, panel);
        second.Scatter(panel, panel, destination);
    }

    [MethodImpl(Loop)]
    private void RunInScratch(Complex* source, Complex* destination)
    {
        using var scratch = Scratch.Open();
        Complex* panel = scratch.Pointer<Complex>(length);
        Transpose(source, panel);
        second.Scatter(panel, panel, destination);
    }

    [MethodImpl(Loop)]
    private void Transpose(Complex* source, Complex* panel)
    {
        TVector turn = TLanes.Broadcast(-sign, sign);
        TVector factor = TLanes.Broadcast(scale);
        nint columns = (nint)((uint)length / (uint)TButterfly.Radix);
        for (nint column = 0; column < columns; column += TLanes.Count)
        {
            nint first = Math.Min(column, columns - TLanes.Count);
            TransposingPort<TLanes, TVector> port = default;
            port.Input = new Cursor(source + first, columns * sizeof(Complex));
            port.Target = panel + first * TButterfly.Radix;
            port.Roots = roots + column * (TButterfly.Radix - 1);
            port.Radix = TButterfly.Radix;
            port.Scale = factor;
            TButterfly.Run(ref port, turn);
        }
    }
}
