namespace Cauchy.Formulas;

/// <summary>Computes the value of a call.</summary>
internal delegate FormulaValue<T> Meaning<T>(Invocation<T> call);

/// <summary>A function of the language.</summary>
/// <param name="signature">Its name and parameters, as the help shows them.</param>
/// <param name="help">What it gives.</param>
/// <param name="meaning">Its value on polynomials and series.</param>
internal sealed class FunctionRow<T>(string signature, string help, Meaning<T> meaning)
{
    public string Signature { get; } = signature;

    public string Name { get; } = signature[..signature.IndexOf('(', StringComparison.Ordinal)];

    public int Arity => Signature.Split(", ").Length;

    /// <summary>Whether its value can be something other than a polynomial or a series.</summary>
    public bool IsCompound { get; init; }

    /// <summary>Whether its value is an <see cref="IntegerValue{T}"/>, and so can be an exponent in any ring.</summary>
    public bool IsCount { get; init; }

    /// <summary>Whether it is a function of the value of its argument, and not of the variable in that.</summary>
    public bool IsPointwise { get; init; }

    public bool TakesLists => Signature.Contains('[', StringComparison.Ordinal);

    /// <summary>Its value on a lazy series. An equation that needs one in vain takes a slower method.</summary>
    public Meaning<T>? OnUnknown { get; init; }

    /// <summary>Its value on a quotient of polynomials, if that is always a quotient again.</summary>
    public Meaning<T>? OnQuotient { get; init; }

    /// <summary>Its value in symbols, from which lowest terms and far coefficients come.</summary>
    public Meaning<T>? OnSymbols { get; init; }

    /// <summary>Whether the last parameter may be left out.</summary>
    public bool HasOptional { get; init; }

    public bool Takes(int count) => count == Arity || (HasOptional && count == Arity - 1);

    public Meaning<T>? MeaningFor(OperandForm form) =>
        form switch
        {
            OperandForm.Lazy => OnUnknown,
            OperandForm.Quotient => OnQuotient,
            OperandForm.Symbolic => OnSymbols,
            _ => meaning,
        };

    public FormulaFunction Describe() => new(Name, Signature, help);
}
