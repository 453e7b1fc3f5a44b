using System.Globalization;
using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>
/// Tells what each clause of a statement is: the formula, a definition, an equation or a stated value.
/// </summary>
internal sealed partial class Clauses(Statement statement, Func<string, bool> isDefined)
{
    private const string NotUnderstood =
        "This is not understood. After a formula, only definitions such as c = 1/(1-x) can follow.";

    public void ReadFormula(List<SourceSpan> clauses)
    {
        if (TryReadSequence(clauses, mustRecur: false))
            return;
        SourceSpan first = clauses[0];
        foreach (SourceSpan clause in clauses.Skip(1).Where(clause => !IsRange(clause)))
            ReadFurther(clause);
        foreach (SourceSpan clause in clauses.Skip(1).Where(IsRange))
            RequireUsualRange(clause);
        if (!TryReadSatisfied(first, isFirst: true))
            ReadFirst(first);
        TurnCyclesIntoEquations();
    }

    private static List<SourceSpan> SidesOf(SourceSpan clause) =>
        Brackets.Split(clause, i => clause.Text.AsSpan(i, clause.End - i) switch
            {
                [':' or '=', '=', ..] or ['=', ':', ..] => 2,
                ['=', ..] when i == clause.Start || clause.Text[i - 1] is not ('<' or '>') => 1,
                _ => 0,
            });

    private static Head? HeadOf(SourceSpan side)
    {
        Match head = HeadPattern().MatchAt(side, side.Start);
        string[] parameters = [.. head.Groups["parameter"].Captures.Select(each => each.Value)];
        return head.Success ? new Head(head.Groups["name"].Value, parameters, side) : null;
    }

    /// <summary>Each word, and each letter of a word such as xA that is only factors side by side.</summary>
    private static IEnumerable<Match> Words(SourceSpan text)
    {
        for (Match word = Word().MatchAt(text, text.Start); word.Success; word = word.NextMatch())
            yield return word;
    }

    public static bool Mentions(SourceSpan text, string name) => Words(text).Any(word => word.Value == name);

    /// <summary>A side such as A(x) only names the formula. Any others are all said to be equal.</summary>
    private void ReadFirst(SourceSpan clause)
    {
        List<SourceSpan> sides = SidesOf(clause);
        if (sides.Count > 1 && sides.Find(NamesCoefficients) is { } general)
            statement.IsIntroduced = sides.Remove(general);
        RequireNoCondition(sides);
        Head? label = sides.Count > 1 ? sides.Select(HeadOf).FirstOrDefault(IsLabel) : null;
        if (label is null && sides.Count > 1 && !statement.IsIntroduced)
        {
            const string Message = "An expression has no '='. To solve an equation, use the solve command.";
            throw clause.Error(Message, sides[0].End, sides[1].Start);
        }

        // In A(x)^2 = 1 + x*A(x), the series is given by the equation.
        if (label is null && sides.Count == 2 && UndefinedFunctions(sides) is [{ Length: 1 } unknown])
        {
            statement.Unknowns.Insert(0, unknown);
            AddEquation(clause);
            return;
        }

        statement.Sides.AddRange(sides.Where(side => label is null || !IsLabel(HeadOf(side))));
        if (label is null)
            return;
        if (statement.Sides.Count == 0)
            throw clause.Error("This names a series, but gives no formula for it.");
        Define(label, statement.Sides[0]);
        if (IsOnCycle(label.Name))
        {
            statement.Sides.Clear();
            statement.Sides.Add(label.Text);
        }
        else if (!statement.Definitions.Values.Any(other => Mentions(other.Body, label.Name)))
        {
            statement.Definitions.Remove(label.Name);
        }
    }

