using Microsoft.CodeAnalysis;

namespace Cauchy.Tests;

/// <summary>The assemblies of .NET itself, for tests that call the compiler.</summary>
internal static class Framework
{
    public static MetadataReference[] References { get; } = Load();

    private static MetadataReference[] Load()
    {
        string folder = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        var trusted = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
        IEnumerable<string> paths = trusted
            .Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == folder);
        return [.. paths.Select(path => MetadataReference.CreateFromFile(path))];
    }
}
