namespace Cauchy.Rings;

internal readonly struct Mod64Arithmetic(Modulus64 m) : IArithmetic<ulong>
{
    [MethodImpl(Inline)]
    public ulong Reduce(ulong a) => a <= m.Value - 1 ? a : a % m.Value;

    [MethodImpl(Inline)]
    public bool IsZero(ulong a) => a == 0;

    [MethodImpl(Inline)]
    public ulong Add(ulong a, ulong b) => m.Add(a, b);

    [MethodImpl(Inline)]
    public ulong Subtract(ulong a, ulong b) => m.Subtract(a, b);

    [MethodImpl(Inline)]
    public ulong Multiply(ulong a, ulong b) => m.Multiply(a, b);
}

/// <summary>The integers modulo any m up to 2^64, for which the word 0 stands.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class Mod64Ring(ulong modulus, VectorWidth width)
    : ResidueRing<ulong, Mod64Arithmetic>(
        modulus == 0 ? BigInteger.One << 64 : modulus,
        new(new(modulus)),
        0,
        1,
        Thresholds.DoubleWord,
        width
    )
{
    private readonly Modulus64 m = new(modulus);

    public override bool TryInvert(ulong a, out ulong inverse)
    {
        if (WordMath.TryInvert(Reduce(a), m.Value, out inverse))
            return true;
        inverse = 0;
        return false;
    }

    public override ulong FromInteger(BigInteger value) => (ulong)BigMath.Mod(value, Modulus);

    public override BigInteger ToInteger(ulong a) => a;

    internal override int Compare(ulong a, ulong b) => a.CompareTo(b);

    internal override bool AreReduced(ReadOnlySpan<ulong> a) => ModularSums<ulong>.AreReduced(m.Value, a);

    internal override void Add(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination) =>
        ModularSums<ulong>.Add(m.Value, a, b, destination);

    internal override void Subtract(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> destination) =>
        ModularSums<ulong>.Subtract(m.Value, a, b, destination);

    internal override void Negate(ReadOnlySpan<ulong> a, Span<ulong> destination) =>
        ModularSums<ulong>.Subtract(m.Value, default, a, destination);

    [MethodImpl(Loop)]
    internal override ulong Dot(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        var sum = default(WideSum);
        b = b[..a.Length];
        for (int i = 0; i < a.Length; i++)
            sum.Add(a[i], b[i]);
        return sum.Reduce(m);
    }

    [MethodImpl(Loop)]
    internal override void Combine(
        ReadOnlySpan<ulong> a,
        ulong alpha,
        ReadOnlySpan<ulong> b,
        ulong beta,
        Span<ulong> destination
    )
    {
        Modulus64 modulus = m;
        for (int i = 0; i < a.Length; i++)
        {
            var sum = default(WideSum);
            sum.Add(a[i], alpha);
            sum.Add(b[i], beta);
            destination[i] = sum.Reduce(modulus);
        }
    }

    protected override TransformEngine<ulong> CreateEngine<TWord>(PrimeBasis<TWord> basis) =>
        basis is PrimeBasis<double> reals
            ? new Crt64Engine(reals, m)
            : new WordCrtEngine<ulong>((PrimeBasis<uint>)(object)basis, Modulus, Width);

    [MethodImpl(Loop)]
    private protected override void DirectProduct(
        ReadOnlySpan<ulong> a,
        ReadOnlySpan<ulong> b,
        int start,
        Span<ulong> destination
    )
    {
        CheckCancellation();
        for (int k = start; k < start + destination.Length; k++)
        {
            var sum = default(WideSum);
            int end = Math.Min(k + 1, b.Length);
            for (int j = Math.Max(0, k - a.Length + 1); j < end; j++)
                sum.Add(a[k - j], b[j]);
            destination[k - start] = sum.Reduce(m);
        }
    }

    /// <summary>A sum of products in three words, which is reduced once.</summary>
    private struct WideSum
    {
        private ulong low;
        private ulong high;
        private ulong top;

        [MethodImpl(Inline)]
        public void Add(ulong a, ulong b)
        {
            ulong product = a * b;
            low += product;
            ulong carried = Modulus64.High(a, b) + WordMath.Bit(low < product);
            high += carried;
            top += WordMath.Bit(high < carried);
        }

        [MethodImpl(Inline)]
        public readonly ulong Reduce(in Modulus64 m) =>
            m.Reduce(top == 0 && high < m.Value ? high : m.Reduce(top, high), low);
    }
}
