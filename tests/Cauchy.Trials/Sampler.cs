using Cauchy.Kernels;

namespace Cauchy.Trials;

/// <summary>Random elements and polynomials of one ring, with many awkward ones.</summary>
internal sealed class Sampler<T>(Ring<T> ring, int seed, int longest, Func<Dice, T>? element = null) : Dice(seed)
{
    public Ring<T> Ring { get; } = ring;

    public int Longest { get; } = longest;

    /// <summary>Often tiny, and often next to a threshold or a power of two.</summary>
    public int Length(int least = 0)
    {
        int length = Between(0, 3) switch
        {
            0 => Between(0, 5),
            1 => Near(Threshold()),
            2 => Near(1 << Between(2, BitOperations.Log2((uint)Longest))),
            _ => Between(0, Longest),
        };
        if (length > Longest + 2)
            length = Between(0, Longest);
        return Math.Max(least, length);
    }

    public T Element()
    {
        if (element is not null)
            return element(this);
        if (!Ring.Characteristic.IsZero && OneIn(8))
            return Ring.FromInteger(Between(-2, 2));
        if (Ring.Residues is not null)
            return Ring.FromInteger(Below(Ring.Modulus));
        if (Ring.FiniteField is { } field)
            return field.ElementAt(Below(field.Order));

        T numerator = Ring.FromInteger(Integer(Pick(1, 3, 3, 8, 31, 64, 70)));
        bool isFraction = Ring is Ring<Rational> && OneIn(2);
        return isFraction ? Ring.Divide(numerator, Ring.FromInteger(Between(1, 12))) : numerator;
    }

    /// <summary>In floating point it outweighs any sum of elements, which keeps a division by it stable.</summary>
    public T Unit()
    {
        if (Ring.Inexact is not null)
            return Ring.FromInteger(Pick(2, -2) * (Longest + 2));
        for (int attempt = 0; attempt < 20; attempt++)
        {
            T candidate = Element();
            if (Ring.TryInvert(candidate, out _))
                return candidate;
        }

        return Ring.FromInteger(Pick(1, -1));
    }

    public T[] Dense(int count) => [.. Enumerable.Range(0, count).Select(_ => Element())];

    /// <summary>Dense, sparse, all −1, or with leading zeros.</summary>
    public T[] Elements(int count)
    {
        int shape = Between(0, 9);
        int zeros = Between(0, count);
        return [.. Enumerable.Range(0, count).Select(At)];

        T At(int index) =>
            shape switch
            {
                0 => Ring.Negate(Ring.One),
                1 => OneIn(count / 3 + 1) ? Element() : Ring.Zero,
                2 => index < zeros ? Ring.Zero : Element(),
                3 => index % 3 == 0 ? Element() : Ring.Zero,
                _ => Element(),
            };
    }

    /// <summary>Points whose differences are units, in a field that has enough of them.</summary>
    public T[] Distinct(int count)
    {
        if (Ring.FiniteField is { } field && field.Order < 4 * count)
        {
            IEnumerable<int> shuffled = Enumerable.Range(0, (int)field.Order).OrderBy(_ => Between(0, 1 << 20));
            return [.. shuffled.Take(count).Select(index => field.ElementAt(index))];
        }

        HashSet<T> points = [];
        for (int attempt = 0; points.Count < count && attempt < 8 * count; attempt++)
        {
            points.Add(Ring.Fractions is null ? Element() : Ring.FromInteger(Between(-2 * count, 2 * count)));
        }

        return [.. points];
    }

    public Polynomial<T> Polynomial(int? length = null) => Ring.Polynomial<T>(Elements(length ?? Length()));

    /// <summary>With a unit as its leading coefficient.</summary>
    public Polynomial<T> Divisor(int? length = null)
    {
        int degree = (length ?? Length(1)) - 1;
        return Ring.Polynomial<T>([.. Elements(degree), Unit()]);
    }

    /// <summary>A series with these first coefficients, and now and then a tail of zeros.</summary>
    public PowerSeries<T> Series(int precision, params T[] first)
    {
        int length = OneIn(6) ? Between(0, precision) : precision;
        return Ring.Series<T>([.. first, .. Elements(Math.Max(0, length - first.Length))], precision);
    }

    private BigInteger Below(BigInteger bound) => Natural((int)bound.GetBitLength() + 8) % bound;

    private int Near(int length) => length + Between(-1, 2);

    private int Threshold()
    {
        Thresholds thresholds = Ring.Thresholds;
        return Pick(
            thresholds.DirectProduct,
            thresholds.LopsidedProduct,
            thresholds.SparseTerms,
            thresholds.SeriesBase,
            4 * thresholds.SeriesBase,
            thresholds.TreeLeaf,
            8 * thresholds.TreeLeaf,
            thresholds.EuclidSteps,
            thresholds.ClassicalEuclid,
            thresholds.ClassicalCofactors,
            thresholds.TabledReversion,
            thresholds.RecurrenceTerms ?? thresholds.SeriesBase,
            thresholds.HornerPoints ?? thresholds.TreeLeaf,
            2 * thresholds.OnlineBlock
        );
    }
}
