using Carried = Cauchy.Kernels.ScalarLoops<uint, Cauchy.Kernels.Modulus32, Cauchy.Kernels.CarriedSum>;
using Narrow = Cauchy.Kernels.ScalarLoops<uint, Cauchy.Kernels.Modulus32, Cauchy.Kernels.NarrowSum>;

namespace Cauchy.Rings;

/// <summary>Residues in 32 bits. <typeparamref name="T"/> is <see cref="uint"/> or a struct around one.</summary>
internal readonly struct Mod32Arithmetic<T>(Modulus32 m) : IArithmetic<T>
{
    [MethodImpl(Inline)]
    public static uint Word(T a) => Unsafe.BitCast<T, uint>(a);

    [MethodImpl(Inline)]
    public static T Element(uint a) => Unsafe.BitCast<uint, T>(a);

    [MethodImpl(Inline)]
    public T Reduce(T a) => Word(a) < m.Value ? a : Element(Word(a) % m.Value);

    [MethodImpl(Inline)]
    public bool IsZero(T a) => Word(a) == 0;

    [MethodImpl(Inline)]
    public T Add(T a, T b) => Element(m.Add(Word(a), Word(b)));

    [MethodImpl(Inline)]
    public T Subtract(T a, T b) => Element(m.Subtract(Word(a), Word(b)));

    [MethodImpl(Inline)]
    public T Multiply(T a, T b) => Element(m.Multiply(Word(a), Word(b)));
}

/// <summary>The integers modulo any m below 2^32, on vector loops.</summary>
[JsonConverter(typeof(CauchyJsonConverter))]
internal class Mod32Ring<T> : ResidueRing<T, Mod32Arithmetic<T>>
{
    private const int ShortestOwnTransform = 1 << 10;

    private readonly Modulus32 m;
    private readonly WordLoops loops;
    private readonly WordEngine<T>? engine;
    private readonly int longest;
    private readonly bool hasShortRows;

    public Mod32Ring(uint modulus, VectorWidth width)
        : this(new Modulus32(modulus), OwnTransformLength(modulus), width) { }

    private Mod32Ring(Modulus32 modulus, int longest, VectorWidth width)
        : base(modulus.Value, new(modulus), Element(0), Element(1), ThresholdsFor(modulus.Value, longest, width), width)
    {
        m = modulus;
        loops = WordLoops.For(m.Value, width);
        hasShortRows = ShortRows.Suit(m.Value, width);
        this.longest = longest;
        if (longest > 2)
            engine = new WordEngine<T>(WordNtt.Shared(m.Value, width));
    }

    internal override int LongestTransform => longest;

    internal override int LongestProduct => (int)Math.Min((long)longest * WordNtt.ReachOf(Width), int.MaxValue);

    public override bool TryInvert(T a, out T inverse)
    {
        bool isUnit = WordMath.TryInvert(Word(Reduce(a)), m.Value, out ulong word);
        inverse = Element(isUnit ? (uint)word : 0);
        return isUnit;
    }

    public override T FromInteger(BigInteger value)
    {
        long rest = (long)(value >= 0 && value < m.Value ? value : value % m.Value);
        return Element((uint)(rest < 0 ? rest + m.Value : rest));
    }

    public override BigInteger ToInteger(T a) => Word(a);

    internal override T ElementNamed(long value) =>
        Element(value < 0 ? m.Subtract(0, m.Reduce((ulong)-value)) : m.Reduce((ulong)value));

    internal override int Compare(T a, T b) => Word(a).CompareTo(Word(b));

    internal override bool AreReduced(ReadOnlySpan<T> a) => ModularSums<uint>.AreReduced(m.Value, Words(a));

    internal override void Reduce(ReadOnlySpan<T> a, Span<T> destination)
    {
        if (AreReduced(a))
            a.CopyTo(destination);
        else
            base.Reduce(a, destination);
    }

