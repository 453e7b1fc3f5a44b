using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>The integers modulo m. Where a zero divisor stops a method, m is split or the work is lifted.</summary>
internal class ResidueMethods<T>(Ring<T> ring, IResidues<T> residues) : Methods<T>(ring)
{
    private bool IsField => Ring.FiniteField is not null;

    private Ring<BigInteger> Integers => Lifts.Integers(Ring);

    public override (T[] Quotient, T[] Remainder) PseudoDivRem(T[] a, T[] b)
    {
        if (a.Length < b.Length || b.Length == 0 || HasUnitLead(b))
            return base.PseudoDivRem(a, b);
        (BigInteger[] quotient, BigInteger[] remainder) = LongDivision.PseudoDivRem(Integers, Lift(a), Lift(b));
        return (Lifts.FromIntegers(Ring, quotient), Lifts.FromIntegers(Ring, remainder));
    }

    public override T[]? InverseMod(T[] a, T[] m)
    {
        try
        {
            return base.InverseMod(a, m);
        }
        catch (NotInvertibleException error) when (error.Factor is { } factor && HasUnitLead(m))
        {
            return CompositeEuclid.Inverse(Ring, LongDivision.Remainder(Ring, a, m), m, factor);
        }
    }

    public override T Discriminant(T[] a) =>
        HasUnitLead(a) ? base.Discriminant(a) : Ring.FromInteger(Resultants.Discriminant(Integers, Lift(a)));

    public override T[] ShiftSamples(T[] values, T start, int count) =>
        IsField && Tables.HasUnits(Ring, values.Length)
            ? SampleShift.ModuloPrime(Ring, residues, values, start, count)
            : base.ShiftSamples(values, start, count);

    public override bool TryRoot(T a, BigInteger degree, out T root) =>
        IsField ? base.TryRoot(a, degree, out root) : FieldRoots.TryLeastRoot(Ring, a, degree, out root);

    protected override T ResultantOfNonconstants(T[] a, T[] b)
    {
        try
        {
            return base.ResultantOfNonconstants(a, b);
        }
        catch (ArithmeticException error) when (error is NotInvertibleException or DivideByZeroException)
        {
            BigInteger? found = (error as NotInvertibleException)?.Factor;
            BigInteger factor = found ?? BigMath.Gcd(residues.ToInteger(a[^1]), Ring.Modulus);
            return CompositeEuclid.Resultant(Ring, a, b, factor);
        }
    }

    protected override List<T> FindRoots(T[] f) =>
        IsField ? base.FindRoots(f) : CompositeRoots.Find(Integers, Lift(f), Ring.Modulus).ConvertAll(Ring.FromInteger);

    protected override void RequireUniqueFactors()
    {
        if (IsField)
            return;
        string modulus = Ring<T>.Brief(Ring.Modulus);
        throw new UndefinedResultException($"Factors are unique only modulo a prime, and {modulus} is not one.");
    }

    private bool HasUnitLead(T[] a) => Ring.TryInvert(a[^1], out _);

    private BigInteger[] Lift(T[] a) => Array.ConvertAll(a, residues.ToInteger);
}
