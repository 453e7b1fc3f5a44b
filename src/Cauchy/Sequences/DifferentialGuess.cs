using Cauchy.Algorithms;

namespace Cauchy;

/// <summary>
/// The generating function satisfies P(x, A) + Q(x, A)·A′ = 0. The polynomials in x belong to the monomials of
/// <see cref="DifferentialAnsatz"/>.
/// </summary>
internal sealed partial class DifferentialGuess<T> : Guess<T>
{
    private readonly T[] given;

    // The term a(n) first shows in the equation at x^(n + lag − 1).
    private readonly int lag;

    private DifferentialGuess(Ring<T> ring, T[] given, T[][] polynomials, int spareTerms, CancellationToken token)
        : base(ring, spareTerms)
    {
        this.given = given;
        Coefficients = Normalize(ring, polynomials, ^1);
        (_, PowerSeries<T> bySlope, PowerSeries<T> byValue) = Evaluate(ring.Series<T>(given, given.Length), token);
        lag = Math.Min(bySlope.Valuation, byValue.Valuation);
        bool isDetermined = 2 * lag + 2 < given.Length;
        Conditions = isDetermined ? 1 + Math.Max(lag, Enumerable.Range(0, given.Length).LastOrDefault(IsFree)) : 0;

        bool IsFree(int n) => ring.IsZero(Pivot(bySlope[lag], byValue[lag], n));
    }

    public IReadOnlyList<Polynomial<T>> Coefficients { get; }

    /// <summary>How many first terms single out this solution, or 0 if the given ones do not.</summary>
    public int Conditions { get; }

    internal override T[] StartingTerms => given;

    /// <summary>A saved guess, or null if its terms do not single out a solution.</summary>
    public static DifferentialGuess<T>? Restore(Ring<T> ring, T[] terms, T[][] polynomials, int spareTerms) =>
        terms.Length > 1
        && new DifferentialGuess<T>(ring, terms, polynomials, spareTerms, default) is { Conditions: > 0 } guess
            ? guess
            : null;

    // A term that the equation leaves free may be followed by another, so such terms must lie in the first half.
    public static IEnumerable<DifferentialGuess<T>> Find(Ring<T> ring, T[] terms, CancellationToken token) =>
        Relations
            .Find(ring.Until(token), terms, new DifferentialAnsatz())
            .Where(found => found.Polynomials[^1].Length > 0)
            .Select(found => new DifferentialGuess<T>(ring, terms, found.Polynomials, found.Spare, token))
            .Where(guess => guess.Conditions > 0 && 2 * guess.Conditions <= terms.Length);

    // Newton's iteration, where a step from k terms gives 2k − lag. It solves a linear equation in O(count²).
    private protected override T[] Extend(int count, CancellationToken token)
    {
        Ring<T> ring = Ring.Until(token);
        T[] terms = Poly.Padded(ring, given, count);
        for (int known = given.Length; known < count; )
        {
            int reach = Math.Min(count, 2 * known - lag);
            (PowerSeries<T> value, PowerSeries<T> bySlope, PowerSeries<T> byValue) = Evaluate(
                ring.Series<T>(terms.AsSpan(0, known), reach + lag + 1),
                token
            );
            T[] errors = value.ToArray()[(known + lag - 1)..];
            Correct(ring, errors, Reversed(bySlope), Reversed(byValue), terms.AsSpan(known..reach), known);
            ring.CheckGrowth(terms[reach - 1], count - reach);

            T[] Reversed(PowerSeries<T> f) => [.. f.ToArray().Skip(lag).Take(reach - known).Reverse()];
            known = reach;
        }

        return terms;
    }

    /// <summary>Finds the terms from the index <paramref name="first"/> on that cancel the errors.</summary>
    private void Correct(Ring<T> ring, T[] errors, T[] bySlope, T[] byValue, Span<T> terms, int first)
    {
        var slopes = new T[terms.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            ring.CheckCancellation();
            T pivot = Pivot(bySlope[^1], byValue[^1], first + i);
            if (ring.IsZero(pivot))
                throw new UndefinedResultException($"The equation does not determine the term at index {first + i}.");
            T error = ring.Add(errors[i], ring.Dot(slopes.AsSpan(0, i), bySlope.AsSpan(^(i + 1)..^1)));
            error = ring.Add(error, ring.Dot(terms[..i], byValue.AsSpan(^(i + 1)..^1)));
            terms[i] = ring.Negate(ring.Divide(ring.Reduce(error), pivot));
            slopes[i] = ring.Multiply(terms[i], ring.FromInteger(first + i));
        }
    }

    private T Pivot(T bySlope, T byValue, int n) => Ring.Add(Ring.Multiply(bySlope, Ring.FromInteger(n)), byValue);

    /// <summary>The left side, its derivative by A′, and x times its derivative by A.</summary>
    private (PowerSeries<T> Value, PowerSeries<T> BySlope, PowerSeries<T> ByValue) Evaluate(
        PowerSeries<T> a,
        CancellationToken token
    )
    {
        PowerSeries<T> slope = a.Derivative(token);
        (PowerSeries<T> p, PowerSeries<T> dp) = AlgebraicGuess<T>.Evaluate(Part(hasSlope: false), a, token);
        (PowerSeries<T> q, PowerSeries<T> dq) = AlgebraicGuess<T>.Evaluate(Part(hasSlope: true), a, token);
        return (p + q.Multiply(slope, token), q, (dp + dq.Multiply(slope, token)) * Ring.X);

        IEnumerable<Polynomial<T>> Part(bool hasSlope) =>
            Coefficients.Where((_, j) => DifferentialAnsatz.Monomial(j).HasSlope == hasSlope);
    }
}
