namespace Cauchy.Lazy;

/// <summary>A polynomial.</summary>
internal sealed class Finite<T>(Ring<T> ring, T[] coefficients) : Node<T>(ring)
{
    public T[] Coefficients { get; } = coefficients;

    public bool HasNoConstantTerm => Coefficients.Length == 0 || Ring.IsZero(Coefficients[0]);

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => HasNoConstantTerm;

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        value = n < Coefficients.Length ? Coefficients[n] : Ring.Zero;
        return true;
    }
}

/// <summary>A function of the index.</summary>
internal sealed class Tabulated<T>(Ring<T> ring, Func<int, T> coefficient) : Node<T>(ring)
{
    private readonly Callback<T> callback = new(ring, coefficient);

    // Its coefficients rest on no assumption, and each is asked for only once.
    public override void Forget() { }

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        bool isReady = callback.Count > n || reader.TryAwait(callback, n);
        value = isReady ? callback.Latest : Ring.Zero;
        return isReady;
    }
}

/// <summary>A series whose definition comes later, and may use it.</summary>
internal sealed class Unknown<T>(Ring<T> ring) : Node<T>(ring)
{
    private const string Incomplete = "A coefficient was read before the definition of its series was complete.";

    private Node<T>? definition;

    public Node<T> Definition
    {
        get => definition ?? throw new InvalidOperationException(Incomplete);
        set => definition = value;
    }

    public override IEnumerable<Node<T>> Operands => [Definition];

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => isZero(Definition);

    protected override bool TryNext(Reader<T> reader, int n, out T value) => TryGet(reader, Definition, n, out value);
}
