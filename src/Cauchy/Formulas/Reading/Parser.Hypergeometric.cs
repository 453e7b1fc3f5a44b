using System.Globalization;
using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

// Hypergeometric series, which become their sums, and Pochhammer symbols.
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

    /// <summary>Reads (a)_n, (q)_n, (a; q)_n and (a, b; q)_oo, or gives null for any other bracket.</summary>
    private Syntax? PochhammerSymbol()
    {
        int start = lexer.Start;
        int close = hasSubscriptedBracket ? Brackets.Closing(source, start) : -1;
        if (close < 0 || source.Text.AsSpan(close + 1, source.End - close - 1) is not ['_', ..])
            return null;
        List<SourceSpan> parts = Brackets.Split(source.At(start + 1, close), ";");
        if (parts.Count > 2)
            return null;
        lexer.MoveTo(close + ")_".Length);
        Syntax[] count = Limit(Script(), "") is { } n ? [n] : [];
        Syntax[] bases = [.. Brackets.Split(parts[0], ",").Select(Part)];
        Syntax ratio = parts.Count == 2 ? Part(parts[1]) : bases[0];
        if (parts.Count == 1 && bases is [{ IsNumeric: true }] && count.Length == 1)
            return Symbol("pochhammer", [bases[0], .. count]);
        if (parts.Count == 1 && !(bases.Length == 1 && IsVariable(ratio) && (count is [] || $"{parts[0]}" == "q")))
            throw source.Error("This could mean two things. Write pochhammer(a, n) or (a; q)_n.", start, close + 1);
        Factor[] factors = Array.ConvertAll(bases, a => new Factor(Symbol("qpochhammer", [a, ratio, .. count]), false));
        return ProductSyntax.Of(factors, factors[0].Syntax);

        Syntax Symbol(string function, Syntax[] arguments) =>
            Meaning(new NameSyntax(start, close, function), arguments);
    }

    private Syntax[] Items(SourceSpan list)
    {
        SourceSpan bare = Brackets.Inside(list) ?? list;
        return bare.ToString() is "" or "-" ? [] : [.. Brackets.Split(WithoutLastComma(bare), ",").Select(Part)];

        // Python writes a tuple of one as (2,).
        static SourceSpan WithoutLastComma(SourceSpan text) =>
            text.Text[text.End - 1] == ',' ? text.At(text.Start, text.End - 1) : text;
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
        if (last is null && argument.IsNumeric && upper.Any(a => a.Indices.Length > 0))
            last = new NumberCallSyntax(start, end, new("hypergeom(a)", "", LastIndex), upper);
        var range = new IndexRange(index.Index) { From = new NumberSyntax(start, end, 0), To = last };
        return new IndexedSyntax(start, end, isProduct: false, range, new ProductSyntax(factors))
        {
            Function = writtenOut ?? "hypergeom",
        };

        Syntax Rising(Syntax parameter) => Meaning(new NameSyntax(start, end, "pochhammer"), [parameter, index]);

        static bool IsWhole(Syntax node) => node is NumberSyntax number && Rational.IsInteger(number.Value);
    }

    /// <summary>At a number, the series must end, and these upper parameters say where.</summary>
    private static Rational LastIndex(NumberCall upper)
    {
        Rational[] ends = [.. Enumerable.Range(0, upper.Count).Select(i => -upper[i]).Where(Rational.IsInteger)];
        return Array.Exists(ends, end => end >= 0)
            ? ends.Where(end => end >= 0).Min()
            : throw new UndefinedResultException("At a number, hypergeom needs an upper parameter 0, -1, -2, ...");
    }

    [GeneratedRegex("([0-9]{1,3})F([0-9]{1,3})$")]
    private static partial Regex ParameterCounts();
}
