namespace Cauchy.Formulas;

// Sums, products and continued fractions with dots. Their pattern is written out as a general term, and that is read.
internal sealed partial class Parser
{
    private const string NoPattern =
        "Dots cannot stand for these missing terms, since no simple pattern is confirmed. "
        + "Write the general term, or O(x^n) for the rest of a series.";

    private const string Tail = "dots_tail";

    // Beside another side of an identity, dots only end a list of the first terms.
    private bool readsDots = true;
    private (SourceSpan? Source, DottedFraction? Fraction) knownFraction;

    private bool IsAtDottedFactor =>
        lexer.Symbol == Lexer.Dots
        || (lexer.Symbol == '*' && DottedFraction.StartsWithDots(lexer.Rest[1..].TrimStart()));

    /// <summary>
    /// Reads the sum again from its start, for the text of its terms. The signs count as powers of −1.
    /// </summary>
    private Syntax DottedSum(int begin)
    {
        // A whole formula that ends in dots lists the first terms of a series, which need follow no pattern.
        if (depth == 0 && lexer.Next == '\0')
            throw lexer.Error("Dots cannot stand for missing terms. Write O(x^n) for the rest of a series.");
        lexer.MoveTo(begin);
        List<string> terms = [];
        int changes = 0;
        while (NextSign() is var sign && lexer.Symbol != Lexer.Dots)
            terms.Add(Term(sign));
        SourceSpan dots = SkipToken();

        string? last = lexer.Symbol is '+' or '-' ? Term(NextSign()) : null;

        // In 1 + x + ... + x^n, the 1 is a power too.
        int letter = terms is ["(-1)^0*(1)", var second] ? second.IndexOfAny(['x', 'z', 't', 'q']) : -1;
        if (last is not null && letter >= 0)
            terms[0] = $"(-1)^0*({terms[1][letter]}^0)";
        return Dotted(terms, last, "sum", '+', begin, dots);

        int NextSign()
        {
            int sign = lexer.Symbol == '-' ? 1 : 0;
            if (lexer.Symbol is '+' or '-')
                lexer.Advance();
            return sign;
        }

        string Term(int sign)
        {
            changes += (changes + sign) % 2;
            return $"(-1)^{changes}*({TextOf(Product)})";
        }
    }

    private Syntax DottedProduct(int begin)
    {
        lexer.MoveTo(begin);
        List<string> factors = [];
        while (lexer.Symbol != Lexer.Dots)
        {
            if (lexer.Symbol == '/')
            {
                throw lexer.Error(
                    "It is unclear what the dots after this continue. Put brackets around their product."
                );
            }

            factors.Add(NextFactor());
            SkipTimes();
        }

        SourceSpan dots = SkipToken();
        bool hasLast = ContinuesProduct && lexer.Symbol != '/';
        SkipTimes();
        return Dotted(factors, hasLast ? NextFactor() : null, "prod", '*', begin, dots);

        string NextFactor() => $"({TextOf(Signed)})";

        void SkipTimes()
        {
            if (lexer.Symbol == '*')
                lexer.Advance();
        }
    }

    private Syntax Dotted(List<string> items, string? last, string function, char sign, int begin, SourceSpan dots)
    {
        Progression pattern = (readsDots ? Progression.Find(items, isClosed: last is not null) : null)
            ?? throw Error(dots, NoPattern);
        string limit = last is null ? "oo" : pattern.IndexOfLast(last) ?? throw Error(dots, NoPattern);
        string rest = $"{function}({Progression.Index}=0, {limit}, {string.Join(sign, pattern.General)})";
        Syntax whole = Generated(string.Join(sign, [.. pattern.Leading, rest]), begin);
        whole.Remark = last is null ? pattern.Remark : null;
        return whole;
    }

    /// <summary>
    /// The continued fraction that starts at this bracket and ends in dots, or null if there is none.
    /// </summary>
    private Syntax? ContinuedFraction()
    {
        if (knownFraction.Source != source)
            knownFraction = (source, readsDots ? DottedFraction.Find(source, token) : null);
        if (knownFraction.Fraction is not { } fraction || fraction.Start != lexer.Start)
            return null;
        int start = fraction.Start;
        lexer.MoveTo(fraction.End);

        var recurrence = new RecursiveDefinition("The continued fraction", new BoundIndex(Progression.Index));
        var index = new IndexSyntax(start, fraction.End, recurrence.Index);
        var next = new SumSyntax([index, new NumberSyntax(start, fraction.End, 1)]);
        recurrence.Body = Over(fraction.General, next, isInner: true);
        Syntax whole = Over(fraction.Leading, new NumberSyntax(start, fraction.End, 0), isInner: false);
        whole.Remark = fraction.Remark;
        return whole;

        Syntax Over(string[] levels, Syntax argument, bool isInner)
        {
            string text = Enumerable.Reverse(levels).Aggregate(Tail, (below, level) => $"{level}/({below})");
            var tail = new RecurrenceSyntax(start, fraction.End, recurrence, argument, isInner);
            return WithBindings([Progression.Index, Tail], [index, tail], () => Generated(text, start));
        }
    }

    private string TextOf(Func<Syntax> read)
    {
        int start = lexer.Start;
        read();
        return source.Text[start..lexer.PreviousEnd];
    }

    /// <summary>Reads a text that stands for all from a place to here.</summary>
    private Syntax Generated(string text, int start)
    {
        Syntax value = Part(new SourceSpan(text));
        value.MoveTo(start, lexer.PreviousEnd, []);
        return value;
    }
}
