namespace Cauchy.Lazy;

/// <summary>A linear operation on one series.</summary>
internal abstract class Linear<T>(Node<T> operand) : Node<T>(operand.Ring)
{
    public override IEnumerable<Node<T>> Operands => [Source];

    protected Node<T> Source { get; } = operand;
}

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
    private T index = a.Ring.Zero;

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => true;

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        if (!TryGet(reader, Source, n == 0 ? -1 : n, out value))
            return false;
        value = Ring.Multiply(value, index);
        index = Ring.Add(index, Ring.One);
        return true;
    }
}

/// <summary>
/// Undoes <see cref="Weighted{T}"/>. The constant term is zero, or a function of another series' constant term.
/// </summary>
internal sealed class Unweighted<T>(Node<T> a, Node<T>? origin = null, Func<T, T>? start = null) : Linear<T>(a)
{
    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => origin is null || Ring.Inexact is null;

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        value = Ring.Zero;
        if (n == 0 && origin is null)
            return true;
        if (!TryGet(reader, n == 0 ? origin! : Source, n, out value))
            return false;
        value = n == 0 ? start!(value) : reader.DivideByIndex(value, n);
        return true;
    }
}

/// <summary>a(factor·x^power).</summary>
internal sealed class Substituted<T>(Node<T> a, T factor, int power) : Linear<T>(a)
{
    private T scale = a.Ring.One;

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => isZero(Source);

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        value = Ring.Zero;
        if (n % power != 0)
            return true;
        bool isKnown = TryGet(reader, Source, n / power, out value);
        if (!isKnown && !(n == 0 && power > 1 && Source.CanStartWithZero()))
            return false;
        value = Ring.Multiply(value, scale);
        scale = Ring.Multiply(scale, factor);
        return true;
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
                next[at] = ring.Add(next[at], Source[k]);
        }

        return next;
    }
}
