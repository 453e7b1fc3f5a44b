using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Terms of p_0(n)·a(n) + ... + p_r(n)·a(n − r) = 0, past at least r given ones. A step multiplies the last r terms by
/// a companion matrix and divides them by p_0(n), so a far term is a quotient of two <see cref="MatrixFactorial{T}"/>.
/// </summary>
internal static class HolonomicTerms
{
    private const int Batch = 1024;

    // In an order this high, the matrices cost more than any run of steps that ends in time.
    private const int HighestMatrixOrder = 512;
    private const long MostSteps = 1L << 32;

    // The products on whole spans that take as long as one on its own.
    private const int VectorGain = 16;

    /// <summary>The first terms, in O(count·r) steps.</summary>
    public static T[] First<T>(Ring<T> ring, T[][] polynomials, T[] given, int count)
    {
        T[] terms = Poly.Padded(ring, given, count);
        for (int n = given.Length; n < count; n += Batch)
        {
            int end = Math.Min(count, n + Batch);
            Step(ring, polynomials, terms.AsSpan((n - polynomials.Length + 1)..end), n);
            ring.CheckGrowth(terms[end - 1], count - end);
        }

        return terms;
    }

    /// <summary>The term at an index past the given ones.</summary>
    public static T Far<T>(Ring<T> ring, T[][] polynomials, T[] given, BigInteger index)
    {
        T[] last = given[^(polynomials.Length - 1)..];
        BigInteger steps = index - given.Length + 1;
        if (ring.Fractions is { } fractions)
            return OverIntegers(ring, fractions, polynomials, last, given.Length, steps);
        if (PrefersSteps(ring, polynomials, steps))
            return BySteps(ring, polynomials, last, given.Length, steps);
        (T numerator, T denominator) = ByMatrices(ring, polynomials, last, given.Length, steps);
        return ring.Divide(numerator, denominator);
    }

    /// <summary>n!, which takes about √n operations in a ring of residues.</summary>
    public static T Factorial<T>(Ring<T> ring, BigInteger n)
    {
        if (!ring.Characteristic.IsZero && n >= ring.Characteristic)
            return ring.Zero;
        T[][] polynomials = [Poly.Of(ring, [ring.One]), Poly.Negate(ring, [ring.Zero, ring.One])];
        return n.IsZero ? ring.One : Far(ring, polynomials, [ring.One], n);
    }

    private static bool PrefersSteps<T>(Ring<T> ring, T[][] polynomials, BigInteger steps)
    {
        // A product of matrices would round away a solution that shrinks.
        int order = polynomials.Length - 1;
        if (ring.Rounds || order > HighestMatrixOrder)
            return true;
        long length = polynomials.Max(each => each.Length);
        if (steps < ring.Thresholds.GiantSteps * length * order * order / 2)
            return true;

        // Each stride multiplies whole matrices, however few of the polynomials are not zero.
        long stride = new MatrixFactorial<T>(ring, Companion(ring, polynomials)).StrideFor(steps);
        long productsOfStep = polynomials.Count(each => each.Length > 0);
        return steps <= MostSteps && (long)order * order * order > VectorGain * stride * productsOfStep;
    }

    private static T OverIntegers<T>(
        Ring<T> ring,
        IFractions<T> fractions,
        T[][] polynomials,
        T[] last,
        int start,
        BigInteger steps
    )
    {
        int order = last.Length;
        if (steps < (long)order * order * order || order > HighestMatrixOrder)
            return BySteps(ring, polynomials, last, start, steps);
        BigInteger[][] whole = WholeMultiple(fractions, polynomials);
        BigInteger[] tops = fractions.Numerators(last, out BigInteger bottom);
        (BigInteger numerator, BigInteger denominator) = ByMatrices(Lifts.Integers(ring), whole, tops, start, steps);

        // Most such terms are whole, and a division is far quicker than a gcd.
        CancellationToken token = ring.Execution.Token;
        denominator = BigMath.Multiply(denominator, bottom, token);
        (BigInteger quotient, BigInteger remainder) = BigMath.DivRem(numerator, denominator, token);
        Rational part = Rational.Unreduced(remainder * denominator.Sign, BigInteger.Abs(denominator)).Reduced(token);
        return fractions.FromRational(part + quotient);
    }

    /// <summary>The polynomials times their common denominator.</summary>
    public static BigInteger[][] WholeMultiple<T>(IFractions<T> fractions, T[][] polynomials)
    {
        fractions.Numerators([.. polynomials.SelectMany(each => each)], out BigInteger common);
        return
        [
            .. polynomials.Select(each => Array.ConvertAll(each, c => (fractions.ToRational(c) * common).Numerator)),
        ];
    }