    /// <summary>
    /// Words on a first side may name the formula on the next. But in "f if k = 2", the next side is not the formula.
    /// </summary>
    private void RequireNoCondition(List<SourceSpan> sides)
    {
        if (sides is not [var first, var second, ..])
            return;
        Match end = WordAndLetter().MatchAt(first, first.Start);
        if (!end.Success)
            return;
        string word = end.Groups["word"].Value;
        string letter = NameOf(end);
        bool isProse = IsFree(word) && !isDefined(word) && word is not ['d', _] && !word.All("xqz".Contains);
        bool isUsed = Mentions(first.At(first.Start, end.Index), letter) || Mentions(second, letter);
        if (isProse && (isUsed || !Words(second).Any()))
            throw first.At(end.Index, second.End).Error(NotUnderstood);
    }

    /// <summary>The names without a meaning that have a letter as their argument, or a prime.</summary>
    private string[] UndefinedFunctions(List<SourceSpan> sides) =>
        [.. sides.SelectMany(Calls).Select(call => call.Groups["name"].Value).Intersect(Candidates(sides))];

    private bool IsLabel(Head? head) => head is { Parameters.Length: <= 1, Name: not "x" } && IsFree(head.Name);

    private bool IsFree(string name) =>
        !statement.Definitions.ContainsKey(name)
        && !statement.Meanings.ContainsKey(name)
        && !statement.Unknowns.Contains(name)
        && !statement.Synonyms.ContainsKey(name)
        && !Vocabulary.Contains(name);

    private void ReadFurther(SourceSpan clause)
    {
        if (TryReadSatisfied(clause, isFirst: false) || TryReadValue(clause))
            return;

        clause = clause.At(clause.Start + Author().MatchAt(clause, clause.Start).Length, clause.End);

        // What a defined series is called or known as cannot change it.
        if (Description().MatchAt(clause, clause.Start) is { Success: true } description)
            clause = clause.At(clause.Start, description.Index);
        List<SourceSpan> sides = SidesOf(clause);
        sides.RemoveAll(side => Citation().MatchAt(side, side.Start).Success);
        // In T = T(x) = ..., the first side only shortens the second.
        if (sides.Count > 2 && HeadOf(sides[1])?.Name == sides[0].ToString())
            sides.RemoveAt(0);
        if (sides.Count >= 2 && HeadOf(sides[0]) is { } head && !IsImplicit(head, sides))
        {
            Define(head, sides[1]);
        }
        else if (sides.Count == 2 && Candidates(sides).ToArray() is [{ Length: 1 } unknown])
        {
            statement.Unknowns.Add(unknown);
            AddEquation(clause);
        }
        else
        {
            throw clause.Error(NotUnderstood);
        }
    }

    /// <summary>In x = g·(1 − g)², the variable is given in terms of a series that the formula uses.</summary>
    private bool IsImplicit(Head head, List<SourceSpan> sides) =>
        head is { Name: "x", Parameters: [] }
        && Candidates(sides).ToArray() is [{ Length: 1 } unknown]
        && !Vocabulary.UsualVariables.Contains(unknown);

    private void Define(Head head, SourceSpan body)
    {
        bool isRecurrence =
            head.Parameters is [string index]
            && Words(body).Any(word => word.Value == head.Name && IsShift(body, word, index));
        if (!statement.Definitions.TryAdd(head.Name, new StatedDefinition(head, body) { IsRecurrence = isRecurrence }))
            throw head.Text.Error($"{head.Name} is defined twice.");
    }

    private static bool IsShift(SourceSpan body, Match name, string index) =>
        Shift().MatchAt(body, name.Index + name.Length).Groups["index"].Value == index;

    private bool TryReadValue(SourceSpan clause)
    {
        // In y(0) = y'(0) = 1, both have the last side.
        List<Match> names = [];
        SourceSpan text = clause;
        while (ValuePattern().MatchAt(text, text.Start) is { Success: true } name)
        {
            names.Add(name);
            text = Brackets.Trim(text.At(text.Start + name.Length, text.End));
        }

        foreach (Match name in names)
        {
            int point = int.Parse(name.Groups["point"].ValueSpan, CultureInfo.InvariantCulture);
            statement.Values.Add(new(name.Groups["name"].Value, name.Groups["primes"].Length, point, text, clause));
        }

        return names.Count > 0;
    }

