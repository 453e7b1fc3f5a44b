using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Plain products and transforms in floating point, with an error relative to the largest coefficient. Operands must be
/// finite and of moderate size.
/// </summary>
internal abstract unsafe class Fft(Passes<Complex> wide)
    : Ntt<Complex>(wide, new Passes<ComplexField<RealsScalar, double>, Complex, ComplexVector<double>>())
{
    /// <summary>Shorter transforms would not fill two of the widest vectors.</summary>
    protected const int Shortest = 16;

    private static readonly Fft?[] Known = new Fft?[(int)VectorWidth.Bits512 + 1];

    public override Complex ProductFactor => 1;

    public static Fft For(VectorWidth width) => Known[(int)width] ??= Create(width);

    /// <summary>e^(−2πi·turns).</summary>
    public static Complex Rotation(double turns)
    {
        (double sine, double cosine) = double.SinCosPi(-2 * turns);
        return new Complex(cosine, sine);
    }

    public override Complex Element(ulong residue) => residue;

    /// <summary>A window of a·b modulo x^length + 1.</summary>
    public abstract void Multiply(
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        int length,
        int start,
        Span<double> destination,
        in Execution execution
    );

    /// <summary>A window of a·b modulo x^length − 1.</summary>
    public abstract void Multiply(
        ReadOnlySpan<Complex> a,
        ReadOnlySpan<Complex> b,
        int length,
        int start,
        Span<Complex> destination,
        in Execution execution
    );

    /// <summary>The discrete Fourier transform of a power-of-two length, in natural order.</summary>
    public abstract void Fourier(ReadOnlySpan<Complex> source, Span<Complex> destination, in Execution execution);

    protected override RootTable Build(int count)
    {
        var table = new RootTable(0, count, sizeof(double), hasCompanions: true);
        int bits = BitOperations.Log2((uint)count);
        double* cosines = (double*)table.Forward.Values;
        double* sines = (double*)table.Forward.Companions;
        double* inverseCosines = (double*)table.Inverse.Values;
        double* inverseSines = (double*)table.Inverse.Companions;
        for (int i = 0; i < count; i++)
        {
            // Each root comes from its own angle, or from its neighbour's by an exact quarter turn, so no error builds
            // up.
            Complex root =
                i % 2 == 1
                    ? new Complex(sines[i - 1], -cosines[i - 1])
                    : Rotation(BitReversal.Reverse(i, bits) / (2.0 * count));
            cosines[i] = root.Real;
            sines[i] = root.Imaginary;
            inverseCosines[i] = root.Real;
            inverseSines[i] = -root.Imaginary;
        }
        return table;
    }

    /// <summary>
    /// Multiplies in block <paramref name="block"/> of a longer transform. The product replaces a, times the length.
    /// </summary>
    protected void Multiply(
        Complex* a,
        int aKnown,
        Complex* b,
        int bKnown,
        int length,
        int block,
        in Execution execution
    )
    {
        RootTable table = TableFor(WordMath.CeilingPowerOfTwo((block + 1) * length));
        var sweep = new Sweep<Complex>(this, table, a)
        {
            Forward = true,
            Inverse = true,
            Left = &a,
            Right = &a,
            Terms = a == b ? 1 : 0,
        };
        sweep.Run(new(a, aKnown, a), a == b ? default : new(b, bKnown, b), length, block, execution);
        GC.KeepAlive(table);
    }

    private static Fft Create(VectorWidth width) =>
        Processor.ForReals(width) switch
        {
            VectorWidth.Bits512 => new Fft<Reals512, Vector512<double>>(),
            VectorWidth.Bits256 => new Fft<Reals256, Vector256<double>>(),
            VectorWidth.Bits128 => new Fft<Reals128, Vector128<double>>(),
            _ => new Fft<RealsScalar, double>(),
        };
}

