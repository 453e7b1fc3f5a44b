using System.Diagnostics.CodeAnalysis;

namespace Cauchy.Text;

/// <summary>
/// Evaluates numbers, one variable, O(x^n) and the operators, through the public API. A value stays a polynomial while it
/// can, and is expanded to the working precision when it cannot. A subclass adds names and functions.
/// </summary>
internal partial class Evaluator<T>(Ring<T> ring, CancellationToken token)
{
    // Up to this degree, a whole power costs little more than its first terms.
    private const int ShortPower = 4096;

    // The search for terms that do not cancel gives up this far past the wanted precision.
    private const int MostLostTerms = 1024;

    private const int PilotTerms = 256, LongSeries = 1 << 20;

    // A few units in the last place.
    private const double Residue = 2e-15;

    private bool usedWorking;

    public Ring<T> Ring { get; } = ring;

    public CancellationToken Token { get; } = token;

    /// <summary>The letter of the variable, once one has been seen.</summary>
    public string? Variable { get; set; }

    /// <summary>The precision to which exact values are expanded.</summary>
    public int Working
    {
        get
        {
            usedWorking = true;
            return field;
        }

        private set;
    }

    /// <summary>The highest n in any O(x^n) that has been evaluated.</summary>
    public int? StatedPrecision { get; protected set; }

    /// <summary>Whether a number of terms was asked for, so that terms past the working precision are of no use.</summary>
    public bool HasTerms { get; private set; }

    /// <summary>Evaluates with a working precision that rises until a series has the wanted terms, or gains no more.</summary>
    /// <param name="node">The expression.</param>
    /// <param name="terms">The terms wanted. If there is none, an O(x^n) in the expression decides, or else <paramref name="otherwise"/>.</param>
    /// <param name="otherwise">The usual number of terms.</param>
    public Operand<T> Settle(Syntax node, int? terms, int otherwise = 0)
    {
        (bool outerUsed, int outerWorking, int? outerStated, bool outerTerms) = (usedWorking, Working, StatedPrecision, HasTerms);
        try
        {
            (StatedPrecision, HasTerms) = (null, terms is not null);
            if (Ring.Grows && terms >= LongSeries) CheckGrowth(node, terms.Value);
            return Rise(node, terms, otherwise);
        }
        finally
        {
            (usedWorking, Working, StatedPrecision, HasTerms) = (outerUsed, outerWorking, outerStated, outerTerms);
        }
    }

    /// <summary>With <paramref name="cuts"/>, only the first terms matter, so a long power may become a series.</summary>
    public Operand<T> Evaluate(Syntax node, bool cuts)
    {
        Token.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        try
        {
            return node switch
            {
                SumSyntax sum => Sum(sum.Terms, cuts),
                _ when TryMonomial(node, out _, out _) => Sum([node], cuts),
                NegationSyntax negation => Multiply(Ring.Polynomial([Ring.Negate(Ring.One)]), Evaluate(negation.Operand, cuts)),
                ProductSyntax product => Product(product, cuts),
                PowerSyntax power => Raise(Evaluate(power.Basis, cuts), Number(power.Exponent), cuts),
                CallSyntax { Function.Name: "O" } order => Order(order),
                _ => EvaluateOther(node, cuts),
            };
        }
        catch (Exception error) when (Blame.Passes(error, node))
        {
            throw;
        }
    }

    /// <summary>Like <see cref="Evaluate"/>, for a value that must not have a pole.</summary>
    public Operand<T> Regular(Syntax node, bool cuts) =>
        Evaluate(node, cuts) is var value && value.Pole == 0 ? value : throw Blame.On(PoleError(value), node.Start, node.End);

