namespace Cauchy.Cli;

/// <summary>A text that errors can point into. Only a file has a name.</summary>
internal sealed record Source(string Text, string? Name = null)
{
    private const string Key = "Cauchy.Source";

    public static Source? Of(Exception error) => error.Data[Key] as Source;

    /// <summary>For an exception filter: says that a marked span lies in this text, and lets the exception pass.</summary>
    public bool Passes(Exception error)
    {
        if (Blame.Of(error) is not null) error.Data[Key] ??= this;
        return false;
    }

    public FormatException Error(string message, int start, int end)
    {
        FormatException error = Blame.On(new FormatException(message), start, end);
        Passes(error);
        return error;
    }

    public TResult Use<TResult>(Func<TResult> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (Passes(error))
        {
            throw;
        }
    }
}