/// <summary>Moves data into and out of the layout of <see cref="ComplexVector{TVector}"/>.</summary>
internal sealed unsafe class Fft<TLanes, TVector>()
    : Fft(new Passes<ComplexField<TLanes, TVector>, Complex, ComplexVector<TVector>>())
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    // A real polynomial modulo x^2h + 1 is determined by its residue modulo x^h − i, which is block 3 of a transform:
    // its upper half becomes the imaginary part (Crandall's right-angle convolution).
    private const int RightAngleBlock = 3;

    public override void Multiply(
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        int length,
        int start,
        Span<double> destination,
        in Execution execution
    )
    {
        int half = Math.Max(length / 2, Shortest);
        using var scratch = Scratch.Open();
        Complex* x = scratch.Pointer<Complex>(half);
        Complex* y = a == b ? x : scratch.Pointer<Complex>(half);
        int aKnown = Pack(a, (double*)x, half);
        int bKnown = a == b ? aKnown : Pack(b, (double*)y, half);
        Multiply(x, aKnown, y, bKnown, half, RightAngleBlock, execution);
        int lower = Math.Clamp(half - start, 0, destination.Length);
        Unpack((double*)x, start, 1.0 / half, destination[..lower]);
        Unpack((double*)x + TLanes.Count, start + lower - half, 1.0 / half, destination[lower..]);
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
        length = Math.Max(length, Shortest);
        using var scratch = Scratch.Open();
        Complex* x = scratch.Pointer<Complex>(length);
        Complex* y = a == b ? x : scratch.Pointer<Complex>(length);
        int aKnown = Pack(a, x);
        int bKnown = a == b ? aKnown : Pack(b, y);
        Multiply(x, aKnown, y, bKnown, length, 0, execution);
        Unpack(x, length, 1.0 / length);
        new Span<Complex>(x + start, destination.Length).CopyTo(destination);
    }

    public override void Fourier(ReadOnlySpan<Complex> source, Span<Complex> destination, in Execution execution)
    {
        using var scratch = Scratch.Open();
        Complex* x = scratch.Pointer<Complex>(source.Length);
        bool packs = source.Length >= 2 * TLanes.Count;
        if (packs)
            Pack(source, x);
        else
            source.CopyTo(new Span<Complex>(x, source.Length));
        var sweep = new Sweep<Complex>(this, TableFor(source.Length), x) { Forward = true };
        sweep.Run(x, source.Length, 0, source.Length, 0, execution);
        GC.KeepAlive(sweep.Table);
        if (packs)
            Unpack(x, source.Length, 1);
        BitReversal.Copy(new ReadOnlySpan<Complex>(x, source.Length), destination);
    }

    /// <summary>Returns how many complex numbers were written: whole vectors.</summary>
    [MethodImpl(Loop)]
    private static int Pack(ReadOnlySpan<double> source, double* data, int half)
    {
        int known = Math.Min(half, (source.Length + TLanes.Count - 1) & -TLanes.Count);
        fixed (double* x = source)
        {
            for (nint i = 0; i < known; i += TLanes.Count)
            {
                PackVector(x + i, source.Length - i, data + 2 * i);
                PackVector(x + half + i, source.Length - half - i, data + 2 * i + TLanes.Count);
            }
        }
        return known;
    }

    [MethodImpl(Inline)]
    private static void PackVector(double* source, nint available, double* destination)
    {
        TLanes.Store(destination, available >= TLanes.Count ? TLanes.Load(source) : default);
        for (nint j = 0; j < available && available < TLanes.Count; j++)
            destination[j] = source[j];
    }

    /// <summary>Reads every other vector.</summary>
    [MethodImpl(Loop)]
    private static void Unpack(double* data, nint start, double scale, Span<double> destination)
    {
        fixed (double* z = destination)
        {
            nint i = 0;
            nint k = start;
            while (i < destination.Length)
            {
                nint lane = k & (TLanes.Count - 1);
                if (lane == 0 && i + TLanes.Count <= destination.Length)
                {
                    TLanes.Store(z + i, TLanes.Multiply(TLanes.Load(data + 2 * k), TLanes.Broadcast(scale)));
                    i += TLanes.Count;
                    k += TLanes.Count;
                }
                else
                {
                    z[i] = data[2 * k - lane] * scale;
                    i++;
                    k++;
                }
            }
        }
    }

    [MethodImpl(Loop)]
    private static int Pack(ReadOnlySpan<Complex> source, Complex* data)
    {
        int known = (source.Length + TLanes.Count - 1) & -TLanes.Count;
        source.CopyTo(new Span<Complex>(data, known));
        NativeMemory.Clear(data + source.Length, (nuint)((known - source.Length) * sizeof(Complex)));
        for (double* pair = (double*)data; pair < data + known; pair += 2 * TLanes.Count)
        {
            TVector real = TLanes.Load(pair);
            TVector imaginary = TLanes.Load(pair + TLanes.Count);
            TLanes.Deinterleave(ref real, ref imaginary);
            TLanes.Store(pair, real);
            TLanes.Store(pair + TLanes.Count, imaginary);
        }
        return known;
    }

    [MethodImpl(Loop)]
    private static void Unpack(Complex* data, int length, double scale)
    {
        TVector factor = TLanes.Broadcast(scale);
        for (double* pair = (double*)data; pair < data + length; pair += 2 * TLanes.Count)
        {
            TVector real = TLanes.Multiply(TLanes.Load(pair), factor);
            TVector imaginary = TLanes.Multiply(TLanes.Load(pair + TLanes.Count), factor);
            TLanes.Interleave(ref real, ref imaginary);
            TLanes.Store(pair, real);
            TLanes.Store(pair + TLanes.Count, imaginary);
        }
    }
}
