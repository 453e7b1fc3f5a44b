namespace Cauchy.Kernels;

/// <summary>One double.</summary>
internal readonly unsafe struct RealsScalar : IRealLanes<double>
{
    public static int Count => 1;

    public static bool IsFused => Processor.HasFusedMultiplyAdd;

    [MethodImpl(Inline)]
    public static double Load(double* source) => *source;

    [MethodImpl(Inline)]
    public static void Store(double* destination, double value) => *destination = value;

    [MethodImpl(Inline)]
    public static double Broadcast(double value) => value;

    [MethodImpl(Inline)]
    public static double Repeat(double* source, int period) => *source;

    [MethodImpl(Inline)]
    public static double Add(double a, double b) => a + b;

    [MethodImpl(Inline)]
    public static double Subtract(double a, double b) => a - b;

    [MethodImpl(Inline)]
    public static double Multiply(double a, double b) => a * b;

    [MethodImpl(Inline)]
    public static void Interleave(ref double a, ref double b)
    {
        // A pair of single lanes is its own interleaving.
    }

    [MethodImpl(Inline)]
    public static void Deinterleave(ref double a, ref double b)
    {
        // A pair of single lanes is its own interleaving.
    }

    [MethodImpl(Inline)]
    public static double MultiplyAdd(double a, double b, double c) =>
        IsFused ? Math.FusedMultiplyAdd(a, b, c) : a * b + c;

    [MethodImpl(Inline)]
    public static double MultiplySubtract(double a, double b, double c) => MultiplyAdd(a, b, -c);

    [MethodImpl(Inline)]
    public static double SubtractProduct(double a, double b, double c) => MultiplyAdd(-a, b, c);

    [MethodImpl(Inline)]
    public static double AddIfNegative(double a, double addend) => a < 0 ? a + addend : a;

    [MethodImpl(Inline)]
    public static double LoadWords(uint* source) => *source;

    [MethodImpl(Inline)]
    public static void StoreWords(uint* destination, double value) =>
        *destination = (uint)double.ConvertToIntegerNative<long>(value);
}
