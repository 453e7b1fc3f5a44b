using System.Globalization;

namespace Cauchy.Formulas;

/// <summary>
/// Recursive descent over sums, products, signs and powers. A power binds tighter than a sign, and groups from the
/// right. A factor may follow another without a sign, unless it is a number.
/// </summary>
internal sealed partial class Parser
{
    /// <summary>The most brackets, signs and powers inside one another.</summary>
    public const int MostDepth = 1000;

    // Definitions are read again at each use. They may add this much to the work and to the tree.
    private const int MostRepeated = 1 << 18;

    private const string ListHint = "poly([1, 2, 3]).";

    private readonly Func<string, bool> isDefined;
    private readonly CancellationToken token;
    private readonly Statement? statement;
    private readonly bool hasSubscriptedBracket;
    private long budget;
    private SourceSpan source;
    private Lexer lexer = null!;
    private int depth;
    private long steps;

    private Parser(SourceSpan source, Statement? statement, Func<string, bool> isDefined, CancellationToken token)
    {
        this.source = source;
        this.statement = statement;
        this.isDefined = isDefined;
        this.token = token;
        budget = 4L * source.Length + MostRepeated;
        hasSubscriptedBracket = source
            .Text.AsSpan(source.Start, source.Length)
            .Contains(")_", StringComparison.Ordinal);
    }

    /// <summary>
    /// A formula without wording. Before a bracket, a single letter is a factor unless it is defined.
    /// </summary>
    public static Syntax Parse(SourceSpan source, Func<string, bool> isDefined, CancellationToken token)
    {
        var parser = new Parser(source, null, isDefined, token);
        return parser.Checked(parser.Whole(source));
    }

