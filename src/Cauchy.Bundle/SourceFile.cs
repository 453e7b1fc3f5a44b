using System.Text.RegularExpressions;

namespace Cauchy.Bundle;

internal sealed partial record SourceFile(string Path, string Text)
{
    /// <summary>The text without the opening <c>#!</c> and <c>#:</c> lines, which are for <c>dotnet run</c>.</summary>
    public string Code => Opening().Replace(Text, opening => RunDirective().Replace(opening.Value, ""));

    public static SourceFile[] ReadAll(IEnumerable<string> paths) =>
        [
            .. paths
                .DistinctBy(System.IO.Path.GetFullPath)
                .Select(path => new SourceFile(path, File.ReadAllText(Existing(path)))),
        ];

    public static string Existing(string path) =>
        File.Exists(path) ? path : throw new BundleException($"There is no file {path}.");

    [GeneratedRegex(@"\A(?:\s*(?:#[:!]|//).*)*")]
    private static partial Regex Opening();

    [GeneratedRegex(@"^[ \t]*#[:!].*", RegexOptions.Multiline)]
    private static partial Regex RunDirective();
}
