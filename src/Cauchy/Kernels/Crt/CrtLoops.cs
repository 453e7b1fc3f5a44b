using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// The vector loops between coefficients and rows of doubles that lie <c>stride</c>
/// apart. They run on to the end of the last vector.
/// </summary>
internal abstract unsafe class CrtLoops
{
    public static CrtLoops For(VectorWidth width) =>
        Processor.ForReals(width) switch
        {
            VectorWidth.Bits512 => new CrtLoops<Reals512, Vector512<double>>(),
            VectorWidth.Bits256 => new CrtLoops<Reals256, Vector256<double>>(),
            VectorWidth.Bits128 => new CrtLoops<Reals128, Vector128<double>>(),
            _ => new CrtLoops<RealsScalar, double>(),
        };

    /// <summary>Writes exactly <paramref name="count"/> doubles.</summary>
    public abstract void Widen(uint* source, double* destination, nint count);

    /// <summary>Cuts 64-bit words into two rows of digits.</summary>
    public abstract void SplitDoubleWords(ulong* source, double* digits, nint stride, nint count);

    /// <summary>
    /// Σ weights[j]·row j modulo m &lt; 2^32, with the last row rounded. Writes exactly <paramref name="count"/> words.
    /// </summary>
    public abstract void JoinWords(
        in Modulus32 m,
        double* rows,
        nint stride,
        ReadOnlySpan<double> weights,
        uint* destination,
        nint count
    );

    /// <summary>Rounds doubles in [0, 2^51) to 64-bit integers in place.</summary>
    [MethodImpl(Loop)]
    public static ulong* ToIntegers(double* values, nint count)
    {
        var shift = new Vector<double>(1L << 52);
        for (nint i = 0; i < count; i += Vector<double>.Count)
        {
            Vector<double> biased = Vector.Load(values + i) + shift;
            Vector.Store(biased ^ shift, values + i);
        }
        return (ulong*)values;
    }
}

internal sealed unsafe class CrtLoops<TLanes, TVector> : CrtLoops
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    // Adding 1.5·2^52 leaves no bits for a fraction.
    private const double Rounder = 6755399441055744.0;

    [MethodImpl(Loop)]
    public override void Widen(uint* source, double* destination, nint count)
    {
        nint i = 0;
        for (; i <= count - TLanes.Count; i += TLanes.Count)
            TLanes.Store(destination + i, TLanes.LoadWords(source + i));
        for (; i < count; i++)
            destination[i] = source[i];
    }

    [MethodImpl(Loop)]
    public override void SplitDoubleWords(ulong* source, double* digits, nint stride, nint count)
    {
        const ulong Mask = (1UL << PrimeBasis.DigitBits) - 1;
        var shift = new Vector<double>(1L << 52);
        nint i = 0;
        for (; Vector.IsHardwareAccelerated && i <= count - Vector<ulong>.Count; i += Vector<ulong>.Count)
        {
            Vector<ulong> words = Vector.Load(source + i);
            Vector<double> low = Vector.AsVectorDouble(words & new Vector<ulong>(Mask));
            Vector.Store((low | shift) - shift, digits + i);
            Vector<double> high = Vector.AsVectorDouble(words >>> PrimeBasis.DigitBits);
            Vector.Store((high | shift) - shift, digits + stride + i);
        }
        for (; i < count; i++)
        {
            digits[i] = (long)(source[i] & Mask);
            digits[stride + i] = (long)(source[i] >> PrimeBasis.DigitBits);
        }
    }

    [MethodImpl(Loop)]
    public override void JoinWords(
        in Modulus32 m,
        double* rows,
        nint stride,
        ReadOnlySpan<double> weights,
        uint* destination,
        nint count
    )
    {
        var modulus = new FloatModulus<TLanes, TVector>(m.Value, m.Reciprocal);
        int last = weights.Length - 1;
        TVector rounder = TLanes.Broadcast(Rounder);
        TVector quotientWeight = TLanes.Broadcast(weights[last]);
        for (nint i = 0; i < count; i += TLanes.Count)
        {
            TVector quotient = TLanes.Subtract(TLanes.Add(TLanes.Load(rows + last * stride + i), rounder), rounder);
            TVector sum = TLanes.Multiply(quotient, quotientWeight);
            for (int j = 0; j < last; j++)
            {
                TVector term = modulus.Multiply(TLanes.Load(rows + j * stride + i), TLanes.Broadcast(weights[j]));
                sum = TLanes.Add(sum, term);
            }

            // A last vector that the destination has no room for goes to the rows, which are no longer needed.
            uint* target = i + TLanes.Count <= count ? destination + i : (uint*)rows;
            TLanes.StoreWords(target, modulus.Canonical(modulus.Reduce(sum)));
        }
        nint whole = count & -TLanes.Count;
        for (nint i = whole; i < count; i++)
            destination[i] = ((uint*)rows)[i - whole];
    }
}