    internal override void Add(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination) =>
        ModularSums<uint>.Add(m.Value, Words(a), Words(b), Words(destination));

    internal override void Subtract(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination) =>
        ModularSums<uint>.Subtract(m.Value, Words(a), Words(b), Words(destination));

    internal override void Negate(ReadOnlySpan<T> a, Span<T> destination) =>
        ModularSums<uint>.Subtract(m.Value, default, Words(a), Words(destination));

    internal override void Scale(ReadOnlySpan<T> a, T factor, Span<T> destination)
    {
        if (a.Length < loops.Shortest)
            base.Scale(a, factor, destination);
        else
            loops.Scale(m, Words(a), Word(factor), Words(destination));
    }

    internal override void AddScaled(ReadOnlySpan<T> a, T factor, Span<T> destination)
    {
        if (a.Length < loops.Shortest)
            base.AddScaled(a, factor, destination);
        else
            loops.Combine(m, Words(a), Word(factor), Words(destination), 1, Words(destination));
    }

    internal override void Combine(ReadOnlySpan<T> a, T alpha, ReadOnlySpan<T> b, T beta, Span<T> destination)
    {
        if (a.Length < Thresholds.ShortestVectorSum && m.FitsWord(2))
            Narrow.Combine(m, Words(a), Word(alpha), Words(b), Word(beta), Words(destination));
        else if (a.Length < loops.Shortest)
            Carried.Combine(m, Words(a), Word(alpha), Words(b), Word(beta), Words(destination));
        else
            loops.Combine(m, Words(a), Word(alpha), Words(b), Word(beta), Words(destination));
    }

    internal override void Multiply(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> destination)
    {
        if (a.Length < loops.Shortest)
            base.Multiply(a, b, destination);
        else
            loops.MultiplyAdd(m, Words(a), Words(b), default, Words(destination));
    }

    internal override void MultiplyAdd(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<T> c, Span<T> destination)
    {
        if (a.Length < loops.Shortest)
            base.MultiplyAdd(a, b, c, destination);
        else
            loops.MultiplyAdd(m, Words(a), Words(b), Words(c), Words(destination));
    }

    internal override T Dot(ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        bool isShort = a.Length < Thresholds.ShortestVectorSum && m.FitsWord(a.Length);
        return Element(isShort ? Narrow.Dot(m, Words(a), Words(b)) : loops.Dot(m, Words(a), Words(b)));
    }

    internal override bool TryRecur(ReadOnlySpan<T> f, ReadOnlySpan<T> scales, Span<T> g)
    {
        if (m.FitsWord(Math.Max(f.Length, 2)))
            Narrow.Recur(m, Words(f), Words(scales), Words(g), Execution.Token);
        else
            Carried.Recur(m, Words(f), Words(scales), Words(g), Execution.Token);
        return true;
    }

    internal override bool TryEvaluate(ReadOnlySpan<T> f, ReadOnlySpan<T> points, Span<T> values)
    {
        if (f.Length > Thresholds.HornerTerms * points.Length)
            return false;
        if (points.Length >= Thresholds.HornerLanes)
        {
            loops.Evaluate(m, Words(f), Words(points), Words(values));
            return true;
        }
        for (int i = 0; i < points.Length; i++)
        {
            uint point = Word(Reduce(points[i]));
            uint value = m.FitsWord(Narrow.HornerStride)
                ? Narrow.Evaluate(m, Words(f), point)
                : Carried.Evaluate(m, Words(f), point);
            values[i] = Element(value);
        }
        return true;
    }

    internal override void Product(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        bool isShort = Math.Max(a.Length, b.Length) <= Math.Min(Thresholds.ShortProduct, Thresholds.DirectProduct);
        if (!isShort || !TryShortProduct(Words(a), Words(b), start, Words(destination)))
            base.Product(a, b, start, destination);
    }

