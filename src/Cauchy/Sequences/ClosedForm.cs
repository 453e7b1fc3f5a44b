using Cauchy.Algorithms;

namespace Cauchy;

/// <summary>
/// A formula for the coefficient a(n) of a rational function: a sum of polynomials in n times n-th powers. Immutable.
/// <see cref="RationalFunction{T}.ToClosedForm"/> makes one.
/// </summary>
public sealed partial class ClosedForm
{
    internal ClosedForm(RationalFunction<Rational> function, CancellationToken token)
    {
        Function = function;
        Polynomial<Rational> denominator = function.Denominator;
        FirstIndex = Math.Max(0, function.Numerator.Degree - denominator.Degree + 1);
        Polynomial<Rational> proper = function.Numerator.DivRem(denominator, token).Remainder;
        Terms = denominator
            .Factor(token)
            .Factors.Select(pole => TermOf(proper, denominator, pole.Polynomial, pole.Multiplicity, token))
            .ToArray()
            .AsReadOnly();
    }

    /// <summary>The least index from which the formula holds.</summary>
    public int FirstIndex { get; }

    /// <summary>
    /// a(n) is the sum of (c_0(r) + c_1(r)·n + c_2(r)·n² + ...)·r^n over these terms, and over the roots r of each
    /// term's monic irreducible polynomial. The coefficients c_k have a lower degree than that.
    /// </summary>
    public IReadOnlyList<(
        Polynomial<Rational> MinimalPolynomial,
        IReadOnlyList<Polynomial<Rational>> Coefficients
    )> Terms { get; }

    internal RationalFunction<Rational> Function { get; }

    /// <summary>The exact value of the formula, which is a(index). O(log index) products for each term.</summary>
    /// <exception cref="ArgumentException">
    /// The index is below <see cref="FirstIndex"/>, or the value would be past the limit on exact numbers.
    /// </exception>
    public Rational Evaluate(BigInteger index, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(index, FirstIndex);
        CancellationToken token = cancellationToken;
        Rational sum = 0;
        foreach ((Polynomial<Rational> minimal, IReadOnlyList<Polynomial<Rational>> coefficients) in Terms)
        {
            Polynomial<Rational> weight = coefficients.Reverse().Aggregate((high, low) => high * index + low);
            Polynomial<Rational> power = minimal.With([0, 1]).PowMod(index, minimal, token);
            sum += Trace(weight.Multiply(power, token), minimal.PowerSums(2 * minimal.Degree, token));
        }

        return sum;
    }

    /// <summary>How a(n) grows, from the certified roots of largest modulus. It costs what those roots do.</summary>
    /// <exception cref="UndefinedResultException">The rate or the constant does not fit in a double.</exception>
    public Growth GetGrowth(CancellationToken cancellationToken = default) =>
        Terms.Count == 0 ? new(0, 0, 0) : DominantRoots.GrowthOf(this, cancellationToken);

    /// <summary>The sum of f(r) over the roots r whose power sums are given.</summary>
    internal static Rational Trace(Polynomial<Rational> f, ReadOnlySpan<Rational> powerSums) =>
        f.Ring.Reduce(f.Ring.Dot(f.Plain, powerSums[..(f.Degree + 1)]));

    /// <summary>The order of the roots of an irreducible polynomial if they are roots of unity, and else 0.</summary>
    internal static int OrderOfRoots(Polynomial<Rational> minimal, CancellationToken token)
    {
        if (!Array.TrueForAll(minimal.Plain, Rational.IsInteger))
            return 0;
        List<int> orders = [];
        BigInteger[] whole = Array.ConvertAll(minimal.Plain, each => each.Numerator);
        Cyclotomic.Remove(Lifts.Integers(minimal.Ring.Until(token)), whole, orders);
        return orders.SingleOrDefault();
    }

    /// <summary>
    /// With x = (1 − u)/r, the function is Σ e_j/u^j near the pole 1/r, and 1/u^j has the coefficients C(n + j − 1,
    /// j − 1)·r^n. The numbers lie in the field Q(r).
    /// </summary>
    private static (Polynomial<Rational>, IReadOnlyList<Polynomial<Rational>>) TermOf(
        Polynomial<Rational> numerator,
        Polynomial<Rational> denominator,
        Polynomial<Rational> pole,
        int multiplicity,
        CancellationToken token
    )
    {
        Polynomial<Rational> minimal = pole.Reverse().Monic(token);
        Ring<Polynomial<Rational>> field = minimal.ToModulus(token).Residues().Until(token);
        var principal = new Polynomial<Rational>[multiplicity];
        SeriesQuotient.Divide(field, NearPole(numerator, 0), NearPole(denominator, multiplicity), principal);

        // Horner's rule, since C(n + j, j) is C(n + j − 1, j − 1)·(1 + n/j).
        Polynomial<Rational>[] sum = [field.Reduce(principal[0])];
        for (int j = multiplicity - 1; j > 0; j--)
        {
            sum = Poly.Multiply(field, sum, [field.One, field.One / j]);
            sum = Poly.Add(field, sum, [principal[multiplicity - j]]);
        }

        return (minimal, Array.ConvertAll(sum, each => minimal.With(each.ToArray())).AsReadOnly());

        // Coefficients of r^d·f((1 − u)/r), from u^first on, for the degree d of the denominator.
        Polynomial<Rational>[] NearPole(Polynomial<Rational> f, int first)
        {
            var terms = new Polynomial<Rational>[multiplicity];
            for (int i = 0; i < first + multiplicity; i++)
            {
                if (i >= first)
                    terms[i - first] = field.Reduce(f.Reverse(Math.Max(0, denominator.Degree - i + 1)));
                f = f.Derivative(token) / -(i + 1);
            }

            return terms;
        }
    }
}
