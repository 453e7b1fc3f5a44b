using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

/// <summary>Schoolbook products of polynomials in words, summed in double words without any reduction.</summary>
internal static unsafe class WideProducts
{
    /// <summary>sum += a·b. The caller sees to it that no sum overflows.</summary>
    [MethodImpl(Loop)]
    public static void Add(uint[] a, uint[] b, ulong[] sum)
    {
        Debug.Assert(a.Length + b.Length - 1 <= sum.Length);
        if (a.Length < b.Length)
            (a, b) = (b, a);
        fixed (uint* x = a)
        fixed (ulong* first = sum)
        {
            for (int j = 0; j < b.Length; j++)
            {
                ulong* z = first + j;
                ulong factor = b[j];
                nint i = 0;
                Vector256<uint> factors = Vector256.Create(b[j]);
                for (; Avx2.IsSupported && i + Vector256<ulong>.Count <= a.Length; i += Vector256<ulong>.Count)
                {
                    Vector256<uint> words = Avx2.ConvertToVector256Int64(x + i).AsUInt32();
                    (Vector256.Load(z + i) + Avx2.Multiply(words, factors)).Store(z + i);
                }
                for (; i < a.Length; i++)
                    z[i] += x[i] * factor;
            }
        }
    }
}
