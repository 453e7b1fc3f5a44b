namespace Cauchy.Bundle;

/// <summary>Compiles as a judge does: C# 13 for .NET 9, with unsafe code and without packages.</summary>
internal static class JudgeCompiler
{
    private static readonly CSharpParseOptions Language = new(
        LanguageVersion.CSharp13,
        DocumentationMode.None,
        preprocessorSymbols: ["NET", "NET9_0", .. Enumerable.Range(5, 5).Select(major => $"NET{major}_0_OR_GREATER")]
    );

    private static readonly MetadataReference[] Framework =
    [
        .. Resources.Under("reference").Select(name => MetadataReference.CreateFromStream(Resources.Open(name))),
    ];

    /// <summary>What the SDK imports into a project unasked.</summary>
    public static IReadOnlyList<string> ImplicitUsings { get; } =
    ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks"];

    public static SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(text, Language, path);

    public static SyntaxTree GlobalUsings(IEnumerable<string> imports) =>
        Parse(string.Concat(imports.Select(import => $"global using {import};")), "usings");

    public static CSharpCompilation Compile(string name, OutputKind kind, IEnumerable<SyntaxTree> trees) =>
        CSharpCompilation.Create(name, trees, Framework, new(kind, allowUnsafe: true, warningLevel: 0));
}
