using System.Runtime.InteropServices;

namespace Cauchy.Cli;

internal static class Program
{
    // Definitions at the prompt can refer to each other to any depth.
    private const int StackBytes = 256 << 20;

    private static int Main(string[] args)
    {
        var terminal = Terminal.OfProcess();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
            signal.Cancel = terminal.Interrupt()
        );
        int status = 0;
        var thread = new Thread(() => status = CommandLine.Run(args, terminal), StackBytes);
        thread.Start();
        thread.Join();
        return status;
    }
}
