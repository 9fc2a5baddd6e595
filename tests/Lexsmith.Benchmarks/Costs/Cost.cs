using Lexsmith.Compiler;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>A figure other than the speed of <c>Scan</c>.</summary>
internal sealed record Cost(string Name, string Value)
{
    public static (string Name, Func<List<Workload>, IEnumerable<Cost>> Measure)[] Groups { get; } =
    [
        ("reader", workloads => OnCode(workloads, ReaderCosts.MeasureSpeed)),
        ("memory", workloads => OnCode(workloads, ReaderCosts.MeasureMemory)),
        ("list", workloads => OnCode(workloads, ReaderCosts.MeasureList)),
        ("traps", _ => WorstCases.MeasureTraps()),
        ("lanes", _ => WorstCases.MeasureLanes()),
        ("generator", _ => GeneratorCosts.Measure()),
        ("start", _ => StartCosts.Measure()),
    ];

    public static LexerDefinition Compile(string spec) => new(TableWriter.Join(SpecCompiler.Compile(spec).Tables));

    private static IEnumerable<Cost> OnCode(List<Workload> workloads, Func<Workload, IEnumerable<Cost>> measure) => workloads.Where(workload => workload.Name == "C++ headers").SelectMany(measure);
}
