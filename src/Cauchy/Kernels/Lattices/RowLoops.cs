using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>Loops on the rows of a matrix of doubles. A row is padded with zeros to whole vectors.</summary>
internal static class RowLoops
{
    public static double[] NewRow(int length) => new double[Padded(length)];

    [MethodImpl(Loop)]
    public static double Dot(double[] a, double[] b)
    {
        Span<Vector<double>> x = Vectors(a, a.Length);
        Span<Vector<double>> y = Vectors(b, a.Length);
        Vector<double> even = default;
        Vector<double> odd = default;
        int i = 0;
        for (; i + 1 < x.Length; i += 2)
        {
            even = Vector.MultiplyAddEstimate(x[i], y[i], even);
            odd = Vector.MultiplyAddEstimate(x[i + 1], y[i + 1], odd);
        }
        if (i < x.Length)
            even = Vector.MultiplyAddEstimate(x[i], y[i], even);
        return Vector.Sum(even + odd);
    }

    /// <summary>sum += factor·a, where a is zero from <paramref name="length"/> on.</summary>
    [MethodImpl(Inline)]
    public static void AddScaled(double[] a, int length, double factor, double[] sum)
    {
        Span<Vector<double>> x = Vectors(a, length);
        Span<Vector<double>> z = Vectors(sum, length)[..x.Length];
        var scale = new Vector<double>(factor);
        for (int i = 0; i < x.Length; i++)
            z[i] = Vector.MultiplyAddEstimate(x[i], scale, z[i]);
    }

    /// <summary>sum += factor·a. Returns whether every result is below the limit in magnitude.</summary>
    [MethodImpl(Inline)]
    public static bool AddScaledWithin(double[] a, double factor, double[] sum, double limit)
    {
        Span<Vector<double>> x = Vectors(a, a.Length);
        Span<Vector<double>> z = Vectors(sum, a.Length)[..x.Length];
        var scale = new Vector<double>(factor);
        var limits = new Vector<double>(limit);
        Vector<long> within = Vector<long>.AllBitsSet;
        for (int i = 0; i < x.Length; i++)
        {
            Vector<double> result = Vector.MultiplyAddEstimate(x[i], scale, z[i]);
            within &= Vector.LessThan(Vector.Abs(result), limits);
            z[i] = result;
        }
        return within == Vector<long>.AllBitsSet;
    }

    [MethodImpl(Inline)]
    private static int Padded(int length) => (length + Vector<double>.Count - 1) & -Vector<double>.Count;

    [MethodImpl(Inline)]
    private static Span<Vector<double>> Vectors(double[] row, int length) =>
        MemoryMarshal.Cast<double, Vector<double>>(new Span<double>(row, 0, Padded(length)));
}
