using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The resultant of the doubles at their exact values, rounded once. Elimination would lose every digit where the roots
/// differ much in size, and costs more: this takes O(M(n) log n) for each of O(n) primes. Modulo each of them, i stands
/// for both square roots of −1 in turn, which parts the real from the imaginary.
/// </summary>
internal sealed class FloatingResultants<T>(Ring<T> ring, IInexact<T> inexact)
{
    private const int MostDegrees = 4096;

    // So many leading bits decide the rounding, with one more for all the rest.
    private const int LeadingBits = 64;

    private readonly Ring<BigInteger> integers = Lifts.Integers(ring);

    public T Resultant(T[] a, T[] b)
    {
        if (!FloatingScalars.AreFinite(inexact, a) || !FloatingScalars.AreFinite(inexact, b))
            return inexact.FromComplex(Complex.NaN);
        Gaussian x = Exact(a);
        Gaussian y = Exact(b);
        (BigInteger real, BigInteger imaginary) = Resultant(x, y);
        return Round(real, imaginary, x.Exponent * y.Degree + y.Exponent * x.Degree);
    }

    /// <summary>For a degree of at least 2.</summary>
    public T Discriminant(T[] a)
    {
        if (!FloatingScalars.AreFinite(inexact, a))
            return inexact.FromComplex(Complex.NaN);
        Gaussian x = Exact(a);
        (BigInteger real, BigInteger imaginary) = Resultant(x, new(Derivative(x.Real), Derivative(x.Imaginary), 0));

        BigInteger p = x.Real[^1];
        BigInteger q = x.Imaginary[^1];
        BigInteger norm = (p * p + q * q) * (x.Degree % 4 >= 2 ? -1 : 1);
        long exponent = x.Exponent * (2 * x.Degree - 2);
        return Round((real * p + imaginary * q) / norm, (imaginary * p - real * q) / norm, exponent);

        static BigInteger[] Derivative(BigInteger[] f) => [.. f.Select((term, k) => term * k).Skip(1)];
    }

    private static double Round(BigInteger value, long exponent)
    {
        var size = BigInteger.Abs(value);
        int dropped = (int)Math.Max(0, size.GetBitLength() - LeadingBits);
        BigInteger leading = (size >> dropped) | (BigInteger.TrailingZeroCount(size) < dropped ? 1 : 0);
        return WideComplex.Of(value.Sign * (double)(Rational)leading, 0, exponent + dropped).ToComplex().Real;
    }

    private T Round(BigInteger real, BigInteger imaginary, long exponent) =>
        ring.Reduce(inexact.FromComplex(new Complex(Round(real, exponent), Round(imaginary, exponent))));

    private Gaussian Exact(T[] f)
    {
        (Rational[] real, Rational[] imaginary) = FloatingRoots.ExactParts(inexact, f);
        BigInteger common = real.Concat(imaginary).Max(part => part.Denominator);
        return new(Array.ConvertAll(real, Scale), Array.ConvertAll(imaginary, Scale), 1 - common.GetBitLength());

        BigInteger Scale(Rational part) => part.Numerator * (common / part.Denominator);
    }

    private (BigInteger Real, BigInteger Imaginary) Resultant(Gaussian a, Gaussian b)
    {
        if (a.Degree + b.Degree > MostDegrees)
        {
            throw new ArgumentException(
                $"In floating point the degrees add up to {a.Degree + b.Degree}, which is past the limit of {MostDegrees}."
            );
        }

        if (a.IsReal && b.IsReal)
            return (integers.Methods().Resultant(a.Real, b.Real), 0);

        double bits = b.Degree * a.NormBits + a.Degree * b.NormBits;
        IntegerVector parts = Remaindering.Within(bits, count: 2, a.Degree + b.Degree, ring.Execution, Parts);
        return (parts[0], parts[1]);

        uint[]? Parts(Ring<uint> field)
        {
            uint i = field.Methods().RootOfUnity(4);
            if (Image(field, i) is not uint value || Image(field, field.Negate(i)) is not uint conjugate)
                return null;
            uint real = field.Divide(field.Add(value, conjugate), 2);
            return [real, field.Divide(field.Subtract(value, real), i)];
        }

        uint? Image(Ring<uint> field, uint i)
        {
            ring.CheckCancellation();
            uint[] x = a.In(field, i);
            uint[] y = b.In(field, i);
            return x.Length > a.Degree && y.Length > b.Degree ? field.Methods().Resultant(x, y) : null;
        }
    }

    /// <summary>The polynomial (Real + i·Imaginary)·2^Exponent, whose parts have the same length.</summary>
    private sealed record Gaussian(BigInteger[] Real, BigInteger[] Imaginary, long Exponent)
    {
        public int Degree => Real.Length - 1;

        public bool IsReal => Array.TrueForAll(Imaginary, part => part.IsZero);

        public double NormBits => Content.NormBits([.. Real, .. Imaginary]);

        public uint[] In(Ring<uint> field, uint i) =>
            Poly.Add(
                field,
                Lifts.FromIntegers(field, Real),
                Poly.Scale(field, Lifts.FromIntegers(field, Imaginary), i)
            );
    }
}
