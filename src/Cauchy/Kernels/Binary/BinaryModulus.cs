using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Scalar arithmetic modulo a polynomial over GF(2) of a degree from 1 to 64, by Barrett's reduction, which is exact
/// there. The modulus is shifted up to degree 64, and each product with it.
/// </summary>
internal readonly struct BinaryModulus
{
    /// <summary>The modulus is x^degree + tail.</summary>
    public BinaryModulus(int degree, ulong tail)
    {
        Shift = 64 - degree;
        Tail = tail << Shift;
        Reciprocal = Carryless.Reciprocal(Tail);
    }

    public int Shift { get; }

    public int Degree => 64 - Shift;

    /// <summary>The shifted modulus without its leading term.</summary>
    public ulong Tail { get; }

    public ulong Reciprocal { get; }

    [MethodImpl(Inline)]
    public ulong Multiply(ulong a, ulong b) => ReduceShifted(Carryless.Multiply(a << Shift, b));

    /// <summary>The remainder of two words, of a degree below that of the modulus plus 64.</summary>
    [MethodImpl(Inline)]
    public ulong Reduce(ulong low, ulong high) =>
        ReduceShifted(Vector128.Create(low << Shift, high << Shift | low >> 1 >> (63 - Shift)));

    /// <summary>Euclid's algorithm, for a remainder that is coprime to the modulus.</summary>
    public ulong Invert(ulong a)
    {
        if (a == 1)
            return 1;

        // The first step removes the leading term of the modulus, which may not fit in a word.
        int gap = Degree - BitOperations.Log2(a);
        ulong u = (Tail ^ a << gap << Shift) >> Shift;
        ulong uCofactor = 1UL << gap;
        ulong v = a;
        ulong vCofactor = 1;
        while (u != 1)
        {
            if (u < v)
            {
                (u, v) = (v, u);
                (uCofactor, vCofactor) = (vCofactor, uCofactor);
            }
            gap = BitOperations.Log2(u) - BitOperations.Log2(v);
            u ^= v << gap;
            uCofactor ^= vCofactor << gap;
        }
        return uCofactor;
    }

    [MethodImpl(Inline)]
    private ulong ReduceShifted(Vector128<ulong> product)
    {
        Vector128<ulong> quotient = product ^ Carryless.MultiplyHigh(product, Reciprocal);
        return (product ^ Carryless.MultiplyHigh(quotient, Tail)).ToScalar() >> Shift;
    }
}
