namespace Cauchy.Formulas;

// The ranges of indices, such as k=1..n, k>=0, d|n, p prime and k odd. Reading one binds its index.
internal sealed partial class Parser
{
    private const string RangeHint = "A range is needed here, such as k=1..n, k>=0, d|n or p prime.";

    // Longer signs come before those that they start with.
    private static readonly (string Written, string Sign)[] RangeSigns =
    [
        ("...", ".."),
        ("..", ".."),
        (" to ", ".."),
        ("<=", "<="),
        ("≤", "<="),
        (">=", ">="),
        ("≥", ">="),
        ("!=", "!="),
        ("<>", "!="),
        ("≠", "!="),
        ("<", "<"),
        (">", ">"),
        ("==", "="),
        ("=", "="),
        ("|", "|"),
        (" divides ", "|"),
        (" does not divide ", "∤"),
        ("∤", "∤"),
        (" in ", "in"),
        ("∈", "in"),
    ];

    /// <summary>The operands of an item such as 1 &lt;= k &lt; n, and the signs between them.</summary>
    private static (List<SourceSpan> Operands, List<string> Signs) RelationsOf(SourceSpan item)
    {
        List<string> signs = [];
        return (Brackets.Split(item, SignAt), signs);

        int SignAt(int index)
        {
            foreach ((string written, string sign) in RangeSigns)
            {
                if (item.Text.AsSpan(index, item.End - index).StartsWith(written, StringComparison.Ordinal))
                {
                    signs.Add(sign);
                    return written.Length;
                }
            }

            return 0;
        }
    }

    private static bool IsRangeItem(SourceSpan item) =>
        RelationsOf(item).Signs.Count > 0
        || PropertyOf(item) is not null
        || CongruencePattern().MatchAt(item, item.Start).Success;

    /// <summary>Each item brings in an index, or is a condition on the last one.</summary>
    private List<IndexRange> Ranges(List<SourceSpan> items, bool startsAtOne = false)
    {
        List<IndexRange> ranges = [];
        List<SourceSpan> waiting = [];
        foreach (SourceSpan item in SingleItems(items))
        {
            bool isOnly = ranges.Count == 0 && items[^1].End == item.End;
            if (startsAtOne && isOnly && SubjectOfCondition(item) is { } subject)
                ranges.Add(Declared(subject, new NumberSyntax(item.Start, item.End, 1), null));
            (List<SourceSpan> operands, List<string> signs) = RelationsOf(item);
            if (ranges.Count > 0 && Congruence(item) is { } congruence)
            {
                ranges[^1] = ranges[^1] with { Conditions = [.. ranges[^1].Conditions, congruence] };
            }
            else if (waiting.Count == 0 && Chain(operands, signs) is { } chain)
            {
                ranges.AddRange(chain);
            }
            else if (PropertyOf(item) is var (index, property))
            {
                if (IsNew(index) && property == "prime")
                    ranges.Add(Declared(index, new NumberSyntax(item.Start, item.End, 2), null));
                Require(item, $"is{property}", index);
            }
            else if (signs.Count == 0)
            {
                waiting.Add(IsNew(item) ? item : throw Error(item, RangeHint));
            }
            else if (signs is ["<" or "<=", ..] ? IsNew(operands[1]) && !IsOwn(operands[0], signs) : IsNew(operands[0]))
            {
                // In "n, m > 0" both have the same range.
                foreach (SourceSpan other in waiting)
                    ranges.Add(Range([other, .. operands[1..]], signs, item));
                waiting.Clear();
                ranges.Add(Range(operands, signs, item));
            }
            else
            {
                Require(
                    item,
                    signs is [not (".." or "in") and var sign] ? sign : throw Error(item, RangeHint),
                    [.. operands]
                );
            }
        }

        return waiting.Count == 0 ? ranges : throw Error(waiting[0], RangeHint);

        bool IsNew(SourceSpan name) =>
            Spelling.IsName(name.ToString()) && !ranges.Exists(range => range.Index.Name == name.ToString());

        bool IsOwn(SourceSpan name, List<string> signs) => signs.Count == 1 && Spelling.IsName(name.ToString());

        void Require(SourceSpan item, string test, params SourceSpan[] operands)
        {
            if (ranges.Count == 0)
                throw Error(item, RangeHint);
            var condition = new NumberCallSyntax(
                item.Start,
                item.End,
                NumberFunctions.Test(test),
                Array.ConvertAll(operands, Part)
            );
            ranges[^1] = ranges[^1] with { Conditions = [.. ranges[^1].Conditions, condition] };
        }
    }

