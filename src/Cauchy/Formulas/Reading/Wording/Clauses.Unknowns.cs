using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

// The clauses of solve, where nothing but the form of the equations tells which names are the unknowns.
internal sealed partial class Clauses
{
    /// <summary>Equations and stated values, and after a "where", definitions.</summary>
    public void ReadSystem(List<SourceSpan> clauses)
    {
        if (TryReadSequence(clauses, mustRecur: true))
            return;
        int firstDefinition = 1;
        while (firstDefinition < clauses.Count && !FollowsWhere(clauses[firstDefinition - 1], clauses[firstDefinition]))
            firstDefinition++;
        foreach (SourceSpan clause in clauses.Skip(firstDefinition))
            ReadFurther(clause);
        foreach (SourceSpan clause in clauses.Take(firstDefinition))
        {
            if (TryReadSatisfied(clause, isFirst: false) || TryReadValue(clause))
                continue;
            AddEquation(clause);
            List<SourceSpan> sides = SidesOf(clause);
            statement.Equations.AddRange(sides.Skip(2).Select(side => (sides[0], side)));
        }

        TurnCyclesIntoEquations();
        if (statement.Equations.Count == 0)
            throw new FormatException("solve needs an equation, as in: T = x*exp(T)");
        FindUnknowns();
    }

    /// <summary>Whether the equations have an unknown without an argument, and never with a letter as one.</summary>
    public static bool IsWrittenBare(Statement statement, string name)
    {
        SourceSpan[] sides = statement.EquationSides;
        return !sides.SelectMany(Calls).Any(call => NameOf(call) == name && call.Groups["argument"].Success)
            && sides.Any(side => Words(side).Any(word => word.Value == name && !HasArgument(side, word)));

        static bool HasArgument(SourceSpan side, Match word) =>
            side.Text.AsSpan()[(word.Index + word.Length)..side.End].TrimStart("'′’ ") is ['(' or '[', ..];
    }

    private static bool FollowsWhere(SourceSpan previous, SourceSpan clause) =>
        clause.Text.AsSpan(previous.End, clause.Start - previous.End).Contains("where", StringComparison.Ordinal);

    /// <summary>
    /// There are as many as equations: first the names alone on the left, then those with a stated value, a prime or an
    /// argument, and then the likeliest of the others. A letter that is left over is a variable.
    /// </summary>
    private void FindUnknowns()
    {
        SourceSpan[] sides = statement.EquationSides;
        IEnumerable<SourceSpan> bodies = statement
            .Definitions.Values.Where(each => each.Head.Parameters is [])
            .Select(each => each.Body);
        string[] free = [.. Candidates([.. sides, .. bodies])];
        Match[] calls = [.. sides.SelectMany(Calls).Where(IsOfUnknown)];
        List<SourceSpan> heads = TakeHeads(sides, calls);
        string[] alone = [.. heads.Select(head => head.ToString())];
        string[] likely =
        [
            .. statement.Unknowns,
            .. alone.Except(Vocabulary.UsualVariables),
            .. statement
                .Values.Select(value => value.Name)
                .Where(IsFree)
                .Where(name => sides.Any(side => Mentions(side, name))),
            .. alone,
            .. calls.Select(NameOf),
            .. free.Except(calls.Select(call => call.Groups["argument"].Value)).OrderBy(isDefined).ThenBy(Unlikeliness),
        ];
        string[] chosen = [.. likely.Distinct().Take(statement.Equations.Count)];
        if (chosen.Length == 0)
            throw sides[0].Error("This equation has no unknown. Write one as A(x) or y, or use roots(f).");
        if (chosen.Length < statement.Equations.Count && statement.Unknowns.Count == 0)
            RequireDistinct(heads);
        foreach (Match call in calls.Where(call => !chosen.Contains(NameOf(call)) && IsSeries(call)))
        {
            string message = $"{NameOf(call)} is not defined, and there is no equation left for it.";
            throw sides[0].Error(message, call.Index, call.Index + call.Length);
        }

        AddInOrder(chosen);
    }

    /// <summary>
    /// The answers come in the order of the equations, each of which gives the first that it mentions.
    /// </summary>
    private void AddInOrder(string[] unknowns)
    {
        foreach ((SourceSpan left, SourceSpan right) in statement.Equations)
        {
            string[] names = [left.ToString(), .. Words(left).Concat(Words(right)).Select(word => word.Value)];
            statement.Unknowns.AddRange([.. names.Intersect(unknowns).Except(statement.Unknowns).Take(1)]);
        }

        statement.Unknowns.AddRange([.. unknowns.Except(statement.Unknowns)]);
    }

