namespace Cauchy.Formulas;

// Partial fractions, closed forms, recurrences with polynomial coefficients, and the further guesses.
internal sealed partial class JsonPrinter<T>
{
    public void Write(PartialFractions<T> fractions, string variable)
    {
        Open("fractions");
        Text("variable", variable);
        Elements("polynomial", fractions.Polynomial.ToArray());
        writer.Write(",\"terms\":[");
        for (int i = 0; i < fractions.Terms.Count; i++)
        {
            (Polynomial<T> numerator, Polynomial<T> factor, int power) = fractions.Terms[i];
            writer.Write($"{(i > 0 ? "," : "")}{{\"power\":{power}");
            Elements("numerator", numerator.ToArray());
            Elements("factor", factor.ToArray());
            writer.Write('}');
        }

        writer.Write("]}");
    }

    /// <summary>A closed form is saved as the function that it comes from.</summary>
    public void Write(ClosedForm form, RationalFunction<T> function)
    {
        Open("closed");
        Text("equation", new ClosedFormText(isLatex: false, token).Of(form));
        writer.Write($",\"from\":{form.FirstIndex}");
        Elements("numerator", function.Numerator.ToArray());
        Elements("denominator", function.Denominator.ToArray());
        writer.Write('}');
    }

    public void Write(Growth growth)
    {
        Open("growth");
        Text("equation", growth.ToString());
        if (growth.Constant is { } constant)
            writer.Write(FormattableString.Invariant($",\"constant\":{constant:R}"));
        writer.Write(FormattableString.Invariant($",\"power\":{growth.Power},\"rate\":{growth.Rate:R}}}"));
    }

    public void Write(PolynomialRecurrence<T> recurrence)
    {
        Open("holonomic");
        Text("equation", recurrence.ToString());
        Polynomials(recurrence.Coefficients);
        Elements("initial", [.. recurrence.InitialTerms]);
        writer.Write('}');
    }

    private void OpenFurther(Guess<T> guess)
    {
        if (guess is not TransformedGuess<T> transformed)
        {
            var differential = (DifferentialGuess<T>)guess;
            Open("differential", guess);
            Polynomials(differential.Coefficients);
            return;
        }

        Open("transformed", guess);
        Text("transform", transformed.Transform.ToString().ToLowerInvariant());
        Elements("head", transformed.FirstTerms);
        writer.Write(",\"inner\":");
        Write(transformed.Inner, transformed.Inner.StartingTerms);
    }
}
