using Cauchy.Kernels;
using CsCheck;

namespace Cauchy.Trials;

/// <summary>CsCheck's generators on a fixed seed, so that every run sees the same cases.</summary>
internal class Dice(int seed)
{
    private readonly PCG source = new(1, unchecked((ulong)seed * 0x9E3779B97F4A7C15));

    public TValue Draw<TValue>(Gen<TValue> generator) => generator.Generate(source, null, out _);

    public int Between(int low, int high) => Draw(Gen.Int[low, high]);

    public bool OneIn(int count) => Between(1, count) == 1;

    public TValue Pick<TValue>(params ReadOnlySpan<TValue> choices) => choices[Between(0, choices.Length - 1)];

    public BigInteger Natural(int bits) => new BigInteger(Draw(Gen.Byte.Array[bits / 8 + 1]), isUnsigned: true) & ((BigInteger.One << bits) - 1);

    public BigInteger Integer(int bits) => Natural(bits) * Pick(1, -1);
}

/// <summary>Random elements and polynomials of one ring, with many awkward ones.</summary>
internal sealed class Sampler<T>(Ring<T> ring, int seed, int longest, Func<Dice, T>? element = null) : Dice(seed)
{
    public Ring<T> Ring { get; } = ring;

    public int Longest { get; } = longest;

    /// <summary>Often tiny, and often next to a threshold or a power of two.</summary>
    public int Length(int least = 0)
    {
        Thresholds t = Ring.Thresholds;
        int length = Between(0, 3) switch
        {
            0 => Between(0, 5),
            1 => Pick(t.DirectProduct, t.LopsidedProduct, t.SparseTerms, t.SeriesBase, 4 * t.SeriesBase, t.TreeLeaf, 8 * t.TreeLeaf, t.EuclidSteps,
                2 * t.OnlineBlock) + Between(-1, 2),
            2 => (1 << Between(2, BitOperations.Log2((uint)Longest))) + Between(-1, 2),
            _ => Between(0, Longest),
        };
        return Math.Max(least, length <= Longest + 2 ? length : Between(0, Longest));
    }

    public T Element()
    {
        if (element is not null) return element(this);
        if (!Ring.Modulus.IsZero) return Ring.FromInteger(OneIn(8) ? Between(-2, 2) : Natural((int)Ring.Modulus.GetBitLength() + 8));
        T numerator = Ring.FromInteger(Integer(Pick(1, 3, 3, 8, 31, 64, 70)));
        return Ring is Ring<Rational> && OneIn(2) ? Ring.Divide(numerator, Ring.FromInteger(Between(1, 12))) : numerator;
    }

    /// <summary>In floating point it outweighs any sum of elements, which keeps a division by it stable.</summary>
    public T Unit()
    {
        if (!Ring.IsExact) return Ring.FromInteger(Pick(2, -2) * (Longest + 2));
        for (int attempt = 0; attempt < 20; attempt++)
        {
            if (Element() is var candidate && Ring.TryInvert(candidate, out _)) return candidate;
        }

        return Ring.FromInteger(Pick(1, -1));
    }

    /// <summary>Dense, sparse, all −1, or with leading zeros.</summary>
    public T[] Elements(int count)
    {
        (int shape, int zeros) = (Between(0, 9), Between(0, count));
        return [.. Enumerable.Range(0, count).Select(i => shape switch
        {
            0 => Ring.Negate(Ring.One),
            1 => OneIn(count / 3 + 1) ? Element() : Ring.Zero,
            2 => i < zeros ? Ring.Zero : Element(),
            3 => i % 3 == 0 ? Element() : Ring.Zero,
            _ => Element(),
        })];
    }

    /// <summary>Points whose differences are units, in a field that has enough of them.</summary>
    public T[] Distinct(int count)
    {
        if (Ring.Modulus > 0 && Ring.Modulus < 4 * count)
        {
            return [.. Enumerable.Range(0, (int)Ring.Modulus).OrderBy(_ => Between(0, 1 << 20)).Take(count).Select(i => Ring.FromInteger(i))];
        }

        HashSet<T> points = [];
        for (int attempt = 0; points.Count < count && attempt < 8 * count; attempt++) points.Add(
            Ring.Grows ? Ring.FromInteger(Between(-2 * count, 2 * count)) : Element());
        return [.. points];
    }

    public Polynomial<T> Polynomial(int? length = null) => Ring.Polynomial<T>(Elements(length ?? Length()));

    /// <summary>With a unit as its leading coefficient.</summary>
    public Polynomial<T> Divisor(int? length = null) => Ring.Polynomial<T>([.. Elements((length ?? Length(1)) - 1), Unit()]);

    /// <summary>A series with these first coefficients.</summary>
    public PowerSeries<T> Series(int precision, params T[] first) =>
        Ring.Series<T>([.. first, .. Elements(Math.Max(0, (OneIn(6) ? Between(0, precision) : precision) - first.Length))], precision);
}
