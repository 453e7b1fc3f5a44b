namespace Cauchy.Formulas;

// Formulas for the terms of a sequence, which stand for the series with those coefficients.
internal sealed partial class Parser
{
    /// <summary>Reads a(n) = ..., with its first terms.</summary>
    private Syntax Sequence(StatedSequence stated)
    {
        StatedDefinition definition = statement!.Definitions[stated.Name];
        (usedNames ??= []).Add(stated.Name);
        List<Syntax> sides = [SeriesOfRule(definition, stated)];
        int outerDepth = depth;
        foreach (SourceSpan side in definition.Restatements)
        {
            try
            {
                sides.Add(SeriesOfRule(definition with { Body = side }, stated));
            }
            catch (FormatException)
            {
                // A side in words cannot be compared with the first.
                depth = outerDepth;
            }
        }

        Syntax series = sides is [var only] ? only : new IdentitySyntax([.. sides]) { NeedsFirst = true };
        series.Remark = $"This is the sum of {stated.Name}(n)*x^n from n = {stated.First} on.";
        return series;
    }

    private IndexedSyntax SeriesOfRule(StatedDefinition definition, StatedSequence stated)
    {
        Head head = definition.Head;
        int start = head.Text.Start;
        int end = definition.Body.End;
        var index = new IndexSyntax(start, end, new BoundIndex(head.Parameters[0]));
        RecurrenceSyntax term = RecurrenceCall(definition, index, start, end);
        var range = new IndexRange(index.Index) { From = new NumberSyntax(start, end, stated.First) };
        term.Recurrence.First = stated.First;
        return Generating(term, range);
    }

    /// <summary>The value of a term, or for an equation what must be zero.</summary>
    private Syntax Rule(StatedDefinition definition) =>
        definition.Equal is { } right
            ? new SumSyntax([Part(definition.Body), new NegationSyntax(right.Start, Part(right))])
            : Part(definition.Body);

    /// <summary>To solve a recurrence is to find that series.</summary>
    private EquationSystem AsSystem(StatedSequence stated)
    {
        Syntax series = Sequence(stated);
        return new([stated.Name], [new(new NameSyntax(series.Start, series.Start + 1, stated.Name), series)], []);
    }

    /// <summary>Reads seq(f, n=0..9) and Table[f, {n, 0, 9}].</summary>
    private Syntax? Tabulated(List<SourceSpan> parts, SourceSpan call)
    {
        if (parts is not [var body, var limits])
            return null;
        if (depth > 1 || call.Length < Brackets.Trim(source).Length)
            throw Error(call, "A list of terms must be the whole formula, since lists do not calculate as series do.");
        return WithBindings([], [], () =>
        {
            IndexRange range = IsRangeItem(limits) ? Ranges([limits])[0] : Iterator(limits);
            if (!range.IsFinite || range.IsDivisors || RelationsOf(limits).Signs.Contains("in"))
                throw Error(limits, "A range such as n=0..9 is needed here.");
            var terms = new RecursiveDefinition("The sequence", new BoundIndex(range.Index.Name)) { IsSequence = true };
            terms.Body = WithIndex(terms.Index, () => Part(body));
            var index = new IndexSyntax(call.Start, call.End, range.Index);
            var term = new RecurrenceSyntax(call.Start, call.End, terms, index, isInner: false);
            return WithOrder(Generating(term, range), Plus(range.To!, 1), call);
        });
    }

    private static IndexedSyntax Generating(RecurrenceSyntax term, IndexRange range)
    {
        var power = new PowerSyntax(new VariableSyntax(term.Start, term.End), term.Argument);
        var product = new ProductSyntax([new(term, Divides: false), new(power, Divides: false)]);
        return new IndexedSyntax(term.Start, term.End, isProduct: false, range, product);
    }
}
