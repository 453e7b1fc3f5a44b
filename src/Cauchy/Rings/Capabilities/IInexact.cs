namespace Cauchy.Rings;

/// <summary>A ring of rounded real or complex numbers, where the order of operations decides the error.</summary>
internal interface IInexact<T>
{
    /// <summary>Whether elements have an imaginary part.</summary>
    bool IsComplex { get; }

    Complex ToComplex(T a);

    /// <summary>A real ring drops the imaginary part.</summary>
    T FromComplex(Complex value);

    /// <summary>
    /// A window of the product whose error is relative to its largest coefficient. For operands of even size that is
    /// as good as the ring's own product, and quicker.
    /// </summary>
    void PlainProduct(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination);
}
