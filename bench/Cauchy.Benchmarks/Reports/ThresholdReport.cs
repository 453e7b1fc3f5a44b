using Cauchy.Kernels;

namespace Cauchy.Benchmarks;

/// <summary>
/// Each threshold at half, at its value and at twice, on a workload that it decides. A ratio below 1 calls for a
/// change.
/// </summary>
internal static class ThresholdReport
{
    private static readonly (string Ring, int N)[] Sizes =
    [
        (SpeedReports.Prime, 32768),
        (SpeedReports.Other, 16384),
        (SpeedReports.Mersenne, 8192),
        ("bls", 1024),
    ];

    /// <summary>Measures the named thresholds, or all if none is named.</summary>
    public static void Run(string[] names)
    {
        foreach ((string ring, int n) in Sizes)
        {
            foreach (Trial trial in Trials(ThresholdsOf(ring), n))
            {
                if (names.Length > 0 && !names.Contains(trial.Name))
                    continue;
                foreach (string row in trial.Rows)
                    Measure(trial, $"{ring} {row}");
            }
        }
    }

    private static Thresholds ThresholdsOf(string ring)
    {
        Thresholds found = null!;
        var row = new Row(ring, "mul", 1) { Tune = Keep };
        row.Prepare();
        return found;

        Thresholds Keep(Thresholds thresholds)
        {
            found = thresholds;
            return thresholds;
        }
    }

    private static Trial[] Trials(Thresholds now, int n) =>
        [
            new(
                nameof(now.DirectProduct),
                now.DirectProduct,
                value => now with { DirectProduct = value },
                [.. Around(now.DirectProduct).Select(length => $"mul {length}")]
            ),
            new(
                nameof(now.LopsidedProduct),
                now.LopsidedProduct,
                value => now with { LopsidedProduct = value },
                [.. Around(now.LopsidedProduct).Select(length => $"mul:{length} {n}")]
            ),
            new(
                nameof(now.SparseTerms),
                now.SparseTerms,
                value => now with { SparseTerms = value },
                [.. Around(now.SparseTerms).Select(terms => $"inv:{terms} {n}")]
            ),
            new(
                nameof(now.SeriesBase),
                now.SeriesBase,
                value => now with { SeriesBase = value },
                [$"inv {now.SeriesBase * 4}", $"exp {now.SeriesBase * 4}"]
            ),
            new(
                nameof(now.TreeLeaf),
                now.TreeLeaf,
                value => now with { TreeLeaf = value },
                [$"evaluate {n}", $"interpolate {n}"]
            ),
            new(nameof(now.EuclidSteps), now.EuclidSteps, value => now with { EuclidSteps = value }, [$"gcd {n / 2}"]),
            new(nameof(now.OnlineBlock), now.OnlineBlock, value => now with { OnlineBlock = value }, [$"lazy {n}"]),
        ];

    /// <summary>A size that halving the threshold moves to the other method, and one that doubling it does.</summary>
    private static int[] Around(int threshold) => [threshold * 3 / 4, threshold * 3 / 2];

    private static void Measure(Trial trial, string text)
    {
        Row row = Row.Parse(text);
        int[] values = [trial.Value / 2, trial.Value, trial.Value * 2];
        double[] times = Timing.BestInTurns(values.Select(value => row with { Tune = _ => trial.With(value) }));
        double half = times[0] / times[1];
        double twice = times[2] / times[1];
        Console.WriteLine($"{trial.Name, -17}{text, -40}{times[1], 10:G3}   half {half:F2}   twice {twice:F2}");
    }

    private sealed record Trial(string Name, int Value, Func<int, Thresholds> With, string[] Rows);
}
