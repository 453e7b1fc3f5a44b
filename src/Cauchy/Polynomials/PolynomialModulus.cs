using System.Diagnostics;
using Cauchy.Algorithms;
using Cauchy.Rings;

namespace Cauchy;

/// <summary>
/// Arithmetic modulo a fixed polynomial of degree n, which <see cref="Polynomial{T}.ToModulus"/> prepares. Operands may
/// have any degree, and results have a degree below n. Thread-safe.
/// </summary>
[DebuggerDisplay("Modulo [{Polynomial.Summary,nq}]")]
public sealed partial class PolynomialModulus<T>
{
    private readonly Reducer<T> reducer;
    private readonly PackedModulus<T>? packed;

    internal PolynomialModulus(Polynomial<T> modulus, CancellationToken token)
    {
        Polynomial = modulus;
        Ring<T> ring = modulus.Ring.Until(token);
        reducer = new(ring, modulus.Plain);
        packed = modulus.PackedForm is { } form ? ring.Methods().PrepareModulus(form) : null;
    }

    /// <summary>The modulus.</summary>
    public Polynomial<T> Polynomial { get; }

    /// <summary>The remainder. O(M(n)) for a degree below 2n.</summary>
    public Polynomial<T> Reduce(Polynomial<T> value, CancellationToken cancellationToken = default)
    {
        Ring<T> ring = Polynomial.Ring.Until(cancellationToken);
        return packed is not null && PackedFormOf(value) is { } form
            ? Polynomial.With(packed.Reduce(ring, form))
            : Polynomial.With(reducer.Reduce(ring, Polynomial.Of(value)));
    }

    /// <summary>The remainder of the product. O(M(n)).</summary>
    public Polynomial<T> Multiply(
        Polynomial<T> left,
        Polynomial<T> right,
        CancellationToken cancellationToken = default
    )
    {
        Ring<T> ring = Polynomial.Ring.Until(cancellationToken);
        if (packed is not null && PackedFormOf(left) is { } x && PackedFormOf(right) is { } y)
            return Polynomial.With(packed.Multiply(ring, x, y));
        T[] a = reducer.Reduce(ring, Polynomial.Of(left));
        T[] b = reducer.Reduce(ring, Polynomial.Of(right));
        return Polynomial.With(reducer.Multiply(ring, a, b));
    }

    /// <summary>The remainder of any integer power. O(M(n) log exponent).</summary>
    /// <exception cref="ArithmeticException">The exponent is negative and the value has no inverse.</exception>
    public Polynomial<T> Pow(Polynomial<T> value, BigInteger exponent, CancellationToken cancellationToken = default)
    {
        T[] basis = Polynomial.Of(value);
        if (exponent.Sign < 0)
            basis = Polynomial.With(basis).InverseMod(Polynomial, cancellationToken).Plain;
        Ring<T> ring = Polynomial.Ring.Until(cancellationToken);
        return Polynomial.With(ring.Methods().PowMod(basis, BigInteger.Abs(exponent), reducer));
    }

    /// <summary>The remainder of outer(inner). O(√k·M(n) + k·n) for an outer polynomial of degree k.</summary>
    public Polynomial<T> Compose(
        Polynomial<T> outer,
        Polynomial<T> inner,
        CancellationToken cancellationToken = default
    )
    {
        Ring<T> ring = Polynomial.Ring.Until(cancellationToken);
        PowerTable<T> powers = reducer.PowersOf(ring, Polynomial.Of(inner), Polynomial.Of(outer).Length);
        return Polynomial.With(powers.Compose(outer.Plain));
    }

    /// <summary>Null also for an operand that the generic path must refuse.</summary>
    private Packed<T>? PackedFormOf(Polynomial<T>? value) => value?.Ring == Polynomial.Ring ? value.PackedForm : null;
}
