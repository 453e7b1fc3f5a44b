namespace Cauchy.Rings;

/// <summary>
/// A polynomial over Z as one <see cref="IntegerVector"/>: a word for each coefficient while they fit.
/// </summary>
internal sealed class PackedIntegers : Packed<BigInteger>
{
    private readonly IntegerVector vector;

    /// <summary>For a vector in canonical form.</summary>
    private PackedIntegers(in IntegerVector vector)
        : base(vector.Length) => this.vector = vector;

    public IntegerVector Vector => vector;

    public override int Valuation => vector.Valuation;

    public override BigInteger this[int index] => vector[index];

    [MethodImpl(Inline)]
    public static PackedIntegers Of(in IntegerVector vector) => new(vector.Tightened().Detached());

    /// <summary>Null if the sizes are too uneven for one width.</summary>
    public static PackedIntegers? Of(ReadOnlySpan<BigInteger> coefficients)
    {
        long most = 0;
        long limbs = 0;
        foreach (ref readonly BigInteger coefficient in coefficients)
        {
            long bits = coefficient.GetBitLength();
            most = Math.Max(most, bits);
            limbs += Signed.WidthFor(bits);
        }
        return Padding.IsModest(coefficients.Length, most, limbs) ? new(IntegerVector.Of(coefficients, most)) : null;
    }

    public override void CopyTo(Ring<BigInteger> ring, Span<BigInteger> destination) =>
        vector.CopyTo(destination, ring.Execution.Token);

    public override Packed<BigInteger> Slice(Ring<BigInteger> ring, int start, int length) =>
        Of(vector.Window(start, length));

    public override Packed<BigInteger>? Shift(Ring<BigInteger> ring, int count) =>
        Padding.IsModest(Length + count, vector.Bits, vector.Words.Length)
            ? new PackedIntegers(vector.Shift(count))
            : null;

    public override bool Matches(Ring<BigInteger> ring, Packed<BigInteger> other) => vector.Matches(VectorOf(other));

    public override Packed<BigInteger> Negate(Ring<BigInteger> ring) => Of(vector.Negate());

    public override Packed<BigInteger>? Add(Ring<BigInteger> ring, Packed<BigInteger> other, bool subtract)
    {
        IntegerVector addend = VectorOf(other);
        return Padding.IsModestInSum(vector, addend) ? Of(vector.Add(addend, subtract)) : null;
    }

    public override Packed<BigInteger>? Multiply(Ring<BigInteger> ring, Packed<BigInteger> other, int length)
    {
        IntegerVector factor = VectorOf(other);
        return Padding.IsModestInProduct(vector, factor, length)
            ? Of(vector.Multiply(factor, ring.Execution, length))
            : null;
    }

    public override Packed<BigInteger>? Scale(Ring<BigInteger> ring, BigInteger factor) =>
        Padding.IsModestScaled(vector, factor) ? Of(vector.Scale(factor, ring.Execution)) : null;

    public override Packed<BigInteger>? Divide(Ring<BigInteger> ring, BigInteger divisor) =>
        !divisor.IsZero && vector.Divide(divisor, ring.Execution.Token) is { } quotient ? Of(quotient) : null;

    public override Packed<BigInteger> Derivative(Ring<BigInteger> ring) =>
        Of(vector.Window(1, Length).MultiplyByIndex(1));

    private static IntegerVector VectorOf(Packed<BigInteger> other) => ((PackedIntegers)other).Vector;
}
