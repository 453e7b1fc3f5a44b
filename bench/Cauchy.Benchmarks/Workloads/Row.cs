using System.Globalization;
using Cauchy.Kernels;

namespace Cauchy.Benchmarks;

/// <summary>A row of a table, and how to run it. peers.cpp says what each ring and operation stands for.</summary>
internal sealed record Row(string RingName, string Operation, int N)
{
    public int Threads { get; init; } = 1;

    public ulong Seed { get; init; } = 1;

    /// <summary>Replaces the ring's thresholds.</summary>
    public Func<Thresholds, Thresholds>? Tune { get; init; }

    /// <summary>Reads a row such as "998244353 mul 1024".</summary>
    public static Row Parse(string text) =>
        text.Split(' ') is [string ring, string operation, string n]
            ? new Row(ring, operation, Number(n))
            : throw new FormatException($"'{text}' is not a ring, an operation and a size.");

    public static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    /// <exception cref="NotSupportedException">There is no such ring, or it has no such operation.</exception>
    public Workload Prepare() =>
        RingName switch
        {
            "R" => FloatingWorkloads.Reals(this),
            "C" => FloatingWorkloads.Complexes(this),
            "Q" => RationalWorkloads.Prepare(this),
            ['Q', .. string bits] => RationalWorkloads.Prepare(this, Number(bits)),
            "bls" => ResidueWorkloads.BigPrime(this),
            ['G', 'F', .. string order] => ResidueWorkloads.Galois(this, order),
            ['Z', .. string bits] => IntegerWorkloads.Prepare(this, Number(bits)),
            _ when Operation is [.., '2', 'd'] && uint.TryParse(RingName, out uint m) => BivariateWorkloads.Prepare(
                this,
                m
            ),
            _ when uint.TryParse(RingName, out uint m) => ResidueWorkloads.Words(this, Ring.Mod32(m), m),
            _ when ulong.TryParse(RingName, out ulong m) => ResidueWorkloads.Words(this, Ring.Mod64(m), m),
            _ => throw NotOffered(),
        };

    public Ring<T> Configure<T>(Ring<T> ring)
    {
        Ring<T> tuned = Tune is null ? ring : ring.With(Tune(ring.Thresholds));
        return tuned.WithThreads(Threads);
    }

    public NotSupportedException NotOffered() => new($"There is no workload '{Operation}' over '{RingName}'.");
}
