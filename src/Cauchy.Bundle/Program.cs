using System.CommandLine;
using System.Text;
using Cauchy.Bundle;

var files = new Argument<string[]>("files") { Description = "The C# files of the program." };
var each = new Option<string[]>("--each")
{
    Description = "Several programs of one file each, which share the other files.",
    AllowMultipleArgumentsPerToken = true,
};
var output = new Option<string>("--output", "-o")
{
    Description = "The file to write instead of standard output. With --each, the folder.",
};
var references = new Option<string[]>("--reference", "-r")
{
    Description = "A further assembly that the program uses and the judge has. It is not bundled.",
};
var command = new Command("cauchy-bundle", "Prints a program and the parts of Cauchy that it uses as one C# file.")
{
    files,
    each,
    output,
    references,
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
};
command.SetAction(line =>
    Report(() =>
        Run(
            line.GetValue(files) ?? [],
            line.GetValue(each) ?? [],
            line.GetValue(output),
            line.GetValue(references) ?? []
        )
    )
);
return command.Parse(args).Invoke();

static int Run(string[] files, string[] programs, string? output, string[] references)
{
    if (files.Length + programs.Length == 0)
        throw new BundleException("Name the program's files, as in: cauchy-bundle Program.cs -o Submit.cs");
    if (programs.Length > 0 && output is null)
        throw new BundleException("--each needs a folder to write to: add --output FOLDER.");
    (string[] Files, string? Output)[] jobs =
        programs.Length == 0
            ? [(files, output)]
            : [.. programs.Select(path => (files.Prepend(path).ToArray(), Path.Join(output, Path.GetFileName(path))))];
    CheckOutputs([.. jobs.Select(job => job.Output).OfType<string>()], [.. files, .. programs, .. references]);
    MetadataReference[] assemblies =
    [
        .. references.Select(path => MetadataReference.CreateFromFile(SourceFile.Existing(path))),
    ];
    var library = new Library();
    return jobs.Max(job =>
        Report(() => Write(Bundler.Bundle(library, SourceFile.ReadAll(job.Files), assemblies), job.Output))
    );
}

// One program that fails does not stop the others.
static int Report(Func<int> work)
{
    try
    {
        return work();
    }
    catch (Exception error) when (error is BundleException or IOException or UnauthorizedAccessException)
    {
        Console.Error.WriteLine($"cauchy-bundle: {error.Message}");
        return 1;
    }
}

static void CheckOutputs(string[] outputs, string[] inputs)
{
    if (outputs.Concat(inputs).Any(string.IsNullOrEmpty))
        throw new BundleException("A file's name is empty.");
    HashSet<string> taken = [.. inputs.Select(Path.GetFullPath)];
    if (outputs.FirstOrDefault(path => !taken.Add(Path.GetFullPath(path))) is { } clash)
        throw new BundleException($"Writing {clash} would overwrite a source file or another bundle.");
}

static int Write(string bundle, string? path)
{
    const int JudgeLimit = 512;
    byte[] bytes = Encoding.UTF8.GetBytes(bundle);
    int size = (bytes.Length + 1023) / 1024;
    if (size > JudgeLimit)
    {
        Console.Error.WriteLine(
            $"cauchy-bundle: {path ?? "The bundle"} has {size} KiB, and AtCoder takes {JudgeLimit}. "
                + "The largest part of the library is the one that reads text, as ParsePolynomial and Formula do."
        );
    }
    if (path is null)
    {
        using Stream console = Console.OpenStandardOutput();
        console.Write(bytes);
        return 0;
    }
    Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? path);
    File.WriteAllBytes(path, bytes);
    Console.Error.WriteLine($"{path}: {size} KiB");
    return 0;
}
