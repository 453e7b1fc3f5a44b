namespace Cauchy.Formulas;

/// <summary>
/// Foresees the room that exact numbers will take in R and C. Within these limits a step takes a fraction of a second.
/// </summary>
internal static class ExactBudget
{
    /// <summary>The longest polynomial that is kept exactly.</summary>
    public const int MostTerms = 1 << 16;

    /// <summary>The longest series that is kept exactly.</summary>
    public const int MostSeriesTerms = 256;

    /// <summary>Of a longer value so many terms are kept, to tell which of the lowest ones are zero.</summary>
    public const int HeadTerms = 32;

    /// <summary>The most bits in one number.</summary>
    public const int NumberBits = 1 << 16;

    private const double PolynomialBits = 1 << 25;
    private const double SeriesBits = 1 << 21;

    // Factorials and binomials add about this much to each further term.
    private const int OwnGrowth = 8;

    private const ulong TestPrime = (1UL << 61) - 1;

    /// <summary>Whether a polynomial of so many terms, with so many bits in each, is worth its exactness.</summary>
    public static bool Allows(double terms, double height) =>
        terms <= MostTerms && height <= NumberBits && terms * height <= PolynomialBits;

    /// <summary>The same for a step such as a resultant or a shift, whose numbers grow with the length.</summary>
    public static bool AllowsGrowing(double terms, double height) =>
        terms * terms * (height + OwnGrowth) <= 2 * SeriesBits;

    /// <summary>The terms of a series that are worth computing, if each has so many bits more than the last.</summary>
    public static int SeriesTerms(double growth, Request request)
    {
        int wanted = request.Exceeds(MostSeriesTerms) ? HeadTerms : 2 * MostSeriesTerms;
        double affordable = Math.Min(Math.Sqrt(SeriesBits / (growth + OwnGrowth)), NumberBits / (growth + 1));
        return (int)Math.Min(wanted, affordable);
    }

    /// <summary>The terms to which a call is worth repeating over Q, or null if it is not, or cannot be.</summary>
    public static int? TermsOfCall<T>(CallArguments<T> arguments, Request request)
    {
        int terms = Limits.Length;
        double length = arguments.Integers.Values.Sum(number => Math.Abs((double)number));
        double height = 0;
        foreach (Argument<T> argument in arguments.Values.Values)
        {
            var value = RoundedExpansion<T>.Of(argument.Value);
            if (!value.Known.IsReal || (argument.Use == ArgumentUse.Whole && !value.IsWhole))
                return null;
            if (argument.Use != ArgumentUse.Whole)
            {
                terms = Math.Min(terms, SeriesTerms(Growth(value.Known), request));
                continue;
            }

            // Each item of a list can be a factor of the result.
            length += argument.Count ?? Length(value.Known);
            height += Height(value.Known) * Math.Sqrt(argument.Count ?? 1);
        }

        return terms > 0 && AllowsGrowing(length, height) ? terms : null;
    }

    /// <summary>As much of an argument as such a call takes.</summary>
    public static ExactPart PartFor<T>(Argument<T> argument, int terms)
    {
        ExactPart known = RoundedExpansion<T>.Of(argument.Value).Known;
        if (argument.Use == ArgumentUse.Whole || (known.IsPolynomial && known.End <= terms))
            return known;
        double factorial = known.End * Math.Log2(known.End + 1);
        bool isCheap =
            argument.Use == ArgumentUse.Termwise && known.IsPolynomial && Allows(known.End, Height(known) + factorial);
        return isCheap ? known : known.Below(terms);
    }

    public static int Length(ExactPart value) => value.End + value.Pole;

    /// <summary>The bits of the sum of the coefficients above their common denominator, and of that.</summary>
    public static double Height(ExactPart value)
    {
        BigInteger common = BigInteger.One;
        double largest = 0;
        int count = 0;
        foreach (Rational term in Terms(value.Real).Concat(Terms(value.Imaginary)))
        {
            if (term.Numerator.IsZero)
                continue;
            if (!(common % term.Denominator).IsZero)
                common *= term.Denominator / BigInteger.GreatestCommonDivisor(common, term.Denominator);
            if (common.GetBitLength() > NumberBits)
                return double.PositiveInfinity;
            largest = Math.Max(largest, BigInteger.Log(BigInteger.Abs(term.Numerator), 2));
            count++;
        }

        return largest + BigInteger.Log(common, 2) + Math.Log2(Math.Max(count, 1));
    }

    /// <summary>The bits by which each term is longer than the one before.</summary>
    public static double Growth(ExactPart value)
    {
        int start = value.Start;
        int count = Math.Min(value.End - start, 2 * MostSeriesTerms);
        double growth = 0;
        for (int k = 0; k < count; k++)
            growth = Math.Max(growth, value[start + k].Bits / Math.Max(k, 1.0));
        return growth;
    }

    /// <summary>
    /// Whether one polynomial divides another modulo a prime. If not, the quotient over Q is not worth trying: its
    /// numbers could grow with every term.
    /// </summary>
    public static bool MayDivide(ExactPart dividend, ExactPart divisor, Request request)
    {
        if (!divisor.IsReal)
        {
            ExactPart conjugate = divisor.Conjugate(request);
            return MayDivide(dividend.Multiply(conjugate, request), divisor.Multiply(conjugate, request), request);
        }

        if (divisor.End - divisor.Start <= 1)
            return true;
        Ring<ulong> field = Ring.Mod64(TestPrime);
        Polynomial<ulong> modulus = Reduced(divisor.Real);
        return !modulus.IsZero && IsMultiple(dividend.Real) && IsMultiple(dividend.Imaginary);

        bool IsMultiple(Expansion<Rational> part) => Reduced(part).TryDivide(modulus, out _, request.Token);

        Polynomial<ulong> Reduced(Expansion<Rational> part) =>
            field.Polynomial<ulong>([.. Terms(part).Select(Residue)]);

        ulong Residue(Rational term) =>
            field.TryInvert(field.FromInteger(term.Denominator), out ulong inverse)
                ? field.Multiply(field.FromInteger(term.Numerator), inverse)
                : 0;
    }

    private static IEnumerable<Rational> Terms(Expansion<Rational> part) =>
        Enumerable.Range(part.Start, Math.Max(0, part.End - part.Start)).Select(part.At);
}
