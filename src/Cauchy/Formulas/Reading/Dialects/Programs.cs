using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>
/// Reads a line of PARI/GP, Maple, Mathematica or SymPy that lists the coefficients of a series, as that series.
/// Assignments become definitions. The calls that can stand anywhere in a formula are the parser's.
/// </summary>
internal sealed partial class Programs(SourceSpan source, Func<string, bool> isDefined)
{
    private readonly Transcript output = new(source);
    private readonly List<SourceSpan> assignments = [];

    // The O(x^n) that PARI adds to the variable itself.
    private SourceSpan? order;

    public static SourceSpan Transcribe(SourceSpan source, Func<string, bool> isDefined)
    {
        SourceSpan text = Transcript.Replace(source, Noise(), match =>
            match.Groups["comment"].Success ? " " : match.Groups["kept"].Value
        );
        Ambiguities.RefuseInProgram(text);
        if (Dialects.IsPari(source.ToString()))
        {
            Ambiguities.RefuseInPari(text);

            // PARI's eta of a series has no q^(1/24).
            if (!isDefined("eta"))
                text = Transcript.Replace(text, Eta(), _ => "qpochhammer");
        }

        return new Programs(text, isDefined).Read();
    }

    private static List<SourceSpan> Statements(SourceSpan text) =>
        Brackets
            .Split(text, i => text.Text.AsSpan(i, text.End - i) is [';' or ':', ..] and not [':', '=', ..] ? 1 : 0)
            .FindAll(statement => statement.Length > 0);

    private SourceSpan Read()
    {
        if (Statements(source) is not [.. var first, var last] || !first.TrueForAll(TryAssign))
            return source;
        while (ArgumentsOf(last, "With") is [var local, var body] && TryAssignAll(Brackets.Inside(local)))
            last = body;
        WriteSeries(last);
        if (order is not null)
            output.Add(" + ", order).Copy(order);

        // In a program, unlike a formula, a value may go unused.
        List<SourceSpan> used = order is null ? [last] : [last, order];
        foreach (SourceSpan assignment in Enumerable.Reverse(assignments))
        {
            string name = Assignment().MatchAt(assignment, assignment.Start).Groups["name"].Value;
            if (!used.Exists(text => Clauses.Mentions(text, name)))
                continue;
            used.Add(assignment);
            output.Add(", where ", assignment).Copy(assignment);
        }

        return output.ToSpan();
    }

    private bool TryAssign(SourceSpan statement)
    {
        if (Call(statement, "my") is { } locals)
            return TryAssignAll(locals);
        if (TruncatedVariable().MatchAt(statement, statement.Start) is { Success: true } variable)
            order = source.At(variable.Groups["order"]);
        else if (Assignment().MatchAt(statement, statement.Start).Success)
            assignments.Add(statement);
        else
            return false;
        return true;
    }

    private bool TryAssignAll(SourceSpan? list) => list is not null && Brackets.Split(list, ",").TrueForAll(TryAssign);

