using System.Buffers.Binary;

namespace Cauchy.Algorithms;

/// <summary>Integers laid out so that reducing all of them modulo a word is one weighted sum of rows.</summary>
internal sealed class WordRows
{
    // The weighted sums of a word ring overflow on entries of more than 30 bits.
    private const int DigitBytes = 3;
    private const int DigitBits = 8 * DigitBytes;

    // A row for each digit of the two's complement, and one for the sign.
    private readonly uint[] rows;
    private readonly int count;
    private readonly int digits;

    public WordRows(BigInteger[] values)
    {
        count = values.Length;
        digits = (int)(BigMath.MostBits(values) / DigitBits + 1);
        Limits.CheckBits((double)DigitBits * digits, count);
        rows = new uint[(digits + 1) * count];
        byte[] bytes = new byte[DigitBytes * digits + 1];
        for (int i = 0; i < count; i++)
        {
            bool isNegative = values[i].Sign < 0;
            Array.Fill(bytes, isNegative ? byte.MaxValue : byte.MinValue);
            values[i].TryWriteBytes(bytes, out _);
            for (int j = 0; j < digits; j++)
            {
                uint word = BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(DigitBytes * j));
                rows[j * count + i] = word % (1 << DigitBits);
            }
            rows[digits * count + i] = isNegative ? 1U : 0;
        }
    }

    /// <summary>The polynomial in the given ring.</summary>
    public uint[] In(Ring<uint> field)
    {
        uint[] weights = new uint[digits + 1];
        Tables.Powers(field, 1U, field.FromInteger(1L << DigitBits), weights);
        weights[digits] = field.Negate(weights[digits]);
        uint[] residues = new uint[count];
        field.CombineRows(rows, count, weights, residues);
        return field.Canonical(residues);
    }
}
