namespace Cauchy.Kernels;

// For coprime a and b, a transform of length a·b is one of a matrix, with no roots between its columns and its rows
// (Good and Thomas). Entry (i, j) takes input b·i + a·j, and gives the output that is i modulo a and j modulo b.

/// <summary>Halves and thirds of a turn.</summary>
internal readonly struct Radix6<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    public static int Radix => 6;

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
        Radix2<TLanes, TVector>.Transform(ref x0, ref x3);
        Radix2<TLanes, TVector>.Transform(ref x2, ref x5);
        Radix2<TLanes, TVector>.Transform(ref x4, ref x1);
        Radix3<TLanes, TVector>.Transform(ref x0, ref x2, ref x4, turn);
        Radix3<TLanes, TVector>.Transform(ref x3, ref x5, ref x1, turn);
        port.Put(0, x0);
        port.Put(1, x5);
        port.Put(2, x4);
        port.Put(3, x3);
        port.Put(4, x2);
        port.Put(5, x1);
    }
}

/// <summary>Halves and fifths of a turn.</summary>
internal readonly struct Radix10<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    public static int Radix => 10;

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
        TVector x8 = port.Take(8);
        TVector x9 = port.Take(9);
        Radix2<TLanes, TVector>.Transform(ref x0, ref x5);
        Radix2<TLanes, TVector>.Transform(ref x2, ref x7);
        Radix2<TLanes, TVector>.Transform(ref x4, ref x9);
        Radix2<TLanes, TVector>.Transform(ref x6, ref x1);
        Radix2<TLanes, TVector>.Transform(ref x8, ref x3);
        Radix5<TLanes, TVector>.Transform(ref x0, ref x2, ref x4, ref x6, ref x8, turn);
        Radix5<TLanes, TVector>.Transform(ref x5, ref x7, ref x9, ref x1, ref x3, turn);
        port.Put(0, x0);
        port.Put(1, x7);
        port.Put(2, x4);
        port.Put(3, x1);
        port.Put(4, x8);
        port.Put(5, x5);
        port.Put(6, x2);
        port.Put(7, x9);
        port.Put(8, x6);
        port.Put(9, x3);
    }
}

/// <summary>Quarters and thirds of a turn.</summary>
internal readonly struct Radix12<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    public static int Radix => 12;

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
        TVector x8 = port.Take(8);
        TVector x9 = port.Take(9);
        TVector x10 = port.Take(10);
        TVector x11 = port.Take(11);
        Radix4<TLanes, TVector>.Transform(ref x0, ref x3, ref x6, ref x9, turn);
        Radix4<TLanes, TVector>.Transform(ref x4, ref x7, ref x10, ref x1, turn);
        Radix4<TLanes, TVector>.Transform(ref x8, ref x11, ref x2, ref x5, turn);
        Radix3<TLanes, TVector>.Transform(ref x0, ref x4, ref x8, turn);
        Radix3<TLanes, TVector>.Transform(ref x3, ref x7, ref x11, turn);
        Radix3<TLanes, TVector>.Transform(ref x6, ref x10, ref x2, turn);
        Radix3<TLanes, TVector>.Transform(ref x9, ref x1, ref x5, turn);
        port.Put(0, x0);
        port.Put(1, x7);
        port.Put(2, x2);
        port.Put(3, x9);
        port.Put(4, x4);
        port.Put(5, x11);
        port.Put(6, x6);
        port.Put(7, x1);
        port.Put(8, x8);
        port.Put(9, x3);
        port.Put(10, x10);
        port.Put(11, x5);
    }
}

/// <summary>Quarters and fifths of a turn.</summary>
internal readonly struct Radix20<TLanes, TVector> : IButterfly<TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    public static int Radix => 20;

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
        TVector x8 = port.Take(8);
        TVector x9 = port.Take(9);
        TVector x10 = port.Take(10);
        TVector x11 = port.Take(11);
        TVector x12 = port.Take(12);
        TVector x13 = port.Take(13);
        TVector x14 = port.Take(14);
        TVector x15 = port.Take(15);
        TVector x16 = port.Take(16);
        TVector x17 = port.Take(17);
        TVector x18 = port.Take(18);
        TVector x19 = port.Take(19);
        Radix4<TLanes, TVector>.Transform(ref x0, ref x5, ref x10, ref x15, turn);
        Radix4<TLanes, TVector>.Transform(ref x4, ref x9, ref x14, ref x19, turn);
        Radix4<TLanes, TVector>.Transform(ref x8, ref x13, ref x18, ref x3, turn);
        Radix4<TLanes, TVector>.Transform(ref x12, ref x17, ref x2, ref x7, turn);
        Radix4<TLanes, TVector>.Transform(ref x16, ref x1, ref x6, ref x11, turn);
        Radix5<TLanes, TVector>.Transform(ref x0, ref x4, ref x8, ref x12, ref x16, turn);
        Radix5<TLanes, TVector>.Transform(ref x5, ref x9, ref x13, ref x17, ref x1, turn);
        Radix5<TLanes, TVector>.Transform(ref x10, ref x14, ref x18, ref x2, ref x6, turn);
        Radix5<TLanes, TVector>.Transform(ref x15, ref x19, ref x3, ref x7, ref x11, turn);
        port.Put(0, x0);
        port.Put(1, x9);
        port.Put(2, x18);
        port.Put(3, x7);
        port.Put(4, x16);
        port.Put(5, x5);
        port.Put(6, x14);
        port.Put(7, x3);
        port.Put(8, x12);
        port.Put(9, x1);
        port.Put(10, x10);
        port.Put(11, x19);
        port.Put(12, x8);
        port.Put(13, x17);
        port.Put(14, x6);
        port.Put(15, x15);
        port.Put(16, x4);
        port.Put(17, x13);
        port.Put(18, x2);
        port.Put(19, x11);
    }
}
