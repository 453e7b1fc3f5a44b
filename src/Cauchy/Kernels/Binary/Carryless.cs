using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>Single words as polynomials over GF(2). A product has its low word first.</summary>
internal static class Carryless
{
    private const ulong EveryFourth = 0x1111_1111_1111_1111;

    [MethodImpl(Inline)]
    public static Vector128<ulong> Multiply(ulong a, ulong b) =>
        Carryless128.IsSupported
            ? Carryless128.MultiplyLow(Vector128.CreateScalarUnsafe(a), Vector128.CreateScalarUnsafe(b))
            : MultiplyByIntegers(a, b);

    /// <summary>The high word of a pair, times b.</summary>
    [MethodImpl(Inline)]
    public static Vector128<ulong> MultiplyHigh(Vector128<ulong> pair, ulong b) =>
        Carryless128.IsSupported
            ? Carryless128.MultiplyHighByLow(pair, Vector128.CreateScalarUnsafe(b))
            : MultiplyByIntegers(pair[1], b);

    /// <summary>Karatsuba's method on the halves of the words.</summary>
    public static Vector128<ulong> MultiplyByIntegers(ulong a, ulong b)
    {
        ulong low = MultiplyHalves((uint)a, (uint)b);
        ulong high = MultiplyHalves(a >> 32, b >> 32);
        ulong middle = MultiplyHalves((uint)(a ^ a >> 32), (uint)(b ^ b >> 32)) ^ low ^ high;
        return Vector128.Create(low ^ middle << 32, high ^ middle >> 32);
    }

    /// <summary>
    /// The quotient of x^128 by x^64 + tail, without its leading term. With t = tail/x^64, the inverse of 1 + t is
    /// (1 + t)(1 + t²)(1 + t⁴)...
    /// </summary>
    public static ulong Reciprocal(ulong tail)
    {
        ulong reciprocal = 0;
        for (ulong power = tail; power != 0; power = Multiply(power, power)[1])
            reciprocal ^= power ^ Multiply(reciprocal, power)[1];
        return reciprocal;
    }

    /// <summary>
    /// An integer product of every fourth bit adds at most eight ones, so its carries stay in the gaps.
    /// </summary>
    private static ulong MultiplyHalves(ulong a, ulong b)
    {
        ulong b0 = b & EveryFourth;
        ulong b1 = b & EveryFourth << 1;
        ulong b2 = b & EveryFourth << 2;
        ulong b3 = b & EveryFourth << 3;
        ulong a0 = a & EveryFourth;
        ulong a1 = a & EveryFourth << 1;
        ulong a2 = a & EveryFourth << 2;
        ulong a3 = a & EveryFourth << 3;
        ulong c0 = (a0 * b0 ^ a1 * b3 ^ a2 * b2 ^ a3 * b1) & EveryFourth;
        ulong c1 = (a0 * b1 ^ a1 * b0 ^ a2 * b3 ^ a3 * b2) & EveryFourth << 1;
        ulong c2 = (a0 * b2 ^ a1 * b1 ^ a2 * b0 ^ a3 * b3) & EveryFourth << 2;
        ulong c3 = (a0 * b3 ^ a1 * b2 ^ a2 * b1 ^ a3 * b0) & EveryFourth << 3;
        return c0 | c1 | c2 | c3;
    }
}
