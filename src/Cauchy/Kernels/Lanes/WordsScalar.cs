namespace Cauchy.Kernels;

/// <summary>One word, held in 64 bits so that it has room for a product. It has no odd lane.</summary>
internal readonly unsafe struct WordsScalar : IWordLanes<ulong>
{
    public static int Count => 1;

    [MethodImpl(Inline)]
    public static ulong Load(uint* source) => *source;

    [MethodImpl(Inline)]
    public static void Store(uint* destination, ulong value) => *destination = (uint)value;

    [MethodImpl(Inline)]
    public static ulong Broadcast(uint value) => value;

    [MethodImpl(Inline)]
    public static ulong Repeat(uint* source, int period) => *source;

    [MethodImpl(Inline)]
    public static ulong Add(ulong a, ulong b) => (uint)a + (uint)b;

    [MethodImpl(Inline)]
    public static ulong Subtract(ulong a, ulong b) => (uint)a - (uint)b;

    [MethodImpl(Inline)]
    public static ulong Multiply(ulong a, ulong b) => (uint)a * (uint)b;

    [MethodImpl(Inline)]
    public static void Interleave(ref ulong a, ref ulong b)
    {
        // A pair of single lanes is its own interleaving.
    }

    [MethodImpl(Inline)]
    public static void Deinterleave(ref ulong a, ref ulong b)
    {
        // A pair of single lanes is its own interleaving.
    }

    [MethodImpl(Inline)]
    public static ulong Min(ulong a, ulong b)
    {
        // Branch-free: the JIT emits no conditional move inside a loop.
        long difference = (long)a - (long)b;
        return b + (ulong)(difference & (difference >> 63));
    }

    [MethodImpl(Inline)]
    public static ulong And(ulong a, ulong b) => a & b;

    [MethodImpl(Inline)]
    public static ulong ShiftRight(ulong a, int bits) => (uint)a >> bits;

    [MethodImpl(Inline)]
    public static ulong MultiplyEven(ulong a, ulong b) => (ulong)(uint)a * (uint)b;

    [MethodImpl(Inline)]
    public static ulong OddToEven(ulong a) => 0;

    [MethodImpl(Inline)]
    public static ulong AddWide(ulong a, ulong b) => a + b;

    [MethodImpl(Inline)]
    public static ulong SubtractWide(ulong a, ulong b) => a - b;

    [MethodImpl(Inline)]
    public static ulong ShiftLeftWide(ulong a, int bits) => a << bits;

    [MethodImpl(Inline)]
    public static ulong ShiftRightWide(ulong a, int bits) => a >> bits;

    [MethodImpl(Inline)]
    public static ulong BroadcastWide(ulong value) => value;

    [MethodImpl(Inline)]
    public static ulong HighHalves(ulong even, ulong odd) => even >> 32;

    [MethodImpl(Inline)]
    public static ulong SumWide(ulong a) => a;
}
