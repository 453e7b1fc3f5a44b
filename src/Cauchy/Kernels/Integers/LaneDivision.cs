using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Exact division of eight integers at once by one long divisor, with an integer in each lane. Each digit of the
/// quotients clears the lowest digit that is left (Hensel), and they are right if the same sums then clear all the
/// others.
/// </summary>
internal readonly unsafe ref struct LaneDivision
{
    private const int Lanes = WideLanes.Count;

    private readonly int* divisor;
    private readonly ulong inverse;
    private readonly int twos;
    private readonly int digitBits;
    private readonly int divisorDigits;
    private readonly int quotientDigits;
    private readonly ulong* limbRows;
    private readonly Vector512<long>* digits;

    /// <summary>For dividends within a bound, which is above the divisor odd·2^twos.</summary>
    public LaneDivision(in Scratch scratch, ReadOnlySpan<ulong> odd, int twos, int bits)
    {
        int oddBits = 64 * odd.Length - BitOperations.LeadingZeroCount(odd[^1]);
        this.twos = twos;
        inverse = WordMath.InverseModulo2To64(odd[0]);
        digitBits = (61 - BitOperations.Log2((uint)oddBits / 16 + 1)) / 2;
        divisorDigits = (oddBits - 1) / digitBits + 1;
        quotientDigits = (bits - twos - oddBits + 1) / digitBits + 1;
        divisor = scratch.Pointer<int>(divisorDigits);
        for (int j = 0, bit = 0; j < divisorDigits; j++, bit += digitBits)
        {
            ulong above = (bit >> 6) + 1 < odd.Length ? odd[(bit >> 6) + 1] : 0;
            divisor[j] = (int)(Limbs.BitsFrom(odd[bit >> 6], above, bit) & ((1UL << digitBits) - 1));
        }
        int rows = Math.Max(quotientDigits + divisorDigits, (bits + 64) / digitBits + 1);
        limbRows = scratch.Pointer<ulong>(Lanes * LimbColumns.RowsFor(rows * digitBits));
        digits = scratch.Pointer<Vector512<long>>(rows);
    }

    /// <summary>Divides at most eight integers in place. If one leaves a remainder, none of them changes.</summary>
    [MethodImpl(Loop)]
    public bool TryDivide(in IntegerVector some)
    {
        for (int i = 0; i < some.Length; i++)
        {
            if (!some.IsZeroAt(i) && Limbs.TrailingZeros(some.At(i)) < twos)
                return false;
        }

        int total = quotientDigits + divisorDigits;
        fixed (ulong* words = some.Words)
        {
            var columns = new LimbColumns(words, some.Width, some.Width, isSigned: true, some.Length);
            columns.Cut(twos, total, digitBits, limbRows, (ulong*)digits);
            digits[total - 1] = WideLanes.WithSign(digits[total - 1], digitBits);
            ulong exact = Vector512.Equals(Clear(), default).ExtractMostSignificantBits();
            if (BitOperations.TrailingZeroCount(~exact) < some.Length)
                return false;
            for (int k = quotientDigits; k <= 64 * some.Width / digitBits; k++)
                digits[k] = default;
            columns.Join((ulong*)digits, digitBits, Lanes);
        }
        return true;
    }

    /// <summary>
    /// Puts the quotients in place of the low digits, and returns zero in each lane where they are exact.
    /// </summary>
    [MethodImpl(Loop)]
    private Vector512<long> Clear()
    {
        Vector512<long> mask = Vector512.Create((1L << digitBits) - 1);
        Vector512<ulong> factor = WideLanes.Factor((uint)inverse);
        Vector512<long> carry = default;
        Vector512<long> left = default;
        for (int k = 0; k < quotientDigits + divisorDigits; k++)
        {
            int first = Math.Max(0, k - divisorDigits + 1);
            carry += digits[k] - Sum(digits + first, digits + Math.Min(k, quotientDigits), divisor + k - first);
            if (k < quotientDigits)
            {
                Vector512<long> digit = WideLanes.Multiply(carry.AsUInt64(), factor).AsInt64() & mask;
                digits[k] = k == quotientDigits - 1 ? WideLanes.WithSign(digit, digitBits) : digit;
                carry -= WideLanes.Multiply(digits[k], WideLanes.Factor(*divisor));
            }
            left |= carry & mask;
            carry >>= digitBits;
        }
        return left | carry;
    }

    /// <summary>The rows run up while the factors run down.</summary>
    [MethodImpl(Inline)]
    private static Vector512<long> Sum(Vector512<long>* row, Vector512<long>* end, int* factor)
    {
        Vector512<long> even = default;
        Vector512<long> odd = default;
        for (; row + 1 < end; row += 2, factor -= 2)
        {
            even += WideLanes.Multiply(row[0], WideLanes.Factor(factor[0]));
            odd += WideLanes.Multiply(row[1], WideLanes.Factor(factor[-1]));
        }
        return row < end ? even + odd + WideLanes.Multiply(*row, WideLanes.Factor(*factor)) : even + odd;
    }
}
