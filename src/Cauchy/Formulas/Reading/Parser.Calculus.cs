using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

// The notations d/dx f and Integral f dx.
internal sealed partial class Parser
{
    private int openIntegrals;

    /// <summary>Whether this is the dx that closes an integral.</summary>
    private bool IsDifferential() =>
        openIntegrals > 0 && lexer.Kind == TokenKind.Name && lexer.Name is ['d', _] && !isDefined(lexer.Name);

    private bool StartsDerivative() => OperatorPattern().MatchAt(source, lexer.Start).Success;

    /// <summary>It takes a bracket if one follows, and otherwise reaches to the next + or −.</summary>
    private Syntax DerivativeOperator()
    {
        int start = lexer.Start;
        Match written = OperatorPattern().MatchAt(source, start);
        int letter = written.Groups["letter"].Index;
        int order = written.Groups["order"].Value is [char digit] ? digit - '0' : 1;
        NoteVariable(Whole(source.At(letter, letter + 1)));
        lexer.MoveTo(start + written.Length);
        bool isBracketed = Brackets.Opens(lexer.Symbol);
        Syntax operand = Operand(isBracketed ? Signed() : Product());
        return ContinuesProduct
            ? throw lexer.Error("It is unclear whether this belongs to the derivative. Add brackets.")
            : Derivative(operand, order).At(start, lexer.PreviousEnd);
    }

    /// <summary>Without a dx, the sign takes one factor.</summary>
    private Syntax IntegralSign(int start) =>
        HasDifferential()
            ? Integrand(start)
            : new CallSyntax("integ", start, start + 1, Operand(Signed())).At(start, lexer.PreviousEnd);

    private Syntax IntegralWord()
    {
        int start = lexer.Start;
        bool hasLimits = lexer.Name[^1] == '_';
        lexer.Advance();
        if (hasLimits)
            return IntegralBetween(SkipBracket(), start);
        return HasDifferential() || !Brackets.Opens(lexer.Symbol) ? Integrand(start) : Call("integ", [], start);
    }

    private bool HasDifferential()
    {
        ReadOnlySpan<char> rest = lexer.Rest;
        for (int i = 1; i < rest.Length - 1; i++)
        {
            bool endsWord = i + 2 == rest.Length || !Spelling.IsNamePart(rest[i + 2]);
            if (rest[i] == 'd' && char.IsLetter(rest[i + 1]) && !char.IsLetter(rest[i - 1]) && endsWord)
                return true;
        }

        return false;
    }

    /// <summary>Reads t=0..g, and what follows.</summary>
    private CallSyntax IntegralBetween(SourceSpan limits, int start)
    {
        if (RelationsOf(limits) is not ([var letter, var from, var to], ["=", ".."]) || from.ToString() != "0")
            throw Error(limits, "An integral starts at 0, as in Integral_{t=0..x} f(t) dt.");
        Syntax upper = Part(to);
        Syntax integral = WithBindings([letter.ToString()], [new VariableSyntax(0, 0)], () => Integrand(start));
        if (integral.Walk().FirstOrDefault(node => node is NameSyntax && IsVariable(node)) is { } outer)
            throw Error(outer, $"Under the integral, the variable must be {letter}.");
        return new CallSyntax("compose", start, integral.End, integral, upper);
    }

    private CallSyntax Integrand(int start)
    {
        openIntegrals++;
        Syntax integrand = Operand(Sum());
        if (!IsDifferential())
            throw lexer.Error("The integral needs its dx here.");
        openIntegrals--;
        NoteVariable(Whole(source.At(lexer.Start + 1, lexer.End)));
        lexer.Advance();
        return new CallSyntax("integ", start, lexer.PreviousEnd, integrand);
    }

    // d/dx or d^2/dx^2.
    [GeneratedRegex(@"^d(?:\^(?<order>[1-9]))?/d(?<letter>\p{L})(?(order)\^\k<order>)(?!\w)")]
    private static partial Regex OperatorPattern();
}
