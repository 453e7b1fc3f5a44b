using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>Greatest common divisors, inverses and resultants, each by the method that suits the ring.</summary>
internal static class Euclid
{
    public static T[] Gcd<T>(Ring<T> ring, T[] a, T[] b)
    {
        Lifts.RequireExact(ring, "A greatest common divisor");
        if (ring.Grows)
        {
            T[] gcd = Lifts.FromIntegers(ring, IntegerEuclid.Gcd(Lifts.Integers(ring), Lifts.Numerators(ring, a, out _), Lifts.Numerators(ring, b, out _)));
            return ring is IntegerRing ? gcd : Poly.Monic(ring, gcd);
        }
        if (a.Length < b.Length) (a, b) = (b, a);
        if (a.Length == b.Length && a.Length > 0 && !ring.IsPrimeField && !ring.TryInvert(a[^1], out _)) (a, b) = (b, a);
        return Poly.Monic(ring, b.Length == 0 ? a : new RemainderSequence<T>(ring, a, b).Last);
    }

    /// <summary>The gcd, and the cofactors of least degree.</summary>
    public static (T[] Gcd, T[] S, T[] T) Extended<T>(Ring<T> ring, T[] a, T[] b)
    {
        Lifts.RequireExact(ring, "A greatest common divisor");
        if (a.Length == 0 || b.Length == 0)
        {
            T[] only = a.Length == 0 ? b : a, normal = Gcd(ring, a, b), unit = only.Length == 0 ? [] : [ring.Divide(normal[^1], only[^1])];
            return a.Length == 0 ? (normal, [], unit) : (normal, unit, []);
        }
        if (ring.Grows) return ExtendedOverNumbers(ring, a, b);
        bool swaps = a.Length <= b.Length;
        var sequence = new RemainderSequence<T>(ring, swaps ? b : a, swaps ? a : b, withCofactors: true);
        (T[] gcd, (T[] s, T[] t)) = (sequence.Last, sequence.Cofactors(ofNext: false));
        return (Poly.Monic(ring, gcd), Poly.Divide(ring, swaps ? t : s, gcd[^1]), Poly.Divide(ring, swaps ? s : t, gcd[^1]));
    }

    /// <summary>The matrix up to the first remainder below half of a's degree, for a b of lower degree.</summary>
    public static Matrix<T> Half<T>(Ring<T> ring, T[] a, T[] b)
    {
        Lifts.RequireExact(ring, "Euclid's algorithm");
        if (ring is IntegerRing)
        {
            Matrix<Rational> m = Half(Lifts.Rationals(ring), Lifts.ToRationals(a), Lifts.ToRationals(b));
            return new(Lifts.FromRationals<T>(m.A), Lifts.FromRationals<T>(m.B), Lifts.FromRationals<T>(m.C), Lifts.FromRationals<T>(m.D));
        }

        var sequence = new RemainderSequence<T>(ring, a, b, a.Length / 2, withCofactors: true);
        ((T[] s, T[] t), (T[] u, T[] v)) = (sequence.Cofactors(ofNext: false), sequence.Cofactors(ofNext: true));
        return new(s, t, u, v);
    }

    /// <summary>The inverse of a modulo m, or null.</summary>
    public static T[]? Inverse<T>(Ring<T> ring, T[] a, T[] m)
    {
        Lifts.RequireExact(ring, "An inverse modulo a polynomial");
        if (ring is IntegerRing)
        {
            Rational[]? inverse = Inverse(Lifts.Rationals(ring), Lifts.ToRationals(a), Lifts.ToRationals(m));
            if (inverse is null || !Array.TrueForAll(inverse, Rational.IsInteger)) return null;
            T[] candidate = Lifts.FromRationals<T>(inverse);
            return LongDivision.ExactQuotient(ring, Poly.Subtract(ring, Poly.Multiply(ring, a, candidate), [ring.One]), m) is null ? null : candidate;
        }
        a = LongDivision.Remainder(ring, a, m);
        if (m.Length > 0) ring.Invert(m[^1]);
        if (m.Length == 1) return [];
        try
        {
            (T[] gcd, T[] s, _) = Extended(ring, a, m);
            return gcd.Length == 1 ? s : null;
        }
        catch (NotInvertibleException error) when (error.Factor is { } factor)
        {
            return CompositeEuclid.Inverse(ring, a, m, factor);
        }
    }

