using Cauchy.Kernels;

namespace Cauchy.Cli;

/// <summary>One coefficient of an expression. A quotient of polynomials gives it by its recurrence, without the terms before it.</summary>
internal sealed class FarCoefficient<T>(Calculator<T> calculator, BigInteger index)
{
    // Below these indices the series is cheap; in floating point it is also the more accurate.
    private const int NearIndex = 256, NearInexactIndex = 1 << 22;

    private readonly Dictionary<Definition, Fraction?> definitions = [];
    private readonly Polynomial<T> one = calculator.Ring.Polynomial([1]);

    private CancellationToken Token => calculator.Token;

    public static T Of(Call<T> call)
    {
        BigInteger index = call.Integer(1, least: 0);
        var finder = new FarCoefficient<T>(call.Calculator, index);
        bool isFar = index > (call.Ring is Ring<double> or Ring<Complex> ? NearInexactIndex : NearIndex);
        if (isFar && finder.Read(call[0]) is { } fraction) return finder.Term(fraction);
        if (index >= Limits.Length)
        {
            throw call[1].Error($"An index past the limit of {Limits.Length} (2^27) terms needs a quotient of polynomials, whose degrees are within it.");
        }

        return call.Expanded(0, (int)index + 1)[(int)index];
    }

    private T Term(Fraction fraction)
    {
        (Polynomial<T> p, Polynomial<T> q) = fraction;
        Ring<T> ring = p.Ring;

        // A common factor could hide a pole at zero, or make the numbers grow where the terms do not.
        if (ring is Ring<Rational> or Ring<BigInteger> && ring.Modulus.IsZero && q.Degree > 0 && p.Gcd(q, Token) is var common) (p, q) = (p / common, q / common);
        Polynomial<T> power = ring.X.Pow(new Operand<T>(q, null).Valuation);
        if (!(p % power).IsZero) throw new UndefinedResultException("This has a pole at 0, so it is not a power series.");
        (p, q) = (p / power / (q / power)[0], q / power / (q / power)[0]);
        int start = Math.Max(0, p.Degree - q.Degree + 1);
        if (q.Degree == 0) return index > p.Degree ? ring.Zero : p[(int)index];
        T[] first = p.ToSeries(start + q.Degree).Divide(q.ToSeries(start + q.Degree), Token).ToArray();
        return index < start ? first[(int)index] : ring.Recurrence<T>((-q).ToArray().AsSpan(1), first.AsSpan(start), Token).Term(index - start, Token);
    }

    /// <summary>The node as a quotient of polynomials, or null if it is none or the series would be cheaper.</summary>
    private Fraction? Read(Syntax node)
    {
        switch (node)
        {
            case NameSyntax name when calculator.Scope[name.Name] is { } definition:
                if (!definitions.TryGetValue(definition, out Fraction? known)) known = definitions[definition] = Read(definition);
                return known;
            case NegationSyntax negation:
                return Read(negation.Operand) is var (top, bottom) ? new(-top, bottom) : null;
            case PowerSyntax power when calculator.Number(power.Exponent) is var exponent && Rational.IsInteger(exponent):
                return Raise(Read(power.Basis), exponent.Numerator);
            case CallSyntax { Function.Name: "inv", Arguments: [Syntax argument] }:
                return Raise(Read(argument), -1);
            case CallSyntax { Function.Name: "deriv", Arguments: [Syntax argument] }:
                return Read(argument) is var (f, g) ? new(f.Derivative() * g - f * g.Derivative(), g * g) : null;
            case ProductSyntax product:
                return Fold(product.Factors.Select(factor => factor.Divides ? Raise(Read(factor.Syntax), -1) : Read(factor.Syntax)), (a, b) => new(a.P * b.P, a.Q * b.Q));
            case SumSyntax sum when sum.Terms.ToLookup(IsPlain) is var terms && terms.Contains(false):
                IEnumerable<Syntax> parts = terms.Contains(true) ? terms[false].Append(new SumSyntax([.. terms[true]])) : terms[false];
                return Fold(parts.Select(Read), (a, b) => a.Q == b.Q ? new(a.P + b.P, a.Q) : new(a.P * b.Q + b.P * a.Q, a.Q * b.Q));
            default:
                return calculator.Settle(node, 1).Exact is { } exact ? new(exact, one) : null;
        }
    }

    /// <summary>Whether it is a plain polynomial. The evaluator adds any number of single terms in linear time.</summary>
    private bool IsPlain(Syntax node) => node switch
    {
        NameSyntax name => calculator.Scope[name.Name] is null,
        ProductSyntax product => product.Factors.All(factor => factor.Divides ? factor.Syntax is NumberSyntax : IsPlain(factor.Syntax)),
        PowerSyntax power => power is { Basis: NameSyntax or NumberSyntax, Exponent: NumberSyntax { Value.Numerator.Sign: >= 0 } } && IsPlain(power.Basis),
        _ => node is NumberSyntax or NegationSyntax or SumSyntax && node.Children.All(IsPlain),
    };

    private Fraction? Read(Definition definition)
    {
        (string? outer, calculator.Variable) = (calculator.Variable, null);
        Fraction? fraction = calculator.Within(definition, () => Read(definition.Syntax));
        calculator.Variable = outer;
        return fraction;
    }

    private Fraction? Raise(Fraction? fraction, BigInteger exponent)
    {
        if (fraction is not var (p, q)) return null;
        if (exponent < 0) (p, q, exponent) = (q, p.IsZero ? throw new DivideByZeroException("Division by zero.") : p, -exponent);
        BigInteger degree = Math.Max(p.Degree, q.Degree) * exponent;
        return exponent > 1 && degree > index && index < Limits.Length ? null : new(p.Pow(exponent, Token), q.Pow(exponent, Token));
    }

    private Fraction? Fold(IEnumerable<Fraction?> parts, Func<Fraction, Fraction, Fraction> combine)
    {
        Fraction? total = null;
        foreach (Fraction? part in parts)
        {
            Token.ThrowIfCancellationRequested();
            if (part is null) return null;
            total = total is null ? part : combine(total, part);
        }

        return total;
    }

    private sealed record Fraction(Polynomial<T> P, Polynomial<T> Q);
}
