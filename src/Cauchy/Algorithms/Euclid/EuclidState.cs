namespace Cauchy.Algorithms;

/// <summary>
/// What Euclid's algorithm knows besides the coefficients: f is the divisor and g is being reduced. Steps in a finite
/// ring avoid inversions by scaling g, so both are multiples of the true remainders; this tracks those scales and the
/// resultant.
/// </summary>
internal sealed class EuclidState<T>(Ring<T> ring, int floor, bool tracksResultant)
{
    private readonly bool checksUnits = ring.FiniteField is null;

    // In a finite ring, scaling g costs less than an inversion and does no harm.
    private readonly bool scales = !ring.Characteristic.IsZero;
    private T numerator = ring.One;
    private T denominator = ring.One;
    private bool isNegative;

    public int DegreeF { get; set; }

    /// <summary>A bound on the degree of g. The step that handles this coefficient lowers it.</summary>
    public int DegreeG { get; set; }

    public T ScaleF { get; private set; } = ring.One;

    public T ScaleG { get; private set; } = ring.One;

    public bool IsDone => DegreeG < floor;

    /// <summary>The first pair's resultant over that of the true remainders now, with g at its bound.</summary>
    public T ResultantFactor => ring.Divide(isNegative ? ring.Negate(numerator) : numerator, denominator);

    /// <summary>Makes g, whose leading coefficient is given, the divisor.</summary>
    [MethodImpl(Inline)]
    public void Swap(T leadG)
    {
        if (checksUnits)
            RequireUnit(leadG, ScaleG);
        isNegative ^= (DegreeF & DegreeG & 1) != 0;
        (DegreeF, DegreeG) = (DegreeG, DegreeF);
        (ScaleF, ScaleG) = (ScaleG, ScaleF);
    }

    /// <summary>Cancels the leading term of g, on rows of f and g that are lined up at their leading terms.</summary>
    [MethodImpl(Inline)]
    public void Eliminate(ReadOnlySpan<T> f, T leadF, Span<T> g, T leadG)
    {
        if (!scales)
        {
            ring.AddScaled(f, ring.Negate(ring.Divide(leadG, leadF)), g);
            return;
        }

        ring.Combine(f, ring.Negate(leadG), g, leadF, g);
        ScaleG = ring.Multiply(ScaleG, leadF);
    }

    [MethodImpl(Inline)]
    public void LowerG(T leadF)
    {
        if (tracksResultant && DegreeG > 0)
        {
            numerator = ring.Multiply(numerator, leadF);
            denominator = ring.Multiply(denominator, ScaleF);
        }
        DegreeG--;
    }

    /// <summary>Moves the bound on g's degree either way.</summary>
    public void BoundG(int degree, T leadF)
    {
        int drop = Math.Max(DegreeG, 0) - Math.Max(degree, 0);
        DegreeG = degree;
        if (!tracksResultant || drop == 0)
            return;
        numerator = ring.Multiply(numerator, ring.Raise(drop > 0 ? leadF : ScaleF, Math.Abs(drop)));
        denominator = ring.Multiply(denominator, ring.Raise(drop > 0 ? ScaleF : leadF, Math.Abs(drop)));
    }

    public void RequireUnit(T lead, T scale)
    {
        if (!ring.TryInvert(lead, out _))
            throw ring.NotAUnit(ring.Divide(lead, scale));
    }
}
