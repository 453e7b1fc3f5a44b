using System.Globalization;

namespace Cauchy.Formulas;

/// <summary>A value that is a formula of its own kind, and so knows how it is written.</summary>
internal abstract class AnswerValue<T> : FormulaValue<T>
{
    public abstract void WriteJson(JsonPrinter<T> json, string variable);

    /// <summary>Any format but JSON.</summary>
    public abstract void Write(
        TextWriter writer,
        OutputFormat format,
        TermStyle style,
        string variable,
        CancellationToken token
    );
}

internal sealed class FractionsValue<T>(PartialFractions<T> fractions) : AnswerValue<T>
{
    public override object ToPublic() => fractions;

    public override void WriteJson(JsonPrinter<T> json, string variable) => json.Write(fractions, variable);

    /// <summary>A list has the polynomial part, then a line for each fraction: power numerator / factor.</summary>
    public override void Write(
        TextWriter writer,
        OutputFormat format,
        TermStyle style,
        string variable,
        CancellationToken token
    )
    {
        Ring<T> ring = fractions.Polynomial.Ring;
        if (format != OutputFormat.List)
        {
            new Formatter<T>(writer, ring, format == OutputFormat.Latex, token) { Style = style }.Write(
                fractions,
                variable
            );
            return;
        }

        var printer = new Printer<T>(writer, ring, format, token);
        printer.Write(fractions.Polynomial, variable);
        foreach ((Polynomial<T> numerator, Polynomial<T> factor, int power) in fractions.Terms)
        {
            writer.WriteLine();
            writer.Write(string.Create(CultureInfo.InvariantCulture, $"{power} "));
            printer.Write(numerator, variable);
            writer.Write(" / ");
            printer.Write(factor, variable);
        }
    }
}

internal sealed class ClosedValue<T>(RationalFunction<T> function, CancellationToken running) : AnswerValue<T>
{
    private readonly ClosedForm form = function.ToClosedForm(running);

    public override object ToPublic() => form;

    public override void WriteJson(JsonPrinter<T> json, string variable) => json.Write(form, function);

    public override void Write(
        TextWriter writer,
        OutputFormat format,
        TermStyle style,
        string variable,
        CancellationToken token
    ) => writer.Write(new ClosedFormText(format == OutputFormat.Latex, token, style.IsDescending).Of(form));
}

internal sealed class GrowthValue<T>(Growth growth) : AnswerValue<T>
{
    public override object ToPublic() => growth;

    public override void WriteJson(JsonPrinter<T> json, string variable) => json.Write(growth);

    public override void Write(
        TextWriter writer,
        OutputFormat format,
        TermStyle style,
        string variable,
        CancellationToken token
    ) => writer.Write(new ClosedFormText(format == OutputFormat.Latex, token).Of(growth));
}
