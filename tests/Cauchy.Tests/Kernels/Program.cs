using System.Reflection;
using System.Runtime.InteropServices;

namespace Cauchy.Tests.Kernels;

/// <summary>Runs the kernel tests without a test host, which is how they run under an emulator.</summary>
internal static class Program
{
    private static int Main()
    {
        Console.WriteLine($"{RuntimeInformation.ProcessArchitecture}, {Processor.Widest}");
        (int passed, int failed) = (0, 0);
        foreach (MethodInfo test in typeof(WidthTests).GetMethods().Concat(typeof(BoundTests).GetMethods()).Where(method => method.IsDefined(typeof(FactAttribute))))
        {
            foreach (object[] arguments in test.GetCustomAttributes<Xunit.Sdk.DataAttribute>().SelectMany(data => data.GetData(test)).DefaultIfEmpty([]))
            {
                Exception? error = Record.Exception(() => test.Invoke(Activator.CreateInstance(test.DeclaringType!), arguments));
                if (error is not null) Console.WriteLine($"{test.Name}({string.Join(", ", arguments)}): {error.InnerException ?? error}");
                (passed, failed) = error is null ? (passed + 1, failed) : (passed, failed + 1);
            }
        }

        Console.WriteLine($"{passed} passed, {failed} failed");
        return failed == 0 ? 0 : 1;
    }
}
