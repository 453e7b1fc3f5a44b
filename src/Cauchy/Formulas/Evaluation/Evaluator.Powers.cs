namespace Cauchy.Formulas;

// Powers and roots.
internal sealed partial class Evaluator<T>
{
    /// <summary>Given if the ring has square roots adjoined.</summary>
    public IRoots<T>? Roots { get; init; }

    public Operand<T> Raise(Operand<T> basis, Rational exponent, Request request)
    {
        // A lazy root is the ring's own choice, which may have the other sign.
        if (Roots is not null && basis is LazyOperand<T> && !Rational.IsInteger(exponent))
            throw new NotOnlineException();

        Expansion<T>? terms = (basis as PuiseuxOperand<T>)?.Body ?? basis as Expansion<T>;
        if (Rational.IsInteger(exponent) || Ring.Inexact is not null || terms is null || terms.End <= terms.Start)
            return basis.ToThe(exponent, request);

        T lowest = terms.At(terms.Start);
        if (Roots is not null)
        {
            Expansion<T> root = Constant(Roots.Root(lowest, exponent.Denominator));
            Operand<T> rest = basis.Over(Constant(lowest), request).ToThe(exponent, request);
            return rest.Times(root.Raise(exponent.Numerator, request), request);
        }

        try
        {
            return basis.ToThe(exponent, request);
        }
        catch (UndefinedResultException error) when (exponent.Denominator == 2)
        {
            Surds.Wanting(error, lowest);
            throw;
        }
    }

    /// <summary>Where the exponent is no plain number, f^g is exp(g·log(f)).</summary>
    private Operand<T> Power(PowerSyntax power, Request request)
    {
        if (PlainExponent(power.Exponent, request, out Syntax general) is { } exponent)
            return Raise(Evaluate(power.Basis, request), exponent, request);
        var logarithm = new CallSyntax("log", power.Basis.Start, power.Basis.End, power.Basis);
        Syntax product = ProductSyntax.Of([new(general, Divides: false), new(logarithm, Divides: false)], power);
        return Evaluate(new CallSyntax("exp", power.Start, power.End, product), request);
    }

    /// <summary>The exponent if it is a number; and otherwise a node for it that need not be evaluated again.</summary>
    private Rational? PlainExponent(Syntax exponent, Request request, out Syntax general)
    {
        general = exponent;
        if (IsCount(exponent, request))
            return Number(exponent, request);
        if (request.Form == OperandForm.Lazy && DependsOnUnknown(exponent))
            return null;
        bool isOwnForm = request.Form == OperandForm.Expansion;
        Operand<T> value = Evaluate(
            exponent,
            isOwnForm ? request : request.AtMost(1) with { Form = OperandForm.Expansion }
        );
        if (isOwnForm)
            general = new BoundSyntax(Ring, value) { StatesPrecision = false };
        if (
            value is not Expansion<T> { Exact.Degree: <= 0, Pole: 0 } constant
            || Ring.Inexact is not null
            || Ring.Nested is not null
        )
        {
            return null;
        }

        return Ring.Fractions?.ToRational(constant.At(0)) ?? throw request.Error(exponent, NotPlain);
    }
}
