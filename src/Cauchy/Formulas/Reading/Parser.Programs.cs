namespace Cauchy.Formulas;

// Calls of PARI/GP, Maple, Mathematica, Maxima and SymPy that name their variable, or have no function of their own.
internal sealed partial class Parser
{
    /// <summary>Such a call, or null if the name or the form of its arguments is another.</summary>
    private Syntax? CallOfOtherSystem(string name)
    {
        if (lexer.Next is not ('(' or '[') || ReaderOf(name) is not { } read)
            return null;
        int start = lexer.Start;
        lexer.Advance();
        if (read(Brackets.Split(SkipBracket(), ","), source.At(start, lexer.PreviousEnd)) is { } value)
            return value.At(start, lexer.PreviousEnd);
        lexer.MoveTo(start);
        return null;
    }

    private Func<List<SourceSpan>, SourceSpan, Syntax?>? ReaderOf(string name) =>
        name switch
        {
            "Series" => (parts, call) => SeriesCall(parts, call, includesLast: true),
            "taylor" => (parts, call) => SeriesCall(parts, call, includesLast: Spread(parts).Count == 4),
            "series" => (parts, call) => SeriesCall(parts, call, includesLast: false),
            "Normal" or "convert" or "truncate" => PolynomialPart,
            "coeff" or "Coefficient" or "SeriesCoefficient" or "coeftayl" => CoefficientCall,
            "diff" or "D" or "Derivative" => DerivativeCall,
            "int" or "integrate" or "Integrate" => IntegralCall,
            "subst" or "subs" => Substitution,
            "seq" or "Table" => Tabulated,
            "Collect" or "collect" => Collected,
            "Round" when lexer.Next == '[' => RoundedToEven,
            "Expand" or "expand" or "Simplify" or "simplify" or "FullSimplify" or "Together" or "normal" => (
                parts,
                _
            ) => parts is [var only] ? Part(only) : null,
            "S" when source.Text.Contains("**", StringComparison.Ordinal) => (parts, _) =>
                parts is [var only] && Numerals.IsNumber(only.ToString()) ? Part(only) : null,
            "Rational" => (parts, _) =>
                parts is [var above, var below]
                    ? new ProductSyntax([new(Part(above), Divides: false), new(Part(below), Divides: true)])
                    : null,
            "Mod" when lexer.Next == '(' && bindings is null => (_, call) =>
                throw Error(call, "Residues come from the ring, as with --mod. For a remainder, write mod(n, m)."),
            _ => null,
        };

    private Syntax? Collected(List<SourceSpan> parts, SourceSpan call)
    {
        if (parts is not [var series, var letter])
            return null;
        NoteVariable(Part(letter));
        return Part(series);
    }

    /// <summary>Mathematica rounds a half to the even neighbour. The last terms tell whether f is 2k + 1/2.</summary>
    private Syntax RoundedToEven(List<SourceSpan> parts, SourceSpan call)
    {
        var round = new DerivedFunction("Round(f)", "", "floor(f + 1/2) - 1 + ceil(f/2 - 1/4) - floor(f/2 - 1/4)");
        return WrittenOut(round, [.. parts.Select(Part)], call.Start);
    }

    /// <summary>The arguments with {x, 0, n} in the second place taken apart.</summary>
    private static List<SourceSpan> Spread(List<SourceSpan> parts) =>
        parts is [var first, var second] && Brackets.Inside(second) is { } inside
            ? [first, .. Brackets.Split(inside, ",")]
            : parts;

    /// <summary>Reads x, n or x = 0, n or x, 0, n, and gives the n if there is one.</summary>
    private Syntax? OrderAtZero(List<SourceSpan> parts, SourceSpan call)
    {
        List<SourceSpan> place = parts.Count > 1 ? Brackets.Split(parts[1], "=") : [];
        List<SourceSpan> all = [.. place, .. parts.Skip(2)];
        if (all.Count is 0 or > 3)
            throw Error(call, "This takes a formula, its variable and an order, as in series(f, x, 10).");
        NoteVariable(Part(all[0]));
        bool hasPoint = place.Count == 2 || all.Count == 3;
        if (hasPoint && all[1].ToString() != "0")
            throw Error(all[1], "A series is expanded at 0. For another point c, write c + x in place of x.");
        return all.Count > (hasPoint ? 2 : 1) ? Part(WithoutKeyword(all[^1])) : null;
    }

