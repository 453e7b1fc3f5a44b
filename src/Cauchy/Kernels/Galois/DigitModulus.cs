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
            FoldTop(digits[(top - Degree)..]);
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

    /// <summary>Euclid's algorithm on the digits, for a unit. Scaling the dividend spares inversions.</summary>
    public ulong Invert(ulong a)
    {
        // A row holds a remainder, and then the multiple of a that it is.
        int half = Degree + 1;
        Span<uint> upper = stackalloc uint[2 * half];
        Span<uint> lower = stackalloc uint[2 * half];
        upper.Clear();
        lower.Clear();
        upper[Degree] = 1;
        foreach ((int power, uint coefficient) in terms)
            upper[power] = Prime - coefficient;
        Split(a, lower[..Degree]);
        lower[half] = 1;
        for (int low = DegreeOf(lower); low > 0; low = DegreeOf(lower))
        {
            for (int high = DegreeOf(upper); high >= low; high = DegreeOf(upper))
                Eliminate(upper, lower[low], lower, upper[high], high - low);
            Span<uint> remainder = upper;
            upper = lower;
            lower = remainder;
        }

        WordMath.TryInvert(lower[0], Prime, out ulong scale);
        foreach (ref uint digit in lower[half..])
            digit = prime.Multiply(digit, (uint)scale);
        return Join(lower[half..^1]);
    }

    /// <summary>Writes digit j of element i at j·stride + i.</summary>
    [MethodImpl(Loop)]
    public void SplitIntoRows(ReadOnlySpan<ulong> elements, Span<uint> rows, int stride)
    {
        for (int i = 0; i < elements.Length; i++)
        {
            ulong element = elements[i];
            for (int j = 0; j < Degree; j++)
                rows[j * stride + i] = TakeDigit(ref element);
        }
    }

    /// <summary>The product with an element as a linear map: digit j of factor·x^i stands at j·stride + i.</summary>
    [MethodImpl(Loop)]
    public void WriteMatrix(ulong factor, Span<uint> matrix, int stride)
    {
        Span<uint> room = stackalloc uint[2 * Degree];
        room.Clear();
        Split(factor, room[Degree..]);
        for (int i = 0; i < Degree; i++)
        {
            // Starting one place earlier multiplies by x.
            Span<uint> digits = room.Slice(Degree - i - 1, Degree + 1);
            for (int j = 0; j < Degree; j++)
                matrix[j * stride + i] = digits[j + 1];
            FoldTop(digits);
        }
    }

    /// <summary>Takes the last of k + 1 digits down into the others.</summary>
    [MethodImpl(Inline)]
    private void FoldTop(Span<uint> digits)
    {
        ulong lead = digits[Degree];
        foreach ((int power, uint coefficient) in terms)
            digits[power] = prime.Reduce(digits[power] + lead * coefficient);
    }

    private int DegreeOf(ReadOnlySpan<uint> row) => row[..(Degree + 1)].LastIndexOfAnyExcept(0U);

    /// <summary>row ← keep·row − take·x^shift·other.</summary>
    private void Eliminate(Span<uint> row, uint keep, ReadOnlySpan<uint> other, uint take, int shift)
    {
        for (int i = 0; i < row.Length; i++)
        {
            uint taken = i < shift ? 0 : prime.Multiply(other[i - shift], take);
            row[i] = prime.Subtract(prime.Multiply(row[i], keep), taken);
        }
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
