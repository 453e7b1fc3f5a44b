using System.Globalization;

namespace Cauchy.Benchmarks;

/// <summary>
/// What transforms and products modulo x^n ± 1 cost over the fields of proof systems, in products of n terms by n.
/// </summary>
internal static class TransformReport
{
    private const string Bn254 = "21888242871839275222246405745257275088548364400416034343698204186575808495617";
    private const string Bls = "52435875175126190479447740508185965837690552500527637822603658699938581184513";

    /// <summary>Runs the named fields, or all of them.</summary>
    public static void Run(string[] fields)
    {
        Console.WriteLine($"{"", -20}{"product ms", 11}  forward  inverse     root    coset  x^n - 1  x^n + 1");
        Report("998244353", Ring.Mod32(998_244_353), 1 << 10, 1 << 19);
        Report("babybear", Ring.Mod32(2_013_265_921), 1 << 19, 15 << 15);
        Report("48-bit", Ring.Mod64(263_882_790_666_241), 1 << 19);
        Report("goldilocks", Ring.Mod64(18_446_744_069_414_584_321), 1 << 10, 1 << 19, 3 << 17);
        Report("bn254", Ring.ModBig(BigInteger.Parse(Bn254, CultureInfo.InvariantCulture)), 1 << 16, 9 << 13);
        Report("bls", Ring.ModBig(BigInteger.Parse(Bls, CultureInfo.InvariantCulture)), 1 << 6, 1 << 10, 1 << 16);

        void Report<T>(string name, Ring<T> ring, params int[] lengths)
            where T : INumberBase<T>
        {
            if (fields.Length > 0 && !fields.Contains(name))
                return;
            foreach (int n in lengths)
            {
                double[] times = Timing.BestInTurns(Workloads(ring.WithThreads(1), n));
                string ratios = string.Concat(times.Skip(1).Select(time => $"{time / times[0], 9:F2}"));
                Console.WriteLine($"{name, -12}{n, 8}{times[0], 11:G3}{ratios}");
            }
        }
    }

    private static Workload[] Workloads<T>(Ring<T> ring, int n)
        where T : INumberBase<T>
    {
        T[] source = Powers(ring, 1_234_567, n);
        Polynomial<T> a = ring.Polynomial<T>(source);
        Polynomial<T> b = ring.Polynomial<T>(Powers(ring, 7_654_321, n));
        T root = ring.Invert(ring.RootOfUnity(n));
        T shift = ring.FromInteger(7);
        PolynomialModulus<T> cyclic = (ring.X.Pow(n) - 1).ToModulus();
        PolynomialModulus<T> negacyclic = (ring.X.Pow(n) + 1).ToModulus();
        var values = new T[n];
        return
        [
            Workload.Of(() => a * b),
            Transform(() => ring.Fourier<T>(source, values)),
            Transform(() => ring.InverseFourier<T>(source, values)),
            Transform(() => ring.Fourier<T>(source, values, root, ring.One)),
            Transform(() => ring.Fourier<T>(source, values, root, shift)),
            Workload.Of(() => cyclic.Multiply(a, b)),
            Workload.Of(() => negacyclic.Multiply(a, b)),
        ];

        Workload Transform(Action run) =>
            Workload.OfNumber(() =>
            {
                run();
                return values[0];
            });
    }

    private static T[] Powers<T>(Ring<T> ring, int ratio, int count)
    {
        var powers = new T[count];
        T step = ring.FromInteger(ratio);
        for (int i = 0; i < count; i++)
            powers[i] = i == 0 ? step : ring.Multiply(powers[i - 1], step);
        return powers;
    }
}
