using PrettyPrompt;
using PrettyPrompt.Consoles;

namespace Cauchy.Cli;

/// <summary>The lines that a person types, with history and editing.</summary>
internal static class LineEditor
{
    public static IEnumerable<string> Lines(Terminal terminal)
    {
        terminal.Error.WriteLine($"{Help.Version}. Type help for the functions, and quit to leave.");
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
