namespace Cauchy.Formulas;

/// <summary>The main variable of a formula, and the second one, in which its coefficients are polynomials.</summary>
/// <param name="Main">Null if it is simply the one letter that the evaluation meets.</param>
/// <param name="Second">Null if there is none.</param>
internal readonly record struct Variables(string? Main, string? Second)
{
    public static Variables Of<T>(Ring<T> ring, Formula formula, FormulaOptions? options, CancellationToken token)
    {
        List<FreeLetter> letters = [.. FreeLetters.Of(formula, token)];
        string? chosen = options?.Variable;
        if (!letters.Exists(letter => Rank(letter.Name) < Vocabulary.UsualVariables.Length))
            chosen ??= (formula.Syntax as SolutionSyntax)?.System.ImpliedVariable;
        return Choose(ring, letters, chosen, options);
    }

    /// <summary>
    /// The different variables. Capitals make no difference, and beside another letter, e, i and π are never variables.
    /// </summary>
    public static List<FreeLetter> Among(IEnumerable<FreeLetter> letters)
    {
        List<FreeLetter> variables = [];
        foreach (FreeLetter letter in letters)
        {
            if (!IsConstant(letter.Name) && !variables.Exists(known => AreSame(known.Name, letter.Name)))
                variables.Add(letter);
        }

        return variables;
    }

    private static Variables Choose<T>(Ring<T> ring, List<FreeLetter> letters, string? chosen, FormulaOptions? options)
    {
        if (ring.Nested is { } nested)
            letters.RemoveAll(letter => nested.TryElementNamed(letter.Name, out _));
        List<FreeLetter> variables = Among(letters);
        if (chosen is not null && !variables.Exists(letter => AreSame(letter.Name, chosen)))
            variables.Insert(0, new(chosen, new SourceSpan(chosen)));
        if (variables.Count < 2 || options?.Digits is not null)
            return new(chosen, null);

        string first = variables[0].Name;
        string second = variables[1].Name;
        if (variables is [_, _, FreeLetter third, ..])
        {
            string message = $"There can be at most two variables, and there are {first}, {second} and {third.Name}.";
            throw Blame.On(new FormatException(message), third.Place);
        }

        bool isFirstMain = chosen is null ? Rank(first) < Rank(second) : AreSame(first, chosen);
        return isFirstMain ? new(first, second) : new(second, first);
    }

    /// <summary>The usual variables come first, and then the alphabet.</summary>
    private static int Rank(string name)
    {
        char letter = char.ToLowerInvariant(name[0]);
        int usual = Array.IndexOf(Vocabulary.UsualVariables, $"{letter}");
        return usual >= 0 ? usual : letter;
    }

    private static bool IsConstant(string name) => name is "e" or "i" or "I" or "π";

    private static bool AreSame(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);
}
