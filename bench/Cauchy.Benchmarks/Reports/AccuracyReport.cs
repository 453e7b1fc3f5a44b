namespace Cauchy.Benchmarks;

/// <summary>The largest relative error of any coefficient in doubles.</summary>
internal static class AccuracyReport
{
    public static void Run()
    {
        foreach (var (exact, rounded) in Cases(Ring.Rationals.X).Zip(Cases(Ring.Reals.X)))
        {
            double error = exact.Coefficients.Zip(rounded.Coefficients, RelativeError).Max();
            Console.WriteLine($"{exact.Name, -26}{error:0.0e0}");
        }
    }

    private static (string Name, T[] Coefficients)[] Cases<T>(Polynomial<T> x) =>
        [
            ("exp(x), 170 terms", x.ToSeries(170).Exp().ToArray()),
            ("exp(x)^2, 170 terms", x.ToSeries(170).Exp().Pow(2).ToArray()),
            ("(1+x)^1000", (1 + x).Pow(1000).ToArray()),
            ("1/(1-x-x^2), 1400 terms", (1 - x - x * x).ToSeries(1400).Inverse().ToArray()),
        ];

    private static double RelativeError(Rational exact, double rounded) =>
        Math.Abs((double)((Rational)rounded / exact - 1));
}
