namespace Cauchy.Formulas;

/// <summary>A part of an expression, and the characters that it came from.</summary>
internal abstract class Syntax
{
    private BoundIndex[]? indices;

    protected Syntax(int start, int end, bool isNumeric = false, params ReadOnlySpan<Syntax> parts)
    {
        Start = start;
        End = end;
        IsNumeric = isNumeric;
        long size = 1;
        foreach (Syntax part in parts)
            size += part.Size;
        Size = (int)Math.Min(size, int.MaxValue);
    }

    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>Whether it is made of numbers, indices and their functions alone.</summary>
    public bool IsNumeric { get; }

    /// <summary>The number of nodes, in which one that a definition repeats counts each time.</summary>
    public int Size { get; }

    /// <summary>What the parser took for granted in reading it, for the user.</summary>
    public string? Remark { get; set; }

    public virtual IEnumerable<Syntax> Children => [];

    /// <summary>The indices that occur in it. A race only repeats work.</summary>
    public BoundIndex[] Indices
    {
        get
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return indices ??= this is IndexSyntax use
                ? [use.Index]
                : [.. Children.SelectMany(child => child.Indices).Distinct()];
        }
    }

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

    public bool Uses(BoundIndex index) => Array.IndexOf(Indices, index) >= 0;

    /// <summary>The same, for a place in the text that stands for it.</summary>
    public Syntax At(int start, int end)
    {
        var copy = (Syntax)MemberwiseClone();
        copy.Start = start;
        copy.End = end;
        return copy;
    }

    /// <summary>Gives a new tree from another text one place in this text. The given parts of it keep theirs.</summary>
    public void MoveTo(int start, int end, Syntax[] given)
    {
        if (given.Contains(this))
            return;
        Start = start;
        End = end;
        foreach (Syntax child in Children)
            child.MoveTo(start, end, given);
    }

    protected static bool AreNumeric(ReadOnlySpan<Syntax> parts)
    {
        foreach (Syntax part in parts)
        {
            if (!part.IsNumeric)
                return false;
        }

        return true;
    }
}

internal sealed class NumberSyntax(int start, int end, Rational value) : Syntax(start, end, isNumeric: true)
{
    public Rational Value { get; } = value;

    /// <summary>A number in a function's own formula is a sum of ones, also where the user's name elements.</summary>
    public bool CountsOnes { get; init; }
}

internal sealed class NameSyntax(int start, int end, string name) : Syntax(start, end)
{
    public string Name { get; } = name;
}

/// <summary>The variable, whatever its letter.</summary>
internal sealed class VariableSyntax(int start, int end) : Syntax(start, end);

internal sealed class NegationSyntax(int start, Syntax operand) : Syntax(start, operand.End, operand.IsNumeric, operand)
{
    public Syntax Operand { get; } = operand;

    public override IEnumerable<Syntax> Children => [Operand];
}

/// <summary>Any number of terms, so that a long sum is not a deep tree. Subtracted ones are negations.</summary>
internal sealed class SumSyntax(Syntax[] terms) : Syntax(terms[0].Start, terms[^1].End, AreNumeric(terms), terms)
{
    public Syntax[] Terms { get; } = terms;

    public override IEnumerable<Syntax> Children => Terms;
}

/// <summary>Factors, taken from left to right. The first is never a divisor.</summary>
internal sealed class ProductSyntax : Syntax
{
    public ProductSyntax(Factor[] factors)
        : this(factors, Array.ConvertAll(factors, factor => factor.Syntax)) { }

    private ProductSyntax(Factor[] factors, Syntax[] parts)
        : base(parts[0].Start, parts[^1].End, AreNumeric(parts), parts) => Factors = factors;

    public Factor[] Factors { get; }

    /// <summary>The product of any factors, of which there may be none. Its place is that of another node.</summary>
    public static Syntax Of(IEnumerable<Factor> factors, Syntax place) =>
        factors.ToArray() switch
        {
            [{ Divides: false } only] => only.Syntax,
            [{ Divides: false }, ..] and var all => new ProductSyntax(all).At(place.Start, place.End),
            var rest => Of([new(new NumberSyntax(place.Start, place.End, 1), Divides: false), .. rest], place),
        };

    public override IEnumerable<Syntax> Children => Factors.Select(factor => factor.Syntax);
}

internal sealed record Factor(Syntax Syntax, bool Divides);

internal sealed class PowerSyntax(Syntax basis, Syntax exponent)
    : Syntax(basis.Start, exponent.End, basis.IsNumeric && exponent.IsNumeric && !IsFraction(exponent), basis, exponent)
{
    public Syntax Basis { get; } = basis;

    public Syntax Exponent { get; } = exponent;

    public override IEnumerable<Syntax> Children => [Basis, Exponent];

    /// <summary>A written root, such as 5^(1/2), is an element of the ring and no plain number.</summary>
    private static bool IsFraction(Syntax exponent) =>
        exponent switch
        {
            NumberSyntax number => !Rational.IsInteger(number.Value),
            NegationSyntax negation => IsFraction(negation.Operand),
            _ => exponent is ProductSyntax { Factors: [_, { Divides: true }], Indices: [] },
        };
}

internal sealed class CallSyntax(NameSyntax function, Syntax[] arguments, int end)
    : Syntax(function.Start, end, isNumeric: false, arguments)
{
    /// <summary>A call that the notation implies.</summary>
    public CallSyntax(string function, int start, int end, params Syntax[] arguments)
        : this(new NameSyntax(start, end, function), arguments, end) { }

    public NameSyntax Function { get; } = function;

    public Syntax[] Arguments { get; } = arguments;

    public override IEnumerable<Syntax> Children => [Function, .. Arguments];
}

internal sealed class ListSyntax(int start, int end, Syntax[] items) : Syntax(start, end, isNumeric: false, items)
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

/// <summary>A value that a caller has bound to a name, or that is known already. It has no text.</summary>
internal sealed class BoundSyntax(object ownRing, object value) : Syntax(0, 0)
{
    /// <summary>Whether the precision of a series counts as an O(x^n).</summary>
    public bool StatesPrecision { get; init; } = true;

    public FormulaValue<T> Over<T>(Ring<T> ring) =>
        ring.Equals(ownRing)
            ? (FormulaValue<T>)value
            : throw new ArgumentException($"This name is bound to a value over {ownRing}, not over {ring}.");
}
