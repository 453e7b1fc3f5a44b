using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// Arithmetic modulo any m ≤ 2^64 in eight lanes. With b′ = b·2^32 mod m, a product a·b is congruent to a₀·b + a₁·b′
/// for the halves of a. That is at most 2^33·m, so doubles find the quotient of a whole sum of such products, and the
/// remainder is taken in wrapping arithmetic.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct DoubleWordLanes(ulong m, double inverse)
{
    /// <summary>This many products keep the error of the quotient below 1/32.</summary>
    public const int MostTerms = 128;

    // Adding 2^52 rounds a quotient to an integer, and leaves that in the low bits.
    private const double Rounder = 1L << 52;
    private const double Radix = 1L << 32;

    private readonly Vector512<ulong> modulus = Vector512.Create(m);
    private readonly Vector512<double> reciprocal = Vector512.Create(inverse);

    [MethodImpl(Inline)]
    public Factor Prepare(Vector512<ulong> b)
    {
        Vector512<double> ratio = Ratio(b);
        Vector512<ulong> shifted = Reduce(b << 32, ratio * Radix);
        return new(b, shifted, ratio, Ratio(shifted));
    }

    /// <summary>The sum that has only these residues so far.</summary>
    [MethodImpl(Inline)]
    public Sum SumOf(Vector512<ulong> a) => new() { Wrapped = a, LowQuotient = Ratio(a) };

    [MethodImpl(Inline)]
    public Vector512<ulong> Reduce(in Sum sum) => Reduce(sum.Wrapped, sum.LowQuotient + sum.HighQuotient);

    /// <summary>a·b + c.</summary>
    [MethodImpl(Inline)]
    public Vector512<ulong> MultiplyAdd(Vector512<ulong> a, in Factor b, Sum c)
    {
        c.Add(a, b);
        return Reduce(c);
    }

    [MethodImpl(Inline)]
    private Vector512<double> Ratio(Vector512<ulong> a) => Vector512.ConvertToDouble(a) * reciprocal;

    [MethodImpl(Inline)]
    private Vector512<ulong> Reduce(Vector512<ulong> wrapped, Vector512<double> quotient)
    {
        var rounder = Vector512.Create(Rounder);
        Vector512<double> rounded = quotient + rounder;
        Vector512<ulong> rest = wrapped - (rounded ^ rounder).AsUInt64() * modulus;

        // The rest is about fraction·m. Near ±m/2 it may not fit a signed word, but there the fraction has its sign.
        Vector512<double> fraction = quotient - (rounded - rounder);
        Vector512<long> isSmall = Vector512.LessThan(Vector512.Abs(fraction), Vector512.Create(0.25)).AsInt64();
        Vector512<long> signed = Vector512.ConditionalSelect(isSmall, rest.AsInt64(), fraction.AsInt64());
        return rest + (modulus & (signed >> 63).AsUInt64());
    }

    /// <summary>b and b′, and their ratios to the modulus.</summary>
    [method: MethodImpl(Inline)]
    public readonly struct Factor(
        Vector512<ulong> value,
        Vector512<ulong> shifted,
        Vector512<double> ratio,
        Vector512<double> shiftedRatio
    )
    {
        public readonly Vector512<ulong> Value = value;
        public readonly Vector512<ulong> Shifted = shifted;
        public readonly Vector512<double> Ratio = ratio;
        public readonly Vector512<double> ShiftedRatio = shiftedRatio;
    }

    /// <summary>A number modulo 2^64, and its quotient in two parts, which do not wait on each other.</summary>
    public struct Sum
    {
        public Vector512<ulong> Wrapped;
        public Vector512<double> LowQuotient;
        public Vector512<double> HighQuotient;

        [MethodImpl(Inline)]
        public void Add(Vector512<ulong> a, in Factor b)
        {
            Vector512<ulong> low = a & Vector512.Create((ulong)uint.MaxValue);
            Vector512<ulong> high = a >>> 32;
            Wrapped += low * b.Value + high * b.Shifted;
            LowQuotient = Vector512.FusedMultiplyAdd(Vector512.ConvertToDouble(low), b.Ratio, LowQuotient);
            HighQuotient = Vector512.FusedMultiplyAdd(Vector512.ConvertToDouble(high), b.ShiftedRatio, HighQuotient);
        }
    }
}
