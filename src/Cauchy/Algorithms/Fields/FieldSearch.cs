using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Finds generators, and irreducible and primitive polynomials, over a finite field by trying candidates. About one
/// monic polynomial of degree n in n is irreducible.
/// </summary>
internal static class FieldSearch
{
    // A fixed seed gives the same polynomial in every run.
    private const int Seed = 1832;

    /// <summary>The first element that generates the units.</summary>
    public static T Generator<T>(Ring<T> ring, IFiniteField<T> field)
    {
        var units = UnitGroup.Of(ring, field);
        BigInteger index = Conjugates.FirstCandidate(ring, field, field.Order - 1);
        while (!units.IsGeneratedBy(ring, field.ElementAt(index)))
            index++;
        return field.ElementAt(index);
    }

    /// <summary>Whether f is irreducible, and x generates the units modulo it.</summary>
    public static bool IsPrimitive<T>(Ring<T> ring, IFiniteField<T> field, T[] f) =>
        f.Length > 1 && IsPrimitive(ring, UnitGroup.Of(ring, field, f.Length - 1), f);

    public static T[] Irreducible<T>(Ring<T> ring, IFiniteField<T> field, int degree) =>
        Candidates(ring, field, degree, HasIrreducibleBinomial(field.Order, degree))
            .First(ring.Methods().IsIrreducible);

    // A root of x^n − c has an order that divides n·(q − 1), which is too small.
    public static T[] Primitive<T>(Ring<T> ring, IFiniteField<T> field, int degree)
    {
        var units = UnitGroup.Of(ring, field, degree);
        return Candidates(ring, field, degree, withBinomials: degree == 1).First(f => IsPrimitive(ring, units, f));
    }

    private static bool IsPrimitive<T>(Ring<T> ring, UnitGroup units, T[] f)
    {
        if (ring.IsZero(f[0]) || !ring.Methods().IsIrreducible(f))
            return false;
        var modulus = new Reducer<T>(ring, f);
        T[] x = [ring.Zero, ring.One];
        return units.IsGeneratedBy(exponent =>
            ring.Methods().PowMod(x, exponent, modulus) is [T constant] && ring.AreEqual(constant, ring.One)
        );
    }

    /// <summary>Some x^n − c is irreducible if each prime of n, and 4 if it divides n, divides q − 1.</summary>
    private static bool HasIrreducibleBinomial(BigInteger order, int degree) =>
        BigInteger.ModPow(order - 1, degree, degree).IsZero && (degree % 4 != 0 || order % 4 == 1);

    /// <summary>
    /// Over a prime field they ascend. Over others they are random, since there the first q² may all be reducible, as
    /// x^8 + a·x + b is in characteristic 2.
    /// </summary>
    private static IEnumerable<T[]> Candidates<T>(Ring<T> ring, IFiniteField<T> field, int degree, bool withBinomials)
    {
        var random = new Random(Seed);
        byte[] bytes = new byte[field.Order.GetByteCount() + 2];
        bool ascends = field.Order == ring.Characteristic;
        for (BigInteger index = withBinomials ? 0 : field.Order; ; index++)
        {
            ring.CheckCancellation();
            T[] f = Poly.Monomial(ring, degree);
            BigInteger rest = index;
            for (int i = 0; i < degree && !(ascends && rest.IsZero); i++)
            {
                if (!ascends)
                {
                    random.NextBytes(bytes);
                    rest = new BigInteger(bytes, isUnsigned: true);
                }
                rest = BigInteger.DivRem(rest, field.Order, out BigInteger digit);
                f[i] = field.ElementAt(digit);
            }
            yield return f;
        }
    }
}
