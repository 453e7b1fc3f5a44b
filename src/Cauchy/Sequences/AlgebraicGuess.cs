using Cauchy.Algorithms;

namespace Cauchy;

/// <summary>The generating function A satisfies p_0(x) + p_1(x)·A + ... + p_r(x)·A^r = 0.</summary>
public sealed partial class AlgebraicGuess<T> : Guess<T>
{
    // The terms that single out this solution, and the valuation of the equation's derivative there, which is one less.
    private readonly Polynomial<T> start;
    private readonly int lag;

    private AlgebraicGuess(Ring<T> ring, T[] given, T[][] polynomials, int spareTerms, CancellationToken token)
        : base(ring, spareTerms)
    {
        Coefficients = Normalize(ring, polynomials, ^1);
        lag = Evaluate(Coefficients, ring.Series<T>(given, given.Length), token).Slope.Valuation;
        start = ring.Polynomial<T>(given).Truncate(lag + 1);
    }

    /// <summary>p_0, ..., p_r.</summary>
    public IReadOnlyList<Polynomial<T>> Coefficients { get; }

    /// <summary>How many first terms single out this solution.</summary>
    internal int Conditions => lag + 1;

    internal override T[] StartingTerms => Terms(2 * lag + 1);

    /// <summary>A saved guess, or null if its terms do not single out a solution.</summary>
    internal static AlgebraicGuess<T>? Restore(Ring<T> ring, T[] terms, T[][] polynomials, int spareTerms)
    {
        var guess = new AlgebraicGuess<T>(ring, terms, polynomials, spareTerms, default);
        bool fits = 2 * guess.lag < terms.Length && guess.Terms(terms.Length).AsSpan().SequenceEqual(terms);
        return fits ? guess : null;
    }

    internal static IEnumerable<AlgebraicGuess<T>> Find(
        Ring<T> ring,
        T[] terms,
        CancellationToken token,
        int highestPower = int.MaxValue
    ) =>
        Relations
            .Find(ring.Until(token), terms, new AlgebraicAnsatz(highestPower))
            .Where(found => found.Polynomials[^1].Length > 0 && found.Polynomials[0].Length > 0)
            .Select(found => new AlgebraicGuess<T>(ring, terms, found.Polynomials, found.Spare, token))
            .Where(guess =>
                2 * guess.lag < terms.Length && guess.Terms(terms.Length, token).AsSpan().SequenceEqual(terms)
            );

    // Newton's iteration, where a step from k terms gives 2k − lag.
    private protected override T[] Extend(int count, CancellationToken token)
    {
        Polynomial<T> root = start;
        for (int known = lag + 1; known < count; )
        {
            known = Math.Min(count, 2 * known - lag);
            (PowerSeries<T> value, PowerSeries<T> slope) = Evaluate(Coefficients, root.ToSeries(known + lag), token);
            root -= value.Divide(slope, token).Truncate(known).ToPolynomial();
        }

        return root.ToSeries(count).ToArray();
    }

    /// <summary>Σ p_j·a^j, and its derivative by a.</summary>
    internal static (PowerSeries<T> Value, PowerSeries<T> Slope) Evaluate(
        IEnumerable<Polynomial<T>> coefficients,
        PowerSeries<T> a,
        CancellationToken token
    )
    {
        PowerSeries<T> value = a * 0;
        PowerSeries<T> slope = value;
        foreach (Polynomial<T> coefficient in coefficients.Reverse())
        {
            slope = slope.Multiply(a, token) + value;
            value = value.Multiply(a, token) + coefficient.ToSeries(a.Precision);
        }

        return (value, slope);
    }
}
