namespace Cauchy.Bundle;

/// <summary>Compiles as a judge does: C# 13 for .NET 9, with unsafe code.</summary>
internal static class JudgeCompiler
{
    private static readonly string[] FrameworkSymbols =
    [
        "NET",
        "NET9_0",
        "NETCOREAPP",
        "NETCOREAPP3_0_OR_GREATER",
        "NETCOREAPP3_1_OR_GREATER",
        .. Enumerable.Range(5, 5).Select(major => $"NET{major}_0_OR_GREATER"),
    ];

    private static readonly MetadataReference[] Framework =
    [
        .. Resources.Under("reference").Select(name => MetadataReference.CreateFromStream(Resources.Open(name))),
    ];

    /// <summary>The language with the symbols of .NET 9 alone.</summary>
    public static CSharpParseOptions Plain { get; } =
        new(LanguageVersion.CSharp13, DocumentationMode.None, preprocessorSymbols: FrameworkSymbols);

    /// <summary>The language with the symbols by which a program knows that it is being judged.</summary>
    public static CSharpParseOptions Online { get; } =
        Plain.WithPreprocessorSymbols(FrameworkSymbols.Concat(["ONLINE_JUDGE", "ATCODER"]));

    /// <summary>What the SDK imports into a project unasked.</summary>
    public static IReadOnlyList<string> ImplicitUsings { get; } =
    ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks"];

    public static SyntaxTree Parse(string text, string path, CSharpParseOptions? language = null) =>
        CSharpSyntaxTree.ParseText(text, language ?? Plain, path);

    public static SyntaxTree GlobalUsings(IEnumerable<string> imports) =>
        Parse(string.Concat(imports.Select(import => $"global using {import};")), "usings");

    public static CSharpCompilation Compile(string name, OutputKind kind, IEnumerable<SyntaxTree> trees) =>
        CSharpCompilation.Create(name, trees, Framework, new(kind, allowUnsafe: true, warningLevel: 0));

    public static bool IsFramework(IAssemblySymbol assembly) =>
        assembly.Name.StartsWith("System.", StringComparison.Ordinal);
}
