using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>
/// The product of (1 − x^d)^e(d) for all d below n. If it is a quotient of a few eta functions, it comes from their
/// sparse series (Euler's pentagonal numbers) in O(M(n)) over any ring. Otherwise it takes one exponential where the
/// ring has one, and O(n) for each factor elsewhere.
/// </summary>
internal sealed class EulerProduct<T>(Ring<T> ring, int terms)
{
    /// <summary>Exponents of this size can be added up, and inverted over the divisors, within a long.</summary>
    public const int ExponentBits = 30;

    private const int MostEtaFactors = 8;

    private readonly long[] exponents = new long[terms];

    /// <summary>Multiplies by (1 ± x^degree)^exponent.</summary>
    public void Multiply(long degree, bool isPlus, long exponent)
    {
        if (degree < exponents.Length)
            exponents[degree] += isPlus ? -exponent : exponent;
        if (isPlus && 2 * degree < exponents.Length)
            exponents[2 * degree] += exponent;
    }

    /// <summary>
    /// The product; or null, if it has been added to the x·f′/f of a series f that is yet to be found.
    /// </summary>
    public PowerSeries<T>? Expand(int n, ref T[]? slopes)
    {
        if (slopes is null && AsEtaQuotient(n) is { } etas)
            return EtaQuotient(etas, n);
        if (ring.DividesExactly || !Tables.HasUnits(ring, n))
            return FactorByFactor(n);

        slopes ??= Poly.Padded(ring, [], n);
        for (int d = 1; d < n; d++)
        {
            ring.CheckCancellation();
            T slope = ring.FromInteger(-(BigInteger)exponents[d] * d);
            for (int multiple = d; exponents[d] != 0 && multiple < n; multiple += d)
                slopes[multiple] = ring.Add(slopes[multiple], slope);
        }

        return null;
    }

    /// <summary>The b(m) with e(d) = the sum of b(m) over the divisors m of d, if only a few are not zero.</summary>
    private List<(int Step, long Exponent)>? AsEtaQuotient(int n)
    {
        List<(int, long)> etas = [];
        long[] rest = exponents[..n];
        for (int m = 1; m < n; m++)
        {
            long exponent = rest[m];
            if (exponent == 0)
                continue;
            if (etas.Count == MostEtaFactors)
                return null;
            etas.Add((m, exponent));
            for (int multiple = m; multiple < n; multiple += m)
                rest[multiple] -= exponent;
        }

        return etas;
    }

    private PowerSeries<T> EtaQuotient(List<(int Step, long Exponent)> etas, int n)
    {
        CancellationToken token = ring.Execution.Token;
        PowerSeries<T> product = ring.Series([ring.One], n);
        foreach ((int step, long exponent) in etas)
        {
            PowerSeries<T> power = Pentagonal((n - 1) / step + 1).Pow(exponent, token);
            product = product.Multiply(PowerGrid.Spread(power, step), token);
        }

        return product;
    }

    private PowerSeries<T> Pentagonal(int n)
    {
        T[] series = Poly.Padded(ring, [], n);
        for (long k = 0; k * (3 * k - 1) / 2 < n; k++)
        {
            T sign = k % 2 == 0 ? ring.One : ring.Negate(ring.One);
            series[k * (3 * k - 1) / 2] = sign;
            if (k * (3 * k + 1) / 2 < n)
                series[k * (3 * k + 1) / 2] = sign;
        }

        return new PowerSeries<T>(ring, series, 0, n);
    }

    private PowerSeries<T> FactorByFactor(int n)
    {
        CancellationToken token = ring.Execution.Token;
        PowerSeries<T> product = ring.Series([ring.One], n);
        for (int d = 1; d < n; d++)
        {
            if (exponents[d] == 0)
                continue;
            PowerSeries<T> binomial = ring.Series([ring.One, ring.Negate(ring.One)], (n - 1) / d + 1);
            PowerSeries<T> power = PowerGrid.Spread(binomial.Pow(Math.Abs(exponents[d]), token), d);
            product = exponents[d] > 0 ? product.Multiply(power, token) : product.Divide(power, token);
        }

        return product;
    }
}
