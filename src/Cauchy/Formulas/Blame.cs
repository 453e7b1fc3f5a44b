namespace Cauchy.Formulas;

/// <summary>Marks an exception, of any type, with the text that caused it.</summary>
internal static class Blame
{
    private const string Key = "Cauchy.SourceSpan";

    /// <summary>The first mark stays, since it is the most exact.</summary>
    public static TException On<TException>(TException error, SourceSpan span)
        where TException : Exception
    {
        error.Data[Key] ??= span.AsWritten;
        return error;
    }

    public static SourceSpan? Of(Exception error) => error.Data[Key] as SourceSpan;
}
