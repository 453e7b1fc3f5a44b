using Cauchy.Bundle;

namespace Cauchy.Tests;

/// <summary>A bundle must print what its program prints on the library itself.</summary>
[Collection(nameof(ExecutionTests))]
public sealed class BundleTests
{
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
