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
                .Trees.Select(tree => tree.GetCompilationUnitRoot())
                .OrderBy(file => !file.Members.Any(SyntaxKind.GlobalStatement)),
        ];

        // The first file's usings may stay where they are, and so keep their conditions.
        UsingDirectiveSyntax[] moved =
        [
            .. files.SelectMany(file => file.Usings).Except(files[0].Usings.Where(IsConditional)),
        ];
        IEnumerable<string> usings = program.AddedUsings.Select(name => $"using {name};").Concat(moved.Select(Local));
        IEnumerable<string> definitions = files.SelectMany(Definitions).Select(found => found.ToString().Trim());
        var text = new StringBuilder();
        foreach (string line in definitions.Concat(usings).Distinct())
            text.Append(line).Append('\n');
        foreach (CompilationUnitSyntax file in files)
            text.Append('\n').Append(Body(file, file.Usings.Intersect(moved)).Trim()).Append('\n');
        return text.ToString();
    }

    private static bool IsConditional(UsingDirectiveSyntax directive)
    {
        SyntaxTrivia[] before = [.. directive.Parent!.DescendantTrivia(TextSpan.FromBounds(0, directive.SpanStart))];
        return before.Count(trivia => trivia.IsKind(SyntaxKind.IfDirectiveTrivia))
            > before.Count(trivia => trivia.IsKind(SyntaxKind.EndIfDirectiveTrivia));
    }

    private static string Local(UsingDirectiveSyntax directive) =>
        directive.WithGlobalKeyword(default).ToString().Trim();

    private static IEnumerable<SyntaxNode> Definitions(CompilationUnitSyntax file) =>
        file.GetLeadingTrivia()
            .Select(trivia => trivia.GetStructure())
            .OfType<DirectiveTriviaSyntax>()
            .Where(directive => directive.IsActive)
            .Where(directive => directive is DefineDirectiveTriviaSyntax or UndefDirectiveTriviaSyntax);

    private static string Body(CompilationUnitSyntax file, IEnumerable<UsingDirectiveSyntax> moved)
    {
        SourceText source = file.SyntaxTree.GetText();
        List<TextChange> changes = [.. Definitions(file).Concat(moved).Select(node => new TextChange(node.Span, ""))];

        // A namespace that runs to the end of the file would take in the library.
        if (file.Members.OfType<FileScopedNamespaceDeclarationSyntax>().FirstOrDefault() is { } space)
        {
            changes.Add(new(space.SemicolonToken.Span, " {"));
            changes.Add(new(TextSpan.FromBounds(source.ToString().TrimEnd().Length, source.Length), "\n}"));
        }
        return source.WithChanges(changes).ToString();
    }
}
