namespace Cauchy.Algorithms;

/// <summary>
/// Groups many factors by lattice reduction (van Hoeij, "Factoring polynomials and the knapsack problem"). A row is a
/// combination of the factors, followed by the leading bits of its sums. The row of a true factor is short, and always
/// stays in the lattice. Bits enter a few at a time (van Hoeij and Novocin, "Gradual sub-lattice reduction and a new
/// complexity for factoring polynomials"), so the entries fit in doubles.
/// </summary>
internal sealed class Knapsack : Grouping
{
    private const int BitsAtOnce = 20;

    private readonly CancellationToken token;
    private readonly List<BigInteger[]> rows = [];

    // Combinations are scaled up, so that the truncation of the other entries hardly lengthens a row.
    private readonly int weightBits;

    // On the squared length of a true factor's row.
    private long squaredBound;

    public Knapsack(int count, CancellationToken token)
        : base(count)
    {
        this.token = token;
        weightBits = BitOperations.Log2((uint)count) + 2;
        squaredBound = (long)count << (2 * weightBits);
        for (int i = 0; i < count; i++)
        {
            rows.Add(new BigInteger[count]);
            rows[i][i] = 1 << weightBits;
        }
    }

    protected override bool Learn(LogarithmicDerivatives.Coefficient coefficient, out List<int[]>? groups)
    {
        // In units of 2^−bits, a true factor's sum is within half of the weight from an integer.
        int bits = coefficient.SpareBits + weightBits - 1;
        long earlierBound = squaredBound;
        groups = Feed(coefficient.Fractions(bits), bits);
        return squaredBound > earlierBound;
    }

    private List<int[]>? Feed(BigInteger[] fractions, int bits)
    {
        long earlierBound = squaredBound;
        for (int left = bits; left > 0 && rows.Exists(row => Contradicts(row, fractions, bits)); )
        {
            if (left == bits)
                AddColumn();
            int step = Math.Min(BitsAtOnce, left);
            left -= step;
            AppendBits(fractions, left, step);

            // Each truncated fraction errs by less than 1.
            long largestEntry = Count + (1L << Math.Max(0, weightBits - 1 - left));
            squaredBound = earlierBound + largestEntry * largestEntry;
            if (rows.TrueForAll(row => row[^1] * row[^1] <= squaredBound))
                continue;

            if (!FloatingLll.TryReduce(rows, squaredBound, token))
                ExactLll.Reduce(rows, squaredBound, token);

            // Merging loses nothing once the rows know no more than the classes do.
            if (Classes(rows.Count, AreEqual) is { } groups)
                return groups;
        }
        return null;
    }

    /// <summary>Whether the row's sum is too far from an integer for a combination of true factors.</summary>
    private bool Contradicts(BigInteger[] row, BigInteger[] fractions, int bits)
    {
        BigInteger half = BigInteger.One << (bits - 1);
        BigInteger distance = ((Sum(row, fractions) + half) & (2 * half - 1)) - half;
        BigInteger size = 0;
        foreach (BigInteger entry in row.AsSpan(0, Count))
            size += BigInteger.Abs(entry);
        return BigInteger.Abs(distance) > 2 * size;
    }

    private BigInteger Sum(BigInteger[] row, BigInteger[] values) =>
        BigMath.Dot(row.AsSpan(0, Count), values, token) >> weightBits;

    [MethodImpl(Loop)]
    private BigInteger Sum(BigInteger[] row, int[] digits)
    {
        BigInteger large = 0;
        long small = 0;
        for (int j = 0; j < digits.Length; j++)
        {
            if (BigInteger.Abs(row[j]) <= int.MaxValue)
                small += ((long)row[j] >> weightBits) * digits[j];
            else
                large += (row[j] >> weightBits) * digits[j];
        }
        return large + small;
    }

    /// <summary>A column with no bits yet, and the row that lets its sums wrap around.</summary>
    private void AddColumn()
    {
        for (int i = 0; i < rows.Count; i++)
            rows[i] = [.. rows[i], 0];
        rows.Insert(0, new BigInteger[rows[0].Length]);
        rows[0][^1] = 1;
    }

    private void AppendBits(BigInteger[] fractions, int lowest, int length)
    {
        int[] digits = Array.ConvertAll(fractions, fraction => (int)((fraction >> lowest) & ((1 << length) - 1)));
        foreach (BigInteger[] row in rows)
            row[^1] = (row[^1] << length) + Sum(row, digits);
    }

    private bool AreEqual(int column, int other)
    {
        foreach (BigInteger[] row in rows)
        {
            if (row[column] != row[other])
                return false;
        }
        return true;
    }
}
