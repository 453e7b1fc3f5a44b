namespace Cauchy.Formulas;

/// <summary>A part of an expression, and the characters that it came from.</summary>
internal abstract class Syntax(int start, int end)
{
    public int Start { get; } = start;

    public int End { get; } = end;

    public virtual IEnumerable<Syntax> Children => [];

    /// <summary>This node and all below it.</summary>
    public IEnumerable<Syntax> Walk()
    {
        var pending = new Stack<Syntax>([this]);
        while (pending.TryPop(out Syntax? node))
        {
            yield return node;
            foreach (Syntax child in node.Children)
                pending.Push(child);
        }
    }
}

internal sealed class NumberSyntax(int start, int end, Rational value) : Syntax(start, end)
{
    public Rational Value { get; } = value;
}

internal sealed class NameSyntax(int start, int end, string name) : Syntax(start, end)
{
    public string Name { get; } = name;
}

internal sealed class NegationSyntax(int start, Syntax operand) : Syntax(start, operand.End)
{
    public Syntax Operand { get; } = operand;

    public override IEnumerable<Syntax> Children => [Operand];
}

/// <summary>Any number of terms, so that a long sum is not a deep tree. Subtracted ones are negations.</summary>
internal sealed class SumSyntax(Syntax[] terms) : Syntax(terms[0].Start, terms[^1].End)
{
    public Syntax[] Terms { get; } = terms;

    public override IEnumerable<Syntax> Children => Terms;
}

/// <summary>Factors, taken from left to right. The first is never a divisor.</summary>
internal sealed class ProductSyntax(Factor[] factors) : Syntax(factors[0].Syntax.Start, factors[^1].Syntax.End)
{
    public Factor[] Factors { get; } = factors;

    public override IEnumerable<Syntax> Children => Factors.Select(factor => factor.Syntax);
}

internal sealed record Factor(Syntax Syntax, bool Divides);

internal sealed class PowerSyntax(Syntax basis, Syntax exponent) : Syntax(basis.Start, exponent.End)
{
    public Syntax Basis { get; } = basis;

    public Syntax Exponent { get; } = exponent;

    public override IEnumerable<Syntax> Children => [Basis, Exponent];
}

internal sealed class CallSyntax(NameSyntax function, Syntax[] arguments, int end) : Syntax(function.Start, end)
{
    public NameSyntax Function { get; } = function;

    public Syntax[] Arguments { get; } = arguments;

    public override IEnumerable<Syntax> Children => [Function, .. Arguments];
}

internal sealed class ListSyntax(int start, int end, Syntax[] items) : Syntax(start, end)
{
    public Syntax[] Items { get; } = items;

    public override IEnumerable<Syntax> Children => Items;
}

/// <summary>Numbers from a file: a list where one is wanted, and otherwise ascending coefficients.</summary>
internal sealed class CoefficientsSyntax(Syntax[] items, int offset = 0, int? precision = null) : Syntax(0, 0)
{
    public Syntax[] Items { get; } = items;

    /// <summary>The exponent that the first coefficient belongs to.</summary>
    public int Offset { get; } = offset;

    /// <summary>Given if the numbers are the known terms of a series.</summary>
    public int? Precision { get; } = precision;
}

/// <summary>A value that a caller has bound to a name. It has no text.</summary>
internal sealed class BoundSyntax(object ownRing, object value) : Syntax(0, 0)
{
    public FormulaValue<T> Over<T>(Ring<T> ring) =>
        ring.Equals(ownRing)
            ? (FormulaValue<T>)value
            : throw new ArgumentException($"This name is bound to a value over {ownRing}, not over {ring}.");
}
