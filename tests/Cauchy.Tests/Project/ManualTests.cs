using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Cauchy.Tests;

/// <summary>
/// Runs every example of the manual. A csharp block is a whole program, compiled against the public API, and the text
/// block after it is its output. A console block is commands, each with its output.
/// </summary>
[Collection(nameof(ExecutionTests))]
public sealed partial class ManualTests
{
    public static TheoryData<string> Pages =>
        ["README.md", .. Repository.Files("docs", "*.md").Select(path => Path.GetRelativePath(Repository.Root, path))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void ProgramsPrintWhatThePageSays(string page)
    {
        string text = Read(page);
        MatchCollection examples = Program().Matches(text);
        Assert.Equal(Regex.Count(text, "```csharp"), examples.Count);
        foreach (Match example in examples)
        {
            Assert.Equal(example.Groups["output"].Value, ExampleProgram.Run(example.Groups["code"].Value));
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void CommandsPrintWhatThePageSays(string page)
    {
        string text = Read(page);
        Match[] commands = [.. ConsoleBlock().Matches(text).SelectMany(block => Command().Matches(block.Value))];
        Assert.Equal(Regex.Count(text, @"^\$ ", RegexOptions.Multiline), commands.Length);
        foreach (Match command in commands)
        {
            string input = command.Groups["input"].Value.Replace(@"\n", "\n", StringComparison.Ordinal);
            string[] arguments = [.. CommandLineParser.SplitCommandLine(command.Groups["arguments"].Value)];
            ToolRun run = ToolRun.WithInput(input, arguments);
            Assert.Equal(command.Groups["output"].Value.TrimEnd('\n'), run.Status == 0 ? run.Output : run.Error);
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void LinksLeadToTheirFilesAndHeadings(string page)
    {
        string text = Read(page);
        Assert.StartsWith("# ", text, StringComparison.Ordinal);
        foreach (Match link in Link().Matches(text))
        {
            string target = Path.Combine(Path.GetDirectoryName(page)!, link.Groups["file"].Value);
            Assert.True(Path.Exists(Path.Combine(Repository.Root, target)), link.Value);
            if (link.Groups["anchor"].Success)
                Assert.Contains(link.Groups["anchor"].Value, Anchors(Read(target)));
        }
    }

    // The script takes the library from the build, and checks its own results.
    [Fact]
    public void TheFSharpExampleIsTheStartOfTheScriptThatCIRuns()
    {
        string example = Read("docs/dotnet.md").Split("```fsharp\n#r \"nuget: Cauchy\"\n")[1].Split("```")[0];
        Assert.Contains(example, Read("samples/FSharp/Tour.fsx"), StringComparison.Ordinal);
    }

    [Fact]
    public void ThePackagesReadmeHasNoRelativeLink() => Assert.DoesNotMatch(@"\]\((?!http)", Read("docs/package.md"));

    [Fact]
    public void TheReferenceNamesEveryFunction()
    {
        string reference = Read("docs/language.md");
        Assert.All(ToolHelp.Functions, function => Assert.Matches($"`{function.Name}[(`]", reference));
    }

    private static string Read(string page) =>
        File.ReadAllText(Path.Combine(Repository.Root, page)).ReplaceLineEndings("\n");

    private static IEnumerable<string> Anchors(string text) =>
        from heading in Heading().Matches(text)
        let words = heading.Groups["title"].Value.ToLowerInvariant().Replace(' ', '-')
        select string.Concat(words.Where(symbol => char.IsLetterOrDigit(symbol) || symbol == '-'));

    [GeneratedRegex(@"```csharp\n(?<code>[^`]*)```\n+```text\n(?<output>[^`]*)```")]
    private static partial Regex Program();

    [GeneratedRegex(@"```console\n[^`]*```")]
    private static partial Regex ConsoleBlock();

    [GeneratedRegex(
        @"^\$ (?:printf '(?<input>[^']*)' \| )?cauchy ?(?<arguments>.*)\n(?<output>(?:[^$`\n].*\n)*)",
        RegexOptions.Multiline
    )]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\((?!http)(?<file>[^)#\s]+\.\w+)(?:#(?<anchor>[^)]+))?")]
    private static partial Regex Link();

    [GeneratedRegex(@"^#+ (?<title>.*)", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
