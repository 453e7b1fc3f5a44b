namespace Cauchy.Text;

/// <summary>
/// Recursive descent over sums, products, signs and powers, in linear time. A power binds tighter than a sign, and groups from
/// the right. A factor may follow another without a sign, unless it is a number.
/// </summary>
internal sealed class Parser
{
    /// <summary>The most brackets, signs and powers inside one another.</summary>
    public const int MostDepth = 1000;

    private readonly Lexer lexer;
    private readonly Func<string, bool> isDefined;
    private int depth;

    private Parser(Lexer lexer, Func<string, bool> isDefined) => (this.lexer, this.isDefined) = (lexer, isDefined);

    /// <summary>Reads the text, or a part of it. Before a bracket, a single letter is a factor unless it is defined.</summary>
    public static Syntax Parse(string text, Func<string, bool> isDefined, int start = 0, int? end = null)
    {
        var parser = new Parser(new Lexer(text, start, end ?? text.Length), isDefined);
        Lexer lexer = parser.lexer;
        if (lexer.Kind == TokenKind.End) throw lexer.Error("The expression is empty.");
        Syntax whole = parser.Sum();
        return lexer.Kind == TokenKind.End ? whole : throw lexer.Error(lexer.Symbol switch
        {
            ')' or ']' or '}' => $"{lexer.Shown} closes no bracket.",
            ',' => "A comma separates only arguments and the items of a list. A decimal takes a point, and coefficients are written poly([1, 2, 3]).",
            '=' => "An expression has no '='. To solve an equation, use the solve command.",
            _ => $"{lexer.Shown} is not expected here.",
        });
    }

    private Syntax Sum()
    {
        Syntax first = Product();
        if (lexer.Symbol is not ('+' or '-')) return first;
        List<Syntax> terms = [first];
        while (lexer.Symbol is '+' or '-')
        {
            (int start, bool isNegative) = (lexer.Start, lexer.Symbol == '-');
            lexer.Advance();
            terms.Add(isNegative ? new NegationSyntax(start, Product()) : Product());
        }

        return new SumSyntax([.. terms]);
    }

    private Syntax Product()
    {
        Syntax first = Signed();
        List<Factor>? factors = null;
        while (lexer.Kind is TokenKind.Name or TokenKind.Number || lexer.Symbol is '*' or '/' or '(' or '{' or '√' or '∫')
        {
            factors ??= [new(first, false)];
            bool divides = lexer.Symbol == '/';
            if (lexer.Symbol is '*' or '/') lexer.Advance();
            else CheckJuxtaposition(factors);
            factors.Add(new(Signed(), divides));
        }

        return factors is null ? first : new ProductSyntax([.. factors]);
    }

    private void CheckJuxtaposition(List<Factor> factors)
    {
        if (lexer.Kind == TokenKind.Number) throw lexer.Error($"An operator is missing before {lexer.Shown}. A list of coefficients is written poly([1, 2, 3]).");
        if (lexer.FollowsBreak) throw lexer.Error("This looks like a second expression. Give only one, or put an operator between them.");
        if (factors[^1].Divides && !(factors[^1].Syntax is NumberSyntax && factors[^2].Syntax is NumberSyntax or NegationSyntax { Operand: NumberSyntax }))
        {
            throw lexer.Error("It is unclear whether this factor belongs to the divisor. Put brackets around the whole divisor, or write * here.");
        }
    }

    private Syntax Signed()
    {
        if (++depth > MostDepth) throw lexer.Error($"The expression is nested more deeply than the limit of {MostDepth}.");
        RuntimeHelpers.EnsureSufficientExecutionStack();
        (int start, int end, char sign) = (lexer.Start, lexer.End, lexer.Symbol);
        if (sign is '+' or '-' or '√' or '∫') lexer.Advance();
        Syntax result = sign switch
        {
            '+' => Signed(),
            '-' => new NegationSyntax(start, Signed()),
            '√' or '∫' => new CallSyntax(new NameSyntax(start, end, sign == '√' ? "sqrt" : "integ"), [Signed()], lexer.PreviousEnd),
            _ => Power(),
        };
        depth--;
        return result;
    }

    private Syntax Power()
    {
        Syntax basis = Atom();
        for (int primes = 0; lexer.Symbol == '\''; lexer.Advance())
        {
            if (++primes + depth > MostDepth) throw lexer.Error($"The expression is nested more deeply than the limit of {MostDepth}.");
            basis = new CallSyntax(new NameSyntax(basis.Start, lexer.End, "deriv"), [basis], lexer.End);
        }

        if (lexer.Kind == TokenKind.Superscript) return new PowerSyntax(basis, Literal());
        if (lexer.Symbol != '^') return basis;
        lexer.Advance();
        return new PowerSyntax(basis, Signed());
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
        if (lexer.Kind == TokenKind.Number) return Literal();
        if (lexer.Symbol == '[') return new ListSyntax(start, items: Bracketed(isList: true), end: lexer.PreviousEnd);
        if (lexer.Symbol is '(' or '{') return Bracketed(isList: false)[0];
        if (lexer.Kind != TokenKind.Name) throw lexer.Error($"A number, a name or a bracket must come before {lexer.Shown}.");
        var name = new NameSyntax(start, lexer.End, lexer.Name);
        lexer.Advance();
        bool isCall = lexer.Symbol == '(' && (name.Name.Length > 1 || name.Name == "O" || isDefined(name.Name));
        return isCall ? new CallSyntax(name, Bracketed(isList: true), lexer.PreviousEnd) : name;
    }

    private Syntax[] Bracketed(bool isList)
    {
        (int start, char open) = (lexer.Start, lexer.Symbol);
        char close = open == '(' ? ')' : open == '[' ? ']' : '}';
        List<Syntax> items = [];
        lexer.Advance();
        while (items.Count == 0 ? !isList || lexer.Symbol != close : isList && lexer.Symbol == ',')
        {
            if (items.Count > 0) lexer.Advance();
            items.Add(Sum());
        }

        if (lexer.Kind == TokenKind.End) throw Blame.On(new FormatException($"This '{open}' is never closed."), start, start + 1);
        if (lexer.Symbol != close) throw lexer.Error($"'{close}' is expected here, not {lexer.Shown}.");
        lexer.Advance();
        return [.. items];
    }
}
