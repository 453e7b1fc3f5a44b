using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cauchy.Tests;

/// <summary>Compiles a program against the library's public API, as a new console project would, and runs it.</summary>
internal static class ExampleProgram
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Threading;
        """;

    /// <summary>What the program prints. This borrows the process's console, so no other test may run.</summary>
    public static string Run(params string[] files) =>
        Run(Compile([.. files, ImplicitUsings], [MetadataReference.CreateFromFile(typeof(Ring).Assembly.Location)]));

    /// <summary>What a file prints that needs neither the library nor implicit usings.</summary>
    public static string RunAlone(string code) => Run(Compile([code], []));

    private static string Run(Assembly program)
    {
        MethodInfo main = program.EntryPoint!;
        using var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        TextWriter console = Console.Out;
        Console.SetOut(output);
        try
        {
            main.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
        }

        return output.ToString();
    }

    private static Assembly Compile(string[] files, MetadataReference[] libraries)
    {
        // The oldest language that the package supports.
        var language = new CSharpParseOptions(LanguageVersion.CSharp13);
        var compilation = CSharpCompilation.Create(
            $"Example{Guid.NewGuid():N}",
            files.Select(code => CSharpSyntaxTree.ParseText(code, language)),
            [.. libraries, .. Framework.References],
            new(OutputKind.ConsoleApplication, allowUnsafe: true)
        );
        using var image = new MemoryStream();
        IEnumerable<Diagnostic> diagnostics = compilation.Emit(image).Diagnostics;
        Assert.DoesNotContain(diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return Assembly.Load(image.ToArray());
    }
}
