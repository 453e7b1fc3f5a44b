namespace Cauchy.Formulas;

/// <summary>
/// Passes text on to a writer. Between <see cref="Begin"/> and <see cref="End"/> it gathers the pieces first, since a
/// writer's checks for each piece cost more than the arithmetic of a term.
/// </summary>
internal sealed class TextBatch(TextWriter target)
{
    private const int LeastItems = 64;
    private const int Capacity = 4096;

    private char[] gathered = [];
    private int length;

    /// <summary>Starts to gather, if that many items repay it.</summary>
    public void Begin(int items)
    {
        if (items >= LeastItems && gathered.Length == 0)
            gathered = new char[Capacity];
    }

    public void End()
    {
        Flush();
        gathered = [];
    }

    [MethodImpl(Inline)]
    public void Write(char letter)
    {
        if (length < gathered.Length)
            gathered[length++] = letter;
        else
            WriteThrough([letter]);
    }

    [MethodImpl(Inline)]
    public void Write(ReadOnlySpan<char> text)
    {
        if (text.TryCopyTo(gathered.AsSpan(length)))
            length += text.Length;
        else
            WriteThrough(text);
    }

    /// <summary>Makes the digits in their place, since a copy of them would wait for each store.</summary>
    [MethodImpl(Inline)]
    public void WriteDigits(ulong word)
    {
        if (gathered.Length - length >= WordDigits.Room)
            length += WordDigits.Write(word, gathered.AsSpan(length));
        else
            WriteDigitsThrough(word);
    }

    private void WriteDigitsThrough(ulong word)
    {
        Span<char> digits = stackalloc char[WordDigits.Room];
        WriteThrough(digits[..WordDigits.Write(word, digits)]);
    }

    private void WriteThrough(ReadOnlySpan<char> text)
    {
        Flush();
        target.Write(text);
    }

    private void Flush()
    {
        if (length > 0)
            target.Write(gathered, 0, length);
        length = 0;
    }
}