    private static void RequireDistinct(List<SourceSpan> heads)
    {
        HashSet<string> names = [];
        if (heads.Find(head => !names.Add(head.ToString())) is { } repeated)
            throw repeated.Error($"{repeated} is defined twice.");
    }

    /// <summary>
    /// The unknowns that stand alone on the left. Each such side loses its argument, which may be any letter.
    /// </summary>
    private List<SourceSpan> TakeHeads(SourceSpan[] sides, Match[] calls)
    {
        List<SourceSpan> heads = [];
        for (int i = 0; i < statement.Equations.Count; i++)
        {
            (SourceSpan left, SourceSpan right) = statement.Equations[i];
            if (LoneName(left, sides, calls) is not { } name || IsVariableBeside(name, calls))
                continue;
            heads.Add(left.At(left.Start, left.Start + name.Length));
            statement.Equations[i] = (heads[^1], right);
        }

        return heads;
    }

    /// <summary>The name on a side such as T or T(x), unless that is the value of a known function.</summary>
    private string? LoneName(SourceSpan side, SourceSpan[] sides, Match[] calls)
    {
        Match head = LoneNamePattern().MatchAt(side, side.Start);
        string name = NameOf(head);
        if (!head.Success || statement.Definitions.ContainsKey(name) || statement.Synonyms.ContainsKey(name))
            return null;
        if (head.Groups["argument"] is not { Success: true, Value: string argument })
            return FormulaScope.IsReserved(name) ? throw side.Error(FormulaScope.ReservedMessage(name)) : name;
        if (!Vocabulary.Contains(name) && !isDefined(name))
            return name;

        // An unknown may hide such a name, as in phi(x) = 1 + x*phi(x)^2.
        bool isOfVariable = Vocabulary.UsualVariables.Contains(argument) || argument is "n" or "k";
        bool mayHide = isOfVariable && !FormulaScope.IsReserved(name);
        bool isRecursive = Array.Exists(sides, other => other != side && Mentions(other, name));
        return mayHide && (isRecursive || calls.Length == 0) ? name : null;
    }

    /// <summary>In x(y) + 1 the x is a factor, but in x′ and dx/dt it is an unknown.</summary>
    private bool IsOfUnknown(Match call)
    {
        string name = NameOf(call);
        bool isDerived = call.Groups["primes"].Length > 0 || call.ValueSpan.Contains('/');
        return IsFree(name) && !isDefined(name) && (name != "x" || isDerived);
    }

    /// <summary>In x = A(x) − A(x)² and x = y + y′, the letter on the left is the variable.</summary>
    private bool IsVariableBeside(string name, Match[] calls) =>
        name is [char letter]
        && char.IsLower(letter)
        && Array.Exists(calls, call =>
            NameOf(call) != name
            && (call.Groups["argument"].Value == name || (name == "x" && statement.Equations.Count == 1))
        );

    /// <summary>
    /// The unknown of "satisfies" without a subject. A later clause may give a second equation for it.
    /// </summary>
    private string? SubjectOf(SourceSpan equation) =>
        Candidates(SidesOf(equation)).MinBy(Unlikeliness)
        ?? Words(equation).Select(word => word.Value).FirstOrDefault(statement.Definitions.ContainsKey);

    private static int Unlikeliness(string name) =>
        name switch
        {
            _ when char.IsUpper(name[0]) || name.Length > 1 => 0,
            "y" => 1,
            _ => Vocabulary.UsualVariables.Contains(name) ? 3 : 2,
        };

    /// <summary>
    /// A small letter before a bracket may be a factor, but a capital there, or a primed letter, is a series.
    /// </summary>
    private static bool IsSeries(Match call) =>
        NameOf(call) is [char letter] && (char.IsUpper(letter) || call.Groups["primes"].Length > 0);

    private static string NameOf(Match match) => match.Groups["name"].Value;

    /// <summary>Each name that has primes, a letter as its argument, or both.</summary>
    private static IEnumerable<Match> Calls(SourceSpan text)
    {
        for (Match call = CallPattern().MatchAt(text, text.Start); call.Success; call = call.NextMatch())
            yield return call;
    }

    [GeneratedRegex(@"^(?<name>\p{L}[\p{L}0-9_]*)\s*(?:\(\s*(?<argument>\p{L})\s*\))?$")]
    private static partial Regex LoneNamePattern();

    [GeneratedRegex(
        @"\bd(?:\^[0-9] ?)?(?<name>\p{L})(?:\(\p{L}\))?/d(?<argument>\p{L})"
            + @"|(?:[xzqt](?=\p{Lu}\b))?(?<name>(?>\p{L}[\p{L}0-9_]*))(?<primes>['′’]*)"
            + @"(?:[(\[]\s*(?<argument>\p{L})\s*[)\]]|(?<=['′’]))"
    )]
    private static partial Regex CallPattern();
}
