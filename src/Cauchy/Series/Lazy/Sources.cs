namespace Cauchy.Lazy;

/// <summary>A polynomial.</summary>
internal sealed class Finite<T>(Ring<T> ring, T[] coefficients) : Node<T>(ring)
{
    public T[] Coefficients { get; } = coefficients;

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) =>
        Coefficients.Length == 0 || Ring.IsZero(Coefficients[0]);

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        value = n < Coefficients.Length ? Coefficients[n] : Ring.Zero;
        return true;
    }
}

/// <summary>A function of the index.</summary>
internal sealed class Tabulated<T>(Ring<T> ring, Func<int, T> coefficient) : Node<T>(ring)
{
    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) =>
        Reach(new Reader<T>(Ring), 0) && Ring.IsZero(this[0]);

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        value = Ring.Reduce(coefficient(n));
        return true;
    }
}

/// <summary>A series whose definition comes later, and may use it.</summary>
internal sealed class Unknown<T>(Ring<T> ring) : Node<T>(ring)
{
    public Node<T> Definition
    {
        get =>
            field
            ?? throw new InvalidOperationException(
                "A coefficient was read before the definition of its series was complete."
            );
        set;
    }

    public override IEnumerable<Node<T>> Operands => [Definition];

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => isZero(Definition);

    protected override bool TryNext(Reader<T> reader, int n, out T value) => TryGet(reader, Definition, n, out value);
}
