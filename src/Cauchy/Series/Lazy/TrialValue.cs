namespace Cauchy.Lazy;

/// <summary>
/// Solves c = f(c) for a constant term, if zero fits or f is linear. It tries zero, then a probe, then the point where
/// the line through the two results meets c.
/// </summary>
internal sealed class TrialValue<T>(Ring<T> ring)
{
    // It is unlikely to be a solution, and has many divisors for the sake of exact division.
    private const int Probe = 720720;
    private const double RoundingError = 1e-14;

    private T excessAtZero = ring.Zero;
    private int failures;

    public T Value { get; private set; } = ring.Zero;

    public bool Matches(T result)
    {
        if (ring.Inexact is not { } inexact)
            return ring.AreEqual(result, Value);
        double error = inexact.ToComplex(ring.Subtract(result, Value)).Magnitude;
        return error <= RoundingError * inexact.ToComplex(Value).Magnitude;
    }

    /// <summary>
    /// Moves on from a value that gave this other result, or returns false if nothing is left to try.
    /// </summary>
    public bool TryImprove(T result)
    {
        T excess = ring.Subtract(result, Value);
        failures++;
        if (failures == 1)
        {
            T probe = ring.FromInteger(Probe);
            excessAtZero = excess;
            Value = CanDivideBy(probe) ? probe : ring.Negate(ring.One);
            return true;
        }

        T fall = ring.Subtract(excessAtZero, excess);
        if (failures > 2 || !CanDivideBy(fall))
            return false;
        Value = ring.Divide(ring.Multiply(excessAtZero, Value), fall);
        return true;
    }

    private bool CanDivideBy(T value) => ring.DividesExactly ? !ring.IsZero(value) : ring.TryInvert(value, out _);
}
