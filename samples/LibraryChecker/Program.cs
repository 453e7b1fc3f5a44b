using LibraryChecker;

var judge = new Judge(Console.OpenStandardInput(), Console.OpenStandardOutput());
try
{
    if (args is not [string problem] || !new Problems(judge).TrySolve(problem))
    {
        Console.Error.WriteLine(
            "Usage: LibraryChecker PROBLEM < CASE, with a problem such as convolution_mod. Problems.cs lists them."
        );
        return 2;
    }
}
catch (Exception error) when (error is FormatException or ArithmeticException or ArgumentException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

judge.Flush();
return 0;
