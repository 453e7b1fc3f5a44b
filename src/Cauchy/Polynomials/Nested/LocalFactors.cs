using Cauchy.Algorithms;

namespace Cauchy.Nested;

/// <summary>
/// The monic factors of f(x, y) modulo a high power of an irreducible m(y), by Hensel's lemma. f lies over a field, and
/// has no factor in common with its derivative. Each true factor comes from a set of these.
/// </summary>
internal sealed class LocalFactors<T>
{
    // More places give a better chance of an image that splits no further than f.
    private const int PlacesTried = 3;

    private readonly PolynomialRing<T> ring;
    private readonly Ring<Polynomial<T>> residues;
    private readonly Polynomial<T>[][] factors;

    public LocalFactors(PolynomialRing<T> ring, Polynomial<T>[] f)
    {
        this.ring = ring;
        (T[] place, Piece[] pieces) = BestImage(f);
        int precision = pieces.Length == 1 ? 1 : f.Max(row => row.Degree) / (place.Length - 1) + 1;
        residues = Modulo(place, precision);
        Polynomial<T>[] monic = Poly.Monic(residues, In(residues, f));
        for (int known = 1; known < precision; known *= 2)
        {
            Ring<Polynomial<T>> finer = Modulo(place, Math.Min(2 * known, precision));
            Polynomial<T>[] image = In(finer, monic);
            pieces = Array.ConvertAll(pieces, piece => Refine(finer, image, piece));
        }

        factors = Array.ConvertAll(pieces, piece => piece.Factor);
    }

    public int Count => factors.Length;

    private Ring<T> Field => ring.Inner;

    /// <summary>
    /// If these make a true factor, that factor times a polynomial in y. The lead is that of a multiple of it.
    /// </summary>
    public Polynomial<T>[] Candidate(int[] chosen, Polynomial<T> lead)
    {
        Polynomial<T>[] product = Poly.Product<Polynomial<T>>(residues, Array.ConvertAll(chosen, i => factors[i]));
        return Poly.Scale(residues, product, residues.Reduce(lead));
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

    private (T[] Place, Piece[] Pieces) BestImage(Polynomial<T>[] f)
    {
        List<(T[] Place, Piece[] Pieces)> images = [];
        foreach (T[] place in Places())
        {
            if (SplitAt(place, f) is not { } pieces)
                continue;
            images.Add((place, pieces));
            if (images.Count == PlacesTried || pieces.Length == 1)
                break;
        }

        return images.MinBy(image => image.Pieces.Length);
    }

    private Piece[]? SplitAt(T[] place, Polynomial<T>[] f)
    {
        if (place.Length > 2)
        {
            Ring<Polynomial<T>> extension = Modulo(place, 1);
            return Split(extension, In(extension, f), f.Length, element => element);
        }

        T[] image = Grid.At(Field, Array.ConvertAll(f, row => row.Plain), Field.Negate(place[0]));
        return Split(Field, image, f.Length, element => ring.Wrap([element]));
    }

    /// <summary>The monic irreducibles by degree. Only a small field runs out of linear ones.</summary>
    private IEnumerable<T[]> Places()
    {
        for (
            IEnumerable<T[]> monic =
            [
                [Field.One],
            ];
            ;

        )
        {
            monic = monic.SelectMany(_ => Grid.Points(Field), (upper, constant) => (T[])[constant, .. upper]);
            foreach (T[] place in monic.Where(m => m.Length == 2 || Field.Methods().IsIrreducible(m)))
                yield return place;
        }
    }

    private Ring<Polynomial<T>> Modulo(T[] place, int exponent) =>
        ring.Lend(new QuotientRing<T>(ring.Wrap(Poly.Pow(Field, place, exponent)), ring.Letter));

    /// <summary>A factor g of f, and the inverse of f/g modulo g.</summary>
    private sealed record Piece(Polynomial<T>[] Factor, Polynomial<T>[] Inverse);
}
