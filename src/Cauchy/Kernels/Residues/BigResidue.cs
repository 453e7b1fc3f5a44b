namespace Cauchy.Kernels;

/// <summary>Moves the limbs of a residue that is stored as a BigInteger or as <see cref="FourLimbs"/>.</summary>
internal static unsafe class BigResidue<T>
{
    public static bool IsInline
    {
        [MethodImpl(Inline)]
        get => typeof(T) == typeof(FourLimbs);
    }

    [MethodImpl(Inline)]
    public static bool IsZero(in T residue) =>
        IsInline ? As<FourLimbs>(residue).IsZero : As<BigInteger>(residue).IsZero;

    /// <summary>Pads with zeros to the length. There must be room for four limbs in any case.</summary>
    [MethodImpl(Inline)]
    public static void Write(in T residue, ulong* limbs, int length)
    {
        if (!IsInline)
        {
            Limbs.Write(As<BigInteger>(residue), new Span<ulong>(limbs, length));
            return;
        }
        *(FourLimbs*)limbs = As<FourLimbs>(residue);
        for (nint i = FourLimbs.Count; i < length; i++)
            limbs[i] = 0;
    }

    [MethodImpl(Inline)]
    public static T Read(ulong* limbs, int length)
    {
        if (!IsInline)
            return (T)(object)Limbs.ToNatural(new Span<ulong>(limbs, length));
        ulong second = length > 1 ? limbs[1] : 0;
        ulong third = length > 2 ? limbs[2] : 0;
        ulong fourth = length > 3 ? limbs[3] : 0;
        return (T)(object)new FourLimbs(limbs[0], second, third, fourth);
    }

    [MethodImpl(Inline)]
    private static ref readonly TForm As<TForm>(in T residue) => ref Unsafe.As<T, TForm>(ref Unsafe.AsRef(in residue));
}
