namespace Cauchy.Formulas;

// What follows the name of a function: primes, an exponent, and arguments with or without brackets.
internal sealed partial class Parser
{
    /// <summary>The 2 of A^2(x), A^{2}(x) or A²(x), or null.</summary>
    private NumberSyntax? PowerOfFunction()
    {
        if (lexer.Kind == TokenKind.Superscript)
            return lexer.Next == '(' && lexer.Number >= 0 ? Literal() : null;
        ReadOnlySpan<char> written = lexer.Symbol == '^' ? lexer.Rest[1..] : [];
        ReadOnlySpan<char> digits = written is ['{', ..] ? written[1..] : written;
        int length = digits.IndexOfAnyExceptInRange('0', '9');
        string ending = written is ['{', ..] ? "}(" : "(";
        return length > 0 && digits[length..].StartsWith(ending, StringComparison.Ordinal)
            ? ExponentOfFunction()
            : null;
    }

    /// <summary>The exponent between a built-in function and its argument, which cannot be read otherwise.</summary>
    private NumberSyntax? ExponentOfFunction()
    {
        if (lexer.Kind == TokenKind.Superscript)
            return Literal();
        if (lexer.Symbol != '^')
            return null;
        lexer.Advance();
        int start = lexer.Start;
        if (lexer.Symbol == '-')
            lexer.Advance();
        SourceSpan end = Script();
        SourceSpan written = source.At(start, lexer.PreviousEnd);

        // In round brackets, a positive number can be the order of a derivative.
        return
            LiteralValue(Part(written)) is { } value
            && (value < 0 || written.ToString() is not [.., ')'] and not [.., ')', '}'])
            ? new NumberSyntax(start, lexer.PreviousEnd, value)
            : throw Error(end, "This could be a power, an iterate or a derivative. Put it after the argument.");
    }

    /// <summary>The rest of a call, after its name and any subscripts.</summary>
    private Syntax Call(string function, Syntax[] subscripts, int start)
    {
        int nameEnd = lexer.PreviousEnd;
        int primes = Primes();
        NumberSyntax? exponent = NeedsNoArgument(function) ? PowerOfFunction() : ExponentOfFunction();
        if (exponent?.Value < 0)
        {
            function =
                exponent.Value == -1 && Vocabulary.Canonical($"arc{function}") is { } inverse
                    ? inverse
                    : throw Error(exponent, "This could be a power or an inverse. Put it after the argument.");
            exponent = null;
        }

        Syntax[] arguments = [];
        if (lexer.Symbol is '(' or '[' || (lexer.Symbol == '{' && !NeedsNoArgument(function)))
            arguments = Bracketed(isList: true);
        else if (NeedsNoArgument(function))
            arguments = [new VariableSyntax(start, nameEnd)];
        else if (subscripts.Length == 0)
            arguments = [BareArgument(function)];

        if (primes > 0 && arguments.Length != 1)
            throw source.Error("It is unclear what this is derived by.", start, lexer.PreviousEnd);

        // The subscript of sigma is its second argument. Maple writes sigma[2](n).
        if (function == "sigma" && source.Text.AsSpan(lexer.PreviousEnd - 1) is [']', '(', ..])
            (subscripts, arguments) = (arguments, Bracketed(isList: true));
        arguments = function == "sigma" ? [.. arguments, .. subscripts] : [.. subscripts, .. arguments];
        var name = new NameSyntax(start, nameEnd, function);
        Syntax value = primes == 0 ? Meaning(name, arguments) : DerivativeAt(name, arguments, primes);
        return exponent is null ? value : new PowerSyntax(value, exponent).At(start, value.End);
    }

    /// <summary>A function's derivative by its last argument, taken there.</summary>
    private Syntax DerivativeAt(NameSyntax function, Syntax[] arguments, int order)
    {
        Syntax general = Meaning(function, [.. arguments[..^1], new VariableSyntax(function.Start, function.End)]);
        return At(Derivative(general, order), arguments[^1]);
    }

    /// <summary>The argument of sin x, cos 2x or exp A(x). Another function ends it.</summary>
    private Syntax BareArgument(string function)
    {
        NumberSyntax? multiple = lexer.Kind == TokenKind.Number && char.IsLetter(lexer.Next) ? Literal() : null;
        if (lexer.Kind != TokenKind.Name || (multiple is not null && IsBeforeFunction()))
            throw lexer.Error($"The argument of {function} is expected here, in brackets.");
        CheckDepth(++depth);
        Syntax argument = Postfixed();
        depth--;
        if (multiple is not null)
            argument = new ProductSyntax([new(multiple, Divides: false), new(argument, Divides: false)]);
        return lexer.Symbol == '^' || lexer.Kind == TokenKind.Superscript || (ContinuesProduct && !IsBeforeFunction())
            ? throw lexer.Error($"It is unclear where the argument of {function} ends. Put brackets around it.")
            : argument;
    }

    private bool IsBeforeFunction()
    {
        var ahead = new Lexer(source.At(lexer.Symbol is '*' or '/' ? lexer.End : lexer.Start, source.End), token);
        return ahead is { Kind: TokenKind.Name, Name.Length: > 1 } && Vocabulary.Canonical(ahead.Name) is not null;
    }

    /// <summary>In a plain expression, sin x is refused with a hint. Words or typesetting allow it.</summary>
    private bool IsBeforeBareArgument() =>
        (statement is not null || source.Origin is not null) && char.IsLetterOrDigit(lexer.Next);
}
