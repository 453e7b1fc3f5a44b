namespace Cauchy.Kernels;

/// <summary>
/// Horner's rule for integer coefficients at a complex point, on a fixed number of limbs in two's complement. The
/// largest term so far sets the unit of each step, in whole limbs, so nothing is shifted or allocated.
/// </summary>
internal sealed unsafe class LimbHorner(BigInteger[] coefficients, double[] logs)
{
    private readonly ulong[][] rows = Array.ConvertAll(coefficients, TwosComplement);

    /// <summary>The value, off by less than 2^-bits times the largest term. The point is not zero.</summary>
    [MethodImpl(Loop)]
    public Dyadic Evaluate(Dyadic point, long bits)
    {
        // A partial sum is at most n times its largest term, and each of n steps loses under four units.
        double headroom = Math.Log2(rows.Length) + 3;
        int kept = (int)Math.Ceiling((bits + 2 * headroom) / 64) + 1;
        long pointUnit = point.Exponent >> 6;
        Dyadic z = point.InUnits(64 * pointUnit);
        double logPoint = point.Log;

        using var scratch = Scratch.Open();
        ReadOnlySpan<ulong> x = Limbs.Take(scratch, z.Real);
        ReadOnlySpan<ulong> y = Limbs.Take(scratch, z.Imaginary);
        int width = kept + Math.Max(x.Length, y.Length);
        Span<ulong> memory = scratch.Take<ulong>(4 * width);
        memory.Clear();
        Span<ulong> real = memory[..width];
        Span<ulong> imaginary = memory.Slice(width, width);
        Span<ulong> nextReal = memory.Slice(2 * width, width);
        Span<ulong> nextImaginary = memory[(3 * width)..];

        double largest = double.NegativeInfinity;
        long unit = 0;
        for (int k = rows.Length - 1; k >= 0; k--)
        {
            memory[(2 * width)..].Clear();
            AddProduct(nextReal, real, x, z.Real.Sign);
            largest = Math.Max(largest + logPoint, logs[k]);
            long nextUnit = (long)Math.Ceiling((largest + headroom) / 64) - kept;
            long dropped = nextUnit - unit - pointUnit;
            if (!y.IsEmpty)
            {
                AddProduct(nextReal, imaginary, y, -z.Imaginary.Sign);
                AddProduct(nextImaginary, real, y, z.Imaginary.Sign);
                AddProduct(nextImaginary, imaginary, x, z.Real.Sign);
                AddWindows(imaginary, kept, nextImaginary, dropped, [0], 0);
            }

            AddWindows(real, kept, nextReal, dropped, rows[k], nextUnit);
            unit = nextUnit;
        }

        return new(Limbs.ToSigned(real), Limbs.ToSigned(imaginary), 64 * unit);
    }

    private static ulong[] TwosComplement(BigInteger value)
    {
        ulong[] limbs = new ulong[Signed.WidthFor(value.GetBitLength())];
        Signed.Write(value, limbs);
        return limbs;
    }

    /// <summary>sum += sign·a·factor, modulo the common width of sum and a.</summary>
    [MethodImpl(Loop)]
    private static void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> factor, int sign)
    {
        fixed (
            ulong* target = sum,
                source = a
        )
        {
            for (int i = 0; i < factor.Length; i++)
            {
                if (sign > 0)
                    Limbs.AddProduct(target + i, source, sum.Length - i, factor[i]);
                else
                    Limbs.SubtractProduct(target + i, source, sum.Length - i, factor[i]);
            }
        }
    }

    /// <summary>Adds so many limbs of two numbers, each from its own start, and extends the sign of the sum.</summary>
    [MethodImpl(Loop)]
    private static void AddWindows(
        Span<ulong> sum,
        int count,
        ReadOnlySpan<ulong> a,
        long aStart,
        ReadOnlySpan<ulong> b,
        long bStart
    )
    {
        ulong carry = 0;
        for (int i = 0; i < count; i++)
            sum[i] = Limbs.Add(LimbAt(a, aStart + i), LimbAt(b, bStart + i), ref carry);

        ulong sign = Signed.Fill(sum[..count]);
        for (int i = count; i < sum.Length; i++)
            sum[i] = sign;
    }

    [MethodImpl(Inline)]
    private static ulong LimbAt(ReadOnlySpan<ulong> number, long index)
    {
        if ((ulong)index < (ulong)number.Length)
            return number[(int)index];
        return index < 0 ? 0 : Signed.Fill(number);
    }
}
