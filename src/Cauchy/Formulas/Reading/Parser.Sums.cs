namespace Cauchy.Formulas;

// Sums and products over an index, as the OEIS, PARI, Maple, Mathematica and Maxima write them.
internal sealed partial class Parser
{
    private const string SumHint = "This is written as in Sum_{k>=1} x^k, sum(k=1, oo, x^k) or sum(x^k, k=1..oo).";

    private Syntax Indexed(string function)
    {
        int start = lexer.Start;
        string written = lexer.Name;
        bool isProduct = function.StartsWith("prod", StringComparison.Ordinal);
        lexer.Advance();
        int open = lexer.Start;
        SourceSpan inside = SkipBracket();
        List<SourceSpan> parts = Brackets.Split(inside, ",");
        bool isHeader =
            written[^1] == '_'
            || (source.Text[open] == '{' && parts.TrueForAll(IsRangeItem))
            || (parts.Count == 1 && IsRangeItem(inside));
        if (!isHeader && written == "sum" && parts.Count == 1)
        {
            lexer.MoveTo(open);
            return Call("sum", [], start);
        }

        return WithBindings([], [], () => isHeader ? WithHeader(parts, isProduct, start) : AsCall());

        Syntax AsCall()
        {
            // PARI takes a value to start from, as in prod(k=1, n, f, 1 + O(x^9)).
            bool hasInitial = parts is [var from, var to, _, _] && IsAssignment(from) && !IsRangeItem(to);
            Syntax? initial = hasInitial ? Part(parts[^1]) : null;
            bool abbreviates = Abbreviates(parts);
            List<SourceSpan> usual = hasInitial || abbreviates ? parts[..^1] : parts;
            (List<IndexRange> ranges, SourceSpan body) = RangesOfCall(function, usual) ?? throw Error(inside, SumHint);
            if (abbreviates && RelationsOf(parts[^1]).Operands is [var name, var value])
                bindings = new Binding(name.ToString(), Part(value), bindings);
            Syntax whole = Nested(ranges, Part(body), isProduct, start);
            if (initial is null)
                return whole;
            return isProduct
                ? new ProductSyntax([new(whole, false), new(initial, false)])
                : new SumSyntax([whole, initial]);
        }
    }

    private static bool IsAssignment(SourceSpan part) => RelationsOf(part).Signs is ["="];

    /// <summary>In sum(k>=0, f(t), t=x^k), the last part names a part of the term.</summary>
    private static bool Abbreviates(List<SourceSpan> parts) =>
        parts is [var range, var term, var last]
        && IsRangeItem(range)
        && !IsAssignment(range)
        && !IsRangeItem(term)
        && IsAssignment(last);

    private (List<IndexRange> Ranges, SourceSpan Body)? RangesOfCall(string function, List<SourceSpan> parts)
    {
        if (function == "sumdiv")
            return parts is [var multiple, var divisor, var term] ? ([Divisors(divisor, multiple)], term) : null;
        if (parts.Count < 2)
            return null;
        if (RelationsOf(parts[0]) is ([var index, var from], ["="]))
        {
            if (function.EndsWith("inf", StringComparison.Ordinal))
                return parts.Count == 2 ? ([Between(index, from, null)], parts[1]) : null;
            return parts.Count == 3 ? ([Between(index, from, parts[1])], parts[2]) : null;
        }

        if (IsRangeItem(parts[0]))
            return (Ranges(parts[..^1]), parts[^1]);
        if (IsRangeItem(parts[1]))
            return (Ranges(parts[1..]), parts[0]);
        if (parts.Count == 4 && Spelling.IsName(parts[1].ToString()))
            return ([Between(parts[1], parts[2], parts[3])], parts[0]);
        return (parts[1..].ConvertAll(Iterator), parts[0]);
    }

    /// <summary>Reads {k, n} and {k, m, n}.</summary>
    private IndexRange Iterator(SourceSpan text) =>
        Brackets.Split(Brackets.Inside(text) ?? throw Error(text, SumHint), ",") switch
        {
            [var index, var from, var to] => Between(index, from, to),
            [var index, var to] => Declared(index, new NumberSyntax(text.Start, text.End, 1), Limit(to, "")),
            _ => throw Error(text, SumHint),
        };

