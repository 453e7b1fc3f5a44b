namespace Cauchy.Algorithms;

/// <summary>
/// Euclid over the integers, modulo many primes (Brown, "On Euclid's algorithm and the computation of polynomial
/// greatest common divisors"; Collins). A gcd is proved by multiplying back, and the rest by Hadamard's bound.
/// </summary>
internal static class IntegerEuclid
{
    public static BigInteger[] Gcd(Ring<BigInteger> integers, BigInteger[] a, BigInteger[] b)
    {
        a = Content.Remove(integers, a, out BigInteger aContent);
        b = Content.Remove(integers, b, out BigInteger bContent);
        BigInteger[] primitive = a.Length == 0 ? b : b.Length == 0 ? a : a.Length == 1 || b.Length == 1 ? [1] : PrimitiveGcd(integers, a, b);
        return Poly.Scale(integers, primitive, BigMath.Gcd(aContent, bContent));
    }

    /// <summary>For degrees of at least 1.</summary>
    public static BigInteger Resultant(Ring<BigInteger> integers, BigInteger[] a, BigInteger[] b) =>
        Determinants(integers, a, b, 1, (field, x, y) => [Euclid.Resultant(field, x, y)])[0];

    /// <summary>For coprime a and b: s·a + t·b = Sum, an integer that is not zero, with deg s &lt; deg b and deg t &lt; deg a unless both are constant.</summary>
    public static (BigInteger[] S, BigInteger[] T, BigInteger Sum) Cofactors(Ring<BigInteger> integers, BigInteger[] a, BigInteger[] b)
    {
        if (a.Length == 1 && b.Length == 1 && BigMath.TryInvert(BigMath.Mod(a[0], BigInteger.Abs(b[0])), BigInteger.Abs(b[0]), out BigInteger inverse))
        {
            return (Poly.Of(integers, [inverse]), Poly.Of(integers, [(1 - inverse * a[0]) / b[0]]), 1);
        }
        if (b.Length == 1) return ([], [1], b[0]);
        if (a.Length == 1) return ([1], [], a[0]);
        BigInteger[] all = Determinants(integers, a, b, a.Length + b.Length - 1, (field, x, y) =>
        {
            var sequence = new RemainderSequence<uint>(field, x, y, withCofactors: true, withResultant: true);
            if (sequence.Resultant == 0) return null;
            (uint[] s, uint[] t) = sequence.Cofactors(ofNext: false);
            uint[] values = [.. Poly.Padded(field, s, b.Length - 1), .. Poly.Padded(field, t, a.Length - 1), sequence.Last[0]];
            field.Scale(values, field.Divide(sequence.Resultant, values[^1]), values);
            return values;
        });
        return (Poly.Of(integers, all.AsSpan(0, b.Length - 1)), Poly.Of(integers, all.AsSpan(b.Length - 1, a.Length - 1)), all[^1]);
    }

    /// <summary>Recovers minors of the Sylvester matrix from their images, of which null marks an unlucky prime.</summary>
    private static BigInteger[] Determinants(Ring<BigInteger> integers, BigInteger[] a, BigInteger[] b, int count, Func<Ring<uint>, uint[], uint[], uint[]?> image)
    {
        double missing = (b.Length - 1) * Content.NormBits(a) + (a.Length - 1) * Content.NormBits(b) + 2;
        Limits.CheckBits(missing, count);
        (var aRows, var bRows, var result) = (new WordRows(a), new WordRows(b), new Reconstruction(count));
        using IEnumerator<Ring<uint>> fields = Residues.Fields(integers, Math.Max(a.Length, b.Length)).GetEnumerator();
        while (missing > 0)
        {
            var batch = new Ring<uint>[(int)Math.Min(64, missing / 30 + 1)];
            for (int i = 0; i < batch.Length && fields.MoveNext(); i++) batch[i] = fields.Current;
            var images = new uint[]?[batch.Length];
            integers.Fork(batch.Length, 4L * batch.Length * (a.Length + b.Length), (part, i) =>
            {
                Ring<uint> field = batch[i].With(part.Execution);
                (uint[] x, uint[] y) = (aRows.In(field), bRows.In(field));
                if (x.Length == a.Length && y.Length == b.Length) images[i] = image(field, x, y);
            });
            for (int i = 0; i < batch.Length; i++)
            {
                if (images[i] is not { } residues) continue;
                result.Add(batch[i], residues);
                missing -= Math.Log2((double)batch[i].Modulus);
            }
        }
        return result.Values(integers.Execution.Token);
    }

    // No prime gives too low a degree, so a common divisor of the least degree seen is the gcd.
    private static BigInteger[] PrimitiveGcd(Ring<BigInteger> integers, BigInteger[] a, BigInteger[] b)
    {
        BigInteger lead = BigMath.Gcd(a[^1], b[^1]);
        (var aRows, var bRows, int length) = (new WordRows(a), new WordRows(b), int.MaxValue);
        Reconstruction? images = null;
        foreach (Ring<uint> field in Residues.Fields(integers, Math.Max(a.Length, b.Length)))
        {
            (uint[] x, uint[] y) = (aRows.In(field), bRows.In(field));
            if (x.Length < a.Length || y.Length < b.Length) continue;
            uint[] gcd = Euclid.Gcd(field, x, y);
            if (gcd.Length == 1) break;
            if (gcd.Length > length) continue;
            uint[] residues = [.. Poly.Scale(field, gcd, field.FromInteger(lead)), .. LongDivision.Quotient(field, x, gcd), .. LongDivision.Quotient(field, y, gcd)];
            if (gcd.Length < length) (length, images) = (gcd.Length, new Reconstruction(residues.Length));
            if (!images!.Add(field, residues)) continue;
            BigInteger[] values = images.Values(integers.Execution.Token), candidate = values[..length];
            bool Divides(BigInteger[] whole, BigInteger[] cofactor) =>
                Poly.Multiply(integers, candidate, cofactor).AsSpan().SequenceEqual(Poly.Scale(integers, whole, lead));
            if (Divides(a, values[length..(a.Length + 1)]) && Divides(b, values[(a.Length + 1)..])) return Content.Remove(integers, candidate, out _);
        }
        return [1];
    }
}
