namespace Cauchy.Rings;

/// <summary>Products of integer polynomials: term by term or modulo primes, whichever costs less.</summary>
internal static class IntegerProduct
{
    // Costs in cycles: of a pair of terms in each size, of a pair of limbs, and of a coefficient of the result.
    private const double HalfWordPair = 0.15;
    private const double TwoLimbPair = 0.4;
    private const double WordPair = 4.5;
    private const double LongPair = 30;
    private const double LimbPair = 3;
    private const double Coefficient = 10;

    private const int LongestShortFactor = 128;

    // So few pairs of such small terms are multiplied sooner than the methods are compared.
    private const int FewPairs = 1024;
    private const int SmallBits = 28;

    /// <summary>The ways to multiply term by term.</summary>
    private enum Method
    {
        HalfWords,
        TwoLimbs,
        Digits,
        Words,
        Limbs,
    }

    /// <summary>The product, cut to at most <paramref name="length"/> terms.</summary>
    [MethodImpl(Inline)]
    public static IntegerVector Multiply(
        this in IntegerVector a,
        in IntegerVector b,
        in Execution execution,
        int length = int.MaxValue
    ) => Window(a, b, 0, length, execution);

    public static IntegerVector Scale(this in IntegerVector a, BigInteger factor, in Execution execution)
    {
        if (factor.IsOne)
            return a;
        return Limbs.BitsOf(factor) <= LongestShortFactor
            ? a.ScaleByShort(factor)
            : a.Multiply(IntegerVector.Of(factor), execution);
    }

    /// <summary>Those of the terms from <paramref name="start"/> on that the product has, up to a count.</summary>
    [MethodImpl(Loop)]
    public static IntegerVector Window(
        in IntegerVector a,
        in IntegerVector b,
        int start,
        int count,
        in Execution execution
    )
    {
        count = Limits.CheckLength(Math.Min(count, a.Length + b.Length - 1L - start));
        if (a.IsEmpty || b.IsEmpty || count <= 0)
            return IntegerVector.Empty;
        if (start == 0 && (long)a.Length * b.Length <= FewPairs && Math.Max(a.Bits, b.Bits) <= SmallBits)
        {
            IntegerVector product = IntegerVector.Allocate(count, BoundOf(a, b));
            SchoolbookProduct.OfHalfWords(a, b, start, product, execution.Token);
            return product;
        }

        int skipA = Math.Max(0, start - b.Length + 1);
        int skipB = Math.Max(0, start - a.Length + 1);
        IntegerVector x = a.Window(skipA, start + count - skipA);
        IntegerVector y = b.Window(skipB, start + count - skipB);
        start -= skipA + skipB;
        return x.Length >= y.Length ? Trimmed(x, y, start, count, execution) : Trimmed(y, x, start, count, execution);
    }

    /// <summary>The bits that hold each coefficient of a product.</summary>
    [MethodImpl(Inline)]
    public static long BoundOf(in IntegerVector a, in IntegerVector b) =>
        (long)a.Bits + b.Bits + BitOperations.Log2((uint)Math.Min(a.Length, b.Length)) + 1;

    /// <summary>Every term of a and b reaches the window, and b is no longer than a.</summary>
    [MethodImpl(Loop)]
    private static IntegerVector Trimmed(
        in IntegerVector a,
        in IntegerVector b,
        int start,
        int count,
        in Execution execution
    )
    {
        long bits = BoundOf(a, b);
        if (bits > 64)
            Limits.CheckBits((long)a.Bits + b.Bits, count);
        long above = a.Length + b.Length - 1L - start - count;
        double pairs = (long)a.Length * b.Length - Corner(start, b.Length) - Corner(above, b.Length);
        int widest = Math.Max(a.Bits, b.Bits);
        double longPair = LongPair + LimbPair * (a.Bits / 64.0 + 0.5) * (b.Bits / 64.0 + 0.5);
        (Method method, double cost) = widest switch
        {
            < 32 when bits < 64 => (Method.HalfWords, pairs * HalfWordPair),
            < 64 when TwoLimbProduct.Suits(a, b, bits) => (Method.TwoLimbs, pairs * TwoLimbPair),
            <= 64 => (Method.Words, pairs * WordPair + count * Coefficient),
            _ => (Method.Limbs, pairs * longPair + count * Coefficient),
        };
        double digitCost =
            method == Method.HalfWords ? cost : new DigitProduct(a, b).Cost(pairs, a.Length, b.Length, count);
        if (digitCost < cost)
        {
            method = Method.Digits;
            cost = digitCost;
        }
        if (cost > ModularProduct.LeastCost)
        {
            var modular = new ModularProduct(a, b, start, count);
            double density = (double)a.CountNonzero() / a.Length * b.CountNonzero() / b.Length;
            double sparseCost = pairs * density * longPair + LongPair / 2 * (a.Length + b.Length);
            if (modular.Cost < Math.Min(cost, sparseCost))
                return modular.Run(execution);
            if (sparseCost < cost)
                method = Method.Limbs;
        }

        if (method == Method.TwoLimbs)
            return TwoLimbProduct.Window(a, b, start, count, bits);
        IntegerVector product = IntegerVector.Allocate(count, bits);
        if (method == Method.HalfWords)
            SchoolbookProduct.OfHalfWords(a, b, start, product, execution.Token);
        else if (method == Method.Digits)
            new DigitProduct(a, b).Run(a, b, start, product, execution.Token);
        else if (method == Method.Limbs || !SchoolbookProduct.TryOfWords(a, b, start, product, execution.Token))
            SchoolbookProduct.OfLimbs(a, b, start, product, execution.Token);
        return product;
    }

    /// <summary>The pairs of terms in so many coefficients at one end of a product.</summary>
    [MethodImpl(Inline)]
    private static long Corner(long coefficients, int shorter)
    {
        long rising = Math.Min(coefficients, shorter);
        return rising * (rising + 1) / 2 + (coefficients - rising) * shorter;
    }
}
