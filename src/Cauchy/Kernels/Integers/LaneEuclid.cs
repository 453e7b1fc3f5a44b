using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Euclid's algorithm modulo several primes at once, one in each lane of a vector, in O(n²) for all of them. Remainders
/// are scaled instead of divided, so that a single inversion comes at the end. The lanes must agree on every degree:
/// one whose leading coefficient vanishes alone is dropped. Numbers are in Montgomery's form.
/// </summary>
internal unsafe ref struct LaneEuclid
{
    // Beyond this difference of degrees, an inversion costs less than scaling the dividend at each step.
    private const int LongestScaledQuotient = 16;

    private readonly int lanes;
    private readonly int rowCount;
    private readonly Vector512<ulong> p;
    private readonly Vector512<ulong> negatedInverse;
    private readonly Vector512<ulong> one;
    private readonly Vector512<ulong> toMontgomery;

    // Each is a remainder, followed by its cofactors.
    private Row* upper;
    private Row* lower;
    private Vector512<ulong> live = Vector512<ulong>.AllBitsSet;

    // The resultant of the operands is numerator/denominator times that of the two remainders.
    private Vector512<ulong> numerator;
    private Vector512<ulong> denominator;
    private Vector512<ulong> scales;

    /// <summary>
    /// For the primes from <paramref name="first"/> on, a row of residues of each operand for each prime of the set,
    /// and none, one or both of the cofactors. The degrees are at least 1.
    /// </summary>
    [MethodImpl(Loop)]
    public LaneEuclid(
        in Scratch scratch,
        PrimeSet primes,
        int first,
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        int cofactors
    )
    {
        lanes = Math.Min(WideLanes.Count, primes.Count - first);
        rowCount = 1 + cofactors;
        int aLength = a.Length / primes.Count;
        int bLength = b.Length / primes.Count;
        p = Gather(primes.Primes, first, 1);
        negatedInverse = Gather(primes.NegatedInverses, first, 1);
        toMontgomery = Gather(primes.SquaredRadices, first, 1);
        one = Reduce(toMontgomery);
        numerator = denominator = scales = one;

        // Rows are zero below and above their terms.
        int capacity = Math.Max(aLength, bLength) + 3;
        Vector512<ulong>* memory = scratch.Pointer<Vector512<ulong>>(2 * rowCount * capacity);
        new Span<Vector512<ulong>>(memory, 2 * rowCount * capacity).Clear();
        upper = scratch.Pointer<Row>(2 * rowCount);
        lower = upper + rowCount;
        for (int i = 0; i < 2 * rowCount; i++)
            upper[i] = new Row { Terms = memory + i * capacity + 1 };
        Load(a, first, aLength, upper);
        Load(b, first, bLength, lower);
        for (int i = 1; i < rowCount; i++)
        {
            Row* unit = (i == 1 ? upper : lower) + i;
            unit->Terms[unit->Length++] = one;
        }
    }

    /// <summary>
    /// Writes the s and t with s·a + t·b = Res(a, b), as far as they were asked for and in these lengths, and then that
    /// resultant, modulo each prime that was not dropped. If the resultant is zero, so is the rest.
    /// </summary>
    public void FindResultant(ReadOnlySpan<int> lengths, int total, Span<uint[]?> images, CancellationToken token)
    {
        Run(token);
        Allocate(images, total);
        if (lower->Length > 1)
            return;
        Vector512<ulong> scale = Multiply(
            Multiply(numerator, Power(lower->Leading, upper->Length - 2)),
            Invert(denominator)
        );
        for (int i = 0, at = 0; i < lengths.Length; at += lengths[i++])
            Write(lower + 1 + i, scale, lengths[i], images, at);
        Write(Multiply(scale, lower->Leading), images, total - 1);
    }

    /// <summary>Leaves the last nonzero remainder in the lower row.</summary>
    [MethodImpl(Loop)]
    private void Run(CancellationToken token)
    {
        while (lower->Length > 1 && live != Vector512<ulong>.Zero)
        {
            token.ThrowIfCancellationRequested();
            int n = upper->Length - 1;
            int m = lower->Length - 1;
            bool isMonic = n - m > LongestScaledQuotient;
            if (isMonic)
                MakeMonic(n);
            Divide(isMonic);
            if (upper->Length == 0)
                return;

            // Res(A, B) = (−1)^(nm)·lc(B)^(n − r)·Res(B, R)/c^m, where R is the remainder of c·A and has the degree r.
            int r = upper->Length - 1;
            numerator = Multiply(numerator, Power(lower->Leading, n - r));
            if ((n & m & 1) != 0)
                numerator = p - numerator;
            denominator = Multiply(denominator, Power(scales, m - r));
            Row* divisor = lower;
            lower = upper;
            upper = divisor;
        }
    }

    private void MakeMonic(int otherDegree)
    {
        numerator = Multiply(numerator, Power(lower->Leading, otherDegree));
        Vector512<ulong> inverse = Invert(lower->Leading);
        for (Row* row = lower; row < lower + rowCount; row++)
        {
            for (int i = 0; i < row->Length; i++)
                row->Terms[i] = Multiply(row->Terms[i], inverse);
        }
    }

    /// <summary>
    /// Replaces the upper remainder by that of a multiple of it, two terms of the quotient at a time.
    /// </summary>
    [MethodImpl(Inline)]
    private void Divide(bool isMonic)
    {
        Vector512<ulong> lead = lower->Leading;
        Vector512<ulong> second = lower->Terms[lower->Length - 2];
        while (upper->Length >= lower->Length)
        {
            int gap = upper->Length - lower->Length;
            Vector512<ulong> top = p - upper->Leading;
            var step = new Step
            {
                Scale = lead,
                Low = top,
                Terms = 1,
                IsMonic = isMonic,
            };
            if (gap > 0)
            {
                Vector512<ulong> next = p - upper->Terms[upper->Length - 2];
                step.Scale = Multiply(lead, lead);
                step.High = Multiply(lead, top);
                step.Low = Reduce(WideLanes.Multiply(lead, next) + WideLanes.Multiply(upper->Leading, second));
                step.Shift = gap - 1;
                step.Terms = 2;
            }
            for (int i = 0; i < rowCount; i++)
                Apply(step, upper + i, lower + i);
            upper->Length -= step.Terms;
            scales = Multiply(scales, step.Scale);
        }
        while (upper->Length > 0 && (live & ~Vector512.Equals(upper->Leading, default)) == Vector512<ulong>.Zero)
            upper->Length--;
        if (upper->Length > 0)
            live &= ~Vector512.Equals(upper->Leading, default);
    }

    [MethodImpl(Loop)]
    private readonly void Apply(in Step step, Row* target, Row* source)
    {
        Vector512<ulong> modulus = p;
        Vector512<ulong> inverse = negatedInverse;
        Vector512<ulong> scale = step.Scale;
        Vector512<ulong> high = step.High;
        Vector512<ulong> low = step.Low;
        int reach = source->Length == 0 ? 0 : source->Length + step.Shift + step.Terms - 1;
        target->Length = Math.Max(target->Length, reach);
        Vector512<ulong>* x = target->Terms + (step.IsMonic ? step.Shift : 0);
        for (Vector512<ulong>* start = target->Terms + step.Shift; x < start; x++)
            *x = WideLanes.Reduce(WideLanes.Multiply(*x, scale), modulus, inverse);
        Vector512<ulong>* end = target->Terms + (step.IsMonic ? reach : target->Length);
        for (Vector512<ulong>* y = source->Terms; x < end; x++, y++)
        {
            Vector512<ulong> quotient = WideLanes.Multiply(y[-1], high) + WideLanes.Multiply(*y, low);
            *x = WideLanes.Reduce(WideLanes.Multiply(*x, scale) + quotient, modulus, inverse);
        }
    }

    [MethodImpl(Inline)]
    private readonly Vector512<ulong> Reduce(Vector512<ulong> x) => WideLanes.Reduce(x, p, negatedInverse);

    [MethodImpl(Inline)]
    private readonly Vector512<ulong> Multiply(Vector512<ulong> a, Vector512<ulong> b) =>
        Reduce(WideLanes.Multiply(a, b));

    /// <summary>The exponents of one run add up to O(n), so plain products will do.</summary>
    [MethodImpl(Inline)]
    private readonly Vector512<ulong> Power(Vector512<ulong> x, int exponent)
    {
        Vector512<ulong> power = exponent > 0 ? x : one;
        for (int i = 1; i < exponent; i++)
            power = Multiply(power, x);
        return power;
    }

    /// <summary>x^(p − 2).</summary>
    [MethodImpl(Loop)]
    private readonly Vector512<ulong> Invert(Vector512<ulong> x)
    {
        Vector512<ulong> result = one;
        Vector512<ulong> exponent = (p - Vector512.Create<ulong>(2)) << 63;
        for (int bit = 1; bit <= 30; bit++)
        {
            result = Multiply(result, Vector512.ConditionalSelect(WideLanes.Signs(exponent), x, one));
            x = Multiply(x, x);
            exponent = (p - Vector512.Create<ulong>(2)) << (63 - bit);
        }
        return result;
    }

    /// <summary>One word for each prime. Spare lanes repeat the last.</summary>
    [MethodImpl(Inline)]
    private readonly Vector512<ulong> Gather(scoped ReadOnlySpan<uint> words, int at, int stride)
    {
        Vector512<ulong> result = Vector512.Create<ulong>(words[at]);
        for (int lane = 1; lane < lanes; lane++)
        {
            Vector512<ulong> isLater = Vector512.GreaterThanOrEqual(
                Vector512<ulong>.Indices,
                Vector512.Create<ulong>((ulong)lane)
            );
            result = Vector512.ConditionalSelect(isLater, Vector512.Create<ulong>(words[at + lane * stride]), result);
        }
        return result;
    }

    [MethodImpl(Loop)]
    private void Load(scoped ReadOnlySpan<uint> rows, int first, int length, Row* row)
    {
        for (int lane = 0; lane < WideLanes.Count; lane++)
        {
            ulong* target = (ulong*)row->Terms + lane;
            foreach (uint residue in rows.Slice((first + Math.Min(lane, lanes - 1)) * length, length))
            {
                *target = residue;
                target += WideLanes.Count;
            }
        }
        for (int i = 0; i < length; i++)
            row->Terms[i] = Multiply(row->Terms[i], toMontgomery);
        row->Length = length;
        live &= ~Vector512.Equals(row->Leading, default);
    }

    private readonly void Allocate(Span<uint[]?> images, int length)
    {
        for (int lane = 0; lane < lanes; lane++)
            images[lane] = live[lane] == 0 ? null : new uint[length];
    }

    [MethodImpl(Loop)]
    private readonly void Write(Row* row, Vector512<ulong> scale, int length, Span<uint[]?> images, int at)
    {
        for (int i = 0; i < length; i++)
            Write(Multiply(row->Terms[i], scale), images, at + i);
    }

    [MethodImpl(Inline)]
    private readonly void Write(Vector512<ulong> value, Span<uint[]?> images, int index)
    {
        Vector512<ulong> plain = Reduce(value);
        for (int lane = 0; lane < lanes; lane++)
        {
            if (images[lane] is { } image)
                image[index] = (uint)((ulong*)&plain)[lane];
        }
    }

    private struct Row
    {
        public Vector512<ulong>* Terms;
        public int Length;

        public readonly Vector512<ulong> Leading => Terms[Length - 1];
    }

    /// <summary>The target becomes Scale·target + (High·x + Low)·x^Shift·source.</summary>
    private struct Step
    {
        public Vector512<ulong> Scale;
        public Vector512<ulong> High;
        public Vector512<ulong> Low;
        public int Shift;
        public int Terms;
        public bool IsMonic;
    }
}
