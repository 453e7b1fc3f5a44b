using Cauchy.Algorithms;
using static Cauchy.SequenceTransform;

namespace Cauchy;

/// <summary>
/// The order in which rules are tried. A plain rule needs two spare terms. The further tries are many, and so each must
/// predict terms too varied to be met by chance, and must fail on random terms with the same zeros and repeats.
/// </summary>
internal static class GuessSearch
{
    private const int MostIrregular = 3;
    private const int MostSearched = 100;
    private const int HighestOrder = 8;
    private const int HighestPower = 4;

    private static readonly Attempt[] Attempts = [.. ListAttempts()];

    private enum Rule
    {
        Rational,
        Differential,
        Recurrence,
        Algebraic,
    }

    public static Guess<T>? Find<T>(Ring<T> ring, T[] terms, CancellationToken token)
    {
        bool areIntegers = Evidence.AreIntegers(ring, terms);

        // Any other plain rule for the terms of a rational function would continue them in the same way.
        IEnumerable<Guess<T>> plain = RationalGuess<T>.Find(ring, terms, token) is { } rational
            ? [rational]
            : RecurrenceGuess<T>.Find(ring, terms, token).Concat<Guess<T>>(AlgebraicGuess<T>.Find(ring, terms, token));
        if (plain.FirstOrDefault(IsPlausible) is not { } found)
        {
            return Further(ring, terms, token).FirstOrDefault(IsPlausible)
                ?? FromPolynomial(ring, terms, token)
                ?? FromShortRelations(ring, terms, token).FirstOrDefault(IsPlausible);
        }

        // A rule that took most of the terms to find may only approximate a much simpler one.
        if (3 * found.SpareTerms >= terms.Length)
            return found;
        return Further(ring, terms, token)
            .FirstOrDefault(rival =>
                rival.SpareTerms > 2 * found.SpareTerms && IsPlausible(rival) && Contradicts(rival, found)
            )
            ?? found;

        bool IsPlausible(Guess<T> guess) =>
            !areIntegers || IsDefinedAnd(() => guess.StaysInIntegers(terms.Length, token));

        bool Contradicts(Guess<T> rival, Guess<T> other) =>
            IsDefinedAnd(() =>
                !rival.Terms(2 * terms.Length, token).SequenceEqual(other.Terms(2 * terms.Length, token))
            );
    }

    private static IEnumerable<Attempt> ListAttempts()
    {
        Rule[] rational = [Rule.Rational];
        Rule[] irrational = [Rule.Recurrence, Rule.Algebraic];
        Rule[] every = Enum.GetValues<Rule>();
        List<(int Skipped, SequenceTransform[] Transforms, Rule[] Rules)> tries =
        [
            (0, [], [Rule.Differential]),
            (0, [Product], [Rule.Rational, Rule.Recurrence]),
            (0, [Logarithm], [Rule.Rational, .. irrational]),
            (0, [Reciprocal], irrational),
            (0, [Divisors], rational),
            (0, [Delay, Divisors], rational),
            (0, [Moebius], rational),
            (0, [Delay, Moebius], rational),
            .. OfSums(Divisors),
            .. OfSums(Moebius),
            (0, [Diagonal, Logarithm], rational),
            (0, [Exponential], every),
            (0, [Exponential, Logarithm], [Rule.Rational, .. irrational]),
            (0, [Exponential, Reciprocal, Counts], rational),
            (0, [Exponential, Logarithm, Counts], rational),
            (0, [Exponential, Reciprocal], irrational),
            // Without its first term, an exponential generating function is its derivative.
            (1, [Exponential], every),
            (1, [Exponential, Reciprocal, Counts], rational),
            (1, [Exponential, Logarithm, Counts], rational),
            (0, [Delay, Exponential], every),
            (1, [Product], rational),
            .. Enumerable.Range(1, MostIrregular).Select(k => (k, Array.Empty<SequenceTransform>(), irrational)),
        ];
        return tries
            .SelectMany(each => each.Rules.Select(rule => new Attempt(each.Skipped, each.Transforms, rule)))
            .OrderBy(attempt => attempt.Rule);

        // The partial sums of an arithmetic function, and theirs, counted from 0 or from 1.
        (int, SequenceTransform[], Rule[])[] OfSums(SequenceTransform arithmetic) =>
            [
                (0, [Sums, arithmetic], rational),
                (0, [Sums, Delay, arithmetic], rational),
                (0, [Sums, Sums, arithmetic], rational),
                (0, [Sums, Sums, Delay, arithmetic], rational),
            ];
    }

