namespace Cauchy.Algorithms;

/// <summary>
/// Roots modulo any number: modulo each prime, lifted to its power, and joined by the Chinese remainder theorem. A simple
/// root lifts by Newton's iteration (Hensel); above a repeated root r lie the roots of f(r + p·x), freed of its factors p.
/// </summary>
internal static class CompositeRoots
{
    public const int MostRoots = 1 << 22;

    public static BigInteger[] Find(Ring<BigInteger> integers, BigInteger[] f, BigInteger modulus)
    {
        List<(BigInteger Power, List<(BigInteger Root, BigInteger Step)> Classes)> parts = [];
        foreach ((BigInteger p, int k) in IntegerFactoring.Factor(modulus, integers.Execution.Token)) parts.Add((BigMath.Pow(p, k), Classes(integers, f, p, k)));
        BigInteger total = parts.Aggregate(BigInteger.One, (product, part) => product * part.Classes.Aggregate(BigInteger.Zero, (sum, c) => sum + part.Power / c.Step));
        if (total > MostRoots) throw new ArgumentException($"There are {Ring<int>.Brief(total)} roots, which is past the limit of {MostRoots} (2^22).");
        if (total.IsZero) return [];
        Limits.CheckBits(modulus.GetBitLength(), (double)total);
        List<BigInteger> roots = [0];
        foreach ((BigInteger power, List<(BigInteger Root, BigInteger Step)> classes) in parts)
        {
            BigMath.TryInvert(modulus / power % power, power, out BigInteger inverse);
            (BigInteger unit, List<BigInteger> joined) = (modulus / power * inverse, []);
            foreach ((BigInteger first, BigInteger step) in classes)
            {
                for (BigInteger root = first; root < power; root += step)
                {
                    integers.CheckCancellation();
                    BigInteger share = root * unit;
                    joined.AddRange(roots.Select(other => (other + share) % modulus));
                }
            }
            roots = joined;
        }
        return [.. roots];
    }

    /// <summary>The roots modulo a prime.</summary>
    public static BigInteger[] ModuloPrime(Ring<BigInteger> integers, BigInteger[] f, BigInteger p) => Residues.Run(integers, p, new RootWork(f))!;

    /// <summary>Lifts roots modulo p, at which the derivative is a unit, to roots modulo p^k.</summary>
    public static BigInteger[] Lift(Ring<BigInteger> integers, BigInteger[] f, BigInteger[] roots, BigInteger p, int k) =>
        k == 1 || roots.Length == 0 ? roots : Residues.Run(integers, BigMath.Pow(p, k), new NewtonWork(f, Lift(integers, f, roots, p, (k + 1) / 2)))!;

    /// <summary>The roots modulo p^k, as classes of all numbers that agree with a root modulo its step.</summary>
    private static List<(BigInteger Root, BigInteger Step)> Classes(Ring<BigInteger> integers, BigInteger[] f, BigInteger p, int k)
    {
        List<(BigInteger Root, BigInteger Step)> classes = [];
        Stack<(BigInteger[] F, int Exponent, BigInteger Root, BigInteger Step)> pending = new([(f, k, 0, 1)]);
        while (pending.TryPop(out var next))
        {
            integers.CheckCancellation();
            BigInteger content = BigMath.Gcd(Content.Of(integers, next.F), BigMath.Pow(p, next.Exponent)), rest = content;
            int exponent = next.Exponent - IntegerFactoring.Remove(ref rest, p);
            if (exponent == 0)
            {
                classes.Add((next.Root, next.Step));
                continue;
            }
            BigInteger power = BigMath.Pow(p, exponent);
            BigInteger[] g = Poly.Divide(integers, next.F, content), roots = ModuloPrime(integers, g, p);
            BigInteger[] slopes = Residues.Run(integers, p, new ValueWork(Poly.Derivative(integers, g), roots))!;
            BigInteger[] simple = [.. roots.Where((_, i) => exponent == 1 || !slopes[i].IsZero)];
            classes.AddRange(Lift(integers, g, simple, p, exponent).Select(root => (next.Root + next.Step * root, next.Step * power)));
            foreach (BigInteger root in roots.Except(simple))
            {
                pending.Push((Residues.Run(integers, power, new ZoomWork(g, root, p))!, exponent, next.Root + next.Step * root, next.Step * p));
            }
        }
        return classes;
    }

    private sealed class RootWork(BigInteger[] f) : IResidueWork
    {
        public BigInteger[] Run<T>(Ring<T> ring) => Lifts.ToIntegers(ring, [.. FieldRoots.Find(ring, Lifts.FromIntegers(ring, f))]);
    }

    private sealed class ValueWork(BigInteger[] f, BigInteger[] points) : IResidueWork
    {
        public BigInteger[] Run<T>(Ring<T> ring) =>
            Lifts.ToIntegers(ring, Multipoint.Evaluate<T>(ring, Lifts.FromIntegers(ring, f), Array.ConvertAll(points, ring.FromInteger)));
    }

    private sealed class NewtonWork(BigInteger[] f, BigInteger[] roots) : IResidueWork
    {
        public BigInteger[] Run<T>(Ring<T> ring)
        {
            T[] g = Lifts.FromIntegers(ring, f), x = Array.ConvertAll(roots, ring.FromInteger), slopes = Multipoint.Evaluate<T>(ring, Poly.Derivative(ring, g), x);
            Tables.InvertAll<T>(ring, slopes);
            ring.Multiply(Multipoint.Evaluate<T>(ring, g, x), slopes, slopes);
            ring.Subtract(x, slopes, x);
            return Lifts.ToIntegers(ring, x);
        }
    }

    /// <summary>f(root + p·x).</summary>
    private sealed class ZoomWork(BigInteger[] f, BigInteger root, BigInteger p) : IResidueWork
    {
        public BigInteger[] Run<T>(Ring<T> ring) =>
            Lifts.ToIntegers(
                ring, Composition.SubstituteMonomial(ring, Shifts.Taylor(ring, Lifts.FromIntegers(ring, f), ring.FromInteger(root)), ring.FromInteger(p), 1));
    }
}
