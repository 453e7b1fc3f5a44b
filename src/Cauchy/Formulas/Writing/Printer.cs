namespace Cauchy.Formulas;

/// <summary>Writes results and guesses in one of the formats, without a final line end.</summary>
internal sealed class Printer<T>
{
    private readonly TextWriter writer;
    private readonly Ring<T> ring;
    private readonly OutputFormat format;
    private readonly Formatter<T> formatter;
    private readonly CancellationToken token;

    public Printer(
        TextWriter writer,
        Ring<T> ring,
        OutputFormat format,
        CancellationToken token,
        TermStyle style = default
    )
    {
        if (format is < OutputFormat.Text or > OutputFormat.Latex)
            throw new ArgumentOutOfRangeException(nameof(format));
        if (style.IsDescending && format is OutputFormat.List or OutputFormat.Json)
            throw new ArgumentException("Only text and LaTeX can descend. A list and JSON start at the lowest power.");
        token.ThrowIfCancellationRequested();
        this.writer = Arguments.NotNull(writer);
        this.ring = ring;
        this.format = format;
        this.token = token;
        formatter = new Formatter<T>(writer, ring, IsLatex, token) { Style = style };
    }

    private bool IsLatex => format == OutputFormat.Latex;

    public void Write(FormulaValue<T> value, string variable)
    {
        if (value is ITwoVariableValue nested)
            nested.Write(writer, format, formatter.Style, variable, token);
        else if (format == OutputFormat.Json)
            new JsonPrinter<T>(writer, ring, formatter, token).Write(value, variable);
        else if (value is AnswerValue<T> answer)
            answer.Write(writer, format, formatter.Style, variable, token);
        else if (format == OutputFormat.List)
            WriteList(value, variable);
        else
            WriteNotation(value, variable);
    }

    public void Write(Guess<T> guess, T[]? terms)
    {
        if (format == OutputFormat.Json)
        {
            new JsonPrinter<T>(writer, ring, formatter, token).Write(guess, terms);
            return;
        }

        if (format != OutputFormat.List)
        {
            writer.WriteLine(new GuessText<T>(ring, IsLatex, token).Rule(guess));
            writer.Write((IsLatex ? "% " : "") + GuessText<T>.Describe(guess));
            if (terms is not null)
                writer.WriteLine();
        }

        if (terms is not null)
            Write(terms, "x");
    }

    private void WriteList(FormulaValue<T> value, string variable = "x")
    {
        switch (value)
        {
            case Expansion<T> { Exact: { } polynomial }:
                WriteRow(polynomial);
                break;
            case Expansion<T> { Series: { } series }:
                WriteRow(series.ToArray());
                break;
            case PuiseuxOperand<T> series:
                formatter.AnyPower(variable, series.Grid.Offset);
                writer.Write(series.Grid.Step == 1 ? " * " : $" step {series.Grid.Step} * ");
                WriteList(series.Body);
                break;
            case IntegerValue<T> integer:
                WriteCount(integer);
                break;
            case ListValue<T> list:
                WriteRow(list.Items);
                break;
            case RootsValue<T> roots:
                Join(roots, " ");
                break;
            case PartsValue<T> parts:
                WriteLines(parts.Parts, part => WriteRow(part.Polynomial), isSpaced: ring.Nested is not null);
                break;
            case FactorsValue<T> factors:
                WriteLines(factors.Factorization.Factors, WriteFactor, isSpaced: ring.Nested is not null);
                break;
        }
    }

    private void WriteNotation(FormulaValue<T> value, string variable)
    {
        switch (value)
        {
            case Expansion<T> { Exact: { } polynomial }:
                formatter.Write(polynomial, variable);
                break;
            case Expansion<T> { Series: { } series }:
                formatter.Write(series, variable);
                break;
            case PuiseuxOperand<T> series:
                formatter.Write(series, variable);
                break;
            case IntegerValue<T> integer:
                WriteCount(integer);
                break;
            case ListValue<T> list:
                writer.Write('[');
                formatter.Join(list.Items, ", ");
                writer.Write(']');
                break;
            case RootsValue<T> roots:
                writer.Write('[');
                Join(roots, ", ");
                writer.Write(']');
                break;
            case PartsValue<T> { Parts: [("numerator", var numerator), (_, var denominator)] }:
                formatter.WriteQuotient(numerator, denominator, variable);
                break;
            case PartsValue<T> parts:
                WriteLines(parts.Parts, part => formatter.Write(part.Polynomial, variable));
                break;
            case FactorsValue<T> factors:
                formatter.Write(factors.Factorization, variable);
                break;
        }
    }

    /// <summary>Elements side by side, or if they are polynomials, a triangle with a line for each.</summary>
    private void WriteRow(T[] values)
    {
        if (ring is INestedText<T> nested)
            WriteLines(values, element => nested.WriteRow(writer, element, token));
        else
            formatter.Join(values, " ");
    }

    private void WriteRow(Polynomial<T> polynomial) => WriteRow(polynomial.IsZero ? [ring.Zero] : polynomial.ToArray());

    /// <summary>The multiplicity leads a row, or stands above a triangle.</summary>
    private void WriteFactor((Polynomial<T> Polynomial, int Multiplicity) factor)
    {
        writer.Write($"{factor.Multiplicity}{(ring.Nested is null ? " " : writer.NewLine)}");
        WriteRow(factor.Polynomial);
    }

    private void WriteCount(IntegerValue<T> integer) => writer.Write(FormattableString.Invariant($"{integer.Count}"));

    private void Join(RootsValue<T> roots, string separator) =>
        writer.Write(string.Join(separator, roots.Items.Select(root => root.ToString(IsLatex, token))));

    private void WriteLines<TItem>(IReadOnlyList<TItem> items, Action<TItem> write, bool isSpaced = false)
    {
        for (int i = 0; i < items.Count; i++)
        {
            if (i > 0 && isSpaced)
                writer.WriteLine();
            if (i > 0)
                writer.WriteLine();
            write(items[i]);
        }
    }
}
