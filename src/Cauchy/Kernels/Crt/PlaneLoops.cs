using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// The vector loops between rows of doubles and one prime's plane, which holds doubles or words. They run on to the end
/// of the last vector.
/// </summary>
internal abstract unsafe class PlaneLoops<TWord>
    where TWord : unmanaged
{
    public static PlaneLoops<TWord> For(VectorWidth width) =>
        Processor.ForReals(width) switch
        {
            VectorWidth.Bits512 => new PlaneLoops<TWord, Reals512, Vector512<double>>(),
            VectorWidth.Bits256 => new PlaneLoops<TWord, Reals256, Vector256<double>>(),
            VectorWidth.Bits128 => new PlaneLoops<TWord, Reals128, Vector128<double>>(),
            _ => new PlaneLoops<TWord, RealsScalar, double>(),
        };

    /// <summary>
    /// Σ weights[j]·row j modulo p, for rows below 2^50, weights of at most p/2, and weights[0] taken as 1.
    /// </summary>
    public abstract void Residues(
        double p,
        double* rows,
        nint stride,
        ReadOnlySpan<double> weights,
        TWord* plane,
        nint count
    );

    /// <summary>
    /// Writes y = point·factor in [0, p) and adds y/p to the quotients, which the first plane starts.
    /// </summary>
    public abstract void Coordinates(
        double p,
        TWord* plane,
        in Outcome outcome,
        double factor,
        double* y,
        double* quotients,
        bool first,
        nint count
    );
}

internal sealed unsafe class PlaneLoops<TWord, TLanes, TVector> : PlaneLoops<TWord>
    where TWord : unmanaged
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    [MethodImpl(Loop)]
    public override void Residues(
        double p,
        double* rows,
        nint stride,
        ReadOnlySpan<double> weights,
        TWord* plane,
        nint count
    )
    {
        var modulus = new FloatModulus<TLanes, TVector>(p, 1 / p);
        for (nint i = 0; i < count; i += TLanes.Count)
        {
            TVector sum = TLanes.Load(rows + i);
            for (int j = 1; j < weights.Length; j++)
            {
                TVector term = modulus.Multiply(TLanes.Load(rows + j * stride + i), TLanes.Broadcast(weights[j]));
                sum = TLanes.Add(sum, term);
                if ((j & 7) == 0)
                    sum = modulus.Reduce(sum);
            }
            sum = modulus.Reduce(sum);
            if (sizeof(TWord) == sizeof(uint))
                TLanes.StoreWords((uint*)plane + i, TLanes.Add(sum, TLanes.Broadcast(p)));
            else
                TLanes.Store((double*)plane + i, sum);
        }
    }

    [MethodImpl(Loop)]
    public override void Coordinates(
        double p,
        TWord* plane,
        in Outcome outcome,
        double factor,
        double* y,
        double* quotients,
        bool first,
        nint count
    )
    {
        var modulus = new FloatModulus<TLanes, TVector>(p, 1 / p);
        TVector scale = TLanes.Broadcast(factor);
        TVector inverse = TLanes.Broadcast(1 / p);
        TVector sign = TLanes.Broadcast(outcome.Sign);
        TWord* upper = plane + outcome.Half;
        for (nint i = 0; i < count; i += TLanes.Count)
        {
            TVector point = TLanes.MultiplyAdd(Load(upper + i), sign, Load(plane + i));
            TVector value = modulus.Canonical(modulus.Multiply(point, scale));
            TLanes.Store(y + i, value);
            TVector earlier = first ? default : TLanes.Load(quotients + i);
            TLanes.Store(quotients + i, TLanes.MultiplyAdd(value, inverse, earlier));
        }
    }

    [MethodImpl(Inline)]
    private static TVector Load(TWord* source) =>
        sizeof(TWord) == sizeof(uint) ? TLanes.LoadWords((uint*)source) : TLanes.Load((double*)source);
}
