using System.Runtime.InteropServices;

namespace Cauchy.Algorithms;

/// <summary>Integers laid out so that reducing all of them modulo a word is one weighted sum of rows.</summary>
internal sealed class WordRows
{
    private readonly uint[] rows;
    private readonly int count, words;

    // A row for each word of the two's complement, and one for the sign.
    public WordRows(BigInteger[] values)
    {
        (count, words) = (values.Length, (int)(BigMath.MostBits(values) / 32 + 1));
        Limits.CheckBits(32.0 * words, count);
        rows = new uint[(words + 1) * count];
        uint[] digits = new uint[words + 1];
        for (int i = 0; i < count; i++)
        {
            Array.Fill(digits, values[i].Sign < 0 ? uint.MaxValue : 0);
            values[i].TryWriteBytes(MemoryMarshal.AsBytes(digits.AsSpan()), out _);
            for (int j = 0; j <= words; j++) rows[j * count + i] = j < words ? digits[j] : digits[j] & 1;
        }
    }

    /// <summary>The polynomial in the given ring.</summary>
    public uint[] In(Ring<uint> field)
    {
        uint[] weights = new uint[words + 1], residues = new uint[count];
        Tables.Powers(field, 1U, field.FromInteger(1L << 32), weights);
        weights[words] = field.Negate(weights[words]);
        field.CombineRows(rows, count, weights, residues);
        return Poly.Finish(field, residues);
    }
}

/// <summary>Recovers integers of either sign from their residues, one prime at a time, in Garner's mixed radix. O(primes²) each.</summary>
internal sealed class Reconstruction(int count)
{
    private readonly List<uint> primes = [];
    private uint[] digits = [];
    private int capacity;

    /// <summary>Returns whether the new prime left every value as it was.</summary>
    public bool Add(Ring<uint> field, ReadOnlySpan<uint> residues)
    {
        int known = primes.Count;
        if (known == capacity) Grow();
        uint[] places = [1, .. primes];
        field.Reduce(places, places);
        field.PrefixProducts(places);
        uint p = (uint)field.Modulus, inverse = field.Invert(places[known]);
        bool isStable = known > 0;
        for (int i = 0; i < count; i++)
        {
            Span<uint> own = digits.AsSpan(i * capacity, known + 1);
            own[known] = field.Multiply(field.Subtract(residues[i], field.Dot(own[..known], places.AsSpan(0, known))), inverse);
            isStable &= own[known] == 0 || own[known] == p - 1;
        }
        primes.Add(p);
        return isStable;
    }

    /// <summary>The values of least magnitude.</summary>
    public BigInteger[] Values(CancellationToken token)
    {
        uint[] radices = [.. primes, 1], one = new uint[radices.Length];
        one[^1] = 1;
        BigInteger modulus = Limbs.FromMixedRadix(one, radices), half = modulus / 2;
        var values = new BigInteger[count];
        for (int i = 0; i < count; i++)
        {
            token.ThrowIfCancellationRequested();
            values[i] = Limbs.FromMixedRadix(digits.AsSpan(i * capacity, primes.Count), radices);
            if (values[i] > half) values[i] -= modulus;
        }
        return values;
    }

    private void Grow()
    {
        int wider = Math.Max(8, 2 * capacity);
        Limits.CheckBits(32.0 * wider, count);
        uint[] moved = new uint[count * wider];
        for (int i = 0; i < count; i++) digits.AsSpan(i * capacity, capacity).CopyTo(moved.AsSpan(i * wider));
        (digits, capacity) = (moved, wider);
    }
}
