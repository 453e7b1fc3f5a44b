using System.Runtime.InteropServices;

namespace Cauchy.Algorithms;

/// <summary>Integers laid out so that reducing all of them modulo a word is one weighted sum of rows.</summary>
internal sealed class WordRows
{
    // A row for each word of the two's complement, and one for the sign.
    private readonly uint[] rows;
    private readonly int count;
    private readonly int words;

    public WordRows(BigInteger[] values)
    {
        count = values.Length;
        words = (int)(BigMath.MostBits(values) / 32 + 1);
        Limits.CheckBits(32.0 * words, count);
        rows = new uint[(words + 1) * count];
        uint[] digits = new uint[words];
        for (int i = 0; i < count; i++)
        {
            bool isNegative = values[i].Sign < 0;
            Array.Fill(digits, isNegative ? uint.MaxValue : 0);
            values[i].TryWriteBytes(MemoryMarshal.AsBytes(digits.AsSpan()), out _);
            for (int j = 0; j < words; j++)
                rows[j * count + i] = digits[j];
            rows[words * count + i] = isNegative ? 1U : 0;
        }
    }

    /// <summary>The polynomial in the given ring.</summary>
    public uint[] In(Ring<uint> field)
    {
        uint[] weights = new uint[words + 1];
        Tables.Powers(field, 1U, field.FromInteger(1L << 32), weights);
        weights[words] = field.Negate(weights[words]);
        uint[] residues = new uint[count];
        field.CombineRows(rows, count, weights, residues);
        return field.Canonical(residues);
    }
}
