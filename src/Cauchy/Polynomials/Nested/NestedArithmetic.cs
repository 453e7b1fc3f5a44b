using Cauchy.Algorithms;
using Cauchy.Rings;

namespace Cauchy.Nested;

/// <summary>The arithmetic of polynomials as elements, with or without a modulus.</summary>
/// <param name="Home">The ring that the elements carry.</param>
/// <param name="Inner">The same ring, with the threads and the token of the current call.</param>
/// <param name="Modulus">Null in a ring of all polynomials.</param>
internal readonly record struct NestedArithmetic<T>(Ring<T> Home, Ring<T> Inner, Folder<T>? Modulus)
    : IArithmetic<Polynomial<T>>
{
    /// <summary>How many coefficients of a product matter.</summary>
    public int Reach => Modulus?.Reach ?? int.MaxValue;

    public Polynomial<T> Reduce(Polynomial<T> a)
    {
        Arguments.RequireSame(Home, Arguments.NotNull(a, "element").Ring);
        return Modulus is null || a.Degree < Modulus.Degree ? a : Element(a.ToArray());
    }

    public bool IsZero(Polynomial<T> a) => a.IsZero;

    public Polynomial<T> Add(Polynomial<T> a, Polynomial<T> b)
    {
        if (a.IsZero)
            return b;
        return b.IsZero ? a : a + b;
    }

    public Polynomial<T> Subtract(Polynomial<T> a, Polynomial<T> b) => b.IsZero ? a : a - b;

    public Polynomial<T> Multiply(Polynomial<T> a, Polynomial<T> b)
    {
        if (a.IsZero || b.IsZero)
            return a.IsZero ? a : b;
        if (a.PackedForm is { } left && b.PackedForm is { } right && MultiplyPacked(left, right) is { } packed)
            return new(Home, packed);
        if (Modulus?.WrapAround?.TryMultiply(Inner, a.Plain, b.Plain) is { } wrapped)
            return new(Home, wrapped);
        using var scratch = Scratch.Open();
        Span<T> product = scratch.Take<T>(LengthOfProduct(a, b));
        Inner.Product(a.Plain, b.Plain, 0, product);
        return Element(product);
    }

    /// <summary>The sum of products, which is reduced only once.</summary>
    public Polynomial<T> Dot(ReadOnlySpan<Polynomial<T>> a, ReadOnlySpan<Polynomial<T>> b)
    {
        int length = 0;
        for (int i = 0; i < a.Length; i++)
            length = Math.Max(length, LengthOfProduct(a[i], b[i]));

        using var scratch = Scratch.Open();
        Span<T> sum = scratch.Take<T>(length);
        Span<T> room = scratch.Take<T>(length);
        Inner.Clear(sum);
        for (int i = 0; i < a.Length; i++)
        {
            Inner.CheckCancellation();
            Span<T> product = room[..LengthOfProduct(a[i], b[i])];
            Inner.Product(a[i].Plain, b[i].Plain, 0, product);
            Inner.AddTo(product, sum);
        }
        return Element(sum);
    }

    /// <summary>The element with these coefficients, which may be overwritten.</summary>
    public Polynomial<T> Element(Span<T> coefficients)
    {
        if (Modulus?.Packed is { } prepared && Home.Pack(Poly.Of<T>(Inner, coefficients)) is { } packed)
            return new(Home, prepared.Reduce(Inner, packed));
        return new(Home, Modulus is null ? Poly.Of<T>(Inner, coefficients) : Modulus.Reduce(Inner, coefficients));
    }

    private Packed<T>? MultiplyPacked(Packed<T> a, Packed<T> b) =>
        Modulus is { IsCut: false } ? Modulus.Packed?.Multiply(Inner, a, b) : a.Multiply(Inner, b, Reach);

    private int LengthOfProduct(Polynomial<T> a, Polynomial<T> b) =>
        a.IsZero || b.IsZero ? 0 : Limits.CheckLength(Math.Min(a.Degree + b.Degree + 1, Reach));
}
