namespace Cauchy.Cli;

internal enum Format
{
    Text,
    List,
    Json,
    Latex,
}

/// <summary>Writes results in one of the formats.</summary>
internal sealed class Printer<T>(TextWriter writer, Ring<T> ring, Format format, string variable, CancellationToken token)
{
    private readonly Formatter<T> formatter = new(writer, ring, format == Format.Latex, token);

    public void Print(Result<T> result)
    {
        if (format == Format.Json) Json(result);
        else if (format == Format.List) List(result);
        else Notation(result);
        writer.WriteLine();
    }

    public void Print(Guess<T> guess, T[]? terms)
    {
        if (format == Format.Json) Json(guess, terms);
        if (format is Format.Text or Format.Latex)
        {
            guess.Write(writer, format == Format.Latex);
            writer.WriteLine();
            writer.Write(format == Format.Latex ? $"% {Describe(guess)}" : Describe(guess));
            if (terms is not null) writer.WriteLine();
        }

        if (terms is not null && format != Format.Json) Print(terms);
        else writer.WriteLine();
    }

    public static string Describe(Guess<T> guess) => guess switch
    {
        RationalGuess<T> => "A rational generating function A = a(0) + a(1)*x + ...",
        RecurrenceGuess<T> => "A recurrence with polynomial coefficients, from the first term a(0)",
        _ => "An algebraic equation for A = a(0) + a(1)*x + ...",
    } + $", confirmed by {guess.SpareTerms} spare terms.";

    private T[] Coefficients(Polynomial<T> polynomial) => polynomial.IsZero ? [ring.Zero] : polynomial.ToArray();

    private void Join(T[] values, string separator, bool isJson = false)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (i > 0) writer.Write(separator);
            bool isQuoted = isJson && !(values[i] is double real && double.IsFinite(real));
            if (isQuoted) writer.Write('"');
            writer.Write(formatter.Element(values[i]));
            if (isQuoted) writer.Write('"');
        }
    }

    private void Each<TItem>(IEnumerable<TItem> items, string separator, Action<TItem> write)
    {
        foreach ((int index, TItem item) in items.Index())
        {
            if (index > 0) writer.Write(separator);
            write(item);
        }
    }

    private void List(Result<T> result)
    {
        switch (result)
        {
            case OperandResult<T> { Value: var value }:
                Join(value.Series?.ToArray() ?? Coefficients(value.Exact!), " ");
                break;
            case ListResult<T> list:
                Join(list.Values, " ");
                break;
            case PartsResult<T> parts:
                Each(parts.Parts, writer.NewLine, part => List(part.Value));
                break;
            case FactorsResult<T> { Value: var factorization }:
                Each(factorization.Factors, writer.NewLine, factor =>
                {
                    writer.Write($"{factor.Multiplicity} ");
                    List(factor.Polynomial);
                });
                break;
            default:
                Notation(result);
                break;
        }
    }

    private void Notation(Result<T> result)
    {
        switch (result)
        {
            case OperandResult<T> { Value.Exact: { } polynomial }:
                formatter.Write(polynomial, variable);
                break;
            case OperandResult<T> { Value.Series: { } series }:
                formatter.Write(series, variable);
                break;
            case IntegerResult<T> integer:
                writer.Write(FormattableString.Invariant($"{integer.Value}"));
                break;
            case ListResult<T> list:
                writer.Write('[');
                Join(list.Values, ", ");
                writer.Write(']');
                break;
            case PartsResult<T> { Parts: [("numerator", var numerator), (_, var denominator)] }:
                formatter.WriteQuotient(numerator, denominator, variable);
                break;
            case PartsResult<T> parts:
                Each(parts.Parts, writer.NewLine, part => Notation(part.Value));
                break;
            case FactorsResult<T> factors:
                formatter.Write(factors.Value, variable);
                break;
        }
    }

    // Nothing that is written needs escaping: there are only numbers, letters and operators.
    private void Open(string type) =>
        writer.Write($"{{\"type\":\"{type}\",\"ring\":\"{(ring.Modulus.IsZero ? ring.ToString() : FormattableString.Invariant($"Z/{ring.Modulus}"))}\"");

    private void Field(string name, T[] values)
    {
        writer.Write($",\"{name}\":[");
        Join(values, ",", isJson: true);
        writer.Write(']');
    }

    private void Json(Result<T> result)
    {
        switch (result)
        {
            case OperandResult<T> { Value: var value }:
                Open(value.Series is null ? "polynomial" : "series");
                writer.Write($",\"variable\":\"{variable}\"{(value.Series is null ? "" : $",\"precision\":{value.Series.Precision}")}");
                Field("coefficients", value.Series?.ToArray() ?? value.Exact!.ToArray());
                break;
            case IntegerResult<T> integer:
                Open("integer");
                writer.Write(FormattableString.Invariant($",\"value\":\"{integer.Value}\""));
                break;
            case ListResult<T> list:
                Open("list");
                Field("values", list.Values);
                break;
            case PartsResult<T> parts:
                Open("parts");
                foreach ((string name, Polynomial<T> part) in parts.Parts) Field(name, part.ToArray());
                break;
            case FactorsResult<T> { Value: var factorization }:
                Open("factorization");
                writer.Write(",\"unit\":");
                Join([factorization.Unit], "", isJson: true);
                writer.Write(",\"factors\":[");
                Each(factorization.Factors, ",", factor =>
                {
                    writer.Write($"{{\"multiplicity\":{factor.Multiplicity}");
                    Field("coefficients", factor.Polynomial.ToArray());
                    writer.Write('}');
                });
                writer.Write(']');
                break;
        }

        writer.Write('}');
    }

    private void Json(Guess<T> guess, T[]? terms)
    {
        Open(guess is RationalGuess<T> ? "rational" : guess is RecurrenceGuess<T> ? "recurrence" : "algebraic");
        writer.Write($",\"equation\":\"{guess}\",\"spare\":{guess.SpareTerms}");
        if (guess is RationalGuess<T> rational)
        {
            (Polynomial<T> numerator, Polynomial<T> denominator) = rational.Recurrence.ToGeneratingFunction();
            Field("numerator", numerator.ToArray());
            Field("denominator", denominator.ToArray());
        }
        else
        {
            writer.Write(",\"polynomials\":[[");
            Each((guess as RecurrenceGuess<T>)?.Coefficients ?? ((AlgebraicGuess<T>)guess).Coefficients, "],[", each => Join(each.ToArray(), ",", isJson: true));
            writer.Write("]]");
        }

        if (terms is not null) Field("values", terms);
        writer.Write('}');
    }
}