    public static T Resultant<T>(Ring<T> ring, T[] a, T[] b)
    {
        if (a.Length == 0 || b.Length == 0) return ring.Zero;
        if (a.Length == 1 || b.Length == 1) return a.Length == 1 ? ring.Raise(a[0], b.Length - 1) : ring.Raise(b[0], a.Length - 1);
        if (!ring.IsExact) return Sylvester(ring, a, b);
        if (ring.Grows)
        {
            BigInteger whole = IntegerEuclid.Resultant(
                Lifts.Integers(ring), Lifts.Numerators(ring, a, out BigInteger aScale), Lifts.Numerators(ring, b, out BigInteger bScale));
            return ring.Divide(ring.FromInteger(whole), ring.FromInteger(BigMath.Pow(aScale, b.Length - 1) * BigMath.Pow(bScale, a.Length - 1)));
        }
        try
        {
            return new RemainderSequence<T>(ring, a, b, withResultant: true).Resultant;
        }
        catch (ArithmeticException error) when (!ring.Modulus.IsZero && error is NotInvertibleException or DivideByZeroException)
        {
            return CompositeEuclid.Resultant(ring, a, b, (error as NotInvertibleException)?.Factor ?? BigMath.Gcd(ring.ToInteger(a[^1]), ring.Modulus));
        }
    }

    /// <summary>The resultant of polynomials that are taken to have the given lengths, where leading coefficients may have vanished.</summary>
    public static T Resultant<T>(Ring<T> ring, T[] a, int aLength, T[] b, int bLength)
    {
        if (a.Length < aLength && b.Length < bLength) return ring.Zero;
        if (b.Length < bLength) return ring.Multiply(ring.Raise(a[^1], bLength - b.Length), Resultant(ring, a, b));
        T factor = ring.Raise(bLength % 2 == 0 ? ring.Negate(b[^1]) : b[^1], aLength - a.Length);
        return ring.Multiply(factor, Resultant(ring, a, b));
    }

    /// <summary>For a polynomial of degree at least 1.</summary>
    public static T Discriminant<T>(Ring<T> ring, T[] a)
    {
        if (a.Length == 2) return ring.One;
        if (!ring.Modulus.IsZero && !ring.TryInvert(a[^1], out _)) return ring.FromInteger(Discriminant(Lifts.Integers(ring), Lifts.ToIntegers(ring, a)));
        T value = ring.Divide(Resultant(ring, a, a.Length, Poly.Derivative(ring, a), a.Length - 1), a[^1]);
        return (a.Length - 1) % 4 >= 2 ? ring.Negate(value) : value;
    }

    private static (T[], T[], T[]) ExtendedOverNumbers<T>(Ring<T> ring, T[] a, T[] b)
    {
        T[] gcd = Gcd(ring, a, b);
        BigInteger[] x = Lifts.Numerators(ring, LongDivision.Quotient(ring, a, gcd), out BigInteger xScale);
        BigInteger[] y = Lifts.Numerators(ring, LongDivision.Quotient(ring, b, gcd), out BigInteger yScale);
        (BigInteger[] s, BigInteger[] t, BigInteger sum) = IntegerEuclid.Cofactors(Lifts.Integers(ring), x, y);
        T[] Over(BigInteger[] cofactor, BigInteger scale) =>
            Poly.Divide(ring, Poly.Scale(ring, Lifts.FromIntegers(ring, cofactor), ring.FromInteger(scale)), ring.FromInteger(sum));
        return (gcd, Over(s, xScale), Over(t, yScale));
    }

    private static T Sylvester<T>(Ring<T> ring, T[] a, T[] b)
    {
        int order = a.Length + b.Length - 2;
        Elimination.CheckOrder(order);
        var rows = new T[order][];
        for (int i = 0; i < order; i++)
        {
            ring.CheckCancellation();
            (T[] source, int shift) = i < b.Length - 1 ? (a, i) : (b, i - b.Length + 1);
            source.CopyTo(rows[i] = new T[order], shift);
            Array.Reverse(rows[i], shift, source.Length);
        }
        return Elimination.Determinant(ring, rows);
    }
}
