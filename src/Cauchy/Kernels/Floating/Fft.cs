using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Plain products and transforms in floating point, with an error relative to the largest coefficient. Operands must be
/// finite and of moderate size.
/// </summary>
internal abstract unsafe class Fft
{
    // Every lane of the shortest product still has a layer to run.
    private const int ShortestProduct = 16;

    private static readonly Fft?[] Known = new Fft?[(int)VectorWidth.Bits512 + 1];

    protected Fft() => Plans = new PlanCache<PlanKey>(Build);

    internal enum PlanKind
    {
        Forward,
        Inverse,
        Untangling,
        ComplexProduct,
        RealProduct,
    }

    public PlanCache<PlanKey> Plans { get; }

    [MethodImpl(Inline)]
    public static Fft For(VectorWidth width) => Known[(int)width] ??= Create(width);

    /// <summary>One with plans of its own.</summary>
    public static Fft Create(VectorWidth width) =>
        width switch
        {
            VectorWidth.Bits512 => new Fft<Complexes512, Vector512<double>>(),
            VectorWidth.Bits256 => new Fft<Complexes256, Vector256<double>>(),
            _ => new Fft<Complexes128, Vector128<double>>(),
        };

    /// <summary>e^(−2πi·turns).</summary>
    public static Complex Rotation(double turns)
    {
        (double sine, double cosine) = double.SinCosPi(-2 * turns);
        return new Complex(cosine, sine);
    }

    /// <summary>The next of the lengths that products use: a power of two, times 1, 3 or 5.</summary>
    public static int ProductLength(int least)
    {
        int eighth = WordMath.CeilingPowerOfTwo(Math.Max(least, ShortestProduct)) / 8;
        if (eighth < ShortestProduct || least > 6 * eighth)
            return 8 * eighth;
        return least > 5 * eighth ? 6 * eighth : 5 * eighth;
    }

    /// <summary>The discrete Fourier transform of any positive length, or its inverse. The spans may overlap.</summary>
    [MethodImpl(Inline)]
    public void Fourier(ReadOnlySpan<Complex> source, Span<Complex> destination, bool inverse, in Execution execution)
    {
        var plan = Borrow<FourierPlan>(inverse ? PlanKind.Inverse : PlanKind.Forward, source.Length);
        using (plan)
        {
            fixed (
                Complex* x = source,
                    y = destination
            )
            {
                plan.Run(x, y, execution);
            }
        }
    }

    /// <summary>The first n/2 + 1 values of the transform of an even number of reals. The spans may overlap.</summary>
    public abstract void RealFourier(ReadOnlySpan<double> source, Span<Complex> destination, in Execution execution);

    /// <summary>Undoes <see cref="RealFourier"/>.</summary>
    public abstract void InverseRealFourier(
        ReadOnlySpan<Complex> source,
        Span<double> destination,
        in Execution execution
    );

    /// <summary>A window of a·b modulo x^n + 1, for some n ≥ <paramref name="length"/>.</summary>
    public abstract void Multiply(
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        int length,
        int start,
        Span<double> destination,
        in Execution execution
    );

    /// <summary>A window of a·b modulo x^n − 1, for some n ≥ <paramref name="length"/>.</summary>
    public abstract void Multiply(
        ReadOnlySpan<Complex> a,
        ReadOnlySpan<Complex> b,
        int length,
        int start,
        Span<Complex> destination,
        in Execution execution
    );

    [MethodImpl(Inline)]
    protected TPlan Borrow<TPlan>(PlanKind kind, int length)
        where TPlan : Plan => Unsafe.As<TPlan>(Plans.Borrow(new PlanKey(kind, length)));

    protected abstract Plan Build(PlanKey key);

    internal readonly record struct PlanKey(PlanKind Kind, int Length)
    {
        [MethodImpl(Inline)]
        public bool Equals(PlanKey other) => Kind == other.Kind && Length == other.Length;

        [MethodImpl(Inline)]
        public override int GetHashCode() => Length * 7 + (int)Kind;
    }
}

