using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

// Whole statements. A definition is read at each of its uses, with the arguments in place of its parameters, so that
// the tree has no trace of it. Only recurrences and unknowns remain.
internal sealed partial class Parser
{
    private const string PowerOrIterate =
        "This could be a power, an iterate or a derivative. Write F(x)^k, revert(F(x)) or derivn(F(x), k).";

    private const string OtherExponent = @"^\^(?<exponent>\p{L}|-[0-9]+|\([^()]*\)|\{(?![0-9]+\})[^{}]*\}|\[[^\]]*\])";

    private HashSet<string>? usedNames;
    private Dictionary<string, RecursiveDefinition>? openRecurrences;
    private EquationSystem? system;
    private Dictionary<string, Syntax>? argumentLetters;
    private bool isInSystem;

    /// <summary>A formula with any wording, and the 3 of any "in powers of q^3" in it.</summary>
    public static Syntax ParseWorded(
        SourceSpan source,
        Func<string, bool> isDefined,
        out int stride,
        CancellationToken token
    )
    {
        Statement statement = Wording.Read(source, isDefined);
        stride = statement.Stride;
        return new Parser(source, statement, isDefined, token).Stated(statement);
    }

    /// <summary>Equations and initial values, as the solution for their first unknown.</summary>
    public static SolutionSyntax ParseSystem(SourceSpan source, Func<string, bool> isDefined, CancellationToken token)
    {
        Statement statement = Wording.ReadEquations(source, isDefined);
        var parser = new Parser(source, statement, isDefined, token);
        EquationSystem system = statement.Sequence is { } sequence ? parser.AsSystem(sequence) : parser.System();
        var solution = new SolutionSyntax(source.Start, source.End, system, system.Unknowns[0]);
        parser.RequireAllUsed(statement);
        parser.Checked(solution);
        return solution;
    }

    private Syntax Stated(Statement stated)
    {
        List<Syntax> sides = [];
        FormatException? unread = null;
        readsDots = stated.Sides.Count <= 1;
        if (stated.Sequence is { } sequence)
            sides.Add(Sequence(sequence));
        else if (stated.Sides.Count == 0)
            sides.Add(new SolutionSyntax(source.Start, source.End, System(), stated.Unknowns[0]));
        foreach (SourceSpan side in stated.Sides)
        {
            try
            {
                sides.Add(Checked(stated.IsIntroduced ? Part(side) : Whole(side)));
            }
            catch (FormatException error) when (stated.Sides.Count > 1)
            {
                // Any one of the sides is the whole formula.
                unread ??= error;
                depth = 0;
            }
        }

        if (sides.Count == 0)
            throw unread!;
        if (unread is null)
            RequireAllUsed(stated);
        if (stated.Applied is { } apply)
            sides[0] = apply(sides[0]);
        Syntax whole = Checked(
            sides.Count == 1 || stated.Applied is not null ? sides[0] : new IdentitySyntax([.. sides])
        );
        if (stated.Variable is { } letter && FreeLetters(whole).Contains(letter.ToString()))
            RequireMainVariable(new NameSyntax(letter.Start, letter.End, letter.ToString()), whole);
        return stated.Outermost is { } function ? new CallSyntax(function, [whole], source.End) : whole;
    }

    private void RequireAllUsed(Statement stated)
    {
        IEnumerable<(string Name, SourceSpan Text)> given =
        [
            .. stated.Definitions.Values.Select(definition => (definition.Head.Name, definition.Head.Text)),
            .. stated.Values.Select(value => (value.Name, value.Text)),
            .. stated.Equations.Select(equation => (stated.Unknowns.FirstOrDefault("="), equation.Left)),
        ];
        foreach ((string name, SourceSpan text) in given)
        {
            if (usedNames?.Contains(name) != true)
                throw Error(text, "The formula makes no use of this.");
        }

        StatedValue? stray = stated.Values.Find(value =>
            stated.Definitions.GetValueOrDefault(value.Name) is { IsRecurrence: false }
        );
        if (stray is not null)
            throw Error(stray.Text, $"{stray.Name} is defined twice.");
    }

