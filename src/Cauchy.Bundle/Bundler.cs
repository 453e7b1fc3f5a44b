using Cauchy.Bundle.Reach;
using Cauchy.Bundle.Writing;
using Microsoft.CodeAnalysis.Text;

namespace Cauchy.Bundle;

internal static class Bundler
{
    /// <summary>One file with the program, and after it the parts of the library that it reaches.</summary>
    /// <exception cref="BundleException">The program, or its bundle, does not compile.</exception>
    public static string Bundle(
        Library library,
        IReadOnlyList<SourceFile> files,
        params IReadOnlyList<MetadataReference> references
    )
    {
        var program = new Submission(library, files, references);
        var reach = new Reachability(library, program);
        string text = ProgramText.Of(program);
        string bundle = text + new LibraryText(library, program, reach).Write();
        foreach (
            SyntaxTree tree in program.Languages.Select(language => JudgeCompiler.Parse(bundle, "bundle", language))
        )
        {
            CSharpCompilation compilation = JudgeCompiler
                .Compile("Bundle", OutputKind.ConsoleApplication, [tree])
                .AddReferences(references);
            BundleException.ThrowIfErrors(
                compilation.GetDiagnostics(),
                $"{files[0].Path} compiles, but not in one file with the library. Do its files' usings or names clash?"
            );
            CheckPrivacy(compilation.GetSemanticModel(tree), text.Length);
        }
        return bundle;
    }

    // In one assembly, the program sees the library's internal overloads of the names that had to stay.
    private static void CheckPrivacy(SemanticModel model, int programLength)
    {
        foreach (SyntaxNode node in model.SyntaxTree.GetRoot().DescendantNodes(new TextSpan(0, programLength)))
        {
            if (node is not (SimpleNameSyntax or BaseObjectCreationExpressionSyntax or ElementAccessExpressionSyntax))
                continue;
            if (model.SymbolOf(node) is { } symbol && IsInternal(symbol))
                throw new BundleException($"In a bundle, '{node}' would mean a member of the library. Rename yours.");
        }

        bool IsInternal(ISymbol symbol) =>
            symbol is not IParameterSymbol
            && symbol is { Locations: [{ IsInSource: true } place, ..], ContainingType.IsTupleType: false }
            && place.SourceSpan.Start > programLength
            && !symbol.IsPublic();
    }
}
