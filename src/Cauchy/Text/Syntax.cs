namespace Cauchy.Text;

/// <summary>A part of an expression, and the characters that it came from.</summary>
internal abstract class Syntax(int start, int end)
{
    public int Start { get; } = start;

    public int End { get; } = end;

    public virtual IEnumerable<Syntax> Children => [];

    /// <summary>This node and all below it.</summary>
    public IEnumerable<Syntax> Walk()
    {
        for (var pending = new Stack<Syntax>([this]); pending.TryPop(out Syntax? node);)
        {
            yield return node;
            foreach (Syntax child in node.Children) pending.Push(child);
        }
    }

    public FormatException Error(string message) => Blame.On(new FormatException(message), Start, End);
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

/// <summary>Marks an exception, of any type, with the characters that caused it.</summary>
internal static class Blame
{
    private const string Key = "Cauchy.Span";

    /// <summary>The first mark stays, since it is the most exact.</summary>
    public static TException On<TException>(TException error, int start, int end)
        where TException : Exception
    {
        error.Data[Key] ??= new[] { start, end };
        return error;
    }

    /// <summary>For an exception filter: marks the exception, and lets it pass.</summary>
    public static bool Passes(Exception error, Syntax node) => On(error, node.Start, node.End) is null;

    public static (int Start, int End)? Of(Exception error) => error.Data[Key] is int[] span ? (span[0], span[1]) : null;
}
