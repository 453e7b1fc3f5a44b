namespace Cauchy.Benchmarks;

/// <summary>Operands from SplitMix64, drawn exactly as peers.cpp draws them, so that the results must agree.</summary>
internal sealed class Inputs(ulong state)
{
    /// <summary>Nonzero residues, so that degrees are exact. Modulo 2, only both ends are sure to be nonzero.</summary>
    public T[] Residues<T>(int count, ulong m)
        where T : INumber<T>
    {
        var values = new T[count];
        for (int i = 0; i < count; i++)
            values[i] = T.CreateChecked(m == 2 ? Next() & 1 : 1 + Next() % (m - 1));
        if (m == 2)
        {
            values[0] = T.One;
            values[^1] = T.One;
        }

        return values;
    }

    public T[] DistinctResidues<T>(int count, ulong m)
        where T : INumber<T>
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)count, m, nameof(count));
        var seen = new HashSet<ulong>();
        var values = new List<T>(count);
        while (values.Count < count)
        {
            ulong value = Next() % m;
            if (seen.Add(value))
                values.Add(T.CreateChecked(value));
        }

        return [.. values];
    }

    public BigInteger[] Integers(int count, int bits) => [.. Enumerable.Range(0, count).Select(_ => Integer(bits))];

    /// <summary>The top of one word for any odd bits, whole words from the high one, and one for the sign.</summary>
    private BigInteger Integer(int bits)
    {
        BigInteger magnitude = bits % 64 > 0 ? (Next() >> (64 - bits % 64)) | 1 : 0;
        for (int word = 0; word < bits / 64; word++)
            magnitude = (magnitude << 64) + Next();
        bool isNegative = (Next() & 1) == 1;
        return isNegative ? -magnitude : magnitude;
    }

    private ulong Next()
    {
        state += 0x9E3779B97F4A7C15;
        ulong z = state;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
