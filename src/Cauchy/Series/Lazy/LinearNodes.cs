namespace Cauchy.Lazy;

/// <summary>A linear operation on one series.</summary>
internal abstract class Linear<T>(Node<T> operand) : Node<T>(operand.Ring)
{
    public override IEnumerable<Node<T>> Operands => [Source];

    protected Node<T> Source { get; } = operand;
}

/// <summary>A value that changes from step to step. It knows its step, since one that failed is taken again.</summary>
internal readonly record struct Running<T>(int Step, T Value);

/// <summary>a ± b.</summary>
internal sealed class Sum<T>(Node<T> a, Node<T> b, bool subtract) : Node<T>(a.Ring)
{
    public override IEnumerable<Node<T>> Operands => [a, b];

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => isZero(a) && isZero(b);

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        if (!TryGet(reader, a, n, out value) || !TryGet(reader, b, n, out T other))
            return false;
        value = subtract ? Ring.Subtract(value, other) : Ring.Add(value, other);
        return true;
    }
}

/// <summary>x^shift·a, without the terms below x^<paramref name="first"/>.</summary>
internal sealed class Shifted<T>(Node<T> a, int shift, int first = 0) : Linear<T>(a)
{
    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) =>
        shift > 0 || first > 0 || (shift == 0 && isZero(Source));

    protected override bool TryNext(Reader<T> reader, int n, out T value) =>
        TryGet(reader, Source, n < first ? -1 : n - shift, out value);
}

/// <summary>x·a′: each coefficient times its index.</summary>
internal sealed class Weighted<T>(Node<T> a) : Linear<T>(a)
{
    private Running<T> index;

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => true;

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        if (!TryGet(reader, Source, n == 0 ? -1 : n, out value))
            return false;
        if (n == 0)
            index = new Running<T>(0, Ring.Zero);
        else if (index.Step < n)
            index = new Running<T>(n, Ring.Add(index.Value, Ring.One));
        value = Ring.Multiply(value, index.Value);
        return true;
    }
}

/// <summary>
/// Undoes <see cref="Weighted{T}"/>. The constant term is zero, or a function of another series' constant term.
/// </summary>
internal sealed class Unweighted<T>(Node<T> a, Node<T>? origin = null, Func<T, T>? start = null) : Linear<T>(a)
{
    /// <summary>Whether the function of the constant term takes zero to zero.</summary>
    public bool KeepsZero { get; init; }

    /// <summary>
    /// Whether zero is worth assuming in any case, as for the logarithm, which has no other exact value.
    /// </summary>
    public bool IsLikelyZero { get; init; }

    public override IEnumerable<Node<T>> Operands => KeepsZero ? [origin!] : [];

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) =>
        origin is null || IsLikelyZero || (KeepsZero && isZero(origin));

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        value = Ring.Zero;
        if (n == 0 && origin is null)
            return true;
        bool isKnown = n == 0 ? reader.TryConstantTerm(origin!, out value) : TryGet(reader, Source, n, out value);
        if (!isKnown)
            return false;
        value = n == 0 ? start!(value) : reader.DivideByIndex(value, n);
        return true;
    }
}

/// <summary>a(factor·x^power).</summary>
internal sealed class Substituted<T>(Node<T> a, T factor, int power) : Linear<T>(a)
{
    private Running<T> scale;

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => isZero(Source);

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        value = Ring.Zero;
        if (n % power != 0)
            return true;
        if (n == 0)
        {
            scale = new Running<T>(0, Ring.One);
            return TryGet(reader, Source, 0, out value) || (power > 1 && TryAssume(reader, out value));
        }

        if (!TryGet(reader, Source, n / power, out value))
            return false;
        if (scale.Step < n)
            scale = new Running<T>(n, Ring.Multiply(scale.Value, factor));
        value = Ring.Multiply(value, scale.Value);
        return true;
    }

    private bool TryAssume(Reader<T> reader, out T value)
    {
        value = Ring.Zero;
        return reader.TryAssumeZero(Source) || reader.TryConstantTerm(Source, out value);
    }
}

/// <summary>Each coefficient times the factorial of its index, or divided by it.</summary>
internal sealed class FactorialScaled<T>(Node<T> a, bool divides) : Linear<T>(a)
{
    private Running<T> factorial;

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => isZero(Source);

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        if (!TryGet(reader, Source, n, out value))
            return false;
        if (n == 0)
            factorial = new Running<T>(0, Ring.One);
        else if (factorial.Step < n)
            factorial = new Running<T>(n, Ring.Multiply(factorial.Value, Ring.FromInteger(n)));
        if (Ring.Inexact is { } inexact && !Complex.IsFinite(inexact.ToComplex(factorial.Value)))
            value = ByEachFactor(value, n);
        else if (!Ring.IsZero(value))
            value = Scale(value, factorial.Value);
        return true;
    }

    private T Scale(T value, T factor) => divides ? Ring.Divide(value, factor) : Ring.Multiply(value, factor);

    // The factorial has overflowed, and the result need not. It soon reaches zero or infinity if it does not fit.
    private T ByEachFactor(T value, int n)
    {
        for (int k = n; k > 1 && !Ring.IsZero(value) && Complex.IsFinite(Ring.Inexact!.ToComplex(value)); k--)
            value = Scale(value, Ring.FromInteger(k));
        return value;
    }
}

/// <summary>
/// The sum of k·a[k] over the divisors k of each index, by a sieve that doubles its range. O(n log n).
/// </summary>
internal sealed class DivisorSums<T>(Node<T> a) : Linear<T>(new Weighted<T>(a))
{
    // For the indices from a power of two up to the next: the sums over their proper divisors, which all lie below the
    // range.
    private T[] sums = [];

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => true;

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        if (!TryGet(reader, Source, n, out value))
            return false;
        if (BitOperations.IsPow2(n))
            sums = Sieve(reader.Ring, n);
        if (n > 0)
            value = Ring.Add(value, sums[n - sums.Length]);
        return true;
    }

    private T[] Sieve(Ring<T> ring, int start)
    {
        var next = new T[start];
        ring.Clear(next);
        for (int k = 1; k < start; k++)
        {
            ring.CheckCancellation();
            for (int at = (k - start % k) % k; at < start; at += k)
            {
                // A second variable marks a statistic, which so many copies of an object have so many times over.
                T term = ring.Nested is { } nested ? nested.AtPowers(Source[k], (start + at) / k) : Source[k];
                next[at] = ring.Add(next[at], term);
            }
        }

        return next;
    }
}
