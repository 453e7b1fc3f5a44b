using Cauchy.Algorithms;
using Cauchy.Rings;

namespace Cauchy.Nested;

/// <summary>What the rings share whose elements are polynomials over another ring.</summary>
internal abstract partial class NestedRing<T>(Ring<T> home, Folder<T>? modulus, string letter)
    : ElementwiseRing<Polynomial<T>, NestedArithmetic<T>>(
        new(home, home, modulus),
        new(home, []),
        new(home, [home.One]),
        Thresholds.Big,
        home.Width
    ),
        INested<Polynomial<T>>,
        IOwnMethods<Polynomial<T>>
{
    public string Letter { get; } = letter;

    public virtual BigInteger NilpotencyBound =>
        Inner.Nested?.NilpotencyBound ?? (Inner.Residues is null ? 1 : Inner.Modulus.GetBitLength());

    /// <summary>The ring of the elements' coefficients, with the threads and the token of this one.</summary>
    public Ring<T> Inner => Arithmetic.Inner;

    /// <summary>The element that the letter stands for.</summary>
    public Polynomial<T> Generator => Reduce(Wrap([Inner.Zero, Inner.One]));

    internal sealed override INested<Polynomial<T>> Nested => this;

    internal sealed override BigInteger Characteristic => Inner.Characteristic;

    internal sealed override bool Rounds => Inner.Rounds;

    internal sealed override bool NamesElements => Inner.NamesElements;

    /// <summary>The element with these canonical coefficients, which need no reduction by the modulus.</summary>
    public Polynomial<T> Wrap(T[] coefficients) => new(Arithmetic.Home, coefficients);

    /// <summary>The same construction on another ring, to which the coefficients can be mapped.</summary>
    public abstract NestedRing<Rational> OverRationals(IFractions<T> fractions);

    public abstract Methods<Polynomial<T>> CreateMethods();

    public bool TryElementNamed(string letter, out Polynomial<T> element)
    {
        if (Inner.Nested is { } below && below.TryElementNamed(letter, out T constant))
        {
            element = Wrap([constant]);
            return true;
        }

        bool isOwn = letter.Equals(Letter, StringComparison.OrdinalIgnoreCase);
        element = isOwn ? Generator : Zero;
        return isOwn;
    }

    public Polynomial<T> AtPowers(Polynomial<T> element, int power)
    {
        if (Arithmetic.Modulus is { IsCut: false })
            return element;
        T[] kept = element.Truncate(Math.Min(element.Degree, (Arithmetic.Reach - 1) / power) + 1).ToArray();
        if (Inner.Nested is { } below)
            kept = Array.ConvertAll(kept, coefficient => below.AtPowers(coefficient, power));
        return Wrap(Poly.SubstituteMonomial<T>(Inner, kept, Inner.One, power));
    }

    public sealed override Polynomial<T> FromInteger(BigInteger value) => Wrap([Inner.FromInteger(value)]);

    internal sealed override Polynomial<T> ElementNamed(BigInteger value) => Wrap([Inner.ElementNamed(value)]);

    internal sealed override int FirstNonUnit(int limit) => Inner.FirstNonUnit(limit);

    /// <summary>By the highest coefficient that differs, as numbers are by their digits.</summary>
    internal sealed override int Compare(Polynomial<T> a, Polynomial<T> b)
    {
        for (int i = Math.Max(a.Degree, b.Degree); i >= 0; i--)
        {
            int order = Inner.Compare(a[i], b[i]);
            if (order != 0)
                return order;
        }
        return 0;
    }

    internal override long BitsOf(Polynomial<T> a) => Inner.HasFixedSize ? 0 : a.Plain.Sum(Inner.BitsOf);

    // Reducing is also where an element from another ring is refused.
    internal sealed override bool AreReduced(ReadOnlySpan<Polynomial<T>> a)
    {
        foreach (Polynomial<T> element in a)
        {
            if (!ReferenceEquals(Reduce(element), element))
                return false;
        }
        return true;
    }

    internal sealed override Polynomial<T> Dot(ReadOnlySpan<Polynomial<T>> a, ReadOnlySpan<Polynomial<T>> b) =>
        Arithmetic.Dot(a, b);

    /// <summary>An element is free over its coefficients, so a constant is a unit only if it is one below.</summary>
    protected bool TryInvertConstant(Polynomial<T> a, out Polynomial<T> inverse)
    {
        bool isUnit = Inner.TryInvert(a[0], out T constant);
        inverse = isUnit ? Wrap([constant]) : Zero;
        return isUnit;
    }

    private protected sealed override void OnCopied() => Arithmetic = Arithmetic with { Inner = Lend(Arithmetic.Home) };

    private protected sealed override void TrimmedProduct(
        ReadOnlySpan<Polynomial<T>> a,
        ReadOnlySpan<Polynomial<T>> b,
        int start,
        Span<Polynomial<T>> destination
    )
    {
        // In one long product, the rounding errors of large rows would fill the small ones and the gaps.
        int stride = Kronecker.Stride(a, b, start + destination.Length);
        if (!Rounds && Kronecker.Pays(a, b, stride))
            Kronecker.Multiply(Arithmetic, a, b, stride, start, destination);
        else if (!TrySparseProduct(a, b, start, destination, Math.Max(1, b.Length / 4)))
            DirectProduct(a, b, start, destination);
    }
}
