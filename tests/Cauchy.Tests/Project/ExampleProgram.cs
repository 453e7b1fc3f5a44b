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
    public static string Run(string code)
    {
        MethodInfo main = Compile(code).EntryPoint!;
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

    private static Assembly Compile(string code)
    {
        // The oldest language that the package supports.
        var language = new CSharpParseOptions(LanguageVersion.CSharp13);
        SyntaxTree[] sources =
        [
            CSharpSyntaxTree.ParseText(code, language),
            CSharpSyntaxTree.ParseText(ImplicitUsings, language),
        ];
        MetadataReference library = MetadataReference.CreateFromFile(typeof(Ring).Assembly.Location);
        var compilation = CSharpCompilation.Create(
            $"Example{Guid.NewGuid():N}",
            sources,
            [library, .. Framework.References]
        );
        using var image = new MemoryStream();
        IEnumerable<Diagnostic> diagnostics = compilation.Emit(image).Diagnostics;
        Assert.DoesNotContain(diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return Assembly.Load(image.ToArray());
    }
}
