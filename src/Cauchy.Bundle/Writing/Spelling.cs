namespace Cauchy.Bundle.Writing;

/// <summary>
/// Gives the shortest names to the most frequent symbols. Members that share a name share the new one, so overloads,
/// overrides and hiding stay as they were. Locals draw on names of their own, anew in each member.
/// </summary>
internal sealed class Spelling
{
    private const string Lower = "abcdefghijklmnopqrstuvwxyz";
    private const string Upper = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private static readonly SymbolDisplayFormat FullName = SymbolDisplayFormat.FullyQualifiedFormat;

    private readonly Library library;
    private readonly Submission program;
    private readonly HashSet<string> fixedNames;
    private readonly Dictionary<ISymbol, Key?> keys = Symbols.NewMap<Key?>();
    private readonly Dictionary<Key, string> names = [];

    public Spelling(Library library, Submission program, IEnumerable<string> fixedMembers, List<Piece> pieces)
    {
        this.library = library;
        this.program = program;
        fixedNames = [.. fixedMembers, .. program.Named.Where(IsMember).Select(member => member.Name)];
        HashSet<string> kept = [.. pieces.Where(piece => KeyOf(piece) is null).Select(piece => piece.Text)];
        IEnumerable<Key> byFrequency = pieces
            .Select(KeyOf)
            .OfType<Key>()
            .CountBy(key => key)
            .OrderByDescending(count => count.Value)
            .Select(count => count.Key);
        foreach (IGrouping<SyntaxNode?, Key> scope in byFrequency.GroupBy(key => key.Scope))
        {
            IEnumerable<string> free = scope.Key is null
                ? GlobalNames().Except(kept).Except(program.Identifiers)
                : LocalNames().Except(KeptIn(scope.Key));
            foreach ((Key key, string name) in scope.Zip(free))
                names[key] = name;
        }
    }

    private enum Kind
    {
        Variable,
        Type,
        TypeParameter,
        Alias,
    }

    /// <summary>The directives that give the framework's types their short names.</summary>
    public IEnumerable<string> Aliases =>
        names.Where(name => name.Key.Kind == Kind.Alias).Select(name => $"using {name.Value}={name.Key.Name};");

    public string Of(Piece piece) =>
        KeyOf(piece) is { } key ? names[key]
        : IsTupleElement(piece.Symbol) && !program.Identifiers.Contains(piece.Text) ? ""
        : piece.Text;

    private static bool IsMember(ISymbol symbol) => symbol is not ITypeSymbol;

    private static bool IsTupleElement(ISymbol? symbol) => symbol is IFieldSymbol { ContainingType.IsTupleType: true };

    private static IEnumerable<string> LocalNames() =>
        Lower.Select(letter => $"{letter}").Concat(Enumerable.Range(0, 1000).Select(index => $"_{index}"));

    private static IEnumerable<string> GlobalNames()
    {
        const string Letters = Upper + Lower;
        IEnumerable<string> names = Letters.Select(letter => $"{letter}");
        IEnumerable<string> Longer(IEnumerable<string> stems) =>
            stems.SelectMany(stem => (Letters + "0123456789").Select(last => stem + last));
        return names
            .Take(Upper.Length)
            .Concat(Longer(names))
            .Concat(Longer(Longer(names)))
            .Where(name => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None)
            .Where(name => SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None);
    }

    private IEnumerable<string> KeptIn(SyntaxNode member) =>
        keys.Where(entry => entry is { Value: null, Key: IParameterSymbol { Name.Length: 1 } })
            .Where(entry => entry.Key.Declaration() == member)
            .Select(entry => entry.Key.Name)
            .Concat(fixedNames);

    private Key? KeyOf(Piece piece)
    {
        if (piece.Symbol is not { } symbol)
            return null;
        if (!keys.TryGetValue(symbol, out Key? key))
            keys[symbol] = key = KeyOf(symbol, piece.Text);
        return key;
    }

    private Key? KeyOf(ISymbol symbol, string text) =>
        symbol switch
        {
            _ when text == "_" || IsTupleElement(symbol) => null,
            ITypeParameterSymbol => new(Kind.TypeParameter, text),
            ITypeSymbol when !library.Owns(symbol) => new(Kind.Alias, AliasTarget(symbol)),
            INamedTypeSymbol type => KeepsName(type) ? null : new(Kind.Type, type.ToDisplayString(FullName)),

            // These show in messages.
            IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum } => null,
            IParameterSymbol
            {
                Name: "value",
                ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.PropertySet }
            } => null,
            IParameterSymbol when symbol.Declaration() is TypeDeclarationSyntax => MemberKey(text),
            IParameterSymbol when symbol.ContainingSymbol.IsPublic() => null,
            IParameterSymbol or ILocalSymbol or IRangeVariableSymbol or ILabelSymbol => LocalKey(symbol, text),
            IMethodSymbol { MethodKind: MethodKind.LocalFunction } => LocalKey(symbol, text),
            _ => MemberKey(text),
        };

    private static string AliasTarget(ISymbol type) =>
        type.ToDisplayString(FullName.WithGlobalNamespaceStyle(SymbolDisplayGlobalNamespaceStyle.Omitted));

    private static Key LocalKey(ISymbol symbol, string text) => new(Kind.Variable, text, symbol.Declaration());

    private Key? MemberKey(string text) => fixedNames.Contains(text) ? null : new(Kind.Variable, text);

    // An exception or a record prints the name of its type.
    private bool KeepsName(INamedTypeSymbol type) =>
        program.Named.Contains(type)
        || (type.IsPublic() && (type.IsRecord || type.SelfAndBases().Any(kind => kind.Name == nameof(Exception))));

    private sealed record Key(Kind Kind, string Name, SyntaxNode? Scope = null);
}
