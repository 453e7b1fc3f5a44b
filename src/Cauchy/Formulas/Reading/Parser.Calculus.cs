using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

// The notations d/dx f and Integral f dx.
internal sealed partial class Parser
{
    // A derivative of a low order is repeated, in which form the solver of equations knows it.
    private const int MostRepeatedOrder = 16;

    private const string IntegralHint = "An integral starts at 0, as in Integral_{t=0..x} f(t) dt.";

    private int openIntegrals;

    /// <summary>Whether this is the dx that closes an integral.</summary>
    private bool IsDifferential() =>
        openIntegrals > 0 && lexer.Kind == TokenKind.Name && lexer.Name is ['d', _] && !isDefined(lexer.Name);

    private bool StartsDerivative() =>
        lexer.Rest is ['d', '/' or '^', ..] or ['(', 'd', '/' or '^', ..]
        && DerivativeSign().MatchAt(source, lexer.Start).Success;

    /// <summary>It takes a bracket if one follows, and otherwise reaches to the next + or −.</summary>
    private Syntax DerivativeOperator()
    {
        int start = lexer.Start;
        Match sign = DerivativeSign().MatchAt(source, start);
        NoteVariable(Whole(source.At(sign.Groups["letter"])));
        Syntax? order = sign.Groups["order"].Success ? Part(source.At(sign.Groups["order"])) : null;
        lexer.MoveTo(start + sign.Length);

        int bracketEnd = Brackets.Opens(lexer.Symbol) ? Brackets.Closing(source, lexer.Start) : int.MaxValue;
        Syntax operand = Operand(Product());
        if (
            operand is ProductSyntax product
            && product.Children.Skip(1).FirstOrDefault(factor => factor.Start > bracketEnd && !factor.IsNumeric)
                is { } open
        )
        {
            throw Error(open, "It is unclear whether this belongs to the derivative. Add brackets.");
        }

        return DerivativeOfOrder(operand, order, start);
    }

    private Syntax DerivativeOfOrder(Syntax operand, Syntax? order, int start) =>
        order switch
        {
            null => Derivative(operand, 1).At(start, lexer.PreviousEnd),
            NumberSyntax { Value: var count } when Rational.IsInteger(count) && count <= MostRepeatedOrder =>
                Derivative(operand, (int)count.Numerator).At(start, lexer.PreviousEnd),
            _ => new CallSyntax("derivn", start, lexer.PreviousEnd, operand, order),
        };

    /// <summary>Reads int(f, t=0..g), or gives null for any other call.</summary>
    private CallSyntax? DefiniteIntegral()
    {
        int start = lexer.Start;
        int open = source.Text.IndexOf('(', lexer.End);
        int close = Brackets.Closing(source, open);
        if (
            close < 0
            || Brackets.Split(source.At(open + 1, close), ",") is not [var integrand, var limits]
            || !IsRangeItem(limits)
        )
        {
            return null;
        }

        lexer.MoveTo(close + 1);
        return IntegralBetween(limits, start, () => new CallSyntax("integ", start, close + 1, Part(integrand)));
    }

    /// <summary>Without a dx, the sign takes one factor.</summary>
    private Syntax IntegralSign(int start) =>
        HasDifferential()
            ? Integrand(start)
            : new CallSyntax("integ", start, start + 1, Operand(Signed())).At(start, lexer.PreviousEnd);

    private Syntax IntegralWord()
    {
        int start = lexer.Start;
        int mark = lexer.Name.IndexOf('_', StringComparison.Ordinal);
        lexer.MoveTo(mark < 0 ? lexer.End : start + mark + 1);
        if (mark < 0)
            return HasDifferential() || !Brackets.Opens(lexer.Symbol) ? Integrand(start) : Call("integ", [], start);

        // The limits are _{t=0..x}, _{0..x} or _0^x.
        SourceSpan lower = Script();
        (List<SourceSpan> limits, _) = RelationsOf(lower);
        if (lexer.Symbol == '^')
        {
            lexer.Advance();
            limits.Add(Script());
        }

        if (limits.Count == 2 && NextDifferential() is int place)
            limits.Insert(0, source.At(place + 1, place + 2));
        return limits is [var letter, var from, var to]
            ? IntegralBetween(letter, from, to, start, () => Integrand(start))
            : throw Error(lower, IntegralHint);
    }

    private bool HasDifferential() => NextDifferential() is not null;

    private int? NextDifferential()
    {
        ReadOnlySpan<char> rest = lexer.Rest;
        for (int i = 1; i < rest.Length - 1; i++)
        {
            bool endsWord = i + 2 == rest.Length || !Spelling.IsNamePart(rest[i + 2]);
            if (rest[i] == 'd' && char.IsLetter(rest[i + 1]) && !char.IsLetter(rest[i - 1]) && endsWord)
                return lexer.Start + i;
        }

        return null;
    }

    /// <summary>Reads t=0..g, and what follows.</summary>
    private CallSyntax IntegralBetween(SourceSpan limits, int start, Func<Syntax> read) =>
        RelationsOf(limits) is ([var letter, var from, var to], ["=", ".."])
            ? IntegralBetween(letter, from, to, start, read)
            : throw Error(limits, IntegralHint);

    private CallSyntax IntegralBetween(SourceSpan letter, SourceSpan from, SourceSpan to, int start, Func<Syntax> read)
    {
        if (from.ToString() != "0")
            throw Error(from, IntegralHint);
        Syntax upper = Part(to);
        Syntax integral = WithBindings([letter.ToString()], [new VariableSyntax(0, 0)], read);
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

    // d/dx, d^n/dx^n, either in brackets, and (d/dx)^n.
    [GeneratedRegex(
        @"^(?:\(d/d(?<letter>\p{L})\)\^(?<order>\w+|\([^()]*\)|\{[^{}]*\})"
            + @"|(?<open>\()?d(?:\^(?<order>\w+|\([^()]*\)|\{[^{}]*\})/d(?<letter>\p{L})\^\k<order>|/d(?<letter>\p{L})\b)(?(open)\)))"
    )]
    private static partial Regex DerivativeSign();
}
