namespace Cauchy.Algorithms;

/// <summary>
/// Factors a short monic square-free f modulo a small odd prime, with a → a^p as a matrix (Berlekamp). The factors of
/// degree d divide x^(p^d) − x, and the traces of the powers of x tell them apart. O(n³), with small constants.
/// </summary>
internal sealed class FrobeniusMatrix : IDegreeParts<uint>
{
    // One gcd serves this many degrees, if what is left of f has at least as many terms for each of them.
    private const int DegreesPerGcd = 6;

    private static readonly uint[] X = [0, 1];

    private readonly SmallModulusArithmetic field;
    private readonly int degree;
    private readonly double[] matrix;
    private readonly List<(uint[] Part, int Degree)> parts = [];
    private uint shift;

    public FrobeniusMatrix(SmallModulusArithmetic field, uint[] f)
    {
        this.field = field;
        degree = f.Length - 1;
        matrix = field.Loops.Powers(field.Loops.Pow(X, field.Modulus, f), f, field.Ring.Execution.Token);
        uint[] power = X;
        List<uint[]> differences = [];
        for (int done = 0; 2 * (done + 1) < f.Length; done += differences.Count)
        {
            field.Ring.CheckCancellation();
            differences.Clear();
            uint[] product = [1];
            for (int i = Math.Clamp(f.Length / DegreesPerGcd, 1, DegreesPerGcd); i > 0; i--)
            {
                power = Apply(power);
                differences.Add(field.Remainder(Poly.Subtract(field.Ring, power, X), f));
                product = field.MultiplyModulo(product, differences[^1], f);
            }
            uint[] found = field.Gcd(f, product);
            f = field.Quotient(f, found);
            SortByDegree(found, differences, done + 1);
        }
        if (f.Length > 1)
            parts.Add((f, f.Length - 1));
    }

    public IReadOnlyList<(uint[] Part, int Degree)> Parts => parts;

    public List<uint[]> Split()
    {
        List<uint[]> factors = [];
        foreach ((uint[] part, int each) in parts)
            Split(part, each, [], 0, factors);
        return factors;
    }

    private uint[] Apply(uint[] a) => field.Loops.Compose(a, matrix, degree);

    private void SortByDegree(uint[] found, List<uint[]> differences, int lowest)
    {
        for (int each = lowest; found.Length > 1; each++)
        {
            if (found.Length - 1 < 2 * each)
            {
                parts.Add((found, found.Length - 1));
                return;
            }
            uint[] part = field.Gcd(found, field.Remainder(differences[each - lowest], found));
            if (part.Length > 1)
                parts.Add((part, each));
            found = field.Quotient(found, part);
        }
    }

    /// <summary>
    /// The trace of x^exponent is a constant modulo each factor, and two factors differ in it for some exponent below
    /// twice their degree. Shifted, it is a square for about half of them.
    /// </summary>
    private void Split(uint[] f, int each, uint[] trace, int exponent, List<uint[]> factors)
    {
        while (f.Length - 1 > each)
        {
            field.Ring.CheckCancellation();
            trace = field.Remainder(trace, f);
            if (trace.Length <= 1)
            {
                trace = Trace(Poly.Monomial(field.Ring, ++exponent), each);
                continue;
            }

            shift = (shift + 1) % field.Modulus;
            uint[] symbol = field.Loops.Pow(Poly.Add(field.Ring, trace, [shift]), field.Modulus / 2, f);
            uint[] part = field.Gcd(f, Poly.Subtract(field.Ring, symbol, [1U]));
            if (part.Length == 1 || part.Length == f.Length)
                continue;
            Split(part, each, trace, exponent, factors);
            f = field.Quotient(f, part);
        }
        factors.Add(f);
    }

    private uint[] Trace(uint[] a, int count)
    {
        uint[] sum = a;
        for (int i = 1; i < count; i++)
            sum = Poly.Add(field.Ring, a, Apply(sum));
        return sum;
    }
}
