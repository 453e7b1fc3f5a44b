namespace Cauchy.Kernels;

/// <summary>One byte, for a processor without vectors.</summary>
internal readonly unsafe struct BytesScalar : IByteLanes<byte>
{
    public static int Count => 1;

    [MethodImpl(Inline)]
    public static byte Load(byte* source) => *source;

    [MethodImpl(Inline)]
    public static void Store(byte* destination, byte value) => *destination = value;

    [MethodImpl(Inline)]
    public static byte Xor(byte a, byte b) => (byte)(a ^ b);

    [MethodImpl(Inline)]
    public static byte Multiply(byte a, ByteFactor* factor) => factor->Times(a);
}
