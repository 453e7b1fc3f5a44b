namespace Cauchy.Algorithms;

/// <summary>A ring that is built on the algorithms, and so brings its own family of methods.</summary>
internal interface IOwnMethods<T>
{
    Methods<T> CreateMethods();
}

/// <summary>Chooses each ring's family of methods, once, from what the ring can do.</summary>
internal static class MethodChoice
{
    [MethodImpl(Inline)]
    public static Methods<T> Methods<T>(this Ring<T> ring) => (Methods<T>)(ring.ChosenMethods ??= Choose(ring));

    private static Methods<T> Choose<T>(Ring<T> ring) =>
        ring switch
        {
            IOwnMethods<T> own => own.CreateMethods(),
            { BitProducts: { } bits } => (Methods<T>)(object)new BitMethods((Ring<uint>)(object)ring, bits),
            { Residues: { InLimbs: { } limbs } residues } => new LimbMethods<T>(ring, residues, limbs),
            { Residues: { } residues } => new ResidueMethods<T>(ring, residues),
            { Inexact: { } inexact } => new FloatingMethods<T>(ring, inexact),
            { Fractions: { } fractions, DividesExactly: true } => new IntegerMethods<T>(ring, fractions),
            { Fractions: { } fractions } => new RationalMethods<T>(ring, fractions),
            _ => new Methods<T>(ring),
        };
}

/// <summary>
/// The operations whose best method depends on the ring. These defaults suit any exact ring whose elements have a fixed
/// size. Residues, Z and Q, and floating point each override some of them, in their own folders.
/// </summary>
internal partial class Methods<T>(Ring<T> ring)
{
    /// <summary>The most terms of a quotient, an exponential or a square root that come from its recurrence.</summary>
    public virtual int LongestRecurrence => Ring.Thresholds.RecurrenceTerms ?? Ring.Thresholds.SeriesBase;

    /// <summary>The most terms of a square root that are found directly, rather than as a power.</summary>
    public virtual int LongestSquareRoot => int.MaxValue;

    /// <summary>The most terms of an outer series that are composed through a table of powers.</summary>
    public virtual int LongestTableComposition => Ring.Thresholds.TabledComposition ?? 4 * Ring.Thresholds.SeriesBase;

    /// <summary>A composition takes out a higher power of the inner series, if the outer one starts with it.</summary>
    public virtual int HighestPowerLeftInComposition => 2;

    /// <summary>The most coefficients that change to or from a Newton basis by Horner's rule.</summary>
    public virtual int LongestNewtonLeaf => Ring.Thresholds.TreeLeaf;

    /// <summary>The coefficients that evaluation at one point takes in each dot product.</summary>
    public virtual int HornerBlock => 64;

    /// <summary>The fewest points at which Horner's rule runs on all of them together.</summary>
    public virtual int LeastPointsSideBySide => 32;

    /// <summary>Whether counting sequences are better found over the integers, and then mapped.</summary>
    public virtual bool CountsOverIntegers => false;

    protected Ring<T> Ring { get; } = ring;

    /// <summary>The longest block in an exponential of n terms.</summary>
    public virtual int LongestExpBlock(int n) => n;
}
