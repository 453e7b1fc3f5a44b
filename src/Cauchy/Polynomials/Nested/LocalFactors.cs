using Cauchy.Algorithms;

namespace Cauchy.Nested;

/// <summary>
/// The monic factors of f(x, y) modulo a power of an irreducible m(y), by Hensel's lemma. f lies over a field, and has
/// no factor in common with its derivative. Each true factor comes from a set of these.
/// </summary>
internal sealed class LocalFactors<T>
{
    // More places give a better chance of an image that splits no further than f.
    private const int PlacesTried = 3;

    private readonly PolynomialRing<T> ring;
    private readonly Polynomial<T>[] f;
    private readonly T[] place;
    private List<Piece> pieces;
    private Ring<Polynomial<T>> residues;
    private int exponent = 1;

    /// <summary>Lifts far enough to tell any true factor from its local ones.</summary>
    public LocalFactors(PolynomialRing<T> ring, Polynomial<T>[] f)
    {
        this.ring = ring;
        this.f = f;
        (place, Piece[] image) = BestImage();
        pieces = [.. image];
        residues = Modulo(place, exponent);
        if (Count > 1)
            LiftTo(f.Max(row => row.Degree) / (place.Length - 1) + 1);
    }

    /// <summary>The number of factors that have not been removed.</summary>
    public int Count => pieces.Count;

    private Ring<T> Field => ring.Inner;

    /// <summary>
    /// If these make a true factor, that factor times a polynomial in y. The lead is that of a multiple of it.
    /// </summary>
    public Polynomial<T>[] Candidate(int[] chosen, Polynomial<T> lead)
    {
        Polynomial<T>[][] factors = Array.ConvertAll(chosen, i => pieces[i].Factor);
        return Poly.Scale(residues, Poly.Product<Polynomial<T>>(residues, factors), residues.Reduce(lead));
    }

    public void Remove(HashSet<int> used) => pieces = [.. pieces.Where((_, i) => !used.Contains(i))];

    /// <summary>
    /// Doubles the precision, and finds sets of factors that lie in one true factor of their product g. For a true
    /// factor h, the sum of g·u′/u over its local factors u is g·h′/h, which has no higher power of y than g has. With
    /// enough precision, only the sums over true factors span the solutions of these linear equations.
    /// </summary>
    public int[][] LiftAndGroup(Polynomial<T>[] g)
    {
        LiftTo(2 * exponent);
        Polynomial<T>[] image = In(residues, g);
        List<Polynomial<T>[]> terms = pieces.ConvertAll(piece =>
            Poly.Multiply(
                residues,
                LongDivision.Quotient(residues, image, piece.Factor),
                Poly.Derivative(residues, piece.Factor)
            )
        );

        var solutions = new NullSpace<T>(Field, Count);
        int precision = exponent * (place.Length - 1);
        for (int inY = g.Max(row => row.Degree) + 1; inY < precision; inY++)
        {
            // The sum over all factors is always a solution.
            for (int inX = 0; inX < g.Length - 1 && solutions.Dimension > 1; inX++)
                solutions.Impose([.. terms.Select(term => inX < term.Length ? term[inX][inY] : Field.Zero)]);
        }
        return solutions.GroupEqualCoordinates();
    }

    private static Polynomial<T>[] In(Ring<Polynomial<T>> residues, Polynomial<T>[] a) =>
        residues.Canonical(Array.ConvertAll(a, residues.Reduce));

    /// <summary>One step of Newton's iteration, on the inverse and then on the factor.</summary>
    private static Piece Refine(Ring<Polynomial<T>> finer, Polynomial<T>[] f, Piece piece)
    {
        (Polynomial<T>[] cofactor, Polynomial<T>[] error) = LongDivision.DivRem(finer, f, piece.Factor);
        Polynomial<T>[] correction = Poly.Subtract(finer, [finer.FromInteger(2)], Times(cofactor, piece.Inverse));
        Polynomial<T>[] inverse = Times(piece.Inverse, correction);
        return new(Poly.Add(finer, piece.Factor, Times(error, inverse)), inverse);

        Polynomial<T>[] Times(Polynomial<T>[] a, Polynomial<T>[] b) =>
            LongDivision.Remainder(finer, Poly.Multiply(finer, a, b), piece.Factor);
    }

    /// <summary>Null if the image has lost its degree, or has a repeated factor.</summary>
    private static Piece[]? Split<TImage>(
        Ring<TImage> field,
        TImage[] image,
        int length,
        Converter<TImage, Polynomial<T>> lift
    )
    {
        if (image.Length < length || !SquareFree.Holds(field, image))
            return null;
        image = Poly.Monic(field, image);
        return [.. field.Methods().Factorize(image, completely: true).Factors.Select(factor => PieceOf(factor.Part))];

        Piece PieceOf(TImage[] factor)
        {
            TImage[] inverse = field.Methods().InverseMod(LongDivision.Quotient(field, image, factor), factor)!;
            return new(Array.ConvertAll(factor, lift), Array.ConvertAll(inverse, lift));
        }
    }

    private void LiftTo(int goal)
    {
        Polynomial<T>[] monic = MonicIn(Modulo(place, goal));
        while (exponent < goal)
        {
            exponent = Math.Min(2 * exponent, goal);
            residues = Modulo(place, exponent);
            Polynomial<T>[] image = In(residues, monic);
            pieces = pieces.ConvertAll(piece => Refine(residues, image, piece));
        }

        Polynomial<T>[] MonicIn(Ring<Polynomial<T>> finest) => Poly.Monic(finest, In(finest, f));
    }

    private (T[] Place, Piece[] Pieces) BestImage()
    {
        List<(T[] Place, Piece[] Pieces)> images = [];
        foreach (T[] candidate in Places())
        {
            if (SplitAt(candidate) is not { } image)
                continue;
            images.Add((candidate, image));
            if (images.Count == PlacesTried || image.Length == 1)
                break;
        }
        return images.MinBy(image => image.Pieces.Length);
    }

    private Piece[]? SplitAt(T[] irreducible)
    {
        if (irreducible.Length > 2)
        {
            Ring<Polynomial<T>> extension = Modulo(irreducible, 1);
            return Split(extension, In(extension, f), f.Length, element => element);
        }

        T[] image = Grid.At(Field, Array.ConvertAll(f, row => row.Plain), Field.Negate(irreducible[0]));
        return Split(Field, image, f.Length, element => ring.Wrap([element]));
    }

    /// <summary>The monic irreducibles by degree. Only a small field runs out of linear ones.</summary>
    private IEnumerable<T[]> Places()
    {
        IEnumerable<T[]> monic = Enumerable.Repeat<T[]>([Field.One], 1);
        while (true)
        {
            monic = monic.SelectMany(_ => Grid.Points(Field), (upper, constant) => (T[])[constant, .. upper]);
            foreach (T[] irreducible in monic.Where(m => m.Length == 2 || Field.Methods().IsIrreducible(m)))
                yield return irreducible;
        }
    }

    private Ring<Polynomial<T>> Modulo(T[] irreducible, int power) =>
        ring.Lend(new QuotientRing<T>(ring.Wrap(Poly.Pow(Field, irreducible, power)), ring.Letter));

    /// <summary>A factor g of f, and the inverse of f/g modulo g.</summary>
    private sealed record Piece(Polynomial<T>[] Factor, Polynomial<T>[] Inverse);
}
