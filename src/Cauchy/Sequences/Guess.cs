using Cauchy.Algorithms;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>A rule that fits the first terms of a sequence, found by <c>ring.TryGuess</c>. It is evidence and not proof. Immutable.</summary>
public abstract partial class Guess<T>
{
    private protected Guess(Ring<T> ring, int spareTerms) => (Ring, SpareTerms) = (ring, spareTerms);

    /// <summary>The ring of the terms.</summary>
    public Ring<T> Ring { get; }

    /// <summary>How many of the given terms confirm the rule, beyond those that it took to find it. At least 2.</summary>
    public int SpareTerms { get; }

    /// <summary>The first terms of the sequence, as far past the given ones as you like. O(count) steps, or O(M(count)).</summary>
    /// <exception cref="UndefinedResultException">The rule does not determine one of them.</exception>
    public T[] Terms(int count, CancellationToken cancellationToken = default) => Extend(Count(count), cancellationToken);

    private protected abstract T[] Extend(int count, CancellationToken token);

    /// <summary>Wraps an equation, scaled so that the chosen polynomial is monic, or over the rationals has a positive leading coefficient.</summary>
    private protected static IReadOnlyList<Polynomial<T>> Normalize(Ring<T> ring, T[][] polynomials, Index chosen)
    {
        T lead = polynomials[chosen][^1], scale = !ring.Grows ? ring.Invert(lead) : ring.FromInteger(ring.Compare(lead, ring.Zero));
        return Array.ConvertAll(polynomials, each => new Polynomial<T>(ring, each) * scale).AsReadOnly();
    }
}

/// <summary>The generating function is a quotient of polynomials.</summary>
public sealed class RationalGuess<T> : Guess<T>
{
    private RationalGuess(LinearRecurrence<T> recurrence, int spareTerms)
        : base(recurrence.Ring, spareTerms) => Recurrence = recurrence;

    /// <summary>The sequence, which also gives its generating function and its far terms.</summary>
    public LinearRecurrence<T> Recurrence { get; }

    internal static RationalGuess<T>? Find(Ring<T> ring, T[] terms, CancellationToken token) =>
        Relations.MayBeRational(ring.Until(token), terms) && ring.FindRecurrence<T>(terms, token) is var found && terms.Length - 2 * found.Order >= Relations.LeastSpare
            ? new(found, terms.Length - 2 * found.Order)
            : null;

    private protected override T[] Extend(int count, CancellationToken token) => Recurrence.Terms(0, count, token);
}

/// <summary>The terms satisfy p_0(n)·a(n) + p_1(n)·a(n − 1) + ... + p_r(n)·a(n − r) = 0 from n = r on, counted from a(0).</summary>
public sealed class RecurrenceGuess<T> : Guess<T>
{
    private readonly T[] given;

    private RecurrenceGuess(Ring<T> ring, T[] given, T[][] polynomials, int spareTerms)
        : base(ring, spareTerms) => (this.given, Coefficients) = (given, Normalize(ring, polynomials, 0));

    /// <summary>p_0, ..., p_r, as polynomials in n.</summary>
    public IReadOnlyList<Polynomial<T>> Coefficients { get; }

    // Where the terms fit an equation of lower order only from some index on, the last polynomials vanish; they stay, to say so.
    internal static RecurrenceGuess<T>? Find(Ring<T> ring, T[] terms, CancellationToken token) => Relations.Find(ring.Until(token), terms, new RecurrenceAnsatz())
        .Where(found => found.Polynomials[0].Length > 0 && found.Polynomials.Count(each => each.Length > 0) > 1)
        .Select(found => new RecurrenceGuess<T>(ring, terms, found.Polynomials, found.Spare))
        .FirstOrDefault();

    private protected override T[] Extend(int count, CancellationToken token)
    {
        Ring<T> ring = Ring.Until(token);
        T[] terms = Poly.Padded(ring, given, count);
        for (int n = given.Length; n < count; n++)
        {
            T sum = ring.Zero, lead = Coefficients[0].Evaluate(n, token);
            if (ring.IsZero(lead)) throw new UndefinedResultException($"The recurrence does not determine the term at index {n}, where its leading coefficient is zero.");
            for (int j = 1; j < Coefficients.Count; j++) sum = ring.Subtract(sum, ring.Multiply(Coefficients[j].Evaluate(n, token), terms[n - j]));
            ring.CheckGrowth(terms[n] = ring.Divide(sum, lead), count - n);
        }

        return terms;
    }
}

/// <summary>The generating function A satisfies p_0(x) + p_1(x)·A + ... + p_r(x)·A^r = 0.</summary>
public sealed class AlgebraicGuess<T> : Guess<T>
{
    // The terms that single out this solution, and the valuation of the equation's derivative there, which is one less.
    private readonly Polynomial<T> start;
    private readonly int lag;

    private AlgebraicGuess(Ring<T> ring, T[] given, T[][] polynomials, int spareTerms, CancellationToken token)
        : base(ring, spareTerms)
    {
        Coefficients = Normalize(ring, polynomials, ^1);
        lag = Evaluate(ring.Series<T>(given, given.Length), token).Slope.Valuation;
        start = ring.Polynomial<T>(given).Truncate(lag + 1);
    }

    /// <summary>p_0, ..., p_r.</summary>
    public IReadOnlyList<Polynomial<T>> Coefficients { get; }

    internal static AlgebraicGuess<T>? Find(Ring<T> ring, T[] terms, CancellationToken token) => Relations.Find(ring.Until(token), terms, new AlgebraicAnsatz())
        .Where(found => found.Polynomials[^1].Length > 0 && found.Polynomials[0].Length > 0)
        .Select(found => new AlgebraicGuess<T>(ring, terms, found.Polynomials, found.Spare, token))
        .FirstOrDefault(guess => 2 * guess.lag < terms.Length && guess.Terms(terms.Length, token).AsSpan().SequenceEqual(terms));

    // Newton's iteration, where a step from k terms gives 2k − lag.
    private protected override T[] Extend(int count, CancellationToken token)
    {
        Polynomial<T> root = start;
        for (int known = lag + 1; known < count;)
        {
            known = Math.Min(count, 2 * known - lag);
            (PowerSeries<T> value, PowerSeries<T> slope) = Evaluate(root.ToSeries(known + lag), token);
            root -= value.Divide(slope, token).Truncate(known).ToPolynomial();
        }

        return root.ToSeries(count).ToArray();
    }

    private (PowerSeries<T> Value, PowerSeries<T> Slope) Evaluate(PowerSeries<T> a, CancellationToken token)
    {
        PowerSeries<T> value = a * 0, slope = value;
        foreach (Polynomial<T> coefficient in Coefficients.Reverse())
        {
            (slope, value) = (slope.Multiply(a, token) + value, value.Multiply(a, token) + coefficient.ToSeries(a.Precision));
        }

        return (value, slope);
    }
}