    public Operand<T> Divide(Operand<T> a, Operand<T> b)
    {
        if (b.Exact is { IsZero: true }) throw new DivideByZeroException("Division by zero.");
        if (b.IsUnknown) throw new PrecisionLostException("Division by a series that is zero as far as it can be computed.");
        int pole = a.Pole - b.Pole + b.Valuation;
        b = b.Shifted(-b.Valuation, 0);
        Operand<T> quotient = a.Exact is null ? a.Series!.Divide(b.Series ?? b.Exact!.ToSeries(Math.Max(a.Series.Precision, 1)), Token)
            : b.Exact is { Degree: 0 } ? a.Exact / b.Exact[0]
            : a.Exact.IsZero ? a.Exact
            : b.Exact is not null && TryDivide(a.Exact, b.Exact, out Polynomial<T>? exact) ? exact
            : a.Exact.ToSeries(a.Valuation + (b.Series?.Precision ?? Working)).Divide(b.Series ?? b.Exact!.ToSeries(Working), Token);
        return (quotient with { Pole = pole }).Cancelled();
    }

    public Operand<T> Raise(Operand<T> a, Rational exponent, bool cuts)
    {
        if (exponent == 0) return Ring.Polynomial([Ring.One]);

        // A short polynomial with a constant term is cheaper to raise than its long inverse.
        if (exponent < 0 && a is { Pole: 0, Valuation: 0, Exact.Degree: > 0 }) return a.Exact.ToSeries(Working).Pow(exponent, Token);
        if (exponent < 0) return Raise(Divide(Ring.Polynomial([Ring.One]), a), -exponent, cuts);
        Rational pole = a.Pole * exponent;
        if (!Rational.IsInteger(pole)) throw a.IsUnknown ? PoleError(a) : new UndefinedResultException("The result would have a fractional power of the variable.");
        int order = Limits.CheckLength(pole.Numerator);
        Operand<T> power = a.Exact is null ? a.Series!.Pow(exponent, Token) : a.Exact.IsZero ? a.Exact : RaiseExact(a.Exact, a.Valuation, exponent, cuts);
        return (power with { Pole = order }).Cancelled();
    }

    /// <summary>Names other than the variable, calls and lists.</summary>
    protected virtual Operand<T> EvaluateOther(Syntax node, bool cuts) =>
        throw (node is CallSyntax call ? call.Function : node).Error("Only numbers, one letter, + - * / ^ and O(x^n) can be read here.");

    private static UndefinedResultException PoleError(Operand<T> value) => value.IsUnknown
        ? new PrecisionLostException("Too few terms are known to tell whether this is a power series.")
        : new UndefinedResultException($"This has a term of degree -{value.Pole}, so it is not a power series.");

    private Operand<T> Rise(Syntax node, int? terms, int otherwise)
    {
        int wanted = terms ?? Math.Max(1, otherwise), reached = -1;
        for (int extra = 0, round = 0; ; round++)
        {
            (Working, usedWorking) = (Limits.CheckLength(Math.Max(1L, (long)wanted + extra)), false);
            Operand<T>? value = null;
            try
            {
                value = Regular(node, cuts: terms is not null);
            }
            catch (PrecisionLostException) when (usedWorking && extra < wanted + MostLostTerms)
            {
                extra += Math.Max(1, Math.Min(wanted + extra, extra + 16));
            }

            if (terms is null && StatedPrecision is int stated && stated != wanted && usedWorking) (wanted, reached) = (stated, -1);
            else if (value is null) continue;
            else if (value.Series is not { } series || !usedWorking) return value;
            else if (series.Precision >= wanted) return terms is null && StatedPrecision is not null ? series : series.Truncate(wanted);
            else if (series.Precision <= reached && (StatedPrecision is not null ? round > 2 : extra > wanted + MostLostTerms)) return series;
            else (extra, reached) = (extra + ((wanted - series.Precision) << Math.Min(round, series.Precision <= reached ? 8 : 1)), series.Precision);
        }
    }

    private Operand<T> RaiseExact(Polynomial<T> a, int valuation, Rational exponent, bool cuts)
    {
        bool isCut = cuts && a.Degree > valuation && a.Degree * exponent > ShortPower && a.Degree * exponent >= Working;
        if (Rational.IsInteger(exponent) && !isCut) return a.Pow(exponent.Numerator, Token);
        if (a.Degree > valuation) return a.ToSeries(valuation + Working).Pow(exponent, Token);
        Limits.CheckLength((BigInteger)(valuation * exponent) + 1);
        return a.ToSeries(valuation + 1).Pow(exponent, Token).ToPolynomial();
    }

