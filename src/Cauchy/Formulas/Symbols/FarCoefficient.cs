using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>
/// One coefficient of a formula, without those before it. The formula gives a linear differential equation, that gives
/// a recurrence with polynomial coefficients, and the first terms of the series start it off.
/// </summary>
internal sealed class FarCoefficient<T>(Evaluator<T> evaluator, Request request, BigInteger index)
{
    // Below this index, a series of residues is found sooner than its equation.
    private const int NearResidueIndex = 1 << 15;

    // The degrees that are worth the work are the square root of the index, within these bounds.
    private const int LeastDegree = 16;
    private const int MostDegree = 4096;

    // The series supplies the terms that the recurrence leaves free up to this index, and some more to compare.
    private const int LastFreeIndex = 8192;
    private const int ComparedTerms = 16;

    private const int MostSummands = 16;

    // Up to these indices a series is quicker than a large recurrence: one with this many coefficients modulo a prime,
    // and over Q one whose matrix has more than an eighth as many as the index.
    private const int LongResidueSeries = 1 << 23;
    private const int LongFractionSeries = 1 << 14;
    private const int SeriesCoefficients = 512;

    private Ring<T> Ring => evaluator.Ring;

    /// <summary>Why the recurrence did not reach the index, if there was one.</summary>
    public Exception? Obstacle { get; private set; }

    /// <summary>Returns false if only the whole series can tell, or can say what is wrong with the formula.</summary>
    public bool TryFind(Syntax node, out T coefficient)
    {
        coefficient = Ring.Zero;
        bool isSuited = Ring.Fractions is not null || (Ring.FiniteField is not null && index >= NearResidueIndex);
        if (!isSuited || Derive(node) is not { } term)
            return false;
        try
        {
            coefficient = term();
            return true;
        }
        catch (Exception error) when (error is ArithmeticException or ArgumentException)
        {
            Obstacle = error;
            return false;
        }
    }

    /// <summary>
    /// The term x^j·f^(i) has the coefficient m·(m − 1)···(m − i + 1)·a(m) at x^(m − i + j). The polynomials are in the
    /// highest index n among these m.
    /// </summary>
    private static Polynomial<T>[] RecurrenceOf(Polynomial<T>[] equation)
    {
        Ring<T> ring = equation[0].Ring;
        (int Order, int Power)[] terms =
        [
            .. equation.SelectMany(
                (q, i) => Enumerable.Range(0, q.Degree + 1).Where(j => !ring.IsZero(q[j])).Select(j => (i, j))
            ),
        ];
        int highest = terms.Max(term => term.Order - term.Power);
        var p = new Polynomial<T>[Math.Max(1, highest - terms.Min(term => term.Order - term.Power)) + 1];
        Array.Fill(p, ring.Polynomial([ring.Zero]));
        foreach ((int i, int j) in terms)
        {
            int lag = highest - i + j;
            p[lag] += ring.FromRoots<T>(Tables.Run(ring, ring.FromInteger(lag), i)) * equation[i][j];
        }

        return p;
    }

    private Func<T>? Derive(Syntax node) =>
        node switch
        {
            CallSyntax { Function.Name: "laplace", Arguments: [Syntax inner] } => Derive(inner) is { } term
                ? () => Ring.Multiply(term(), HolonomicTerms.Factorial(Ring.Until(request.Token), index))
                : null,
            SumSyntax { Terms.Length: <= MostSummands } sum => Termwise(sum.Terms) ?? AsWhole(node),
            _ => AsWhole(node),
        };

    /// <summary>The equation of a sum is far larger than those of its terms. These may have poles, though.</summary>
    private Func<T>? Termwise(Syntax[] summands)
    {
        Func<T>[] terms = [.. summands.Select(Derive).TakeWhile(term => term is not null).OfType<Func<T>>()];
        return terms.Length == summands.Length ? () => terms.Select(term => term()).Aggregate(Ring.Add) : null;
    }

    private Func<T>? AsWhole(Syntax node)
    {
        try
        {
            int degree = (int)Math.Clamp(Math.Sqrt((double)index), LeastDegree, MostDegree);
            SymbolicOperand<T> f = evaluator.Symbolic(node, request, degree);
            return f.Algebra.AsRational(f.Value) is { } rational
                ? OfQuotient(node, rational)
                : OfRecurrence(node, RecurrenceOf(f.Algebra.DifferentialEquation(f.Value)));
        }
        catch (Exception error)
            when (error is NotSymbolicException or ArithmeticException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    // Symbols know nothing of branches, or of whether a sum converges. The first terms of the series do.
    private Func<T>? OfQuotient(Syntax node, RationalFunction<T> f)
    {
        LinearRecurrence<T> recurrence = f.ToRecurrence(request.Token);
        int count = recurrence.Order + ComparedTerms;
        return evaluator.Expand(node, request, count) == f.ToSeries(count, request.Token)
            ? () => recurrence.Term(index, request.Token)
            : null;
    }

    private Func<T>? OfRecurrence(Syntax node, Polynomial<T>[] p)
    {
        if (IsSeriesQuicker(p))
            return null;
        T[] leads = p[0]
            .Evaluate(Tables.Run(Ring, Ring.Zero, (int)BigInteger.Min(index, LastFreeIndex)), request.Token);
        int given = Math.Max(p.Length - 1, Array.FindLastIndex(leads, Ring.IsZero) + 1);
        if (given + ComparedTerms > index)
            return null;
        T[] first = evaluator.Expand(node, request, given + ComparedTerms).ToArray();
        PolynomialRecurrence<T> recurrence = Ring.PolynomialRecurrence<T>(p, first.AsSpan(0, given));
        return Agrees(p, first, given) ? () => recurrence.Term(index, request.Token) : null;
    }

    private bool IsSeriesQuicker(Polynomial<T>[] p)
    {
        long coefficients = p.Sum(each => each.Degree + 1);
        return Ring.HasFixedSize
            ? index < LongResidueSeries && coefficients > SeriesCoefficients
            : index < LongFractionSeries && 8 * coefficients * (p.Length - 1) > index;
    }

    private bool Agrees(Polynomial<T>[] p, T[] terms, int from) =>
        Enumerable
            .Range(from, terms.Length - from)
            .Select(n => p.Select((each, j) => Ring.Multiply(each.Evaluate(Ring.FromInteger(n)), terms[n - j])))
            .All(products => Ring.IsZero(products.Aggregate(Ring.Add)));
}