    private EquationSystem System()
    {
        if (system is not null)
            return system;
        (usedNames ??= []).UnionWith(statement!.Unknowns);
        Binding? outer = bindings;
        bindings = null;
        isInSystem = true;
        try
        {
            Relation[] relations =
            [
                .. statement.Equations.Select(each => new Relation(Part(each.Left), Part(each.Right))),
            ];
            InitialValue[] values =
            [
                .. statement.Values.Where(value => UnknownNamed(value.Name) is not null).Select(Initial),
            ];
            return system = new EquationSystem([.. statement.Unknowns], relations, values)
            {
                Arguments = [.. argumentLetters?.Values ?? Enumerable.Empty<Syntax>()],
            };
        }
        finally
        {
            bindings = outer;
            isInSystem = false;
        }

        InitialValue Initial(StatedValue value)
        {
            usedNames.Add(value.Name);
            return value.Point == 0
                ? new(UnknownNamed(value.Name)!, value.Primes, Part(value.Value))
                : throw Error(value.Text, "A series can be given a value only at 0.");
        }
    }

    private string? UnknownNamed(string name) =>
        statement?.Unknowns.Contains(name) == true ? name : statement?.Synonyms.GetValueOrDefault(name);

    private bool IsUnknown(Syntax node) => node is NameSyntax name && UnknownNamed(name.Name) is not null;

    /// <summary>A series that may be followed by primes or a power, and by an argument.</summary>
    private Syntax AsFunction(Syntax series)
    {
        Syntax value = Derivative(series, Primes());
        NumberSyntax? exponent = PowerOfFunction();
        if (exponent is null && IterateAtVariable().MatchAt(source, lexer.Start) is { Success: true } iterate)
            throw Error(source.At(iterate), PowerOrIterate);
        if (lexer.Symbol == '(' || lexer.Symbol == '[' && lexer.Start == lexer.PreviousEnd)
            value = At(value, Operand(Bracketed(isList: false)[0]));
        return exponent is null ? value : new PowerSyntax(value, exponent).At(value.Start, value.End);
    }

    private Syntax At(Syntax series, Syntax argument)
    {
        if (!IsVariable(argument))
            return new CallSyntax("compose", series.Start, lexer.PreviousEnd, series, argument);
        if (isInSystem && argument is NameSyntax letter)
            (argumentLetters ??= []).TryAdd(letter.Name, letter);
        return series.At(series.Start, lexer.PreviousEnd);
    }

    private Syntax Defined(StatedDefinition definition, Syntax[] subscripts, int start)
    {
        (string name, string[] parameters, SourceSpan head) = definition.Head;
        (usedNames ??= []).Add(name);
        if (parameters.Length == 0)
            return Constant(Part(definition.Body).At(start, lexer.PreviousEnd), name);

        if (
            parameters.Length == 1
            && !definition.IsRecurrence
            && Iterate().MatchAt(source, lexer.Start) is { Success: true } iterate
        )
        {
            return Inverted(definition, iterate, start);
        }

        int primes = Primes();
        NumberSyntax? exponent = PowerOfFunction();
        bool hasArguments = subscripts.Length < parameters.Length && lexer.Symbol is '(' or '[';
        Syntax[] arguments = hasArguments ? [.. subscripts, .. Bracketed(isList: true).Select(Operand)] : subscripts;
        int end = lexer.PreviousEnd;
        if (arguments.Length == parameters.Length - 1 && Vocabulary.UsualVariables.Contains(parameters[^1]))
            arguments = [.. arguments, new NameSyntax(start, end, parameters[^1])];
        if (arguments.Length != parameters.Length || (primes > 0 && definition.IsRecurrence))
            throw source.Error($"{name} is written {head}.", start, end);

        Syntax value = definition.IsRecurrence
            ? RecurrenceCall(definition, arguments[0], start, end)
            : Applied(definition, arguments, primes, start);
        return exponent is null ? value : new PowerSyntax(value, exponent).At(start, end);
    }

    /// <summary>Reads F^[-1](t). Any other such exponent could be a power, an iterate or a derivative.</summary>
    private Syntax Inverted(StatedDefinition definition, Match iterate, int start)
    {
        if (iterate.Groups["exponent"].Value is not ("[-1]" or "{[-1]}"))
            throw source.Error(PowerOrIterate, start, iterate.Index + iterate.Length);
        lexer.MoveTo(iterate.Index + iterate.Length);
        Syntax function = Applied(definition, [new VariableSyntax(start, lexer.PreviousEnd)], primes: 0, start);
        Syntax argument = Operand(Bracketed(isList: false)[0]);
        return At(new CallSyntax("revert", start, lexer.PreviousEnd, function), argument);
    }

