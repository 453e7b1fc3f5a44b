namespace Cauchy.Tests;

/// <summary>Short ways to expand a formula.</summary>
internal static class Expansions
{
    public static PowerSeries<T> Of<T>(Ring<T> ring, string text, int terms) => Formula.Parse(text).Expand(ring, terms);

    /// <summary>The first terms over Q, as the tool lists them.</summary>
    public static string Listed(string text, int terms)
    {
        ToolRun run = ToolRun.Of(text, "--terms", $"{terms}", "--format", "list");
        Assert.True(run.Status == 0, run.Error);
        return run.Output;
    }

    public static void AssertEqual(string left, string right) => Assert.Equal(Listed(right, 14), Listed(left, 14));

    /// <summary>It must be refused for this cause, with a caret.</summary>
    public static void AssertRefused(string text, string cause)
    {
        ToolRun run = ToolRun.Of(text);
        Assert.True(run.Status is 1 or 2, run.Output);
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
        Assert.EndsWith("^", run.Error, StringComparison.Ordinal);
    }
}
