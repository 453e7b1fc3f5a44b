namespace Cauchy.Algorithms;

/// <summary>
/// Roots modulo any number: modulo each prime, lifted to its power, and joined by the Chinese remainder theorem. A
/// simple root lifts by Newton's iteration (Hensel); above a repeated root r lie the roots of f(r + p·x), freed of its
/// factors p.
/// </summary>
internal static class CompositeRoots
{
    public const int MostRoots = 1 << 22;

    public static List<BigInteger> Find(Ring<BigInteger> integers, BigInteger[] f, BigInteger modulus)
    {
        List<PowerRoots> parts = IntegerFactoring
            .Factor(modulus, integers.Execution.Token)
            .ConvertAll(factor => RootsModuloPower(integers, f, factor.Prime, factor.Exponent));
        BigInteger total = parts.Aggregate(BigInteger.One, (product, part) => product * part.Count);
        if (total > MostRoots)
        {
            string count = Ring<int>.Brief(total);
            throw new ArgumentException($"There are {count} roots, which is past the limit of {MostRoots} (2^22).");
        }
        if (total.IsZero)
            return [];

        Limits.CheckBits(modulus.GetBitLength(), (double)total);
        List<BigInteger> roots = [0];
        foreach (PowerRoots part in parts)
            roots = Join(integers, roots, part, modulus);
        return roots;
    }

    public static BigInteger[] ModuloPrime(Ring<BigInteger> integers, BigInteger[] f, BigInteger p) =>
        ResidueRings.Run(integers, p, new RootWork(f));

    /// <summary>Lifts roots modulo p, at which the derivative is a unit, to roots modulo p^k.</summary>
    public static BigInteger[] Lift(Ring<BigInteger> integers, BigInteger[] f, BigInteger[] roots, BigInteger p, int k)
    {
        if (k == 1 || roots.Length == 0)
            return roots;
        BigInteger[] halfway = Lift(integers, f, roots, p, (k + 1) / 2);
        return ResidueRings.Run(integers, BigMath.Pow(p, k), new NewtonWork(f, halfway));
    }

    /// <summary>Adds each root modulo one prime power, as a multiple of the other powers, to each sum so far.</summary>
    private static List<BigInteger> Join(
        Ring<BigInteger> integers,
        List<BigInteger> sums,
        PowerRoots part,
        BigInteger modulus
    )
    {
        BigInteger others = modulus / part.Power;
        BigMath.TryInvert(others % part.Power, part.Power, out BigInteger inverse);
        BigInteger unit = others * inverse;
        List<BigInteger> joined = [];
        foreach (ResidueClass roots in part.Classes)
        {
            for (BigInteger root = roots.First; root < part.Power; root += roots.Step)
            {
                integers.CheckCancellation();
                BigInteger share = root * unit;
                joined.AddRange(sums.Select(sum => (sum + share) % modulus));
            }
        }
        return joined;
    }

    private static PowerRoots RootsModuloPower(Ring<BigInteger> integers, BigInteger[] f, BigInteger p, int k)
    {
        List<ResidueClass> classes = [];
        Stack<Search> pending = new([new Search(f, k, new ResidueClass(0, 1))]);
        while (pending.TryPop(out Search search))
        {
            integers.CheckCancellation();
            BigInteger content = BigMath.Gcd(Content.Of(integers, search.F), BigMath.Pow(p, search.Exponent));
            BigInteger rest = content;
            int exponent = search.Exponent - IntegerFactoring.Remove(ref rest, p);
            if (exponent == 0)
            {
                classes.Add(search.Within);
                continue;
            }

            BigInteger power = BigMath.Pow(p, exponent);
            BigInteger[] g = Poly.Divide(integers, search.F, content);
            BigInteger[] roots = ModuloPrime(integers, g, p);
            BigInteger[] slopes = ResidueRings.Run(integers, p, new ValueWork(Poly.Derivative(integers, g), roots));
            BigInteger[] simple = [.. roots.Where((_, i) => exponent == 1 || !slopes[i].IsZero)];
            foreach (BigInteger root in Lift(integers, g, simple, p, exponent))
                classes.Add(search.Within.Narrow(root, power));
            foreach (BigInteger root in roots.Except(simple))
            {
                BigInteger[] zoomed = ResidueRings.Run(integers, power, new ZoomWork(g, root, p));
                pending.Push(new Search(zoomed, exponent, search.Within.Narrow(root, p)));
            }
        }
        return new PowerRoots(BigMath.Pow(p, k), classes);
    }

    /// <summary>The numbers First + Step·t.</summary>
    private readonly record struct ResidueClass(BigInteger First, BigInteger Step)
    {
        /// <summary>Those whose t has this residue.</summary>
        public ResidueClass Narrow(BigInteger residue, BigInteger modulus) =>
            new(First + Step * residue, Step * modulus);
    }

    /// <summary>The roots within a class are those whose t is a root of F modulo p^Exponent.</summary>
    private readonly record struct Search(BigInteger[] F, int Exponent, ResidueClass Within);

    private sealed record PowerRoots(BigInteger Power, List<ResidueClass> Classes)
    {
        public BigInteger Count => Classes.Aggregate(BigInteger.Zero, (sum, roots) => sum + Power / roots.Step);
    }

    private sealed class RootWork(BigInteger[] f) : IResidueWork<BigInteger[]>
    {
        public BigInteger[] Run<T>(Ring<T> ring) =>
            Lifts.ToIntegers(ring, [.. FieldRoots.Find(ring, ring.FiniteField!, Lifts.FromIntegers(ring, f))]);
    }

    private sealed class ValueWork(BigInteger[] f, BigInteger[] points) : IResidueWork<BigInteger[]>
    {
        public BigInteger[] Run<T>(Ring<T> ring)
        {
            T[] x = Array.ConvertAll(points, ring.FromInteger);
            return Lifts.ToIntegers(ring, Multipoint.Evaluate<T>(ring, Lifts.FromIntegers(ring, f), x));
        }
    }

    private sealed class NewtonWork(BigInteger[] f, BigInteger[] roots) : IResidueWork<BigInteger[]>
    {
        public BigInteger[] Run<T>(Ring<T> ring)
        {
            T[] g = Lifts.FromIntegers(ring, f);
            T[] x = Array.ConvertAll(roots, ring.FromInteger);
            T[] steps = Multipoint.Evaluate<T>(ring, Poly.Derivative(ring, g), x);
            Tables.InvertAll<T>(ring, steps);
            ring.Multiply(Multipoint.Evaluate<T>(ring, g, x), steps, steps);
            ring.Subtract(x, steps, x);
            return Lifts.ToIntegers(ring, x);
        }
    }

    /// <summary>f(root + p·x).</summary>
    private sealed class ZoomWork(BigInteger[] f, BigInteger root, BigInteger p) : IResidueWork<BigInteger[]>
    {
        public BigInteger[] Run<T>(Ring<T> ring)
        {
            T[] shifted = Shifts.Taylor(ring, Lifts.FromIntegers(ring, f), ring.FromInteger(root));
            return Lifts.ToIntegers(ring, Poly.SubstituteMonomial(ring, shifted, ring.FromInteger(p), 1));
        }
    }
}
