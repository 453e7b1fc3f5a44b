namespace Cauchy.Formulas;

// What a name stands for: an index or a parameter, a definition, an unknown, a name of the scope, a function or a
// letter.
internal sealed partial class Parser
{
    private Binding? bindings;
    private HashSet<string>? indexNames;
    private List<NameSyntax>? statedVariables;

    // The derived function whose formula this is. Its arguments keep their places in the caller's text.
    private string? writtenOut;

    private bool IsIntroduced => statement is { IsIntroduced: true };

    private Syntax Named()
    {
        string name = lexer.Name;
        int start = lexer.Start;
        if (BoundValue(name) is { } value)
        {
            Syntax placed = writtenOut is not null ? value : value.At(start, lexer.End);
            lexer.Advance();
            return placed;
        }

        if (statement?.Definitions.GetValueOrDefault(name) is { } definition)
        {
            lexer.Advance();
            return Defined(definition, [], start);
        }

        if (UnknownNamed(name) is { } unknown)
            return Unknown(unknown);
        if (LeibnizQuotient() is { } derivative)
            return derivative;
        if (isDefined(name))
            return Plain();
        if (IsIntroduced && name is "i" or "I" && indexNames?.Contains(name) != true && lexer.Next is not ('(' or '['))
            return ImaginaryUnit();
        if (statement?.Meanings.GetValueOrDefault(name) is { } meaning && Described(meaning) is { } described)
            return described;
        if (name.Length == 1 && lexer.Next is not ('(' or '[' or '^' or '/'))
            return Plain();
        return CallOfOtherSystem(name) ?? Notation(name) ?? Subscripted(name) ?? FirstLetter(name) ?? Plain();
    }

    /// <summary>A series that a remark describes, with or without an argument; or null for any other meaning.</summary>
    private Syntax? Described(string meaning)
    {
        if (DerivedFunctions.Described(meaning) is { } function)
        {
            SourceSpan name = SkipToken();
            Syntax value = WrittenOut(function, [new VariableSyntax(name.Start, name.End)], name.Start);
            if (function.Formula.IndexOf('f', StringComparison.Ordinal) < 0)
                return value;
            bool takesArguments = Vocabulary
                .UsualVariables.Append("")
                .Any(letter => source.Text.Contains($"{name}({letter})", StringComparison.Ordinal));
            return takesArguments ? AsFunction(value) : Constant(value, $"{name}");
        }

        bool isBare = lexer.Name.Length == 1 && lexer.Next is not ('(' or '[' or '^');
        return isBare && lexer.Name != "d" && !Vocabulary.UsualVariables.Contains(lexer.Name)
            ? throw lexer.Error($"{lexer.Name} is a function, and needs its argument.")
            : null;
    }

    /// <summary>As a square root it can be adjoined, and so needs no complex numbers if it cancels.</summary>
    private CallSyntax ImaginaryUnit()
    {
        SourceSpan letter = SkipToken();
        return new CallSyntax("sqrt", letter.Start, letter.End, new NumberSyntax(letter.Start, letter.End, -1));
    }

    /// <summary>A name that the evaluator looks up.</summary>
    private Syntax Plain()
    {
        bool isPi = lexer.Name is "Pi" or "PI" && !isDefined(lexer.Name);
        var name = new NameSyntax(lexer.Start, lexer.End, isPi ? "pi" : lexer.Name);
        lexer.Advance();
        if (lexer.Symbol is not ('(' or '['))
            return name;
        if (name.Name.Length > 1 || name.Name == "O" || isDefined(name.Name))
            return new CallSyntax(name, Bracketed(isList: true), lexer.PreviousEnd);
        return IsIntroduced && !IsVariable(name)
            ? throw Error(name, $"The function {name.Name} is not defined. Add: where {name.Name}(x) = ...")
            : name;
    }

    /// <summary>Reads sigma_2(n), F_k and phi_{5, 4}(x), whose subscripts are arguments.</summary>
    private Syntax? Subscripted(string name)
    {
        int mark = name.LastIndexOf('_');
        if (mark <= 0)
            return null;
        string stem = name[..mark];
        StatedDefinition? definition = statement?.Definitions.GetValueOrDefault(stem);
        string? function =
            statement?.Meanings.GetValueOrDefault(stem) is { } meant && meant != stem
                ? meant
                : Vocabulary.WithSubscript(stem);
        if (definition is null && (function is null || (function == "eisenstein" && !IsIntroduced)))
            return null;

        int start = lexer.Start;
        SourceSpan written = source.At(start + mark + 1, lexer.End);
        lexer.Advance();
        Syntax[] subscripts = [.. Brackets.Split(written.Length > 0 ? written : SkipBracket(), ",").Select(Part)];
        return definition is null ? Call(function!, subscripts, start) : Defined(definition, subscripts, start);
    }

