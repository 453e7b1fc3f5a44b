namespace Cauchy.Formulas;

// Single terms, which are evaluated without polynomials so that a long sum takes linear time.
internal sealed partial class Evaluator<T>
{
    private static FormatException SecondVariable(NameSyntax name, Request request)
    {
        string? first = request.Letter.Name;
        if (first is "e" || name.Name is "e")
            return request.Error(name, "There is no constant e, other than in a power such as e^x.");
        string hint = first is "i" || name.Name is "i" ? " The imaginary unit needs the complex numbers." : "";
        return request.Error(name, $"There can be only one variable, and there are {first} and {name.Name}.{hint}");
    }

    private Operand<T> SumOfExpansions(Syntax[] terms, Request request)
    {
        T[] coefficients = [];
        int length = 0;
        Operand<T>? rest = null;
        ExactSum? exact = Ring.Inexact is null ? null : new();
        foreach (Syntax term in terms)
        {
            request.Token.ThrowIfCancellationRequested();
            try
            {
                if (!TryMonomial(term, request, out Monomial monomial))
                {
                    Operand<T> value = Evaluate(term, request);
                    rest = rest?.Plus(value, request) ?? value;
                    continue;
                }

                length = Math.Max(length, Limits.CheckLength(monomial.Degree + 1));
                if (length > coefficients.Length)
                {
                    int doubled = Math.Min(2 * coefficients.Length, Limits.Length);
                    coefficients = Algorithms.Poly.Padded(Ring, coefficients, Math.Max(length, doubled));
                }

                coefficients[monomial.Degree] = Ring.Add(coefficients[monomial.Degree], monomial.Coefficient);
                exact?.Add(monomial.Exact, monomial.Degree);
            }
            catch (Exception error) when (request.Blames(error, term))
            {
                throw;
            }
        }

        Polynomial<T> polynomial = Ring.Polynomial<T>(coefficients.AsSpan(0, length));
        Expansion<T> sum = exact is null ? polynomial : TrackedSum(polynomial, exact);
        if (rest is null)
            return sum;
        return length == 0 ? rest : rest.Plus(sum, request);
    }

    /// <summary>Whether the node is c·x^k for a k of at least 0. Where it is not, the walk takes over.</summary>
    private bool TryMonomial(Syntax node, Request request, out Monomial term)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (Ring is INestedText<T> nested && nested.TryRead(node, request, out T element))
        {
            term = new Monomial(element, 0, null);
            return true;
        }

