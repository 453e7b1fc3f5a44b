using Cauchy.Bundle;
using Microsoft.CodeAnalysis;

namespace Cauchy.Tests;

/// <summary>A bundle must print what its program prints on the library itself.</summary>
[Collection(nameof(ExecutionTests))]
public sealed class BundleTests
{
    private const string Show = "public void Show() => Console.WriteLine(v);";
    private const string Deconstruct =
        "public static void Deconstruct<T>(this T[] all, out T a, out T b) => Console.WriteLine(a = b = all[0]);";

    private static readonly Lazy<Bundle.Library> Source = new();

    [Fact]
    public void AProgramKeepsItsTextAndItsNames()
    {
        const string Main = """
            using Cauchy;
            using Mine;

            // The library has a Scratch too, and uses the framework's Math.
            var ring = Ring.Mod32(modulus: 998_244_353);
            var (quotient, rest) = ring.Polynomial([5, 0, 0, 1]).DivRem(ring.Polynomial([1, 1]));
            Console.WriteLine(string.Join("; ", new List<Polynomial<uint>> { quotient, rest }));
            Console.WriteLine($"{ring.Series([0, 1], 3000).Exp()[2999]} {Math.Max} {ring.Product(1, 2)} {Scratch.A}");
            try
            {
                ring.Series([2, 1], 5).Exp();
            }
            catch (ArithmeticException error)
            {
                Console.WriteLine($"{error.GetType().Name}: {error.Message}");
            }

            static class Math
            {
                public const int Max = 7;
            }
            """;
        const string Helper = """
            using Cauchy;

            namespace Mine;

            static class Scratch
            {
                public static int A => 3;

                public static int Product(this Ring<uint> ring, int a, int b) => a + b;
            }
            """;
        string bundle = AssertSameOutput(Helper, Main);
        Assert.Contains(Main[Main.IndexOf("//", StringComparison.Ordinal)..], bundle, StringComparison.Ordinal);
        Assert.Contains(
            File.ReadLines(Path.Combine(Repository.Root, "LICENSE")).Last(),
            bundle,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void AModulusThatIsNotAConstantKeepsEveryRingItCouldMean() =>
        AssertSameOutput(
            """
            using Cauchy;

            foreach (int modulus in new[] { 2, 9, 65537 })
            {
                var f = Ring.Mod32(modulus).Series([1, 1, 0, 1], 500);
                Console.WriteLine(string.Join(' ', (f * f).Inverse().ToArray()[490..]));
            }
            """
        );

    // A SourceSpan is the smallest value that prints itself, so these bundles are quick to make.
    [Theory]
    [InlineData("new List<SourceSpan> { value }.ForEach(Console.WriteLine);")]
    [InlineData("Action<object> print = Console.WriteLine; Action<SourceSpan> show = print; show(value);")]
    [InlineData("Func<object> get = Get; Console.WriteLine(get()); SourceSpan Get() => value;")]
    [InlineData("object[] all = [.. new[] { value }]; Console.WriteLine(all[0]);")]
    [InlineData("foreach (object each in new[] { value }) Console.WriteLine(each);")]
    [InlineData("var pair = (value, 1); (object first, _) = pair; Console.WriteLine(first);")]
    [InlineData("Console.WriteLine(new { value });")]
    [InlineData("Console.WriteLine(new B { V = value }); record A { public SourceSpan V; } record B : A;")]
    [InlineData("System.Collections.IList a = new A { value }; Console.WriteLine(a[0]); class A : List<SourceSpan>;")]
    [InlineData("var (_, _) = new[] { value }; static class A { " + Deconstruct + " }")]
    [InlineData("A.Show(value); class A { public static void Show(SourceSpan value) => Console.WriteLine(value); }")]
    [InlineData("new B(value).Show(); class A(int n); class B(SourceSpan v) : A(1) { " + Show + " }")]
    public void AValueThatBecomesAnObjectCanStillPrint(string code) =>
        Assert.Contains(
            "shown",
            ExampleProgram.RunAlone(BundleOf($"using Cauchy; var value = new SourceSpan(\"shown\"); {code}")),
            StringComparison.Ordinal
        );

    [Fact]
    public void TheTypesBesideTopLevelStatementsKeepTheirOperators() =>
        AssertSameOutput(
            """
            using Cauchy;

            Console.WriteLine(Solver.Cube(3).Value);

            static class Solver
            {
                public static ModInt<Seven> Cube(ModInt<Seven> a) => a * a * a;
            }

            struct Seven : IModulus
            {
                public static uint Value => 7;
            }
            """
        );

    [Fact]
    public void ABundleServesJudgesThatDefineSymbolsAndThoseThatDoNot()
    {
        string bundle = BundleOf(
            """
            #:package Cauchy@1.1.0
            #if ONLINE_JUDGE
            using Value = Cauchy.SourceSpan;
            #else
            using Value = Cauchy.OutputFormat;
            #endif
            using Microsoft.VisualBasic;

            #if ONLINE_JUDGE
            Console.Write(new Value("four").Length);
            #else
            Console.Write(Value.Latex);
            #endif
            """
        );
        Assert.Equal("4", ExampleProgram.RunAlone("#define ONLINE_JUDGE\n" + bundle));
        Assert.Equal("Latex", ExampleProgram.RunAlone(bundle));
    }

    [Fact]
    public void AProgramMayUseAnAssemblyThatTheJudgeHas()
    {
        const string Helper = """
            public static class Printer
            {
                public static void Print<T>(T value) => System.Console.Write(value);
            }
            """;
        using var image = new MemoryStream();
        JudgeCompiler
            .Compile("Helper", OutputKind.DynamicallyLinkedLibrary, [JudgeCompiler.Parse(Helper, "Helper.cs")])
            .Emit(image);
        var assembly = MetadataReference.CreateFromImage(image.ToArray());
        var program = new SourceFile("A.cs", """Printer.Print(new Cauchy.SourceSpan("shown"));""");
        Assert.Equal("shown", ExampleProgram.RunAlone(Bundler.Bundle(Source.Value, [program], assembly) + Helper));
    }

    [Theory]
    [InlineData("int x = ;", "0.cs(1,9): error CS1525")]
    [InlineData("class NoMain;", "CS5001")]
    [InlineData("_ = Cauchy.Kernels.Limits.Length;", "inaccessible")]
    [InlineData("dynamic ring = Cauchy.Ring.Integers;", "0.cs(1): 'dynamic' finds members at run time")]
    [InlineData("System.Text.Json.JsonSerializer.Serialize(Cauchy.Ring.Reals);", "'JsonSerializer' finds members")]
    public void WhatCannotBeBundledIsRefused(string program, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<BundleException>(() => BundleOf(program)).Message,
            StringComparison.Ordinal
        );

    private static string BundleOf(params string[] files) =>
        Bundler.Bundle(Source.Value, [.. files.Select((text, index) => new SourceFile($"{index}.cs", text))]);

    private static string AssertSameOutput(params string[] files)
    {
        string bundle = BundleOf(files);
        Assert.Equal(ExampleProgram.Run(files), ExampleProgram.RunAlone(bundle));
        return bundle;
    }
}
