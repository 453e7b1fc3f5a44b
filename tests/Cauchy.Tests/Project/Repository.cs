using System.Runtime.CompilerServices;

namespace Cauchy.Tests;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The versions whose API and output are kept.</summary>
    public static IEnumerable<string> Releases =>
        new DirectoryInfo(ReleaseFolder("")).EnumerateDirectories().Select(folder => folder.Name);

    public static string ReleaseFolder(string version) => Path.Combine(Root, "tests", "Releases", version);

    public static string[] Files(string folder, string pattern)
    {
        string[] paths = Directory.GetFiles(Path.Combine(Root, folder), pattern, SearchOption.AllDirectories);
        return [.. paths.Where(path => !IsBuildOutput(path)).Order()];
    }

    private static bool IsBuildOutput(string path) =>
        Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj");

    private static string FindRoot([CallerFilePath] string here = "") =>
        Path.GetFullPath(Path.Combine(here, "..", "..", "..", ".."));
}
