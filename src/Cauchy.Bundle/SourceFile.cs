namespace Cauchy.Bundle;

internal sealed record SourceFile(string Path, string Text)
{
    public static SourceFile[] ReadAll(IEnumerable<string> paths) =>
        [.. paths.DistinctBy(System.IO.Path.GetFullPath).Select(Read)];

    private static SourceFile Read(string path) =>
        File.Exists(path) ? new(path, File.ReadAllText(path)) : throw new BundleException($"There is no file {path}.");
}
