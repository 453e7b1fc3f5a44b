using System.Globalization;

namespace Cauchy.Formulas;

/// <summary>
/// Recursive descent over sums, products, signs and powers, in linear time. A power binds tighter than a sign, and
/// groups from the right. A factor may follow another without a sign, unless it is a number.
/// </summary>
internal sealed class Parser
{
    /// <summary>The most brackets, signs and powers inside one another.</summary>
    public const int MostDepth = 1000;

    private const string ListHint = "poly([1, 2, 3]).";

    private readonly SourceSpan source;
    private readonly Lexer lexer;
    private readonly Func<string, bool> isDefined;
    private readonly CancellationToken token;
    private int depth;

    private Parser(SourceSpan source, Func<string, bool> isDefined, CancellationToken token)
    {
        this.source = source;
        this.isDefined = isDefined;
        this.token = token;
        lexer = new Lexer(source, token);
    }

    /// <summary>Before a bracket, a single letter is a factor unless it is defined.</summary>
    public static Syntax Parse(SourceSpan source, Func<string, bool> isDefined, CancellationToken token) =>
        new Parser(source, isDefined, token).Whole();

    /// <summary>One number of a list. Most are short integers, which need no parser.</summary>
    public static Syntax ParseNumber(SourceSpan source, int start, int end, CancellationToken token)
    {
        ReadOnlySpan<char> text = source.Text.AsSpan(start, end - start);
        return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long small)
            ? new NumberSyntax(start, end, small)
            : Parse(source.At(start, end), _ => false, token);
    }

    private Syntax Whole()
    {
        if (lexer.Kind == TokenKind.End)
            throw lexer.Error("The expression is empty.");
        Syntax whole = Sum();
        if (lexer.Kind == TokenKind.End)
            return whole;
        string message = lexer.Symbol switch
        {
            ')' or ']' or '}' => $"{lexer.Shown} closes no bracket.",
            ',' => "A comma separates only arguments and the items of a list. "
                + $"A decimal takes a point, and coefficients are written {ListHint}",
            '=' => "An expression has no '='. To solve an equation, use the solve command.",
            _ => $"{lexer.Shown} is not expected here.",
        };
        throw lexer.Error(message);
    }

    private Syntax Sum()
    {
        Syntax first = Product();
        if (lexer.Symbol is not ('+' or '-'))
            return first;
        List<Syntax> terms = [first];
        while (lexer.Symbol is '+' or '-')
        {
            int start = lexer.Start;
            bool isNegative = lexer.Symbol == '-';
            lexer.Advance();
            terms.Add(isNegative ? new NegationSyntax(start, Product()) : Product());
        }

        return new SumSyntax([.. terms]);
    }

    private Syntax Product()
    {
        Syntax first = Signed();
        List<Factor>? factors = null;
        while (
            lexer.Kind is TokenKind.Name or TokenKind.Number || lexer.Symbol is '*' or '/' or '(' or '{' or '√' or '∫'
        )
        {
            factors ??= [new(first, false)];
            bool divides = lexer.Symbol == '/';
            if (lexer.Symbol is '*' or '/')
                lexer.Advance();
            else
                CheckJuxtaposition(factors);
            factors.Add(new(Signed(), divides));
        }

        return factors is null ? first : new ProductSyntax([.. factors]);
    }

    private void CheckJuxtaposition(List<Factor> factors)
    {
        if (lexer.Kind == TokenKind.Number)
        {
            throw lexer.Error(
                $"An operator is missing before {lexer.Shown}. A list of coefficients is written {ListHint}"
            );
        }

        if (lexer.FollowsBreak)
        {
            throw lexer.Error("This looks like a second expression. Give only one, or put an operator between them.");
        }

        if (factors[^1].Divides && !EndsInFraction(factors))
        {
            throw lexer.Error(
                "It is unclear whether this factor belongs to the divisor. "
                    + "Put brackets around the whole divisor, or write * here."
            );
        }
    }

    /// <summary>1/2x is half of x.</summary>
    private static bool EndsInFraction(List<Factor> factors) =>
        factors[^1].Syntax is NumberSyntax
        && factors[^2].Syntax is NumberSyntax or NegationSyntax { Operand: NumberSyntax };

    private void CheckDepth(int nesting)
    {
        if (nesting > MostDepth)
            throw lexer.Error($"The expression is nested more deeply than the limit of {MostDepth}.");
    }

    private Syntax Signed()
    {
        depth++;
        CheckDepth(depth);
        token.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        int start = lexer.Start;
        int end = lexer.End;
        char sign = lexer.Symbol;
        if (sign is '+' or '-' or '√' or '∫')
            lexer.Advance();
        Syntax result = sign switch
        {
            '+' => Signed(),
            '-' => new NegationSyntax(start, Signed()),
            '√' => new CallSyntax(new NameSyntax(start, end, "sqrt"), [Signed()], lexer.PreviousEnd),
            '∫' => new CallSyntax(new NameSyntax(start, end, "integ"), [Signed()], lexer.PreviousEnd),
            _ => Power(),
        };
        depth--;
        return result;
    }

    private Syntax Power()
    {
        Syntax basis = Primed();
        if (lexer.Kind == TokenKind.Superscript)
            return new PowerSyntax(basis, Literal());
        if (lexer.Symbol != '^')
            return basis;
        lexer.Advance();
        return new PowerSyntax(basis, Signed());
    }

    /// <summary>An atom and its primes. As f(2x) is f at 2x, so f'(2x) is its derivative there.</summary>
    private Syntax Primed()
    {
        bool startsWithName = lexer.Kind == TokenKind.Name;
        Syntax atom = Atom();
        Syntax value = atom;
        for (int primes = 1; lexer.Symbol == '\''; primes++)
        {
            CheckDepth(depth + primes);
            value = new CallSyntax(new NameSyntax(value.Start, lexer.End, "deriv"), [value], lexer.End);
            lexer.Advance();
        }

        bool isCall = lexer.Symbol == '(' && startsWithName && atom is NameSyntax name && isDefined(name.Name);
        if (!isCall)
            return value;
        Syntax argument = Bracketed(isList: false)[0];
        return new CallSyntax(new NameSyntax(value.Start, value.End, "compose"), [value, argument], lexer.PreviousEnd);
    }

    private NumberSyntax Literal()
    {
        var number = new NumberSyntax(lexer.Start, lexer.End, lexer.Number);
        lexer.Advance();
        return number;
    }

    private Syntax Atom()
    {
        int start = lexer.Start;
        if (lexer.Kind == TokenKind.Number)
            return Literal();
        if (lexer.Symbol == '[')
            return new ListSyntax(start, items: Bracketed(isList: true), end: lexer.PreviousEnd);
        if (lexer.Symbol is '(' or '{')
            return Bracketed(isList: false)[0];
        if (lexer.Kind != TokenKind.Name)
            throw lexer.Error($"A number, a name or a bracket must come before {lexer.Shown}.");
        var name = new NameSyntax(start, lexer.End, lexer.Name);
        lexer.Advance();
        bool isCall = lexer.Symbol == '(' && (name.Name.Length > 1 || name.Name == "O" || isDefined(name.Name));
        return isCall ? new CallSyntax(name, Bracketed(isList: true), lexer.PreviousEnd) : name;
    }

    private Syntax[] Bracketed(bool isList)
    {
        int start = lexer.Start;
        char open = lexer.Symbol;
        char close = open switch
        {
            '(' => ')',
            '[' => ']',
            _ => '}',
        };
        lexer.Advance();
        bool isEmptyList = isList && lexer.Symbol == close;
        List<Syntax> items = isEmptyList ? [] : [Sum()];
        while (isList && lexer.Symbol == ',')
        {
            lexer.Advance();
            items.Add(Sum());
        }

        if (lexer.Kind == TokenKind.End)
            throw source.Error($"This '{open}' is never closed.", start, start + 1);
        if (lexer.Symbol != close)
            throw lexer.Error($"'{close}' is expected here, not {lexer.Shown}.");
        lexer.Advance();
        return [.. items];
    }
}
