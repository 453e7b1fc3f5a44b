using System.Globalization;

namespace Cauchy.Rings;

/// <summary>
/// A field of at most 2^64 elements: the polynomials modulo a prime and modulo x^Degree + Tail, where the tail, like
/// every element, is the integer whose digits in that base are its coefficients.
/// </summary>
internal sealed record GaloisDefinition(ulong Prime, int Degree, ulong Tail)
{
    public BigInteger Order { get; } = BigInteger.Pow(Prime, Degree);

    /// <summary>The last element.</summary>
    public ulong Largest { get; } = (ulong)(BigInteger.Pow(Prime, Degree) - 1);

    /// <summary>The field with the fastest arithmetic that fits. The polynomial must be irreducible.</summary>
    public Ring<ulong> ToField(VectorWidth width)
    {
        // Every polynomial of degree 1 gives the same elements.
        GaloisDefinition canonical = Degree == 1 ? this with { Tail = 0 } : this;
        if (Prime == 2)
            return Degree <= 8 ? new ByteField(canonical, width) : new WideBinaryField(this, width);
        if (Degree == 1)
            return new PrimeField(canonical, width);
        return Order <= Thresholds.TabledField ? new TabledField(this, width) : new DigitField(this, width);
    }

    public DigitModulus ToDigitModulus() => new((uint)Prime, Degree, Tail);

    /// <summary>The same word, if it is an element.</summary>
    [MethodImpl(Inline)]
    public ulong Check(ulong a) => a <= Largest ? a : throw NotAnElement(a);

    public ArgumentOutOfRangeException NotAnElement(BigInteger value) =>
        new(null, $"{Ring<ulong>.Brief(value)} is not an element of {this}, whose elements are 0 to {Largest}.");

    /// <summary>GF(7), GF(2^8, 0x11d) or GF(3^5, 250), with the polynomial as an integer.</summary>
    public override string ToString()
    {
        var modulus = (UInt128)(Order + Tail);
        CultureInfo invariant = CultureInfo.InvariantCulture;
        return Degree == 1 ? string.Create(invariant, $"GF({Prime})")
            : Prime == 2 ? string.Create(invariant, $"GF(2^{Degree}, 0x{modulus:x})")
            : string.Create(invariant, $"GF({Prime}^{Degree}, {modulus})");
    }
}