    private bool TryDivide(Polynomial<T> a, Polynomial<T> b, [NotNullWhen(true)] out Polynomial<T>? quotient)
    {
        quotient = null;
        return (Ring.Modulus.IsZero || Ring.TryInvert(b.LeadingCoefficient, out _)) && a.TryDivide(b, out quotient, Token);
    }

    private Operand<T> Product(ProductSyntax product, bool cuts)
    {
        Operand<T> value = Evaluate(product.Factors[0].Syntax, cuts);
        List<Polynomial<T>> exact = [];
        foreach ((Syntax syntax, bool divides) in product.Factors.AsSpan(1))
        {
            Operand<T> factor = Evaluate(syntax, cuts);
            try
            {
                // A run of polynomials is multiplied as a balanced tree.
                if (!divides && factor is { Exact: not null, Pole: 0 }) exact.Add(factor.Exact);
                else value = divides ? Divide(Flush(), factor) : Multiply(Flush(), factor);
            }
            catch (Exception error) when (Blame.Passes(error, syntax))
            {
                throw;
            }
        }

        return Flush();

        Operand<T> Flush()
        {
            Operand<T> result = exact.Count == 0 ? value : Multiply(value, Ring.Product(exact, Token));
            exact.Clear();
            return result;
        }
    }

    private Operand<T> Multiply(Operand<T> a, Operand<T> b)
    {
        if (a.Exact is null) (a, b) = (b, a);
        Operand<T> product = b.Exact is not null ? a.Exact!.Multiply(b.Exact, Token)
            : a.Exact is { IsZero: true } ? a.Exact * b.Series!
            : b.Series!.Multiply(a.Series ?? a.Exact!.ToSeries(Limits.Length), Token);
        return (product with { Pole = Limits.CheckLength(a.Pole + b.Pole) }).Cancelled();
    }

    private Operand<T> Add(Operand<T> a, Operand<T> b)
    {
        int pole = Math.Max(a.Pole, b.Pole);
        (a, b) = (a.Shifted(pole - a.Pole, pole), b.Shifted(pole - b.Pole, pole));
        if (a.Exact is null) (a, b) = (b, a);
        Operand<T> sum = b.Exact is not null ? a.Exact! + b.Exact : a.Exact is not null ? a.Exact + b.Series! : a.Series! + b.Series!;
        if (!Ring.IsExact) sum = WithoutResidue(sum, a);
        return (sum with { Pole = pole }).Cancelled();
    }

    /// <summary>Terms that cancel but for rounding become zero, or a later division would take one for a leading term.</summary>
    private Operand<T> WithoutResidue(Operand<T> sum, Operand<T> summand)
    {
        T[] terms = (sum.Exact ?? sum.Series!.ToPolynomial()).ToArray();
        for (int i = 0; i < terms.Length; i++)
        {
            double size = Algorithms.Lifts.ToComplex(summand.Exact is null ? summand.Series![i] : summand.Exact[i]).Magnitude;
            if (Algorithms.Lifts.ToComplex(terms[i]).Magnitude < Residue * size) terms[i] = Ring.Zero;
        }

        return sum.Series is null ? Ring.Polynomial<T>(terms) : Ring.Series<T>(terms, sum.Series.Precision);
    }

    /// <summary>Where numbers grow, the first few terms show a hopeless request before memory is spent on it.</summary>
    private void CheckGrowth(Syntax node, int terms)
    {
        try
        {
            if (Rise(node, PilotTerms, 0).Series is not { Precision: PilotTerms } pilot) return;
            Limits.CheckBits(pilot.ToArray()[^16..].Average(Ring.BitsOf), terms);
        }
        catch (PrecisionLostException)
        {
            // More terms may yet settle it.
        }
    }

    private PowerSeries<T> Order(CallSyntax call)
    {
        if (call.Arguments is not [Syntax argument] || !TryMonomial(argument, out T coefficient, out int degree) || !Ring.AreEqual(coefficient, Ring.One))
        {
            throw call.Error("O takes one power of the variable, as in O(x^10).");
        }

        StatedPrecision = Math.Max(StatedPrecision ?? 0, degree);
        return Ring.Series([], degree);
    }
}
