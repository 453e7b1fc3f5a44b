namespace Cauchy.Algorithms;

/// <summary>
/// Finds which p-adic factors belong together (van Hoeij, "Factoring polynomials and the knapsack problem"). A row is
/// a combination of the factors, followed by the leading bits of its <see cref="LogarithmicDerivatives"/>. The row of
/// a true factor is short, and always stays in the lattice. Bits enter a few at a time (van Hoeij and Novocin, "Gradual
/// sub-lattice reduction and a new complexity for factoring polynomials"), so the entries fit in doubles.
/// </summary>
internal sealed class Knapsack
{
    private const int BitsAtOnce = 20;

    private readonly int count;
    private readonly CancellationToken token;
    private readonly List<BigInteger[]> rows = [];

    // Combinations are scaled up, so that the truncation of the other entries hardly lengthens a row.
    private readonly int weightBits;

    // On the squared length of a true factor's row.
    private long squaredBound;

    public Knapsack(int count, CancellationToken token)
    {
        this.count = count;
        this.token = token;
        weightBits = BitOperations.Log2((uint)count) + 2;
        squaredBound = (long)count << (2 * weightBits);
        for (int i = 0; i < count; i++)
        {
            rows.Add(new BigInteger[count]);
            rows[i][i] = 1 << weightBits;
        }
    }

    /// <summary>
    /// Fewer groups than there are factors, such that each true factor is a union of groups. Null if this precision
    /// does not show them; what it did show is kept for the next call.
    /// </summary>
    public List<int[]>? Group(LogarithmicDerivatives derivatives)
    {
        foreach ((BigInteger[] residues, int spareBits) in derivatives.Coefficients())
        {
            // In units of 2^−bits, a true factor's sum is within half of the weight from an integer.
            int bits = spareBits + weightBits - 1;
            BigInteger[] fractions = Array.ConvertAll(residues, residue =>
                BigMath.DivRem(residue << bits, derivatives.Modulus, token).Quotient
            );
            if (Feed(fractions, bits) is { } groups)
                return groups;
        }
        return null;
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
            long largestEntry = count + (1L << Math.Max(0, weightBits - 1 - left));
            squaredBound = earlierBound + largestEntry * largestEntry;
            if (rows.TrueForAll(row => row[^1] * row[^1] <= squaredBound))
                continue;

            if (!FloatingLll.TryReduce(rows, squaredBound, token))
                ExactLll.Reduce(rows, squaredBound, token);
            if (EqualColumns() is { } groups)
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
        foreach (BigInteger entry in row.AsSpan(0, count))
            size += BigInteger.Abs(entry);
        return BigInteger.Abs(distance) > 2 * size;
    }

    private BigInteger Sum(BigInteger[] row, BigInteger[] values) =>
        BigMath.Dot(row.AsSpan(0, count), values, token) >> weightBits;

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
        BigInteger[] digits = Array.ConvertAll(fractions, fraction => (fraction >> lowest) & ((1 << length) - 1));
        foreach (BigInteger[] row in rows)
            row[^1] = (row[^1] << length) + Sum(row, digits);
    }

    /// <summary>
    /// The classes of factors that no row tells apart, once the rows know no more than the classes do.
    /// </summary>
    private List<int[]>? EqualColumns()
    {
        List<List<int>> classes = [];
        for (int j = 0; j < count; j++)
        {
            List<int>? same = classes.Find(members => AreEqual(members[0], j));
            if (same is not null)
                same.Add(j);
            else if (classes.Count < Math.Min(rows.Count, count - 1))
                classes.Add([j]);
            else
                return null;
        }
        return classes.ConvertAll(members => members.ToArray());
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