    private static IEnumerable<Guess<T>> Further<T>(Ring<T> ring, T[] terms, CancellationToken token)
    {
        T[] head = terms[..Math.Min(terms.Length, MostSearched)];
        if (head.Length > Evidence.LeastFurtherSpare + MostIrregular && Tables.HasUnits(ring, head.Length + 2))
        {
            // Over the rationals, the search runs modulo a prime, and only what succeeds there is done exactly.
            IEnumerable<Attempt> promising = Relations.Image(ring.Until(token), head) is { } image
                ? Promising(image.Field, image.Terms, token)
                : Promising(ring, head, token);
            foreach (Attempt attempt in promising)
            {
                if (Run(attempt, ring.Series<T>(head, head.Length), terms, token) is { } guess && Fits(guess))
                    yield return guess;
            }
        }

        Ring<T> running = ring.Until(token);
        foreach ((T[] denominator, int spare) in Periods.Find(running, terms).Concat(Sections.Find(running, terms)))
            yield return RationalGuess<T>.FromDenominator(terms, new(ring, denominator), spare, token);

        bool Fits(Guess<T> guess) => IsDefinedAnd(() => guess.Terms(terms.Length, token).SequenceEqual(terms));
    }

    private static IEnumerable<Attempt> Promising<T>(Ring<T> field, T[] terms, CancellationToken token)
    {
        PowerSeries<T> series = field.Series<T>(terms, terms.Length);
        PowerSeries<T> placebo = field.Series<T>(Evidence.Placebo(field, terms), terms.Length);
        return Attempts.Where(attempt =>
            Run(attempt, series, null, token) is { } guess
            && Evidence.IsConvincing(field, terms, guess.SpareTerms)
            && Run(attempt, placebo, null, token) is null
        );
    }

    /// <param name="attempt">What to try.</param>
    /// <param name="series">The terms to search in.</param>
    /// <param name="all">All the given terms, if this is the outermost transform.</param>
    /// <param name="token">Stops the work.</param>
    private static Guess<T>? Run<T>(Attempt attempt, PowerSeries<T> series, T[]? all, CancellationToken token)
    {
        int unsearched = all is null ? 0 : all.Length - series.Precision;
        if (series.Precision - Math.Max(attempt.Skipped, series.Valuation) <= Evidence.LeastFurtherSpare)
            return null;
        if (attempt is { Skipped: 0, Transforms: [] })
            return Apply(attempt.Rule, series.Ring, all ?? series.ToArray(), token);

        int skipped = attempt.Skipped == 0 && attempt.Transforms[0].NeedsUnit() ? series.Valuation : attempt.Skipped;
        SequenceTransform transform = skipped > 0 ? Tail : attempt.Transforms[0];
        T[] head = series.ToArray()[..(skipped + transform.HeadLength())];
        var rest = new Attempt(0, skipped > 0 ? attempt.Transforms : attempt.Transforms[1..], attempt.Rule);
        if (Run(rest, transform.Inner(series, head.Length, token), null, token) is not { } inner)
            return null;
        var guess = new TransformedGuess<T>(transform, head, inner, inner.SpareTerms + unsearched);
        return guess.Simplify(series.ToArray(), token);
    }

    private static Guess<T>? Apply<T>(Rule rule, Ring<T> ring, T[] terms, CancellationToken token) =>
        rule switch
        {
            Rule.Rational => RationalGuess<T>.Find(ring, terms, token),
            Rule.Differential => DifferentialGuess<T>.Find(ring, terms, token).FirstOrDefault(),
            Rule.Recurrence => RecurrenceGuess<T>.Find(ring, terms, token, HighestOrder).FirstOrDefault(),
            _ => AlgebraicGuess<T>.Find(ring, terms, token, HighestPower).FirstOrDefault(),
        };

    private static RationalGuess<T>? FromPolynomial<T>(Ring<T> ring, T[] terms, CancellationToken token) =>
        Periods.FindPolynomial(ring.Until(token), terms) is (T[] denominator, int spare)
            ? RationalGuess<T>.FromDenominator(terms, new(ring, denominator), spare, token)
            : null;

    private static IEnumerable<Guess<T>> FromShortRelations<T>(Ring<T> ring, T[] terms, CancellationToken token) =>
        RecurrenceGuess<T>
            .From(ring, terms, ShortRelations.Find(ring.Until(token), terms), token)
            .Select(found =>
                found.Coefficients.All(each => each.Degree <= 0)
                    ? RationalGuess<T>.FromDenominator(terms, Constants(found), found.SpareTerms, token)
                    : (Guess<T>)found
            );

    private static Polynomial<T> Constants<T>(RecurrenceGuess<T> guess) =>
        guess.Ring.Polynomial<T>([.. guess.Coefficients.Select(each => each[0])]);

    /// <summary>A rule that does not determine the terms in question has not passed.</summary>
    private static bool IsDefinedAnd(Func<bool> test)
    {
        try
        {
            return test();
        }
        catch (UndefinedResultException)
        {
            return false;
        }
    }

    /// <summary>Leaves out some first terms, applies the transforms in order, and then looks for the rule.</summary>
    private sealed record Attempt(int Skipped, SequenceTransform[] Transforms, Rule Rule);
}
