using System.Numerics;

namespace LibraryChecker;

/// <summary>Reads and writes natural numbers as bytes, which is many times faster than the console's text.</summary>
internal sealed class Judge(Stream input, Stream output)
{
    private readonly byte[] read = new byte[1 << 16];
    private readonly byte[] written = new byte[1 << 16];
    private int position;
    private int available;
    private int length;

    public ulong Number()
    {
        int c = NextByte();
        while (c is >= 0 and <= ' ')
            c = NextByte();
        if (c < 0)
            throw new FormatException("The input ends too soon.");
        if (c is < '0' or > '9')
            throw new FormatException($"The input has '{(char)c}' in place of a number.");
        ulong value = 0;
        for (; c is >= '0' and <= '9'; c = NextByte())
            value = checked(10 * value + (uint)(c - '0'));
        return value;
    }

    public int Count() => checked((int)Number());

    public uint Word() => checked((uint)Number());

    public uint[] Words(int count) => Numbers<uint>(count);

    public T[] Numbers<T>(int count)
        where T : IBinaryInteger<T>
    {
        var values = new T[count];
        for (int i = 0; i < count; i++)
            values[i] = T.CreateChecked(Number());
        return values;
    }

    public void Print(params ReadOnlySpan<int> values) => Print<int>(values);

    public void Print<T>(ReadOnlySpan<T> values)
        where T : IUtf8SpanFormattable
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (length > written.Length - 32)
                Flush();
            if (i > 0)
                written[length++] = (byte)' ';
            values[i].TryFormat(written.AsSpan(length), out int bytes, default, null);
            length += bytes;
        }

        if (length == written.Length)
            Flush();
        written[length++] = (byte)'\n';
    }

    public void Flush()
    {
        output.Write(written, 0, length);
        length = 0;
    }

    private int NextByte()
    {
        if (position == available)
        {
            available = input.Read(read);
            position = 0;
        }

        return position < available ? read[position++] : -1;
    }
}
