using Lexsmith.Compiler;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>A figure other than the speed of <c>Scan</c>.</summary>
internal sealed record Cost(string Name, string Value)
{
    public static (string Name, Func<List<Workload>, IEnumerable<Cost>> Measure)[] Groups { get; } =
    [
        ("readers", workloads => workloads.Where(workload => workload.Name == "C++ headers").SelectMany(ReaderCosts.Measure)),
        ("traps", _ => WorstCases.MeasureTraps()),
        ("lanes", _ => WorstCases.MeasureLanes()),
        ("generator", _ => GeneratorCosts.Measure()),
        ("start", _ => StartCosts.Measure()),
    ];

    public static LexerDefinition Compile(string spec) => new(TableWriter.Join(SpecCompiler.Compile(spec).Tables));
}
