using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// A series over Z or Q from its images modulo many primes. Denominators and sizes are bounded beforehand, so the
/// result needs no check, and no number on the way is larger than its own. The series depends on <see cref="Inner"/>
/// through the powers of h, which is that without its constant term.
/// </summary>
internal sealed class ModularSeries
{
    // A longer series that grows as its bounds do has too many bits for one set of primes.
    private const int MostIntegers = 1 << 15;
    private const int MostFractions = 1 << 13;

    // Bounds may be this many times the real size, after an allowance. Past that, the generic algorithm is quicker.
    private const int MostWaste = 4;
    private const int FreeBits = 8;

    // The first terms of a long series show its real size.
    private const int LeastSampled = 160;
    private const int SampleShare = 8;
    private const int LongestSample = 128;

    // Up to this size, one denominator is better than a graded one.
    private const int ShortBits = 256;

    /// <summary>It has a term besides the constant one.</summary>
    public required FractionVector Inner { get; init; }

    /// <summary>A second operand, or zero.</summary>
    public FractionVector Other { get; init; } = new(IntegerVector.Empty, 1);

    /// <summary>The steps of so many denominators of the c of <see cref="DenominatorBound"/>.</summary>
    public Func<int, BigInteger[]> OuterSteps { get; init; } = _ => [];

    /// <summary>Whether c[m] belongs to h^m, rather than to x^m.</summary>
    public bool IsOuterInPowers { get; init; }

    /// <summary>A majorant of the result, from the value of that of h, the radius and the number of terms.</summary>
    public required Func<double, double, int, double> Size { get; init; }

    /// <summary>So many terms modulo a prime, from the two operands.</summary>
    public required Func<Ring<uint>, uint[], uint[], int, uint[]> Image { get; init; }

    /// <summary>n terms, or null if the bounds are too high or too loose, or a prime divides a denominator.</summary>
    public GradedFractions? Solve<T>(Ring<T> ring, int n)
    {
        bool areIntegers = Inner.IsWhole && Other.IsWhole && !IsOuterInPowers;
        if (n > (areIntegers ? MostIntegers : MostFractions))
            return null;
        if (n >= LeastSampled && !IsTightAt(ring, Math.Min(n / SampleShare, LongestSample)))
            return null;
        return Bound(ring, n) is { } bounds ? Solve(bounds, ring.Execution) : null;
    }

    /// <summary>The primes for a size, rounded up so that few sets of them are ever prepared.</summary>
    private static int PrimesFor(double bits)
    {
        int count = WordPrimes.CountFor(bits);
        int grain = 1 << Math.Max(0, BitOperations.Log2((uint)count) - 3);
        return (count + grain - 1) & -grain;
    }

    /// <summary>The early terms need fewer primes.</summary>
    private static IntegerVector Recover(uint[] rows, double[] bits, CancellationToken token)
    {
        const int Block = 64;
        int n = bits.Length;
        IntegerVector numerators = IntegerVector.Allocate(n, (int)bits[^1] + 1);
        for (int done = 0; done < n; done += Block)
        {
            IntegerVector block = numerators.Window(done, Block);
            double most = bits[done + block.Length - 1];
            bool isNarrower = Signed.WidthFor((int)most + 1) < block.Width;
            IntegerVector target = isNarrower ? IntegerVector.Allocate(block.Length, (int)most + 1) : block;
            PrimeSet.Of(0, PrimesFor(most)).Recover(rows.AsSpan(done), n, target, token);
            if (isNarrower)
                target.CopyTo(block);
        }
        return numerators;
    }

    private bool IsTightAt<T>(Ring<T> ring, int n)
    {
        if (Inner.Numerators.Window(1, n - 1).CountNonzero() == 0)
            return false;
        if (Bound(ring, n) is not { } bounds || Solve(bounds, ring.Execution) is not { } sample)
            return false;
        long realBits = sample.Reduce(ring.Execution).Max(Ring.Rationals.BitsOf);
        return bounds.Bits[^1] <= MostWaste * realBits + FreeBits;
    }

