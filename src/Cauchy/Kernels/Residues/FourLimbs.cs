using System.Globalization;

namespace Cauchy.Kernels;

/// <summary>A natural number below 2^256 that needs no object on the heap.</summary>
internal readonly record struct FourLimbs(ulong First, ulong Second, ulong Third, ulong Fourth)
{
    public const int Count = 4;

    public bool IsZero
    {
        [MethodImpl(Inline)]
        get => (First | Second | Third | Fourth) == 0;
    }

    public static FourLimbs Of(in BigInteger value)
    {
        Span<ulong> limbs = stackalloc ulong[Count];
        Limbs.Write(value, limbs);
        return new(limbs[0], limbs[1], limbs[2], limbs[3]);
    }

    public BigInteger ToInteger() => Limbs.ToNatural([First, Second, Third, Fourth]);

    public override string ToString() => ToInteger().ToString(CultureInfo.InvariantCulture);
}
