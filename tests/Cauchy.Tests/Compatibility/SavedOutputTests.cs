using System.Text.Json;

namespace Cauchy.Tests;

/// <summary>What a release printed is still printed, and still reads back as the same value.</summary>
public sealed class SavedOutputTests
{
    public static TheoryData<string> Releases => [.. Repository.Releases];

    [Theory]
    [MemberData(nameof(Releases))]
    public void TheToolPrintsTheSame(string release) =>
        AssertEach(Saved(release).ToolOutputs, saved => AssertPrints(saved.Output, saved.Print()));

    [Theory]
    [MemberData(nameof(Releases))]
    public void TheToolReadsSavedFiles(string release) =>
        AssertEach([.. Saved(release).ToolOutputs.Where(saved => saved.FromFile is not null)], saved =>
            AssertPrints(saved.FromFile, saved.ReadFromFile())
        );

    [Theory]
    [MemberData(nameof(Releases))]
    public void TheToolReadsPastedOutput(string release) =>
        AssertEach([.. Saved(release).ToolOutputs.Where(saved => saved.FromArgument is not null)], saved =>
            AssertPrints(saved.FromArgument, saved.ReadFromArgument())
        );

    [Theory]
    [MemberData(nameof(Releases))]
    public void TheLibraryPrintsTheSame(string release)
    {
        Dictionary<string, LibrarySample> samples = LibrarySamples.All.ToDictionary(sample => sample.Name);
        AssertEach([.. Saved(release).LibraryTexts], saved => Assert.Equal(saved.Value, $"{samples[saved.Key].Value}"));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void TheLibraryParsesSavedText(string release)
    {
        Dictionary<string, string> texts = Saved(release).LibraryTexts;
        AssertEach(
            [.. LibrarySamples.All.Where(sample => sample.Parse is not null && texts.ContainsKey(sample.Name))],
            sample => Assert.Equal(Comparable(sample.Value), Comparable(sample.Parse!(texts[sample.Name])))
        );
    }

    [Fact]
    public void TheLibraryReadsSavedJson()
    {
        Dictionary<string, LibrarySample> samples = LibrarySamples.All.ToDictionary(sample => sample.Name);
        AssertEach([.. Repository.Releases.SelectMany(release => Saved(release).LibraryJson)], saved =>
        {
            LibrarySample sample = samples[saved.Key];
            object read = JsonSerializer.Deserialize(saved.Value, sample.Value.GetType())!;
            Assert.Equal($"{sample.Value}", $"{read}");
            Assert.Equal(saved.Value, (sample with { Value = read }).Json);
        });
    }

    // A factorisation compares by reference, so its text stands for it.
    private static object Comparable(object value) =>
        value.GetType().Name == typeof(Factorization<>).Name ? $"{value}" : value;

    private static SavedRelease Saved(string release) => new(Repository.ReleaseFolder(release));

    private static void AssertPrints(string? expected, ToolRun run)
    {
        Assert.True(run.Status == 0, run.Error);
        Assert.Equal(expected, run.Output);
    }

    private static void AssertEach<TCase>(TCase[] cases, Action<TCase> check)
    {
        Assert.NotEmpty(cases);
        Assert.All(cases, check);
    }
}
