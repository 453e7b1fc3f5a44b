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

    private FourLimbs Complement
    {
        [MethodImpl(Inline)]
        get => new(~First, ~Second, ~Third, ~Fourth);
    }

    public static FourLimbs Of(in BigInteger value)
    {
        Span<ulong> limbs = stackalloc ulong[Count];
        Limbs.Write(value, limbs);
        return new(limbs[0], limbs[1], limbs[2], limbs[3]);
    }

    /// <summary>a − b modulo m, for a below m and b up to m.</summary>
    [MethodImpl(Loop)]
    public static FourLimbs Subtract(in FourLimbs a, in FourLimbs b, in FourLimbs m)
    {
        ulong carry = 1;
        FourLimbs difference = Add(a, b.Complement, ref carry);
        ulong mask = carry - 1;
        carry = 0;
        return Add(difference, new(m.First & mask, m.Second & mask, m.Third & mask, m.Fourth & mask), ref carry);
    }

    /// <summary>a + b modulo m, for both below m.</summary>
    [MethodImpl(Loop)]
    public static FourLimbs Add(in FourLimbs a, in FourLimbs b, in FourLimbs m)
    {
        ulong carry = 1;
        return Subtract(a, Add(m, b.Complement, ref carry), m);
    }

    public BigInteger ToInteger() => Limbs.ToNatural([First, Second, Third, Fourth]);

    public override string ToString() => ToInteger().ToString(CultureInfo.InvariantCulture);

    [MethodImpl(Inline)]
    private static FourLimbs Add(in FourLimbs a, in FourLimbs b, ref ulong carry) =>
        new(
            Limbs.Add(a.First, b.First, ref carry),
            Limbs.Add(a.Second, b.Second, ref carry),
            Limbs.Add(a.Third, b.Third, ref carry),
            Limbs.Add(a.Fourth, b.Fourth, ref carry)
        );
}
