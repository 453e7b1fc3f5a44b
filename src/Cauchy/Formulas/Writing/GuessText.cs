using System.Globalization;
using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>The rule of a guess as text or LaTeX. A generating function, or its equation, reads back.</summary>
internal sealed class GuessText<T>(Ring<T> ring, bool isLatex, CancellationToken token)
{
    private string Dot => isLatex ? " " : "*";

    public static string Describe(Guess<T> guess)
    {
        string kind = guess switch
        {
            RationalGuess<T> => "A rational generating function A = a(0) + a(1)*x + ...",
            RecurrenceGuess<T> => "A recurrence with polynomial coefficients, from the first term a(0)",
            AlgebraicGuess<T> => "An algebraic equation for A = a(0) + a(1)*x + ...",
            DifferentialGuess<T> => "A differential equation for A = a(0) + a(1)*x + ...",
            _ => $"{Describe((TransformedGuess<T>)guess)} for A = a(0) + a(1)*x + ...",
        };
        return $"{kind}, confirmed by {guess.SpareTerms} spare terms.";
    }

    public string Rule(Guess<T> guess, string letter = "A") =>
        guess switch
        {
            RationalGuess<T> rational => $"{letter} = {Quotient(rational)}",
            RecurrenceGuess<T> { Coefficients: var p } => Recurrence(p, p.Count - 1, letter.ToLowerInvariant()),
            AlgebraicGuess<T> { Coefficients: var p } => Show(text =>
                text.WriteEquation(p, "x", k => Power(letter, k))
            ),
            DifferentialGuess<T> differential => Solution(differential, letter),
            _ => Transformed((TransformedGuess<T>)guess),
        };

    public string Recurrence(IReadOnlyList<Polynomial<T>> coefficients, int first, string letter = "a")
    {
        string equation = Show(text =>
            text.WriteEquation(coefficients, "n", j => j == 0 ? $"{letter}(n)" : $"{letter}(n-{j})")
        );
        return equation + (isLatex ? $", \\quad n \\ge {first}" : $" for n >= {first}");
    }

    private static string Describe(TransformedGuess<T> guess) =>
        guess.Transform switch
        {
            SequenceTransform.Tail or SequenceTransform.Delay when guess.Inner is TransformedGuess<T> inner => Describe(
                inner
            ),
            SequenceTransform.Exponential => "An exponential generating function, inside laplace,",
            SequenceTransform.Product => "A product of (1 - x^k)^(-c(k)), with the series of the c(k) inside mset,",
            SequenceTransform.Divisors or SequenceTransform.Moebius => "A sum over the divisors of n",
            _ => "A formula",
        };

    private string Transformed(TransformedGuess<T> guess)
    {
        Guess<T> innermost = guess;
        while (innermost is TransformedGuess<T> transformed)
            innermost = transformed.Inner;
        string formula = $"A = {Formula(guess).Text}";
        return innermost switch
        {
            RationalGuess<T> => formula,
            AlgebraicGuess<T> algebraic => $"{formula},{Words("where")}{Solution(algebraic, "B")}",
            _ => $"{formula},{Words("where")}{Rule(innermost, "B")}",
        };
    }

    /// <summary>The generating function, and whether it needs no brackets as a factor or a divisor.</summary>
    private (string Text, bool IsAtom) Formula(Guess<T> guess)
    {
        if (guess is not TransformedGuess<T> transformed)
            return guess is RationalGuess<T> rational ? (Quotient(rational), false) : ("B", true);
        (string inner, bool isAtom) = Formula(transformed.Inner);
        string factor = isAtom ? inner : Bracket(inner);
        Polynomial<T> head = ring.Polynomial<T>(transformed.FirstTerms);
        return transformed.Transform switch
        {
            SequenceTransform.Tail => Plus(head, Power("x", transformed.FirstTerms.Length) + Dot + factor),
            SequenceTransform.Delay => ($"{factor}/x", false),
            SequenceTransform.Exponential => (Call("laplace", inner), true),
            SequenceTransform.Counts => (Call("borel", inner), true),
            SequenceTransform.Logarithm => Times(head, Call("exp", Call("integ", inner))),
            SequenceTransform.Reciprocal => ($"1/{factor}", false),
            SequenceTransform.Product => Times(head, Call("mset", inner)),
            SequenceTransform.Divisors => Plus(head, Dilations("")),
            SequenceTransform.Moebius => Plus(head, Dilations(Call("moebius", "k") + Dot)),
            SequenceTransform.Sums => ($"{factor}/{Bracket("1 - x")}", false),
            _ => Plus(head, "x" + Dot + Call("deriv", Call("log", Call("revert", $"x/{factor}") + "/x"))),
        };

        string Dilations(string weight) =>
            (isLatex ? "\\sum_{k \\ge 1} " : "Sum_{k>=1} ") + weight + Call("compose", $"{inner}, x^k");
    }

    private (string, bool) Plus(Polynomial<T> head, string rest) =>
        (head.IsZero ? rest : $"{Text(head)} + {rest}", false);

    private (string, bool) Times(Polynomial<T> constant, string call) =>
        ring.AreEqual(constant[0], ring.One) ? (call, true) : (Text(constant) + Dot + call, false);

    private string Solution(AlgebraicGuess<T> guess, string letter) =>
        Solution(letter, Rule(guess, letter), guess.Terms(guess.Conditions, token));

    /// <summary>An equation, with the derivatives at 0 that single out its solution.</summary>
    private string Solution(string letter, string equation, T[] first)
    {
        IEnumerable<string> conditions = ring.Series<T>(first, first.Length)
            .Laplace(token)
            .ToArray()
            .Select((value, k) => $"{letter}{new string('\'', k)}(0) = {Text(ring.Polynomial([value]))}");
        return $"{letter}{Words("satisfies")}{equation}, {string.Join(", ", conditions)}";
    }

    private string Solution(DifferentialGuess<T> guess, string letter)
    {
        string equation = Show(text => text.WriteEquation(guess.Coefficients, "x", Symbol));
        return Solution(letter, equation, guess.Terms(guess.Conditions, token));

        string Symbol(int j) =>
            DifferentialAnsatz.Monomial(j) switch
            {
                (int power, false) => Power(letter, power),
                (0, true) => $"{letter}'",
                (int power, true) => $"{Power(letter, power)}{Dot}{letter}'",
            };
    }

    private string Quotient(RationalGuess<T> guess)
    {
        (Polynomial<T> numerator, Polynomial<T> denominator) = guess.Recurrence.ToGeneratingFunction();
        return Show(text => text.WriteQuotient(numerator, denominator, "x"));
    }

    private string Power(string letter, int exponent) =>
        exponent switch
        {
            0 => "",
            1 => letter,
            _ => isLatex ? $"{letter}^{{{exponent}}}" : $"{letter}^{exponent}",
        };

    private string Call(string name, string argument) =>
        (isLatex ? $"\\operatorname{{{name}}}" : name) + Bracket(argument);

    private string Bracket(string text) => isLatex ? $"\\left({text}\\right)" : $"({text})";

    private string Words(string words) => isLatex ? $" \\text{{ {words} }} " : $" {words} ";

    private string Text(Polynomial<T> f) => Show(text => text.Write(f, "x"));

    private string Show(Action<Formatter<T>> write)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        write(new Formatter<T>(text, ring, isLatex, token));
        return text.ToString();
    }
}
