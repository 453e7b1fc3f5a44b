using System.Runtime.InteropServices;

namespace Cauchy.Rings;

/// <summary>
/// A floating-point product whose error follows the upper concave hull of the logarithms of the coefficients (van der
/// Hoeven, "Making fast multiplication of polynomials numerically stable"). The product's hull merges the operands'
/// slopes. Each stretch of it that stays close to one tangent is found by one FFT, after x is rescaled to make that
/// tangent level, from only those terms that matter there.
/// </summary>
internal readonly ref struct HullProduct<T>
    where T : unmanaged, INumberBase<T>
{
    // In bits: how far a stretch may fall below its tangent, and how far below the hull a term is dropped.
    private const double Sag = 6;
    private const double Negligible = 96;

    private readonly FloatingRing<T> ring;
    private readonly ReadOnlySpan<T> a;
    private readonly ReadOnlySpan<T> b;
    private readonly ReadOnlySpan<double> aHull;
    private readonly ReadOnlySpan<double> bHull;

    // For each coefficient k of the product, the i at which aHull[i] + bHull[k − i] is largest.
    private readonly Span<int> peaks;

    private HullProduct(FloatingRing<T> ring, ReadOnlySpan<T> a, ReadOnlySpan<T> b, in Scratch scratch)
    {
        this.ring = ring;
        this.a = a;
        this.b = b;
        aHull = Hull(a, scratch.Take<double>(a.Length));
        bHull = Hull(b, scratch.Take<double>(b.Length));
        peaks = scratch.Take<int>(a.Length + b.Length - 1);
        int i = 0;
        for (int k = 0; k < peaks.Length; k++)
        {
            peaks[k] = i;
            int j = k - i;
            bool advancesInA =
                j == b.Length - 1 || (i < a.Length - 1 && aHull[i + 1] - aHull[i] > bHull[j + 1] - bHull[j]);
            if (advancesInA)
                i++;
        }
    }

    /// <summary>The operands must be finite and not zero.</summary>
    public static void Multiply(
        FloatingRing<T> ring,
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        int start,
        Span<T> destination
    )
    {
        using var scratch = Scratch.Open();
        int aZeros = ring.Valuation(a);
        int bZeros = ring.Valuation(b);
        var product = new HullProduct<T>(ring, ring.Trim(a[aZeros..]), ring.Trim(b[bZeros..]), scratch);
        destination.Clear();
        start -= aZeros + bZeros;
        int low = Math.Max(start, 0);
        int end = Math.Min(start + destination.Length, product.peaks.Length);
        while (low < end)
        {
            int touch = low;
            while (touch + 1 < end && product.IsNearTangent(touch + 1, low))
                touch++;
            int high = touch + 1;
            while (high < end && product.IsNearTangent(touch, high))
                high++;
            product.MultiplyStretch(low, touch, destination[(low - start)..(high - start)]);
            low = high;
        }
    }

    private static Span<double> Hull(ReadOnlySpan<T> a, Span<double> hull)
    {
        for (int i = 0; i < a.Length; i++)
            hull[i] = T.IsZero(a[i]) ? double.NegativeInfinity : Math.ILogB(FloatingRing<T>.Size(a[i]));
        NewtonPolygon.Fill(hull);
        return hull;
    }

    /// <summary>Multiplies element i by 2^(offset + slope·i).</summary>
    private static void Tilt(Span<T> values, double offset, double slope)
    {
        for (int i = 0; i < values.Length; i++)
        {
            double exponent = offset + slope * i;
            double whole = Math.Floor(exponent);
            double factor = double.Exp2(exponent - whole);
            Span<double> parts = MemoryMarshal.Cast<T, double>(values.Slice(i, 1));
            foreach (ref double part in parts)
                part = Math.ScaleB(part, (int)whole) * factor;
        }
    }

    private double Height(int k) => aHull[peaks[k]] + bHull[k - peaks[k]];

    private double Slope(int k)
    {
        if (k > 0)
            return Height(k) - Height(k - 1);
        return peaks.Length > 1 ? Height(1) - Height(0) : 0;
    }

    private bool IsNearTangent(int touch, int k) => Height(touch) + Slope(touch) * (k - touch) - Height(k) <= Sag;

    /// <summary>The furthest i in one direction whose term still matters to coefficient k.</summary>
    private int Reach(int k, int direction)
    {
        int near = peaks[k];
        int far = direction < 0 ? Math.Max(0, k - b.Length + 1) : Math.Min(k, a.Length - 1);
        while (near != far)
        {
            int middle = near + direction * ((Math.Abs(far - near) + 1) / 2);
            if (aHull[middle] + bHull[k - middle] >= Height(k) - Negligible)
                near = middle;
            else
                far = middle - direction;
        }
        return near;
    }

    private void MultiplyStretch(int low, int touch, Span<T> destination)
    {
        int last = low + destination.Length - 1;
        int aFirst = Reach(low, -1);
        int bFirst = low - Reach(low, 1);
        int start = low - aFirst - bFirst;
        int aEnd = Reach(last, 1) + 1;
        int bEnd = last - Reach(last, -1) + 1;
        ReadOnlySpan<T> x = a[aFirst..aEnd];
        ReadOnlySpan<T> y = b[bFirst..bEnd];
        if (Math.Min(Math.Min(x.Length, y.Length), destination.Length) <= ring.Thresholds.DirectProduct)
        {
            ring.Product(x, y, start, destination);
            return;
        }
        using var scratch = Scratch.Open();
        Span<T> levelX = scratch.Copy(x);
        Span<T> levelY = scratch.Copy(y);

        // With few bits in the slope and the offsets, every exponent is exact.
        double slope = Coarse(Slope(touch));
        int i = peaks[touch];
        int j = touch - i;
        double aOffset = Coarse(aHull[i]) + slope * (aFirst - i);
        double bOffset = Coarse(bHull[j]) + slope * (bFirst - j);
        Tilt(levelX, -aOffset, -slope);
        Tilt(levelY, -bOffset, -slope);
        ring.PlainProduct(levelX, levelY, start, destination);
        Tilt(destination, aOffset + bOffset + slope * start, slope);
    }

    private static double Coarse(double value) => Math.ScaleB(Math.Round(Math.ScaleB(value, 32)), -32);
}
