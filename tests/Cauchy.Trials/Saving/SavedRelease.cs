using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Cauchy.Trials;

/// <summary>The folder that keeps what one release printed.</summary>
internal sealed class SavedRelease(string folder)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public SavedOutput[] ToolOutputs =>
        [.. File.ReadLines(ToolFile).Select(line => JsonSerializer.Deserialize<SavedOutput>(line, Json)!)];

    /// <summary>The text of each of the <see cref="LibrarySamples"/>, by its name.</summary>
    public Dictionary<string, string> LibraryTexts => LibraryColumn(1);

    /// <summary>The JSON of those that the release could serialize.</summary>
    public Dictionary<string, string> LibraryJson => LibraryColumn(2);

    private string ToolFile => Path.Combine(folder, "tool.jsonl");

    private string LibraryFile => Path.Combine(folder, "library.tsv");

    /// <summary>Writes what this build prints.</summary>
    public void Save()
    {
        File.WriteAllLines(ToolFile, ToolSamples.All.Select(sample => JsonSerializer.Serialize(Run(sample), Json)));
        File.WriteAllLines(LibraryFile, LibrarySamples.All.Select(Line));
    }

    private static string Line(LibrarySample sample) => $"{sample.Name}\t{sample.Value}\t{sample.Json}".TrimEnd('\t');

    private Dictionary<string, string> LibraryColumn(int column) =>
        File.ReadLines(LibraryFile)
            .Select(line => line.Split('\t'))
            .Where(cells => column < cells.Length)
            .ToDictionary(cells => cells[0], cells => cells[column]);

    private static SavedOutput Run(SavedOutput sample)
    {
        ToolRun run = sample.Print();
        if (run.Status != 0)
            throw new InvalidOperationException($"{sample}: {run.Error}");
        SavedOutput saved = sample with { Output = run.Output };

        // A result of several lines is no single value, and LaTeX is only for print.
        if (run.Output.Contains('\n', StringComparison.Ordinal) || sample.Format == "latex")
            return saved;
        saved = saved with { FromFile = Answer(saved.ReadFromFile()) };

        // As an expression, the list "1 -2" would be a difference.
        return sample.Format == "list" ? saved : saved with { FromArgument = Answer(saved.ReadFromArgument()) };
    }

    private static string? Answer(ToolRun run) => run.Status == 0 ? run.Output : null;
}