    internal override void CombineRows(ReadOnlySpan<T> rows, int stride, ReadOnlySpan<T> weights, Span<T> destination)
    {
        if (destination.Length >= loops.Group)
            loops.CombineRows(m, Words(rows), stride, Words(weights), Words(destination));
        else if (hasShortRows)
            ShortRows.CombineRows(m, Words(rows), stride, Words(weights), Words(destination));
        else
            base.CombineRows(rows, stride, weights, destination);
    }

    internal override TransformEngine<T>? EngineFor(int length, long terms) =>
        engine is not null && length <= longest ? engine : base.EngineFor(length, terms);

    internal override TransformEngine<T>? ProductEngineFor(int length, long terms)
    {
        bool isOwn = length <= longest || (length <= LongestProduct && length > WordNtt.ReachOf(Width));
        return engine is not null && isOwn ? engine : base.ProductEngineFor(length, terms);
    }

    internal override bool TryFourier(ReadOnlySpan<T> source, Span<T> destination)
    {
        if (engine is null || !BitOperations.IsPow2(source.Length) || source.Length > longest)
            return false;
        engine.Fourier(source, destination, Execution);
        return true;
    }

    protected override TransformEngine<T> CreateEngine<TWord>(PrimeBasis<TWord> basis) =>
        basis is PrimeBasis<double> reals
            ? new Crt32Engine<T>(reals, m)
            : new WordCrtEngine<T>((PrimeBasis<uint>)(object)basis, Modulus, Width);

    private protected override void DirectProduct(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int start, Span<T> destination)
    {
        CheckCancellation();
        if (destination.Length <= Thresholds.DottedWindow && b.Length > Thresholds.ShortestVectorSum)
        {
            base.DirectProduct(a, b, start, destination);
        }
        else if (
            destination.Length > Thresholds.ShortProduct
            || !TryShortProduct(Words(a), Words(b), start, Words(destination))
        )
        {
            loops.Product(m, Words(a), Words(b), start, Words(destination));
        }
    }

    /// <summary>The loops that need neither trimmed nor padded operands, if one of them suits.</summary>
    [MethodImpl(Inline)]
    private bool TryShortProduct(ReadOnlySpan<uint> a, ReadOnlySpan<uint> b, int start, Span<uint> destination)
    {
        if (hasShortRows && (destination.Length > Thresholds.DottedWindow || b.Length > Thresholds.ShortestVectorSum))
            ShortRows.Product(m, a, b, start, destination);
        else if ((long)Math.Min(a.Length, destination.Length) * b.Length > Thresholds.ScalarProducts)
            return false;
        else if (m.FitsWord(b.Length))
            Narrow.Product(m, a, b, start, destination);
        else
            Carried.Product(m, a, b, start, destination);
        return true;
    }

    /// <summary>The power of two in p − 1 for an odd prime below 2^31, and otherwise 0.</summary>
    private static int OwnTransformLength(uint modulus) =>
        modulus is > 2 and < 1U << 31 && WordMath.IsPrime(modulus)
            ? 1 << BitOperations.TrailingZeroCount(modulus - 1)
            : 0;

    private static Thresholds ThresholdsFor(uint modulus, int longest, VectorWidth width) =>
        (longest >= ShortestOwnTransform, ShortRows.Suit(modulus, width)) switch
        {
            (true, true) => Thresholds.TransformPrimeLanes,
            (true, false) => Thresholds.TransformPrime,
            (false, true) => Thresholds.WordLanes,
            (false, false) => Thresholds.Word,
        };

    [MethodImpl(Inline)]
    private static uint Word(T a) => Mod32Arithmetic<T>.Word(a);

    [MethodImpl(Inline)]
    private static T Element(uint a) => Mod32Arithmetic<T>.Element(a);

    [MethodImpl(Inline)]
    private static ReadOnlySpan<uint> Words(ReadOnlySpan<T> a) => Spans.As<T, uint>(a);

    [MethodImpl(Inline)]
    private static Span<uint> Words(Span<T> a) => Spans.As<T, uint>(a);
}
