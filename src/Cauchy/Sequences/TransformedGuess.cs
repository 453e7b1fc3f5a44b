using Cauchy.Algorithms;

namespace Cauchy;

/// <summary>The sequence is a transform of another one, which has a rule.</summary>
internal sealed partial class TransformedGuess<T>(SequenceTransform transform, T[] head, Guess<T> inner, int spareTerms)
    : Guess<T>(inner.Ring, spareTerms)
{
    // A finite product of a higher degree is not multiplied out.
    private const int LongestProduct = 4096;

    public SequenceTransform Transform { get; } = transform;

    public T[] FirstTerms { get; } = head;

    public Guess<T> Inner { get; } = inner;

    /// <summary>The same rule, as a recurrence or a rational function if it is one: those give far terms.</summary>
    public Guess<T> Simplify(T[] terms, CancellationToken token) =>
        (Transform, Inner) switch
        {
            (SequenceTransform.Tail, RecurrenceGuess<T> tail) => Recurrence(terms, Shifted(tail, token)),
            (SequenceTransform.Exponential, RecurrenceGuess<T> scaled) => Recurrence(terms, TimesFactorials(scaled)),
            (SequenceTransform.Product, RationalGuess<T> exponents) => FiniteProduct(exponents, token)
                ?? (Guess<T>)this,
            _ => this,
        };

    private protected override T[] Extend(int count, CancellationToken token)
    {
        // Each transform needs two terms to work on.
        int needed = Math.Max(2, Transform.TermsNeeded(count, FirstTerms.Length));
        PowerSeries<T> series = Ring.Series<T>(Inner.Terms(needed, token), needed);
        return Transform.Outer(series, FirstTerms, token).Truncate(count).ToArray();
    }

    private RecurrenceGuess<T> Recurrence(T[] terms, IEnumerable<Polynomial<T>> coefficients) =>
        RecurrenceGuess<T>.Restore(Ring, terms, [.. coefficients.Select(each => each.ToArray())], SpareTerms)!;

    // The polynomials that vanish say from which index the equation holds.
    private IEnumerable<Polynomial<T>> Shifted(RecurrenceGuess<T> tail, CancellationToken token) =>
        tail
            .Coefficients.Select(each => each.TaylorShift(Ring.FromInteger(-FirstTerms.Length), token))
            .Concat(FirstTerms.Select(_ => Ring.Polynomial([Ring.Zero])));

    private IEnumerable<Polynomial<T>> TimesFactorials(RecurrenceGuess<T> scaled)
    {
        Polynomial<T>[] products =
        [
            .. scaled.Coefficients.Select((each, j) => each * Ring.FromRoots<T>(Tables.Run(Ring, Ring.Zero, j))),
        ];

        // A root at 0 is no index of the equation, so its factor can go.
        bool shareRoot = Array.TrueForAll(products, each => Ring.IsZero(each[0]));
        return products.Select(each => shareRoot ? each / Ring.X : each);
    }

    private RationalGuess<T>? FiniteProduct(RationalGuess<T> rule, CancellationToken token)
    {
        (Polynomial<T> finite, Polynomial<T> denominator) = rule.Recurrence.ToGeneratingFunction();
        if (denominator.Degree > 0 || !Evidence.AreIntegers(Ring, finite.Plain))
            return null;
        BigInteger[] exponents = Ring.Fractions!.Numerators(finite.Plain, out _);
        if (exponents.Select((exponent, k) => Math.Abs((double)exponent) * k).Sum() > LongestProduct)
            return null;
        RationalFunction<T> product = Ring.Polynomial<T>(FirstTerms);
        for (int k = 1; k < exponents.Length; k++)
        {
            product = product.Multiply(
                ((RationalFunction<T>)(1 - Ring.X.Pow(k, token))).Pow(-exponents[k], token),
                token
            );
        }
        return new(product.ToRecurrence(token), SpareTerms);
    }
}
