using System.Numerics;

namespace LibraryChecker;

/// <summary>Reads and writes natural numbers as bytes, which is many times faster than the console's text.</summary>
internal static class Judge
{
    private static readonly Stream Input = Console.OpenStandardInput();
    private static readonly Stream Output = Console.OpenStandardOutput();
    private static readonly byte[] Read = new byte[1 << 16];
    private static readonly byte[] Written = new byte[1 << 16];
    private static int position;
    private static int available;
    private static int length;

    public static ulong Number()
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

    public static int Count() => checked((int)Number());

    public static uint Word() => checked((uint)Number());

    public static uint[] Words(int count) => Numbers<uint>(count);

    public static T[] Numbers<T>(int count)
        where T : IBinaryInteger<T>
    {
        var values = new T[count];
        for (int i = 0; i < count; i++)
            values[i] = T.CreateChecked(Number());
        return values;
    }

    /// <summary>The coefficients of a series with the given number of pairs of an index and a coefficient.</summary>
    public static uint[] Sparse(int length, int terms)
    {
        var coefficients = new uint[length];
        for (int i = 0; i < terms; i++)
            coefficients[Count()] = Word();
        return coefficients;
    }

    public static void Print(params ReadOnlySpan<int> values) => Print<int>(values);

    public static void Print(uint[] values) => Print<uint>(values);

    public static void PrintCounted(uint[] values)
    {
        Print(values.Length);
        Print(values);
    }

    public static void Print<T>(ReadOnlySpan<T> values)
        where T : IUtf8SpanFormattable
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (length > Written.Length - 32)
                Flush();
            if (i > 0)
                Written[length++] = (byte)' ';
            values[i].TryFormat(Written.AsSpan(length), out int bytes, default, null);
            length += bytes;
        }

        if (length == Written.Length)
            Flush();
        Written[length++] = (byte)'\n';
        Flush();
    }

    private static void Flush()
    {
        Output.Write(Written, 0, length);
        length = 0;
    }

    private static int NextByte()
    {
        if (position == available)
        {
            available = Input.Read(Read);
            position = 0;
        }

        return position < available ? Read[position++] : -1;
    }
}
