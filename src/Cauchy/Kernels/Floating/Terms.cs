using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>
/// The complex coefficients from <paramref name="first"/> on, each times a weight if there are weights. Those of an
/// operand start at 0.
/// </summary>
internal readonly unsafe struct ComplexTerms<TLanes, TVector>(
    Complex* terms,
    nint first,
    nint length,
    Complex* weights = null
) : IOperand, IResult
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    [MethodImpl(Loop)]
    public void Read(nint start, nint count, Complex* target)
    {
        nint known = Math.Clamp(length - start, 0, count);
        Copy(terms + start, start, known, 1, target);
        NativeMemory.Clear(target + known, (nuint)((count - known) * sizeof(Complex)));
    }

    [MethodImpl(Loop)]
    public void Write(nint start, nint count, Complex* source, double scale)
    {
        nint from = Math.Max(start, first);
        nint end = Math.Min(start + count, first + length);
        Copy(source + (from - start), from - first, end - from, scale, terms + (from - first));
    }

    [MethodImpl(Inline)]
    private void Copy(Complex* source, nint index, nint count, double scale, Complex* target)
    {
        TVector factor = TLanes.Broadcast(scale);
        nint i = 0;
        for (; i <= count - TLanes.Count; i += TLanes.Count)
        {
            TVector value = TLanes.Multiply(TLanes.Load(source + i), factor);
            TLanes.Store(target + i, weights == null ? value : TLanes.Times(value, TLanes.Load(weights + index + i)));
        }
        for (; i < count; i++)
            target[i] = weights == null ? source[i] * scale : source[i] * scale * weights[index + i];
    }
}

/// <summary>
/// The real coefficients from <paramref name="first"/> on. A real polynomial modulo x^(2·half) + 1 is determined by its
/// residue modulo x^half − i, where its upper half is the imaginary part (Crandall's right-angle convolution).
/// </summary>
internal readonly unsafe struct RealTerms<TLanes, TVector>(double* terms, nint first, nint length, nint half)
    : IOperand,
        IResult
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    private static int Step => 2 * TLanes.Count;

    [MethodImpl(Loop)]
    public void Read(nint start, nint count, Complex* target)
    {
        double* lower = terms + start;
        double* upper = lower + half;
        nint lowerCount = Math.Clamp(length - start, 0, count);
        nint upperCount = Math.Clamp(length - half - start, 0, count);
        nint i = 0;
        for (; i <= upperCount - Step; i += Step)
            TLanes.StoreJoined(target + i, TLanes.Load((Complex*)(lower + i)), TLanes.Load((Complex*)(upper + i)));
        for (; i < upperCount; i++)
            target[i] = new Complex(lower[i], upper[i]);
        for (; i <= lowerCount - Step; i += Step)
            TLanes.StoreJoined(target + i, TLanes.Load((Complex*)(lower + i)), default);
        for (; i < lowerCount; i++)
            target[i] = new Complex(lower[i], 0);
        if (i < count)
            NativeMemory.Clear(target + i, (nuint)((count - i) * sizeof(Complex)));
    }

    [MethodImpl(Loop)]
    public void Write(nint start, nint count, Complex* source, double scale)
    {
        WriteParts(start - first, count, source, scale, imaginary: false);
        WriteParts(start + half - first, count, source, scale, imaginary: true);
    }

    [MethodImpl(Inline)]
    private void WriteParts(nint offset, nint count, Complex* source, double scale, bool imaginary)
    {
        TVector factor = TLanes.Broadcast(scale);
        double* target = terms + offset;
        nint end = Math.Min(count, length - offset);
        nint i = Math.Max(0, -offset);
        for (; i <= end - Step; i += Step)
        {
            TVector parts = imaginary ? TLanes.LoadImaginaries(source + i) : TLanes.LoadReals(source + i);
            TLanes.Store((Complex*)(target + i), TLanes.Multiply(parts, factor));
        }
        for (; i < end; i++)
            target[i] = (imaginary ? source[i].Imaginary : source[i].Real) * scale;
    }
}
