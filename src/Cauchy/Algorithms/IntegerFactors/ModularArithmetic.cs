namespace Cauchy.Algorithms;

/// <summary>What lifting and modular factoring do with polynomials. Every divisor is monic.</summary>
internal class ModularArithmetic<T>(Ring<T> ring)
{
    public Ring<T> Ring { get; } = ring;

    public virtual T[] Multiply(T[] a, T[] b) => Poly.Multiply(Ring, a, b);

    public virtual T[] Quotient(T[] a, T[] f) => LongDivision.Quotient(Ring, a, f);

    public virtual T[] Remainder(T[] a, T[] f) => LongDivision.Remainder(Ring, a, f);

    public virtual T[] MultiplyModulo(T[] a, T[] b, T[] f) => Remainder(Multiply(a, b), f);

    /// <summary>error·inverse modulo f: what a step of lifting adds to a factor or a cofactor.</summary>
    public virtual T[] Correction(T[] error, T[] inverse, T[] f)
    {
        Ring.CheckCancellation();
        return MultiplyModulo(Remainder(error, f), inverse, f);
    }

    /// <summary>Over a field, for a nonzero a.</summary>
    public virtual T[] Gcd(T[] a, T[] b) => Euclid.Gcd(Ring, a, b);

    /// <summary>Over a field, for an a that is coprime to f.</summary>
    public virtual T[] Inverse(T[] a, T[] f) => Euclid.Inverse(Ring, a, f)!;
}
