namespace Cauchy.Algorithms;

/// <summary>
/// A product g·h of monic polynomials that are themselves such products, with s·g + t·h = 1. An error e in the product
/// is mended by g ← g + (e·t mod g) and h ← h + (e·s mod h), which squares the modulus (Hensel; Zassenhaus, "On Hensel
/// factorization"). O(M(n) log r) for r factors.
/// </summary>
internal sealed class HenselTree<T>(T[] product, HenselTree<T>? left, HenselTree<T>? right, T[] s, T[] t)
{
    public T[] Product { get; private set; } = product;

    /// <summary>The tree of g, or null at a leaf.</summary>
    public HenselTree<T>? Left { get; } = left;

    /// <summary>The tree of h, or null at a leaf.</summary>
    public HenselTree<T>? Right { get; } = right;

    public T[] LeftCofactor { get; private set; } = s;

    public T[] RightCofactor { get; private set; } = t;

    /// <summary>For coprime monic factors over a field. The leaves keep their order.</summary>
    public static HenselTree<T> Of(ModularArithmetic<T> field, ReadOnlySpan<T[]> factors)
    {
        if (factors.Length == 1)
            return new(factors[0], null, null, [], []);
        int split = Balance(factors);
        HenselTree<T> left = Of(field, factors[..split]);
        HenselTree<T> right = Of(field, factors[split..]);
        T[] s = field.Inverse(left.Product, right.Product);
        T[] t = field.Quotient(
            Poly.Subtract(field.Ring, [field.Ring.One], field.Multiply(s, left.Product)),
            right.Product
        );
        return new(field.Multiply(left.Product, right.Product), left, right, s, t);
    }

    public HenselTree<TOther> Convert<TOther>(Func<T[], TOther[]> convert) =>
        new(
            convert(Product),
            Left?.Convert(convert),
            Right?.Convert(convert),
            convert(LeftCofactor),
            convert(RightCofactor)
        );

    public void AddLeavesTo(List<T[]> leaves)
    {
        if (Left is null)
            leaves.Add(Product);
        Left?.AddLeavesTo(leaves);
        Right?.AddLeavesTo(leaves);
    }

    /// <summary>Lifts the factors of f to a ring whose modulus divides the square of the present one.</summary>
    public void LiftFactors(ModularArithmetic<T> arithmetic, T[] f)
    {
        Product = f;
        if (Left is null || Right is null)
            return;
        T[] error = Poly.Subtract(arithmetic.Ring, f, arithmetic.Multiply(Left.Product, Right.Product));
        Left.LiftFactors(
            arithmetic,
            Poly.Add(arithmetic.Ring, Left.Product, arithmetic.Correction(error, RightCofactor, Left.Product))
        );
        Right.LiftFactors(
            arithmetic,
            Poly.Add(arithmetic.Ring, Right.Product, arithmetic.Correction(error, LeftCofactor, Right.Product))
        );
    }

    /// <summary>Brings s and t to the precision of the factors, which the next step needs.</summary>
    public void LiftCofactors(ModularArithmetic<T> arithmetic)
    {
        if (Left is null || Right is null)
            return;
        T[] sum = Poly.Add(
            arithmetic.Ring,
            arithmetic.Multiply(LeftCofactor, Left.Product),
            arithmetic.Multiply(RightCofactor, Right.Product)
        );
        T[] error = Poly.Subtract(arithmetic.Ring, [arithmetic.Ring.One], sum);
        LeftCofactor = Poly.Add(
            arithmetic.Ring,
            LeftCofactor,
            arithmetic.Correction(error, LeftCofactor, Right.Product)
        );
        RightCofactor = Poly.Add(
            arithmetic.Ring,
            RightCofactor,
            arithmetic.Correction(error, RightCofactor, Left.Product)
        );
        Left.LiftCofactors(arithmetic);
        Right.LiftCofactors(arithmetic);
    }

    /// <summary>The number of factors that make up about half of the degree.</summary>
    private static int Balance(ReadOnlySpan<T[]> factors)
    {
        int total = 0;
        foreach (T[] factor in factors)
            total += factor.Length;
        int split = 1;
        int low = factors[0].Length;
        for (; split < factors.Length - 1 && 2 * low + factors[split].Length < total; split++)
            low += factors[split].Length;
        return split;
    }
}