    /// <summary>Reads "A(x) satisfies ...", where the subject may be missing, or have two names.</summary>
    private bool TryReadSatisfied(SourceSpan clause, bool isFirst)
    {
        Match verb = Satisfies().MatchAt(clause, clause.Start);
        if (!verb.Success)
            return false;
        SourceSpan subject = Brackets.Trim(clause.At(clause.Start, verb.Index));
        SourceSpan equation = clause.At(verb.Index + verb.Length, clause.End);
        Head?[] heads =
            subject.Length == 0 ? [] : [.. SidesOf(subject).Where(side => !NamesCoefficients(side)).Select(HeadOf)];
        if (heads.Length > 1 && heads.Contains(null) && isFirst)
        {
            // The series is given outright, and the equation is a remark on it.
            ReadFirst(subject);
            return true;
        }

        string? unknown = heads is [] ? SubjectOf(equation) : heads[0]?.Name;
        if (unknown is null || heads.Contains(null))
        {
            SourceSpan place = subject.Length > 0 ? subject : equation;
            throw place.Error("An unknown is needed here, as in: A(x) satisfies ...");
        }

        foreach (Head? other in heads.Skip(1))
            statement.Synonyms[other!.Name] = unknown;
        if (!statement.Unknowns.Contains(unknown))
            statement.Unknowns.Insert(isFirst ? 0 : statement.Unknowns.Count, unknown);
        AddEquation(equation);
        return true;
    }

    /// <summary>In a chain, the first two sides are the equation, and the rest restate it.</summary>
    private void AddEquation(SourceSpan clause)
    {
        List<SourceSpan> sides = SidesOf(clause);
        if (sides.Count < 2)
            throw clause.Error("An equation is needed here, such as T = x*exp(T).");
        statement.Equations.Add((sides[0], sides[1]));
    }

    /// <summary>The names that can be unknowns: all but the variable, indices, and those with a meaning.</summary>
    private IEnumerable<string> Candidates(IEnumerable<SourceSpan> texts)
    {
        (Match Word, SourceSpan Text)[] words = [.. texts.SelectMany(text => Words(text).Select(word => (word, text)))];
        string[] indices = [.. words.Where(each => IsFollowedBy(Ranging(), each)).Select(each => each.Word.Value)];
        string[] called = [.. words.Where(each => IsFollowedBy(Applied(), each)).Select(each => each.Word.Value)];
        string[] names = [.. words.Select(each => each.Word.Value).Distinct().Except(indices).Where(IsFree)];
        string? variable = Vocabulary.UsualVariables.FirstOrDefault(letter => names.Contains(letter));
        return names
            .Where(name => name != variable && name is not ("e" or "d") && (called.Contains(name) || !isDefined(name)))
            .Where(name => name is not ['d', 'x' or 'z' or 't' or 'q']);

        static bool IsFollowedBy(Regex pattern, (Match Word, SourceSpan Text) each) =>
            pattern.MatchAt(each.Text, each.Word.Index + each.Word.Length).Success;
    }

    /// <summary>Whether a name's definition leads back to it, other than as a recurrence.</summary>
    private bool IsOnCycle(string name)
    {
        HashSet<string> reached = [];
        var pending = new Stack<string>([name]);
        while (pending.TryPop(out string? next))
        {
            if (statement.Definitions.GetValueOrDefault(next) is not { IsRecurrence: false } definition)
                continue;
            foreach (string used in Words(definition.Body).Select(word => word.Value))
            {
                if (!definition.Head.Parameters.Contains(used) && reached.Add(used))
                    pending.Push(used);
            }
        }

        return reached.Contains(name);
    }

