namespace Cauchy.Bundle;

internal sealed record SourceFile(string Path, string Text)
{
    public static SourceFile Read(string path) =>
        File.Exists(path) ? new(path, File.ReadAllText(path)) : throw new BundleException($"There is no file {path}.");
}
