using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cauchy.Tests;

/// <summary>
/// ApiCompat, which runs when this project is built, keeps compiled callers working. This test adds what only a
/// caller's source depends on: default values, params, this, the names in tuples and nullability.
/// </summary>
public sealed class SignatureTests
{
    private static readonly SymbolDisplayFormat Signature = SymbolDisplayFormat
        .CSharpErrorMessageFormat.AddMemberOptions(
            SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeConstantValue
        )
        .AddParameterOptions(
            SymbolDisplayParameterOptions.IncludeName
                | SymbolDisplayParameterOptions.IncludeDefaultValue
                | SymbolDisplayParameterOptions.IncludeExtensionThis
        );

    public static TheoryData<string> Releases => [.. Repository.Releases];

    [Theory]
    [MemberData(nameof(Releases))]
    public void EveryReleasedSignatureRemains(string release)
    {
        string[] released = Signatures(Path.Combine(Repository.ReleaseFolder(release), "Cauchy.Core.dll"));
        string[] lost = [.. released.Except(Signatures(typeof(Ring).Assembly.Location))];
        Assert.Contains(released, signature => signature.Contains("Token = default", StringComparison.Ordinal));
        Assert.True(lost.Length == 0, $"Removed or changed since {release}:\n{string.Join('\n', lost)}");
    }

    private static string[] Signatures(string path)
    {
        MetadataReference library = MetadataReference.CreateFromFile(path);
        var compilation = CSharpCompilation.Create("Caller", references: [library, .. Framework.References]);
        var assembly = (IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(library)!;
        return [.. VisibleIn(assembly.GlobalNamespace).Select(symbol => symbol.ToDisplayString(Signature))];
    }

    private static IEnumerable<ISymbol> VisibleIn(INamespaceOrTypeSymbol container)
    {
        foreach (ISymbol member in container.GetMembers().Where(IsVisible))
        {
            if (member is not INamespaceSymbol)
                yield return member;
            if (member is not INamespaceOrTypeSymbol inner)
                continue;
            foreach (ISymbol nested in VisibleIn(inner))
                yield return nested;
        }
    }

    private static bool IsVisible(ISymbol symbol) =>
        symbol.DeclaredAccessibility
            is Accessibility.Public
                or Accessibility.Protected
                or Accessibility.ProtectedOrInternal;
}
