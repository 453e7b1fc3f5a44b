using System.Text.RegularExpressions;

namespace Cauchy.Tests;

public sealed partial class LayerTests
{
    private static readonly string[][] Layers =
    [
        ["Kernels"],
        ["Rings"],
        ["Algorithms"],
        ["Polynomials", "Series", "Sequences"],
        ["Formulas"],
    ];

    [Fact]
    public void EachFolderUsesOnlyThoseBeforeIt()
    {
        HashSet<string> allowed = [];
        HashSet<string> all = [.. Layers.SelectMany(Sources).SelectMany(file => DeclaredIn(file.Code))];
        Assert.Contains("Polynomial", all);
        foreach (string[] layer in Layers)
        {
            (string Path, string Code)[] files = Sources(layer);
            allowed.UnionWith(files.SelectMany(file => DeclaredIn(file.Code)));
            Assert.All(files, file =>
                Assert.Equal(
                    [],
                    TypeUse().Matches(file.Code).Select(use => use.Groups[1].Value).Intersect(all).Except(allowed)
                )
            );
        }
    }

    [Fact]
    public void NoCodeAboveTheRingsNamesTheClassOfOne()
    {
        IEnumerable<string> declared = Sources(["Rings"]).SelectMany(file => DeclaredIn(file.Code));
        string[] classes =
        [
            .. declared.Where(name =>
                name.EndsWith("Ring", StringComparison.Ordinal) && name is not ("Ring" or "ElementwiseRing")
            ),
        ];
        Assert.Contains("IntegerRing", classes);
        string test = $@"\b({string.Join('|', classes)})\b|\bis (not )?Ring<";
        Assert.All(Layers.Skip(2).SelectMany(Sources), file => Assert.DoesNotMatch(test, file.Code));
    }

    // The formatter wraps code, but leaves comments alone.
    [Fact]
    public void NoCommentPassesTheLimit()
    {
        string[] folders = ["src", "tests", "bench", "samples"];
        IEnumerable<string> lines = folders
            .SelectMany(folder => Repository.Files(folder, "*.cs"))
            .SelectMany(File.ReadLines);
        Assert.DoesNotContain(lines, line => line.Length > 120 && line.TrimStart() is ['/', '/', ..]);
    }

    [Fact]
    public void OnlyTheKernelsAreUnsafe() =>
        Assert.All(Layers.Skip(1).SelectMany(Sources), file => Assert.DoesNotMatch(@"\bunsafe\b", file.Code));

    [Fact]
    public void TheLibraryNeedsOnlyTheFramework() =>
        Assert.All(typeof(Ring).Assembly.GetReferencedAssemblies(), reference =>
            Assert.StartsWith("System.", reference.Name, StringComparison.Ordinal)
        );

    private static (string Path, string Code)[] Sources(string[] layer) =>
        [
            .. layer
                .SelectMany(folder => Repository.Files($"src/Cauchy/{folder}", "*.cs"))
                .Select(path => (path, CommentOrString().Replace(File.ReadAllText(path), ""))),
        ];

    private static IEnumerable<string> DeclaredIn(string code) =>
        Declaration().Matches(code).Select(match => match.Groups[1].Value);

    [GeneratedRegex(@"//.*|""[^""\n{]*""")]
    private static partial Regex CommentOrString();

    [GeneratedRegex(
        @"^ *(?:public|internal|private)(?: \w+)* (?:class|struct|interface|enum|record) (\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();

    // A name is taken for a type if it is constructed, has a static member read, or declares a variable.
    [GeneratedRegex(
        @"(?:(?<=new )(?<n>\w+)|(?<![.\w])(?<n>[A-Z]\w+)(?:\.[A-Z]|(?:<[\w, ]+>)?\?? [a-z]\w*[,;)]|<[\w, ]+>[.? \[]))",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex TypeUse();
}
