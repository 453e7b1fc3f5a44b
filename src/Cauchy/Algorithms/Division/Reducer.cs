using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Arithmetic modulo a fixed f of degree n, by Barrett's reduction: the quotient is the top of a product with
/// x^(2n−1)/f. With the spectra of both kept, a reduction costs as much as one product. A short f keeps the remainders
/// of x^n, x^(n+1), ... instead, and x^n − 1 and x^n + 1 go to <see cref="WrapAround{T}"/>. Thread-safe.
/// </summary>
internal sealed partial class Reducer<T>
{
    // Below this, a coefficient may be large only because of the operands.
    private const int TellingBits = 1 << 16;

    private readonly WrapAround<T>? wrapAround;
    private readonly T[]? reciprocal;
    private readonly T[]? highPowers;
    private readonly Transform<T> transform;
    private readonly Spectrum reciprocalSpectrum;
    private readonly Spectrum modulusSpectrum;

    public Reducer(Ring<T> ring, T[] modulus)
    {
        if (modulus.Length == 0)
            throw new DivideByZeroException("The modulus is the zero polynomial.");
        Modulus = modulus;
        wrapAround = WrapAround<T>.Of(ring, modulus);

        // Where elements grow or round, the reciprocal is far larger than the quotients.
        if (wrapAround is not null || !ring.HasFixedSize || Degree == 0)
            return;
        if (Degree <= Math.Min(ring.Thresholds.DirectProduct, Thresholds.ShortProduct))
        {
            highPowers = HighPowers(ring);
            return;
        }

        reciprocal = LongDivision.Quotient(ring, Poly.Monomial(ring, 2L * Degree - 1), modulus);
        if (Degree <= ring.Thresholds.DirectProduct)
            return;

        int length = WordMath.CeilingPowerOfTwo(2 * Degree - 1);

        // A remainder adds up to three products.
        transform = ring.TransformFor(length, 3L * Degree);
        if (!transform.IsFast)
            return;
        reciprocalSpectrum = transform.AllocateLasting(length, 1)[0];
        modulusSpectrum = transform.AllocateLasting(length / 2, 1)[0];
        transform.Forward(reciprocal, reciprocalSpectrum);
        transform.Forward(modulus, modulusSpectrum);
    }

    public T[] Modulus { get; }

    public int Degree => Modulus.Length - 1;

    private bool IsPrepared => reciprocal is not null || highPowers is not null;

    public T[] Reduce(Ring<T> ring, T[] a)
    {
        if (a.Length <= Degree)
            return a;
        if (wrapAround is not null)
            return wrapAround.Reduce(ring, a);
        return !IsPrepared || a.Length > 2 * Degree ? LongDivision.Remainder(ring, a, Modulus) : ReduceProduct(ring, a);
    }

    /// <summary>For reduced operands.</summary>
    public T[] Multiply(Ring<T> ring, T[] a, T[] b)
    {
        if (wrapAround?.TryMultiply(ring, a, b) is { } wrapped)
            return wrapped;
        if (!IsPrepared || a.Length + b.Length - 1 <= Degree)
            return Reduce(ring, Poly.Multiply(ring, a, b));
        using var scratch = Scratch.Open();
        Span<T> product = scratch.Take<T>(a.Length + b.Length - 1);
        ring.Product(a, b, 0, product);
        return ReduceProduct(ring, product);
    }

