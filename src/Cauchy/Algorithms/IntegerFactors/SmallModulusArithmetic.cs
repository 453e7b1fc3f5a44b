namespace Cauchy.Algorithms;

/// <summary>Arithmetic modulo a word that takes <see cref="SmallModulusLoops"/> for short operands.</summary>
internal sealed class SmallModulusArithmetic : ModularArithmetic<uint>
{
    // The same few moduli serve nearly every call, and a new ring costs as much as a short factorisation.
    private static readonly Ring<uint>?[] RecentRings = new Ring<uint>?[61];

    private readonly int longest;

    public SmallModulusArithmetic(Ring<uint> ring)
        : base(ring)
    {
        Modulus = (uint)ring.Modulus;
        Loops = new SmallModulusLoops(Modulus);
        longest = Math.Min(Loops.MostLength, ring.Thresholds.SmallModulusLength);
    }

    public uint Modulus { get; }

    public SmallModulusLoops Loops { get; }

    /// <summary>Arithmetic that runs as the integers do. A race only repeats work.</summary>
    public static SmallModulusArithmetic Of(Ring<BigInteger> integers, uint modulus)
    {
        ref Ring<uint>? recent = ref RecentRings[modulus % RecentRings.Length];
        Ring<uint>? ring = recent;
        if (ring is null || ring.Modulus != modulus)
            recent = ring = Cauchy.Ring.Mod32(modulus);
        return new(integers.Lend(ring));
    }

    public bool IsShort(uint[] a) => a.Length <= longest;

    public override uint[] Multiply(uint[] a, uint[] b) =>
        IsShort(a) && IsShort(b) ? Loops.Multiply(a, b, []) : base.Multiply(a, b);

    public override uint[] Quotient(uint[] a, uint[] f) =>
        IsShort(f) ? Loops.Divide(a, f, wantsQuotient: true) : base.Quotient(a, f);

    public override uint[] Remainder(uint[] a, uint[] f) =>
        IsShort(f) ? Loops.Divide(a, f, wantsQuotient: false) : base.Remainder(a, f);

    public override uint[] MultiplyModulo(uint[] a, uint[] b, uint[] f) =>
        IsShort(a) && IsShort(b) && IsShort(f) ? Loops.Multiply(a, b, f) : base.MultiplyModulo(a, b, f);

    public override uint[] Gcd(uint[] a, uint[] b) =>
        IsShort(a) && IsShort(b) ? Loops.Euclid(a, b, wantsCofactor: false) : base.Gcd(a, b);

    public override uint[] Inverse(uint[] a, uint[] f) =>
        IsShort(f) ? Loops.Euclid(f, Remainder(a, f), wantsCofactor: true) : base.Inverse(a, f);
}
