using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Goes between the transform of 2·half real numbers, and that of the half as many complex numbers which have the odd
/// terms as their imaginary parts. Values k and half − k of either determine those of the other.
/// </summary>
internal sealed unsafe class Untangling<TLanes, TVector> : Plan
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    private readonly int half;

    // −i·e^(−πik/half)/2.
    private readonly Complex* roots;

    public Untangling(int half)
    {
        this.half = half;
        roots = Allocate<Complex>(half / 2 + 1);
        for (int k = 0; 2 * k <= half; k++)
            roots[k] = Turns.Root(2L * k + half, 4L * half, -1) * 0.5;
    }

    /// <summary>Turns half values into half + 1, in place.</summary>
    public void Untangle(Complex* values)
    {
        Complex sums = values[0];
        values[0] = sums.Real + sums.Imaginary;
        values[half] = sums.Real - sums.Imaginary;
        Mix(values, values, 1);
    }

    /// <summary>Undoes <see cref="Untangle"/>. The first and the last value count as real.</summary>
    public void Tangle(Complex* source, Complex* target)
    {
        target[0] = new Complex(source[0].Real + source[half].Real, source[0].Real - source[half].Real) * 0.5;
        Mix(source, target, -1);
    }

    private void Mix(Complex* source, Complex* target, double direction)
    {
        // Vectors from the two ends must not meet, so single lanes finish the middle.
        int end = 1 + (half - 1) / 2 / TLanes.Count * TLanes.Count;
        Mix<TLanes, TVector>(source, target, 1, end, direction);
        Mix<Complexes128, Vector128<double>>(source, target, end, half / 2 + 1, direction);
    }

    [MethodImpl(Loop)]
    private void Mix<TSome, TValue>(Complex* source, Complex* target, nint start, nint end, double direction)
        where TSome : struct, IComplexLanes<TValue>
        where TValue : unmanaged
    {
        TValue conjugate = TSome.Broadcast(1, -1);
        TValue orient = TSome.Broadcast(1, direction);
        TValue halve = TSome.Broadcast(0.5);
        for (nint k = start; k < end; k += TSome.Count)
        {
            nint mirror = half - k - (TSome.Count - 1);
            TValue low = TSome.Load(source + k);
            TValue high = TSome.Multiply(TSome.Reverse(TSome.Load(source + mirror)), conjugate);
            TValue even = TSome.Multiply(TSome.Add(low, high), halve);
            TValue odd = TSome.Times(TSome.Subtract(low, high), TSome.Multiply(TSome.Load(roots + k), orient));
            TSome.Store(target + k, TSome.Add(even, odd));
            TSome.Store(target + mirror, TSome.Reverse(TSome.Multiply(TSome.Subtract(even, odd), conjugate)));
        }
    }
}
