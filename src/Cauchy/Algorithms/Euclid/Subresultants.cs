namespace Cauchy.Algorithms;

/// <summary>
/// Euclid's algorithm without fractions (Collins, "Subresultants and reduced polynomial remainder sequences"; Brown and
/// Traub). Each pseudo-remainder is divided by a known factor, which leaves minors of the Sylvester matrix, so sizes
/// grow only in step with the degrees. O(n²) operations in a domain.
/// </summary>
internal sealed class Subresultants<T>
{
    /// <summary>For polynomials that are not zero.</summary>
    public Subresultants(Ring<T> ring, T[] a, T[] b, bool withCofactor = false)
    {
        T[] ofA = withCofactor ? [ring.One] : [];
        T[] ofB = [];
        bool isNegated = false;
        if (a.Length < b.Length)
        {
            isNegated = HaveOddDegrees(a, b);
            (a, b) = (b, a);
            (ofA, ofB) = (ofB, ofA);
        }

        T lead = ring.One;
        T minor = ring.One;
        while (b.Length > 1)
        {
            int drop = a.Length - b.Length;
            isNegated ^= HaveOddDegrees(a, b);
            T scale = ring.Raise(b[^1], drop + 1);
            (T[] quotient, T[] remainder) = LongDivision.DivRem(ring, Poly.Scale<T>(ring, a, scale), b);
            if (remainder.Length == 0)
                break;

            T surplus = ring.Multiply(lead, ring.Raise(minor, drop));
            T[] ofRemainder = Poly.Subtract<T>(
                ring,
                Poly.Scale<T>(ring, ofA, scale),
                Poly.Multiply<T>(ring, quotient, ofB)
            );
            (a, b) = (b, Poly.Divide<T>(ring, remainder, surplus));
            (ofA, ofB) = (ofB, Poly.Divide<T>(ring, ofRemainder, surplus));
            lead = a[^1];
            minor = NextMinor(ring, minor, lead, drop);
        }

        Last = b;
        Cofactor = ofB;
        T magnitude = b.Length > 1 ? ring.Zero : NextMinor(ring, minor, b[0], a.Length - 1);
        Resultant = isNegated ? ring.Negate(magnitude) : magnitude;
    }

    /// <summary>The last remainder that is not zero: the gcd, times an element.</summary>
    public T[] Last { get; }

    /// <summary>If it was asked for, the s with s·a ≡ <see cref="Last"/> modulo b.</summary>
    public T[] Cofactor { get; }

    public T Resultant { get; }

    private static bool HaveOddDegrees(T[] a, T[] b) => a.Length % 2 == 0 && b.Length % 2 == 0;

    /// <summary>lead^drop/minor^(drop − 1). Each step of it is exact (Lazard).</summary>
    private static T NextMinor(Ring<T> ring, T minor, T lead, int drop)
    {
        if (drop == 0)
            return minor;
        T next = lead;
        for (int i = 1; i < drop; i++)
            next = ring.Divide(ring.Multiply(next, lead), minor);
        return next;
    }
}