    /// <summary>The term reaches to the next + or −.</summary>
    private Syntax WithHeader(List<SourceSpan> items, bool isProduct, int start)
    {
        List<IndexRange> ranges;
        if (lexer.Symbol == '^' && items is [var only] && RelationsOf(only) is ([var index, var from], ["="]))
        {
            lexer.Advance();
            ranges = [Between(index, from, Script())];
        }
        else if (
            items is [var first, var last]
            && RelationsOf(first) is ([var name, var least], ["="])
            && IsLimit(last)
        )
        {
            ranges = [Between(name, least, last)];
        }
        else
        {
            ranges = Ranges(items, startsAtOne: isProduct);
        }

        // A product of ones makes no sense, so in Product_{k>=1} 1 - x^k the factor goes on.
        if (isProduct && lexer is { Kind: TokenKind.Number, Next: '+' or '-' } && lexer.Number == 1)
            return Nested(ranges, new SumSyntax([Literal(), SignedTerm()]), isProduct, start);

        List<Factor> factors = [new(Operand(Signed()), Divides: false)];
        int count = 1;
        int end = lexer.PreviousEnd;
        while (ContinuesProduct)
        {
            AddFactor(factors);
            if (!isProduct || BelongsToProduct(factors[^1].Syntax, ranges))
                (count, end) = (factors.Count, lexer.PreviousEnd);
        }

        lexer.MoveTo(end);
        Syntax body = count == 1 ? factors[0].Syntax : new ProductSyntax([.. factors[..count]]);
        return Nested(ranges, body, isProduct, start);
    }

    /// <summary>The n of k=1, n is a limit, but the 5 of k=1, 5 could be a second value.</summary>
    private static bool IsLimit(SourceSpan item) =>
        !IsRangeItem(item) && item.ToString() is not [>= '0' and <= '9', ..];

    private Syntax SignedTerm()
    {
        SourceSpan sign = SkipToken();
        Syntax term = Operand(Product());
        if (lexer.Symbol is '+' or '-')
            throw lexer.Error("It is unclear whether this belongs to the product. Put brackets around its factor.");
        return sign.ToString() == "+" ? term : new NegationSyntax(sign.Start, term);
    }

    /// <summary>
    /// A last factor without the index could not stand in an infinite product, and a further sum does not.
    /// </summary>
    private static bool BelongsToProduct(Syntax factor, List<IndexRange> ranges) =>
        ranges.Exists(range => factor.Uses(range.Index))
        || (ranges.TrueForAll(range => range.IsFinite) && !factor.Walk().Any(node => node is IndexedSyntax));

    /// <summary>Passes over a subscript or an exponent, which is a bracket or one token.</summary>
    private SourceSpan Script() => Brackets.Opens(lexer.Symbol) ? SkipBracket() : SkipToken();

    private SourceSpan SkipToken()
    {
        SourceSpan text = source.At(lexer.Start, lexer.End);
        lexer.Advance();
        return text;
    }

    /// <summary>A series that is a factor of all terms of a sum is taken out, so that it is computed once.</summary>
    private Syntax Nested(List<IndexRange> ranges, Syntax body, bool isProduct, int start)
    {
        int end = lexer.PreviousEnd;
        Factor[] common = [];
        if (!isProduct && body is ProductSyntax product)
        {
            common = Array.FindAll(product.Factors, factor =>
                !factor.Syntax.IsNumeric && !ranges.Exists(range => factor.Syntax.Uses(range.Index))
            );
            body = ProductSyntax.Of(product.Factors.Where(factor => !common.Contains(factor)), body);
        }

        for (int i = ranges.Count - 1; i >= 0; i--)
            body = new IndexedSyntax(start, end, isProduct, ranges[i], body) { Function = writtenOut };
        return ProductSyntax.Of([new(body, Divides: false), .. common], body);
    }
}
