namespace Cauchy.Formulas;

// Exponents, indices and counts, which are plain fractions whatever the ring; and elements of the ring.
internal sealed partial class Evaluator<T>
{
    private const string NotPlain = "An exponent, an index or a count must be a plain number.";

    public BigInteger Integer(Syntax node, Request request)
    {
        Rational value = Number(node, request);
        return Rational.IsInteger(value)
            ? value.Numerator
            : throw request.Error(node, $"This must be a whole number, and it is {Ring<T>.Brief(value)}.");
    }

    /// <summary>A whole formula that has no variable and no call.</summary>
    public BigInteger PlainInteger(Request request)
    {
        Syntax? other = request
            .Formula.Syntax.Walk()
            .Where(node => node is CallSyntax || (node is NameSyntax name && request.Find(name.Name) is null))
            .MinBy(node => node.Start);
        return other is null ? Integer(request.Formula.Syntax, request) : throw request.Error(other, NotPlain);
    }

    public T Scalar(Syntax node, Request request) =>
        TryScalarTerm(node, request, out Monomial term) ? Rounded(term) : ScalarExpansion(node, request).At(0);

    /// <summary>A number, as a constant polynomial.</summary>
    public Expansion<T> ScalarExpansion(Syntax node, Request request)
    {
        try
        {
            Expansion<T> value = Settle(node, request, null);
            return value.Exact is { Degree: <= 0 } ? value : throw request.Error(node, "A number is needed here.");
        }
        catch (Exception error) when (request.Blames(error, node))
        {
            throw;
        }
    }

    private bool TryScalarTerm(Syntax node, Request request, out Monomial term)
    {
        try
        {
            return TryMonomial(node, request, out term) && term.Degree == 0;
        }
        catch (Exception error) when (request.Blames(error, node))
        {
            throw;
        }
    }

    private T[] Scalars(Syntax[] items, Request request) => Array.ConvertAll(items, item => Scalar(item, request));

    public Rational Number(Syntax node, Request request)
    {
        if (node is IndexSyntax index)
            return request.ValueOf(index.Index).Value;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        try
        {
            return node switch
            {
                NumberSyntax number => number.Value,
                NegationSyntax negation => -Number(negation.Operand, request),
                SumSyntax sum => SumOfNumbers(sum.Terms, request),
                ProductSyntax product => ProductOfNumbers(product.Factors, request),
                PowerSyntax power => Cauchy.Ring.Rationals.Pow(
                    Number(power.Basis, request),
                    Integer(power.Exponent, request),
                    request.Token
                ),
                NameSyntax name when request.Find(name.Name) is { } definition => RecallNumber(definition, request),
                NumberCallSyntax call => Called(call, request),
                IndexedSyntax { Range.IsFinite: true } whole => IndexedNumber(whole, request),
                CoefficientsSyntax { Items: [Syntax only], Offset: 0 } => Number(only, request),
                CallSyntax call when FunctionTable<T>.Find(call.Function.Name) is { IsCount: true } => Count(
                    call,
                    request
                ),
                CallSyntax or BoundSyntax or RecurrenceSyntax => NumberFromRing(node, request),
                _ => throw request.Error(node, NotPlain),
            };
        }
        catch (Exception error) when (request.Blames(error, node))
        {
            throw;
        }
    }

    private Rational SumOfNumbers(Syntax[] terms, Request request)
    {
        Rational sum = Rational.Zero;
        foreach (Syntax term in terms)
            sum += Number(term, request);
        return sum;
    }

    private Rational ProductOfNumbers(Factor[] factors, Request request)
    {
        Rational product = Rational.One;
        foreach ((Syntax syntax, bool divides) in factors)
        {
            Rational factor = Number(syntax, request);
            product = divides ? product / factor : product * factor;
        }

        return product;
    }

    private int Count(CallSyntax call, Request request) =>
        ((IntegerValue<T>)Apply(call, request with { Form = OperandForm.Expansion })).Count;

    /// <summary>Only in Z and Q does an element stand for one exact number.</summary>
    private Rational NumberFromRing(Syntax node, Request request)
    {
        if (Ring.Residues is not null)
            throw request.Error(node, NotPlain);
        T element = Scalar(node, request);
        return Ring.Fractions is { } fractions ? fractions.ToRational(element) : throw request.Error(node, NotPlain);
    }

    private T Element(Rational value)
    {
        if (Ring.Inexact is { } inexact)
            return inexact.FromComplex((double)value);
        if (Rational.IsInteger(value))
            return Ring.ElementNamed(value.Numerator);

        // Where numbers name elements, 25/10 is not 5/2.
        if (Ring.NamesElements && Ring.FiniteField?.Order != Ring.Characteristic)
        {
            throw new FormatException(
                $"The elements of {Ring} are whole numbers, and a decimal fraction is none of them."
            );
        }

        // The fraction is in lowest terms already, and a division would look for a common factor again.
        T denominator = Ring.ElementNamed(value.Denominator);
        if (Ring.Fractions is { } fractions && Ring.TryInvert(denominator, out _))
            return fractions.FromRational(value);
        return Ring.Divide(Ring.ElementNamed(value.Numerator), denominator);
    }
}