    private static (T Numerator, T Denominator) ByMatrices<T>(
        Ring<T> ring,
        T[][] polynomials,
        T[] last,
        int start,
        BigInteger steps
    )
    {
        var leading = new MatrixFactorial<T>(ring, [polynomials[0]]);
        T denominator = leading.Product(start, steps)[0];
        if (!IsDivisor(ring, denominator))
        {
            BigInteger index = FirstGap(ring, leading, start, steps);
            throw Undetermined(ring, Horner.At<T>(ring, polynomials[0], ring.FromInteger(index)), index);
        }

        T[] product = new MatrixFactorial<T>(ring, Companion(ring, polynomials)).Product(start, steps);
        return (ring.Reduce(ring.Dot(product.AsSpan(^last.Length), last)), denominator);
    }

    /// <summary>Takes (a(n − r), ..., a(n − 1)) to p_0(n) times (a(n − r + 1), ..., a(n)).</summary>
    private static T[][] Companion<T>(Ring<T> ring, T[][] polynomials)
    {
        int order = polynomials.Length - 1;
        var matrix = new T[order * order][];
        Array.Fill(matrix, []);
        for (int row = 0; row < order - 1; row++)
            matrix[row * order + row + 1] = polynomials[0];
        for (int j = 1; j <= order; j++)
            matrix[^j] = Poly.Negate(ring, polynomials[j]);
        return matrix;
    }

    /// <summary>The first index whose leading coefficient cannot be divided by. There is one in the range.</summary>
    private static BigInteger FirstGap<T>(Ring<T> ring, MatrixFactorial<T> leading, BigInteger start, BigInteger count)
    {
        if (!ring.Characteristic.IsZero)
            count = BigInteger.Min(count, ring.Characteristic);
        while (count > 1)
        {
            BigInteger half = count / 2;
            bool isLater = IsDivisor(ring, leading.Product(start, half)[0]);
            start += isLater ? half : 0;
            count = isLater ? count - half : half;
        }

        return start;
    }

    private static T BySteps<T>(Ring<T> ring, T[][] polynomials, T[] last, int start, BigInteger steps)
    {
        if (steps > MostSteps)
            throw new ArgumentException($"This term takes {Ring<T>.Brief(steps)} steps, past the limit of 2^32.");
        int order = last.Length;
        T[] window = Poly.Padded(ring, last, order + Batch);
        for (long done = 0; done < steps; done += Batch)
        {
            int count = (int)Math.Min(Batch, (long)steps - done);
            Step(ring, polynomials, window.AsSpan(0, order + count), start + done);
            Array.Copy(window, count, window, 0, order);
            ring.CheckGrowth(window[order - 1], order);
        }

        return window[order - 1];
    }

    /// <summary>Fills the window past its first r terms. The first new one has the index n.</summary>
    private static void Step<T>(Ring<T> ring, T[][] polynomials, Span<T> window, long n)
    {
        int order = polynomials.Length - 1;
        T[] indices = Tables.Run(ring, ring.FromInteger(n), window.Length - order);
        int[] lags = [.. Enumerable.Range(1, order).Where(lag => polynomials[lag].Length > 0)];
        T[][] factors = Array.ConvertAll(lags, lag => Multipoint.Evaluate<T>(ring, polynomials[lag], indices));
        T[] leads = Multipoint.Evaluate<T>(ring, polynomials[0], indices);
        T[] inverses = [.. leads];
        bool hasInverses = ring.HasFixedSize && Tables.TryInvertAll<T>(ring, inverses);
        for (int i = 0; i < indices.Length; i++)
        {
            ring.CheckCancellation();
            if (!hasInverses && !IsDivisor(ring, leads[i]))
                throw Undetermined(ring, leads[i], n + i);
            T sum = ring.Zero;
            for (int j = 0; j < lags.Length; j++)
                sum = ring.Subtract(sum, ring.Multiply(factors[j][i], window[order + i - lags[j]]));
            window[order + i] = hasInverses ? ring.Multiply(sum, inverses[i]) : ring.Divide(sum, leads[i]);
        }
    }

    private static bool IsDivisor<T>(Ring<T> ring, T a) =>
        ring.DividesExactly || ring.IsField ? !ring.IsZero(a) : ring.TryInvert(a, out _);

    private static UndefinedResultException Undetermined<T>(Ring<T> ring, T lead, BigInteger index)
    {
        string gap = $"recurrence does not determine the term at index {Ring<T>.Brief(index)}";
        if (ring.IsZero(lead))
            return new UndefinedResultException($"The {gap}, where its leading coefficient is zero.");
        return ring.NotInvertible(lead, ring.Show(lead), $", so the {gap}.");
    }
}