/// <summary>Chooses and runs the plans for one width.</summary>
internal sealed unsafe class Fft<TLanes, TVector> : Fft
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    private const int ShortestTransposed = 16;

    public override void RealFourier(ReadOnlySpan<double> source, Span<Complex> destination, in Execution execution)
    {
        int half = source.Length / 2;
        Fourier(MemoryMarshal.Cast<double, Complex>(source), destination[..half], inverse: false, execution);
        using var plan = Borrow<Untangling<TLanes, TVector>>(PlanKind.Untangling, half);
        fixed (Complex* values = destination)
        {
            plan.Untangle(values);
        }
    }

    public override void InverseRealFourier(
        ReadOnlySpan<Complex> source,
        Span<double> destination,
        in Execution execution
    )
    {
        Span<Complex> pairs = MemoryMarshal.Cast<double, Complex>(destination);
        using var scratch = Scratch.Open();
        using var plan = Borrow<Untangling<TLanes, TVector>>(PlanKind.Untangling, pairs.Length);
        Span<Complex> tangled = source.Overlaps(pairs) ? scratch.Take<Complex>(pairs.Length) : pairs;
        fixed (
            Complex* values = source,
                target = tangled
        )
        {
            plan.Tangle(values, target);
        }
        Fourier(tangled, pairs, inverse: true, execution);
    }

    public override void Multiply(
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        int length,
        int start,
        Span<double> destination,
        in Execution execution
    )
    {
        int half = ProductLength((length + 1) / 2);
        using var plan = Borrow<Convolution<TLanes, TVector>>(PlanKind.RealProduct, half);
        fixed (
            double* x = a,
                y = b,
                z = destination
        )
        {
            var left = new RealTerms<TLanes, TVector>(x, 0, a.Length, half);
            var right = new RealTerms<TLanes, TVector>(y, 0, b.Length, half);
            var window = new RealTerms<TLanes, TVector>(z, start, destination.Length, half);
            plan.Multiply(left, right, a == b, window, execution);
        }
    }

    public override void Multiply(
        ReadOnlySpan<Complex> a,
        ReadOnlySpan<Complex> b,
        int length,
        int start,
        Span<Complex> destination,
        in Execution execution
    )
    {
        using var plan = Borrow<Convolution<TLanes, TVector>>(PlanKind.ComplexProduct, ProductLength(length));
        fixed (
            Complex* x = a,
                y = b,
                z = destination
        )
        {
            var left = new ComplexTerms<TLanes, TVector>(x, 0, a.Length);
            var right = new ComplexTerms<TLanes, TVector>(y, 0, b.Length);
            var window = new ComplexTerms<TLanes, TVector>(z, start, destination.Length);
            plan.Multiply(left, right, a == b, window, execution);
        }
    }

    internal static FourierPlan PlanSmooth(int length, bool inverse)
    {
        int rows = WordMath.MiddleDivisor(length);
        bool isShort = length is >= ShortestTransposed and <= Thresholds.ShortFourier;
        return (isShort ? FirstRadix(length) : 0) switch
        {
            4 => new ShortFourier<TLanes, TVector, Radix4<TLanes, TVector>>(length, inverse),
            8 => new ShortFourier<TLanes, TVector, Radix8<TLanes, TVector>>(length, inverse),
            12 => new ShortFourier<TLanes, TVector, Radix12<TLanes, TVector>>(length, inverse),
            16 => new ShortFourier<TLanes, TVector, Radix16<TLanes, TVector>>(length, inverse),
            20 => new ShortFourier<TLanes, TVector, Radix20<TLanes, TVector>>(length, inverse),
            _ when rows == 1 || length <= Thresholds.TinyFourier => new TinyFourier(length, inverse),
            _ when rows >= TLanes.Count => new LongFourier<TLanes, TVector>(rows, length / rows, inverse),
            _ => Fft<Complexes256, Vector256<double>>.PlanSmooth(length, inverse),
        };
    }

    protected override Plan Build(PlanKey key) =>
        key.Kind switch
        {
            PlanKind.Untangling => new Untangling<TLanes, TVector>(key.Length),
            PlanKind.ComplexProduct => new Convolution<TLanes, TVector>(key.Length, quarters: 0),
            PlanKind.RealProduct => new Convolution<TLanes, TVector>(key.Length, quarters: 1),
            _ when Radices.IsSmooth(key.Length) => PlanSmooth(key.Length, key.Kind == PlanKind.Inverse),
            _ => new ChirpFourier<TLanes, TVector>(key.Length, key.Kind == PlanKind.Inverse),
        };

    /// <summary>The best radix for the transposition of a short transform, or 0 if none fits.</summary>
    private static int FirstRadix(int length)
    {
        int best = 0;
        double leastCost = double.MaxValue;
        for (int radix = 4; radix <= Columns<TLanes, TVector>.LargestRadix; radix += 4)
        {
            int columns = length / radix;
            if (length % radix != 0 || columns < TLanes.Count || !Radices.FitsCache(radix, columns))
                continue;

            // The last vector of columns may repeat some.
            double repetition = Math.Ceiling((double)columns / TLanes.Count) * TLanes.Count / columns;
            int[] rest = Columns<TLanes, TVector>.ScatteringRadices(columns, radix, radix);
            double cost = Radices.CostOf([radix]) * repetition + Radices.CostOf(rest);
            if (cost <= leastCost)
            {
                best = radix;
                leastCost = cost;
            }
        }
        return best;
    }
}