    private Bounds? Bound<T>(Ring<T> ring, int n)
    {
        double mostBits = Math.Min(27.0 * PrimeSet.MostPrimes, Limits.TotalBits / 4.0 / n);
        CancellationToken token = ring.Execution.Token;
        IntegerVector inner = Inner.Numerators.Window(0, n);
        if (inner.Bits > MostWaste * mostBits)
            return null;
        var h = new Majorant(new(inner, Inner.Denominator), first: 1);
        double[] bits = h.BoundsOf(radius => Size(h.At(radius), radius, n), n);

        int spread = IsOuterInPowers ? 1 + inner.Window(1, n).Valuation : 1;
        BigInteger[] innerSteps = inner.DenominatorSteps(Inner.Denominator, token);
        BigInteger[] outerSteps = OuterSteps((n - 1) / spread + 1);
        if (DenominatorBound.Steps(innerSteps, outerSteps, spread, n, mostBits, token) is not { } steps)
            return null;

        // A short series takes one denominator, which is what its next operation wants.
        bool isShort = n <= ring.Thresholds.FractionSeries && steps.Sum(step => step.GetBitLength() - 1) <= ShortBits;
        for (int k = 1; k < n && isShort; k++)
        {
            steps[0] *= steps[k];
            steps[k] = 1;
        }
        double denominatorBits = 0;
        double most = 0;
        for (int k = 0; k < n; k++)
        {
            denominatorBits += steps[k].IsOne ? 0 : BigInteger.Log(steps[k], 2);
            bits[k] = most = Math.Max(most, bits[k] + denominatorBits);
        }
        return most <= mostBits ? new(steps, bits) : null;
    }

    private GradedFractions? Solve(Bounds bounds, in Execution execution)
    {
        int n = bounds.Bits.Length;
        PrimeSet primes = PrimeSet.Of(0, PrimesFor(bounds.Bits[^1]));
        var inner = new Residues(primes, Inner, n, execution.Token);
        var other = new Residues(primes, Other, n, execution.Token);
        if (inner.HasPole || other.HasPole)
            return null;

        uint[] rows = Arrays.Uninitialized<uint>(primes.Count * n);
        primes.Reduce(IntegerVector.Of(bounds.Steps), rows, n, execution.Token);
        PrimeFields.ForEach(0, primes.Count, 4L * rows.Length, execution, (field, i) =>
        {
            Span<uint> row = rows.AsSpan(i * n, n);
            ReadOnlySpan<uint> image = Image(field, inner.In(field, i), other.In(field, i), n);
            field.PrefixProducts(row[..image.Length]);
            field.Multiply(row[..image.Length], image, row[..image.Length]);
            row[image.Length..].Clear();
        });

        List<(int From, BigInteger Factor)> steps = [];
        for (int k = 1; k < n; k++)
        {
            if (!bounds.Steps[k].IsOne)
                steps.Add((k, bounds.Steps[k]));
        }
        return new(Recover(rows, bounds.Bits, execution.Token), bounds.Steps[0], steps);
    }

    /// <summary>The steps of the denominators, and a size for the numerators up to each one.</summary>
    private sealed record Bounds(BigInteger[] Steps, double[] Bits);

    /// <summary>The first terms of an operand modulo each prime.</summary>
    private readonly struct Residues
    {
        private readonly uint[] numerators;
        private readonly uint[] denominators;
        private readonly int length;

        public Residues(PrimeSet primes, in FractionVector f, int n, CancellationToken token)
        {
            length = Math.Min(n, f.Length);
            numerators = Arrays.Uninitialized<uint>(primes.Count * length);
            denominators = f.IsWhole ? [] : new uint[primes.Count];
            primes.Reduce(f.Numerators.Window(0, n), numerators, length, token);
            if (!f.IsWhole)
                primes.Reduce(IntegerVector.Of(f.Denominator), denominators, 1, token);
        }

        public bool HasPole => Array.IndexOf(denominators, 0U) >= 0;

        public uint[] In(Ring<uint> field, int prime)
        {
            ReadOnlySpan<uint> row = field.Trim(numerators.AsSpan(prime * length, length));
            return denominators.Length == 0 ? row.ToArray() : Poly.Scale(field, row, field.Invert(denominators[prime]));
        }
    }
}
