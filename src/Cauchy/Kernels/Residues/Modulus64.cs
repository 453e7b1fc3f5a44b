using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>
/// Scalar arithmetic modulo any 2 ≤ m ≤ 2^64, where 0 stands for 2^64 (Möller and Granlund, "Improved division by
/// invariant integers").
/// </summary>
internal readonly struct Modulus64
{
    private readonly ulong normalized;
    private readonly ulong reciprocal;
    private readonly int shift;

    public Modulus64(ulong value)
    {
        Value = value;
        if (value == 0)
            return;
        shift = BitOperations.LeadingZeroCount(value);
        normalized = value << shift;
        reciprocal = (ulong)(new UInt128(~normalized, ulong.MaxValue) / normalized);
    }

    public ulong Value { get; }

    [MethodImpl(Inline)]
    public ulong Add(ulong a, ulong b) => Subtract(a, Value - b);

    [MethodImpl(Inline)]
    public ulong Subtract(ulong a, ulong b) => a - b + (Value & WordMath.Mask(a < b));

    [MethodImpl(Inline)]
    public ulong Multiply(ulong a, ulong b)
    {
        if (Value == 0)
            return a * b;
        b <<= shift;
        return Remainder(High(a, b), a * b) >> shift;
    }

    /// <summary>The residue of high·2^64 + low, for high &lt; m.</summary>
    [MethodImpl(Inline)]
    public ulong Reduce(ulong high, ulong low)
    {
        if (Value == 0)
            return low;
        ulong shiftedHigh = high << shift | low >> 1 >> (63 - shift);
        return Remainder(shiftedHigh, low << shift) >> shift;
    }

    /// <summary>The quotient of high·2^64 + low, for high &lt; m and m ≥ 2^63.</summary>
    [MethodImpl(Inline)]
    public ulong NormalizedQuotient(ulong high, ulong low)
    {
        ulong fraction = high * reciprocal + low;
        ulong quotient = High(high, reciprocal) + high + 1 + WordMath.Bit(fraction < low);
        quotient -= WordMath.Bit(low - quotient * normalized > fraction);
        return quotient + WordMath.Bit(low - quotient * normalized >= normalized);
    }

    /// <summary>The integer of least magnitude with this residue.</summary>
    public long Centered(ulong residue) => (long)(residue > Value / 2 ? residue - Value : residue);

    public ulong Pow(ulong value, ulong exponent)
    {
        ulong result = 1;
        for (; exponent != 0; exponent >>= 1)
        {
            if ((exponent & 1) != 0)
                result = Multiply(result, value);
            value = Multiply(value, value);
        }
        return result;
    }

    /// <summary>The high word of a product. Math.BigMul passes the low word through memory.</summary>
    [MethodImpl(Inline)]
    public static ulong High(ulong a, ulong b)
    {
        if (Bmi2.X64.IsSupported)
            return Bmi2.X64.MultiplyNoFlags(a, b);
        if (ArmBase.Arm64.IsSupported)
            return ArmBase.Arm64.MultiplyHigh(a, b);
        return Math.BigMul(a, b, out _);
    }

    [MethodImpl(Inline)]
    private ulong Remainder(ulong high, ulong low)
    {
        ulong fraction = high * reciprocal + low;
        ulong quotient = High(high, reciprocal) + high + 1 + WordMath.Bit(fraction < low);
        ulong rest = low - quotient * normalized;
        rest += normalized & WordMath.Mask(rest > fraction);
        return rest >= normalized ? rest - normalized : rest;
    }
}