    /// <summary>A helper such as f in A(x) = f(x*A(x)) takes other arguments, and does not lead back itself.</summary>
    private void TurnCyclesIntoEquations()
    {
        foreach (
            string name in statement
                .Definitions.Keys.Where(name => IsOnCycle(name) || statement.Unknowns.Contains(name))
                .ToArray()
        )
        {
            (Head head, SourceSpan body) = statement.Definitions[name];
            if (head.Parameters.Length > 1 && !statement.Unknowns.Contains(name))
                throw head.Text.Error("A recursive definition can have only one parameter.");
            statement.Definitions.Remove(name);
            if (!statement.Unknowns.Contains(name))
                statement.Unknowns.Add(name);
            statement.Equations.Add((head.Text, body));
        }
    }

    [GeneratedRegex(
        @"^(?<name>\p{L}[\p{L}0-9]*(?:_[0-9]+|_\p{L}{2}[\p{L}0-9_]*)?)"
            + @"(?:_(?<parameter>\p{L})|_\{\s*(?<parameter>\p{L})(?:\s*,\s*(?<parameter>\p{L}))*\s*\})?"
            + @"\s*(?:[(\[]\s*(?<parameter>\p{L}[0-9]?)(?:\s*,\s*(?<parameter>\p{L}[0-9]?))*\s*[)\]])?$"
    )]
    private static partial Regex HeadPattern();

    // In xA(x), the x is a factor, and in dy/dx the d stands apart too.
    [GeneratedRegex(
        @"[xzqt](?=\p{Lu}\b)|d(?=\p{L}(?:\(\p{L}\))?/d)|\p{L}[\p{L}0-9]*(?:_[0-9]+|_\p{L}{2}[\p{L}0-9_]*)?"
    )]
    private static partial Regex Word();

    [GeneratedRegex(@"^(?:\s*[(\[]|_\{)\s*(?<index>[^\Wxzq])\s*[-+]\s*[0-9]+\s*[)\]}]")]
    private static partial Regex Shift();

    [GeneratedRegex(@"^(?<name>\p{L}[\p{L}0-9_]*)(?<primes>['′’]*)\s*[(\[]\s*(?<point>-?[0-9]{1,9})\s*[)\]]\s*:?==?")]
    private static partial Regex ValuePattern();

    [GeneratedRegex(
        @"\b(?:(?:also\s+)?(?:satisf(?:ies|ying)|obeys|solves)|is\s+(?:defined|determined)\s+by"
            + @"|(?:^|is\s+)(?:the|a)\s+(?:[\w-]+\s+){0,3}?(?:solution|root)\s+(?:of|to))\b\s*"
            + @"(?:(?:(?:the|an?)\s+)?(?:[a-zA-Z-]{2,}\s+){0,4}?(?:equation|relation|identity|formula|ODE)s?\b)?\s*(?::|\.\s)?\s*"
            + $"(?:{Wording.EquationNumber})?"
    )]
    private static partial Regex Satisfies();

    [GeneratedRegex(@"\sis\s+(?:the|an?)\s[^=]*$|\s\((?:cf\.\s|see\s)?A[0-9]{6}\)$")]
    private static partial Regex Description();

    [GeneratedRegex(@"^(?:(?:the\s)?(?:[oe]\.)?g\.f\.\s(?:of|for)\sA[0-9]{6}|A[0-9]{6}\(\p{L}\))$")]
    private static partial Regex Citation();

    [GeneratedRegex(@"^(?:Jacobi|Ramanujan|Dedekind)(?:'s)?\s+")]
    private static partial Regex Author();

    [GeneratedRegex(@"\b(?<word>\p{Ll}{2,})\s+(?<name>\p{L})(?:\(\p{L}\))?$")]
    private static partial Regex WordAndLetter();

    [GeneratedRegex(@"^\s*(?:[=>≥|]|prime\b|in\b)")]
    private static partial Regex Ranging();

    [GeneratedRegex(@"^['′’]*\(\s*\p{L}\s*\)")]
    private static partial Regex Applied();
}