    /// <summary>Before a bracket, a number is a factor and a series a function, unless that holds a sum.</summary>
    private Syntax Constant(Syntax value, string name)
    {
        if (value.IsNumeric || lexer.Symbol is not ('(' or '\''))
            return value;
        Syntax applied = AsFunction(value);
        return applied is CallSyntax { Arguments: [_, SumSyntax argument] }
            ? throw Error(argument, $"This could be a factor or an argument. Write *, or define {name}(x).")
            : applied;
    }

    /// <summary>A body such as revert(x - x^2) is no function of each value of x, and so has to be composed.</summary>
    private Syntax Applied(StatedDefinition definition, Syntax[] arguments, int primes, int start)
    {
        Syntax last = arguments[^1];
        if (last.IsNumeric && primes == 0)
            return Substituted(arguments);
        if (IsVariable(last))
            return Derivative(Substituted(arguments), primes);

        var variable = new VariableSyntax(last.Start, last.End);
        Syntax general = Substituted([.. arguments[..^1], variable]);
        bool isComposed = primes > 0 || general.Walk().Any(DependsOnAllValues);

        // An unknown hides the variable, which is the parameter only in a definition such as B(x) = 1 + x*A.
        bool isOfVariable = Vocabulary.UsualVariables.Contains(definition.Head.Parameters[^1]);
        bool hasOtherLetter =
            general.Walk().Any(node => (node is NameSyntax && IsVariable(node)) || (!isOfVariable && IsUnknown(node)))
            || arguments[..^1].SelectMany(argument => argument.Walk()).Any(IsUnknown);
        if (isComposed && !hasOtherLetter)
            return At(Derivative(general, primes), last);
        return primes == 0 ? Substituted(arguments) : throw Error(general, "It is unclear what this is derived by.");

        Syntax Substituted(Syntax[] values) =>
            WithBindings(definition.Head.Parameters, values, () => Part(definition.Body)).At(start, lexer.PreviousEnd);
    }

    private bool DependsOnAllValues(Syntax node) =>
        node is CallSyntax call && !Vocabulary.IsPointwise(call.Function.Name)
        || node is SolutionSyntax
        || IsUnknown(node);

    private RecurrenceSyntax RecurrenceCall(StatedDefinition definition, Syntax argument, int start, int end)
    {
        string name = definition.Head.Name;
        openRecurrences ??= [];
        if (openRecurrences.TryGetValue(name, out RecursiveDefinition? open))
            return new RecurrenceSyntax(start, end, open, argument, isInner: true);

        var recurrence = new RecursiveDefinition(name, new BoundIndex(definition.Head.Parameters[0]))
        {
            IsSequence = name == statement!.Sequence?.Name,
            IsImplicit = definition.Equal is not null,
        };
        var index = new IndexSyntax(start, end, recurrence.Index);
        openRecurrences[name] = recurrence;
        try
        {
            Syntax parameter = definition.Shift == 0 ? index : Plus(index, -definition.Shift);
            (indexNames ??= []).Add(recurrence.Index.Name);
            recurrence.Body = WithBindings(definition.Head.Parameters, [parameter], () => Rule(definition));
        }
        finally
        {
            openRecurrences.Remove(name);
        }

        foreach (StatedValue value in statement.Values.Where(value => value.Name == name))
        {
            if (value.Primes > 0 || !recurrence.Cases.TryAdd(value.Point, Part(value.Value)))
                throw Error(value.Text, $"This is no further value of {name}.");
        }

        return new RecurrenceSyntax(start, end, recurrence, argument, isInner: false);
    }

    // An exponent other than a plain number, between a function and its argument.
    [GeneratedRegex(OtherExponent + @"(?=\()")]
    private static partial Regex Iterate();

    [GeneratedRegex(OtherExponent + @"(?=\([xzqt]\))")]
    private static partial Regex IterateAtVariable();
}
