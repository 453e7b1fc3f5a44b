namespace Cauchy.Formulas;

// What a walk learns on its way, beside the value.

/// <summary>The letter of the variable, once one has been seen.</summary>
internal sealed class Letter(string? given = null)
{
    public string? Name { get; private set; } = given;

    /// <summary>Takes the first letter as the variable, and says whether a later one is the same.</summary>
    public bool Accepts(string name)
    {
        Name ??= name;
        return Name.Equals(name, StringComparison.OrdinalIgnoreCase);
    }
}

/// <summary>The exponents that the terms of an answer stand for.</summary>
/// <param name="stride">The step between them, if the formula states one other than 1.</param>
internal sealed class Frame(int stride)
{
    public int Stride { get; } = stride;

    public PowerGrid Grid { get; set; } = PowerGrid.Natural;
}

/// <summary>What one attempt at a precision has shown.</summary>
/// <param name="user">For a definition, the notes of the formula that uses it.</param>
internal sealed class PrecisionNotes(PrecisionNotes? user = null)
{
    private readonly PrecisionNotes? user = user;

    /// <summary>Whether anything was expanded to the precision, so that a higher one could give more.</summary>
    public bool WasUsed { get; private set; }

    /// <summary>The highest n in any O(x^n) that has been evaluated.</summary>
    public int? Stated { get; private set; }

    public void NoteUse()
    {
        for (PrecisionNotes? notes = this; notes is { WasUsed: false }; notes = notes.user)
            notes.WasUsed = true;
    }

    public void NoteStated(int? precision)
    {
        if (precision is int stated)
            Stated = Math.Max(Stated ?? 0, stated);
    }
}
