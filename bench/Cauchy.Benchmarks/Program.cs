using BenchmarkDotNet.Running;
using Cauchy.Benchmarks;

switch (args)
{
    case ["time", string ring, string operation, string n, string seed, string threads]:
        Reports.Time(Workloads.Make($"{ring} {operation} {n}", threads: Workloads.Number(threads), seed: Workloads.Number(seed)));
        break;
    case ["first-call", string row]:
        Reports.FirstCall(row);
        break;
    case ["thresholds", .. var only]:
        Reports.Thresholds(only);
        break;
    case ["cliffs"]:
        Reports.Cliffs();
        break;
    case ["threads"]:
        Reports.Threads();
        break;
    case ["lazy"]:
        Reports.Lazy();
        break;
    case ["cancellation"]:
        CancellationReport.Run();
        break;
    case ["accuracy"]:
        Reports.Accuracy();
        break;
    default:
        BenchmarkSwitcher.FromTypes([typeof(Operations)]).Run(args);
        break;
}