    /// <summary>A series shows its powers, so zeros that a list leaves out or puts back make no difference.</summary>
    private void WriteSeries(SourceSpan list)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (ArgumentsOf(list, "Vec|seriestolist") is [var series])
        {
            output.Copy(series);
        }
        else if (ArgumentsOf(list, "CoefficientList") is [var collected, var variable])
        {
            output.Add("Collect[", list).Copy(collected).Add(", ", list).Copy(variable).Add("]", list);
        }
        else if (
            ArgumentsOf(list, "concat") is [var head, var tail]
            && Zeros().MatchAt(head, head.Start).Success
            && Call(tail, "Vec|concat") is not null
        )
        {
            WriteSeries(tail);
        }
        else if (ArgumentsOf(list, "Rest") is [var all] && Call(all, "CoefficientList") is not null)
        {
            WriteSeries(all);
            WriteCall(" - coeff(", all, ", 0)");
        }
        else if (TimesFactorials().MatchAt(list, list.Start) is { Success: true } counts)
        {
            WriteCall("laplace(", source.At(counts.Groups["list"]), ")");
        }
        else if (ArgumentsOf(list, "LinearRecurrence") is [var weights, var start, var count])
        {
            WriteRecurrence(weights, start, count);
        }
        else if (
            Method().MatchAt(list, list.Start) is { Success: true } method
            && Brackets.Split(source.At(method.Groups["series"]), "+-*/^").Count == 1
        )
        {
            string wrapper = method.Groups["cut"].Success ? "truncate" : "";
            output.Add($"{wrapper}({method.Groups["name"]}(", list).Copy(source.At(method.Groups["series"]));
            output.Add(", ", list).Copy(source.At(method.Groups["arguments"])).Add("))", list);
        }
        else
        {
            output.Copy(list);
        }
    }

    private void WriteCall(string opening, SourceSpan list, string closing)
    {
        output.Add(opening, list);
        WriteSeries(list);
        output.Add(closing, list);
    }

    private void WriteRecurrence(SourceSpan weights, SourceSpan start, SourceSpan count)
    {
        if (count.ToString() is ['{', ..])
            throw count.Error("This needs the number of terms, without braces.");
        int length = Brackets.Split(Brackets.Inside(weights) ?? weights, ",").Count;
        if (Brackets.Inside(start) is not { } terms || Brackets.Split(terms, ",").Count != length)
            throw start.Error($"This needs a list of {length} first terms.");
        string denominator = $"(1 - x*poly([{Brackets.Inside(weights)}]))";
        output.Add("trunc(poly([", start).Copy(terms).Add($"])*{denominator}, {length})/{denominator}", weights);
        output.Add($" + O(x^({count}))", count);
    }

    private List<SourceSpan>? ArgumentsOf(SourceSpan text, string names) =>
        Call(text, names) is { } inside ? Brackets.Split(inside, ",") : null;

    /// <summary>What is in the brackets, if the whole text is a call of one of these functions.</summary>
    private SourceSpan? Call(SourceSpan text, string names)
    {
        int length = text.Text.AsSpan(text.Start, text.Length).IndexOfAny('(', '[');
        string name = text.Text.Substring(text.Start, Math.Max(0, length));
        return names.Split('|').Contains(name) && !isDefined(name)
            ? Brackets.Inside(text.At(text.Start + length, text.End))
            : null;
    }

    // The name of the system, comments, packages, and the marks on names.
    [GeneratedRegex(
        @"^\s*\((?:PARI|Maple|Mathematica|Maxima|Sage(?:Math)?|Python)\)"
            + @"|(?<comment>\(\*(?:(?!\(\*).)*?\*\)|/\*(?:(?!/\*).)*?\*/|(?:\\\\|#).*)"
            + @"|\bsympy\.|\b(?:numtheory|combinat)(?::-|\[(?<kept>\w+)\])"
            + @"|\\\[(?<kept>Infinity)\]|(?<![\w)])%(?<kept>e)\b"
            + @"|(?<=[-+*/=(,]\s*)'(?=\p{L})"
    )]
    private static partial Regex Noise();

    [GeneratedRegex(@"\beta(?=\()")]
    private static partial Regex Eta();

    [GeneratedRegex(@"^(?<name>\p{L}\w*)(?:\(\p{L}\))?\s*:?=")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"^(\p{L})\s*=\s*\1\s*\+\s*(?<order>O\(\1\^(?:\w+|\([^()]*\))\))$")]
    private static partial Regex TruncatedVariable();

    [GeneratedRegex(@"^(?:0|\[[0,\s]*\]|vector\([0-9]+\))$")]
    private static partial Regex Zeros();

    [GeneratedRegex(
        @"^(?:Range\[0,[^\],]*\]!\s*\*?\s*(?<list>CoefficientList\[.*,\s*\p{L}\s*\])"
            + @"|(?<list>CoefficientList\[.*,\s*\p{L}\s*\])\s*\*?\s*Range\[0,[^\],]*\]!)$"
    )]
    private static partial Regex TimesFactorials();

    [GeneratedRegex(@"^(?<series>.+)\.(?<name>series|taylor)\((?<arguments>[^()]+)\)(?<cut>\.removeO\(\))?$")]
    private static partial Regex Method();
}