    /// <summary>A power with an exponent that is not negative, by sliding windows.</summary>
    public T[] Pow(Ring<T> ring, T[] a, BigInteger exponent)
    {
        a = Reduce(ring, a);
        var bits = new Bits(exponent);
        int window = a.Length > 2 && ring.HasFixedSize ? WindowFor(bits.Length) : 1;
        int uses = bits.Length / (window + 1) >> (window - 1);
        FixedFactor[] oddPowers = Array.ConvertAll(OddPowers(ring, a, 1 << (window - 1)), b => Prepare(ring, b, uses));
        T[] result = Reduce(ring, Poly.Of(ring, [ring.One]));
        for (int top = bits.Length - 1; top >= 0; )
        {
            int low = bits[top] ? Math.Max(0, top - window + 1) : top;
            while (low < top && !bits[low])
                low++;

            int digit = 0;
            for (; top >= low; top--)
            {
                result = Multiply(ring, result, result);
                digit = 2 * digit + (bits[top] ? 1 : 0);
            }
            if (digit > 0)
                result = Multiply(ring, result, oddPowers[digit / 2]);
            if (result.Length > 0)
                CheckPower(ring.BitsOf(result[^1]), top + 1, bits.Length);
        }
        return result;
    }

    /// <summary>The powers of g, for about <paramref name="uses"/> compositions of this length.</summary>
    public PowerTable<T> PowersOf(Ring<T> ring, T[] g, int length, int uses = 1) =>
        new(ring, Reduce(ring, g), Degree, length, uses, (b, times) =>
        {
            FixedFactor factor = Prepare(ring, b, times);
            return (a, _) => Multiply(ring, a, factor);
        });

    private static int WindowFor(int exponentBits) =>
        exponentBits switch
        {
            < 24 => 1,
            < 200 => 3,
            _ => 5,
        };

    /// <summary>Row i is x^(n+i) modulo f, for i below n.</summary>
    private T[] HighPowers(Ring<T> ring)
    {
        int n = Degree;
        var rows = new T[n * n];
        Span<T> first = rows.AsSpan(0, n);
        ring.Scale(Modulus.AsSpan(0, n), ring.Negate(ring.Invert(Modulus[n])), first);
        for (int at = n; at < rows.Length; at += n)
        {
            ring.Scale(first, rows[at - 1], rows.AsSpan(at, n));
            ring.AddTo(rows.AsSpan(at - n, n - 1), rows.AsSpan(at + 1));
        }
        return rows;
    }

    private T[][] OddPowers(Ring<T> ring, T[] a, int count)
    {
        var powers = new T[count][];
        powers[0] = a;
        T[] square = count > 1 ? Multiply(ring, a, a) : [];
        for (int i = 1; i < count; i++)
            powers[i] = Multiply(ring, powers[i - 1], square);
        return powers;
    }

    /// <summary>Numbers far larger than polynomial growth explains will double in size with each squaring.</summary>
    private void CheckPower(long bits, int squaringsLeft, int exponentBits)
    {
        if (bits > TellingBits + 2L * Degree * exponentBits)
            Limits.CheckBits(Math.ScaleB(bits / 2, squaringsLeft), Degree);
    }

    private T[] ReduceProduct(Ring<T> ring, ReadOnlySpan<T> a)
    {
        T[] remainder = Arrays.Uninitialized<T>(Degree);
        if (highPowers is not null)
        {
            ring.CheckCancellation();
            ring.CombineRows(highPowers, Degree, a[Degree..], remainder);
            ring.AddTo(a[..Degree], remainder);
            return ring.Canonical(remainder);
        }

        using var scratch = Scratch.Open();
        Span<T> quotient = scratch.Take<T>(a.Length - Degree);
        if (modulusSpectrum.Length == 0 || quotient.Length <= ring.Thresholds.DirectProduct)
        {
            ring.Product(a[Degree..], reciprocal, Degree - 1, quotient);
            ring.Product(quotient, Modulus, 0, remainder);
            ring.SubtractFrom(a[..Degree], remainder);
        }
        else
        {
            Transform<T> current = transform.On(ring);
            current.Convolve(a[Degree..], reciprocalSpectrum, Degree - 1, quotient);
            current.Convolve(quotient, modulusSpectrum, 0, remainder);
            ring.SubtractFrom(a[..Degree], remainder);

            // The product with the modulus has wrapped around, and so must a.
            ring.AddTo(a.Window(modulusSpectrum.Length, Degree), remainder);
        }
        return ring.Canonical(remainder);
    }
}
