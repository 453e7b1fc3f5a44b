namespace Cauchy.Benchmarks;

/// <summary>
/// Times each operation at every length from 1 to 300, or at every coefficient size from 1 to 512 bits, and lists the
/// cliffs. A rise means that a threshold stands too early, and a fall that it stands too late.
/// </summary>
internal static class SweepReport
{
    private const int LongestLength = 300;
    private const int MostBits = 512;
    private const int LengthForBits = 24;

    // Shorter operands are special cases, such as constants.
    private const int FirstCompared = 4;

    // The change between neighbours that counts as a cliff, beside what quadratic growth explains.
    private const double Steep = 1.3;

    // In milliseconds. A batch is short, so that the best of a few is seldom interrupted.
    private const double Batch = 0.02;
    private const double WarmUp = 400;
    private const int Rounds = 5;
    private const int RoundsToConfirm = 40;

    private static readonly string[] ResidueOperations =
    [
        .. "mul divrem inv log exp sqrt pow compose revert".Split(' '),
        .. "gcd invmod resultant evaluate interpolate shift".Split(' '),
    ];

    private static readonly string[] IntegerOperations = ["mul", "divide", "gcd", "shift"];
    private static readonly string[] RationalOperations = ["mul", "divrem", "inv"];

    /// <summary>Sweeps the lengths in one ring, or in the usual ones if none is named.</summary>
    public static void Lengths(string[] words)
    {
        string[] usual = [SpeedReports.Prime, SpeedReports.Other, SpeedReports.Mersenne, "Z8", "Q8"];
        foreach ((string ring, string operation) in Chosen(words, usual))
            Sweep($"{ring} {operation}", LongestLength, n => new Row(ring, operation, n));
    }

    /// <summary>Sweeps the size of the coefficients over Z or Q, or over both if neither is named.</summary>
    public static void Bits(string[] words)
    {
        foreach ((string ring, string operation) in Chosen(words, ["Z", "Q"]))
            Sweep($"{ring} {operation} by bits", MostBits, bits => new Row($"{ring}{bits}", operation, LengthForBits));
    }

    private static IEnumerable<(string Ring, string Operation)> Chosen(string[] words, string[] usualRings) =>
        from ring in words.Length > 0 ? words[..1] : usualRings
        from operation in words.Length > 1 ? words[1..] : OperationsOf(ring)
        select (ring, operation);

    private static string[] OperationsOf(string ring) =>
        ring[0] switch
        {
            'Z' => IntegerOperations,
            'Q' => RationalOperations,
            _ => ResidueOperations,
        };

    private static void Sweep(string title, int last, Func<int, Row> rowAt)
    {
        List<Point> points = [.. Enumerable.Range(1, last).Select(size => new Point(size, rowAt(size).Prepare()))];
        points.RemoveAll(point => !point.IsDefined());
        for (double spent = 0; spent < WarmUp; )
            spent += points.Sum(point => point.Measure());
        Measure(Rounds, points);

        List<string> cliffs = [];
        foreach ((Point before, Point after) in points.Zip(points.Skip(1)).Skip(FirstCompared - 1))
        {
            if (IsCliff(before, after))
                Measure(RoundsToConfirm, [before, after]);
            if (IsCliff(before, after))
                cliffs.Add($"{after.Size}: {after.Least / before.Least:F2}x");
        }

        IEnumerable<Point> shown = points.Where(point => BitOperations.IsPow2(point.Size));
        Console.WriteLine($"{title}, in ns   {string.Join("  ", shown.Select(p => $"{p.Size}: {p.Least * 1e6:F0}"))}");
        Console.WriteLine(cliffs.Count == 0 ? "    no cliff" : $"    cliffs at {string.Join("  ", cliffs)}");
    }

    private static void Measure(int rounds, List<Point> points)
    {
        for (int round = 0; round < rounds; round++)
            points.ForEach(point => point.Measure());
    }

    private static bool IsCliff(Point before, Point after)
    {
        double growth = Math.Pow((double)after.Size / before.Size, 2);
        return after.Least > before.Least * growth * Steep || after.Least * Steep < before.Least;
    }

    private sealed class Point(int size, Workload workload)
    {
        public int Size { get; } = size;

        public double Least { get; private set; } = double.MaxValue;

        /// <summary>The shortest operands may be too short: there is no division by an empty half.</summary>
        public bool IsDefined()
        {
            try
            {
                workload.Run(1);
                return true;
            }
            catch (ArithmeticException)
            {
                return false;
            }
        }

        /// <summary>Runs one batch, and returns the time spent.</summary>
        public double Measure()
        {
            int runs = (int)Math.Clamp(Batch / Least, 1, 10_000);
            double time = Timing.Total(workload, runs);
            Least = Math.Min(Least, time / runs);
            return time;
        }
    }
}
