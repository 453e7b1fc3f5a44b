namespace Cauchy.Kernels;

/// <summary>The quadratic loops on integer polynomials whose factors are single words.</summary>
internal static unsafe class HornerLoops
{
    /// <summary>Writes f(c), to a destination that holds it.</summary>
    [MethodImpl(Loop)]
    public static void Evaluate(in IntegerVector f, long c, Span<ulong> value, CancellationToken token)
    {
        // The terms take the sign of c, so that the running value is only ever scaled by its magnitude.
        ulong magnitude = (ulong)Math.Abs(c);
        value.Clear();
        for (int i = f.Length - 1; i >= 0; i--)
        {
            token.ThrowIfCancellationRequested();
            Limbs.Scale(value, magnitude);
            Signed.Add(value, f.At(i), WordMath.Mask(c < 0 && i % 2 == 1));
        }
    }

    /// <summary>The numerator and the denominator of Σ weights[i]/(x − points[i]).</summary>
    [MethodImpl(Loop)]
    public static (IntegerVector Top, IntegerVector Bottom) SumOfFractions(
        in IntegerVector weights,
        ReadOnlySpan<long> points
    )
    {
        int n = points.Length;
        long bits = weights.Bits + BitOperations.Log2((uint)n) + 1;
        foreach (long point in points)
            bits += 64 - BitOperations.LeadingZeroCount((ulong)Math.Abs(point));
        IntegerVector both = IntegerVector.Zeros(2 * n + 1, bits);
        nint width = both.Width;
        using var scratch = Scratch.Open();
        ulong* weight = scratch.Pointer<ulong>(weights.Width);
        fixed (ulong* top = both.Words)
        {
            // Both grow downwards from their leading coefficients.
            ulong* bottom = top + n * width;
            bottom[n * width] = 1;
            for (int i = 0; i < n; i++)
            {
                int length = Signed.Magnitude(weights.At(i), new Span<ulong>(weight, weights.Width)).Length;
                bool isNegative = Signed.IsNegative(weights.At(i));
                for (nint k = (n - 1 - i) * width; k < n * width; k += width)
                {
                    if (k + width < n * width)
                        Signed.AddMultiple(top + k, top + k + width, width, -points[i]);
                    if (weights.Width == 1)
                    {
                        Signed.AddMultiple(
                            top + k,
                            bottom + k + width,
                            width,
                            isNegative ? -(long)*weight : (long)*weight
                        );
                    }
                    else
                    {
                        Signed.AddProduct(top + k, width, bottom + k + width, width, weight, length, isNegative);
                    }
                    Signed.AddMultiple(bottom + k, bottom + k + width, width, -points[i]);
                }
            }
        }
        return (both.Window(0, n), both.Window(n, n + 1));
    }

    /// <summary>The product of the differences from one point to all others. The points have at most 61 bits.</summary>
    [MethodImpl(Loop)]
    public static BigInteger ProductOfDifferences(ReadOnlySpan<long> points, int index, Span<ulong> room)
    {
        int length = 1;
        room[0] = 1;
        ulong pending = 1;
        long signs = 0;
        for (int j = 0; j < points.Length; j++)
        {
            long difference = j == index ? 1 : points[index] - points[j];
            ulong factor = (ulong)Math.Abs(difference);
            signs ^= difference;
            if (Modulus64.High(pending, factor) != 0)
            {
                room[length] = Limbs.Scale(room[..length], pending);
                length += room[length] == 0 ? 0 : 1;
                pending = 1;
            }
            pending *= factor;
        }
        room[length] = Limbs.Scale(room[..length], pending);
        BigInteger product = Limbs.ToNatural(room[..(length + 1)]);
        return signs < 0 ? -product : product;
    }
}