    /// <summary>The ranges in 0 &lt; i &lt; j &lt;= n or i &gt; j &gt; 0, or null for any other item.</summary>
    private List<IndexRange>? Chain(List<SourceSpan> operands, List<string> signs)
    {
        if (signs.Count > 1 && signs.TrueForAll(sign => sign is ">" or ">="))
        {
            operands = [.. Enumerable.Reverse(operands)];
            signs = [.. Enumerable.Reverse(signs).Select(sign => sign.Replace('>', '<'))];
        }
        else if (signs.Count < 2 || !signs.TrueForAll(sign => sign is "<" or "<="))
        {
            return null;
        }

        string last = operands[^1].ToString();
        bool isOpen =
            last.Length == 1
            && char.IsLetter(last[0])
            && BoundValue(last) is null
            && !isDefined(last)
            && statement?.Definitions.ContainsKey(last) != true;
        Syntax? upper = isOpen ? null : Upper(operands[^1], signs[^1]);
        List<IndexRange> ranges = [];
        for (int i = 1; i < operands.Count - (isOpen ? 0 : 1); i++)
            ranges.Add(Declared(operands[i], Lower(operands[i - 1], signs[i - 1]), upper));
        return ranges;
    }

    private IndexRange Range(List<SourceSpan> operands, List<string> signs, SourceSpan item) =>
        signs switch
        {
            ["=", ".."] => Between(operands[0], operands[1], operands[2]),
            [">=" or ">"] => Declared(operands[0], Lower(operands[1], signs[0]), null),
            ["<=" or "<"] => Declared(operands[1], Lower(operands[0], signs[0]), null),
            ["<=" or "<", "<=" or "<"] => Declared(
                operands[1],
                Lower(operands[0], signs[0]),
                Upper(operands[2], signs[1])
            ),
            ["|"] => Divisors(operands[0], operands[1]),
            ["in"] when operands[1].ToString() is "Z" or "ℤ" => Declared(operands[0], null, null),
            ["in"] when operands[1].ToString() is ['{', .., '}'] => Among(
                operands[0],
                Brackets.Inside(operands[1]) ?? item
            ),
            _ => throw Error(item, RangeHint),
        };

    /// <summary>The range k in {1, 2, 5}, from the least to the greatest of its members.</summary>
    private IndexRange Among(SourceSpan name, SourceSpan list)
    {
        Syntax[] members = [.. Brackets.Split(list, ",").Select(Part)];
        if (!Array.TrueForAll(members, member => LiteralValue(member) is not null))
            throw Error(list, "A set of an index can only list numbers.");
        IndexRange range = Declared(name, members.MinBy(LiteralValue), members.MaxBy(LiteralValue));
        var index = new IndexSyntax(name.Start, name.End, range.Index);
        Syntax[] tests = Array.ConvertAll(members, member =>
            (Syntax)new NumberCallSyntax(list.Start, list.End, NumberFunctions.Test("="), [index, member])
        );
        return range with { Conditions = [new SumSyntax(tests)] };
    }

    private IndexRange Between(SourceSpan index, SourceSpan from, SourceSpan? to) =>
        Declared(index, Limit(from, "-"), to is null ? null : Limit(to, ""));

    private IndexRange Divisors(SourceSpan index, SourceSpan multiple) =>
        Declared(index, new NumberSyntax(index.Start, index.End, 1), Part(multiple)) with
        {
            IsDivisors = true,
        };

    private IndexRange Declared(SourceSpan name, Syntax? from, Syntax? to)
    {
        if (!Spelling.IsName(name.ToString()))
            throw Error(name, "The name of an index is needed here.");
        var index = new BoundIndex(name.ToString());
        Bind(index);
        return new IndexRange(index) { From = from, To = to };
    }

    private Syntax? Lower(SourceSpan text, string sign) =>
        Limit(text, "-") is { } limit ? (sign.Length == 1 ? Beyond(limit, "floor", 1) : limit) : null;

    private Syntax? Upper(SourceSpan text, string sign) =>
        Limit(text, "") is { } limit ? (sign.Length == 1 ? Beyond(limit, "ceil", -1) : limit) : null;

    /// <summary>The next whole number past a limit that is left out.</summary>
    private static SumSyntax Beyond(Syntax limit, string rounding, int step)
    {
        bool isWhole = limit is IndexSyntax || limit is NumberSyntax number && Rational.IsInteger(number.Value);
        Syntax whole = isWhole
            ? limit
            : new NumberCallSyntax(limit.Start, limit.End, NumberFunctions.Find(rounding)!, [limit]);
        return new SumSyntax([whole, new NumberSyntax(limit.Start, limit.End, step)]);
    }

    /// <summary>A limit, or null for infinity with this sign.</summary>
    private Syntax? Limit(SourceSpan text, string sign)
    {
        string written = text.ToString().Replace('−', '-').TrimStart('+');
        bool isInfinite =
            written.StartsWith(sign, StringComparison.Ordinal) && Vocabulary.IsInfinity(written[sign.Length..].Trim());
        return isInfinite ? null : Part(text);
    }
}
