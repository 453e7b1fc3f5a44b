namespace Cauchy.Rings;

/// <summary>
/// A window of a product of integer polynomials, modulo as many primes as its size needs. Converting a coefficient
/// takes the square of their number, so long ones are cut into chunks of limbs. Each chunk makes a polynomial of its
/// own, and those lie end to end in one product (Kronecker substitution).
/// </summary>
internal readonly struct ModularProduct
{
    /// <summary>No product costs fewer cycles.</summary>
    public const double LeastCost = 1500;

    // Costs in cycles for each prime: of a call, a point in a layer of the transforms, a pair of terms, a conversion,
    // and each further prime in that.
    private const double CallCost = 400;
    private const double LayerCost = 0.5;
    private const double PairCost = 0.22;
    private const double ConversionCost = 3;
    private const double MatrixCost = 0.1;

    private const int MostChunkLimbs = 16;
    private const int MostPrimesWorthNorms = 10;

    // The coefficients whose chunks are cut together, within the cache.
    private const int Batch = 128;

    private readonly IntegerVector a;
    private readonly IntegerVector b;
    private readonly int start;
    private readonly int count;

    // The points from one chunk's polynomial to the next. What overlaps lies outside the window.
    private readonly int pitch;
    private readonly Plan plan;

    /// <summary>Every term of a and b reaches the window, and b is no longer than a.</summary>
    [MethodImpl(Loop)]
    public ModularProduct(in IntegerVector a, in IntegerVector b, int start, int count)
    {
        this.a = a;
        this.b = b;
        this.start = start;
        this.count = count;
        pitch = Math.Max(start + count, a.Length + b.Length - 1 - start);
        int widest = Math.Max(a.Width, b.Width);
        plan = PlanFor(widest);
        for (int limbs = 1; limbs < Math.Min(widest - 1, MostChunkLimbs); limbs += (limbs + 3) / 4)
        {
            Plan other = PlanFor(limbs);
            if (other.Cost < plan.Cost)
                plan = other;
        }
    }

    public double Cost => plan.Cost;

    [MethodImpl(Loop)]
    public IntegerVector Run(in Execution execution)
    {
        Limits.CheckBits(1, 2.0 * plan.Slots * pitch * plan.Bits / 4);
        double bits = plan.Slots == 1 && plan.Bits is > 28 and < 30 * MostPrimesWorthNorms ? BitsByNorms() : plan.Bits;
        PrimeSet primes = PrimeSet.Of(0, WordPrimes.CountFor(bits));
        using var scratch = Scratch.Open();
        bool shares = execution.Shares(2L * plan.Slots * pitch * primes.Count);
        Rows left = Reduce(scratch, primes, a, plan.LeftChunks, shares, execution);
        Rows right = a.IsSameAs(b) ? left : Reduce(scratch, primes, b, plan.RightChunks, shares, execution);
        var product = new Rows(scratch, primes.Count, (plan.Slots - 1) * pitch + count);
        if (shares)
        {
            ShareProducts(primes.Count, left, right, product, execution);
        }
        else
        {
            for (int i = 0; i < primes.Count; i++)
                Multiply(i, left, right, product, execution with { Threads = 1 });
        }

        int pieceBits = (int)bits + 1;

        IntegerVector result = IntegerVector.Allocate(
            count,
            plan.Slots == 1 ? pieceBits : IntegerProduct.BoundOf(a, b)
        );
        if (shares)
            ShareRecovery(primes, product, pieceBits, result, execution);
        else
            Recover(primes, product, pieceBits, 0, result, execution.Token);
        return result;
    }

    [MethodImpl(Inline)]
    private Plan PlanFor(int limbs)
    {
        long chunkBits = 64L * limbs;
        int left = (int)Math.Max(1, (a.Bits + chunkBits - 1) / chunkBits);
        int right = (int)Math.Max(1, (b.Bits + chunkBits - 1) / chunkBits);
        long terms = (long)b.Length * Math.Min(left, right);
        long bits =
            Math.Min(a.Bits, chunkBits) + Math.Min(b.Bits, chunkBits) + BitOperations.Log2(2 * (ulong)terms - 1);
        double primes = Math.Floor((bits + 1) / 29.6) + 1;
        if (primes > PrimeSet.MostPrimes / 4)
            return new Plan(limbs, left, right, bits, double.PositiveInfinity);

        int slots = left + right - 1;
        double leftPoints = (left - 1.0) * pitch + a.Length;
        double rightPoints = (right - 1.0) * pitch + b.Length;
        double layers = BitOperations.Log2((ulong)Math.Min(leftPoints, rightPoints)) + 5;
        double product = Math.Min(LayerCost * slots * pitch * layers, PairCost * leftPoints * rightPoints);
        double converted = (left * (a.Length + 8.0) + right * (b.Length + 8.0)) / 2 + slots * (count + 8.0);
        double conversion = primes == 1 ? converted / 2 : converted * (ConversionCost + MatrixCost * primes);
        return new Plan(limbs, left, right, bits, LeastCost / 2 + primes * (CallCost + product + conversion));
    }

    /// <summary>The real size of the coefficients, by the inequality of Cauchy and Schwarz.</summary>
    private double BitsByNorms()
    {
        double right = b.NormBits();
        double left = a.IsSameAs(b) ? right : a.NormBits();
        return Math.Max(0, Math.Min(left, a.Bits + Math.Log2(b.Length) / 2) + right);
    }

    private Rows Reduce(
        in Scratch scratch,
        PrimeSet primes,
        in IntegerVector values,
        int chunks,
        bool shares,
        in Execution execution
    )
    {
        var rows = new Rows(scratch, primes.Count, (chunks - 1) * pitch + values.Length);
        if (shares)
            ShareReduction(primes, values, chunks, rows, execution);
        else
            Reduce(primes, values, chunks, rows, 0, execution.Token);
        for (int i = 0; i < primes.Count && chunks > 1; i++)
        {
            for (int at = 0; at < rows.Length - pitch; at += pitch)
                rows[i][(at + values.Length)..(at + pitch)].Clear();
        }
        return rows;
    }

    private void Reduce(
        PrimeSet primes,
        in IntegerVector values,
        int chunks,
        in Rows rows,
        int at,
        CancellationToken token
    )
    {
        int batch = chunks == 1 ? values.Length : Batch;
        for (int done = 0; done < values.Length; done += batch)
        {
            for (int j = 0; j < chunks; j++)
            {
                primes.Reduce(
                    values.Window(done, batch),
                    j * plan.Limbs,
                    plan.Limbs,
                    rows.From(j * pitch + at + done),
                    rows.Stride,
                    token
                );
            }
        }
    }

    private void Multiply(int prime, in Rows left, in Rows right, in Rows product, in Execution execution) =>
        PrimeFields.At(prime).With(execution).Product(left[prime], right[prime], start, product[prime]);

    private void Recover(
        PrimeSet primes,
        in Rows rows,
        int pieceBits,
        int at,
        in IntegerVector result,
        CancellationToken token
    )
    {
        var pieces = new PrimeSet.Pieces(plan.Slots, pitch, plan.Limbs, Signed.WidthFor(pieceBits));
        if (plan.Slots == 1)
            primes.Recover(rows.From(at), rows.Stride, result, token);
        else
            primes.Recover(rows.From(at), rows.Stride, pieces, result, token);
    }

    private void ShareReduction(PrimeSet primes, IntegerVector values, int chunks, Rows rows, Execution execution)
    {
        ModularProduct self = this;
        Workers.ForRanges(values.Length, execution.Threads, (at, length) =>
            self.Reduce(primes, values.Window(at, length), chunks, rows, at, execution.Token)
        );
    }

    /// <summary>Whole primes go to the threads, and all of them share each one that is left over.</summary>
    private void ShareProducts(int primes, Rows left, Rows right, Rows product, Execution execution)
    {
        ModularProduct self = this;
        int whole = execution.Shares(product.Length) ? primes - primes % execution.Threads : primes;
        if (whole > 0)
            Workers.For(whole, execution.Threads, i => self.Multiply(i, left, right, product, execution.Split(whole)));
        for (int i = whole; i < primes; i++)
            Multiply(i, left, right, product, execution);
    }

    private void ShareRecovery(PrimeSet primes, Rows rows, int pieceBits, IntegerVector result, Execution execution)
    {
        ModularProduct self = this;
        Workers.ForRanges(count, execution.Threads, (at, length) =>
            self.Recover(primes, rows, pieceBits, at, result.Window(at, length), execution.Token)
        );
    }

    /// <summary>The limbs in a chunk, the chunks of each operand, and a bound on the sums of their products.</summary>
    private readonly record struct Plan(int Limbs, int LeftChunks, int RightChunks, long Bits, double Cost)
    {
        public int Slots => LeftChunks + RightChunks - 1;
    }

    /// <summary>A row of residues for each prime.</summary>
    private readonly struct Rows
    {
        private readonly Region<uint> words;

        public Rows(in Scratch scratch, int primes, int length)
        {
            Length = length;

            // An odd number of cache lines keeps the rows in different sets of the cache.
            Stride = ((length + 15) & -16) | 16;
            words = scratch.Share<uint>(checked(primes * Stride));
        }

        public int Length { get; }

        public int Stride { get; }

        public Span<uint> this[int prime] => words.Span.Slice(prime * Stride, Length);

        public Span<uint> From(int column) => words.Span[column..];
    }
}
