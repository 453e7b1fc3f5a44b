namespace LibraryChecker;

/// <summary>Runs one of the programs in Problems, by the name that the Library Checker gives its problem.</summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        if (args is not [string problem] || Find(problem) is not { } solve)
        {
            Console.Error.WriteLine("Usage: LibraryChecker PROBLEM < CASE, with a problem such as convolution_mod.");
            return 2;
        }

        try
        {
            solve();
            return 0;
        }
        catch (Exception error) when (error is FormatException or ArithmeticException or ArgumentException)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
    }

    // A problem and its large version have the same solution.
    private static Action? Find(string problem)
    {
        string name = string.Concat(problem.Split('_').Where(word => word != "large"));
        Type? program = Type.GetType($"LibraryChecker.Problems.{name}", throwOnError: false, ignoreCase: true);
        return program?.GetMethod("Main")?.CreateDelegate<Action>();
    }
}
