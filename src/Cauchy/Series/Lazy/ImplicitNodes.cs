using Cauchy.Algorithms;

namespace Cauchy.Lazy;

/// <summary>q = a/b, from q·b[v] = a/x^v − q·(the later terms of b), where v is b's valuation.</summary>
internal sealed class Quotient<T>(Node<T> a, Node<T> b) : Node<T>(a.Ring)
{
    // A divisor that is zero could otherwise be searched for ever.
    private const int MostLeadingZeros = 1024;

    private Node<T>? feedback;
    private int valuation;
    private T lowest = a.Ring.Zero;
    private T inverse = a.Ring.Zero;

    public override IEnumerable<Node<T>> Operands => [a];

    public override void Forget()
    {
        base.Forget();
        feedback = null;
        valuation = 0;
    }

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) =>
        isZero(a) && valuation == 0 && !(b is Finite<T> finite && finite.HasNoConstantTerm);

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        if (feedback is null && !TryStart(reader))
            return TryStartWithZero(reader, n, out value);
        if (!TryGet(reader, a, n + valuation, out value) || !TryGet(reader, feedback!, n, out T carried))
            return false;
        value = Ring.Subtract(value, carried);
        value = Ring.IsZero(inverse) ? Ring.Divide(value, lowest) : Ring.Multiply(value, inverse);
        return true;
    }

    // In T = x/(1 − T) the divisor waits for T's constant term, which is zero if the divisor's is not.
    private bool TryStartWithZero(Reader<T> reader, int n, out T value)
    {
        value = Ring.Zero;
        if (n > 0 || !TryGet(reader, a, 0, out value) || !Ring.IsZero(value))
            return false;
        return b.Count == 0 ? reader.TryAssumeNonzero(b) : !Ring.IsZero(b[0]);
    }

    private bool TryStart(Reader<T> reader)
    {
        for (; b.Reach(reader, valuation); valuation++)
        {
            lowest = b[valuation];
            if (!Ring.IsZero(lowest))
            {
                if (Ring.HasFixedSize)
                    inverse = Ring.Invert(lowest);
                feedback = Products.Of(this, Products.Tail(b, valuation));
                return true;
            }

            if (b is Finite<T> { Coefficients: [] })
                throw new DivideByZeroException("Division by zero.");
            if (b is not Finite<T> && valuation >= MostLeadingZeros)
                throw new DivideByZeroException($"Division by a series whose first {MostLeadingZeros} terms are zero.");

            if (Count > 0 || !a.Reach(reader, valuation))
                break;
            if (!Ring.IsZero(a[valuation]))
            {
                throw new UndefinedResultException(
                    "The divisor has the higher power of x as a factor, so the quotient is not a power series."
                );
            }
        }

        return false;
    }
}

/// <summary>The g with x·g′ = d·g, whose constant term is a function of another series' constant term.</summary>
internal sealed class Exponential<T> : Node<T>
{
    private readonly Node<T> origin;
    private readonly Node<T> weighted;
    private readonly Func<T, T> start;

    public Exponential(Node<T> d, Node<T> origin, Func<T, T> start)
        : base(d.Ring)
    {
        this.origin = origin;
        this.start = start;
        weighted = Products.Of(d, this);
    }

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        bool isKnown = n == 0 ? reader.TryConstantTerm(origin, out value) : TryGet(reader, weighted, n, out value);
        if (!isKnown)
            return false;
        value = n == 0 ? start(value) : reader.DivideByIndex(value, n);
        return true;
    }
}

/// <summary>A root of a, as a power of x times the root g of a series u with a constant term.</summary>
internal sealed class Root<T>(Node<T> a, BigInteger degree) : Node<T>(a.Ring)
{
    private Node<T>? root;
    private int zeros;

    public override IEnumerable<Node<T>> Operands => [a];

    public override void Forget()
    {
        base.Forget();
        root = null;
        zeros = 0;
    }

    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => isZero(a);

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        value = Ring.Zero;
        if (a is Finite<T> { Coefficients: [] })
            return true;
        while (root is null && zeros <= n * degree)
        {
            if (!a.Reach(reader, zeros))
                return false;
            if (Ring.IsZero(a[zeros]))
                zeros++;
            else
                root = new Shifted<T>(RootOfUnitPart(reader.Ring), (int)(zeros / degree));
        }

        return root is null || TryGet(reader, root, n, out value);
    }

    private Unknown<T> RootOfUnitPart(Ring<T> ring)
    {
        if (!(zeros % degree).IsZero)
        {
            throw new UndefinedResultException(
                $"The series has no {SeriesRoots.Name(degree)}: its first term has the exponent {zeros}."
            );
        }

        (T[] lowest, _, string? failure) = ring.Methods().SeriesRoot([a[zeros]], 1, degree, 1);
        if (failure is not null)
            throw new UndefinedResultException($"The series has no {SeriesRoots.Name(degree)}: {failure}.");
        if (!ring.DividesExactly && !ring.TryInvert(ring.FromInteger(degree), out _))
        {
            throw ring.NotInvertible(
                ring.FromInteger(degree),
                Ring<T>.Brief(degree),
                ", and a lazy root divides by it."
            );
        }

        var u = new Shifted<T>(a, -zeros);
        var g = new Unknown<T>(Ring);
        g.Definition = degree == 2 ? SquareRoot(u, g, lowest[0]) : AnyRoot(u, lowest[0]);
        return g;
    }

    // g = c + h, where 2c·h = u − c² − h².
    private Sum<T> SquareRoot(Node<T> u, Node<T> g, T c)
    {
        Node<T> h = Products.Tail(g, 0);
        var rest = new Sum<T>(Products.Tail(u, 0), new Product<T>(h, h), subtract: true);
        return new Sum<T>(Constant(c), new Quotient<T>(rest, Constant(Ring.Add(c, c))), subtract: false);
    }

    // x·g′ = g·x·u′/(degree·u).
    private Exponential<T> AnyRoot(Node<T> u, T c)
    {
        Node<T> divisor = Products.Of(Constant(Ring.FromInteger(degree)), u);
        return new Exponential<T>(new Quotient<T>(new Weighted<T>(u), divisor), Constant(c), first => first);
    }

    private Finite<T> Constant(T value) => new(Ring, [value]);
}

/// <summary>The series g with a(g) = x. Each coefficient costs a reversion of all the terms so far.</summary>
internal sealed class Reverted<T>(Node<T> a) : Node<T>(a.Ring)
{
    protected override bool StartsWithZero(Func<Node<T>, bool> isZero) => true;

    protected override bool TryNext(Reader<T> reader, int n, out T value)
    {
        if (!TryGet(reader, a, n, out value))
            return false;
        value = Ring.Series<T>(a.Known, n + 1).Revert(reader.Token)[n];
        return true;
    }
}
