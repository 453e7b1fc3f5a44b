using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// The loops on polynomials over GF(2), with 64 coefficients in a word and the lowest first, at one vector width.
/// </summary>
internal abstract class CarrylessLoops(int width)
{
    /// <summary>The words in a vector.</summary>
    public int Width { get; } = width;

    /// <summary>The widest loops up to this width for which the processor has a carry-less product.</summary>
    public static CarrylessLoops For(VectorWidth width)
    {
#if NET10_0_OR_GREATER
        if (width >= VectorWidth.Bits512 && Carryless512.IsSupported)
            return CarrylessLoops<Carryless512, Vector512<ulong>>.Instance;
        if (width >= VectorWidth.Bits256 && Carryless256.IsSupported)
            return CarrylessLoops<Carryless256, Vector256<ulong>>.Instance;
#endif
        return width >= VectorWidth.Bits128 && Carryless128.IsSupported
            ? CarrylessLoops<Carryless128, Vector128<ulong>>.Instance
            : CarrylessLoops<CarrylessPortable, Vector128<ulong>>.Instance;
    }

    /// <summary>
    /// The words of a·b from <paramref name="start"/> on, by the schoolbook method. b has at most
    /// <see cref="Thresholds.LongestCarrylessWindow"/> words, and the destination overlaps no operand.
    /// </summary>
    public abstract void Multiply(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, int start, Span<ulong> destination);

    /// <summary>The first words of a·b, for a destination of at most one vector.</summary>
    public abstract void MultiplyInRegisters(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination);

    /// <summary>Like <see cref="Multiply"/>, by an additive transform, for operands of any length.</summary>
    public abstract void MultiplyByTransform(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination,
        in Execution execution
    );

    /// <summary>Adds as many words of a·factor to the destination as a has.</summary>
    public abstract void AddMultiple(ReadOnlySpan<ulong> a, ulong factor, Span<ulong> destination);

    /// <summary>
    /// Replaces (f, g) by (x·(A·f + B·g), C·f + D·g), cut to their common length, which is a multiple of the width.
    /// </summary>
    public abstract void Apply(in WordMatrix matrix, Span<ulong> f, Span<ulong> g);

    /// <summary>
    /// a·b + c in a field, element by element. A b of one element is a factor for all, and c may be empty.
    /// </summary>
    public abstract void MultiplyAdd(
        in BinaryModulus m,
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        ReadOnlySpan<ulong> c,
        Span<ulong> destination
    );

    /// <summary>α·a + β·b in a field. The destination may be an operand.</summary>
    public abstract void Combine(
        in BinaryModulus m,
        ReadOnlySpan<ulong> a,
        ulong alpha,
        ReadOnlySpan<ulong> b,
        ulong beta,
        Span<ulong> destination
    );

    /// <summary>The sum of products in a field.</summary>
    public abstract ulong Dot(in BinaryModulus m, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b);

    /// <summary>
    /// The coefficients of a·b over a field from <paramref name="start"/> on, by the schoolbook method.
    /// </summary>
    public abstract void Product(
        in BinaryModulus m,
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    );
}

/// <summary>Two rows of two polynomials of one word each.</summary>
internal readonly record struct WordMatrix(ulong A, ulong B, ulong C, ulong D);
