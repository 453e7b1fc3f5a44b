using System.Text.RegularExpressions;

namespace Cauchy.Trials;

/// <summary>What the tool's help tells its user.</summary>
internal static partial class ToolHelp
{
    /// <summary>Each function, with the names of its parameters.</summary>
    public static (string Name, string[] Parameters)[] Functions { get; } = ReadFunctions();

    private static (string Name, string[] Parameters)[] ReadFunctions()
    {
        string section = ToolRun.Of("help", "functions").Output;
        MatchCollection signatures = Signature().Matches(section);
        if (signatures.Count == 0)
            throw new InvalidOperationException("The help lists no functions.");
        return [.. signatures.Select(match => (match.Groups["name"].Value, Parameters(match.Groups["list"].Value)))];
    }

    private static string[] Parameters(string list) => [.. Parameter().Matches(list).Select(match => match.Value)];

    [GeneratedRegex(@"^(?<name>\w+)\((?<list>[^)]*)\)", RegexOptions.Multiline)]
    private static partial Regex Signature();

    [GeneratedRegex(@"\[[^\]]*\]|\w+")]
    private static partial Regex Parameter();
}
