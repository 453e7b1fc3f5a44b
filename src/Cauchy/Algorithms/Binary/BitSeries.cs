namespace Cauchy.Algorithms;

/// <summary>
/// Series modulo 2 with a constant term, in words. Squaring is linear there, so Newton's step for 1/f is g ← f·g², and
/// f^(2^k) is 1 to 2^k terms. An inverse costs O(M(n)).
/// </summary>
internal static class BitSeries
{
    /// <summary>n ≥ 1 terms of a/b.</summary>
    public static ulong[] Divide(in BitMultiplier multiplier, ulong[] a, ulong[] b, int n)
    {
        ulong[] inverse = Inverse(multiplier, b, n);
        return a is [1] ? inverse : BitPoly.Multiply(multiplier, a, inverse, n);
    }

    /// <summary>At most n ≥ 1 terms of any power.</summary>
    public static ulong[] Pow(in BitMultiplier multiplier, ulong[] f, BigInteger exponent, int n)
    {
        if (exponent.Sign < 0)
            return Inverse(multiplier, Pow(multiplier, f, -exponent, n), n);
        var bits = new Bits(exponent % BitOperations.RoundUpToPowerOf2((uint)n));
        ulong[] power = [1];
        for (int i = bits.Length - 1; i >= 0; i--)
        {
            power = Square(power, n);
            if (bits[i])
                power = BitPoly.Multiply(multiplier, power, f, n);
        }
        return power;
    }

    private static ulong[] Inverse(in BitMultiplier multiplier, ulong[] f, int n) =>
        n == 1 ? [1] : BitPoly.Multiply(multiplier, f, Square(Inverse(multiplier, f, (n + 1) / 2), n), n);

    private static ulong[] Square(ulong[] f, int n)
    {
        using var scratch = Scratch.Open();
        Span<ulong> square = scratch.Take<ulong>(2 * f.Length);
        BitSpans.Square(f, square);
        return BitPoly.Slice(square, 0, Math.Min(n, 2 * BitSpans.Length(f) - 1));
    }
}
