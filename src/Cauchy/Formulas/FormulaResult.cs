using System.Globalization;
using Cauchy.Formulas;

namespace Cauchy;

/// <summary>The value of a formula, which can be printed in the formula's own letter. Immutable.</summary>
public sealed partial class FormulaResult<T>
{
    private readonly Ring<T> ring;
    private readonly FormulaValue<T> value;

    internal FormulaResult(Ring<T> ring, FormulaValue<T> value, Letter letter)
    {
        this.ring = ring;
        this.value = value;
        Variable = letter.Name ?? "x";
    }

    internal FormulaResult(Ring<T> ring, FormulaValue<T> value, Request request)
        : this(ring, value, request.Letter) => Remarks = [.. request.Remarks];

    /// <summary>
    /// A <see cref="Polynomial{T}"/> (also for a number), a <see cref="PowerSeries{T}"/>, a
    /// <see cref="PuiseuxSeries{T}"/> if there is a negative or fractional power, a <see cref="Factorization{T}"/>,
    /// <see cref="PartialFractions{T}"/>, a <see cref="ClosedForm"/>, a <see cref="Growth"/>, an
    /// <see cref="IReadOnlyList{T}"/> of elements or of <see cref="PolynomialRoot"/>, a <see cref="BigInteger"/> for
    /// a count, or an <see cref="IReadOnlyDictionary{TKey, TValue}"/> of polynomials by name for a result in several
    /// parts. With a <see cref="SecondVariable"/>, each element is itself a <see cref="Polynomial{T}"/>. Later versions
    /// may have more kinds.
    /// </summary>
    public object Value => value.ToPublic();

    /// <summary>The letter of the variable; x if the formula has none.</summary>
    public string Variable { get; }

    /// <summary>The letter in which the coefficients are polynomials, or null if the formula has only one.</summary>
    public string? SecondVariable => (value as ITwoVariableValue)?.SecondVariable;

    /// <summary>
    /// What was taken for granted, in sentences for a person: that A(0) is 1, where equations leave that open. Mostly
    /// there is nothing. The solutions of one system all have the same. They are not saved as JSON.
    /// </summary>
    public IReadOnlyList<string> Remarks { get; } = [];

    /// <summary>Writes the value, without a final line end. The culture plays no part.</summary>
    /// <param name="writer">Where it goes.</param>
    /// <param name="format">The format.</param>
    /// <param name="descending">Whether the highest power comes first, in text and LaTeX.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">There is no such format, or it cannot descend.</exception>
    public void WriteTo(
        TextWriter writer,
        OutputFormat format = OutputFormat.Text,
        bool descending = false,
        CancellationToken cancellationToken = default
    ) => new Printer<T>(writer, ring, format, cancellationToken, new TermStyle(descending)).Write(value, Variable);

    /// <summary>The value in <see cref="OutputFormat.Text"/>.</summary>
    public override string ToString()
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        WriteTo(text);
        return text.ToString();
    }
}
