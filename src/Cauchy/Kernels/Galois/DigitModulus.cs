namespace Cauchy.Kernels;

/// <summary>
/// Scalar arithmetic modulo a prime p below 2^32 and a monic polynomial of a degree k ≥ 2. An element is the word whose
/// digits in base p are its coefficients.
/// </summary>
internal sealed class DigitModulus
{
    private readonly Modulus32 prime;
    private readonly ulong reciprocal;

    // The nonzero terms of x^k.
    private readonly (int Power, uint Coefficient)[] terms;

    /// <summary>The modulus is x^degree + tail.</summary>
    public DigitModulus(uint p, int degree, ulong tail)
    {
        prime = new Modulus32(p);
        reciprocal = ulong.MaxValue / p;
        Degree = degree;
        var digits = new uint[degree];
        Split(tail, digits);
        terms = [.. Enumerable.Range(0, degree).Where(i => digits[i] != 0).Select(i => (i, p - digits[i]))];
    }

    public uint Prime => prime.Value;

    public int Degree { get; }

    /// <summary>Writes as many digits as the destination holds.</summary>
    [MethodImpl(Inline)]
    public void Split(ulong element, Span<uint> digits)
    {
        foreach (ref uint digit in digits)
            digit = TakeDigit(ref element);
    }

    [MethodImpl(Inline)]
    public ulong Join(ReadOnlySpan<uint> digits)
    {
        ulong element = 0;
        for (int i = digits.Length - 1; i >= 0; i--)
            element = element * Prime + digits[i];
        return element;
    }

    /// <summary>The element whose coefficients, not yet reduced, stand in fields of at most 32 bits.</summary>
    [MethodImpl(Inline)]
    public ulong JoinFields(ulong fields, int bits)
    {
        ulong mask = (1UL << bits) - 1;
        ulong element = 0;
        for (int shift = (Degree - 1) * bits; shift >= 0; shift -= bits)
            element = element * Prime + prime.Reduce(fields >> shift & mask);
        return element;
    }

    /// <summary>The element for 2k − 1 coefficients, which it overwrites.</summary>
    public ulong Fold(Span<uint> digits)
    {
        for (int top = digits.Length - 1; top >= Degree; top--)
        {
            ulong lead = digits[top];
            Span<uint> lower = digits.Slice(top - Degree, Degree);
            foreach ((int power, uint coefficient) in terms)
                lower[power] = prime.Reduce(lower[power] + lead * coefficient);
        }
        return Join(digits[..Degree]);
    }

    public ulong Add(ulong a, ulong b)
    {
        ulong sum = 0;
        for (ulong weight = 1; (a | b) != 0; weight *= Prime)
            sum += weight * prime.Add(TakeDigit(ref a), TakeDigit(ref b));
        return sum;
    }

    public ulong Subtract(ulong a, ulong b)
    {
        ulong difference = 0;
        for (ulong weight = 1; (a | b) != 0; weight *= Prime)
            difference += weight * prime.Subtract(TakeDigit(ref a), TakeDigit(ref b));
        return difference;
    }

    public ulong Multiply(ulong a, ulong b)
    {
        Span<uint> left = stackalloc uint[Degree];
        Span<uint> right = stackalloc uint[Degree];
        Span<uint> product = stackalloc uint[2 * Degree - 1];
        Split(a, left);
        Split(b, right);
        ScalarLoops<uint, Modulus32, CarriedSum>.Product(prime, left, right, 0, product);
        return Fold(product);
    }

    [MethodImpl(Inline)]
    private uint TakeDigit(ref ulong element)
    {
        ulong quotient = Modulus64.High(element, reciprocal);
        ulong rest = element - quotient * Prime;
        ulong excess = WordMath.Bit(rest >= Prime);
        element = quotient + excess;
        return (uint)(rest - excess * Prime);
    }
}
