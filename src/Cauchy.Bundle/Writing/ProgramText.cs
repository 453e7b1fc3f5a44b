using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Cauchy.Bundle.Writing;

/// <summary>The program's part of a bundle: its files as written, with their usings gathered on top.</summary>
internal static class ProgramText
{
    public static string Of(Submission program)
    {
        // Top-level statements must come before any type.
        CompilationUnitSyntax[] files =
        [
            .. program
                .Models.Select(model => model.SyntaxTree.GetCompilationUnitRoot())
                .OrderBy(file => !file.Members.Any(SyntaxKind.GlobalStatement)),
        ];
        IEnumerable<string> usings = program
            .AddedUsings.Select(name => $"using {name};")
            .Concat(files.SelectMany(file => file.Usings).Select(Local));
        IEnumerable<string> definitions = files.SelectMany(Definitions).Select(found => found.ToString().Trim());
        var text = new StringBuilder();
        foreach (string line in definitions.Concat(usings).Distinct())
            text.Append(line).Append('\n');
        foreach (CompilationUnitSyntax file in files)
            text.Append('\n').Append(Body(file).Trim()).Append('\n');
        return text.ToString();
    }

    private static string Local(UsingDirectiveSyntax directive) =>
        directive.WithGlobalKeyword(default).ToString().Trim();

    private static IEnumerable<SyntaxNode> Definitions(CompilationUnitSyntax file) =>
        file.GetLeadingTrivia()
            .Select(trivia => trivia.GetStructure())
            .OfType<DirectiveTriviaSyntax>()
            .Where(directive => directive.IsActive)
            .Where(directive => directive is DefineDirectiveTriviaSyntax or UndefDirectiveTriviaSyntax);

    private static string Body(CompilationUnitSyntax file)
    {
        SourceText source = file.SyntaxTree.GetText();
        List<TextChange> changes =
        [
            .. Definitions(file).Concat(file.Usings).Select(node => new TextChange(node.Span, "")),
        ];

        // A namespace that runs to the end of the file would take in the library.
        if (file.Members.OfType<FileScopedNamespaceDeclarationSyntax>().FirstOrDefault() is { } space)
        {
            changes.Add(new(space.SemicolonToken.Span, " {"));
            changes.Add(new(TextSpan.FromBounds(source.ToString().TrimEnd().Length, source.Length), "\n}"));
        }
        return source.WithChanges(changes).ToString();
    }
}
