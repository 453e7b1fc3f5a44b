using System.Diagnostics.CodeAnalysis;
using Cauchy.Rings;
using static Cauchy.Arguments;

namespace Cauchy;

// The coefficients lie either in a plain array or in the ring's packed form, and never change.
public sealed partial class Polynomial<T>
{
    private readonly T[]? plain;
    private readonly Packed<T>? packed;

    /// <summary>Takes over the result of an algorithm, and makes it canonical.</summary>
    internal Polynomial(Ring<T> ring, T[] coefficients, CancellationToken token = default)
    {
        Ring = ring;
        coefficients = ring.CanonicalUntil(coefficients, token);
        if (ring.Packs && ring.Pack(coefficients) is { } form)
            packed = form;
        else
            plain = coefficients;
    }

    internal Polynomial(Ring<T> ring, Packed<T> coefficients)
    {
        Ring = ring;
        packed = coefficients;
    }

    /// <summary>The coefficients, in an array that must not be changed. A read may unpack them, in O(n).</summary>
    internal T[] Plain => plain ?? packed!.Unpack(Ring);

    /// <summary>Null unless the coefficients lie in the ring's own form.</summary>
    internal Packed<T>? PackedForm => packed;

    /// <summary>The index of the first nonzero coefficient, or 0 for the zero polynomial.</summary>
    internal int Valuation => plain is null ? packed!.Valuation : Ring.Valuation(plain);

    private int Length => plain is null ? packed!.Length : plain.Length;

    [MethodImpl(Inline)]
    internal Polynomial<T> With(T[] coefficients) => new(Ring, coefficients);

    [MethodImpl(Inline)]
    internal Polynomial<T> With(Packed<T> coefficients) => new(Ring, coefficients);

    /// <summary>The coefficients of an operand, which must share the ring.</summary>
    [MethodImpl(Inline)]
    internal T[] Of(Polynomial<T> other, [CallerArgumentExpression(nameof(other))] string? name = null) =>
        Same(other, name).Plain;

    [MethodImpl(Inline)]
    private Polynomial<T> Same(Polynomial<T> other, [CallerArgumentExpression(nameof(other))] string? name = null)
    {
        RequireSame(Ring, NotNull(other, name).Ring);
        return other;
    }

    /// <summary>Whether this and an operand, which must share the ring, are both packed.</summary>
    [MethodImpl(Inline)]
    [MemberNotNullWhen(true, nameof(packed))]
    private bool IsPackedWith(
        Polynomial<T> other,
        [NotNullWhen(true)] out Packed<T>? operand,
        [CallerArgumentExpression(nameof(other))] string? name = null
    )
    {
        operand = Same(other, name).packed;
        return packed is not null && operand is not null;
    }

    /// <summary>Writes the coefficients to a destination of their length.</summary>
    private void Write(Span<T> destination)
    {
        if (plain is null)
            packed!.CopyTo(Ring, destination);
        else
            plain.CopyTo(destination);
    }
}
