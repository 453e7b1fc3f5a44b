using System.Runtime.CompilerServices;

namespace Cauchy.Tests.Kernels;

/// <summary>512 bits as words, so that the widest loops run on any processor.</summary>
[InlineArray(8)]
internal struct EightWords
{
    private ulong first;

    public static EightWords Of(Func<int, ulong> word)
    {
        EightWords words = default;
        for (int i = 0; i < 8; i++)
            words[i] = word(i);
        return words;
    }
}

/// <summary>The carry-less instructions of AVX-512, as the processor's manual defines them.</summary>
internal readonly unsafe struct CarrylessModel : ICarrylessLanes<EightWords>
{
    public static int Count => 8;

    public static EightWords Load(ulong* source) => *(EightWords*)source;

    public static void Store(ulong* destination, EightWords value) => *(EightWords*)destination = value;

    public static EightWords LoadFirst(ulong* source, int count) => EightWords.Of(i => i < count ? source[i] : 0);

    public static void StoreFirst(ulong* destination, EightWords value, int count)
    {
        for (int i = 0; i < Math.Min(count, Count); i++)
            destination[i] = value[i];
    }

    public static EightWords Broadcast(ulong value) => EightWords.Of(_ => value);

    public static EightWords Xor(EightWords a, EightWords b) => EightWords.Of(i => a[i] ^ b[i]);

    public static EightWords ShiftLeft(EightWords a, int bits) => EightWords.Of(i => a[i] << bits);

    public static EightWords ShiftRight(EightWords a, int bits) => EightWords.Of(i => a[i] >> bits);

    public static EightWords MultiplyLow(EightWords a, EightWords b) =>
        EightWords.Of(i => Carryless.Multiply(a[i & ~1], b[i & ~1])[i & 1]);

    public static EightWords MultiplyHighByLow(EightWords a, EightWords b) =>
        EightWords.Of(i => Carryless.Multiply(a[i | 1], b[i & ~1])[i & 1]);

    public static EightWords LowWords(EightWords a, EightWords b) => EightWords.Of(i => i % 2 == 0 ? a[i] : b[i - 1]);

    public static EightWords HighWords(EightWords a, EightWords b) => EightWords.Of(i => i % 2 == 0 ? a[i + 1] : b[i]);

    public static EightWords ShiftIn(EightWords previous, EightWords current) =>
        EightWords.Of(i => i == 0 ? previous[7] : current[i - 1]);
}

/// <summary>
/// GF2P8AFFINEQB on 64 bytes: bit i of a result is the parity of the operand and byte 7 − i of the matrix.
/// </summary>
internal readonly unsafe struct GfniModel : IByteLanes<EightWords>
{
    public static int Count => 64;

    public static EightWords Load(byte* source) => *(EightWords*)source;

    public static void Store(byte* destination, EightWords value) => *(EightWords*)destination = value;

    public static EightWords Xor(EightWords a, EightWords b) => CarrylessModel.Xor(a, b);

    public static EightWords Multiply(EightWords a, ByteFactor* factor)
    {
        EightWords result = default;
        for (int at = 0; at < Count; at++)
        {
            for (int i = 0; i < 8; i++)
            {
                int parity = BitOperations.PopCount(((byte*)&a)[at] & factor->Matrix >> (8 * (7 - i))) & 1;
                ((byte*)&result)[at] |= (byte)(parity << i);
            }
        }
        return result;
    }
}
