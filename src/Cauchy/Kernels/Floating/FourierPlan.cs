namespace Cauchy.Kernels;

/// <summary>The Fourier transform of one length and direction, in natural order. The inverse divides by n.</summary>
internal abstract unsafe class FourierPlan : Plan
{
    /// <summary>The whole source is read before the destination is written, so they may overlap.</summary>
    public abstract void Run(Complex* source, Complex* destination, in Execution execution);

    protected static double SignOf(bool inverse) => inverse ? 1 : -1;

    protected static double ScaleOf(int length, bool inverse) => inverse ? 1.0 / length : 1;
}
