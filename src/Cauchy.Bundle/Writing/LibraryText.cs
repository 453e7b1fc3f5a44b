using System.Text;
using Cauchy.Bundle.Reach;

namespace Cauchy.Bundle.Writing;

/// <summary>The library's part of a bundle: its licence, and one namespace with a line for each type.</summary>
internal sealed class LibraryText(Library library, Submission program, Reachability reach)
{
    private readonly List<Piece> pieces = [];

    public string Write()
    {
        IEnumerable<BaseNamespaceDeclarationSyntax> namespaces = library.Compilation.SyntaxTrees.SelectMany(tree =>
            tree.GetRoot().ChildNodes().OfType<BaseNamespaceDeclarationSyntax>()
        );
        foreach (SyntaxNode type in namespaces.SelectMany(space => space.Members).Where(reach.Printed.ContainsKey))
        {
            Add(type);
            pieces.Add(new("\n"));
        }

        var spelling = new Spelling(library, program, reach.FixedNames, pieces);
        IEnumerable<string> imports = reach.Printed.Values.SelectMany(printer => printer.Imports).Distinct();
        var text = new StringBuilder();
        text.Append("\n/* The parts of the Cauchy library that this program uses, as written by cauchy-bundle.\n\n");
        text.Append(Resources.Text("licence")).Append("*/\n#nullable disable\n#pragma warning disable\n");

        // Inside the namespace, these come before any name of the program.
        text.Append("namespace Cauchy{");
        text.AppendJoin("", imports.Order(StringComparer.Ordinal).Select(name => $"using {name};"));
        text.AppendJoin("", spelling.Aliases).Append('\n');
        foreach (string token in pieces.Select(spelling.Of).Where(token => token != ""))
            text.Append(WouldFuse(text[^1], token[0]) ? " " : "").Append(token);
        return text.Append("}\n").ToString();
    }

    private static bool WouldFuse(char last, char next) =>
        (SyntaxFacts.IsIdentifierPartCharacter(last) && (SyntaxFacts.IsIdentifierPartCharacter(next) || next == '@'))
        || (last, next) is ('+', '+') or ('-', '-') or ('&', '&') or ('/', '*') or ('*' or '>' or '?', '=');

    private void Add(SyntaxNode declaration)
    {
        pieces.AddRange(reach.Printed[declaration].Pieces);
        if (declaration is not BaseTypeDeclarationSyntax)
            return;
        foreach (SyntaxNode member in declaration.ChildNodes().Where(reach.Printed.ContainsKey))
        {
            Add(member);
            if (member is EnumMemberDeclarationSyntax)
                pieces.Add(new(","));
        }
        pieces.Add(new("}"));
    }
}