    /// <summary>SymPy may name the order, as in n=10.</summary>
    private static SourceSpan WithoutKeyword(SourceSpan order) =>
        Brackets.Split(order, "=") is [var name, var value] && name.ToString() == "n" ? value : order;

    private Syntax SeriesCall(List<SourceSpan> parts, SourceSpan call, bool includesLast)
    {
        Syntax series = Part(parts[0]);
        Syntax? order = OrderAtZero(Spread(parts), call);

        // In SymPy's series(f, x, 0), the number is the point.
        if (order is null || (!includesLast && order is NumberSyntax { Value.Numerator.IsZero: true }))
            return series;
        return WithOrder(series, includesLast ? Plus(order, 1) : order, call);
    }

    private static SumSyntax Plus(Syntax number, int step) =>
        new([number, new NumberSyntax(number.Start, number.End, step)]);

    private static SumSyntax WithOrder(Syntax series, Syntax order, SourceSpan place)
    {
        var power = new PowerSyntax(new VariableSyntax(place.Start, place.End), order);
        return new([series, new CallSyntax("O", place.Start, place.End, power)]);
    }

    private CallSyntax? PolynomialPart(List<SourceSpan> parts, SourceSpan call)
    {
        if (parts.Count > 2 || (parts.Count == 2 && parts[1].ToString() != "polynom"))
            return null;
        Syntax series = Part(parts[0]);
        return series is SumSyntax { Terms: [.., CallSyntax { Function.Name: "O", Arguments: [PowerSyntax order] }] }
            ? new CallSyntax("trunc", call.Start, call.End, series, order.Exponent)
            : throw Error(call, "This needs a series that ends in its O(x^n). trunc(f, n) gives the first n terms.");
    }

    private CallSyntax? CoefficientCall(List<SourceSpan> parts, SourceSpan call)
    {
        parts = parts.Count == 2 && parts[1].ToString() is ['{', ..] ? Spread(parts) : parts;
        if (parts.Count < 3)
            return null;
        Syntax index = OrderAtZero(parts, call)!;
        return new CallSyntax("coeff", call.Start, call.End, Part(parts[0]), index);
    }

    /// <summary>Reads diff(f, x$2), diff(f, x, x), diff(f, x, 2) and D[f, {x, 2}].</summary>
    private Syntax? DerivativeCall(List<SourceSpan> parts, SourceSpan call)
    {
        if (Spread(parts).Skip(1).SelectMany(part => Brackets.Split(part, "$")).ToArray() is not [var letter, _, ..] by)
            return null;
        NoteVariable(Part(letter));
        bool isRepeated = Array.TrueForAll(by, each => each.ToString() == letter.ToString());
        if (!isRepeated && by.Length > 2)
            throw Error(call, "This takes a formula, its variable and an order, as in diff(f, x, 2).");
        Syntax order = isRepeated ? new NumberSyntax(call.Start, call.End, by.Length) : Part(by[1]);
        return DerivativeOfOrder(Part(parts[0]), order, call.Start);
    }

    private CallSyntax? IntegralCall(List<SourceSpan> parts, SourceSpan call) =>
        Spread(parts) is [var integrand, var letter, var from, var to]
            ? IntegralBetween(letter, from, to, call.Start, () =>
                new CallSyntax("integ", call.Start, call.End, Part(integrand))
            )
            : null;

    /// <summary>Reads subst(f, x, g) and subs(x = g, f).</summary>
    private CallSyntax? Substitution(List<SourceSpan> parts, SourceSpan call)
    {
        if (parts is [var equation, var last])
            parts = [last, .. Brackets.Split(equation, "=")];
        if (parts is not [var outer, var letter, var inner])
            return null;
        NoteVariable(Part(letter));
        return new CallSyntax("compose", call.Start, call.End, Part(outer), Part(inner));
    }
}
