using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Arithmetic modulo a fixed f of degree n, by Barrett's reduction: the quotient is the top of a product with
/// x^(2n−1)/f. With the spectra of both kept, a reduction costs as much as one product. Thread-safe.
/// </summary>
internal sealed class Reducer<T>
{
    private readonly T[]? reciprocal;
    private readonly Transform<T> transform;
    private readonly Spectrum reciprocalSpectrum, modulusSpectrum;

    public Reducer(Ring<T> ring, T[] modulus)
    {
        if (modulus.Length == 0) throw new DivideByZeroException("The modulus is the zero polynomial.");
        Modulus = modulus;

        // Over the integers, the rationals and doubles, the reciprocal is far larger than the quotients.
        if (ring.Grows || !ring.IsExact || Degree == 0) return;
        reciprocal = LongDivision.Quotient(ring, Poly.Shift(ring, [ring.One], 2L * Degree - 1), modulus);
        int length = WordMath.CeilingPowerOfTwo(2 * Degree - 1);
        if (Degree <= ring.Thresholds.DirectProduct || !(transform = ring.TransformFor(length, 2L * Degree)).IsFast) return;
        transform.Forward(reciprocal, reciprocalSpectrum = transform.AllocateLasting(length, 1)[0]);
        transform.Forward(modulus, modulusSpectrum = transform.AllocateLasting(length / 2, 1)[0]);
    }

    public T[] Modulus { get; }

    public int Degree => Modulus.Length - 1;

    public T[] Reduce(Ring<T> ring, T[] a) =>
        a.Length <= Degree ? a : reciprocal is null || a.Length > 2 * Degree ? LongDivision.Remainder(ring, a, Modulus) : ReduceProduct(ring, a);

    /// <summary>For reduced operands.</summary>
    public T[] Multiply(Ring<T> ring, T[] a, T[] b)
    {
        if (reciprocal is null || a.Length + b.Length - 1 <= Degree) return Reduce(ring, Poly.Multiply(ring, a, b));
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
        int window = a.Length <= 2 || bits.Length < 24 || ring.Grows ? 1 : bits.Length < 200 ? 3 : 5;
        var odd = new T[1 << (window - 1)][];
        (odd[0], T[] square) = (a, window > 1 ? Multiply(ring, a, a) : []);
        for (int i = 1; i < odd.Length; i++) odd[i] = Multiply(ring, odd[i - 1], square);
        T[] result = Reduce(ring, Poly.Of(ring, [ring.One]));
        for (int top = bits.Length - 1; top >= 0;)
        {
            int low = bits[top] ? Math.Max(0, top - window + 1) : top, digit = 0;
            while (low < top && !bits[low]) low++;
            for (; top >= low; top--) (result, digit) = (Multiply(ring, result, result), 2 * digit + (bits[top] ? 1 : 0));
            if (digit > 0) result = Multiply(ring, result, odd[digit / 2]);
            if (ring.Grows && result.Length > 0) CheckPower(ring, result[^1], top + 1, exponent);
        }
        return result;
    }

    /// <summary>The powers of g, for about <paramref name="uses"/> compositions with polynomials of <paramref name="length"/> terms.</summary>
    public PowerTable<T> PowersOf(Ring<T> ring, T[] g, int length, int uses = 1) => new(ring, Reduce(ring, g), Degree, length, uses, (a, b) => Multiply(ring, a, b));

    /// <summary>Numbers far larger than polynomial growth explains will double in size with each remaining squaring.</summary>
    private void CheckPower(Ring<T> ring, T sample, int squarings, BigInteger exponent)
    {
        long bits = ring.BitsOf(sample);
        if (bits > 65536 + 2 * Degree * exponent.GetBitLength()) Limits.CheckBits(Math.ScaleB(bits / 2, squarings), Degree);
    }

    private T[] ReduceProduct(Ring<T> ring, ReadOnlySpan<T> a)
    {
        using var scratch = Scratch.Open();
        Span<T> quotient = scratch.Take<T>(a.Length - Degree);
        T[] remainder = Arrays.Uninitialized<T>(Degree);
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
            ring.AddTo(a.Window(modulusSpectrum.Length, Degree), remainder);
        }
        return Poly.Finish(ring, remainder);
    }
}
