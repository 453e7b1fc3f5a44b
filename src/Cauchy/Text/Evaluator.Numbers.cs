namespace Cauchy.Text;

// Plain numbers and single terms, which are evaluated without polynomials so that a long sum takes linear time.
internal partial class Evaluator<T>
{
    /// <summary>An exponent, an index or a count: always a plain fraction, whatever the ring.</summary>
    public Rational Number(Syntax node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        try
        {
            return node switch
            {
                NumberSyntax number => number.Value,
                NegationSyntax negation => -Number(negation.Operand),
                SumSyntax sum => sum.Terms.Aggregate(Rational.Zero, (total, term) => total + Number(term)),
                ProductSyntax product => product.Factors.Aggregate(Rational.One, (total, f) => f.Divides ? total / Number(f.Syntax) : total * Number(f.Syntax)),
                PowerSyntax power => Cauchy.Ring.Rationals.Pow(Number(power.Basis), Integer(power.Exponent), Token),
                _ => OtherNumber(node),
            };
        }
        catch (Exception error) when (Blame.Passes(error, node))
        {
            throw;
        }
    }

    public BigInteger Integer(Syntax node) =>
        Number(node) is var value && Rational.IsInteger(value) ? value.Numerator : throw node.Error($"This must be a whole number, and it is {Ring<T>.Brief(value)}.");

    public T Element(Rational value) =>
        typeof(T) == typeof(Rational) ? (T)(object)value
        : !Ring.IsExact ? Algorithms.Lifts.FromComplex<T>((double)value)
        : Rational.IsInteger(value) ? Ring.FromInteger(value.Numerator)
        : Ring.Divide(Ring.FromInteger(value.Numerator), Ring.FromInteger(value.Denominator));

    protected virtual Rational OtherNumber(Syntax node) => throw node.Error("An exponent, an index or a count must be a plain number.");

    /// <summary>Whether the name means something other than the variable.</summary>
    protected virtual bool IsDefined(string name) => false;

    /// <summary>Whether the node is c·x^k for a k of at least 0. Where it is not, or has an error, the general evaluation takes over.</summary>
    protected bool TryMonomial(Syntax node, out T coefficient, out int degree)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        (coefficient, degree) = (Ring.One, 0);
        switch (node)
        {
            case NumberSyntax number:
                coefficient = Element(number.Value);
                return true;
            case NameSyntax name:
                return TryName(name, ref coefficient, ref degree);
            case NegationSyntax negation when TryMonomial(negation.Operand, out coefficient, out degree):
                coefficient = Ring.Negate(coefficient);
                return true;
            case PowerSyntax { Basis: NameSyntax or NumberSyntax } power when TryMonomial(power.Basis, out coefficient, out degree):
                if (Number(power.Exponent) is var exponent && (!Rational.IsInteger(exponent) || exponent.Numerator.Sign < 0)) return false;
                degree = Limits.CheckLength(degree * exponent.Numerator);
                if (!Ring.AreEqual(coefficient, Ring.One)) coefficient = Ring.Pow(coefficient, exponent.Numerator, Token);
                return true;
            case ProductSyntax product:
                foreach ((Syntax syntax, bool divides) in product.Factors)
                {
                    if (!TryMonomial(syntax, out T factor, out int step) || (divides && (step > 0 || Ring.IsZero(factor)))) return false;
                    (coefficient, degree) = (divides ? Ring.Divide(coefficient, factor) : Ring.Multiply(coefficient, factor), Limits.CheckLength(degree + step));
                }

                return true;
            case SumSyntax { Terms: [Syntax first, Syntax second] } when TryMonomial(first, out coefficient, out degree) && degree == 0:
                bool isConstant = TryMonomial(second, out T other, out degree) && degree == 0;
                coefficient = Ring.Add(coefficient, other);
                return isConstant;
            default:
                return false;
        }
    }

    private bool TryName(NameSyntax name, ref T coefficient, ref int degree)
    {
        if (IsDefined(name.Name)) return false;
        Complex? constant = Ring.IsExact ? null : name.Name switch
        {
            "i" or "I" when typeof(T) == typeof(Complex) => Complex.ImaginaryOne,
            "pi" or "π" => Math.PI,
            "NaN" => double.NaN,
            "Infinity" => double.PositiveInfinity,
            _ => (Complex?)null,
        };
        if (constant is null && name.Name.Length > 1) return false;
        if (constant is null && !(Variable ??= name.Name).Equals(name.Name, StringComparison.OrdinalIgnoreCase))
        {
            throw name.Error(Variable is "e" || name.Name is "e"
                ? "There is no constant e. Write exp(x) for e^x."
                : $"There can be only one variable, and there are {Variable} and {name.Name}.{(Variable is "i" || name.Name is "i" ? " The imaginary unit needs the complex numbers." : "")}");
        }

        (coefficient, degree) = constant is { } value ? (Algorithms.Lifts.FromComplex<T>(value), 0) : (Ring.One, 1);
        return true;
    }

    private Operand<T> Sum(Syntax[] terms, bool cuts)
    {
        (T[] coefficients, int length, Operand<T>? rest) = ([], 0, null);
        foreach (Syntax term in terms)
        {
            Token.ThrowIfCancellationRequested();
            try
            {
                if (!TryMonomial(term, out T coefficient, out int degree))
                {
                    rest = rest is null ? Evaluate(term, cuts) : Add(rest, Evaluate(term, cuts));
                    continue;
                }

                length = Math.Max(length, Limits.CheckLength(degree + 1));
                if (length > coefficients.Length)
                {
                    coefficients = Algorithms.Poly.Padded(Ring, coefficients, Math.Max(length, Math.Min(2 * coefficients.Length, Limits.Length)));
                }

                coefficients[degree] = Ring.Add(coefficients[degree], coefficient);
            }
            catch (Exception error) when (Blame.Passes(error, term))
            {
                throw;
            }
        }

        Polynomial<T> polynomial = Ring.Polynomial<T>(coefficients.AsSpan(0, length));
        return rest is null ? polynomial : polynomial.IsZero ? rest : Add(rest, polynomial);
    }
}
