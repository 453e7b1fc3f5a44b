namespace Cauchy.Kernels;

/// <summary>A sum of products in each lane of words, for a modulus up to 2^30. The default value is zero.</summary>
internal struct RowSum<TLanes, TVector>
    where TLanes : struct, IWordLanes<TVector>
    where TVector : unmanaged
{
    /// <summary>This many products add less than 2m to the high half of a sum.</summary>
    public const int TermsPerReduction = 8;

    private WideSum<TLanes, TVector> sum;

    [MethodImpl(Inline)]
    public static TVector Bound(in Modulus32 m) => TLanes.BroadcastWide((ulong)(2 * m.Value) << 32);

    /// <summary>Adds the products with a factor that is the same in every lane.</summary>
    [MethodImpl(Inline)]
    public void Add(TVector words, TVector factor) => sum.Add(words, factor);

    /// <summary>Takes the high halves from [0, 4m) to [0, 2m), given the <see cref="Bound"/>.</summary>
    [MethodImpl(Inline)]
    public void Lower(TVector bound)
    {
        sum.Even = WordModulus<TLanes, TVector>.Below(bound, sum.Even);
        sum.Odd = WordModulus<TLanes, TVector>.Below(bound, sum.Odd);
    }

    /// <summary>
    /// high·2^32 + low by Shoup's method, where the estimate of the quotient is short by less than 2.5. The halves of
    /// 2^64/m are the ratios of 1 and of 2^32 mod m.
    /// </summary>
    [MethodImpl(Inline)]
    public readonly TVector Residues(in Modulus32 m)
    {
        var modulus = new WordModulus<TLanes, TVector>(m.Value);
        uint oneRatio = (uint)m.ScaledReciprocal(32);
        TVector oneRatios = TLanes.Broadcast(oneRatio);
        TVector radix = TLanes.Broadcast(0 - oneRatio * m.Value);
        TVector high = sum.High;
        var quotient = new WideSum<TLanes, TVector>(
            TLanes.MultiplyEven(sum.Even, oneRatios),
            TLanes.MultiplyEven(sum.Odd, oneRatios)
        );
        quotient.Add(high, TLanes.Broadcast((uint)m.ScaledReciprocal(64)));
        return modulus.Reduce(modulus.Remainder(TLanes.Add(TLanes.Multiply(high, radix), sum.Low), quotient));
    }
}
