namespace Cauchy.Bundle;

/// <summary>The contestant's program, bound against the library's public API.</summary>
internal sealed class Submission
{
    private readonly Library library;
    private readonly IReadOnlyList<SourceFile> files;
    private readonly IReadOnlyList<MetadataReference> references;

    public Submission(Library library, IReadOnlyList<SourceFile> files, IReadOnlyList<MetadataReference> references)
    {
        this.library = library;
        this.files = files;
        this.references = references;
        CSharpCompilation online = Compile(JudgeCompiler.Online);
        if (!Compiles(online))
        {
            AddedUsings = JudgeCompiler.ImplicitUsings;
            online = Compile(JudgeCompiler.Online);
            BundleException.ThrowIfErrors(
                online.GetDiagnostics(),
                $"{files[0].Path} does not compile as C# 13 for .NET 9."
            );
        }
        Trees = [.. TreesOf(online)];
        Add(online);

        // Not every judge defines symbols. The branches for the author's own machine need not compile here.
        if (HasConditionalCode && Compile(JudgeCompiler.Plain) is var plain && Compiles(plain))
            Add(plain);
    }

    /// <summary>The files as an online judge reads them.</summary>
    public IReadOnlyList<SyntaxTree> Trees { get; }

    /// <summary>The sets of symbols for <c>#if</c> that the bundle serves.</summary>
    public List<CSharpParseOptions> Languages { get; } = [];

    /// <summary>Each file, once for each of the <see cref="Languages"/>.</summary>
    public List<SemanticModel> Models { get; } = [];

    /// <summary>The implicit usings, if the program relies on them.</summary>
    public IReadOnlyList<string> AddedUsings { get; } = [];

    public bool HasConditionalCode => Trees.Any(tree => tree.GetRoot().ContainsDirective(SyntaxKind.IfDirectiveTrivia));

    public HashSet<string> Identifiers { get; } = [];

    /// <summary>The library's symbols that the program spells out.</summary>
    public HashSet<ISymbol> Named { get; } = Symbols.NewSet();

    public List<INamedTypeSymbol> Types { get; } = [];

    private static bool Compiles(CSharpCompilation compilation) =>
        compilation.GetDiagnostics().All(found => found.Severity != DiagnosticSeverity.Error);

    private CSharpCompilation Compile(CSharpParseOptions language) =>
        JudgeCompiler
            .Compile(
                "Program",
                OutputKind.ConsoleApplication,
                files.Select(file => JudgeCompiler.Parse(file.Code, file.Path, language))
            )
            .AddSyntaxTrees(JudgeCompiler.GlobalUsings(AddedUsings))
            .AddReferences([library.Compilation.ToMetadataReference(), .. references]);

    private IEnumerable<SyntaxTree> TreesOf(CSharpCompilation compilation) => compilation.SyntaxTrees.Take(files.Count);

    private void Add(CSharpCompilation compilation)
    {
        Languages.Add((CSharpParseOptions)compilation.SyntaxTrees[0].Options);
        foreach (SyntaxTree tree in TreesOf(compilation))
            Survey(compilation.GetSemanticModel(tree));
    }

    private void Survey(SemanticModel model)
    {
        Models.Add(model);
        SyntaxNode root = model.SyntaxTree.GetRoot();
        Identifiers.UnionWith(
            root.DescendantTokens()
                .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                .Select(token => token.ValueText)
        );
        foreach (SyntaxNode node in root.DescendantNodes())
        {
            if (node is TypeDeclarationSyntax declaration)
                Types.Add(model.GetDeclaredSymbol(declaration)!);
            if (node is not SimpleNameSyntax name || model.SymbolOf(name) is not { } symbol)
                continue;
            if (symbol is IDynamicTypeSymbol or INamedTypeSymbol { Name: "JsonSerializer" })
                throw BundleException.At(name, $"'{name}' finds members at run time, and a bundle renames them.");
            if (library.Owns(symbol) && !name.IsVar)
                Named.Add(symbol.Definition());
        }
    }
}
