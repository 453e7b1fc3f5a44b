namespace Cauchy.Kernels;

// For an odd prime r, inputs j and r − j enter as their sum, times a cosine, and their difference, times a sine.
// Outputs k and r − k then differ only in the sign of the second part.

/// <summary>Thirds of a turn.</summary>
internal readonly struct Radix3<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    private const double Sine = 0.86602540378443864676;

    public static int Radix => 3;

    [MethodImpl(Inline)]
    public static void Run<TPort>(ref TPort port, TVector turn)
        where TPort : struct, IPort<TVector>
    {
        TVector x0 = port.Take(0);
        TVector x1 = port.Take(1);
        TVector x2 = port.Take(2);
        Transform(ref x0, ref x1, ref x2, turn);
        port.Put(0, x0);
        port.Put(1, x1);
        port.Put(2, x2);
    }

    [MethodImpl(Inline)]
    public static void Transform(ref TVector x0, ref TVector x1, ref TVector x2, TVector turn)
    {
        TVector sum = TLanes.Add(x1, x2);
        TVector odd = TLanes.Swap(TLanes.Subtract(x1, x2));
        TVector even = TLanes.MultiplyAdd(sum, TLanes.Broadcast(-0.5), x0);
        TVector sine = TLanes.Multiply(turn, TLanes.Broadcast(Sine));
        x0 = TLanes.Add(x0, sum);
        x1 = TLanes.MultiplyAdd(odd, sine, even);
        x2 = TLanes.SubtractProduct(odd, sine, even);
    }
}

/// <summary>Fifths of a turn.</summary>
internal readonly struct Radix5<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    // The two cosines are −1/4 ± this.
    private const double Spread = 0.55901699437494742410;

    // The first sine, and the second over the first.
    private const double Sine = 0.95105651629515357212;
    private const double Ratio = 0.61803398874989484820;

    public static int Radix => 5;

    [MethodImpl(Inline)]
    public static void Run<TPort>(ref TPort port, TVector turn)
        where TPort : struct, IPort<TVector>
    {
        TVector x0 = port.Take(0);
        TVector x1 = port.Take(1);
        TVector x2 = port.Take(2);
        TVector x3 = port.Take(3);
        TVector x4 = port.Take(4);
        Transform(ref x0, ref x1, ref x2, ref x3, ref x4, turn);
        port.Put(0, x0);
        port.Put(1, x1);
        port.Put(2, x2);
        port.Put(3, x3);
        port.Put(4, x4);
    }

    [MethodImpl(Inline)]
    public static void Transform(
        ref TVector x0,
        ref TVector x1,
        ref TVector x2,
        ref TVector x3,
        ref TVector x4,
        TVector turn
    )
    {
        TVector sum1 = TLanes.Add(x1, x4);
        TVector sum2 = TLanes.Add(x2, x3);
        TVector difference1 = TLanes.Swap(TLanes.Subtract(x1, x4));
        TVector difference2 = TLanes.Swap(TLanes.Subtract(x2, x3));
        TVector total = TLanes.Add(sum1, sum2);
        TVector gap = TLanes.Subtract(sum1, sum2);
        TVector middle = TLanes.MultiplyAdd(total, TLanes.Broadcast(-0.25), x0);
        TVector even1 = TLanes.MultiplyAdd(gap, TLanes.Broadcast(Spread), middle);
        TVector even2 = TLanes.SubtractProduct(gap, TLanes.Broadcast(Spread), middle);
        TVector odd1 = TLanes.MultiplyAdd(difference2, TLanes.Broadcast(Ratio), difference1);
        TVector odd2 = TLanes.SubtractProduct(difference1, TLanes.Broadcast(Ratio), difference2);
        TVector sine = TLanes.Multiply(turn, TLanes.Broadcast(Sine));
        x0 = TLanes.Add(x0, total);
        x1 = TLanes.MultiplyAdd(odd1, sine, even1);
        x2 = TLanes.SubtractProduct(odd2, sine, even2);
        x3 = TLanes.MultiplyAdd(odd2, sine, even2);
        x4 = TLanes.SubtractProduct(odd1, sine, even1);
    }
}

/// <summary>Sevenths of a turn.</summary>
internal readonly struct Radix7<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    private const double Cosine1 = 0.62348980185873353053;
    private const double Sine1 = 0.78183148246802980871;
    private const double Cosine2 = -0.22252093395631440429;
    private const double Sine2 = 0.97492791218182360702;
    private const double Cosine3 = -0.90096886790241912624;
    private const double Sine3 = 0.43388373911755812048;

    public static int Radix => 7;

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
        TVector sum1 = TLanes.Add(x1, x6);
        TVector difference1 = TLanes.Swap(TLanes.Subtract(x1, x6));
        TVector sum2 = TLanes.Add(x2, x5);
        TVector difference2 = TLanes.Swap(TLanes.Subtract(x2, x5));
        TVector sum3 = TLanes.Add(x3, x4);
        TVector difference3 = TLanes.Swap(TLanes.Subtract(x3, x4));
        TVector cosine1 = TLanes.Broadcast(Cosine1);
        TVector sine1 = TLanes.Multiply(turn, TLanes.Broadcast(Sine1));
        TVector cosine2 = TLanes.Broadcast(Cosine2);
        TVector sine2 = TLanes.Multiply(turn, TLanes.Broadcast(Sine2));
        TVector cosine3 = TLanes.Broadcast(Cosine3);
        TVector sine3 = TLanes.Multiply(turn, TLanes.Broadcast(Sine3));

        TVector even1 = TLanes.MultiplyAdd(sum1, cosine1, x0);
        even1 = TLanes.MultiplyAdd(sum2, cosine2, even1);
        even1 = TLanes.MultiplyAdd(sum3, cosine3, even1);
        TVector odd1 = TLanes.Multiply(difference1, sine1);
        odd1 = TLanes.MultiplyAdd(difference2, sine2, odd1);
        odd1 = TLanes.MultiplyAdd(difference3, sine3, odd1);

        TVector even2 = TLanes.MultiplyAdd(sum1, cosine2, x0);
        even2 = TLanes.MultiplyAdd(sum2, cosine3, even2);
        even2 = TLanes.MultiplyAdd(sum3, cosine1, even2);
        TVector odd2 = TLanes.Multiply(difference1, sine2);
        odd2 = TLanes.SubtractProduct(difference2, sine3, odd2);
        odd2 = TLanes.SubtractProduct(difference3, sine1, odd2);

        TVector even3 = TLanes.MultiplyAdd(sum1, cosine3, x0);
        even3 = TLanes.MultiplyAdd(sum2, cosine1, even3);
        even3 = TLanes.MultiplyAdd(sum3, cosine2, even3);
        TVector odd3 = TLanes.Multiply(difference1, sine3);
        odd3 = TLanes.SubtractProduct(difference2, sine1, odd3);
        odd3 = TLanes.MultiplyAdd(difference3, sine2, odd3);

        port.Put(0, TLanes.Add(TLanes.Add(x0, sum1), TLanes.Add(sum2, sum3)));
        port.Put(1, TLanes.Add(even1, odd1));
        port.Put(2, TLanes.Add(even2, odd2));
        port.Put(3, TLanes.Add(even3, odd3));
        port.Put(4, TLanes.Subtract(even3, odd3));
        port.Put(5, TLanes.Subtract(even2, odd2));
        port.Put(6, TLanes.Subtract(even1, odd1));
    }
}
