using System.Globalization;
using BenchmarkDotNet.Running;
using Cauchy.Benchmarks;

switch (args)
{
    case ["time", string ring, string operation, string n, string seed, string threads]:
        var row = new Row(ring, operation, Row.Number(n))
        {
            Seed = ulong.Parse(seed, CultureInfo.InvariantCulture),
            Threads = Row.Number(threads),
        };
        return RaceReport.Run(row);
    case ["first-call", string text]:
        SpeedReports.FirstCall(text, Environment.ProcessorCount);
        break;
    case ["first-call", string text, string threads]:
        SpeedReports.FirstCall(text, Row.Number(threads));
        break;
    case ["thresholds", .. string[] names]:
        ThresholdReport.Run(names);
        break;
    case ["cliffs"]:
        SpeedReports.Cliffs();
        break;
    case ["sweep", .. string[] words]:
        SweepReport.Lengths(words);
        break;
    case ["sweep-bits", .. string[] words]:
        SweepReport.Bits(words);
        break;
    case ["threads"]:
        SpeedReports.Threads();
        break;
    case ["lazy"]:
        SpeedReports.Lazy();
        break;
    case ["cancellation"]:
        CancellationReport.Run();
        break;
    case ["roots", .. string[] words]:
        RootsReport.Run(words);
        break;
    case ["far-terms", .. string[] words]:
        FarTermsReport.Run(words);
        break;
    case ["transforms", .. string[] fields]:
        TransformReport.Run(fields);
        break;
    case ["accuracy"]:
        AccuracyReport.Run();
        break;
    default:
        BenchmarkSwitcher.FromTypes([typeof(Operations)]).Run(args);
        break;
}

return 0;
