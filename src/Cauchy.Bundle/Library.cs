using System.Xml.Linq;

namespace Cauchy.Bundle;

/// <summary>The library's source. A member is bound only when a program reaches it.</summary>
internal sealed class Library
{
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];

    public Library()
    {
        IEnumerable<string> imports = XDocument.Parse(Resources.Text("project")).Descendants("Using").Select(Import);
        IEnumerable<SyntaxTree> trees = Resources
            .Under("source")
            .AsParallel()
            .AsOrdered()
            .Select(name => JudgeCompiler.Parse(Resources.Text(name), name));
        Compilation = JudgeCompiler.Compile(
            "Cauchy.Core",
            OutputKind.DynamicallyLinkedLibrary,
            [JudgeCompiler.GlobalUsings([.. JudgeCompiler.ImplicitUsings, .. imports]), .. trees]
        );
    }

    public CSharpCompilation Compilation { get; }

    public bool Owns(ISymbol symbol) => ReferenceEquals(symbol.ContainingAssembly, Compilation.Assembly);

    public SemanticModel ModelOf(SyntaxNode node)
    {
        if (!models.TryGetValue(node.SyntaxTree, out SemanticModel? model))
            models[node.SyntaxTree] = model = Compilation.GetSemanticModel(node.SyntaxTree);
        return model;
    }

    private static string Import(XElement item)
    {
        string name = item.Attribute("Include")!.Value;
        return item.Attribute("Alias") is { } alias ? $"{alias.Value} = {name}"
            : item.Attribute("Static") is null ? name
            : $"static {name}";
    }
}
