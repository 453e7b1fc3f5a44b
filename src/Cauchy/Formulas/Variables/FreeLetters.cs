namespace Cauchy.Formulas;

/// <summary>A letter that no definition binds, and the first place where it stands.</summary>
internal sealed record FreeLetter(string Name, SourceSpan Place);

/// <summary>Finds the letters of a formula and of the definitions that it uses, in linear time.</summary>
internal static class FreeLetters
{
    /// <summary>Each spelling once, in the order of the text. Constants such as i are among them.</summary>
    public static FreeLetter[] Of(Formula formula, CancellationToken token) => formula.Letters ??= Find(formula, token);

    private static FreeLetter[] Find(Formula formula, CancellationToken token)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Dictionary<string, NameSyntax> firstUses = [];
        foreach (Syntax node in formula.Syntax.Walk())
        {
            token.ThrowIfCancellationRequested();
            if (node is NameSyntax name && !(firstUses.GetValueOrDefault(name.Name)?.Start <= name.Start))
                firstUses[name.Name] = name;
        }

        foreach (string unknown in formula.Unknowns)
            firstUses.Remove(unknown);
        List<NameSyntax> names = [.. firstUses.Values];
        names.Sort((a, b) => a.Start - b.Start);
        List<FreeLetter> letters = [];
        foreach (NameSyntax name in names)
        {
            foreach (FreeLetter letter in Behind(name, formula, token))
            {
                if (!letters.Exists(known => known.Name == letter.Name))
                    letters.Add(letter);
            }
        }

        return [.. letters];
    }

    private static FreeLetter[] Behind(NameSyntax name, Formula formula, CancellationToken token)
    {
        if (formula.Scope.Find(name.Name) is not { } definition)
            return name.Name is [not 'O'] ? [new(name.Name, formula.Text.At(name.Start, name.End))] : [];

        // The only letter of a file stands for the variable of whatever uses it, which no item of a list can have.
        FreeLetter[] letters = Of(definition, token);
        bool isRenamed =
            definition is { Source.FileName: not null, Syntax: not ListSyntax } && Variables.Among(letters).Count < 2;
        return isRenamed ? [] : letters;
    }
}
