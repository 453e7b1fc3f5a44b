using Microsoft.Win32.SafeHandles;
using PrettyPrompt;
using PrettyPrompt.Consoles;

namespace Cauchy.Cli;

/// <summary>The lines that a person types, with history and editing.</summary>
internal static class LineEditor
{
    public const string Sign = "> ";

    // The editor needs room for its sign, some text and a line below.
    private const int LeastColumns = 10;
    private const int LeastRows = 2;

    /// <summary>Whether the terminal has a size, and can move its cursor.</summary>
    private static bool CanEdit
    {
        get
        {
            bool isDumb = Environment.GetEnvironmentVariable("TERM") switch
            {
                "dumb" or "unknown" => true,
                null or "" => !OperatingSystem.IsWindows(),
                _ => false,
            };
            return !isDumb && Console.WindowWidth >= LeastColumns && Console.WindowHeight >= LeastRows;
        }
    }

    public static IEnumerable<string> Lines(Terminal terminal)
    {
        terminal.Error.WriteLine($"{Help.Version}. Type help for the functions, and quit to leave.");
        return CanEdit ? EditedLines() : PlainLines(terminal);
    }

    private static IEnumerable<string> EditedLines()
    {
        var prompt = new Prompt(callbacks: new Keys(), console: new KeyByKeyConsole());
        while (true)
        {
            PromptResult result = prompt.ReadLineAsync().GetAwaiter().GetResult();
            if (result is KeyPressCallbackResult)
                yield break;
            if (result.IsSuccess)
                yield return result.Text;
        }
    }

    /// <summary>
    /// Leaves echo and erasing to the terminal's driver, which the runtime's own reader would turn off.
    /// </summary>
    private static IEnumerable<string> PlainLines(Terminal terminal)
    {
        using Stream input = OperatingSystem.IsWindows()
            ? terminal.OpenInput()
            : new FileStream(new SafeFileHandle(Descriptors.Input, ownsHandle: false), FileAccess.Read, bufferSize: 0);
        using var reader = new StreamReader(input);
        while (true)
        {
            terminal.IsPrompting = true;
            terminal.Error.Write(Sign);
            string? line = reader.ReadLine();
            terminal.IsPrompting = false;
            if (line is null)
                break;
            yield return line;
        }

        terminal.Error.WriteLine();
    }

    /// <summary>Ctrl-D on an empty line ends the input.</summary>
    private sealed class Keys : PromptCallbacks
    {
        protected override IEnumerable<(
            KeyPressPattern Pattern,
            KeyPressCallbackAsync Callback
        )> GetKeyPressCallbacks() => [(new KeyPressPattern(ConsoleModifiers.Control, ConsoleKey.D), EndIfEmpty)];

        private static Task<KeyPressCallbackResult?> EndIfEmpty(string text, int caret, CancellationToken token) =>
            Task.FromResult(text.Length == 0 ? new KeyPressCallbackResult("", null) : null);
    }

    /// <summary>The editor takes a burst of keys for one block and drops its Enter, but each line should run.</summary>
    private sealed class KeyByKeyConsole : SystemConsole, IConsole
    {
        bool IConsole.KeyAvailable => false;
    }
}
