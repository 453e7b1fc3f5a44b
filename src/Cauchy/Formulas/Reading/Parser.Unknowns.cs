using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

// The ways to write an unknown: A, A(x), A(x^2), A'(x), A(x, y) and dA/dx.
internal sealed partial class Parser
{
    // The x and y of the first A(x, y).
    private string[]? letterPair;

    private Syntax Unknown(string name)
    {
        Syntax unknown = UnknownAt(name, lexer.Start, lexer.End);
        lexer.Advance();
        Match opening = OpeningPattern().MatchAt(source, lexer.Start);
        int close = opening.Success ? Brackets.Closing(source, lexer.Start + opening.Length - 1) : -1;
        if (close < 0)
            return AsFunction(unknown);
        SourceSpan inside = source.At(lexer.Start + opening.Length, close);
        if (lexer.Symbol == '(' && Brackets.Split(inside, ",").Count == 2)
            return OfTwoLetters(unknown, Bracketed(isList: true));

        // An author who writes G = 1 + z*G(G - 1), and never G(z), means a product.
        List<SourceSpan> terms = Brackets.Split(inside, "+-−").FindAll(term => term.Length > 0);
        if (terms.Count < 2 || !Clauses.IsWrittenBare(statement!, name))
            return AsFunction(unknown);
        if (IsIntroduced)
            return unknown;
        return terms.Exists(term => term.ToString().All(char.IsAsciiDigit))
            ? throw Error(inside, $"This could be a factor or an argument. Write *, or {name}(x) for the unknown.")
            : AsFunction(unknown);
    }

    private Syntax UnknownAt(string name, int start, int end) =>
        isInSystem ? new NameSyntax(start, end, name) : new SolutionSyntax(start, end, System(), name);

    /// <summary>Only the main variable can be replaced, as in A(x*y, y).</summary>
    private Syntax OfTwoLetters(Syntax unknown, Syntax[] arguments)
    {
        string?[] letters = Array.ConvertAll(arguments, each => IsFreeLetter(each) ? ((NameSyntax)each).Name : null);
        if (letters is [{ } first, { } second] && first != second)
            letterPair ??= [first, second];
        int[] replaced = [.. Enumerable.Range(0, 2).Where(i => letters[i] is null || letters[i] != letterPair?[i])];
        Syntax whole = unknown.At(unknown.Start, lexer.PreviousEnd);
        if (replaced is [])
            return whole;
        if (replaced is not [int place] || letterPair is null)
            throw Error(whole, "Only the main variable of an unknown can be replaced.");
        NoteVariable(new NameSyntax(arguments[place].Start, arguments[place].End, letterPair[place]));
        return new CallSyntax("compose", unknown.Start, lexer.PreviousEnd, unknown, Operand(arguments[place]));
    }

    /// <summary>Reads dy/dx, dA(x)/dx and d^2y/dx^2, or gives null.</summary>
    private Syntax? LeibnizQuotient()
    {
        if (statement is not { Unknowns.Count: > 0 } || lexer.Name[0] != 'd')
            return null;
        Match quotient = LeibnizPattern().MatchAt(source, lexer.Start);
        if (!quotient.Success || UnknownNamed(quotient.Groups["name"].Value) is not { } name)
            return null;
        Group letter = quotient.Groups["letter"];
        Syntax variable = Whole(source.At(letter.Index, letter.Index + 1));
        Syntax unknown = UnknownAt(name, lexer.Start, lexer.Start + quotient.Length);
        lexer.MoveTo(unknown.End);
        int order = quotient.Groups["order"].Value is [char digit] ? digit - '0' : 1;
        return At(Derivative(unknown, order), variable);
    }

    [GeneratedRegex(@"^(?:\^[0-9]+)?\(")]
    private static partial Regex OpeningPattern();

    [GeneratedRegex(
        @"^d(?:\^(?<order>[1-9]) ?)?(?<name>\p{L}[0-9]*)(?:\(\p{L}\))?/d(?<letter>\p{L})(?(order)\^\k<order>)(?![\w^])"
    )]
    private static partial Regex LeibnizPattern();
}
