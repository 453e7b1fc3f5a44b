namespace Cauchy.Trials;

// What only a Galois field has.
internal sealed partial class PariOperations<T>
{
    private BigInteger Units => ring.FiniteField!.Order - 1;

    private PariCase MinimalPolynomial()
    {
        T a = ring.Pow(draw.Element(), Units / BigInteger.GreatestCommonDivisor(Units, draw.Pick(Units, 255, 80)));
        return new($"Vecrev(lift(minpoly(E({a}))))", () => List(ring.MinimalPolynomial(a)));
    }

    private PariCase Primitivity()
    {
        T a = draw.Unit();
        return new($"[fforder(E({a})) == {Units}]", () => List([ring.IsPrimitive(a) ? 1 : 0]));
    }

    /// <summary>The root of unity comes from the first element that gives it the right order.</summary>
    private PariCase? FourierTransform()
    {
        int n = draw.Length(2);
        if (!(Units % n).IsZero || ring.Characteristic > 1000)
            return null;
        T[] terms = draw.Elements(n);
        string root = $"my(g = 1, r); until(fforder(r) == {n}, r = E(g++)^{Units / n})";
        return new($"(() -> {root}; R(vector({n}, i, subst(F({List(terms)}), x, r^(i - 1)))))()", () =>
        {
            var values = new T[n];
            ring.Fourier<T>(terms, values);
            return List(values);
        });
    }
}
