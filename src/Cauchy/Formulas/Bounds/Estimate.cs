namespace Cauchy.Formulas;

/// <summary>
/// A number, as a polynomial in unknowns that are not negative. An index from 5 on is 5 + u, and a number of which
/// nothing is known is u − v. Immutable.
/// </summary>
internal sealed class Estimate
{
    // Each key lists the unknowns of a monomial in ascending order, with one character for each factor.
    private readonly Dictionary<string, Rational> terms;

    private Estimate(Dictionary<string, Rational> terms) => this.terms = terms;

    public static Estimate Zero { get; } = new([]);

    public bool IsZero => terms.Count == 0;

    /// <summary>Its value, if that depends on no unknown.</summary>
    public Rational? Value => IsZero || (terms.Count == 1 && terms.ContainsKey("")) ? this[""] : null;

    /// <summary>The number of factors in all its monomials.</summary>
    public int Size => terms.Keys.Sum(monomial => monomial.Length);

    private Rational this[string monomial] => terms.GetValueOrDefault(monomial);

    public static implicit operator Estimate(Rational value) => value == 0 ? Zero : new(new() { [""] = value });

    public static implicit operator Estimate(long value) => (Rational)value;

    public static Estimate operator +(Estimate a, Estimate b)
    {
        Dictionary<string, Rational> sum = new(a.terms);
        foreach ((string monomial, Rational coefficient) in b.terms)
            Add(sum, monomial, coefficient);
        return new(sum);
    }

    public static Estimate operator -(Estimate a) => a * -1;

    public static Estimate operator -(Estimate a, Estimate b) => a + -b;

    public static Estimate operator *(Estimate a, Estimate b)
    {
        Dictionary<string, Rational> product = [];
        foreach ((string left, Rational x) in a.terms)
        {
            foreach ((string right, Rational y) in b.terms)
                Add(product, Join(left, right), x * y);
        }

        return new(product);
    }

    public static Estimate Unknown(int number) => new(new() { [$"{(char)number}"] = 1 });

    /// <summary>An estimate that exceeds neither, whatever the unknowns are.</summary>
    public static Estimate Lower(Estimate a, Estimate b)
    {
        Dictionary<string, Rational> lower = [];
        foreach (string monomial in a.terms.Keys.Union(b.terms.Keys))
            Add(lower, monomial, a[monomial] < b[monomial] ? a[monomial] : b[monomial]);
        return new(lower);
    }

    /// <summary>A lower bound, or null if there is none to be seen.</summary>
    /// <param name="limits">For each unknown, what it does not exceed, in earlier unknowns; or null.</param>
    public Rational? Least(List<Estimate?> limits)
    {
        if (terms.All(term => term.Key.Length == 0 || term.Value > 0))
            return this[""];
        char last = terms.Keys.Where(monomial => monomial.Length > 0).Max(monomial => monomial[^1]);
        Estimate lower = Zero;
        foreach ((string monomial, Rational coefficient) in terms)
        {
            string others = monomial.TrimEnd(last);
            int power = monomial.Length - others.Length;
            if (power > 0 && coefficient > 0)
                continue;
            if (power > 0 && limits[last] is null)
                return AtVertex(last)?.Least(limits);
            var term = new Estimate(new() { [others] = coefficient });
            for (int i = 0; i < power; i++)
                term *= limits[last]!;
            lower += term;
        }

        return lower.Size > Unknowns.LargestEstimate ? null : lower.Least(limits);
    }

    /// <summary>
    /// The least value c − b²/4a over an unknown u, if this is a·u² + b·u + c for a positive number a.
    /// </summary>
    private Estimate? AtVertex(char last)
    {
        Rational a = this[$"{last}{last}"];
        Dictionary<string, Rational>[] byPower =
        [
            [],
            [],
            [],
        ];
        foreach ((string monomial, Rational coefficient) in terms)
        {
            string others = monomial.TrimEnd(last);
            int power = monomial.Length - others.Length;
            if (power > 2)
                return null;
            byPower[power][others] = coefficient;
        }

        var b = new Estimate(byPower[1]);
        return a > 0 && byPower[2].Count == 1 && b.Size * b.Size <= Unknowns.LargestEstimate
            ? new Estimate(byPower[0]) - b * b * (1 / (4 * a))
            : null;
    }

    private static string Join(string left, string right) =>
        left.Length == 0 || right.Length == 0 ? left + right : string.Concat((left + right).Order());

    private static void Add(Dictionary<string, Rational> terms, string monomial, Rational coefficient)
    {
        Rational sum = terms.GetValueOrDefault(monomial) + coefficient;
        if (sum == 0)
            terms.Remove(monomial);
        else
            terms[monomial] = sum;
    }
}

/// <summary>The unknowns of one proof, and what follows from their limits.</summary>
internal sealed class Unknowns
{
    /// <summary>Past this size, an estimate gives way to its least value.</summary>
    public const int LargestEstimate = 256;

    private const int MostExponent = 128;
    private const int MostExpandedExponent = 16;

    private readonly List<Estimate?> limits = [];

    /// <summary>
    /// A new number from <paramref name="least"/> on, and up to <paramref name="most"/> if that is given.
    /// </summary>
    public Estimate From(Estimate least, Estimate? most = null)
    {
        if (limits.Count == char.MaxValue)
            throw new ArgumentException("This term is past the limit of size for a bound on its powers.");
        Estimate? width = most is null ? null : most - least;
        limits.Add(width is not null && Least(width) >= 0 ? width : null);
        return least + Estimate.Unknown(limits.Count - 1);
    }

    public Estimate Any() => From(0) - From(0);

    public Estimate AtLeast(Rational? least) => least is { } bound ? From(bound) : Any();

    public Rational? Least(Estimate value) => value.Least(limits);

    public Rational? Greatest(Estimate value) => -Least(-value);

    public bool IsNonzero(Estimate value) => Least(value) > 0 || Greatest(value) < 0;

    public Estimate Times(Estimate a, Estimate b)
    {
        Estimate product = a * b;
        return product.Size > LargestEstimate ? AtLeast(Least(product)) : product;
    }

    public Estimate Power(Estimate basis, Estimate exponent)
    {
        if (basis.Value == 1)
            return basis;
        if (basis.Value == -1)
            return From(-1, 1);
        if (exponent.Value == -1 && basis.Value is { } divisor && divisor != 0)
            return 1 / divisor;
        if (exponent.Value is { } count && Rational.IsInteger(count) && count >= 0 && count <= MostExpandedExponent)
            return Enumerable.Repeat(basis, (int)count.Numerator).Aggregate((Estimate)1, Times);
        if (Least(basis) is not { } least || least < 0)
            return Any();
        if (least < 1 || Least(exponent) is not { } times || times < 0)
            return From(0);
        BigInteger small = BigInteger.Min(NumberFunctions.Floor(least), long.MaxValue);
        return From((Rational)BigInteger.Pow(small, (int)BigInteger.Min(NumberFunctions.Floor(times), MostExponent)));
    }
}