        switch (node)
        {
            case NumberSyntax number:
                T value = number.CountsOnes ? FromNumber(number.Value) : Element(number.Value);
                term = new Monomial(value, 0, Exactly(number.Value));
                return true;
            case NumberCallSyntax call when TryFarResidue(call, request, out T residue):
                term = new Monomial(residue, 0, null);
                return true;
            case IndexSyntax or NumberCallSyntax:
                Rational count = Number(node, request);
                term = new Monomial(FromNumber(count), 0, Exactly(count));
                return true;
            case VariableSyntax:
                term = new Monomial(Ring.One, 1, Exactly(Rational.One));
                return true;
            case NameSyntax name:
                return TryName(name, request, out term);
            case NegationSyntax negation when TryMonomial(negation.Operand, request, out Monomial operand):
                term = new Monomial(Ring.Negate(operand.Coefficient), operand.Degree, -operand.Exact);
                return true;
            case PowerSyntax { Basis: NameSyntax or VariableSyntax or NumberSyntax } power:
                return TryPower(power, request, out term);
            case ProductSyntax product:
                return TryProduct(product.Factors, request, out term);
            case SumSyntax { Terms: [Syntax first, Syntax second] }
                when TryConstant(first, request, out Monomial real)
                    && TryConstant(second, request, out Monomial imaginary):
                // This is how a complex coefficient is written.
                term = new Monomial(Ring.Add(real.Coefficient, imaginary.Coefficient), 0, real.Exact + imaginary.Exact);
                return true;
            default:
                term = default;
                return false;
        }
    }

    private bool TryConstant(Syntax node, Request request, out Monomial term) =>
        TryMonomial(node, request, out term) && term.Degree == 0;

    private bool TryPower(PowerSyntax power, Request request, out Monomial term)
    {
        if (!TryMonomial(power.Basis, request, out term) || !IsCount(power.Exponent, request))
            return false;
        Rational exponent = Number(power.Exponent, request);
        if (!Rational.IsInteger(exponent) || exponent.Numerator.Sign < 0)
            return false;

        if (request.Drops(term.Degree * exponent))
            return false;

        int degree = Limits.CheckLength(term.Degree * exponent.Numerator);
        bool isOne = Ring.AreEqual(term.Coefficient, Ring.One);

        // The walk knows how far a power of a number in R or C is worth keeping exact.
        if (term.Exact is { } exact && exact != ExactNumber.One)
            return false;
        T coefficient = isOne ? term.Coefficient : Ring.Pow(term.Coefficient, exponent.Numerator, request.Token);
        term = new Monomial(coefficient, degree, term.Exact);
        return true;
    }

    private bool TryProduct(Factor[] factors, Request request, out Monomial term)
    {
        term = new Monomial(Ring.One, 0, Exactly(Rational.One));
        foreach ((Syntax syntax, bool divides) in factors)
        {
            if (!TryMonomial(syntax, request, out Monomial factor))
                return false;
            if (divides && (factor.Degree > 0 || Ring.IsZero(factor.Coefficient)))
                return false;
            T coefficient = divides
                ? Ring.Divide(term.Coefficient, factor.Coefficient)
                : Ring.Multiply(term.Coefficient, factor.Coefficient);
            if (divides && factor.Exact is { IsZero: true })
                return false;
            ExactNumber? exact = divides ? term.Exact / factor.Exact : term.Exact * factor.Exact;
            term = new Monomial(coefficient, Limits.CheckLength(term.Degree + factor.Degree), exact);
        }

        return true;
    }

    private bool TryName(NameSyntax name, Request request, out Monomial term)
    {
        term = new Monomial(Ring.One, 1, Exactly(Rational.One));
        if (request.Find(name.Name) is not null)
            return false;
        if (Ring.Inexact is { } inexact && Constant(name.Name, inexact.IsComplex) is { } constant)
        {
            // Pi is rounded, so it needs a bound on its error, which a single term does not have.
            ExactNumber? exact = Complex.IsFinite(constant) ? ExactNumber.Of(constant) : null;
            term = new Monomial(inexact.FromComplex(constant), 0, exact);
            return constant != Math.PI;
        }

        if (Ring.Nested is { } nested && nested.TryElementNamed(name.Name, out T element))
        {
            term = new Monomial(element, 0, null);
            return true;
        }

        if (name.Name.Length > 1)
            return false;
        return request.Letter.Accepts(name.Name) ? true : throw SecondVariable(name, request);
    }

    public static Complex? Constant(string name, bool isComplex) =>
        name switch
        {
            "i" or "I" when isComplex => Complex.ImaginaryOne,
            "pi" or "π" => Math.PI,
            "NaN" => double.NaN,
            "Infinity" => double.PositiveInfinity,
            _ => (Complex?)null,
        };

    private ExactNumber? Exactly(Rational value) => Ring.Inexact is null ? null : new(value, Rational.Zero);

    private T Rounded(Monomial term) => term.Exact is { } exact ? exact.Round(Ring.Inexact!) : term.Coefficient;

    private readonly struct Monomial(T coefficient, int degree, ExactNumber? exact)
    {
        /// <summary>In R and C, the coefficient before rounding, if it is finite.</summary>
        public readonly ExactNumber? Exact = exact;
        public readonly T Coefficient = coefficient;
        public readonly int Degree = degree;
    }
}
