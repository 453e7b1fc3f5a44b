using System.Globalization;
using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

// A formula or a recurrence for a(n), with its first terms and the n for which it holds.
internal sealed partial class Clauses
{
    /// <summary>Whether the clauses are such a rule: it, its range or a first term must open them.</summary>
    private bool TryReadSequence(List<SourceSpan> clauses, bool mustRecur)
    {
        if (statement.IsIntroduced)
            return false;
        (SourceSpan rule, StatedDefinition? definition) = clauses
            .Select(clause => (clause, Rule: ExplicitRule(clause, mustRecur) ?? ImplicitRule(clause)))
            .FirstOrDefault(each => each.Rule is not null);
        if (definition is not { Head.Name: string name, Shift: int shift } || FormulaScope.IsReserved(name))
            return false;
        SourceSpan opening = clauses[0];
        if (rule != opening && !IsRange(opening) && NameOf(ValuePattern().MatchAt(opening, opening.Start)) != name)
            return false;

        statement.Definitions[name] = definition;
        (int From, SourceSpan Text)? range = null;
        foreach (SourceSpan clause in clauses.Where(clause => clause != rule))
        {
            Match bound = RangePattern().MatchAt(clause, clause.Start);
            if (range is null && NameOf(bound) == "n")
                range = (LeastIn(bound) + shift, clause);
            else
                ReadFurther(clause);
        }

        statement.Sequence = new(name, FirstIndex(name, shift + (NeedsPositiveIndex(definition.Body) ? 1 : 0), range));
        return true;
    }

    /// <summary>Reads a(n) = ... and a(n + 1) = ..., or gives null.</summary>
    private static StatedDefinition? ExplicitRule(SourceSpan clause, bool mustRecur)
    {
        Match term = TermPattern().MatchAt(clause, clause.Start);
        if (!term.Success || SidesOf(clause) is not [var left, var body, .. var others] || $"{left}" != term.Value)
            return null;
        bool recurs = term.Groups["sign"].Success || Terms(body).Any(each => IsShifted(each, NameOf(term)));
        return term.Groups["sign"].Value == "-" || (mustRecur && !recurs)
            ? null
            : new(new Head(NameOf(term), ["n"], left), body)
            {
                IsRecurrence = true,
                Shift = ShiftOf(term),
                Restatements = others,
            };
    }

    /// <summary>Reads an equation among a(n) and its neighbours as a rule for the last, or gives null.</summary>
    private StatedDefinition? ImplicitRule(SourceSpan clause)
    {
        if (SidesOf(clause) is not [var left, var right])
            return null;
        Match[] terms = [.. Terms(clause).Where(term => IsFree(NameOf(term)) && !isDefined(NameOf(term)))];
        if (terms.DistinctBy(NameOf).Count() != 1 || terms.DistinctBy(ShiftOf).Count() < 2)
            return null;
        var head = new Head(NameOf(terms[0]), ["n"], left);
        return new(head, left)
        {
            IsRecurrence = true,
            Shift = terms.Max(ShiftOf),
            Equal = right,
        };
    }

    private static IEnumerable<Match> Terms(SourceSpan text)
    {
        for (Match term = TermPattern().MatchAt(text, text.Start); term.Success; term = term.NextMatch())
            yield return term;
    }

    private static bool IsShifted(Match term, string name) => NameOf(term) == name && term.Groups["sign"].Success;

    private static int ShiftOf(Match term) =>
        NumberIn(term.Groups["shift"]) * (term.Groups["sign"].Value == "-" ? -1 : 1);

    /// <summary>Whether a rule has the divisors of n or a function such as sigma(n), which fail at 0.</summary>
    private bool NeedsPositiveIndex(SourceSpan rule) =>
        OverDivisors().MatchAt(rule, rule.Start).Success
        || Terms(rule)
            .Where(term => ShiftOf(term) == 0 && !statement.Definitions.ContainsKey(NameOf(term)))
            .Select(term => statement.Meanings.GetValueOrDefault(NameOf(term), NameOf(term)))
            .Select(name => Vocabulary.OfCatalogue(name) ?? Vocabulary.Canonical(name))
            .Any(name => name is "sigma" or "numdiv" or "phi" or "totient" or "moebius" or "omega" or "prime");

    /// <summary>Before the range of the rule, each term must be stated.</summary>
    private int FirstIndex(string name, int unstated, (int From, SourceSpan Text)? range)
    {
        int[] stated = [.. statement.Values.Where(value => value.Name == name).Select(value => value.Point)];
        if (range is not var (from, text))
            return stated.DefaultIfEmpty(unstated).Min();
        int first = stated.Append(from).Min();
        for (int n = first; n < from; n++)
        {
            if (!stated.Contains(n))
                throw text.Error($"The value of {name}({n}) is needed, and is not given.");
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
            throw clause.Error(NotUnderstood);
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

    [GeneratedRegex(@"(?<name>(?!n\()\p{L}[\p{L}0-9]{0,31})\(\s*n\s*(?:(?<sign>[-+])\s*(?<shift>[0-9]{1,4})\s*)?\)")]
    private static partial Regex TermPattern();

    [GeneratedRegex(
        @"^(?<open>\()?(?:all\s+)?(?<name>\p{L})\s*(?:>=|≥|(?<strict>>))\s*(?<bound>[0-9]{1,6})(?(open)\))$"
    )]
    private static partial Regex RangePattern();

    [GeneratedRegex(@"\{\s*\p{L}\s*(?:\||divides\s)\s*n\s*[,}]|\bsumdiv\(n,|\bsigma_\w\(n\)")]
    private static partial Regex OverDivisors();

    [GeneratedRegex(
        @"^[Ss]um_?\{\s*(?<index>\p{L})\s*(?:>=?\s*[01]|=\s*[01](?:\.\.(?:oo|inf(?:inity)?))?)\s*\}"
            + @"(?:\^\{?∞\s*\}?)?\s*"
            + @"(?<name>a)(?:\(\k<index>\)|_\k<index>)\s*\*?\s*[xzqt]\^\{?\k<index>\}?"
            + @"(?:\s*/\s*(?:\k<index>(?:!(?:\^[0-9])?)?|\(\k<index>!\)\^[0-9]))?$"
    )]
    private static partial Regex GeneralSeries();
}
