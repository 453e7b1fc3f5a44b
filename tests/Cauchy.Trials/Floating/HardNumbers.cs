namespace Cauchy.Trials;

/// <summary>Real or complex doubles that are badly scaled, or lie near the singular points of functions.</summary>
internal sealed class HardNumbers(int seed, bool isComplex) : Dice(seed)
{
    public Complex Plain() => new(Uniform(), isComplex && !OneIn(4) ? Uniform() : 0);

    /// <summary>A number within so many powers of ten of 1.</summary>
    public Complex Scaled(int decades) => Plain() * Math.Pow(10, Between(-decades, decades));

    public Complex Near(Complex point) => point + Plain() * Math.Pow(10, -Between(1, 20));

    /// <summary>A point at which to expand a function.</summary>
    public Complex Center()
    {
        Complex axis = isComplex && OneIn(2) ? Complex.ImaginaryOne : 1;
        return Between(0, 6) switch
        {
            0 => Plain() * 3,
            1 => Scaled(Pick(3, 20, 250)),
            2 => Near(axis * Between(-9, 9) * Math.PI / 2),
            3 => Near(axis * Between(-1, 1)),
            4 => axis * Uniform() * Pick(40, 800) + Plain(),
            5 => Near(axis * Uniform() * 4),
            _ => axis * Between(-2, 2),
        };
    }

    /// <summary>Coefficients size·ratio^k, give or take, as long as they are doubles.</summary>
    public Complex[] Graded(int length, double size, double ratio)
    {
        List<Complex> terms = [];
        for (; terms.Count < length && size is > 1e-300 and < 1e300; size *= ratio)
            terms.Add(Plain() * size);
        return [.. terms];
    }

    public double Power(int decades) => OneIn(3) ? 1 : Math.Pow(10, Between(-decades, decades));

    private double Uniform() => Pick(1, -1) * (Between(1 << 26, 1 << 30) / 1073741827.0);
}
