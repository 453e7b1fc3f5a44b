using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>The transform modulo a prime up to <see cref="LargestPrime"/>, on doubles.</summary>
internal sealed unsafe class FloatNtt(ulong prime, VectorWidth width)
    : PrimeNtt<double>(prime, productFactor: 1, PassesOf(width), PassesOf(VectorWidth.Scalar))
{
    public const ulong LargestPrime = (1UL << 50) - (1UL << 30) + 1;

    public override ulong ProductResidue => 1;

    public override double Element(ulong residue) => Prime.Centered(residue);

    public override double Unscale(int powerOfTwo) => Element(InversePowerOfTwo(BitOperations.Log2((uint)powerOfTwo)));

    protected override RootTable NewTable(int count) => new(Prime.Value, count, sizeof(double), hasCompanions: false);

    protected override void Put(Roots roots, int index, ulong residue) =>
        ((double*)roots.Values)[index] = Element(residue);

    [MethodImpl(Loop)]
    protected override RootTable Build(int count)
    {
        RootTable table = NewTable(count);
        double* roots = (double*)table.Forward.Values;
        double* inverses = (double*)table.Inverse.Values;
        roots[0] = 1;
        inverses[0] = 1;
        for (int known = 1; known < count; known *= 2)
        {
            PassesFor(known).Scale(table, roots, Element(RootOfOrder(4 * known)), roots + known, known);
            for (int i = 0; i < known; i++)
                inverses[known + i] = -roots[2 * known - 1 - i];
        }
        return table;
    }

    private static Passes<double> PassesOf(VectorWidth width) =>
        Processor.ForReals(width) switch
        {
            VectorWidth.Bits512 => new Passes<FloatField<Reals512, Vector512<double>>, double, Vector512<double>>(),
            VectorWidth.Bits256 => new Passes<FloatField<Reals256, Vector256<double>>, double, Vector256<double>>(),
            VectorWidth.Bits128 => new Passes<FloatField<Reals128, Vector128<double>>, double, Vector128<double>>(),
            _ => new Passes<FloatField<RealsScalar, double>, double, double>(),
        };
}
