namespace Cauchy.Algorithms;

/// <summary>A number that may be past the range of doubles.</summary>
/// <param name="Rounded">The nearest doubles, which may be zero or infinite.</param>
/// <param name="Bits">The base-2 logarithm of its modulus.</param>
/// <param name="Direction">The number over its modulus.</param>
internal readonly record struct WideFactor(Complex Rounded, double Bits, Complex Direction)
{
    /// <summary>Numbers within so many bits of 1 are doubles with all their digits.</summary>
    public const int Range = 1000;

    /// <summary>What a factor within so many bits of 1 loses to the ends of the range is itself near an end.</summary>
    public const int Modest = 64;

    // No series makes up for a factor past this.
    private const double Hopeless = 1L << 40;

    public bool IsInRange => Math.Abs(Bits) < Range;

    public WideComplex Value =>
        IsInRange
            ? WideComplex.Of(Rounded)
            : WideComplex.Polar(Math.Clamp(Bits, -Hopeless, Hopeless), 0) * WideComplex.Of(Direction);
}
