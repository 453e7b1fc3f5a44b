using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Splits a product of irreducibles of one degree over a finite field (Cantor and Zassenhaus). The trace of a random
/// polynomial is a random constant modulo each factor, and a test that half of the constants pass tells them apart.
/// </summary>
internal sealed class EqualDegrees<T>(Ring<T> ring, IFiniteField<T> field)
{
    private Random? random;

    public T RandomElement()
    {
        // A fixed seed makes the running time repeatable too; no result depends on it.
        random ??= new(1789);
        byte[] bytes = new byte[field.Order.GetByteCount() + 2];
        random.NextBytes(bytes);
        return field.ElementAt(new BigInteger(bytes, isUnsigned: true) % field.Order);
    }

    /// <summary>Adds f's factors to the list. Above degree 1, it needs x^q modulo a multiple of f.</summary>
    public void Split(T[] f, int degree, T[] frobenius, List<T[]> factors)
    {
        if (f.Length - 1 <= degree)
        {
            if (f.Length > 1)
                factors.Add(f);
            return;
        }

        if (Quadratics.Suit(field, f))
        {
            factors.AddRange(Quadratics.Factor(ring, field, f));
            return;
        }

        var modulus = new Reducer<T>(ring, f);
        frobenius = modulus.Reduce(ring, frobenius);
        T[] part;
        do
        {
            T[] seed = RandomPolynomial(degree == 1 ? 2 : modulus.Degree);
            T[] trace = Frobenius.Trace(ring, modulus, seed, frobenius, degree).Sum;
            part = ring.Methods().Gcd(f, ZeroForHalf(modulus, trace));
        } while (part.Length == 1 || part.Length == f.Length);

        Split(part, degree, frobenius, factors);
        Split(LongDivision.Quotient(ring, f, part), degree, frobenius, factors);
    }

    private T[] RandomPolynomial(int length) =>
        Poly.Of<T>(ring, [.. Enumerable.Range(0, length).Select(_ => RandomElement())]);

    /// <summary>Vanishes where a is a square, or in characteristic 2 where its absolute trace does.</summary>
    private T[] ZeroForHalf(Reducer<T> modulus, T[] a)
    {
        if (!field.Order.IsEven)
            return Poly.Subtract(ring, modulus.Pow(ring, a, field.Order / 2), [ring.One]);
        T[] sum = a;
        for (BigInteger power = 2; power < field.Order; power *= 2)
            sum = Poly.Add(ring, a, modulus.Multiply(ring, sum, sum));
        return sum;
    }
}
