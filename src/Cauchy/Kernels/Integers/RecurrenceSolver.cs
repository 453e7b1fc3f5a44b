namespace Cauchy.Kernels;

/// <summary>
/// Finds the terms of a <see cref="LinearRule"/> one by one, as integers above a denominator. When a division leaves a
/// remainder, the denominator and the earlier terms take on the factor that is missing. O(n·t) for t weights.
/// </summary>
internal ref struct RecurrenceSolver
{
    // Past this, terms of uneven size are better off apart.
    private const long MostBitsInAll = Limits.TotalBits / 2;

    // The terms that get room at first.
    private const int FirstTerms = 128;

    private readonly LinearRule rule;
    private readonly WeightedRows weights;
    private readonly int length;
    private readonly CancellationToken token;

    // The first terms are known. Those that are still needed lie within the bits.
    private IntegerVector rows = IntegerVector.Empty;
    private int known;
    private int bits;
    private ulong[] denominator = [1];
    private int denominatorLength = 1;

    private BigInteger firstDenominator;
    private bool hasWidened;

    /// <summary>For this many terms of each series.</summary>
    public RecurrenceSolver(in LinearRule rule, int count, CancellationToken token)
    {
        this.rule = rule;
        this.token = token;
        weights = new WeightedRows(rule, count);
        length = rule.Coupling == 0 ? count : 2 * count;
    }

    /// <summary>Whether the terms must be whole.</summary>
    public bool StaysWhole { get; init; }

    /// <summary>
    /// If this is given, terms that no later one depends on keep the denominator that they had. It receives each factor
    /// that only the terms from some index on have taken.
    /// </summary>
    public List<(int From, BigInteger Factor)>? Steps { get; init; }

    /// <summary>The size of term at which to give up.</summary>
    public long MostBits { get; init; } = Limits.NumberBits / 2;

    /// <summary>The size that the terms are expected to reach, which saves moving them as they grow.</summary>
    public long ExpectedBits { get; init; }

    /// <summary>The terms, once they are solved.</summary>
    public readonly IntegerVector Numerators => rows;

    /// <summary>That of the first term.</summary>
    public readonly BigInteger Denominator => Steps is { Count: > 0 } ? firstDenominator : Limbs.ToNatural(denominator);

    /// <summary>False if a limit was reached.</summary>
    [MethodImpl(Loop)]
    public bool TrySolve()
    {
        using var scratch = Scratch.Open();
        Span<ulong> divisor = Limbs.Take(scratch, rule.Divisor);
        while (known < length)
        {
            token.ThrowIfCancellationRequested();
            if (!TryStep(divisor))
                return false;
            weights.Advance();
        }
        rows = rows.Window(0, known).NarrowedInPlace();
        return true;
    }

    [MethodImpl(Loop)]
    private bool TryStep(scoped ReadOnlySpan<ulong> firstDivisor)
    {
        bool hasSource = known < rule.Source.Length;
        int sourceBits = hasSource ? rule.Source.Bits + DenominatorBits() : 0;
        int sumBits = Math.Max(bits + weights.SumBits, sourceBits) + 1;
        if (!TryReserve(sumBits))
            return false;

        using var scratch = Scratch.Open();
        int width = Signed.WidthFor(sumBits);
        Span<ulong> room = scratch.Take<ulong>(2 * (width + firstDivisor.Length + 2));
        Span<ulong> sum = room[..width];
        bool isCoupled = rule.Coupling != 0;
        weights.Sum(rows, isCoupled ? known ^ 1 : known, sum, token);
        if (rule.Coupling < 0 && known % 2 == 0)
            Signed.CopyWithSign(sum, ulong.MaxValue, sum);
        if (hasSource)
            AddSource(sum, room.Slice(width, width));

        int index = rule.DividesByIndex ? Math.Max(1, isCoupled ? known / 2 : known) : 1;
        Span<ulong> divisor = room.Slice(width, firstDivisor.Length + 2);
        Signed.CopyWithSign(firstDivisor, 0, divisor);
        Limbs.Scale(divisor, (ulong)index);
        if (!TryDivide(sum, divisor, room[(width + divisor.Length)..]))
            return false;
        bits = Math.Max(bits, Signed.BitsOf(sum));
        Signed.Copy(sum, rows.At(known++));
        return true;
    }

    [MethodImpl(Inline)]
    private readonly int DenominatorBits() =>
        64 * denominatorLength - BitOperations.LeadingZeroCount(denominator[denominatorLength - 1]);

    [MethodImpl(Inline)]
    private readonly void AddSource(Span<ulong> sum, Span<ulong> room)
    {
        Signed.Copy(rule.Source.At(known), room);
        if (hasWidened)
            Signed.Scale(room, denominator.AsSpan(0, denominatorLength));
        Signed.Add(sum, room);
    }

    /// <summary>The divisor has a zero limb on top, and the room is as long as both numbers.</summary>
    [MethodImpl(Loop)]
    private bool TryDivide(scoped Span<ulong> sum, scoped Span<ulong> divisor, scoped Span<ulong> room)
    {
        ReadOnlySpan<ulong> magnitude = Limbs.Trim(divisor);
        if (magnitude is [1])
            return true;
        if (StaysWhole)
            return new ExactDivisor(divisor).TryDivide(sum, token);

        Span<ulong> gcd = BigMath.Gcd(Signed.Magnitude(sum, room), magnitude, room[sum.Length..], token);
        var common = new ExactDivisor(gcd);
        common.TryDivide(sum, token);
        common.TryDivide(divisor, token);
        ReadOnlySpan<ulong> missing = Limbs.Trim(divisor);
        return missing is [1] || TryWiden(missing);
    }

    [MethodImpl(Loop)]
    private bool TryWiden(scoped ReadOnlySpan<ulong> factor)
    {
        if (!TryReserve(bits + 64 * factor.Length - BitOperations.LeadingZeroCount(factor[^1])))
            return false;
        int from = Steps is null ? 0 : Math.Max(0, known - weights.Reach);
        if (from > 0 && Steps!.Count == 0)
            firstDenominator = Denominator;
        if (from > 0)
            Steps!.Add((from, Limbs.ToNatural(factor)));
        bits = rows.Window(from, known - from).ScaleInPlace(factor, token);
        hasWidened = true;

        int limbs = denominatorLength + factor.Length;
        if (limbs > denominator.Length)
            Array.Resize(ref denominator, 2 * limbs);
        Signed.Scale(denominator.AsSpan(0, limbs), factor);
        denominatorLength = Limbs.Trim(denominator.AsSpan(0, limbs)).Length;
        return true;
    }

    /// <summary>Makes room for one more term, and for terms of this size.</summary>
    [MethodImpl(Inline)]
    private bool TryReserve(int needed) =>
        bits <= MostBits
        && (long)DenominatorBits() * length <= MostBitsInAll
        && ((needed <= rows.Bits && known + WeightedRows.Overrun < rows.Length) || TryMove(needed));

    private bool TryMove(long needed)
    {
        if (needed * length > MostBitsInAll)
            return false;

        // The terms so far foretell the size of those that will have room.
        int capacity = ExpectedBits > 0 ? length : (int)Math.Min(length, Math.Max(8L * known, FirstTerms));
        long foreseen = known < FirstTerms / 8 ? needed + needed / 2 : needed * capacity / known * 17 / 16;
        long reserved = Math.Max(Math.Min(foreseen, MostBitsInAll / length), ExpectedBits + weights.SumBits + 1);
        reserved = Math.Max(reserved, rows.Bits) | 63;
        IntegerVector wider = IntegerVector.Allocate(capacity + WeightedRows.Overrun, reserved);
        rows.Window(0, known).CopyTo(wider);
        rows = wider;
        return true;
    }
}