    /// <summary>One number of a list. Most are short integers, which need no parser.</summary>
    public static Syntax ParseNumber(SourceSpan source, int start, int end, CancellationToken token)
    {
        ReadOnlySpan<char> text = source.Text.AsSpan(start, end - start);
        return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long small)
            ? new NumberSyntax(start, end, small)
            : Parse(source.At(start, end), _ => false, token);
    }

    private static FormatException Error(SourceSpan text, string message) => text.Error(message);

    /// <summary>1/2x is half of x.</summary>
    private static bool EndsInFraction(List<Factor> factors) =>
        factors[^1].Syntax is NumberSyntax
        && factors[^2].Syntax is NumberSyntax or NegationSyntax { Operand: NumberSyntax };

    private FormatException Error(Syntax node, string message) => source.Error(message, node.Start, node.End);

    /// <summary>Reads a text on its own, and then goes on where it was.</summary>
    private Syntax Whole(SourceSpan text)
    {
        (SourceSpan outerSource, Lexer outerLexer, int outerIntegrals) = (source, lexer, openIntegrals);
        try
        {
            source = text;
            openIntegrals = 0;
            lexer = new Lexer(text, token);
            if (lexer.Kind == TokenKind.End)
                throw lexer.Error("The expression is empty.");
            Syntax whole = Sum();
            return lexer.Kind == TokenKind.End ? whole : throw Unexpected();
        }
        finally
        {
            (source, lexer, openIntegrals) = (outerSource, outerLexer, outerIntegrals);
        }
    }

    private Syntax Part(SourceSpan text) => Operand(Whole(text));

    private FormatException Unexpected() =>
        lexer.Error(
            lexer.Symbol switch
            {
                ')' or ']' or '}' => $"{lexer.Shown} closes no bracket.",
                ',' => "A comma separates only arguments and the items of a list. "
                    + $"A decimal takes a point, and coefficients are written {ListHint}",
                '|' => "'|' has no meaning here.",
                '=' => "An expression has no '='. To solve an equation, use the solve command.",
                _ => $"{lexer.Shown} is not expected here.",
            }
        );

    /// <summary>In arithmetic, square brackets around one item are brackets.</summary>
    private Syntax Operand(Syntax node)
    {
        if (node is not ListSyntax { Items: [Syntax only] })
            return node;
        bool hasFraction = only.Walk().OfType<ProductSyntax>().Any(product => product.Factors.Any(f => f.Divides));
        return only.IsNumeric && hasFraction
            ? throw Error(node, "These brackets could mean the integer part. Write floor(...), or round brackets.")
            : Operand(only);
    }

    private Syntax Sum()
    {
        int begin = lexer.Start;
        Syntax first = Product();
        if (IsInfixMod)
            return Remainder(first);
        if (lexer.Symbol is not ('+' or '-'))
            return first;
        List<Syntax> terms = [Operand(first)];
        while (lexer.Symbol is '+' or '-')
        {
            int start = lexer.Start;
            bool isNegative = lexer.Symbol == '-';
            lexer.Advance();
            if (lexer.Symbol == Lexer.Dots)
            {
                terms = [DottedSum(begin)];
                continue;
            }

            Syntax term = Operand(Product());
            terms.Add(isNegative ? new NegationSyntax(start, term) : term);
        }

        return new SumSyntax([.. terms]);
    }

    private bool ContinuesProduct =>
        lexer.Kind == TokenKind.Name
            ? !IsDifferential() && !IsInfixMod && !IsInfixChoose
            : lexer.Kind == TokenKind.Number
                || lexer.Symbol is '*' or '/' or '%' or '(' or '{' or '[' or '√' or '∫' or Lexer.Dots;

    private Syntax Product()
    {
        int begin = lexer.Start;
        Syntax first = Signed();
        if (!ContinuesProduct)
            return first;
        List<Factor> factors = [new(Operand(first), false)];
        while (ContinuesProduct)
        {
            if (IsAtDottedFactor)
                factors = [new(DottedProduct(begin), Divides: false)];
            else
                AddFactor(factors);
        }
        return new ProductSyntax([.. factors]);
    }

    private void AddFactor(List<Factor> factors)
    {
        if (lexer.Symbol == '%')
        {
            TakeRemainder(factors);
            return;
        }

        bool divides = lexer.Symbol == '/';
        if (lexer.Symbol is '*' or '/')
            lexer.Advance();
        else
            CheckJuxtaposition(factors);
        if (divides || !IsDifferential())
            factors.Add(new(Operand(Signed()), divides));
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
            '-' => new NegationSyntax(start, Operand(Signed())),
            '√' => new CallSyntax(new NameSyntax(start, end, "sqrt"), [Operand(Signed())], lexer.PreviousEnd),
            '∫' => IntegralSign(start),
            _ => Power(),
        };
        if (++steps > budget || result.Size > budget)
            throw source.Error("With its definitions written out, this is past the limit of size.", start, result.End);
        depth--;
        return result;
    }

    private Syntax Power()
    {
        Syntax basis = Postfixed();
        if (lexer.Kind == TokenKind.Superscript)
            return new PowerSyntax(Operand(basis), Literal());
        if (lexer.Symbol != '^')
            return basis;
        lexer.Advance();
        RequireEndOfRaised();
        Syntax exponent = Operand(Signed());

        // With a number above it, e is a letter like any other.
        bool isExponential =
            basis is NameSyntax { Name: "e" or "E" } e
            && IsFreeLetter(e)
            && exponent.Walk().Any(node => node is VariableSyntax || IsFreeLetter(node) || IsUnknown(node));
        return isExponential
            ? new CallSyntax("exp", basis.Start, exponent.End, exponent)
            : new PowerSyntax(Operand(basis), exponent);
    }

    /// <summary>In 2^{n}!, the mark is not raised with the exponent.</summary>
    private void RequireEndOfRaised()
    {
        int after = lexer.Symbol == '{' ? Brackets.Closing(source, lexer.Start) + 1 : 0;
        if (after > 0 && after < source.End && source.Text[after] is '!' or '\'')
            throw source.Error("This could apply to the power or to its exponent. Add brackets.", after, after + 1);
    }

    /// <summary>
    /// An atom with its primes and factorials. As f(2x) is f at 2x, so f'(2x) is its derivative there.
    /// </summary>
    private Syntax Postfixed()
    {
        bool startsWithName = lexer.Kind == TokenKind.Name;
        Syntax atom = Atom();
        Syntax value = Derivative(atom, Primes());
        if (lexer.Symbol == '(' && startsWithName && atom is NameSyntax name && isDefined(name.Name))
        {
            Syntax argument = Bracketed(isList: false)[0];
            var compose = new NameSyntax(value.Start, value.End, "compose");
            value = new CallSyntax(compose, [value, argument], lexer.PreviousEnd);
        }

        if (lexer.Symbol != '!')
            return value;
        bool isDouble = lexer.Rest is ['!', '!', ..];
        lexer.MoveTo(lexer.End + (isDouble ? 1 : 0));
        return NumberCall(isDouble ? "factorial2" : "factorial", value.Start, Operand(value));
    }

    private int Primes()
    {
        int primes = 0;
        for (; lexer.Symbol == '\''; lexer.Advance())
            CheckDepth(depth + ++primes);
        return primes;
    }

    private Syntax Derivative(Syntax value, int order)
    {
        for (int i = 0; i < order; i++)
            value = new CallSyntax("deriv", value.Start, lexer.PreviousEnd, Operand(value));
        return value;
    }

    private NumberSyntax Literal()
    {
        var number = new NumberSyntax(lexer.Start, lexer.End, lexer.Number) { CountsOnes = writtenOut is not null };
        lexer.Advance();
        return number;
    }

    private Syntax Atom()
    {
        if (lexer.Kind == TokenKind.Number)
            return StartsHypergeometric() ? Hypergeometric() : Literal();
        if (lexer.Symbol == '[')
            return ListOrCoefficient();
        if (lexer.Symbol == '(' && (ContinuedFraction() ?? PochhammerSymbol()) is { } notation)
            return notation;
        if (lexer.Symbol == '(' && !isDefined("d") && StartsDerivative())
            return DerivativeOperator();
        if (lexer.Symbol is '(' or '{')
            return Bracketed(isList: false)[0];
        if (lexer.Symbol == '|')
            return AbsoluteValue();
        if (lexer.Symbol == Lexer.Dots)
            throw lexer.Error(NoPattern);
        return lexer.Kind == TokenKind.Name
            ? Named()
            : throw lexer.Error($"A number, a name or a bracket must come before {lexer.Shown}.");
    }

    /// <summary>[x^n] f is a coefficient of f, which reaches to the next + or −.</summary>
    private Syntax ListOrCoefficient()
    {
        int start = lexer.Start;
        Syntax[] items = Bracketed(isList: true);
        bool isFollowed = ContinuesProduct && lexer.Symbol is not ('*' or '/');
        if (!isFollowed || items is not [PowerSyntax { Basis: NameSyntax or VariableSyntax } power])
            return new ListSyntax(start, lexer.PreviousEnd, items);
        NoteVariable(power.Basis);
        Syntax series = Operand(Product());
        return new CallSyntax("coeff", start, series.End, series, power.Exponent);
    }

    private Syntax[] Bracketed(bool isList)
    {
        int start = lexer.Start;
        char open = lexer.Symbol;
        char close = ClosingOf(open);
        lexer.Advance();
        bool isEmptyList = isList && lexer.Symbol == close;
        List<Syntax> items = isEmptyList ? [] : [Sum()];
        if (IsInfixChoose)
        {
            lexer.Advance();
            items[0] = Meaning(new NameSyntax(start, lexer.PreviousEnd, "binomial"), [items[0], Sum()]);
        }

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

    /// <summary>The text inside the bracket that opens here, which is passed over.</summary>
    private SourceSpan SkipBracket()
    {
        int open = lexer.Start;
        if (!Brackets.Opens(lexer.Symbol))
            throw lexer.Error($"A bracket is expected here, not {lexer.Shown}.");
        int close = Brackets.Closing(source, open);
        if (close < 0 || source.Text[close] != ClosingOf(lexer.Symbol))
            throw lexer.Error($"This '{lexer.Symbol}' is never closed.");
        lexer.MoveTo(close + 1);
        return Brackets.Trim(source.At(open + 1, close));
    }

    private static char ClosingOf(char open) =>
        open switch
        {
            '(' => ')',
            '[' => ']',
            _ => '}',
        };
}
