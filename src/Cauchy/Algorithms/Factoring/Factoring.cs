using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>Roots and factors in their documented order, each by the method that suits the ring.</summary>
internal static class Factoring
{
    public static T[] Roots<T>(Ring<T> ring, T[] f)
    {
        if (f.Length == 0) throw new UndefinedResultException("Every element is a root of the zero polynomial.");
        int zeros = ring.Valuation(f);
        List<T> roots;
        if (!ring.IsExact)
        {
            Complex[] complex = Array.ConvertAll(f[zeros..], Lifts.ToComplex);
            (Complex Root, double Radius)[] all = Aberth.Roots(complex, ring.Execution.Token);
            IEnumerable<Complex> wanted = ring is ComplexRing ? all.Select(each => each.Root) : RealRoots.Among(complex, all).Select(root => (Complex)root);
            roots = [.. wanted.Select(Lifts.FromComplex<T>), .. Enumerable.Repeat(ring.Zero, ring is ComplexRing ? zeros : Math.Min(zeros, 1))];
        }
        else if (ring.Grows)
        {
            Ring<BigInteger> integers = Lifts.Integers(ring);
            roots = [.. SquareFree.Decompose(integers, Content.Remove(integers, Lifts.Numerators(ring, f[zeros..], out _), out _))
                .SelectMany(part => RationalFactoring.Roots(integers, part.Part))
                .Where(root => ring is RationalRing || Rational.IsInteger(root))
                .Select(root => ring.Divide(ring.FromInteger(root.Numerator), ring.FromInteger(root.Denominator))), .. Enumerable.Repeat(ring.Zero, Math.Min(zeros, 1))];
        }
        else
        {
            if (ring.Modulus.IsZero) throw Unsupported(ring, "Roots");
            roots = ring.IsPrimeField
                ? FieldRoots.Find(ring, f)
                : [.. CompositeRoots.Find(Lifts.Integers(ring), Lifts.ToIntegers(ring, f), ring.Modulus).Select(ring.FromInteger)];
        }
        roots.Sort(ring.Compare);
        return [.. roots];
    }

    /// <summary>Monic factors, or primitive ones over the integers, irreducible or only square-free.</summary>
    public static (T Unit, List<(T[] Part, int Multiplicity)> Factors) Factor<T>(Ring<T> ring, T[] f, bool completely)
    {
        RequireFactorial(ring);
        if (f.Length == 0) throw new UndefinedResultException("The zero polynomial has no factorisation.");
        (T unit, int zeros) = (f[^1], ring.Valuation(f));
        List<(T[] Part, int Multiplicity)> factors;
        if (ring.Grows)
        {
            Ring<BigInteger> integers = Lifts.Integers(ring);
            BigInteger[] primitive = Content.Remove(integers, Lifts.Numerators(ring, completely ? f[zeros..] : f, out _), out BigInteger content);
            T[] Normal(BigInteger[] part) => ring is IntegerRing ? Lifts.FromIntegers(ring, part) : Poly.Monic(ring, Lifts.FromIntegers(ring, part));
            factors = [.. SquareFree.Decompose(integers, primitive)
                .SelectMany(part => (completely ? RationalFactoring.Factor(integers, part.Part) : [part.Part]).Select(factor => (Normal(factor), part.Multiplicity)))];
            if (ring is IntegerRing) unit = ring.FromInteger(content);
        }
        else
        {
            factors = [.. SquareFree.Decompose(ring, Poly.Monic(ring, completely ? f[zeros..] : f))
                .SelectMany(part => (completely ? FieldFactoring.Factor(ring, part.Part) : [part.Part]).Select(factor => (factor, part.Multiplicity)))];
        }
        if (completely && zeros > 0) factors.Add(([ring.Zero, ring.One], zeros));
        var order = Comparer<T>.Create(ring.Compare);
        factors.Sort((a, b) => a.Part.Length != b.Part.Length ? a.Part.Length - b.Part.Length : a.Part.AsSpan().SequenceCompareTo(b.Part, order));
        return (unit, factors);
    }

    public static bool IsIrreducible<T>(Ring<T> ring, T[] f)
    {
        RequireFactorial(ring);
        if (f.Length <= 1) return false;
        if (ring.Grows) return Factor(ring, f, completely: true) is (T unit, [(_, 1)]) && ring.TryInvert(unit, out _);
        f = Poly.Monic(ring, f);
        return Euclid.Gcd(ring, f, Poly.Derivative(ring, f)).Length == 1
            && FieldFactoring.ByDegree(ring, f, FieldFactoring.Frobenius(ring, f)).First().Degree == f.Length - 1;
    }

    /// <summary>The positive root, or the least residue, or the principal complex root. Modulo m, a must be a unit.</summary>
    public static bool TryRoot<T>(Ring<T> ring, T a, BigInteger degree, out T root)
    {
        root = a;
        if (ring.AreEqual(a, ring.One) || degree.IsOne) return true;
        if (!ring.IsExact)
        {
            Complex z = Lifts.ToComplex(a);
            if (a is Complex && (z.Imaginary != 0 || z.Real < 0)) root = Lifts.FromComplex<T>(degree == 2 ? Complex.Sqrt(z) : Complex.Pow(z, 1 / (double)degree));
            else root = Lifts.FromComplex<T>(
                Math.Sign(z.Real) * (degree == 2 ? Math.Sqrt(z.Magnitude) : degree == 3 ? Math.Cbrt(z.Magnitude) : Math.Pow(z.Magnitude, 1 / (double)degree)));
            return a is Complex || !(z.Real < 0 && degree.IsEven);
        }
        if (ring.Grows)
        {
            BigInteger top = Lifts.Numerators(ring, [a], out BigInteger bottom)[0];
            root = ring.Divide(ring.FromInteger(top.Sign * BigMath.Root(BigInteger.Abs(top), degree)), ring.FromInteger(BigMath.Root(bottom, degree)));
            return ring.AreEqual(ring.Raise(root, degree), a);
        }
        if (ring.Modulus.IsZero) throw Unsupported(ring, "Roots of a coefficient other than 1");

        // Modulo p, the part of the degree that is coprime to p − 1 is only a permutation.
        if (ring.IsPrimeField && ring.Modulus - 1 is var units && BigMath.Gcd(degree, units) is var shared && shared != degree)
        {
            if (!ring.AreEqual(ring.Raise(a, units / shared), ring.One)) return false;
            BigMath.TryInvert(degree / shared % (units / shared), units / shared, out BigInteger inverse);
            (a, degree) = (ring.Raise(a, inverse), shared);
        }
        T[] roots = Roots(ring, Poly.Subtract(ring, Poly.Shift(ring, [ring.One], Limits.CheckLength(degree)), [a]));
        if (roots.Length > 0) root = roots[0];
        return roots.Length > 0;
    }

    private static void RequireFactorial<T>(Ring<T> ring)
    {
        Lifts.RequireExact(ring, "Factorisation");
        if (ring.Grows || ring.IsPrimeField) return;
        throw ring.Modulus.IsZero
            ? Unsupported(ring, "Factors")
            : new UndefinedResultException($"Factors are unique only modulo a prime, and {Ring<T>.Brief(ring.Modulus)} is not one.");
    }

    private static UndefinedResultException Unsupported<T>(Ring<T> ring, string what) =>
        new($"{what} cannot be found over {ring}, of which only the operators are known.");
}
