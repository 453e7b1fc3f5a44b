namespace Cauchy.Formulas;

/// <summary>A value whose coefficients lie in a ring built on the formula's own, and which so prints itself.</summary>
internal interface ITwoVariableValue
{
    string SecondVariable { get; }

    void Write(TextWriter writer, OutputFormat format, TermStyle style, string variable, CancellationToken token);
}

internal sealed class TwoVariableValue<T>(Ring<Polynomial<T>> ring, FormulaValue<Polynomial<T>> value)
    : FormulaValue<T>,
        ITwoVariableValue
{
    public string SecondVariable => ring.Nested!.Letter;

    public override object ToPublic() => value.ToPublic();

    public void Write(
        TextWriter writer,
        OutputFormat format,
        TermStyle style,
        string variable,
        CancellationToken token
    ) => new Printer<Polynomial<T>>(writer, ring, format, token, style).Write(value, variable);
}
