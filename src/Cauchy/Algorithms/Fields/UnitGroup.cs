using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The cyclic group of the q^n − 1 units of a finite field. An element generates it unless its power to the group's
/// order over some prime is 1. The order is factored when that is first needed, from its cyclotomic parts Φ_d(q).
/// </summary>
internal sealed class UnitGroup(BigInteger prime, int degree, CancellationToken token)
{
    // The order of the group over each of its primes.
    private BigInteger[]? exponents;

    /// <summary>The units of the extension of this degree of a finite field.</summary>
    public static UnitGroup Of<T>(Ring<T> ring, IFiniteField<T> field, int degree = 1)
    {
        Limits.CheckBits((double)degree * field.Order.GetBitLength());
        return new(ring.Characteristic, degree * Conjugates.DegreeOf(ring, field), ring.Execution.Token);
    }

    /// <summary>For a unit, given a test of whether its power to an exponent is 1.</summary>
    public bool IsGeneratedBy(Func<BigInteger, bool> isPowerOne) => !(exponents ??= FindExponents()).Any(isPowerOne);

    public bool IsGeneratedBy<T>(Ring<T> ring, T a) =>
        !ring.IsZero(a) && IsGeneratedBy(exponent => ring.AreEqual(ring.Raise(a, exponent), ring.One));

    private BigInteger[] FindExponents()
    {
        BigInteger order = BigMath.Pow(prime, degree, token) - 1;
        return Array.ConvertAll(FindPrimes(), factor => order / factor);
    }

    private BigInteger[] FindPrimes()
    {
        List<(int Divisor, BigInteger Value)> parts = [];
        foreach (int divisor in Enumerable.Range(1, degree).Where(d => degree % d == 0))
        {
            token.ThrowIfCancellationRequested();
            BigInteger value = BigMath.Pow(prime, divisor, token) - 1;
            foreach ((_, BigInteger earlier) in parts.Where(part => divisor % part.Divisor == 0))
                value /= earlier;
            parts.Add((divisor, value));
        }

        try
        {
            return
            [
                .. parts.SelectMany(part => IntegerFactoring.Factor(part.Value, token), (_, f) => f.Prime).Distinct(),
            ];
        }
        catch (ArgumentException error)
        {
            string name = $"{Ring<int>.Brief(prime)}{(degree > 1 ? $"^{degree}" : "")} - 1";
            throw new ArgumentException(
                $"Primitivity depends on the factors of {name}, which are too hard to find.",
                error
            );
        }
    }
}
