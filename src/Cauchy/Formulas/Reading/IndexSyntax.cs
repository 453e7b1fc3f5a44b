namespace Cauchy.Formulas;

/// <summary>The index of one sum, product or recurrence. Two with the same name are still different.</summary>
internal sealed class BoundIndex(string name)
{
    public string Name { get; } = name;
}

internal sealed class IndexSyntax(int start, int end, BoundIndex index) : Syntax(start, end, isNumeric: true)
{
    public BoundIndex Index { get; } = index;
}

/// <summary>A call of a function from numbers to numbers, such as n! or sigma(n).</summary>
internal sealed class NumberCallSyntax(int start, int end, NumberFunction function, Syntax[] arguments)
    : Syntax(start, end, isNumeric: true, arguments)
{
    public NumberFunction Function { get; } = function;

    public Syntax[] Arguments { get; } = arguments;

    public override IEnumerable<Syntax> Children => Arguments;
}

/// <summary>The whole numbers that an index takes.</summary>
internal sealed record IndexRange(BoundIndex Index)
{
    /// <summary>The first, or null if there is no first.</summary>
    public Syntax? From { get; init; }

    /// <summary>The last, or null if there is no last.</summary>
    public Syntax? To { get; init; }

    /// <summary>Whether it takes only the divisors of <see cref="To"/>.</summary>
    public bool IsDivisors { get; init; }

    /// <summary>It skips each value for which one of these numbers is zero.</summary>
    public Syntax[] Conditions { get; init; } = [];

    public bool IsFinite => From is not null && To is not null;

    public Syntax[] Parts => [.. new[] { From, To }.OfType<Syntax>(), .. Conditions];
}

/// <summary>A sum or a product over an index.</summary>
internal sealed class IndexedSyntax(int start, int end, bool isProduct, IndexRange range, Syntax body)
    : Syntax(start, end, body.IsNumeric && range.IsFinite, [body, .. range.Parts])
{
    public bool IsProduct { get; } = isProduct;

    /// <summary>The function whose series this is, if the user did not write it out.</summary>
    public string? Function { get; init; }

    public IndexRange Range { get; } = range;

    public BoundIndex Index => Range.Index;

    public Syntax Body { get; } = body;

    public override IEnumerable<Syntax> Children => [Body, .. Range.Parts];
}

/// <summary>A definition that calls itself at shifted values of its index. The parser fills it in.</summary>
internal sealed class RecursiveDefinition(string name, BoundIndex index)
{
    public string Name { get; } = name;

    public BoundIndex Index { get; } = index;

    public Syntax Body { get; set; } = null!;

    /// <summary>Whether its values are numbers, of which each may depend on any before it.</summary>
    public bool IsSequence { get; init; }

    /// <summary>Whether the body is not the value, but is zero for it.</summary>
    public bool IsImplicit { get; init; }

    /// <summary>The index that such a sequence starts at, unless its terms are independent.</summary>
    public int? First { get; set; }

    /// <summary>The values that are stated outright.</summary>
    public Dictionary<BigInteger, Syntax> Cases { get; } = [];
}

/// <summary>A call of a recurrence. One inside its own body does not have that body as a child.</summary>
internal sealed class RecurrenceSyntax(
    int start,
    int end,
    RecursiveDefinition recurrence,
    Syntax argument,
    bool isInner
) : Syntax(start, end, isNumeric: false, isInner ? [argument] : [argument, recurrence.Body])
{
    public RecursiveDefinition Recurrence { get; } = recurrence;

    public Syntax Argument { get; } = argument;

    public bool IsInner { get; } = isInner;

    public override IEnumerable<Syntax> Children =>
        IsInner ? [Argument] : [Argument, Recurrence.Body, .. Recurrence.Cases.Values];
}
