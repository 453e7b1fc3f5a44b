namespace Cauchy.Algorithms;

/// <summary>What follows from the resultant, whichever way the ring finds that.</summary>
internal static class Resultants
{
    /// <summary>The resultant of polynomials taken at these lengths, whose leading terms may have vanished.</summary>
    public static T AtLengths<T>(Ring<T> ring, T[] a, int aLength, T[] b, int bLength)
    {
        if (a.Length < aLength && b.Length < bLength)
            return ring.Zero;
        T factor =
            b.Length < bLength
                ? ring.Raise(a[^1], bLength - b.Length)
                : ring.Raise(bLength % 2 == 0 ? ring.Negate(b[^1]) : b[^1], aLength - a.Length);
        return ring.Multiply(factor, ring.Methods().Resultant(a, b));
    }

    /// <summary>For a degree of at least 1, and a leading coefficient that can be divided by.</summary>
    public static T Discriminant<T>(Ring<T> ring, T[] a)
    {
        int degree = a.Length - 1;
        if (degree == 1)
            return ring.One;
        T resultant = AtLengths(ring, a, a.Length, Poly.Derivative(ring, a), degree);
        T value = ring.Divide(resultant, a[^1]);
        return degree % 4 >= 2 ? ring.Negate(value) : value;
    }
}
