namespace Cauchy.Formulas;

/// <summary>The kind of operand that a walk builds.</summary>
internal enum OperandForm
{
    /// <summary>An <see cref="Expansion{T}"/>.</summary>
    Expansion,

    /// <summary>A <see cref="LazyOperand{T}"/>, for the right-hand side of an equation.</summary>
    Lazy,

    /// <summary>A <see cref="QuotientOperand{T}"/>, for a far coefficient.</summary>
    Quotient,

    /// <summary>A <see cref="SymbolicOperand{T}"/>, for lowest terms or a differential equation.</summary>
    Symbolic,
}

/// <summary>What is wanted of a node. It goes down the tree, and is copied where something else is wanted.</summary>
/// <param name="Formula">The formula that the node is in, which has its names and its text.</param>
/// <param name="Token">Stops the work.</param>
internal sealed record Request(Formula Formula, CancellationToken Token)
{
    // From this degree on, even a single term is not stored if it is not wanted.
    private const int FarDegree = 1 << 24;

    public OperandForm Form { get; init; }

    /// <summary>The terms to which an exact value is expanded. Read it with <see cref="UsePrecision"/>.</summary>
    public int Precision { private get; init; }

    /// <summary>Whether a number of terms was asked for, so that terms past the precision are of no use.</summary>
    public bool HasTerms { get; init; }

    /// <summary>Whether only the first terms matter, so that a long polynomial may become a series.</summary>
    public bool MayCut { get; init; }

    /// <summary>The coefficient that a quotient is wanted for.</summary>
    public BigInteger FarIndex { get; init; }

    /// <summary>The <see cref="SymbolicOperand{T}"/> that the variable stands for, in that form.</summary>
    public object? Symbolic { get; init; }

    /// <summary>The values of the indices, the innermost first.</summary>
    public IndexValue? Indices { get; init; }

    /// <summary>Where the walk records the variable that it meets.</summary>
    public Letter Letter { get; init; } = new();

    /// <summary>Where the walk records what it learns about precision.</summary>
    public PrecisionNotes Notes { get; init; } = new();

    /// <summary>Where the walk records what it has taken for granted.</summary>
    public List<string> Remarks { get; init; } = [];

    /// <summary>The precision, with a note that a higher one could change the value.</summary>
    public int UsePrecision()
    {
        Notes.NoteUse();
        return Precision;
    }

    /// <summary>Whether more than so many terms are wanted.</summary>
    public bool Exceeds(int terms) => Precision > terms;

    /// <summary>Whether a term of this degree is far past all that is wanted.</summary>
    public bool Drops(Rational degree) => MayCut && degree >= Math.Max(FarDegree, Precision);

    /// <summary>For work on the side, on the first terms alone. It leaves no notes here.</summary>
    public Request AtMost(int terms) => this with { Precision = Math.Min(Precision, terms), Notes = new() };

    /// <summary>For the same powers, as terms on a finer grid.</summary>
    public Request Finer(PowerGrid grid) => this with { Precision = grid.StepsIn(Precision) };

    public IndexValue ValueOf(BoundIndex index)
    {
        IndexValue value = Indices!;
        while (value.Index != index)
            value = value.Outer!;
        return value;
    }

    public Formula? Find(string name) => Formula.Scope.Find(name);

    public FormatException Error(Syntax node, string message) => Mark(new FormatException(message), node);

    /// <summary>Blames a node. A bound value has no text, so the name that refers to it takes the blame.</summary>
    public TException Mark<TException>(TException error, Syntax node)
        where TException : Exception =>
        node is BoundSyntax ? error : Blame.On(error, Formula.Text.At(node.Start, node.End));

    /// <summary>For an exception filter: blames a node, and lets the exception pass.</summary>
    public bool Blames(Exception error, Syntax node)
    {
        Mark(error, node);
        return false;
    }
}
