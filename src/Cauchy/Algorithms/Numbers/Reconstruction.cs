namespace Cauchy.Algorithms;

/// <summary>
/// Recovers integers of either sign from their residues, one prime at a time, in Garner's mixed radix. O(primes²) each.
/// </summary>
internal sealed class Reconstruction(int count)
{
    private readonly List<uint> primes = [];
    private uint[] digits = [];
    private int capacity;

    /// <summary>Returns whether the new prime left every value as it was.</summary>
    public bool Add(Ring<uint> field, ReadOnlySpan<uint> residues)
    {
        int known = primes.Count;
        if (known == capacity)
            Grow();
        uint[] places = [1, .. primes];
        field.Reduce(places, places);
        field.PrefixProducts(places);

        uint p = (uint)field.Modulus;
        uint inverse = field.Invert(places[known]);
        bool isStable = known > 0;
        for (int i = 0; i < count; i++)
        {
            Span<uint> own = digits.AsSpan(i * capacity, known + 1);
            uint soFar = field.Dot(own[..known], places.AsSpan(0, known));
            own[known] = field.Multiply(field.Subtract(residues[i], soFar), inverse);
            isStable &= own[known] == 0 || own[known] == p - 1;
        }
        primes.Add(p);
        return isStable;
    }

    /// <summary>The values of least magnitude.</summary>
    public BigInteger[] Values(CancellationToken token)
    {
        uint[] radices = [.. primes, 1];
        uint[] topPlace = new uint[radices.Length];
        topPlace[^1] = 1;
        BigInteger modulus = Limbs.FromMixedRadix(topPlace, radices);
        BigInteger half = modulus / 2;

        var values = new BigInteger[count];
        for (int i = 0; i < count; i++)
        {
            token.ThrowIfCancellationRequested();
            values[i] = Limbs.FromMixedRadix(digits.AsSpan(i * capacity, primes.Count), radices);
            if (values[i] > half)
                values[i] -= modulus;
        }
        return values;
    }

    private void Grow()
    {
        int wider = Math.Max(8, 2 * capacity);
        Limits.CheckBits(32.0 * wider, count);
        uint[] moved = new uint[count * wider];
        for (int i = 0; i < count; i++)
            digits.AsSpan(i * capacity, capacity).CopyTo(moved.AsSpan(i * wider));
        digits = moved;
        capacity = wider;
    }
}
