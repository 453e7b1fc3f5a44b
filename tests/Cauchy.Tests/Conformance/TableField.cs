using Cauchy.Rings;

namespace Cauchy.Tests;

/// <summary>
/// GF(p^k) on tables of logarithms, which no algorithm knows of. It shows that a new kind of field needs only a file
/// of its own. An element is the integer whose digits in base p are its coefficients.
/// </summary>
internal sealed class TableField : ElementwiseRing<uint, TableField.Tables>, IFiniteField<uint>
{
    private readonly uint p;

    /// <summary>x^k equals the element <paramref name="reduction"/>, and x must generate the units.</summary>
    public TableField(uint p, int k, uint reduction)
        : base(new Tables(p, (uint)BigInteger.Pow(p, k), reduction), 0, 1, Thresholds.Big, VectorWidth.Scalar)
    {
        this.p = p;
        Order = BigInteger.Pow(p, k);
    }

    public BigInteger Order { get; }

    internal override IFiniteField<uint> FiniteField => this;

    internal override BigInteger Characteristic => p;

    public uint ElementAt(BigInteger index) => (uint)index;

    public BigInteger? CountOfOnes(uint a) => a < p ? a : null;

    public uint FrobeniusRoot(uint a) => Raise(a, Order / p);

    public override uint FromInteger(BigInteger value) => (uint)BigMath.Mod(value, p);

    public override bool TryInvert(uint a, out uint inverse)
    {
        inverse = Raise(a, Order - 2);
        return a != 0;
    }

    public override string ToString() => $"GF({Order})";

    internal override bool NamesElements => true;

    internal override uint ElementNamed(BigInteger value) => ElementAt(value);

    internal override int Compare(uint a, uint b) => a.CompareTo(b);

    internal override int FirstNonUnit(int limit) => (int)Math.Min(p, limit + 1L);

    internal readonly struct Tables : IArithmetic<uint>
    {
        private readonly uint p;
        private readonly uint[] powers;
        private readonly int[] logs;

        public Tables(uint p, uint order, uint reduction)
        {
            this.p = p;
            powers = new uint[order - 1];
            logs = new int[order];
            uint power = 1;
            for (int i = 0; i < powers.Length; i++)
            {
                powers[i] = power;
                logs[power] = i;
                power = AddMultiple(power * p % order, reduction, power * p / order);
            }
            Assert.Equal(powers.Length, powers.Distinct().Count());
        }

        public uint Reduce(uint a) => a;

        public bool IsZero(uint a) => a == 0;

        public uint Add(uint a, uint b) => AddMultiple(a, b, 1);

        public uint Subtract(uint a, uint b) => AddMultiple(a, b, p - 1);

        public uint Multiply(uint a, uint b) => a == 0 || b == 0 ? 0 : powers[(logs[a] + logs[b]) % powers.Length];

        private uint AddMultiple(uint a, uint b, uint times) =>
            b == 0 ? a : (a + b * times) % p + p * AddMultiple(a / p, b / p, times);
    }
}
