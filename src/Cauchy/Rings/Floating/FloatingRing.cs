using System.Runtime.InteropServices;

namespace Cauchy.Rings;

internal readonly struct FloatingArithmetic<T> : IArithmetic<T>
    where T : INumberBase<T>
{
    // Adding zero turns −0 into 0.
    public T Reduce(T a) => a + T.Zero;

    public bool IsZero(T a) => T.IsZero(a);

    public T Add(T a, T b) => a + b;

    public T Subtract(T a, T b) => a - b;

    public T Multiply(T a, T b) => a * b;
}

/// <summary>
/// Real or complex doubles. Evenly sized operands go straight to the FFT, others through <see cref="HullProduct{T}"/>,
/// and NaN and infinities term by term.
/// </summary>
internal abstract class FloatingRing<T>(VectorWidth width)
    : ElementwiseRing<T, FloatingArithmetic<T>>(default, T.Zero, T.One, Thresholds.Floating, width),
        IInexact<T>
    where T : unmanaged, INumberBase<T>
{
    // Operands count as even if all but a few terms at their ends lie under a plateau within this factor of their
    // largest.
    private const double Plateau = 1.0 / 16;

    // Between this and its inverse, a transform neither overflows nor underflows.
    private const double Moderate = 1e120;

    internal sealed override IInexact<T> Inexact => this;

    internal sealed override bool HasFixedSize => false;

    public abstract bool IsComplex { get; }

    public abstract Complex ToComplex(T a);

    public abstract T FromComplex(Complex value);

    public sealed override T Divide(T a, T b) => IsZero(b) ? throw NotAUnit(b) : Reduce(a / b);

    public sealed override bool TryInvert(T a, out T inverse)
    {
        inverse = IsZero(a) ? Zero : One / a;
        return !IsZero(a);
    }

    public sealed override T FromInteger(BigInteger value) => T.CreateChecked((double)(Rational)value);

    internal static ReadOnlySpan<double> Parts(ReadOnlySpan<T> a) => MemoryMarshal.Cast<T, double>(a);

    /// <summary>The larger of the real and imaginary parts.</summary>
    [MethodImpl(Inline)]
    internal static double Size(T a) =>
        a is Complex z ? Math.Max(Math.Abs(z.Real), Math.Abs(z.Imaginary)) : Math.Abs((double)(object)a);

    internal sealed override int FirstNonUnit(int limit) => limit + 1;

    // A product with the inverse would round twice.
    internal sealed override void Divide(ReadOnlySpan<T> a, T divisor, Span<T> destination) =>
        DivideEach(a, divisor, destination);

    /// <summary>A window of the product by the FFT alone, in blocks if one operand is much the shorter.</summary>
    public void PlainProduct(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        int shorter = Math.Min(a.Length, b.Length);
        int step = Math.Max(WordMath.CeilingPowerOfTwo(4 * shorter), 1024) - shorter + 1;
        if (destination.Length <= 2 * step)
            step = destination.Length;
        for (int at = 0; at < destination.Length; at += step)
        {
            CheckCancellation();
            Span<T> block = destination.Slice(at, Math.Min(step, destination.Length - at));
            PlainBlock(a, b, start + at, block);
        }
    }

    /// <summary>Coefficients from <paramref name="length"/> on may wrap around, with either sign.</summary>
    protected abstract void CyclicProduct(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        int length,
        int start,
        Span<T> destination
    );

    /// <summary>The direct product on vectors, if that pays and all values are finite.</summary>
    protected abstract bool TryShortProduct(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination);

    // Zeros are skipped here as they are in long products, so that infinity times an absent term is no NaN on either
    // side of a threshold.
    private protected sealed override void DirectProduct(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        int start,
        Span<T> destination
    )
    {
        if (b.Length <= destination.Length && TryShortProduct(a, b, start, destination))
            return;
        bool isFinite = double.IsFinite(RealLoops.Largest(Parts(a)) + RealLoops.Largest(Parts(b)));
        if (!isFinite && TryProductWithNonFinite(a, b, start, destination))
            return;
        if (b.Length <= destination.Length)
            ProductByTerms(a, b, start, destination);
        else
            base.DirectProduct(a, b, start, destination);
    }

    private protected sealed override void TrimmedProduct(
        ReadOnlySpan<T> a,
        ReadOnlySpan<T> b,
        int start,
        Span<T> destination
    )
    {
        if (Math.Min(b.Length, destination.Length) <= Thresholds.DirectProduct)
        {
            DirectProduct(a, b, start, destination);
            return;
        }
        double aSize = RealLoops.Largest(Parts(a));
        double bSize = RealLoops.Largest(Parts(b));
        if (!double.IsFinite(aSize + bSize) && TryProductWithNonFinite(a, b, start, destination))
            return;
        if (TrySparseProduct(a, b, start, destination, Thresholds.SparseTerms))
            return;
        (int aLow, int aHigh) = Margins(a, aSize);
        (int bLow, int bHigh) = Margins(b, bSize);
        bool isEven = Math.Max(aLow + bLow, aHigh + bHigh) <= Thresholds.DirectProduct;
        bool isExtreme = Math.Max(aSize, bSize) > Moderate || Math.Min(aSize, bSize) < 1 / Moderate;
        if (!isEven || isExtreme)
        {
            HullProduct<T>.Multiply(this, a, b, start, destination);
            return;
        }
        int total = a.Length + b.Length - 1;
        int half = WordMath.CeilingPowerOfTwo(total) / 2;
        int excess = Overhang.IsSmall(a.Length, total, half) ? total - half : 0;
        int low = Math.Clamp(Math.Max(aLow + bLow, excess) - start, 0, destination.Length);
        int high = Math.Clamp(total - Math.Max(aHigh + bHigh, excess) - start, low, destination.Length);
        Product(a, b, start, destination[..low]);
        PlainProduct(a, b, start + low, destination[low..high]);
        Product(a, b, start + high, destination[high..]);
    }

    private void PlainBlock(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        int end = start + destination.Length;
        int skipA = Math.Max(0, start - b.Length + 1);
        int skipB = Math.Max(0, start - a.Length + 1);
        a = a.Window(skipA, end - skipA);
        b = b.Window(skipB, end - skipB);
        start -= skipA + skipB;

        // The transform holds the operands and the window, and what wraps around stays below the window.
        int unwrapped = Math.Max(start + destination.Length, a.Length + b.Length - 1 - start);
        int length = Math.Max(unwrapped, Math.Max(a.Length, b.Length));
        CyclicProduct(a, b, length, start, destination);
    }

    /// <summary>How many terms at each end come before the plateau.</summary>
    private static (int Low, int High) Margins(ReadOnlySpan<T> a, double largest)
    {
        int low = 0;
        int high = 0;
        while (Size(a[low]) < largest * Plateau)
            low++;
        while (Size(a[a.Length - 1 - high]) < largest * Plateau)
            high++;
        return (low, high);
    }

    private bool TryProductWithNonFinite(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        T[] x = a.ToArray();
        T[] y = b.ToArray();
        if (!(ClearNonFinite(x) | ClearNonFinite(y)))
            return false;
        Product(x, y, start, destination);
        AddNonFinite(a, b, start, destination);
        AddNonFinite(b, a, start, destination);
        return true;
    }

    private static bool ClearNonFinite(Span<T> values)
    {
        bool found = false;
        foreach (ref T value in values)
        {
            if (T.IsFinite(value))
                continue;
            value = T.Zero;
            found = true;
        }
        return found;
    }

    /// <summary>
    /// Adds the products of a's NaN and infinities with the nonzero terms of b. A NaN is final, so it is looked for
    /// only once.
    /// </summary>
    private void AddNonFinite(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        int settled = 0;
        for (int i = 0; i < a.Length; i++)
        {
            if (T.IsFinite(a[i]))
                continue;
            CheckCancellation();
            settled = Math.Max(settled, i - start);
            while (settled < destination.Length && T.IsNaN(destination[settled]))
                settled++;
            for (int k = settled; k < destination.Length && start + k - i < b.Length; k++)
            {
                if (!IsZero(b[start + k - i]))
                    destination[k] += a[i] * b[start + k - i];
            }
        }
    }
}
