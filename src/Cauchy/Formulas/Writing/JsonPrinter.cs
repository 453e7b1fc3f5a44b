namespace Cauchy.Formulas;

/// <summary>Writes one JSON object. Nothing needs escaping: there are only numbers, letters and operators.</summary>
internal sealed partial class JsonPrinter<T>(
    TextWriter writer,
    Ring<T> ring,
    Formatter<T> formatter,
    CancellationToken token
)
{
    public void Write(FormulaValue<T> value, string variable)
    {
        if (value is ITwoVariableValue nested)
        {
            nested.Write(writer, OutputFormat.Json, default, variable, token);
            return;
        }

        variable = formatter.Letter(variable);
        switch (value)
        {
            case Expansion<T> { Exact: { } polynomial }:
                Open("polynomial");
                Text("variable", variable);
                Elements("coefficients", polynomial.ToArray());
                break;
            case Expansion<T> { Series: { } series }:
                Open("series");
                Text("variable", variable);
                writer.Write($",\"precision\":{series.Precision}");
                Elements("coefficients", series.ToArray());
                break;
            case PuiseuxOperand<T> { Grid: var grid, Body: var body }:
                Open("puiseux");
                Text("variable", variable);
                Text("lowest", $"{grid.Offset}");
                Text("step", $"{grid.Step}");
                if (!body.IsPolynomial)
                    writer.Write($",\"precision\":{body.KnownEnd}");
                Elements("coefficients", body.Series?.ToArray() ?? body.Exact!.ToArray());
                break;
            case IntegerValue<T> integer:
                Open("integer");
                Text("value", FormattableString.Invariant($"{integer.Count}"));
                break;
            case ListValue<T> list:
                Open("list");
                Elements("values", list.Items);
                break;
            case RootsValue<T> roots:
                Open("list");
                Roots(roots);
                break;
            case PartsValue<T> parts:
                Open("parts");
                foreach ((string name, Polynomial<T> part) in parts.Parts)
                    Elements(name, part.ToArray());
                break;
            case AnswerValue<T> answer:
                answer.WriteJson(this, variable);
                return;
            case FactorsValue<T> factors:
                Open("factorization");
                Factors(factors.Factorization);
                break;
        }

        // With two letters, even a list has to say which was the main one.
        if (ring.Nested is not null && value is not Expansion<T>)
            Text("variable", variable);
        writer.Write('}');
    }

    public void Write(Guess<T> guess, T[]? terms)
    {
        switch (guess)
        {
            case RationalGuess<T> rational:
                Open("rational", guess);
                GeneratingFunction(rational.Recurrence);
                break;
            case RecurrenceGuess<T> recurrence:
                Open("recurrence", guess);
                Polynomials(recurrence.Coefficients);
                break;
            case DifferentialGuess<T> or TransformedGuess<T>:
                OpenFurther(guess);
                break;
            default:
                Open("algebraic", guess);
                Polynomials(((AlgebraicGuess<T>)guess).Coefficients);
                break;
        }

        if (terms is not null)
            Elements("values", terms);
        writer.Write('}');
    }

    public void Write(LinearRecurrence<T> recurrence)
    {
        Open("linear");
        Elements("initial", [.. recurrence.InitialTerms]);
        GeneratingFunction(recurrence);
        writer.Write('}');
    }

    public void WriteFalling(Polynomial<T> terms)
    {
        Open("falling");
        Elements("coefficients", terms.ToArray());
        writer.Write('}');
    }

    public void WriteRoot(PolynomialRoot root, int digits)
    {
        Open("root");
        Text("value", root.ToString());
        writer.Write($",\"digits\":{digits},\"multiplicity\":{root.Multiplicity}");
        Bounds("real", root.RealBounds);
        Bounds("imaginary", root.ImaginaryBounds);
        writer.Write('}');
    }

    private void Bounds(string name, (Rational Lower, Rational Upper) bounds) =>
        writer.Write($",\"{name}\":[\"{bounds.Lower}\",\"{bounds.Upper}\"]");

    private void GeneratingFunction(LinearRecurrence<T> recurrence)
    {
        (Polynomial<T> numerator, Polynomial<T> denominator) = recurrence.ToGeneratingFunction();
        Elements("numerator", numerator.ToArray());
        Elements("denominator", denominator.ToArray());
    }

    private void Open(string type)
    {
        writer.Write($"{{\"type\":\"{type}\"");
        Text("ring", RingNames.Of(ring));
    }

    private void Open(string type, Guess<T> guess)
    {
        Open(type);
        Text("equation", guess.ToString());
        writer.Write($",\"spare\":{guess.SpareTerms}");
    }

    // As numbers, most readers would cut them to doubles.
    private void Roots(RootsValue<T> roots)
    {
        IEnumerable<string> quoted = roots.Items.Select(root => $"\"{root.ToString(isLatex: false, token)}\"");
        writer.Write($",\"digits\":{roots.Digits},\"values\":[{string.Join(',', quoted)}]");
    }

    private void Factors(Factorization<T> factorization)
    {
        writer.Write(",\"unit\":");
        Element(factorization.Unit);
        writer.Write(",\"factors\":[");
        for (int i = 0; i < factorization.Factors.Count; i++)
        {
            (Polynomial<T> factor, int multiplicity) = factorization.Factors[i];
            if (i > 0)
                writer.Write(',');
            writer.Write($"{{\"multiplicity\":{multiplicity}");
            Elements("coefficients", factor.ToArray());
            writer.Write('}');
        }

        writer.Write(']');
    }

    private void Polynomials(IReadOnlyList<Polynomial<T>> polynomials)
    {
        writer.Write(",\"polynomials\":[");
        for (int i = 0; i < polynomials.Count; i++)
        {
            if (i > 0)
                writer.Write(',');
            Elements(polynomials[i].ToArray());
        }

        writer.Write(']');
    }

    private void Text(string name, string text) => writer.Write($",\"{name}\":\"{text}\"");

    private void Elements(string name, T[] values)
    {
        writer.Write($",\"{name}\":");
        Elements(values);
    }

    public void Elements(T[] values)
    {
        writer.Write('[');
        for (int i = 0; i < values.Length; i++)
        {
            if (i > 0)
                writer.Write(',');
            Element(values[i]);
        }

        writer.Write(']');
    }

    private void Element(T value)
    {
        if (ring is INestedText<T> nested)
        {
            nested.WriteJson(writer, value, token);
            return;
        }

        bool isQuoted = !(value is double real && double.IsFinite(real));
        if (isQuoted)
            writer.Write('"');
        writer.Write(formatter.Element(value));
        if (isQuoted)
            writer.Write('"');
    }
}
