namespace Cauchy.Kernels;

/// <summary>The discrete Fourier transform of one short length, on each lane, in registers.</summary>
internal interface IButterfly<TVector>
    where TVector : unmanaged
{
    static abstract int Radix { get; }

    /// <summary>
    /// Takes the inputs from the port in order, and then puts the outputs in order. Swapping the parts of a number and
    /// multiplying them by <paramref name="turn"/> makes a quarter turn, in the direction of the transform.
    /// </summary>
    static abstract void Run<TPort>(ref TPort port, TVector turn)
        where TPort : struct, IPort<TVector>;
}

/// <summary>A copy.</summary>
internal readonly struct Radix1<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    public static int Radix => 1;

    [MethodImpl(Inline)]
    public static void Run<TPort>(ref TPort port, TVector turn)
        where TPort : struct, IPort<TVector> => port.Put(0, port.Take(0));
}

/// <summary>A sum and a difference.</summary>
internal readonly struct Radix2<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    public static int Radix => 2;

    [MethodImpl(Inline)]
    public static void Run<TPort>(ref TPort port, TVector turn)
        where TPort : struct, IPort<TVector>
    {
        TVector x0 = port.Take(0);
        TVector x1 = port.Take(1);
        Transform(ref x0, ref x1);
        port.Put(0, x0);
        port.Put(1, x1);
    }

    [MethodImpl(Inline)]
    public static void Transform(ref TVector x0, ref TVector x1)
    {
        TVector sum = TLanes.Add(x0, x1);
        x1 = TLanes.Subtract(x0, x1);
        x0 = sum;
    }
}

/// <summary>Two layers of sums and differences.</summary>
internal readonly struct Radix4<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    public static int Radix => 4;

    [MethodImpl(Inline)]
    public static void Run<TPort>(ref TPort port, TVector turn)
        where TPort : struct, IPort<TVector>
    {
        TVector x0 = port.Take(0);
        TVector x1 = port.Take(1);
        TVector x2 = port.Take(2);
        TVector x3 = port.Take(3);
        Transform(ref x0, ref x1, ref x2, ref x3, turn);
        port.Put(0, x0);
        port.Put(1, x1);
        port.Put(2, x2);
        port.Put(3, x3);
    }

    [MethodImpl(Inline)]
    public static void Transform(ref TVector x0, ref TVector x1, ref TVector x2, ref TVector x3, TVector turn)
    {
        TVector evenSum = TLanes.Add(x0, x2);
        TVector evenDifference = TLanes.Subtract(x0, x2);
        TVector oddSum = TLanes.Add(x1, x3);
        TVector oddDifference = TLanes.Swap(TLanes.Subtract(x1, x3));
        x0 = TLanes.Add(evenSum, oddSum);
        x2 = TLanes.Subtract(evenSum, oddSum);
        x1 = TLanes.MultiplyAdd(oddDifference, turn, evenDifference);
        x3 = TLanes.SubtractProduct(oddDifference, turn, evenDifference);
    }
}

/// <summary>Transforms of length 4 on the even and on the odd inputs, joined by eighths of a turn.</summary>
internal readonly struct Radix8<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    private const double Diagonal = 0.70710678118654752440;

    public static int Radix => 8;

    [MethodImpl(Inline)]
    public static void Run<TPort>(ref TPort port, TVector turn)
        where TPort : struct, IPort<TVector>
    {
        TVector x0 = port.Take(0);
        TVector x1 = port.Take(1);
        TVector x2 = port.Take(2);
        TVector x3 = port.Take(3);
        TVector x4 = port.Take(4);
        TVector x5 = port.Take(5);
        TVector x6 = port.Take(6);
        TVector x7 = port.Take(7);
        Radix4<TLanes, TVector>.Transform(ref x0, ref x2, ref x4, ref x6, turn);
        Radix4<TLanes, TVector>.Transform(ref x1, ref x3, ref x5, ref x7, turn);

        // Each of these lacks the factor beside it below.
        TVector c1 = TLanes.MultiplyAdd(TLanes.Swap(x3), turn, x3);
        TVector c2 = TLanes.Swap(x5);
        TVector c3 = TLanes.SubtractProduct(TLanes.Swap(x7), turn, x7);
        TVector diagonal = TLanes.Broadcast(Diagonal);
        port.Put(0, TLanes.Add(x0, x1));
        port.Put(1, TLanes.MultiplyAdd(c1, diagonal, x2));
        port.Put(2, TLanes.MultiplyAdd(c2, turn, x4));
        port.Put(3, TLanes.SubtractProduct(c3, diagonal, x6));
        port.Put(4, TLanes.Subtract(x0, x1));
        port.Put(5, TLanes.SubtractProduct(c1, diagonal, x2));
        port.Put(6, TLanes.SubtractProduct(c2, turn, x4));
        port.Put(7, TLanes.MultiplyAdd(c3, diagonal, x6));
    }
}

