using System.Diagnostics;

namespace Cauchy.Benchmarks;

/// <summary>Single far terms, from a recurrence and from a formula, on one thread.</summary>
internal static class FarTermsReport
{
    private const int Budget = 1000;
    private const string MotzkinSeries = "(1 - x - sqrt(1 - 2x - 3x^2))/(2x^2)";

    /// <summary>Times the rows whose names contain one of the words, or all.</summary>
    public static void Run(string[] words)
    {
        Ring<uint> prime = Ring.Mod32(1_000_000_007).WithThreads(1);
        Ring<uint> transformPrime = Ring.Mod32(998_244_353).WithThreads(1);
        Ring<ulong> longPrime = Ring.Mod64((1UL << 61) - 1).WithThreads(1);
        Ring<uint> composite = Ring.Mod32(4_294_967_295).WithThreads(1);
        Ring<BigInteger> integers = Ring.Integers.WithThreads(1);
        Console.WriteLine("| Term | Ring | First call, ms | Best, ms |");
        Console.WriteLine("|---|---|--:|--:|");
        Row("(10^9)!", prime, ring => Factorials(ring).Term(1_000_000_000));
        Row("(10^12)!", longPrime, ring => Factorials(ring).Term(1_000_000_000_000));
        Row("derangements of 10^9", composite, ring => Derangements(ring).Term(1_000_000_000));
        Row("Motzkin number 10^8", transformPrime, ring => Motzkin(ring).Term(100_000_000));
        Row("Motzkin number 10^8, by coeff", prime, ring => Coefficient(ring, MotzkinSeries, "10^8"));
        Row("the first 10^6 Motzkin numbers", transformPrime, ring => Motzkin(ring).Terms(1_000_000)[^1]);
        Row("(10^6)!", integers, ring => Factorials(ring).Term(1_000_000));
        Row("Motzkin number 10^5", integers, ring => Motzkin(ring).Term(100_000));

        void Row<T>(string name, Ring<T> ring, Func<Ring<T>, T> term)
        {
            if (words.Length > 0 && !words.Any(word => name.Contains(word, StringComparison.Ordinal)))
                return;
            List<double> times = [];
            while (times.Count < 2 || times.Sum() < Budget)
            {
                long start = Stopwatch.GetTimestamp();
                term(ring);
                times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }

            Console.WriteLine(FormattableString.Invariant($"| {name} | {ring} | {times[0]:F0} | {times.Min():F1} |"));
        }
    }

    private static PolynomialRecurrence<T> Factorials<T>(Ring<T> ring) =>
        ring.PolynomialRecurrence([ring.Polynomial([1]), -ring.X], [1]);

    private static PolynomialRecurrence<T> Derangements<T>(Ring<T> ring) =>
        ring.PolynomialRecurrence([ring.Polynomial([1]), 1 - ring.X, 1 - ring.X], [1, 0]);

    private static PolynomialRecurrence<T> Motzkin<T>(Ring<T> ring) =>
        ring.PolynomialRecurrence([ring.X + 2, -2 * ring.X - 1, 3 - 3 * ring.X], [1, 1]);

    private static T Coefficient<T>(Ring<T> ring, string formula, string index) =>
        ring.ParsePolynomial($"coeff({formula}, {index})")[0];
}
