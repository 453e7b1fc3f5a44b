using System.Globalization;
using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

// Hypergeometric series, which become their sums.
internal sealed partial class Parser
{
    private bool StartsHypergeometric() =>
        lexer.Next == 'F' && lexer.Rest[(lexer.End - lexer.Start)..] is ['F', >= '0' and <= '9', ..];

    /// <summary>Reads hypergeom([a, b], [c], z), 2F1(a, b; c; z), 2F1((a, b); (c))(z) and their mixtures.</summary>
    private IndexedSyntax Hypergeometric()
    {
        int start = lexer.Start;
        if (lexer.Kind == TokenKind.Number)
            lexer.Advance();
        Match counts = ParameterCounts().Match(source.Text[start..lexer.End]);
        lexer.Advance();
        SourceSpan inside = SkipBracket();
        List<SourceSpan> parts = Brackets.Split(inside, ",;");
        List<SourceSpan> groups = Brackets.Split(inside, ";");
        bool hasOwnBracket = groups.Count == 2 && parts.Count == 2 && lexer.Symbol == '(';
        SourceSpan argument = hasOwnBracket ? SkipBracket() : parts[^1];

        Syntax[][] lists =
            groups.Count == 3 && groups[2].Start == argument.Start
                ? [Items(groups[0]), Items(groups[1])]
                : [.. parts.Take(hasOwnBracket ? 2 : parts.Count - 1).Select(Items)];
        if (counts.Success)
        {
            int above = int.Parse(counts.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
            int below = int.Parse(counts.Groups[2].ValueSpan, CultureInfo.InvariantCulture);
            Syntax[] all = [.. lists.SelectMany(list => list)];
            if (all.Length != above + below || (lists.Length == 2 && lists[0].Length != above))
                throw Error(inside, $"This needs {above} upper and {below} lower parameters, and then the argument.");
            lists = [all[..above], all[above..]];
        }

        return lists is [Syntax[] upper, Syntax[] lower]
            ? HypergeometricSum(upper, lower, Part(argument), start)
            : throw Error(inside, "This is written hypergeom([a, b], [c], f).");
    }

    private Syntax[] Items(SourceSpan list)
    {
        SourceSpan bare = Brackets.Inside(list) ?? list;
        return bare.ToString() is "" or "-" ? [] : [.. Brackets.Split(bare, ",").Select(Part)];
    }

    private IndexedSyntax HypergeometricSum(Syntax[] upper, Syntax[] lower, Syntax argument, int start)
    {
        int end = lexer.PreviousEnd;
        var index = new IndexSyntax(start, end, new BoundIndex("k"));
        Factor[] factors =
        [
            new(new PowerSyntax(argument, index).At(start, end), Divides: false),
            .. upper.Select(a => new Factor(Rising(a), Divides: false)),
            .. lower.Select(b => new Factor(Rising(b), Divides: true)),
            new(NumberCall("factorial", start, index), Divides: true),
        ];

        // An upper parameter -n ends the series.
        Syntax? last = upper.OfType<NegationSyntax>().Select(a => a.Operand).FirstOrDefault(IsWhole);
        var range = new IndexRange(index.Index) { From = new NumberSyntax(start, end, 0), To = last };
        return new IndexedSyntax(start, end, isProduct: false, range, new ProductSyntax(factors))
        {
            Function = writtenOut ?? "hypergeom",
        };

        Syntax Rising(Syntax parameter) => Meaning(new NameSyntax(start, end, "pochhammer"), [parameter, index]);

        static bool IsWhole(Syntax node) => node is NumberSyntax number && Rational.IsInteger(number.Value);
    }

    [GeneratedRegex("([0-9]{1,3})F([0-9]{1,3})$")]
    private static partial Regex ParameterCounts();
}