    /// <summary>Reads kx and xA(x) as products, where each letter is sure to be a factor.</summary>
    private Syntax? FirstLetter(string name)
    {
        bool isWorded = statement is not null || bindings is not null;
        if (!isWorded || name.Length == 1 || !IsFactors(name))
            return null;
        char before = source.Text.AsSpan(0, lexer.Start).TrimEnd() is [.., char last] ? last : ' ';
        if (before is '^' or '/')
            throw lexer.Error("It is unclear how many of these letters belong together. Put brackets around them.");
        lexer.Shorten(1);
        return Named();

        bool IsFactors(string letters) =>
            letters.Length <= Vocabulary.LongestName
            && IsLetter(letters[..1])
            && (
                letters.Length == 1
                || Vocabulary.Contains(letters[1..])
                || (letters[1..] == "e" && lexer.Next == '^')
                || IsFactors(letters[1..])
            );

        bool IsLetter(string letter) =>
            BoundValue(letter) is not null
            || UnknownNamed(letter) is not null
            || statement?.Definitions.ContainsKey(letter) == true
            || letter is "x" or "q" or "z";
    }

    private Syntax? BoundValue(string name)
    {
        for (Binding? binding = bindings; binding is not null; binding = binding.Outer)
        {
            if (binding.Name == name)
                return binding.Value;
        }

        return null;
    }

    private void Bind(BoundIndex index)
    {
        (indexNames ??= []).Add(index.Name);
        bindings = new Binding(index.Name, new IndexSyntax(0, 0, index), bindings);
    }

    private Syntax WithIndex(BoundIndex index, Func<Syntax> read) => WithBindings([], [], () =>
        {
            Bind(index);
            return read();
        });

    /// <summary>Reads with more names bound. Those that the reading binds itself end with it too.</summary>
    private Syntax WithBindings(string[] names, Syntax[] values, Func<Syntax> read)
    {
        Binding? outer = bindings;
        try
        {
            for (int i = 0; i < names.Length; i++)
                bindings = new Binding(names[i], values[i], bindings);
            return read();
        }
        finally
        {
            bindings = outer;
        }
    }

    private bool IsFreeLetter(Syntax node) =>
        node is NameSyntax { Name: { Length: 1 } and not "O" } letter && !isDefined(letter.Name) && !IsUnknown(letter);

    private bool IsVariable(Syntax node) =>
        node is VariableSyntax || IsFreeLetter(node) && Vocabulary.UsualVariables.Contains(((NameSyntax)node).Name);

    private IEnumerable<string> FreeLetters(Syntax whole) =>
        whole.Walk().Where(IsFreeLetter).Select(node => ((NameSyntax)node).Name).Distinct();

    /// <summary>Notes the x of d/dx, Integral ... dx and the like.</summary>
    private void NoteVariable(Syntax node)
    {
        if (node is VariableSyntax)
            return;
        if (!IsFreeLetter(node))
            throw Error(node, "The variable is needed here.");
        (statedVariables ??= []).Add((NameSyntax)node);
    }

    private void RequireMainVariable(NameSyntax stated, Syntax whole)
    {
        string[] letters = [.. FreeLetters(whole).Append(stated.Name).Order(StringComparer.Ordinal)];
        string main = Vocabulary.UsualVariables.FirstOrDefault(letter => letters.Contains(letter), letters[0]);
        if (main != stated.Name)
            throw Error(stated, $"The series is in {main}, so this cannot be {stated.Name}.");
    }

    private Syntax Checked(Syntax whole)
    {
        foreach (NameSyntax stated in statedVariables?.DistinctBy(letter => letter.Name) ?? [])
            RequireMainVariable(stated, whole);
        if (indexNames is null)
            return whole;
        Syntax? stray = whole
            .Walk()
            .FirstOrDefault(node => IsFreeLetter(node) && indexNames.Contains(((NameSyntax)node).Name));
        return stray is null
            ? whole
            : throw Error(stray, "This index is outside its sum or product, which ends at a + or -. Add brackets.");
    }

    private sealed record Binding(string Name, Syntax Value, Binding? Outer);
}
