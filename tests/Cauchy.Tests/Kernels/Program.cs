using System.Reflection;
using System.Runtime.InteropServices;
using Xunit.Sdk;

namespace Cauchy.Tests.Kernels;

/// <summary>Runs the kernel tests without a test host, which is how they run under an emulator.</summary>
internal static class Program
{
    private static int Main()
    {
        Console.WriteLine($"{RuntimeInformation.ProcessArchitecture}, {Processor.Widest}");
        bool[] results = [.. Tests().SelectMany(Cases, Passes)];
        int passed = results.Count(result => result);
        int failed = results.Length - passed;
        Console.WriteLine($"{passed} passed, {failed} failed");
        return passed > 0 && failed == 0 ? 0 : 1;
    }

    private static IEnumerable<MethodInfo> Tests() =>
        from type in typeof(Program).Assembly.GetTypes()
        where type.Namespace == typeof(Program).Namespace
        from method in type.GetMethods()
        where method.IsDefined(typeof(FactAttribute))
        select method;

    private static IEnumerable<object[]> Cases(MethodInfo test) =>
        test.GetCustomAttributes<DataAttribute>().SelectMany(data => data.GetData(test)).DefaultIfEmpty([]);

    private static bool Passes(MethodInfo test, object[] arguments)
    {
        Type[] types = Array.ConvertAll(test.GetParameters(), parameter => parameter.ParameterType);
        Exception? error = Record.Exception(() =>
            test.Invoke(Activator.CreateInstance(test.DeclaringType!), Reflector.ConvertArguments(arguments, types))
        );
        if (error is null)
            return true;
        Console.WriteLine($"{test.Name}({string.Join(", ", arguments)}): {error.InnerException ?? error}");
        return false;
    }
}
