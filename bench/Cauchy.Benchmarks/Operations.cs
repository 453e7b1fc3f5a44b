using BenchmarkDotNet.Attributes;

namespace Cauchy.Benchmarks;

/// <summary>The main operations under BenchmarkDotNet, with what they allocate.</summary>
[MemoryDiagnoser]
[ShortRunJob]
public class Operations
{
    private Workload workload = null!;

    /// <summary>The ring, the operation and the size.</summary>
    [Params(
        "998244353 mul 1024",
        "998244353 mul 524288",
        "998244353 inv 500000",
        "998244353 exp 500000",
        "998244353 lazy 500000",
        "998244353 evaluate 131072",
        "998244353 gcd 50000",
        "1000000007 mul 524288",
        "2305843009213693951 mul 524288",
        "bls mul 65536",
        "Z64 mul 65536",
        "Q bell 1000",
        "R mul 524288"
    )]
    public string Row { get; set; } = "";

    /// <summary>Makes the operands.</summary>
    [GlobalSetup]
    public void Setup() => workload = Benchmarks.Row.Parse(Row).Prepare();

    /// <summary>One call on one thread.</summary>
    [Benchmark]
    public void Run() => workload.Run(1);
}
