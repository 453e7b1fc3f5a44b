using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cauchy.Tests;

/// <summary>
/// Runs every example of the manual. A csharp block is a whole program, compiled against the public API, and the text block
/// after it is its output. A console block is commands, each with its output.
/// </summary>
[Collection(nameof(ExecutionTests))]
public sealed partial class ManualTests
{
    private const string Usings = "global using System; global using System.Linq; global using System.Collections.Generic; global using System.Threading;";

    public static TheoryData<string> Pages => ["README.md", .. Repository.Files("docs", "*.md").Select(path => Path.GetRelativePath(Repository.Root, path))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void ExamplesPrintWhatThePageSaysAndLinksLead(string page)
    {
        string path = Path.Combine(Repository.Root, page), text = File.ReadAllText(path).ReplaceLineEndings("\n");
        Assert.StartsWith("# ", text, StringComparison.Ordinal);
        Assert.Equal(Regex.Count(text, "```csharp"), Program().Count(text));
        Assert.All(Program().Matches(text), example => Assert.Equal(example.Groups[2].Value, Run(example.Groups[1].Value)));
        foreach (Match command in ConsoleBlock().Matches(text).SelectMany(block => Command().Matches(block.Groups[1].Value)))
        {
            string input = command.Groups["input"].Value.Replace(@"\n", "\n", StringComparison.Ordinal);
            ToolRun run = ToolRun.WithInput(input, [.. System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(command.Groups["arguments"].Value)]);
            Assert.Equal(command.Groups["output"].Value.TrimEnd('\n'), run.Status == 0 ? run.Output : run.Error);
        }

        Assert.Equal(Regex.Count(text, @"^\$ ", RegexOptions.Multiline), Command().Count(text));
        Assert.All(Link().Matches(text), link => Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(path)!, link.Groups[1].Value)), link.Value));
    }

    [Fact]
    public void TheReferenceNamesEveryFunction()
    {
        string reference = File.ReadAllText(Path.Combine(Repository.Root, "docs", "command-line.md"));
        Assert.All(Cli.Functions<uint>.All, function => Assert.Matches($"`{function.Name}[(`]", reference));
    }

    private static string Run(string code)
    {
        string[] assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        var compilation = CSharpCompilation.Create(
            $"Example{Guid.NewGuid():N}",
            [CSharpSyntaxTree.ParseText(code), CSharpSyntaxTree.ParseText(Usings)],
            assemblies.Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal) || path == typeof(Ring).Assembly.Location)
                .Select(path => MetadataReference.CreateFromFile(path)));
        using var image = new MemoryStream();
        Assert.DoesNotContain(compilation.Emit(image).Diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        using var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        TextWriter console = Console.Out;
        Console.SetOut(output);
        try
        {
            Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
        }

        return output.ToString();
    }

    [GeneratedRegex(@"```csharp\n([^`]*)```\n+```text\n([^`]*)```")]
    private static partial Regex Program();

    [GeneratedRegex(@"```console\n([^`]*)```")]
    private static partial Regex ConsoleBlock();

    [GeneratedRegex(@"^\$ (?:printf '(?<input>[^']*)' \| )?cauchy ?(?<arguments>.*)\n(?<output>(?:[^$`\n].*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\((?!http)([^)#\s]+\.\w+)")]
    private static partial Regex Link();
}
