using System.Diagnostics;

namespace Cauchy.Benchmarks;

/// <summary>How long each long operation goes on after its token is cancelled, in milliseconds.</summary>
internal static class CancellationReport
{
    public static void Run()
    {
        List<(string Name, double Delay)> all =
        [
            .. Delays(Ring.Mod32(998_244_353), 1 << 21),
            .. Delays(Ring.Mod32(1 << 30), 1 << 19),
            .. Delays(Ring.Mod64((1UL << 61) - 1), 1 << 20),
            .. Delays(Ring.ModBig((BigInteger.One << 255) - 19), 1 << 17),
            .. Delays(Ring.Integers, 20_000),
            .. Delays(Ring.Rationals, 20_000),
            .. Delays(Ring.Complexes, 1 << 18),
        ];
        var slow = all.Where(each => each.Delay > 100).OrderByDescending(each => each.Delay).ToList();
        foreach ((string name, double delay) in slow)
            Console.WriteLine($"{delay, 6:F0}  {name}");
        double median = all.Select(each => each.Delay).Order().ElementAt(all.Count / 2);
        Console.WriteLine($"{all.Count} operations were cancelled: median {median:F1}, {slow.Count} above 100");
    }

    private static IEnumerable<(string Name, double Delay)> Delays<T>(Ring<T> ring, int n)
    {
        var random = new Random(1);
        T[] Draw() =>
            [ring.One, .. Enumerable.Range(2, n - 2).Select(_ => ring.FromInteger(random.Next(1, 1 << 20))), ring.One];
        T[] values = Draw();
        T[] points = [.. Enumerable.Range(0, n).Select(i => ring.FromInteger(i))];
        Polynomial<T> f = ring.Polynomial<T>(values);
        Polynomial<T> g = ring.Polynomial<T>(Draw());
        PowerSeries<T> unit = f.ToSeries(n);
        PowerSeries<T> inner = (g * ring.X).ToSeries(n);
        Polynomial<T> square = f * g + 1;
        Polynomial<T> small = g.Truncate(3000);
        (string Name, Action<CancellationToken> Work)[] operations =
        [
            ("Pow", t => f.Pow(12, t)),
            ("DivRem", t => square.DivRem(g, t)),
            ("Gcd", t => f.ExtendedGcd(g, t)),
            ("Resultant", t => small.Resultant(f.Truncate(1000), t)),
            ("Discriminant", t => f.Discriminant(t)),
            ("PowMod", t => f.PowMod(1000, g, t)),
            ("Roots", t => f.Roots(t)),
            ("Factor", t => small.Factor(t)),
            ("Evaluate", t => f.Evaluate(points, t)),
            ("EvaluateGeometric", t => f.EvaluateGeometric(2, 3, n, t)),
            ("Interpolate", t => ring.Interpolate<T>(points, values, t)),
            ("FromRoots", t => ring.FromRoots<T>(points, t)),
            ("TaylorShift", t => f.TaylorShift(3, t)),
            ("Compose", t => small.Compose(small, t)),
            ("ToFallingFactorial", t => f.ToFallingFactorial(t)),
            ("FromNewtonBasis", t => ring.FromNewtonBasis<T>(values, points, t)),
            ("ShiftSamples", t => ring.ShiftSamples(values, values[5], n, t)),
            ("ApplyDerivatives", t => f.ApplyDerivatives(unit, t)),
            ("Inverse", t => unit.Inverse(t)),
            ("Log", t => unit.Log(t)),
            ("Exp", t => inner.Exp(t)),
            ("Sin", t => inner.Sin(t)),
            ("Sqrt", t => unit.Sqrt(t)),
            ("series Pow", t => unit.Pow(1_000_003, t)),
            ("series Compose", t => unit.Compose(inner, t)),
            ("Revert", t => inner.Revert(t)),
            ("Pade", t => unit.Pade(2000, 2000, t)),
            ("Term", t => ring.Recurrence<T>(values, points, t).Term(100L * n, t)),
            ("FindRecurrence", t => ring.FindRecurrence<T>(values, t)),
            ("TryGuess", t => ring.TryGuess<T>(values, out _, t)),
            ("BellNumbers", t => ring.BellNumbers(n, t)),
            ("StirlingFirstKindColumn", t => ring.StirlingFirstKindColumn(n, n, t)),
            ("lazy", t => ring.Define(c => 1 + ring.X * c * c).ToSeries(8 * n, t)),
        ];
        return operations
            .Select(each => (Name: $"{each.Name} over {ring}", Delay: Delay(each.Work)))
            .Where(each => each.Delay > 0);
    }

    /// <summary>Not positive if the operation ended first, whether in a result or in a refusal.</summary>
    private static double Delay(Action<CancellationToken> work)
    {
        using var cancellation = new CancellationTokenSource();
        Task task = Task.Factory.StartNew(
            () => work(cancellation.Token),
            default,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        if (Task.WaitAny([task], 100) == 0)
            return 0;
        long start = Stopwatch.GetTimestamp();
        cancellation.Cancel();
        Task.WaitAny([task], 3000);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
