namespace Cauchy.Algorithms;

/// <summary>
/// Euclid over the integers, modulo many primes (Brown, "On Euclid's algorithm and the computation of polynomial
/// greatest common divisors"; Collins). A gcd is proved by multiplying back, and the rest by Hadamard's bound.
/// </summary>
internal static class IntegerEuclid
{
    private const int PrimeBits = 30;
    private const int MostPrimesAtOnce = 64;

    /// <summary>Some minors of the Sylvester matrix modulo a prime, or null if the prime is unlucky.</summary>
    private delegate uint[]? Minors(Ring<uint> field, uint[] a, uint[] b);

    public static BigInteger[] Gcd(Ring<BigInteger> integers, BigInteger[] a, BigInteger[] b)
    {
        a = Content.Remove(integers, a, out BigInteger aContent);
        b = Content.Remove(integers, b, out BigInteger bContent);
        return Poly.Scale(integers, PrimitiveGcd(integers, a, b), BigMath.Gcd(aContent, bContent));
    }

    /// <summary>For degrees of at least 1.</summary>
    public static BigInteger Resultant(Ring<BigInteger> integers, BigInteger[] a, BigInteger[] b) =>
        Recover(integers, a, b, 1, (field, x, y) => [field.Methods().Resultant(x, y)])[0];

    /// <summary>
    /// For coprime a and b: s·a + t·b = Sum, an integer that is not zero. Unless both are constant, s has a lower
    /// degree than b, and t than a.
    /// </summary>
    public static (BigInteger[] S, BigInteger[] T, BigInteger Sum) Cofactors(
        Ring<BigInteger> integers,
        BigInteger[] a,
        BigInteger[] b
    )
    {
        if (a.Length == 1 && b.Length == 1)
        {
            var modulus = BigInteger.Abs(b[0]);
            if (BigMath.TryInvert(BigMath.Mod(a[0], modulus), modulus, out BigInteger inverse))
            {
                return (Poly.Of(integers, [inverse]), Poly.Of(integers, [(1 - inverse * a[0]) / b[0]]), 1);
            }
        }
        if (b.Length == 1)
            return ([], [1], b[0]);
        if (a.Length == 1)
            return ([1], [], a[0]);

        BigInteger[] minors = Recover(integers, a, b, a.Length + b.Length - 1, CofactorMinors);
        BigInteger[] s = Poly.Of(integers, minors.AsSpan(0, b.Length - 1));
        BigInteger[] t = Poly.Of(integers, minors.AsSpan(b.Length - 1, a.Length - 1));
        return (s, t, minors[^1]);
    }

    /// <summary>The s and t with s·a + t·b = Res(a, b), and then that resultant.</summary>
    private static uint[]? CofactorMinors(Ring<uint> field, uint[] a, uint[] b)
    {
        var sequence = new RemainderSequence<uint>(field, a, b, withCofactors: true, withResultant: true);
        if (sequence.Resultant == 0)
            return null;
        (uint[] s, uint[] t) = sequence.Cofactors(ofNext: false);
        uint[] minors =
        [
            .. Poly.Padded(field, s, b.Length - 1),
            .. Poly.Padded(field, t, a.Length - 1),
            sequence.Last[0],
        ];
        field.Scale(minors, field.Divide(sequence.Resultant, minors[^1]), minors);
        return minors;
    }

    private static BigInteger[] Recover(
        Ring<BigInteger> integers,
        BigInteger[] a,
        BigInteger[] b,
        int count,
        Minors minors
    )
    {
        double missingBits = (b.Length - 1) * Content.NormBits(a) + (a.Length - 1) * Content.NormBits(b) + 2;
        Limits.CheckBits(missingBits, count);
        var aRows = new WordRows(a);
        var bRows = new WordRows(b);
        var result = new Reconstruction(count);
        int length = Math.Max(a.Length, b.Length);
        using IEnumerator<Ring<uint>> fields = ResidueRings.Fields(integers, length).GetEnumerator();
        while (missingBits > 0)
        {
            var batch = new Ring<uint>[(int)Math.Min(MostPrimesAtOnce, missingBits / PrimeBits + 1)];
            for (int i = 0; i < batch.Length && fields.MoveNext(); i++)
                batch[i] = fields.Current;

            var images = new uint[]?[batch.Length];
            long work = 4L * batch.Length * (a.Length + b.Length);
            integers.Fork(batch.Length, work, (part, i) => images[i] = Image(batch[i].With(part.Execution)));
            for (int i = 0; i < batch.Length; i++)
            {
                if (images[i] is not { } residues)
                    continue;
                result.Add(batch[i], residues);
                missingBits -= Math.Log2((double)batch[i].Modulus);
            }
        }
        return result.Values(integers.Execution.Token);

        uint[]? Image(Ring<uint> field)
        {
            uint[] x = aRows.In(field);
            uint[] y = bRows.In(field);
            return x.Length == a.Length && y.Length == b.Length ? minors(field, x, y) : null;
        }
    }

    // No prime gives too low a degree, so a common divisor of the least degree seen is the gcd.
    private static BigInteger[] PrimitiveGcd(Ring<BigInteger> integers, BigInteger[] a, BigInteger[] b)
    {
        if (a.Length == 0 || b.Length == 0)
            return a.Length == 0 ? b : a;
        if (a.Length == 1 || b.Length == 1)
            return [1];

        BigInteger lead = BigMath.Gcd(a[^1], b[^1]);
        var aRows = new WordRows(a);
        var bRows = new WordRows(b);
        int length = int.MaxValue;
        Reconstruction? images = null;
        foreach (Ring<uint> field in ResidueRings.Fields(integers, Math.Max(a.Length, b.Length)))
        {
            uint[] x = aRows.In(field);
            uint[] y = bRows.In(field);
            if (x.Length < a.Length || y.Length < b.Length)
                continue;
            uint[] gcd = Euclid.Gcd(field, x, y);
            if (gcd.Length == 1)
                break;
            if (gcd.Length > length)
                continue;

            uint[] scaled = Poly.Scale(field, gcd, field.FromInteger(lead));
            uint[] residues =
            [
                .. scaled,
                .. LongDivision.Quotient(field, x, gcd),
                .. LongDivision.Quotient(field, y, gcd),
            ];
            if (gcd.Length < length)
            {
                length = gcd.Length;
                images = new Reconstruction(residues.Length);
            }
            if (!images!.Add(field, residues))
                continue;

            BigInteger[] values = images.Values(integers.Execution.Token);
            BigInteger[] candidate = values[..length];
            BigInteger[] aCofactor = values[length..(a.Length + 1)];
            BigInteger[] bCofactor = values[(a.Length + 1)..];
            if (MultipliesTo(a, candidate, aCofactor) && MultipliesTo(b, candidate, bCofactor))
                return Content.Remove(integers, candidate, out _);
        }
        return [1];

        bool MultipliesTo(BigInteger[] whole, BigInteger[] divisor, BigInteger[] cofactor) =>
            Poly.Multiply(integers, divisor, cofactor).AsSpan().SequenceEqual(Poly.Scale(integers, whole, lead));
    }
}
