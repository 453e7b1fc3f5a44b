using Cauchy.Algorithms;

namespace Cauchy.Lazy;

/// <summary>Chooses the node for a product.</summary>
internal static class Products
{
    public static Node<T> Of<T>(Node<T> a, Node<T> b) => ByShort(a, b) ?? ByShort(b, a) ?? new Product<T>(a, b);

    /// <summary>(a − a[0] − ... − a[v]·x^v)/x^v, which stays a polynomial if a is one.</summary>
    public static Node<T> Tail<T>(Node<T> a, int v) =>
        a is Finite<T> finite
            ? new Finite<T>(a.Ring, Poly.Shift(a.Ring, finite.Coefficients[(v + 1)..], 1))
            : new Shifted<T>(a, -v, first: 1);

    private static Node<T>? ByShort<T>(Node<T> a, Node<T> b)
    {
        if (a is not Finite<T> finite)
            return null;
        T[] terms = finite.Coefficients;
        int most = a.Ring.Thresholds.OnlineBlock;
        int count = a.Ring.CountNonzero(terms, most);
        if (count == 1 && a.Ring.AreEqual(terms[^1], a.Ring.One))
            return new Shifted<T>(b, terms.Length - 1);
        return count <= most ? new ShortProduct<T>(terms, b) : null;
    }
}

/// <summary>A series times a polynomial with few terms.</summary>
internal sealed class ShortProduct<T> : Linear<T>
{
    private readonly (int Degree, T Value)[] terms;

    public ShortProduct(T[] polynomial, Node<T> a)
        : base(a) => terms = [.. polynomial.Index().Where(term => !Ring.IsZero(term.Item))];

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) =>
        terms.Length == 0 || terms[0].Degree > 0 || isZero(Source);

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        if (!TryGet(reader, Source, terms.Length == 0 ? -1 : n - terms[0].Degree, out value))
            return false;
        if (terms.Length > 0)
            value = Ring.Multiply(value, terms[0].Value);
        for (int j = 1; j < terms.Length && terms[j].Degree <= n; j++)
            value = Ring.Add(value, Ring.Multiply(Source[n - terms[j].Degree], terms[j].Value));
        return true;
    }
}

/// <summary>
/// a·b. Each leading zero of one factor lets the other lag by a term, which is what makes a recursive definition work.
/// </summary>
internal sealed class Product<T>(Node<T> a, Node<T> b) : Node<T>(a.Ring)
{
    private OnlineProduct<T> product = new(a.Ring, isSquare: a == b);
    private Zeros left = new(a);
    private Zeros right = new(b);

    public override IEnumerable<Node<T>> Operands => [a, b];

    public override void Forget()
    {
        base.Forget();
        product = new OnlineProduct<T>(Ring, isSquare: a == b);
        left = new Zeros(a);
        right = new Zeros(b);
    }

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => isZero(a) || isZero(b);

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        value = Ring.Zero;
        while (!(left.IsFinal && right.IsFinal) && left.Count + right.Count <= n)
        {
            bool learned =
                left.TryLearn(reader, computes: false)
                || right.TryLearn(reader, computes: false)
                || left.TryLearn(reader, computes: true)
                || right.TryLearn(reader, computes: true)
                || left.TryAssumeZero(reader)
                || right.TryAssumeZero(reader);
            if (!learned)
                return false;
            reader.Progress++;
        }

        int k = n - left.Count - right.Count;
        if (k < 0)
            return true;
        if (!a.Reach(reader, left.Count + k) || !b.Reach(reader, right.Count + k))
            return false;
        value = product.Next(reader.Ring, a.Known.Slice(left.Count, k + 1), b.Known.Slice(right.Count, k + 1));
        return true;
    }

    /// <summary>The leading zeros of a factor that are known so far.</summary>
    private struct Zeros(Node<T> factor)
    {
        public int Count { get; private set; }

        public bool IsFinal { get; private set; }

        public bool TryLearn(Reader<T> reader, bool computes)
        {
            if (IsFinal || !(computes ? factor.Reach(reader, Count) : Count < factor.Count))
                return false;
            if (factor.Ring.IsZero(factor[Count]))
                Count++;
            else
                IsFinal = true;
            return true;
        }

        public bool TryAssumeZero(Reader<T> reader)
        {
            if (IsFinal || Count > 0 || !reader.TryAssumeZero(factor))
                return false;
            Count = 1;
            return true;
        }
    }
}