/// <summary>Two layers of length 4, with sixteenths of a turn between them.</summary>
internal readonly struct Radix16<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    private const double Cosine = 0.92387953251128675613;
    private const double Sine = 0.38268343236508977173;
    private const double Diagonal = 0.70710678118654752440;

    public static int Radix => 16;

    [MethodImpl(Inline)]
    public static void Run<TPort>(ref TPort port, TVector turn)
        where TPort : struct, IPort<TVector>
    {
        // The values are reused, since the JIT inlines no method with more than 32 locals.
        TVector x0 = port.Take(0);
        TVector x1 = port.Take(1);
        TVector x2 = port.Take(2);
        TVector x3 = port.Take(3);
        TVector x4 = port.Take(4);
        TVector x5 = port.Take(5);
        TVector x6 = port.Take(6);
        TVector x7 = port.Take(7);
        TVector x8 = port.Take(8);
        TVector x9 = port.Take(9);
        TVector x10 = port.Take(10);
        TVector x11 = port.Take(11);
        TVector x12 = port.Take(12);
        TVector x13 = port.Take(13);
        TVector x14 = port.Take(14);
        TVector x15 = port.Take(15);
        Radix4<TLanes, TVector>.Transform(ref x0, ref x4, ref x8, ref x12, turn);
        Radix4<TLanes, TVector>.Transform(ref x1, ref x5, ref x9, ref x13, turn);
        Radix4<TLanes, TVector>.Transform(ref x2, ref x6, ref x10, ref x14, turn);
        Radix4<TLanes, TVector>.Transform(ref x3, ref x7, ref x11, ref x15, turn);

        TVector cosine = TLanes.Broadcast(Cosine);
        TVector sine = TLanes.Broadcast(Sine);
        TVector diagonal = TLanes.Broadcast(Diagonal);
        TVector turnedCosine = TLanes.Multiply(turn, cosine);
        TVector turnedSine = TLanes.Multiply(turn, sine);
        x5 = TLanes.MultiplyAdd(TLanes.Swap(x5), turnedSine, TLanes.Multiply(x5, cosine));
        x6 = TLanes.Multiply(TLanes.MultiplyAdd(TLanes.Swap(x6), turn, x6), diagonal);
        x7 = TLanes.MultiplyAdd(TLanes.Swap(x7), turnedCosine, TLanes.Multiply(x7, sine));
        x9 = TLanes.Multiply(TLanes.MultiplyAdd(TLanes.Swap(x9), turn, x9), diagonal);
        x10 = TLanes.Multiply(TLanes.Swap(x10), turn);
        x11 = TLanes.Multiply(TLanes.SubtractProduct(TLanes.Swap(x11), turn, x11), TLanes.Broadcast(-Diagonal));
        x13 = TLanes.MultiplyAdd(TLanes.Swap(x13), turnedCosine, TLanes.Multiply(x13, sine));
        x14 = TLanes.Multiply(TLanes.SubtractProduct(TLanes.Swap(x14), turn, x14), TLanes.Broadcast(-Diagonal));
        x15 = TLanes.SubtractProduct(TLanes.Swap(x15), turnedSine, TLanes.Multiply(x15, TLanes.Broadcast(-Cosine)));

        Radix4<TLanes, TVector>.Transform(ref x0, ref x1, ref x2, ref x3, turn);
        Radix4<TLanes, TVector>.Transform(ref x4, ref x5, ref x6, ref x7, turn);
        Radix4<TLanes, TVector>.Transform(ref x8, ref x9, ref x10, ref x11, turn);
        Radix4<TLanes, TVector>.Transform(ref x12, ref x13, ref x14, ref x15, turn);
        port.Put(0, x0);
        port.Put(1, x4);
        port.Put(2, x8);
        port.Put(3, x12);
        port.Put(4, x1);
        port.Put(5, x5);
        port.Put(6, x9);
        port.Put(7, x13);
        port.Put(8, x2);
        port.Put(9, x6);
        port.Put(10, x10);
        port.Put(11, x14);
        port.Put(12, x3);
        port.Put(13, x7);
        port.Put(14, x11);
        port.Put(15, x15);
    }
}
