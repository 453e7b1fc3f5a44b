namespace Cauchy.Kernels;

/// <summary>
/// The start of some rows, and the last column at which a whole vector fits in them. Vectors that would start later
/// start there instead, and so repeat some columns: a row of any length needs no scalar tail.
/// </summary>
internal readonly unsafe struct Strip(Complex* start, nint last)
{
    public readonly Complex* Start = start;
    public readonly nint Last = last;

    [MethodImpl(Inline)]
    public static implicit operator Strip(Complex* start) => new(start, nint.MaxValue);

    /// <summary>Where the vector of a column starts. In a loop, the JIT would branch for a minimum.</summary>
    [MethodImpl(Inline)]
    public nint Clamp(nint column) => column + ((Last - column) & ((Last - column) >> 63));
}

/// <summary>In complex numbers: from one row of a butterfly to the next, and from one block to the next.</summary>
internal readonly record struct Spacing(nint Stride, nint Step);

/// <summary>One layer of butterflies, on each column of some blocks of rows. A block has one set of roots.</summary>
internal abstract unsafe class Stage
{
    public int Radix;
    public nint Width;
    public nint Blocks = 1;
    public Spacing Source;
    public Spacing Target;

    /// <summary>That of the exponent of the roots.</summary>
    public double Sign;

    /// <summary>Radix − 1 for each block.</summary>
    public Complex* Roots;

    /// <summary>If not null, the block of the source for each block of the target.</summary>
    public int* Order;

    /// <summary>A stage with roots for several runs of blocks is told which <paramref name="part"/> this is.</summary>
    public abstract void Run(Strip source, Strip target, nint part = 0);
}

/// <summary>Makes the stage of a radix.</summary>
internal static class Stages<TLanes, TVector>
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    public static Stage Create<TRoots>(int radix, double sign)
        where TRoots : struct
    {
        Stage stage = radix switch
        {
            1 => Create<Radix1<TLanes, TVector>, TRoots>(),
            2 => Create<Radix2<TLanes, TVector>, TRoots>(),
            3 => Create<Radix3<TLanes, TVector>, TRoots>(),
            4 => Create<Radix4<TLanes, TVector>, TRoots>(),
            5 => Create<Radix5<TLanes, TVector>, TRoots>(),
            6 => Create<Radix6<TLanes, TVector>, TRoots>(),
            7 => Create<Radix7<TLanes, TVector>, TRoots>(),
            8 => Create<Radix8<TLanes, TVector>, TRoots>(),
            10 => Create<Radix10<TLanes, TVector>, TRoots>(),
            12 => Create<Radix12<TLanes, TVector>, TRoots>(),
            16 => Create<Radix16<TLanes, TVector>, TRoots>(),
            20 => Create<Radix20<TLanes, TVector>, TRoots>(),
            _ => new PrimeStage<TLanes, TVector>(radix),
        };
        Debug.Assert(stage.Radix == radix);
        stage.Sign = sign;
        return stage;
    }

    private static RowStage<TButterfly, TRoots> Create<TButterfly, TRoots>()
        where TButterfly : struct, IButterfly<TVector>
        where TRoots : struct => new() { Radix = TButterfly.Radix };

    private sealed unsafe class RowStage<TButterfly, TRoots> : Stage
        where TButterfly : struct, IButterfly<TVector>
        where TRoots : struct
    {
        [MethodImpl(Loop)]
        public override void Run(Strip source, Strip target, nint part = 0)
        {
            TVector turn = TLanes.Broadcast(-Sign, Sign);
            nint sourceBytes = Source.Stride * sizeof(Complex);
            nint targetBytes = Target.Stride * sizeof(Complex);
            Complex* roots = Roots + part * Blocks * (TButterfly.Radix - 1);
            Complex* output = target.Start;
            nint block = 0;
            do
            {
                Complex* input = source.Start + (Order == null ? block : Order[block]) * Source.Step;
                nint column = 0;
                do
                {
                    RowPort<TLanes, TVector, TRoots> port = default;
                    port.Input = new Cursor(input + source.Clamp(column), sourceBytes);
                    port.Output = new Cursor(output + target.Clamp(column), targetBytes);
                    port.Roots = roots;
                    TButterfly.Run(ref port, turn);
                    column += TLanes.Count;
                } while (column < Width);
                roots += TButterfly.Radix - 1;
                output += Target.Step;
            } while (++block < Blocks);
        }
    }
}
