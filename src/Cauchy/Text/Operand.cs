namespace Cauchy.Text;

/// <summary>
/// The value of an expression: a polynomial or a series, over x^<see cref="Pole"/>. A pole may cancel later, as in
/// 1/x − 1/(e^x − 1), but no result has one.
/// </summary>
internal sealed record Operand<T>(Polynomial<T>? Exact, PowerSeries<T>? Series, int Pole = 0)
{
    public static implicit operator Operand<T>(Polynomial<T> polynomial) => new(polynomial, null);

    public static implicit operator Operand<T>(PowerSeries<T> series) => new(null, series);

    /// <summary>The index of the first term that is not known to be zero; 0 for the zero polynomial.</summary>
    public int Valuation => Series?.Valuation ?? (Exact!.IsZero ? 0 : Exact.ToSeries(Exact.Degree + 1).Valuation);

    /// <summary>Whether it is a series with no known nonzero term.</summary>
    public bool IsUnknown => Series is not null && Series.Valuation == Series.Precision;

    /// <summary>The numerator times x^shift, which must leave no negative power.</summary>
    public Operand<T> Shifted(int shift, int pole)
    {
        if (shift == 0) return this with { Pole = pole };
        Polynomial<T> power = (Exact?.Ring ?? Series!.Ring).X.Pow(Math.Abs(shift));
        return Exact is not null ? new(shift > 0 ? Exact * power : Exact / power, null, pole) : new(null, shift > 0 ? Series! * power : Series! / power, pole);
    }

    /// <summary>The same value with as low a pole as can be.</summary>
    public Operand<T> Cancelled() =>
        Pole <= 0 ? Shifted(-Pole, 0)
            : Exact is { IsZero: true } ? Exact
            : Math.Min(Pole, Valuation) is var common && common > 0 ? Shifted(-common, Pole - common)
            : this;
}

/// <summary>Terms have cancelled so far that a step cannot be taken at the working precision.</summary>
internal sealed class PrecisionLostException(string message) : UndefinedResultException(message);
