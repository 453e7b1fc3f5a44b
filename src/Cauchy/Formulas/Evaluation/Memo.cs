namespace Cauchy.Formulas;

/// <summary>
/// The values that a definition has had over one ring. Without them, a chain of definitions could take exponential
/// time. Immutable, so that evaluations can share it.
/// </summary>
internal sealed record Memo<T>(Ring<T> Ring)
{
    public RememberedExpansion<T>? Expansion { get; init; }

    public Rational? Number { get; init; }

    public RememberedCompound<T>? Compound { get; init; }
}

/// <summary>A definition's value, with what its evaluation found and what was asked of it.</summary>
internal sealed record RememberedExpansion<T>(Operand<T> Value, string? Variable, int? Stated)
{
    public (int Precision, bool MayCut, bool HasTerms) Conditions { get; init; }

    public static bool IsExact(Operand<T> value) => PuiseuxOperand<T>.OrderOf(value) is null;

    public static (int, bool, bool) ConditionsOf(Request request) =>
        (request.UsePrecision(), request.MayCut, request.HasTerms);

    /// <summary>A polynomial is valid for good, and a series under the conditions that it was computed in.</summary>
    public bool Answers(Request request) => IsExact(Value) || Conditions == ConditionsOf(request);
}

/// <summary>A definition's value if it is not an operand, and otherwise null.</summary>
internal sealed record RememberedCompound<T>(FormulaValue<T>? Value, string? Variable);
