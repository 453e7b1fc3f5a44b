using System.Diagnostics;
using Cauchy.Algorithms;
using Cauchy.Lazy;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// An infinite power series whose coefficients are computed on demand and kept. Building one costs nothing, and what is
/// undefined throws when a coefficient is read; the stated costs are for reading the first n. Reads are thread-safe,
/// and one that is cancelled or fails leaves the series usable.
/// </summary>
[DebuggerDisplay("{ToString(),nq}")]
public sealed partial class LazySeries<T>
{
    private readonly Node<T> node;
    private readonly Gate gate;

    internal LazySeries(Node<T> node, Gate gate)
    {
        this.node = node;
        this.gate = gate;
    }

    /// <summary>The ring of the coefficients.</summary>
    public Ring<T> Ring => node.Ring;

    /// <inheritdoc cref="Coefficient"/>
    public T this[int index] => Coefficient(index);

    /// <summary>The coefficient of x^<paramref name="index"/>. It computes all earlier ones too.</summary>
    /// <exception cref="ArithmeticException">A coefficient needs itself, or does not exist in the ring.</exception>
    public T Coefficient(int index, CancellationToken cancellationToken = default) =>
        Read(Limits.CheckLength(Count(index) + 1), cancellationToken)[index];

    /// <summary>The first terms, as a series known to O(x^<paramref name="precision"/>).</summary>
    /// <exception cref="ArithmeticException">A coefficient needs itself, or does not exist in the ring.</exception>
    public PowerSeries<T> ToSeries(int precision, CancellationToken cancellationToken = default) =>
        new(Ring, Poly.Of(Ring, Read(Count(precision), cancellationToken)), 0, precision);

    /// <summary>1/f, at the cost of one product. The constant term must be a unit.</summary>
    public LazySeries<T> Inverse() => 1 / this;

    /// <summary>The derivative. O(n).</summary>
    public LazySeries<T> Derivative() => With(new Shifted<T>(new Weighted<T>(node), -1));

    /// <summary>The integral whose constant term is zero. O(n).</summary>
    public LazySeries<T> Integral() => With(new Unweighted<T>(new Shifted<T>(node, 1)));

    /// <summary>e^f, at the cost of one product. In an exact ring the constant term must be zero.</summary>
    public LazySeries<T> Exp() =>
        With(new Exponential<T>(new Weighted<T>(node), node, OfConstantTerm(SeriesFunction.Exp)));

    /// <summary>
    /// The natural logarithm, at the cost of one product. In an exact ring the constant term must be 1.
    /// </summary>
    public LazySeries<T> Log()
    {
        var weighted = new Quotient<T>(new Weighted<T>(node), node);
        return With(new Unweighted<T>(weighted, node, OfConstantTerm(SeriesFunction.Log)) { IsLikelyZero = true });
    }

    /// <summary>f to any integer power, at the cost of O(log exponent) products.</summary>
    public LazySeries<T> Pow(BigInteger exponent)
    {
        if (exponent.Sign <= 0)
            return exponent.IsZero ? Constant(Ring.One) : Pow(-exponent).Inverse();
        LazySeries<T> power = this;
        var bits = new Bits(exponent);
        for (int i = bits.Length - 2; i >= 0; i--)
            power = bits[i] ? power * power * this : power * power;
        return power;
    }

    /// <summary>
    /// A power of the root that <see cref="PowerSeries{T}.Root"/> chooses. The root costs two products, and unless it
    /// is a square root, divides by each index.
    /// </summary>
    public LazySeries<T> Pow(Rational exponent)
    {
        LazySeries<T> root = Rational.IsInteger(exponent) ? this : With(new Root<T>(node, exponent.Denominator));
        return root.Pow(exponent.Numerator);
    }

    /// <summary>
    /// The square root that <see cref="PowerSeries{T}.Sqrt"/> chooses, at the cost of one product. 2 must be a unit, or
    /// divide exactly.
    /// </summary>
    public LazySeries<T> Sqrt() => With(new Root<T>(node, 2));

    /// <summary>f(factor·x^power). O(n).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The power is below 1.</exception>
    public LazySeries<T> Substitute(T factor, int power)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(power, 1);
        return With(new Substituted<T>(node, Ring.Reduce(factor), power));
    }

    /// <inheritdoc cref="Substitute(T, int)"/>
    public LazySeries<T> Substitute(long factor, int power) => Substitute(Ring.ElementNamed(factor), power);

    /// <summary>
    /// The multiset construction, or Euler transform: the product of (1 − x^k)^(−f[k]) over k ≥ 1, at the cost of one
    /// product. The constant term must be zero. In two variables, the term c·y^j·x^k gives (1 − y^j·x^k)^(−c).
    /// </summary>
    public LazySeries<T> Multiset() => With(new Exponential<T>(new DivisorSums<T>(node), node, StartOfMultiset));

    /// <summary>The terms that have been computed so far.</summary>
    internal PowerSeries<T> KnownTerms(CancellationToken token) => ToSeries(Known(token).Length, token);

    /// <summary>The node of an operand. From here on, one thread at a time computes in either series.</summary>
    internal Node<T> Of(LazySeries<T> other, [CallerArgumentExpression(nameof(other))] string? name = null)
    {
        RequireSame(Ring, NotNull(other, name).Ring);
        if (other.node is Finite<T> finite)
            return new Finite<T>(Ring, finite.Coefficients);
        gate.Merge(other.gate);
        return other.node;
    }

    private LazySeries<T> With(Node<T> other) => new(other, gate);

    private Func<T, T> OfConstantTerm(SeriesFunction function) =>
        constant => SeriesFunctions.OfConstantTerm(Ring, function, constant);

    private T StartOfMultiset(T constant) =>
        Ring.IsZero(constant)
            ? Ring.One
            : throw new UndefinedResultException(
                "The multiset construction needs a series whose constant term is 0, "
                    + $"but it is {Ring.Show(constant)}."
            );

    private ReadOnlySpan<T> Known(CancellationToken token)
    {
        Gate held = gate.Enter(token);
        ReadOnlySpan<T> known = node.Known;
        held.Exit();
        return known;
    }

    private ReadOnlySpan<T> Read(int count, CancellationToken token)
    {
        ReadOnlySpan<T> known = Known(token);
        return count <= known.Length ? known[..count] : new Reading<T>(Ring, gate, token).Read(node, count);
    }
}
