using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>A transform that is one column, of single complex numbers: it needs no transposition.</summary>
internal sealed unsafe class TinyFourier : FourierPlan
{
    private readonly int length;
    private readonly double scale;
    private readonly Columns<Complexes128, Vector128<double>> column;

    public TinyFourier(int length, bool inverse)
    {
        Debug.Assert(length <= Thresholds.LargestFourierRadix);
        this.length = length;
        scale = ScaleOf(length, inverse);
        column = Columns<Complexes128, Vector128<double>>.Scattering(this, length, 1, 1, SignOf(inverse));
    }

    [MethodImpl(Loop)]
    public override void Run(Complex* source, Complex* destination, in Execution execution)
    {
        Complex* panel = stackalloc Complex[Thresholds.LargestFourierRadix];
        column.Scatter(source, panel, destination);
        if (scale == 1)
            return;
        Vector128<double> factor = Complexes128.Broadcast(scale);
        for (nint i = 0; i < length; i++)
            Complexes128.Store(destination + i, Complexes128.Load(destination + i) * factor);
    }
}
