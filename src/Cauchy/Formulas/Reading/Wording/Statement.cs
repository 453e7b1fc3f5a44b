namespace Cauchy.Formulas;

/// <summary>A text with its wording taken apart. Each span in it is mathematics, for the parser.</summary>
internal sealed class Statement
{
    /// <summary>What is to be expanded, and after it anything that is said to be equal.</summary>
    public List<SourceSpan> Sides { get; } = [];

    public Dictionary<string, StatedDefinition> Definitions { get; } = [];

    /// <summary>Names that a remark ties to a function of the language.</summary>
    public Dictionary<string, string> Meanings { get; } = [];

    /// <summary>The series that <see cref="Equations"/> determine.</summary>
    public List<string> Unknowns { get; } = [];

    /// <summary>Second names of unknowns, as in y = A(x).</summary>
    public Dictionary<string, string> Synonyms { get; } = [];

    public List<(SourceSpan Left, SourceSpan Right)> Equations { get; } = [];

    public SourceSpan[] EquationSides => [.. Equations.SelectMany(each => new[] { each.Left, each.Right })];

    public List<StatedValue> Values { get; } = [];

    /// <summary>Whether words introduce it as a generating function, so that the usual notations hold.</summary>
    public bool IsIntroduced { get; set; }

    /// <summary>What words such as "series reversion of" do to the whole.</summary>
    public Func<Syntax, Syntax>? Applied { get; set; }

    /// <summary>A function around all of the words, as in laplace(E.g.f.: ...).</summary>
    public NameSyntax? Outermost { get; set; }

    /// <summary>Given if it is a rule for the terms, such as a(n) = n*a(n-1).</summary>
    public StatedSequence? Sequence { get; set; }

    /// <summary>The q of "in powers of q^3".</summary>
    public SourceSpan? Variable { get; set; }

    /// <summary>The 3 of "in powers of q^3".</summary>
    public int Stride { get; set; } = 1;
}

/// <summary>A name with its parameters, as in b(k) or phi_{r, s}(x). Subscripts come first among them.</summary>
internal sealed record Head(string Name, string[] Parameters, SourceSpan Text);

internal sealed record StatedDefinition(Head Head, SourceSpan Body)
{
    /// <summary>Whether its body calls it at shifted values of its one parameter, as in G(k + 1).</summary>
    public bool IsRecurrence { get; init; }

    /// <summary>The 1 of a(n + 1) = ...</summary>
    public int Shift { get; init; }

    /// <summary>Given if the body is only the left side of an equation, as in n*a(n) = a(n - 1).</summary>
    public SourceSpan? Equal { get; init; }

    /// <summary>The further sides of a(n) = f = g.</summary>
    public List<SourceSpan> Restatements { get; init; } = [];
}

/// <summary>The definition that gives the terms, and the index of the first.</summary>
internal sealed record StatedSequence(string Name, int First);

/// <summary>A value at a whole number, such as G(1) = x, or that of a derivative, such as y'(0) = 1.</summary>
internal sealed record StatedValue(string Name, int Primes, int Point, SourceSpan Value, SourceSpan Text);
