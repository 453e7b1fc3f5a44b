using System.Globalization;
using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

// A formula or a recurrence for a(n), with its first terms and the n for which it holds.
internal sealed partial class Clauses
{
    /// <summary>Whether the clauses are such a rule, which they are if it or a first term opens them.</summary>
    private bool TryReadSequence(List<SourceSpan> clauses, bool mustRecur)
    {
        SourceSpan? rule = clauses.Find(clause => TermPattern().MatchAt(clause, clause.Start).Success);
        if (rule is null || statement.IsIntroduced)
            return false;
        Match term = TermPattern().MatchAt(rule, rule.Start);
        string name = NameOf(term);
        SourceSpan body = SidesOf(rule)[1];
        bool isOpened = rule == clauses[0] || NameOf(ValuePattern().MatchAt(clauses[0], clauses[0].Start)) == name;
        bool recurs =
            term.Groups["shift"].Success || Words(body).Any(word => word.Value == name && IsShift(body, word, "n"));
        if (!isOpened || FormulaScope.IsReserved(name) || (mustRecur && !recurs))
            return false;

        int shift = NumberIn(term.Groups["shift"]);
        var head = new Head(name, ["n"], rule.At(term.Groups["head"]));
        statement.Definitions[name] = new(head, body) { IsRecurrence = true, Shift = shift };
        (int From, SourceSpan Text)? range = null;
        foreach (SourceSpan clause in clauses.Where(clause => clause != rule))
        {
            Match bound = RangePattern().MatchAt(clause, clause.Start);
            if (range is null && NameOf(bound) == "n")
                range = (LeastIn(bound) + shift, clause);
            else
                ReadFurther(clause);
        }

        statement.Sequence = new(name, FirstIndex(name, range));
        return true;
    }

    /// <summary>Before the range of the rule, each term must be stated.</summary>
    private int FirstIndex(string name, (int From, SourceSpan Text)? range)
    {
        int[] stated = [.. statement.Values.Where(value => value.Name == name).Select(value => value.Point)];
        if (range is not var (from, text))
            return stated.DefaultIfEmpty(0).Min();
        int first = stated.Append(from).Min();
        for (int n = first; n < from; n++)
        {
            if (!stated.Contains(n))
                throw Error(text, $"The value of {name}({n}) is needed, and is not given.");
        }

        return first;
    }

    private static bool IsRange(SourceSpan clause) => RangePattern().MatchAt(clause, clause.Start).Success;

    /// <summary>"For k >= 2" may only say that a definition holds from 0 on, or after its stated values.</summary>
    private void RequireUsualRange(SourceSpan clause)
    {
        Match range = RangePattern().MatchAt(clause, clause.Start);
        int least = LeastIn(range);
        bool isUsual = statement.Definitions.Values.Any(each =>
            each.IsRecurrence
            && each.Head.Parameters[0] == NameOf(range)
            && (
                least == 0 || statement.Values.Exists(value => value.Name == each.Head.Name && value.Point == least - 1)
            )
        );
        if (!isUsual)
            throw Error(clause, NotUnderstood);
    }

    private static int LeastIn(Match range) =>
        NumberIn(range.Groups["bound"]) + (range.Groups["strict"].Success ? 1 : 0);

    private static int NumberIn(Group digits) =>
        digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    /// <summary>A side such as Sum_{n>=0} a(n)*x^n only names the coefficients, unless a is defined.</summary>
    private bool NamesCoefficients(SourceSpan side) =>
        GeneralSeries().MatchAt(side, side.Start) is { Success: true } sum
        && IsFree(NameOf(sum))
        && !isDefined(NameOf(sum));

    [GeneratedRegex(@"^(?<head>(?<name>\p{L}[\p{L}0-9]*)\(\s*n\s*(?:\+\s*(?<shift>[0-9]{1,4})\s*)?\))\s*:?=")]
    private static partial Regex TermPattern();

    [GeneratedRegex(@"^(?:all\s+)?(?<name>\p{L})\s*(?:>=|≥|(?<strict>>))\s*(?<bound>[0-9]{1,6})$")]
    private static partial Regex RangePattern();

    [GeneratedRegex(
        @"^[Ss]um_?\{\s*(?<index>\p{L})\s*(?:>=?\s*[01]|=\s*[01](?:\.\.(?:oo|inf(?:inity)?))?)\s*\}"
            + @"(?:\^\{?∞\s*\}?)?\s*"
            + @"(?<name>a)(?:\(\k<index>\)|_\k<index>)\s*\*?\s*[xzqt]\^\{?\k<index>\}?"
            + @"(?:\s*/\s*(?:\k<index>(?:!(?:\^[0-9])?)?|\(\k<index>!\)\^[0-9]))?$"
    )]
    private static partial Regex GeneralSeries();
}
