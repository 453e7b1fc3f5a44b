using System.Runtime.Intrinsics;

namespace Cauchy.Tests.Kernels;

/// <summary>As many lanes as AVX-512 has, on any processor.</summary>
internal readonly unsafe struct EightReals : IRealLanes<Vector512<double>>
{
    public static int Count => 8;

    public static bool IsFused => true;

    public static Vector512<double> Load(double* source) => Vector512.Load(source);

    public static void Store(double* destination, Vector512<double> value) => value.Store(destination);

    public static Vector512<double> Broadcast(double value) => Vector512.Create(value);

    public static Vector512<double> Repeat(double* source, int period) => Each(i => source[i % period]);

    public static Vector512<double> Add(Vector512<double> a, Vector512<double> b) => a + b;

    public static Vector512<double> Subtract(Vector512<double> a, Vector512<double> b) => a - b;

    public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    public static void Interleave(ref Vector512<double> a, ref Vector512<double> b)
    {
        Vector512<double>[] pair = [a, b];
        a = Each(i => pair[i % 2][i / 2]);
        b = Each(i => pair[i % 2][(Count + i) / 2]);
    }

    public static void Deinterleave(ref Vector512<double> a, ref Vector512<double> b)
    {
        Vector512<double>[] pair = [a, b];
        a = Each(i => pair[2 * i / Count][2 * i % Count]);
        b = Each(i => pair[2 * i / Count][2 * i % Count + 1]);
    }

    public static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Vector512.FusedMultiplyAdd(a, b, c);

    public static Vector512<double> MultiplySubtract(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        MultiplyAdd(a, b, -c);

    public static Vector512<double> SubtractProduct(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        MultiplyAdd(-a, b, c);

    public static Vector512<double> AddIfNegative(Vector512<double> a, Vector512<double> addend) =>
        a + (Vector512.LessThan(a, Vector512<double>.Zero) & addend);

    public static Vector512<double> LoadWords(uint* source) => Each(i => source[i]);

    public static void StoreWords(uint* destination, Vector512<double> value)
    {
        for (int i = 0; i < Count; i++)
            destination[i] = (uint)value[i];
    }

    private static Vector512<double> Each(Func<int, double> lane) =>
        Vector512.Create<double>(Enumerable.Range(0, Count).Select(lane).ToArray());
}
