namespace Cauchy.Bundle;

/// <summary>The contestant's program, bound against the library's public API.</summary>
internal sealed class Submission
{
    public Submission(Library library, IReadOnlyList<SourceFile> files)
    {
        SyntaxTree[] trees = [.. files.Select(file => JudgeCompiler.Parse(file.Text, file.Path))];
        CSharpCompilation compilation = JudgeCompiler
            .Compile("Program", OutputKind.ConsoleApplication, trees)
            .AddReferences(library.Compilation.ToMetadataReference());
        if (compilation.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error))
        {
            AddedUsings = JudgeCompiler.ImplicitUsings;
            compilation = compilation.AddSyntaxTrees(JudgeCompiler.GlobalUsings(AddedUsings));
            BundleException.ThrowIfErrors(
                compilation.GetDiagnostics(),
                "The program does not compile as C# 13 for .NET 9."
            );
        }
        Models = [.. trees.Select(tree => compilation.GetSemanticModel(tree))];
        Identifiers =
        [
            .. trees
                .SelectMany(tree => tree.GetRoot().DescendantTokens())
                .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                .Select(token => token.ValueText),
        ];
        foreach (SemanticModel model in Models)
            Survey(library, model);
    }

    public IReadOnlyList<SemanticModel> Models { get; }

    /// <summary>The implicit usings, if the program relies on them.</summary>
    public IReadOnlyList<string> AddedUsings { get; } = [];

    public bool HasConditionalCode =>
        Models.Any(model => model.SyntaxTree.GetRoot().ContainsDirective(SyntaxKind.IfDirectiveTrivia));

    public HashSet<string> Identifiers { get; }

    /// <summary>The library's symbols that the program spells out.</summary>
    public HashSet<ISymbol> Named { get; } = Symbols.NewSet();

    public List<INamedTypeSymbol> Types { get; } = [];

    private void Survey(Library library, SemanticModel model)
    {
        foreach (SyntaxNode node in model.SyntaxTree.GetRoot().DescendantNodes())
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
