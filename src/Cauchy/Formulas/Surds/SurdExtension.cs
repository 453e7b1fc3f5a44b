using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>Chooses the roots of elements, where the ring's own choice could have the wrong sign.</summary>
internal interface IRoots<T>
{
    /// <exception cref="UndefinedResultException">There is none, or its sign is open.</exception>
    T Root(T element, BigInteger degree);
}

/// <summary>A ring with some square roots adjoined, as the residues of the minimal polynomial of their sum.</summary>
internal sealed class SurdExtension<T>(Ring<T> below) : IRoots<Polynomial<T>>
{
    /// <summary>The name of that sum.</summary>
    public const char Letter = 'ϑ';

    // Each root doubles the degree. Without an order, the signs of several could not be made to agree.
    private readonly int mostRoots = below.Fractions is null ? 1 : 4;
    private (T Radicand, Polynomial<T> Root)[] roots = [];
    private Polynomial<T> modulus = below.X;

    public Ring<Polynomial<T>> Ring { get; private set; } = null!;

    /// <summary>Adjoins a root that this radicand needs. Returns false if none would help, or none can be.</summary>
    public bool TryAdjoin(T radicand)
    {
        bool isDomain = below.IsField || (below.Nested is not null && below.DividesExactly);
        if (!isDomain || below.Characteristic == 2 || roots.Length == mostRoots)
            return false;
        T[] missing = [.. Split(radicand).Where(factor => SquareRoot(factor) is null)];
        if (missing.Length > 0)
            Adjoin(missing[0]);
        return missing.Length > 0;
    }

    public Polynomial<T> Root(Polynomial<T> element, BigInteger degree)
    {
        var missing = new UndefinedResultException(
            $"{Ring} has no root of {Ring.Show(element)} that is sure to be meant."
        );
        if (element.Degree > 0)
            throw missing;
        if (below.Methods().TryRoot(element[0], degree, out T plain))
            return below.Polynomial([plain]);
        if (degree != 2)
            throw missing;
        return Split(element[0])
            .Select(factor => SquareRoot(factor) ?? throw Surds.Wanting(missing, factor))
            .Aggregate(Ring.Multiply);
    }

    /// <summary>The principal root of a negative number is i times a positive one.</summary>
    private T[] Split(T radicand) =>
        below.Fractions?.ToRational(radicand) < 0 ? [below.Negate(below.One), below.Negate(radicand)] : [radicand];

    /// <summary>If c·d is a square for a product d of radicands, √c is √(c·d)·√d/d.</summary>
    private Polynomial<T>? SquareRoot(T c)
    {
        for (int subset = 0; subset < 1 << roots.Length; subset++)
        {
            (T Radicand, Polynomial<T> Root)[] chosen = [.. roots.Where((_, i) => (subset >> i) % 2 == 1)];
            T d = chosen.Aggregate(below.One, (product, each) => below.Multiply(product, each.Radicand));
            if (below.Methods().TryRoot(below.Multiply(c, d), 2, out T root))
                return chosen.Aggregate(below.Polynomial([root]), (product, each) => product * each.Root % modulus) / d;
        }

        return null;
    }

    /// <summary>With m(x − √d) = a + b·√d, the new sum is a root of a² − d·b², and √d is −a/b there.</summary>
    private void Adjoin(T d)
    {
        Polynomial<T> x = below.X;
        Polynomial<T> a = below.Polynomial([below.One]);
        Polynomial<T> b = below.Polynomial([below.Zero]);
        for (int k = modulus.Degree - 1; k >= 0; k--)
            (a, b) = (a * x - b * d + modulus[k], b * x - a);
        modulus = a * a - b * b * d;
        Ring = modulus.ToModulus().Residues(Letter);
        Polynomial<T> root = Ring.Divide(-a, b);
        roots = [.. roots.Select(each => (each.Radicand, each.Root.Compose(x - root) % modulus)), (d, root)];
    }
}
